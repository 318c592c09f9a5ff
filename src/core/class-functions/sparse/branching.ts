import { compact } from "../../numbers/compact.ts";
import { type Partition, repeated } from "../../partitions/partition.ts";
import { skewDegree } from "../../partitions/skew.ts";
import { EVERY_SHAPE, meet, shapesWithin } from "../../schur/hulls.ts";
import { product } from "../../schur/littlewood-richardson.ts";
import { adjoint, SchurSum } from "../../schur/schur-sum.ts";
import { timesRow } from "../../schur/strips.ts";
import { productSteps, productSupport, skewSupport } from "../../schur/support.ts";
import { cheapest } from "../../work/choice.ts";
import type { Budget } from "../../work/limits.ts";
import type { SchurPlan } from "./scaled.ts";

/* Restriction and induction between symmetric groups. */

/** The restriction to S_m by the branching rule: a box comes off at a time. */
function boxByBox(f: SchurSum, m: number, budget: Budget): SchurSum {
  const grow = (rest: SchurSum, box: Partition): SchurSum =>
    repeated(1, f.size - m).reduce((sum) => timesRow(sum, 1, box, budget), rest);
  return adjoint(f, f.size - m, grow, budget);
}

/** The same at one go: χ^μ occurs in χ^λ once for each standard tableau of λ/μ. */
function byDeterminants(f: SchurSum, m: number, within: Partition, budget: Budget): SchurSum {
  const sum = new SchurSum(m, meet(f.hull(), within));
  for (const [shape, c] of f.terms())
    for (const inner of shapesWithin(meet(shape, within), m))
      sum.add(inner, compact(c * skewDegree(shape, inner, budget)));
  return sum;
}

/** The restriction from S_n to S_m. */
export function planRestriction(of: SchurPlan, m: number, within: Partition): SchurPlan {
  const f = of.support;
  const k = f.size - m;
  const support = skewSupport(f, k, within);
  const rows = Math.min(f.outer.length, f.outer[0] ?? 0);
  // The sums on the way may be longer than the first and the last.
  const longest = Math.max(
    ...[1, 2, 3, 4].map((quarters) => skewSupport(f, Math.ceil((k * quarters) / 4), EVERY_SHAPE).terms),
  );
  const route = cheapest<{ steps: number; run(f: SchurSum, budget: Budget): SchurSum }>([
    { steps: k * (300 + longest * (10 + Math.min(k, 30)) * rows), run: (sum, budget) => boxByBox(sum, m, budget) },
    {
      steps: f.terms * support.terms * (300 + rows ** 2 * (10 * rows + f.size)),
      run: (sum, budget) => byDeterminants(sum, m, within, budget),
    },
  ]);
  return {
    support,
    steps: of.steps + route.steps,
    *run(budget) {
      const { sum, bottom } = yield* of.run(budget);
      yield { stage: "Restricting" };
      return { sum: route.run(sum, budget), bottom };
    },
  };
}

/** The character induced from the outer product of these, whose characteristic is the product of theirs. */
export function planInduction(stages: readonly SchurPlan[], within: Partition): SchurPlan {
  return stages
    .toSorted((a, b) => b.support.size - a.support.size)
    .reduce((left, right) => {
      const support = productSupport(left.support, right.support, within);
      return {
        support,
        steps: left.steps + right.steps + productSteps(left.support, right.support, support),
        *run(budget) {
          const [f, g] = [yield* left.run(budget), yield* right.run(budget)];
          yield { stage: "Inducing" };
          return { sum: product(f.sum, g.sum, within, budget), bottom: f.bottom * g.bottom };
        },
      };
    });
}
