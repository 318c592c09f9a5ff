import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CALLS, COMMANDS, LINKS, PREFERENCES, SHEETS } from "./cases.ts";
import { INPUTS } from "./net/inputs.ts";
import { digestOfInputs, outcomeOf, recorded } from "./net/outcome.ts";
import { answersTo, call, lasting, storageOf } from "./plain.ts";

/* Records what a release answers. The argument is a built checkout of it. */

const root = resolve(process.argv[2]);
const load = (path) => import(pathToFileURL(resolve(root, path)).href);
const storage = {};
globalThis.localStorage = storageOf(storage);
const library = await load("dist/library/index.js");
const [{ readLink, writeLink }, { writeSheet }, { prefer }, { Shelf }] = await Promise.all(
  ["state/link", "state/sheet", "state/preferences", "worksheet/shelf"].map((name) => load(`src/ui/${name}.ts`)),
);
const run = (program, args) => execFileSync(program, args, { cwd: root, encoding: "utf8", stdio: "pipe" });
const commit = run("git", ["rev-parse", "--short=7", "HEAD"]).trim();

/** What the release refuses is no promise, so it is left out. */
function answered(cases, ask) {
  return cases.flatMap((each) => {
    try {
      return [[each, ask(each)]];
    } catch (error) {
      if (error.status !== 2 && !(error instanceof library.InputError)) throw error;
      console.log("Refused:", JSON.stringify(each));
      return [];
    }
  });
}

function saved(sheet) {
  const written = writeSheet(sheet);
  const { key } = new Shelf(() => localStorage).save(written);
  const link = writeLink({ ...readLink("").view, view: "worksheet", sheet: written });
  return { link, stored: { [key]: storage[key] }, sheet, answers: answersTo(library, sheet) };
}

prefer(PREFERENCES);
const record = {
  exports: Object.keys(library),
  commands: answered(COMMANDS, (args) => lasting(run(process.execPath, ["dist/cli/rimhook.cjs", ...args]))),
  calls: answered(CALLS, (expression) => call(library, expression)),
  links: LINKS.map((link) => [link, readLink(link).view]),
  preferences: [[{ ...storage }, PREFERENCES]],
  sheets: SHEETS.map(saved),
};

// What another release's record holds is not written twice.
const file = `release-${commit}.json`;
const known = new Set(
  readdirSync("tests/fixtures")
    .filter((name) => name.startsWith("release-") && name !== file)
    .flatMap((name) => Object.values(JSON.parse(readFileSync(`tests/fixtures/${name}`, "utf8"))).flat())
    .map((entry) => JSON.stringify(entry)),
);
const lists = Object.entries(record).map(([name, list]) => {
  const entries = list.map((entry) => JSON.stringify(entry)).filter((entry) => !known.has(entry));
  return `"${name}":[\n${entries.join(",\n")}\n]`;
});
writeFileSync(`tests/fixtures/${file}`, `{${lists.join(",\n")}}\n`);

const outcomes = INPUTS.map((input) => recorded(outcomeOf(library, input)));
writeFileSync(`tests/fixtures/net-${commit}.txt`, `${[digestOfInputs(INPUTS), ...outcomes].join("\n")}\n`);
