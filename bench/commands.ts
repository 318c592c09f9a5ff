import { onPath } from "../scripts/browser.ts";
import { RIMHOOK } from "../scripts/programs.ts";
import type { Job } from "./jobs.ts";
import { measureBuilds } from "./measure.ts";
import { agree, termsOf } from "./peers.ts";
import { printHeader, printLine, rounded, type Scorecard } from "./report.ts";

export interface Setting {
  readonly withPeers: boolean;
  /** The command line of an older build, to time in turn with this one. */
  readonly old: string | undefined;
  readonly scorecard: Scorecard;
}

function titleOf({ args, note }: Job): string {
  const typed = args.map((arg) => (/^[\w-]+$/.test(arg) ? arg : `"${arg}"`)).join(" ");
  return `${note ? `${note}: ` : ""}\`${typed}\``;
}

function measureJob(job: Job, { withPeers, old, scorecard }: Setting): void {
  const args = job.args.includes("--format") ? job.args : [...job.args, "--format", "json"];
  const [ours, before] = measureBuilds(old && job.overOld ? [RIMHOOK, old] : [RIMHOOK], args);
  if (before) agree("The older build", termsOf(before), termsOf(ours));
  const peer = withPeers && job.peer && onPath(job.peer.program) ? job.peer : undefined;
  const theirs = peer?.time(ours);
  const compared = peer && theirs ? [peer.name, rounded(theirs), rounded(theirs / ours.seconds)] : ["", "", ""];
  printLine(titleOf(job), rounded(ours.seconds), Math.round(ours.megabytes), ...compared);

  scorecard.overG(job.name, ours.seconds, job.overG);
  if (peer && theirs)
    scorecard.atLeast(job.name, `times faster than ${peer.name}`, theirs / ours.seconds, job.overPeer);
  if (before)
    scorecard.atLeast(job.name, "times faster than the older build", before.seconds / ours.seconds, job.overOld);
  scorecard.atMost(job.name, "seconds", ours.seconds, job.seconds);
  scorecard.atMost(job.name, "peak MB", ours.megabytes, job.megabytes);
}

/** One table. A job that fails, or whose peer disagrees, gets no row and fails the run, but the others go on. */
export function commandRows(title: string, jobs: readonly Job[], setting: Setting): void {
  printHeader(title, "job", "seconds", "peak MB", "peer", "its seconds", "times faster");
  for (const job of jobs) {
    try {
      measureJob(job, setting);
    } catch (error) {
      setting.scorecard.fail(job.name, error);
    }
  }
}
