import { spawnSync } from "node:child_process";
import { closeSync, openSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gapArguments, RIMHOOK, scratchFolder } from "../scripts/programs.ts";

export const folder = scratchFolder();

export interface Measured {
  readonly seconds: number;
  readonly megabytes: number;
  readonly output: string;
}

export function median(numbers: readonly number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
}

/** One cold run of a whole process, with its output sent to a file. */
function timed(program: string, args: readonly string[]): Omit<Measured, "megabytes"> & { errors: string } {
  const path = join(folder, "output");
  const file = openSync(path, "w");
  const start = performance.now();
  const { status, stderr } = spawnSync(program, args, { stdio: ["ignore", file, "pipe"], encoding: "utf8" });
  const seconds = (performance.now() - start) / 1000;
  closeSync(file);
  if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed: ${stderr}`);
  return { seconds, output: readFileSync(path, "utf8"), errors: stderr };
}

export function timeNode(args: readonly string[], runs: number): number {
  return median(Array.from({ length: runs }, () => timed(process.execPath, args).seconds));
}

/** The median time of several runs of the command line, and the peak memory of one more, threads included. */
export function measureRimhook(args: readonly string[], runs: number): Measured {
  const reporter = join(folder, "peak.cjs");
  writeFileSync(
    reporter,
    'process.on("exit", () => require("fs").writeSync(2, "\\npeak " + process.resourceUsage().maxRSS));',
  );
  const { output, errors } = timed(process.execPath, ["--require", reporter, RIMHOOK, ...args]);
  return {
    seconds: timeNode([RIMHOOK, ...args], runs),
    megabytes: (Number(errors.split("peak ").at(-1)) * 1024) / 1e6,
    output,
  };
}

/** Runs steps of work in GAP. Returns the wall time of each, that of the process without `check`, and the value of `check`. */
export function measureGap(
  work: readonly string[],
  check: string,
): { steps: number[]; process: number; output: string } {
  const stamp = 'Print(NanosecondsSinceEpoch(), "\\n");';
  const { seconds, output } = timed(
    "gap",
    gapArguments(
      [stamp, ...work.flatMap((step) => [step, stamp]), `Print(${check}, "\\n");`, stamp].join("\n"),
      folder,
    ),
  );
  const lines = output.trim().split("\n");
  const stamps = [...lines.slice(0, work.length + 1), lines[lines.length - 1]].map((line) => Number(line) / 1e9);
  const steps = stamps.slice(1).map((each, i) => each - stamps[i]);
  return { steps: steps.slice(0, -1), process: seconds - steps[work.length], output: lines[work.length + 1] };
}
