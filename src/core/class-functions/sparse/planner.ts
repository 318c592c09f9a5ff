import { LimitError } from "../../errors.ts";
import { alternating } from "../../groups/alternating/family.ts";
import { youngSizes } from "../../groups/families.ts";
import type { Group } from "../../groups/group.ts";
import { productLabel } from "../../groups/products/labels.ts";
import { symmetric, whole } from "../../groups/symmetric/family.ts";
import { fraction } from "../../numbers/rational.ts";
import { type Cyclotomic, multiply } from "../../numbers/value.ts";
import { type Partition, size } from "../../partitions/partition.ts";
import { EVERY_SHAPE } from "../../schur/hulls.ts";
import { coproduct } from "../../schur/littlewood-richardson.ts";
import { countBetween, skewOutline } from "../../schur/outline.ts";
import { either, type Plan } from "../../work/choice.ts";
import type { Budget } from "../../work/limits.ts";
import { LIMITS } from "../../work/limits.ts";
import { SECONDS_PER_STEP } from "../../work/meter.ts";
import { checkTerms } from "../../work/sizes.ts";
import type { ClassFunction } from "../character.ts";
import type { Terms } from "../decomposition.ts";
import { estimateDensely, solveDensely } from "../dense/decompose.ts";
import { Evaluation } from "../evaluate.ts";
import { type LinearTerm, linearTerms } from "../linear.ts";
import { lifted, onAlternating } from "./alternating.ts";
import { planRestriction } from "./branching.ts";
import { boxedFactors, factorByFactor } from "./factors.ts";
import { termsOfList } from "./listed.ts";
import { STEPS_PER_TERM, termsOfScaled } from "./scaled.ts";
import { allOf, bestSchur, type Elsewhere, hasRationalNumbers, planSchur } from "./symmetric.ts";

/* Plans for a character of any group, whose cost follows the number of terms and not that of the classes. */

export interface TermsPlan extends Plan<Terms> {
  /** A guess at their number. */
  readonly terms: number;
}

function planDensely(character: ClassFunction): TermsPlan | undefined {
  try {
    return {
      steps: estimateDensely(character).seconds / SECONDS_PER_STEP,
      terms: Number(character.group.characters.count),
      run: () => solveDensely(character, new Evaluation(), "a part of the character"),
    };
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** The plan by whichever route is cheaper, sparse or dense. */
export function planBest(character: ClassFunction, within: Partition = EVERY_SHAPE): TermsPlan | undefined {
  const [sparse, dense] = [planSparsely(character, within), planDensely(character)];
  return sparse && dense ? { ...either(sparse, dense), terms: Math.min(sparse.terms, dense.terms) } : (sparse ?? dense);
}

export const ELSEWHERE: Elsewhere = { dense: planDensely, best: planBest };

/** The plan that makes a list of about this many terms from the decompositions of some parts. */
function combined(
  group: Group,
  parts: readonly TermsPlan[],
  terms: number,
  combine: (lists: LinearTerm[][], budget: Budget) => LinearTerm[],
): TermsPlan {
  return {
    terms,
    steps: size(parts.map((part) => part.steps)) + 3 * STEPS_PER_TERM * terms,
    *run(budget) {
      const lists: LinearTerm[][] = [];
      for (const part of parts) lists.push([...(yield* part.run(budget)).terms()]);
      const list = combine(lists, budget);
      budget.spend(3 * STEPS_PER_TERM * list.length);
      return termsOfList(group, list);
    },
  };
}

function outerProduct(lists: readonly LinearTerm[][]): LinearTerm[] {
  const count = lists.reduce((all, list) => all * list.length, 1);
  checkTerms(count, count * size(lists.map((list) => 2 + (list.at(-1)?.[0].parameter.length ?? 0))));
  return lists.reduce((left, right) =>
    left.flatMap(([a, x]) => right.map(([b, y]): LinearTerm => [productLabel([a, b]), multiply(x, y)])),
  );
}

/** The restriction from S_n to S_a × S_b × …, by the Littlewood–Richardson rule. */
function planYoungRestriction(group: Group, sizes: readonly number[], of: ClassFunction): TermsPlan | undefined {
  const above = of.group.family === symmetric && hasRationalNumbers(of) && bestSchur(of, EVERY_SHAPE, ELSEWHERE);
  if (!above) return undefined;
  const plan = size(sizes) === of.group.parameter ? above : planRestriction(above, size(sizes), EVERY_SHAPE);
  const { outline } = plan;
  const [largest, ...others] = sizes.toSorted((a, b) => b - a);
  const lists = others.reduce((count, k) => count * countBetween([], outline.outer, k), 1);
  const terms = lists * Math.max(1, skewOutline(outline, outline.size - largest, EVERY_SHAPE).terms / 4);
  // For each list, the last shape is taken out of the sum that the others have left.
  const left = skewOutline(outline, outline.size - largest - others[0], EVERY_SHAPE).terms;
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
      return termsOfList(
        group,
        found.map(([shapes, c]) => [productLabel(shapes.map(whole)), fraction(c, bottom)]),
      );
    },
  };
}

function planBox(group: Group, factors: readonly ClassFunction[] | undefined): TermsPlan | undefined {
  const parts = factors && allOf(factors.map((factor) => planBest(factor)));
  return (
    parts &&
    combined(
      group,
      parts,
      parts.reduce((count, part) => count * part.terms, 1),
      outerProduct,
    )
  );
}

/** The sparse plan, if there is one. In S_n, only the multiplicities within the hull need come out right. */
export function planSparsely(character: ClassFunction, within: Partition = EVERY_SHAPE): TermsPlan | undefined {
  const { group } = character;
  const list = linearTerms(character);
  if (list) return combined(group, [], list.length, () => list);
  if (group.family === symmetric && hasRationalNumbers(character)) {
    const plan = planSchur(character, within, ELSEWHERE);
    if (!plan) return undefined;
    const { terms } = plan.outline;
    return {
      terms,
      steps: plan.steps + (STEPS_PER_TERM / 4) * terms,
      *run(budget) {
        return termsOfScaled(yield* plan.run(budget));
      },
    };
  }
  const above = group.family === alternating && lifted(character);
  const lift = above && planBest(above);
  if (lift) return combined(group, [lift], lift.terms, ([terms]) => terms.flatMap(onAlternating));
  const apart = factorByFactor(character);
  if (apart) return planSparsely(apart, within);
  switch (character.kind) {
    case "sum": {
      const parts = allOf(character.parts.map((part) => planSparsely(part, within)));
      return parts && combined(group, parts, size(parts.map((part) => part.terms)), (lists) => lists.flat());
    }
    case "product": {
      const others = character.parts.filter((part) => part.kind !== "constant");
      if (others.length === character.parts.length) return planBox(group, boxedFactors(character));
      const rest =
        others.length > 0 && planSparsely(others.length === 1 ? others[0] : { ...character, parts: others }, within);
      const factor = character.parts.reduce<Cyclotomic>(
        (all, part) => (part.kind === "constant" ? multiply(all, part.value) : all),
        1n,
      );
      return rest
        ? combined(group, [rest], rest.terms, ([terms]) => terms.map(([label, c]) => [label, multiply(c, factor)]))
        : undefined;
    }
    case "box":
      return planBox(group, character.parts);
    case "res": {
      const sizes = group.factors && youngSizes(group);
      return sizes && planYoungRestriction(group, sizes, character.of);
    }
    default:
      return planBox(group, boxedFactors(character));
  }
}
