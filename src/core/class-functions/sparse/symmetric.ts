import { alternating } from "../../groups/alternating/family.ts";
import { characterSplits } from "../../groups/alternating/labels.ts";
import { youngSizes } from "../../groups/families.ts";
import { factorLabels } from "../../groups/products/labels.ts";
import { symmetric, whole } from "../../groups/symmetric/family.ts";
import { isRational } from "../../numbers/value.ts";
import { conjugate, type Partition, size } from "../../partitions/partition.ts";
import { countPartitions } from "../../partitions/ranking.ts";
import { EVERY_SHAPE } from "../../schur/hulls.ts";
import { product } from "../../schur/littlewood-richardson.ts";
import { outlineOf, sumOutline } from "../../schur/outline.ts";
import { SchurSum } from "../../schur/schur-sum.ts";
import { either, isFeasible, type Plan } from "../../work/choice.ts";
import { type ClassFunction, everyPart } from "../character.ts";
import type { Terms } from "../decomposition.ts";
import { linearTerms } from "../linear.ts";
import { stagesOf } from "../subgroups.ts";
import { planInduction, planRestriction } from "./branching.ts";
import { factorByFactor } from "./factors.ts";
import { inHand, planLeaf } from "./leaves.ts";
import { planFunctor, planTensors } from "./powers.ts";
import { type Scaled, type SchurPlan, STEPS_PER_TERM, scaledOf, sumOfScaled } from "./scaled.ts";

/* Plans for the characters of S_n that have rational values. */

/** The plans for characters of the other groups in an expression. Each is `undefined` if that is out of reach. */
export interface Elsewhere {
  dense(character: ClassFunction): Plan<Terms> | undefined;
  best(character: ClassFunction): (Plan<Terms> & { readonly terms: number }) | undefined;
}

/** A product is multiplied out over a sum of at most this many parts, where it has no route as it stands. */
const FEW_SUMMANDS = 8;
/** How many products are held before they are added to the total. */
const TERMS_AT_ONCE = 32;

/** The plans, if none is missing. */
export function allOf<Each>(plans: readonly (Each | undefined)[]): Each[] | undefined {
  return plans.every((plan) => plan !== undefined) ? (plans as Each[]) : undefined;
}

/** Whether every number that is written in the expression is rational. */
export function hasRationalNumbers(character: ClassFunction): boolean {
  for (const part of everyPart(character))
    if (part.kind === "constant" ? !isRational(part.value) : part.kind === "values" && !part.values.every(isRational))
      return false;
  return true;
}

function planSum(n: number, parts: readonly SchurPlan[]): SchurPlan {
  return {
    outline: sumOutline(
      parts.map((part) => part.outline),
      n,
    ),
    steps: size(parts.map((part) => part.steps + 30 * part.outline.terms)),
    *run(budget) {
      const summands: Scaled[] = [];
      for (const part of parts) summands.push(yield* part.run(budget));
      return sumOfScaled(n, summands, budget);
    },
  };
}

function planProduct(parts: readonly ClassFunction[], within: Partition, elsewhere: Elsewhere): SchurPlan | undefined {
  const { group } = parts[0];
  const alone = parts.filter((part) => part.kind !== "constant").length < 2;
  const factors = allOf(parts.map((part) => planSchur(part, alone ? within : EVERY_SHAPE, elsewhere)));
  const plan = factors && planTensors(factors, within);
  // A sum of wide shapes and tall ones, such as triv + sgn, is neither.
  const sums = parts.filter((part) => part.kind === "sum");
  if (!plan || isFeasible(plan.steps) || sums.length !== 1) return plan;
  const [sum] = sums;
  if (sum.kind !== "sum" || sum.parts.length > FEW_SUMMANDS) return plan;
  const products = sum.parts.map(
    (each): ClassFunction => ({ kind: "product", group, parts: parts.with(parts.indexOf(sum), each) }),
  );
  return planSchur({ kind: "sum", group, parts: products }, within, elsewhere);
}

