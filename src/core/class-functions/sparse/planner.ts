import type { Partition } from "../../partitions/partition.ts";
import { countPartitions } from "../../partitions/ranking.ts";
import { EVERY_SHAPE } from "../../schur/hulls.ts";
import { supportBound } from "../../schur/support.ts";
import { either, isFeasible, type Plan, unlessTooLarge } from "../../work/choice.ts";
import { estimateDensely, solveDensely } from "../dense/decompose.ts";
import { Evaluation } from "../evaluate.ts";
import { hasRationalMultiplicities } from "../form.ts";
import { type ClassFunction, isTerm } from "../graph.ts";
import { linearTerms } from "../linear.ts";
import { planTerms } from "./any-group.ts";
import { type ScaledSum, type SchurPlan, STEPS_PER_TERM, scaledOf } from "./scaled.ts";
import { type Planning, planSchur, type TermsPlan } from "./symmetric.ts";

interface Entry<Each> {
  plan: Each | undefined;
  /** How many of those that asked for the plan have still to run it. */
  waiting: number;
  result?: unknown;
}

/** One plan for each node and hull. Its steps count for the first that asks, and its result is kept until the last has run. */
function sharedPlans<Each extends Plan<unknown>>(
  make: (f: ClassFunction, within: Partition) => Each | undefined,
): (f: ClassFunction, within?: Partition) => Each | undefined {
  const byHull = new Map<Partition, Map<ClassFunction, Entry<Each>>>();
  return (f, within = EVERY_SHAPE) => {
    if (isTerm(f)) return make(f, within);
    const entries = byHull.get(within) ?? new Map<ClassFunction, Entry<Each>>();
    byHull.set(within, entries);
    const known = entries.get(f);
    const entry = known ?? { plan: make(f, within), waiting: 0 };
    entries.set(f, entry);
    const { plan } = entry;
    if (!plan) return undefined;
    entry.waiting++;
    return {
      ...plan,
      steps: known && isFeasible(plan.steps) ? 0 : plan.steps,
      *run(budget) {
        const result = entry.result ?? (yield* plan.run(budget));
        entry.result = --entry.waiting === 0 ? undefined : result;
        return result;
      },
    };
  };
}

function planDensely(f: ClassFunction): TermsPlan | undefined {
  const cost = linearTerms(f) ? undefined : unlessTooLarge(() => estimateDensely(f));
  return (
    cost && {
      steps: cost.steps,
      terms: Number(f.group.characters.count),
      run: () => solveDensely(f, new Evaluation(), "a part of the character"),
    }
  );
}

/** Makes plans that will be run together, so that a node that several of them need is planned and found once. */
export function planner(): Planning {
  const plans: Planning = {
    schur: sharedPlans((f, within) => (hasRationalMultiplicities(f) ? planSchur(f, within, plans) : undefined)),
    sparse: sharedPlans((f, within) => planTerms(f, within, plans)),
    best: sharedPlans((f, within): TermsPlan | undefined => {
      const [sparse, dense] = [plans.sparse(f, within), planDensely(f)];
      if (!sparse || !dense) return sparse ?? dense;
      return { ...either(sparse, dense), terms: Math.min(sparse.terms, dense.terms) };
    }),
    bestSchur: sharedPlans((f, within): SchurPlan | undefined => {
      const n = f.group.parameter;
      const [sparse, all] = [plans.schur(f, within), hasRationalMultiplicities(f) && planDensely(f)];
      if (!all) return sparse;
      const dense: Plan<ScaledSum> = {
        steps: all.steps + STEPS_PER_TERM * countPartitions(n),
        *run(budget) {
          return scaledOf(n, (yield* all.run(budget)).terms());
        },
      };
      // A plan that was given up on has no bound on its support.
      const support = sparse && isFeasible(sparse.steps) ? sparse.support : supportBound(n, [], EVERY_SHAPE);
      return { ...(sparse ? either(sparse, dense) : dense), support };
    }),
  };
  return plans;
}
