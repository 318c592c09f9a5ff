import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { onPath } from "../scripts/browser.ts";
import type { Job } from "./job.ts";
import { type Measured, measureInTurn, outputOf } from "./measure.ts";
import { printHeader, printLine, rounded, type Scorecard } from "./report.ts";

export interface Setting {
  readonly withPeers: boolean;
  /** Another built checkout, to time in turn with this one. */
  readonly other: string | undefined;
  readonly scorecard: Scorecard;
}

/** No job should take more than this many times as long as it does in the other checkout. */
const MOST_OVER_OTHER = 1.05;

function titleOf({ args, note }: Job): string {
  const typed = args.map((arg) => (/^[\w-]+$/.test(arg) ? arg : `"${arg}"`)).join(" ");
  return [note, typed && `\`${typed}\``].filter(Boolean).join(": ");
}

/** Node's arguments for the job in a checkout. A program's number is written as `eval` writes one. */
function commandOf({ args, program }: Job, checkout: string): string[] {
  if (!program)
    return [
      resolve(checkout, "dist/cli/rimhook.cjs"),
      ...args,
      ...(args.includes("--format") ? [] : ["--format=json"]),
    ];
  const library = pathToFileURL(resolve(checkout, "dist/library/index.js"));
  const script = `import * as rimhook from "${library}";
    console.log(JSON.stringify({ results: [{ value: String((() => { ${program} })()) }] }));`;
  return ["--input-type=module", "--eval", script];
}

/** Whether the command is refused at once, as one that an older build does not know is. */
function isRefused(command: readonly string[]): boolean {
  return spawnSync(process.execPath, command, { stdio: "ignore", timeout: 1000 }).status === 2;
}

/** The answer, less what is only for people to read. */
function lasting(answer: Measured): unknown {
  const text = outputOf(answer);
  if (text[0] !== "{") return text.replace(/^#.*\n/gm, "");
  return JSON.stringify(JSON.parse(text, (key, value) => (key === "reading" || key === "notes" ? undefined : value)));
}

function measureJob(job: Job, { withPeers, other, scorecard }: Setting): void {
  const others = other && !isRefused(commandOf(job, other)) ? [commandOf(job, other)] : [];
  const [ours, before] = measureInTurn([commandOf(job, "."), ...others]);
  if (before) assert(lasting(before) === lasting(ours), "The other checkout has another answer.");
  if (job.answer) assert.equal(JSON.parse(outputOf(ours)).results.at(-1).value, job.answer);
  const peer = withPeers && job.peer && onPath(job.peer.program) ? job.peer : undefined;
  const theirs = peer?.time(ours);
  const compared = peer && theirs ? [peer.name, rounded(theirs), rounded(theirs / ours.seconds)] : ["", "", ""];
  const ratios = before ? [ours.seconds / before.seconds, ours.cpuSeconds / before.cpuSeconds] : [];
  const over = other ? [0, 1].map((i) => ratios[i]?.toFixed(2) ?? "") : [];
  printLine(titleOf(job), rounded(ours.seconds), Math.round(ours.megabytes), ...compared, ...over);

  scorecard.overG(job.name, ours.seconds, job.overG);
  if (peer && theirs)
    scorecard.atLeast(job.name, `times faster than ${peer.name}`, theirs / ours.seconds, job.overPeer);
  if (before) scorecard.atMost(job.name, "percent of the other's time", 100 * ratios[0], 100 * MOST_OVER_OTHER);
  scorecard.atMost(job.name, "seconds", ours.seconds, job.seconds);
  scorecard.atMost(job.name, "peak MB", ours.megabytes, job.megabytes);
}

/** One table. A job that fails, or whose peer disagrees, gets no row and fails the run, but the others go on. */
export function commandRows(title: string, jobs: readonly Job[], setting: Setting): void {
  const over = setting.other ? ["time over the other's", "processor time over the other's"] : [];
  printHeader(title, "job", "seconds", "peak MB", "peer", "its seconds", "times faster", ...over);
  for (const job of jobs) {
    try {
      measureJob(job, setting);
    } catch (error) {
      setting.scorecard.fail(job.name, error);
    }
  }
}
