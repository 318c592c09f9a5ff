import { useMemo } from "react";
import type { Asked } from "../../views/picks.ts";
import type { Plan, ResultQuestion } from "../../views/plan.ts";
import { type Job, useJob } from "../jobs/useJob.ts";
import { useView } from "../state/store.ts";

/** Whether an expression has an n or a number of cycles in it, and so may be asked for all large n. */
export function mayBeStable(expression: string): boolean {
  return /(?<![a-z])n(?![a-z])|cycles|X[₁-₉]/.test(expression);
}

/** The question that the view asks, if it asks one, and the job that reads it. */
export function usePlan(): { question: ResultQuestion | undefined; job: Job<"plan">; planned: Planned | undefined } {
  const [expression, group, stable] = [useView("expr"), useView("group"), useView("stable")];
  const [picks, moves] = [useView("pick"), useView("via")];
  const [powers, kind, fold] = [useView("powers"), useView("kind"), useView("fold")];
  const question = useMemo(() => {
    if (expression.trim() === "" && picks.length === 0) return undefined;
    const free = stable && mayBeStable(expression) && picks.length + moves.length === 0;
    const asked: Asked = { expression, group: free ? undefined : group, picks, moves };
    return { asked, powers, kind: kind === "all" ? undefined : kind, fold };
  }, [expression, group, stable, picks, moves, powers, kind, fold]);
  const job = useJob("quick", "plan", question);
  const plan = job.output;
  return { question, job, planned: useMemo(() => question && plan && { question, plan }, [question, plan]) };
}

export interface Planned {
  readonly question: ResultQuestion;
  readonly plan: Plan;
}
