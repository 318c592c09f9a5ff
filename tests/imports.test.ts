import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";

/** What each layer may import, beside itself. */
const ALLOWED = {
  core: [],
  notation: ["core"],
  library: ["notation", "core"],
  worker: ["notation", "core"],
  cli: ["worker", "notation", "core", "node", "package.json"],
  ui: ["worker", "notation", "core", "react", "react-dom", "zustand"],
};

test.each(Object.entries(ALLOWED))("%s imports only from %j", (layer, allowed) => {
  const files = readdirSync(join("src", layer), { recursive: true })
    .filter((name) => /\.tsx?$/.test(name))
    .map((name) => join("src", layer, name));
  const strays = files.flatMap((file) =>
    [...readFileSync(file, "utf8").matchAll(/(?:from |import |import\()"([^"]+)"/g)]
      .map(([, path]) => (path[0] === "." ? join(dirname(file), path).replace(/^src\//, "") : path).split(/[/:]/)[0])
      .filter((target) => target !== layer && !allowed.includes(target))
      .map((target) => `${file} imports ${target}`),
  );
  expect(files.length).toBeGreaterThan(0);
  expect(strays).toEqual([]);
});
