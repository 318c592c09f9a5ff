import { conjugate, type Partition } from "../../partitions/partition.ts";
import { EVERY_SHAPE, meet } from "../../schur/hulls.ts";
import {
  kroneckerByHooks,
  kroneckerByRows,
  kroneckerByStrips,
  pairingByHooks,
  pairingByRows,
  pairingByStrips,
} from "../../schur/kronecker.ts";
import { inCompleteBasis } from "../../schur/rim-hooks.ts";
import { conjugated, SchurSum } from "../../schur/schur-sum.ts";
import {
  conjugateSupport,
  countBetween,
  depthOf,
  kroneckerSupport,
  type SupportBound,
  skewSupport,
  supportOfSum,
} from "../../schur/support.ts";
import { atOnce, cheapest } from "../../work/choice.ts";
import type { Budget } from "../../work/limits.ts";
import type { Steps } from "../../work/steps.ts";
import { productOf } from "../build.ts";
import { countUpTo, polynomialOf, shallowly, shallowSteps } from "./shallow.ts";

/*
 * Kronecker products, and their single coefficients. Every route wants shapes that are wider than tall, and ⊗ sgn moves
 * freely between the factors, so each factor is first conjugated if it is not.
 */

/** Whether the conjugate sum is the easier: it has fewer boxes below its first row. */
export function isTall(f: SupportBound): boolean {
  return depthOf(conjugateSupport(f)) < depthOf(f);
}

export function supportConjugatedIf(f: SupportBound, wanted: boolean): SupportBound {
  return wanted ? conjugateSupport(f) : f;
}

export function hullConjugatedIf(within: Partition, wanted: boolean): Partition {
  return wanted && within !== EVERY_SHAPE ? conjugate(within) : within;
}

export function conjugatedIf(f: SchurSum, wanted: boolean, budget: Budget): SchurSum {
  return wanted ? conjugated(f, budget) : f;
}

/** Steps for one term of a sum with this support. */
function stepsEach({ outer }: SupportBound): number {
  return 10 + 3 * outer.length;
}

/** The Jacobi–Trudi determinant of more rows than this has too many terms. */
const MOST_ROWS = 7;

/** About how many lists of shapes α within the hull Littlewood's formula visits, for g in the basis h. */
function countSplittings(g: SupportBound, hull: Partition): number {
  const rows = g.outer.slice(1, MOST_ROWS + 1);
  if (rows.length === MOST_ROWS) return Number.POSITIVE_INFINITY;
  const lists = rows.reduce((count, k, i) => count * (i + 2) * Math.max(1, countBetween([], hull, k)), 1);
  return lists * Math.sqrt(g.terms);
}

/** About how many shapes α within the hull the formula for a sum g of hooks visits. */
function countLegs(g: SupportBound, hull: Partition): number {
  if (g.outer[1] !== 1) return Number.POSITIVE_INFINITY;
  const legs = g.outer.length - 1;
  return Math.sqrt(legs) * Math.max(...[legs, legs >> 1].map((k) => countBetween([], hull, k)), 1);
}

interface TensorRoute {
  readonly steps: number;
  run(f: SchurSum, g: SchurSum, budget: Budget): Steps<SchurSum>;
}

const STAGE = "Multiplying term by term";

/** The routes in which g acts on f. */
function actions(f: SupportBound, g: SupportBound, result: SupportBound, within: Partition): TensorRoute[] {
  const d = depthOf(g);
  const removed = skewSupport(f, d, EVERY_SHAPE).terms;
  return [
    {
      steps: countUpTo(d) * (3000 + removed * stepsEach(f)) + (1 + d) ** 1.5 * result.terms * stepsEach(result),
      run: (a, b, budget) => atOnce(STAGE, () => kroneckerByStrips(a, polynomialOf(b, budget), within, budget)),
    },
    {
      steps: countSplittings(g, meet(f.outer, within)) * (5000 + (removed + result.terms / 4) * stepsEach(result)),
      run: (a, b, budget) => atOnce(STAGE, () => kroneckerByRows(a, inCompleteBasis(b, budget), within, budget)),
    },
    {
      steps: countLegs(g, f.outer) * (5000 + (removed + result.terms / 4) * stepsEach(result)),
      run: (a, b, budget) => atOnce(STAGE, () => kroneckerByHooks(a, b, within, budget)),
    },
  ];
}

