import { alternating } from "../../groups/alternating/family.ts";
import { characterSplits } from "../../groups/alternating/labels.ts";
import { youngSizes } from "../../groups/families.ts";
import { factorLabels } from "../../groups/products/labels.ts";
import { symmetric, whole } from "../../groups/symmetric/family.ts";
import { conjugate, type Partition, size, sorted } from "../../partitions/partition.ts";
import { EVERY_SHAPE } from "../../schur/hulls.ts";
import { product } from "../../schur/littlewood-richardson.ts";
import { SchurSum } from "../../schur/schur-sum.ts";
import { sumSupport, supportBound } from "../../schur/support.ts";
import { atOnce, type Plan } from "../../work/choice.ts";
import { LIMITS } from "../../work/limits.ts";
import type { Terms } from "../decomposition.ts";
import { denominatorOf } from "../form.ts";
import type { ClassFunction, Leaf, Node } from "../graph.ts";
import { stagesOf } from "../induction.ts";
import { nameOf } from "../leaves/named.ts";
import { allOf, linearTerms } from "../linear.ts";
import { planInduction, planRestriction } from "./branching.ts";
import { factorByFactor } from "./factors.ts";
import { planPower, planTensors } from "./plethysm.ts";
import { inHand, listed, type ScaledSum, type SchurPlan, STEPS_PER_TERM, scaledOf, sumOfScaled } from "./scaled.ts";

/* Sparse plans for the functions of S_n that have rational multiplicities. */

export interface TermsPlan extends Plan<Terms> {
  /** A guess at their number. */
  readonly terms: number;
}

/** The plans for the parts of a function. Each is `undefined` if there is none. Only the shapes within a hull need be right. */
export interface Planning {
  /** In S_n, by a sparse route. */
  schur(f: ClassFunction, within: Partition): SchurPlan | undefined;
  /** The same by whichever route is cheaper, sparse or dense. */
  bestSchur(f: ClassFunction, within: Partition): SchurPlan | undefined;
  /** In any group, by a sparse route. */
  sparse(f: ClassFunction, within?: Partition): TermsPlan | undefined;
  best(f: ClassFunction, within?: Partition): TermsPlan | undefined;
}

/** How many products are held before they are added to the total. */
const TERMS_AT_ONCE = 32;

function planLeaf(f: Leaf, within: Partition): SchurPlan | undefined {
  const [shapes, bottom] = [f.shapes?.(), denominatorOf(f)];
  if (shapes) return listed(f.group.parameter, shapes, bottom);
  const route = f.route?.(within);
  return route && { ...route, run: (budget) => atOnce(route.stage, () => ({ sum: route.run(budget), bottom })) };
}

function planSum(n: number, parts: readonly SchurPlan[]): SchurPlan {
  return {
    support: sumSupport(
      parts.map((part) => part.support),
      n,
    ),
    steps: size(parts.map((part) => part.steps + 30 * part.support.terms)),
    *run(budget) {
      const summands: ScaledSum[] = [];
      for (const part of parts) summands.push(yield* part.run(budget));
      return sumOfScaled(n, summands, budget);
    },
  };
}

/** The induction to S_n from a Young subgroup or from A_n, of a character that is first decomposed there. */
function planInducedTerms(n: number, of: ClassFunction, within: Partition, plans: Planning): SchurPlan | undefined {
  const halves = of.group.family === alternating && n > 1;
  const plan = (halves || youngSizes(of.group)) && plans.best(of);
  if (!plan) return undefined;
  return {
    support: supportBound(n, [], within, plan.terms * (halves ? 2 : 100)),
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

function planInduced({ group, of }: Node<"res" | "ind">, within: Partition, plans: Planning): SchurPlan | undefined {
  if (of.group.name === group.name) return plans.schur(of, within);
  const stages = stagesOf(group, of);
  if (!stages) return planInducedTerms(group.parameter, of, within, plans);
  const parts = allOf(stages, (stage) => plans.bestSchur(stage, within));
  const plan = parts && planInduction(parts, within);
  // With a regular character on most of the points, nearly every shape that could occur does.
  const full = stages.some((stage) => nameOf(stage) === "reg" && 2 * stage.group.parameter > group.parameter);
  return plan && full && plan.support.terms > LIMITS.sparse.terms ? { ...plan, steps: Number.POSITIVE_INFINITY } : plan;
}

/** The sparse plan for one node, if it has one. */
export function planSchur(f: ClassFunction, within: Partition, plans: Planning): SchurPlan | undefined {
  const n = f.group.parameter;
  const terms = f.kind === "constant" ? [[whole(sorted([n])), f.value] as const] : linearTerms(f);
  if (terms) return inHand(scaledOf(n, terms));
  switch (f.kind) {
    case "leaf":
      return planLeaf(f, within);
    case "sum": {
      const parts = allOf(f.parts, (part) => plans.schur(part, within));
      return parts && planSum(n, parts);
    }
    case "product": {
      const alone = f.parts.filter((part) => part.kind !== "constant").length < 2;
      const factors = allOf(f.parts, (part) => plans.schur(part, alone ? within : EVERY_SHAPE));
      return factors && planTensors(factors, within);
    }
    case "power":
    case "plethysm": {
      const of = plans.schur(f.of, EVERY_SHAPE);
      return of && planPower(f, of, within);
    }
    case "res": {
      const apart = factorByFactor(f);
      if (apart) return plans.schur(apart, within);
      const of = f.of.group.family === symmetric && plans.bestSchur(f.of, EVERY_SHAPE);
      return of ? planRestriction(of, n, within) : undefined;
    }
    case "ind":
      return planInduced(f, within, plans);
  }
  return undefined;
}
