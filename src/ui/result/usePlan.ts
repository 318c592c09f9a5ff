import { useMemo } from "react";
import type { Asked } from "../../views/picks.ts";
import type { ResultQuestion, TypedPlan } from "../../views/plan.ts";
import { type Job, runAhead, useJob } from "../jobs/useJob.ts";
import { useStore } from "../state/store.ts";
import type { View } from "../state/view.ts";

/** Whether an expression has an n or a number of cycles in it, and so may be asked for all large n. */
export function mayBeStable(expression: string): boolean {
  return /(?<![a-z])n(?![a-z])|cycles|X[₁-₉]/.test(expression);
}

function questionOf({ expr, group, stable, pick, via, powers, kind, fold }: View): ResultQuestion | undefined {
  if (expr.trim() === "" && pick.length === 0) return undefined;
  const free = stable && mayBeStable(expr) && pick.length + via.length === 0;
  const asked: Asked = { expression: expr, group: free ? undefined : group, picks: pick, moves: via };
  return { asked, powers, kind: kind === "all" ? undefined : kind, fold };
}

/** A link that takes longer than this loses little by waiting for the page. */
const AHEAD_SECONDS = 1;

/** Begins on the question of the link that the page opens with, so that a worker answers it while the table is drawn. */
export async function answerAhead(): Promise<void> {
  const { view, group } = useStore.getState();
  const question = view.view === "table" && !group.unfound ? questionOf(view) : undefined;
  const plan = question && (await runAhead("result", "plan", question));
  if (question && plan && plan.seconds < AHEAD_SECONDS) await runAhead("result", "answer", question.asked);
}

/** The question that the view asks, if it asks one, and the job that reads it. */
export function usePlan(): { question: ResultQuestion | undefined; job: Job<"plan">; planned: Planned | undefined } {
  const written = useStore(({ view }) => JSON.stringify(questionOf(view)));
  const question = useMemo(() => questionOf(useStore.getState().view), [written]);
  const job = useJob("quick", "plan", question);
  const plan = job.output;
  return { question, job, planned: useMemo(() => question && plan && { question, plan }, [question, plan]) };
}

export interface Planned {
  readonly question: ResultQuestion;
  readonly plan: TypedPlan;
}
