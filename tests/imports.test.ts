import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** Each layer may import those before it, apart from the three front ends, which import none of each other. */
const LAYERS = ["core", "language", "questions", "formats", "worker", "views"];
const FRONT_ENDS = {
  library: LAYERS.slice(0, 4),
  cli: [...LAYERS, "node", "package.json"],
  ui: [...LAYERS, "react", "react-dom", "zustand", "@codemirror", "@lezer"],
};
const ALLOWED = { ...Object.fromEntries(LAYERS.map((layer, i) => [layer, LAYERS.slice(0, i)])), ...FRONT_ENDS };

/** Each import as [file, what it imports], by paths from src. */
const IMPORTS = readdirSync("src", { recursive: true })
  .map((name) => name.replaceAll("\\", "/"))
  .filter((name) => /\.tsx?$/.test(name))
  .flatMap((file) =>
    [...readFileSync(`src/${file}`, "utf8").matchAll(/(?:from |import |import\()"([^"]+)"/g)].map(([, path]) => [
      file,
      path[0] === "." ? posix.join("src", posix.dirname(file), path).replace(/^src\//, "") : path,
    ]),
  );

test.each(Object.entries(ALLOWED))("%s imports only from %j", (layer, allowed) => {
  const own = IMPORTS.filter(([file]) => file.startsWith(`${layer}/`));
  expect(own.length).toBeGreaterThan(0);
  expect(own.filter(([, target]) => ![layer, ...allowed].includes(target.split(/[/:]/)[0]))).toEqual([]);
});

test("within each folder, no ring of imports passes through its subfolders", () => {
  const edges = new Map();
  for (const [file, target] of IMPORTS) {
    const [from, to] = [file.split("/"), target.split("/")];
    const depth = from.findIndex((name, i) => name !== to[i]) + 1;
    const [a, b] = [from, to].map((names) => names.slice(0, depth).join("/"));
    edges.set(a, (edges.get(a) ?? new Set()).add(b));
  }
  const clear = new Set();
  const visit = (path) => {
    const last = path.at(-1);
    expect(path.indexOf(last), path.join(" → ")).toBe(path.length - 1);
    if (!clear.has(last)) for (const next of edges.get(last) ?? []) visit([...path, next]);
    clear.add(last);
  };
  for (const start of edges.keys()) visit([start]);
});
