import type { Warning } from "../../core/errors.ts";
import type { Shown } from "../../views/shown.ts";
import type { LineQuestion } from "../../views/worksheet.ts";
import type { Fault } from "../../worker/protocol.ts";
import { useAnswers } from "../answer/useAnswers.ts";
import { HEAVY_SECONDS } from "../common/Heavy.tsx";
import { isKept, type JobStatus, useJob } from "../jobs/useJob.ts";
import type { Needs } from "./needs.ts";
import type { EditedLine } from "./store.ts";
import { useCountUnanswered } from "./unanswered.ts";

/** A line as it is computed. */
export interface PosedLine {
  readonly line: EditedLine;
  /** From 1. */
  readonly number: number;
  readonly needs: Needs;
  /** Left out if the line asks nothing. */
  readonly question?: LineQuestion;
}

export interface Worked {
  /** The job that the line waits for, or that ended it. */
  readonly job: JobStatus;
  readonly lane: "study" | "long";
  /** One for each statement that binds no name, and for the last unless it is `unshown`; or those found so far. */
  readonly answers?: readonly Shown[];
  /** A fault in the question. The job has any other. */
  readonly fault?: Fault;
  readonly warnings: readonly Warning[];
  readonly unshown?: string;
  /** The name that the last answer is bound to. */
  readonly name?: string;
  /** If it waits for the user to agree, the seconds that it should take. */
  readonly held?: number;
}

/** Longer work goes to a worker of its own, so that it holds up no short line. */
const LONG_SECONDS = 1;

const NO_WARNINGS: readonly Warning[] = [];

/** Reads a line and then answers it. Both are kept by their question, so only a line whose question changed does any work. */
export function useLine({ line, number, needs, question }: PosedLine): Worked {
  const planning = useJob("quick", "planLine", question);
  const { hasLoop, unshown } = planning.output ?? {};
  const isKnown = isKept("answerLine", JSON.stringify(question));
  // Only running a loop tells whether it is long.
  const isTried = hasLoop && !isKnown && (planning.output?.seconds ?? 0) <= LONG_SECONDS;
  const trial = useJob("study", "tryLine", isTried ? question : undefined);
  const overran = trial.output?.seconds;
  const seconds = overran ?? planning.output?.seconds ?? 0;
  const held = line.opened && seconds > HEAVY_SECONDS && !isKnown;
  const lane = overran !== undefined || seconds > LONG_SECONDS ? "long" : "study";
  const onTrial = isTried && overran === undefined;
  const answering = useJob(lane, "answerLine", planning.output && !held && !onTrial ? question : undefined);
  const job = !planning.output ? planning : onTrial ? trial : answering;
  const answers = useAnswers(onTrial && trial.phase !== "running" ? trial.parts : answering.parts);
  const asked = needs.statements.filter(({ name }, i, all) => !name || i === all.length - 1).length;
  // A name is shown as it was typed: ρ, and not rho.
  const nameSpan = needs.statements.at(-1)?.nameSpan;
  const stopped = held || job.phase === "failed" || job.phase === "cancelled";
  useCountUnanswered(number - 1, stopped);
  return {
    job,
    lane,
    answers: answers.length > 0 || (planning.output && job.phase === "done") ? answers : undefined,
    fault: job.fault?.kind === "input" || job.fault?.kind === "limit" ? job.fault : undefined,
    warnings: planning.output?.warnings ?? NO_WARNINGS,
    unshown,
    name: unshown || answers.length < asked ? undefined : nameSpan && line.text.slice(nameSpan.start, nameSpan.end),
    held: held ? seconds : undefined,
  };
}
