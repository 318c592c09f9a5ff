import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { CALLS, COMMANDS, LINKS } from "./cases.ts";
import { call, lasting } from "./plain.ts";

/* Records what a release answers. The argument is a built checkout of it. */

const root = resolve(process.argv[2]);
const load = (path) => import(pathToFileURL(resolve(root, path)).href);
const [library, { readLink }] = await Promise.all(["dist/library/index.js", "src/ui/state/link.ts"].map(load));
const run = (program, args) => execFileSync(program, args, { cwd: root, encoding: "utf8", stdio: "pipe" });
const commit = run("git", ["rev-parse", "--short=7", "HEAD"]).trim();

/** What the release refuses is no promise, so it is left out. */
function answered(cases, ask) {
  return cases.flatMap((each) => {
    try {
      return [[each, ask(each)]];
    } catch (error) {
      if (error.status !== 2 && !(error instanceof library.InputError)) throw error;
      console.log("Refused:", each);
      return [];
    }
  });
}

const record = {
  exports: Object.keys(library),
  commands: answered(COMMANDS, (args) => lasting(run(process.execPath, ["dist/cli/rimhook.cjs", ...args]))),
  calls: answered(CALLS, (expression) => call(library, expression)),
  links: LINKS.map((link) => [link, readLink(link).view]),
};
const lists = Object.entries(record).map(
  ([name, list]) => `"${name}":[\n${list.map((entry) => JSON.stringify(entry)).join(",\n")}\n]`,
);
writeFileSync(`tests/fixtures/release-${commit}.json`, `{${lists.join(",\n")}}\n`);
