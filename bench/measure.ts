import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "../scripts/programs.ts";

export const folder = scratchFolder();

/** A job is timed again until it has had this many runs, or has taken this long in all. */
const [MOST_RUNS, ENOUGH_SECONDS] = [15, 5];

export interface Run {
  readonly seconds: number;
  /** The file that has the standard output. */
  readonly path: string;
  readonly errors: string;
}

export interface Measured {
  readonly seconds: number;
  /** The processor's time, over all threads. */
  readonly cpuSeconds: number;
  readonly megabytes: number;
  readonly path: string;
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** One cold run of a whole process. Its output goes to a file with this name. */
export function runOnce(name: string, program: string, args: readonly string[], input: string = ""): Run {
  const path = join(folder, name);
  const file = openSync(path, "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { input, stdio: ["pipe", file, "pipe"], encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  if (status !== 0) throw new Error(`${program} failed: ${stderr}`);
  return { seconds, path, errors: stderr };
}

export function outputOf({ path }: { readonly path: string }): string {
  return readFileSync(path, "utf8");
}

/** The runs of each program. They take turns, so that a change in the machine's speed falls on them alike. */
function inTurn(programs: readonly (() => Run)[]): Run[][] {
  const runs = programs.map((): Run[] => []);
  for (let round = 0, spent = 0; round < MOST_RUNS && spent < ENOUGH_SECONDS; round++) {
    for (const [i, program] of programs.entries()) runs[i].push(program());
    spent += runs[0][round].seconds;
  }
  return runs;
}

/** The last of several runs, with their median time. */
export function repeat(program: () => Run): Run {
  const [runs] = inTurn([program]);
  return { ...runs[runs.length - 1], seconds: median(runs.map(({ seconds }) => seconds)) };
}

/** On Linux `maxRSS` is at least that of the process that forked, so the peak is read from the process's own status. */
const REPORTER = String.raw`process.on("exit", () => {
  const [fs, used] = [require("fs"), process.resourceUsage()];
  if (process.platform === "linux") used.maxRSS = +/VmHWM:\s*(\d+)/.exec(fs.readFileSync("/proc/self/status", "utf8"))[1];
  fs.writeSync(2, "\n" + JSON.stringify(used) + "\n");
});`;

/** The median times and the peak memory, threads included, of Node with each of these lists of arguments. */
export function measureInTurn(commands: readonly (readonly string[])[]): Measured[] {
  const reporter = join(folder, "peak.cjs");
  writeFileSync(reporter, REPORTER);
  const programs = commands.map(
    (args, i) => (): Run => runOnce(`build-${i}`, process.execPath, ["--require", reporter, ...args]),
  );
  return inTurn(programs).map((runs) => {
    const used = runs.map(({ errors }): NodeJS.ResourceUsage => JSON.parse(errors.trim().split("\n").at(-1) as string));
    return {
      seconds: median(runs.map(({ seconds }) => seconds)),
      cpuSeconds: median(used.map(({ userCPUTime, systemCPUTime }) => (userCPUTime + systemCPUTime) / 1e6)),
      megabytes: (Math.max(...used.map(({ maxRSS }) => maxRSS)) * 1024) / 1e6,
      path: runs[0].path,
    };
  });
}
