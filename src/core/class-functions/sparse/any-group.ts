import { alternating } from "../../groups/alternating/family.ts";
import { youngSizes } from "../../groups/families.ts";
import type { Group } from "../../groups/group.ts";
import { productLabel } from "../../groups/products/labels.ts";
import { symmetric, whole } from "../../groups/symmetric/family.ts";
import { fraction } from "../../numbers/rational.ts";
import { type Partition, size, sorted } from "../../partitions/partition.ts";
import { EVERY_SHAPE } from "../../schur/hulls.ts";
import { coproduct } from "../../schur/littlewood-richardson.ts";
import { countBetween, skewSupport } from "../../schur/support.ts";
import { LIMITS } from "../../work/limits.ts";
import { checkTerms } from "../../work/sizes.ts";
import { constant, productOf } from "../build.ts";
import { termsOfSum } from "../decomposition.ts";
import { hasRationalMultiplicities } from "../form.ts";
import type { ClassFunction } from "../graph.ts";
import {
  allOf,
  conjugation,
  gathered,
  type LabelledSum,
  linearTerms,
  outerSum,
  scaledBy,
  withoutConstants,
} from "../linear.ts";
import { lifted, onAlternating } from "./alternating.ts";
import { planRestriction } from "./branching.ts";
import { boxedFactors, factorByFactor } from "./factors.ts";
import { STEPS_PER_TERM, termsOfScaled } from "./scaled.ts";
import type { Planning, TermsPlan } from "./symmetric.ts";

/* Sparse plans for a function of any group, whose cost follows the number of terms and not that of the classes. */

/** The plan that makes a sum from the decompositions of some parts. Unless told otherwise, it has as many terms as they. */
function combined(
  group: Group,
  parts: readonly TermsPlan[],
  combine: (sums: LabelledSum[]) => LabelledSum,
  terms: number = size(parts.map((part) => part.terms)),
): TermsPlan {
  return {
    terms,
    steps: size(parts.map((part) => part.steps)) + 3 * STEPS_PER_TERM * terms,
    *run(budget) {
      const sums: LabelledSum[] = [];
      for (const part of parts) sums.push([...(yield* part.run(budget)).terms()]);
      const sum = combine(sums);
      budget.spend(3 * STEPS_PER_TERM * sum.length);
      return termsOfSum(group, sum);
    },
  };
}

function checkedOuterSum(sums: readonly LabelledSum[]): LabelledSum {
  const count = sums.reduce((all, sum) => all * sum.length, 1);
  checkTerms(count, count * size(sums.map((sum) => 2 + (sum.at(-1)?.[0].parameter.length ?? 0))));
  return outerSum(sums);
}

/** The restriction from S_n to S_a × S_b × …, by the Littlewood–Richardson rule. */
function planYoungRestriction(group: Group, of: ClassFunction, plans: Planning): TermsPlan | undefined {
  const sizes = group.factors && youngSizes(group);
  const above = sizes && of.group.family === symmetric && plans.bestSchur(of, EVERY_SHAPE);
  if (!above) return undefined;
  const plan = size(sizes) === of.group.parameter ? above : planRestriction(above, size(sizes), EVERY_SHAPE);
  const { support } = plan;
  const [largest, ...others] = sizes.toSorted((a, b) => b - a);
  const lists = others.reduce((count, k) => count * countBetween([], support.outer, k), 1);
  const terms = lists * Math.max(1, skewSupport(support, support.size - largest, EVERY_SHAPE).terms / 4);
  // For each list, the last shape is taken out of the sum that the others have left.
  const left = skewSupport(support, support.size - largest - others[0], EVERY_SHAPE).terms;
  const steps = lists * (5000 + 200 * left) + 3 * STEPS_PER_TERM * terms;
  return {
    terms,
    // Little cancels here, so an estimate that is well past the limit is believed.
    steps: plan.steps + (steps > 2 * LIMITS.sparse.steps ? Number.POSITIVE_INFINITY : steps),
    *run(budget) {
      const { sum, bottom } = yield* plan.run(budget);
      yield { stage: "Restricting" };
      const found = coproduct(sum, sizes, budget);
      budget.spend(3 * STEPS_PER_TERM * found.length);
      return termsOfSum(
        group,
        found.map(([shapes, c]) => [productLabel(shapes.map(whole)), fraction(c, bottom)]),
      );
    },
  };
}

/** The sparse plan for one node, if it has one. In S_n, only the multiplicities within the hull need come out right. */
export function planTerms(f: ClassFunction, within: Partition, plans: Planning): TermsPlan | undefined {
  const { group } = f;
  const trivial = f.kind === "constant" && group.family === symmetric;
  const sum = trivial ? scaledBy([[whole(sorted([group.parameter])), 1n]], f.value) : linearTerms(f);
  if (sum) return combined(group, [], () => sum, sum.length);
  if (group.family === symmetric && hasRationalMultiplicities(f)) {
    const plan = plans.schur(f, within);
    if (!plan) return undefined;
    const { terms } = plan.support;
    return {
      terms,
      steps: plan.steps + (STEPS_PER_TERM / 4) * terms,
      *run(budget) {
        return termsOfScaled(yield* plan.run(budget));
      },
    };
  }
  const above = group.family === alternating && lifted(f);
  const lift = above && plans.best(above);
  if (lift) return combined(group, [lift], ([terms]) => gathered(terms.flatMap(onAlternating)));
  const apart = factorByFactor(f);
  if (apart) return plans.sparse(apart, within);
  if (f.kind === "res") return planYoungRestriction(group, f.of, plans);
  if (f.kind === "sum") {
    const parts = allOf(f.parts, (part) => plans.sparse(part, within));
    return parts && combined(group, parts, (sums) => gathered(sums.flat()));
  }
  if (f.kind === "dual") {
    const conjugate = conjugation(group);
    const of = conjugate && plans.sparse(f.of, within);
    return of && combined(group, [of], ([terms]) => conjugate(terms));
  }
  if (f.kind === "product" && f.parts.some((part) => part.kind === "constant")) {
    const [scalar, others] = withoutConstants(f);
    const rest = plans.sparse(others.length > 0 ? productOf(others) : constant(group, 1n), within);
    return rest && combined(group, [rest], ([terms]) => scaledBy(terms, scalar));
  }
  const factors = f.kind === "box" ? f.parts : boxedFactors(f);
  const parts = factors && allOf(factors, (factor) => plans.best(factor));
  const terms = parts?.reduce((count, part) => count * part.terms, 1);
  return parts && combined(group, parts, checkedOuterSum, terms);
}
