import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { runInNewContext } from "node:vm";
import { build } from "vite";
import { afterAll, beforeAll, expect, test } from "vitest";
import { version } from "../../package.json";
import { parts } from "../support/answers.ts";

/* These run the built package as a user has it: packed, and installed outside the checkout. */

const folder = mkdtempSync(join(tmpdir(), "rimhook-"));
const program = join(folder, "node_modules/.bin/rimhook");
const run = (args, input?) => spawnSync(program, args, { encoding: "utf8", cwd: folder, input, maxBuffer: 2 ** 28 });

beforeAll(() => {
  const npm = (args, cwd) =>
    execFileSync("npm", args, { cwd, stdio: "pipe", env: { ...process.env, NODE_ENV: "production" } });
  npm(["pack", "--pack-destination", folder], ".");
  const [tarball] = readdirSync(folder);
  writeFileSync(join(folder, "package.json"), '{"type":"module"}');
  npm(["install", "--offline", `./${tarball}`], folder);
}, 120_000);
afterAll(() => rmSync(folder, { recursive: true }));

test("results go to standard output, and the reading and notes to standard error", () => {
  const { stdout, stderr, status } = run(["decompose", "-res([2,2])*[2,1]"]);
  expect([status, stdout]).toEqual([0, "-S[3] - S[2,1] - S[1³]\n"]);
  expect(stderr).toMatch(/Read as .*\nThe result is in S3.\nThis is a virtual character/);
  expect(run(["value", "[3,2]", "(1,2)(3,4)"]).stdout).toBe("1\n");
  expect(run(["explain", "[5,4,2]", "(6,3,2)"]).stdout).toMatch(/tableaux +2 \(1 positive, 1 negative\)/);
  expect(run(["--version"]).stdout).toBe(`${version}\n`);
});

test("every example in the help works", () => {
  const examples = run(["--help"]).stdout.split("Examples\n")[1].trim().split("\n");
  expect(examples.length).toBeGreaterThan(5);
  for (const example of examples)
    expect(spawnSync(example.replace("rimhook", program), { shell: true }).status, example).toBe(0);
});

test("worker threads give the same answers", () => {
  expect(JSON.parse(run(["stats", "S33", "--format", "json"]).stdout)).toMatchObject({
    zeros: "38054619",
    odd: "20192347",
  });
  const text = "[10,8,6,5,4,3,2,1,1]^24";
  const { terms } = JSON.parse(run(["decompose", text, "--format=json"]).stdout);
  expect(Object.fromEntries(terms.map((term) => [term.label, term.multiplicity]))).toEqual(parts(text));
});

test("a loop on real threads has the maximum that GAP finds, and its table is in order", () => {
  const [largest] = JSON.parse(
    run(["eval", "max(g(a, b, c) for a, b, c in partitions(16))", "--format=json"]).stdout,
  ).results;
  expect(largest).toMatchObject({ value: "72973", at: { a: "[6,4,3,2,1]", b: "[6,4,3,2,1]", c: "[6,4,3,2,1]" } });
  const [{ rows }] = JSON.parse(run(["eval", "sum(j for j in 1..k) for k in 1..3000", "--format=json"]).stdout).results;
  expect(rows).toEqual(Array.from({ length: 3000 }, (_, i) => [String(i + 1), String(((i + 1) * (i + 2)) / 2)]));
});

test.skipIf(spawnSync("parallel", ["--version"]).error)("the manual's shards work under GNU parallel", () => {
  const [, line, printed] = /^(parallel .*)\n# (.*)$/m.exec(readFileSync("docs/command-line.md", "utf8"));
  const { stdout } = spawnSync(line.replace("rimhook", program), { shell: true, encoding: "utf8" });
  expect(stdout).toBe(`${printed}\n`);
});

test.each([
  [["table", "S-1"], /negative/],
  [["table", "S2.5"], /fractional/],
  [["table", "S"], /empty/],
  [["table", "S500"], /limit/],
  [["decompose", "S[2,3,1]"], /\^\^\^\^\^\n {2}try: S\[3,2,1\]/],
  [["stats", "A5"], /S_n alone/],
  [["row"], /rimhook row CHARACTER/],
  [["table", "S3", "--format", "pdf"], /Choose from/],
])("%j exits 2 with its cause", (args, cause) => {
  expect(run(args)).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(cause) });
});

test("standard input may be UTF-8 or UTF-16", () => {
  for (const encoding of ["utf8", "utf16le"])
    expect(run(["decompose", "-"], Buffer.from("\ufeffS[2,1]\r\n+ S[1³]\r\n", encoding)).stdout).toBe(
      "S[2,1] + S[1³]\n",
    );
});

test("a closed pipe ends it quietly", () => {
  expect(
    spawnSync("bash", ["-c", `set -o pipefail; "${program}" table S22 | head -c 10`], { encoding: "utf8" }),
  ).toMatchObject({ status: 0, stdout: "class size", stderr: "" });
});

test("it serves the built page and nothing else, and names a port in use", async () => {
  const server = spawn(program, ["serve", "--port", "0"], { cwd: folder });
  try {
    const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, "data")));
    const script = /src="\.\/(.*?)"/.exec(await (await fetch(url)).text())[1];
    expect((await fetch(url + script)).headers.get("content-type")).toMatch(/javascript/);
    for (const path of ["package.json", "..%2fcli/rimhook.cjs", "assets/"])
      expect((await fetch(url + path)).status).toBe(404);
    expect(run(["serve", "--port", port])).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/already in use/),
    });
  } finally {
    server.kill();
  }
});

test("the library bundles for a browser", async () => {
  const entry = join(folder, "bundled.js");
  writeFileSync(entry, 'import { decompose } from "rimhook"; export const { terms } = decompose("ext(2, S[19,1])");');
  const [{ output }] = await build({
    root: folder,
    configFile: false,
    logLevel: "silent",
    build: { write: false, lib: { entry, name: "bundled", formats: ["iife"] } },
  });
  // A new context has neither Node's globals nor a browser's.
  expect(runInNewContext(`${output[0].code}; bundled.terms`)).toEqual([{ label: "[18,1,1]", multiplicity: 1n }]);
});

test("the library imports in Node, with its types and with no dependency", () => {
  writeFileSync(join(folder, "use.js"), 'import { value } from "rimhook"; console.log(value([3, 2], [2, 2, 1]));');
  expect(execFileSync(process.execPath, ["use.js"], { cwd: folder, encoding: "utf8" })).toBe("1n\n");
  writeFileSync(
    join(folder, "use.ts"),
    'import { stats } from "rimhook"; export const zeros: string = stats("S3").zeros;',
  );
  const { stdout } = spawnSync(
    resolve("node_modules/.bin/tsc"),
    ["--noEmit", "--strict", "--module", "nodenext", "use.ts"],
    { cwd: folder, encoding: "utf8" },
  );
  expect(stdout.trim()).toMatch(/^use\.ts.*'bigint' is not assignable to type 'string'\.$/);
  expect(readdirSync(join(folder, "node_modules")).filter((name) => name[0] !== ".")).toEqual(["rimhook"]);
});