/** The induction to S_n from a Young subgroup or from A_n, of a character that is first decomposed there. */
function planInducedTerms(
  n: number,
  of: ClassFunction,
  within: Partition,
  elsewhere: Elsewhere,
): SchurPlan | undefined {
  const halves = of.group.family === alternating && n > 1;
  const plan = (halves || youngSizes(of.group)) && elsewhere.best(of);
  if (!plan) return undefined;
  return {
    outline: outlineOf(n, [], within, plan.terms * (halves ? 2 : 100)),
    steps: plan.steps + plan.terms * (halves ? STEPS_PER_TERM : 1e5),
    *run(budget) {
      const terms = [...(yield* plan.run(budget)).terms()];
      yield { stage: "Inducing" };
      if (halves) {
        const images = (shape: Partition): Partition[] =>
          characterSplits(shape) ? [shape] : [shape, conjugate(shape)];
        return scaledOf(
          n,
          terms.flatMap(([label, c]) => images(label.parameter).map((shape) => [whole(shape), c] as const)),
        );
      }
      let total = scaledOf(n, []);
      for (let first = 0; first < terms.length; first += TERMS_AT_ONCE) {
        const summands = terms.slice(first, first + TERMS_AT_ONCE).map(([label, c]) => {
          const [head, ...rest] = factorLabels(label);
          const { sum, bottom } = scaledOf(size(head.parameter), [[head, c]]);
          return {
            sum: rest.reduce((f, { parameter }) => product(f, SchurSum.single(parameter), within, budget), sum),
            bottom,
          };
        });
        total = sumOfScaled(n, [total, ...summands], budget);
      }
      return total;
    },
  };
}

/** The sparse plan for a character of S_n, if it has one. Only the multiplicities within the hull need come out right. */
export function planSchur(character: ClassFunction, within: Partition, elsewhere: Elsewhere): SchurPlan | undefined {
  const { group } = character;
  const n = group.parameter;
  const terms = linearTerms(character);
  if (terms) return inHand(scaledOf(n, terms));
  switch (character.kind) {
    case "sum": {
      const parts = allOf(character.parts.map((part) => planSchur(part, within, elsewhere)));
      return parts && planSum(n, parts);
    }
    case "product":
      return planProduct(character.parts, within, elsewhere);
    case "power":
    case "sym":
    case "ext":
    case "adams":
    case "schur": {
      const of = planSchur(character.of, EVERY_SHAPE, elsewhere);
      return of && planFunctor(character, of, within);
    }
    case "res": {
      const apart = factorByFactor(character);
      if (apart) return planSchur(apart, within, elsewhere);
      const of = character.of.group.family === symmetric && bestSchur(character.of, EVERY_SHAPE, elsewhere);
      return of ? planRestriction(of, n, within) : undefined;
    }
    case "ind": {
      const { of } = character;
      if (of.group.name === group.name) return planSchur(of, within, elsewhere);
      const stages = stagesOf(group, of);
      if (!stages) return planInducedTerms(n, of, within, elsewhere);
      const plans = allOf(stages.map((stage) => bestSchur(stage, within, elsewhere)));
      return plans && planInduction(plans, within);
    }
    default:
      return planLeaf(character, within);
  }
}

/** The same by whichever route is cheaper, sparse or dense. */
export function bestSchur(character: ClassFunction, within: Partition, elsewhere: Elsewhere): SchurPlan | undefined {
  const n = character.group.parameter;
  const [sparse, all] = [planSchur(character, within, elsewhere), elsewhere.dense(character)];
  if (!all) return sparse;
  const dense: Plan<Scaled> = {
    steps: all.steps + STEPS_PER_TERM * countPartitions(n),
    *run(budget) {
      return scaledOf(n, (yield* all.run(budget)).terms());
    },
  };
  // A plan that was given up on has no outline.
  const outline = sparse && isFeasible(sparse.steps) ? sparse.outline : outlineOf(n, [], EVERY_SHAPE);
  return { ...(sparse ? either(sparse, dense) : dense), outline };
}