/** The cheapest route to f ∗ g, and the support of that. */
export function tensorRoute(
  given: SupportBound,
  other: SupportBound,
  hull: Partition,
): TensorRoute & { support: SupportBound } {
  const tall = [given, other].map(isTall);
  const odd = tall[0] !== tall[1];
  const [f, g, within] = [
    supportConjugatedIf(given, tall[0]),
    supportConjugatedIf(other, tall[1]),
    hullConjugatedIf(hull, odd),
  ];
  const result = kroneckerSupport(f, g, within);
  const depth = depthOf(f) + depthOf(g);
  const { steps, run } = cheapest<TensorRoute>([
    ...actions(f, g, result, within),
    ...actions(g, f, result, within).map(
      (route): TensorRoute => ({ ...route, run: (a, b, budget) => route.run(b, a, budget) }),
    ),
    {
      steps: shallowSteps(depth, 1),
      run: (a, b, budget) => shallowly(productOf, [a, b], depth, within, budget),
    },
  ]);
  return {
    steps,
    support: supportConjugatedIf(result, odd),
    *run(a, b, budget) {
      return conjugatedIf(
        yield* run(conjugatedIf(a, tall[0], budget), conjugatedIf(b, tall[1], budget), budget),
        odd,
        budget,
      );
    },
  };
}

/** The Kronecker product f ∗ g. */
export function* tensor(f: SchurSum, g: SchurSum, within: Partition, budget: Budget): Steps<SchurSum> {
  const [a, b] = [f, g].map(supportOfSum);
  if (f.size > 0 && (a.outer.length === 0 || b.outer.length === 0)) return new SchurSum(f.size, []);
  return yield* tensorRoute(a, b, within).run(f, g, budget);
}

interface TripleRoute {
  readonly steps: number;
  run(sums: readonly SchurSum[], budget: Budget): bigint;
}

/** The routes to ⟨f ∗ g, h⟩ in which g acts on the others. */
function pairings([f, g, h]: readonly SupportBound[]): TripleRoute[] {
  const common = meet(f.outer, h.outer);
  const d = depthOf(g);
  const removed = (k: number): number =>
    [f, h].reduce((steps, each) => steps + skewSupport(each, k, EVERY_SHAPE).terms * stepsEach(each), 0);
  return [
    {
      steps: countUpTo(d) * (5000 + removed(d)),
      run: ([a, b, c], budget) => pairingByStrips(a, c, polynomialOf(b, budget), budget),
    },
    {
      steps: countSplittings(g, common) * (5000 + removed(d)),
      run: ([a, b, c], budget) => pairingByRows(a, c, inCompleteBasis(b, budget), budget),
    },
    {
      steps: countLegs(g, meet(f.outer, conjugate(h.outer))) * (5000 + removed(d)),
      run: ([a, b, c], budget) => pairingByHooks(a, c, b, budget),
    },
  ];
}

/** The cheapest route to ⟨f ∗ g, h⟩ for the three supports. It is symmetric in them. */
export function tripleRoute(supports: readonly SupportBound[]): TripleRoute {
  return cheapest(
    [0, 1, 2].flatMap((first) => {
      const rotated = <Each>(list: readonly Each[]): Each[] => list.map((_, i) => list[(first + i) % 3]);
      const [f, g, h] = rotated(supports);
      const tall = [isTall(f), isTall(g), isTall(f) !== isTall(g)];
      const [a, b, c] = [f, g, h].map((each, i) => supportConjugatedIf(each, tall[i]));
      if (kroneckerSupport(a, b, c.outer).terms === 0) return [{ steps: 0, run: () => 0n }];
      return pairings([a, b, c]).map(
        ({ steps, run }): TripleRoute => ({
          steps,
          run: (sums, budget) =>
            run(
              rotated(sums).map((sum, i) => conjugatedIf(sum, tall[i], budget)),
              budget,
            ),
        }),
      );
    }),
  );
}
