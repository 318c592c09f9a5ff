import { existsSync, rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { onPath } from "../scripts/browser.ts";
import { commandRows } from "./commands.ts";
import { estimateRows } from "./estimates.ts";
import { S30, SECTIONS } from "./jobs.ts";
import { folder, repeat, runOnce } from "./measure.ts";
import { pageRows } from "./page.ts";
import { lrcalcIsOld } from "./peers.ts";
import { rounded, Scorecard } from "./report.ts";

const USAGE = `Usage: npm run bench -- [NAME]... [--alone] [--against DIR]

With no name it runs everything. A name is that of a part or of a job:
${SECTIONS.map(({ name, jobs }) => `  ${name}: ${jobs.map((job) => job.name).join(" ")}`).join("\n")}
  page
  estimates

  --alone         runs no peer
  --against DIR   times each job in turn with another built checkout, such as one of a release`;

async function main(): Promise<boolean> {
  const { positionals: names, values } = parseArgs({
    allowPositionals: true,
    options: { alone: { type: "boolean" }, against: { type: "string" }, help: { type: "boolean" } },
  });
  const known = ["page", "estimates", ...SECTIONS.flatMap(({ name, jobs }) => [name, ...jobs.map((job) => job.name)])];
  if (values.help || names.some((name) => !known.includes(name))) {
    console.log(USAGE);
    return values.help === true;
  }
  if (values.against && !existsSync(join(values.against, "dist/cli/rimhook.cjs"))) {
    console.log(`${values.against} is not a built checkout. Run npm install in it.`);
    return false;
  }
  const wants = (name: string): boolean => names.length === 0 || names.includes(name);
  const chosen = SECTIONS.map(({ name, title, jobs }) => ({
    title,
    jobs: jobs.filter((job) => wants(name) || wants(job.name)),
  })).filter(({ jobs }) => jobs.length > 0);

  const empty = join(folder, "empty.cjs");
  writeFileSync(empty, "");
  const start = repeat(() => runOnce("node", process.execPath, [empty])).seconds;
  console.log(`${availableParallelism()} cores of ${cpus()[0].model}, and Node ${process.version}.`);
  console.log(`Node alone starts in ${rounded(start)} s.`);
  const absent = values.alone ? [] : ["gap", "lrcalc", "lie"].filter((program) => !onPath(program));
  if (absent.length > 0) console.log(`Not on the PATH, so left out: ${absent.join(", ")}.`);
  const needsG = wants("page") || chosen.some(({ jobs }) => jobs.some((job) => job.overG));
  const g = needsG && !values.alone && onPath("gap") ? S30.run.irr : undefined;
  if (g) console.log(`GAP takes G = ${rounded(g)} s for the table of S_30.`);
  if (!values.alone && onPath("lrcalc") && lrcalcIsOld())
    console.log("This lrcalc is older than version 2, which is faster. docs/performance.md says how to get that.");

  const scorecard = new Scorecard(g);
  for (const { title, jobs } of chosen)
    commandRows(title, jobs, { withPeers: !values.alone, other: values.against, scorecard });
  if (wants("page")) await pageRows(scorecard, values.against).catch((error) => scorecard.fail("page", error));
  if (wants("estimates")) await estimateRows().catch((error) => scorecard.fail("estimates", error));
  return scorecard.print();
}

try {
  process.exitCode = (await main()) ? 0 : 1;
} finally {
  rmSync(folder, { recursive: true });
}
