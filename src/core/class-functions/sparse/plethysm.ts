import { whole } from "../../groups/symmetric/family.ts";
import { range } from "../../numbers/integers.ts";
import { type Partition, size, sorted, withOnes } from "../../partitions/partition.ts";
import { EVERY_SHAPE, meet } from "../../schur/hulls.ts";
import type { SchurSum } from "../../schur/schur-sum.ts";
import { symmetricPowerHull, symmetricPowerOfPoints } from "../../schur/standard.ts";
import { depthOf, shallowSupport, supportBound, supportOfSum } from "../../schur/support.ts";
import { atOnce, cheapest, isFeasible } from "../../work/choice.ts";
import type { Budget } from "../../work/limits.ts";
import { withParts } from "../build.ts";
import { isVirtualCharacter } from "../form.ts";
import type { ClassFunction, Node } from "../graph.ts";
import { shapesOfCycles } from "../leaves/cycles.ts";
import { linearTerms } from "../linear.ts";
import { formulaOf } from "../plethysm.ts";
import { dimensionOf } from "../value.ts";
import { inHand, listed, type SchurPlan, scaledOf } from "./scaled.ts";
import { shallowly, shallowSteps } from "./shallow.ts";
import { conjugatedIf, hullConjugatedIf, isTall, supportConjugatedIf, tensor, tensorRoute } from "./tensor.ts";

/* Tensor, symmetric and exterior powers, Schur functors and Adams operations, in S_n. */

type Power = Node<"power" | "plethysm">;

function degreeOf(f: Power): number {
  return f.kind === "power" ? f.k : f.functor.degree;
}

/** The product of some characters, a factor at a time from the deepest on. */
export function planTensors(factors: readonly SchurPlan[], within: Partition): SchurPlan {
  const depth = ({ support }: SchurPlan): number => depthOf(supportConjugatedIf(support, isTall(support)));
  const [first, ...others] = factors.toSorted((a, b) => depth(b) - depth(a));
  const hull = (i: number): Partition => (i + 1 === others.length ? within : EVERY_SHAPE);
  let { support } = first;
  let steps = size([...new Set(factors)].map((factor) => factor.steps));
  for (let i = 0; i < others.length && isFeasible(steps); i++) {
    const route = tensorRoute(support, others[i].support, hull(i));
    support = route.support;
    steps += route.steps;
  }
  return {
    support,
    steps,
    *run(budget) {
      let factor = yield* first.run(budget);
      let { sum, bottom } = factor;
      for (const [i, plan] of others.entries()) {
        if (plan !== (others[i - 1] ?? first)) factor = yield* plan.run(budget);
        sum = yield* tensor(sum, factor.sum, hull(i), budget);
        bottom *= factor.bottom;
      }
      return { sum, bottom };
    },
  };
}

/**
 * The power through the polynomial of its operand, whose degree it multiplies by k. That wants a wide operand, and the
 * power of sgn ⊗ f is sgn^k ⊗ that of f.
 */
function byPolynomial(f: Power, of: SchurPlan, within: Partition): SchurPlan {
  const k = degreeOf(f);
  const tall = isTall(of.support);
  const odd = tall && k % 2 === 1;
  const [depth, hull] = [k * depthOf(supportConjugatedIf(of.support, tall)), hullConjugatedIf(within, odd)];
  return {
    steps: of.steps + shallowSteps(depth, f.kind === "power" ? 5 : formulaOf(f.functor).products),
    support: supportConjugatedIf(shallowSupport(f.group.parameter, depth, hull), odd),
    *run(budget) {
      const { sum, bottom } = yield* of.run(budget);
      const wide = conjugatedIf(sum, tall, budget);
      const operation = (parts: ClassFunction[]): ClassFunction => withParts(f, parts);
      const image = yield* shallowly(operation, [wide], k * depthOf(supportOfSum(wide)), hull, budget);
      return { sum: conjugatedIf(image, odd, budget), bottom: bottom ** BigInt(bottom === 1n ? 1 : k) };
    },
  };
}

/** The a of a·triv + std, if the function is plainly that and a is 0 or 1. */
function trivialsBesideStandard(f: ClassFunction): number | undefined {
  const terms = f.kind === "leaf" ? f.shapes?.() : linearTerms(f)?.map(([{ parameter }, c]) => [parameter, c] as const);
  const depths = terms?.map(([shape, c]) => (c === 1n ? f.group.parameter - shape[0] : -1));
  return depths?.includes(1) && depths.every((depth) => depth === 0 || depth === 1) ? depths.length - 1 : undefined;
}

/**
 * The plethysms of std and perm that have formulas. Λ^k std is the hook [n − k, 1^k], and g^k fixes the points of the
 * cycles whose lengths divide k.
 */
function ofStandard({ group, functor, of }: Node<"plethysm">, within: Partition): SchurPlan | undefined {
  const [n, k] = [group.parameter, functor.degree];
  const trivials = trivialsBesideStandard(of);
  if (trivials === undefined) return undefined;
  if (functor.name === "adams") {
    const cycles = range(1, n + 1).flatMap((d) => (k % d === 0 ? shapesOfCycles(n, d) : []));
    return listed(n, [...cycles, [[n], BigInt(trivials - 1)]]);
  }
  if (functor.name === "sym") {
    // The guess at the terms is a fit to k up to 100.
    const support = supportBound(n, sorted([n - k]), meet(symmetricPowerHull(n, k), within), (1 + k / 20) ** 6.5);
    const find = (budget: Budget): SchurSum => symmetricPowerOfPoints(n, k, trivials === 0, within, budget);
    return {
      support,
      steps: support.terms * (500 + k * k),
      run: (budget) => atOnce("Counting tableaux", () => ({ sum: find(budget), bottom: 1n })),
    };
  }
  if (functor.name === "schur" && functor.shape[0] > 1) return undefined;
  const legs = range(k - trivials, k + 1).filter((leg) => leg >= 0 && leg < n);
  return listed(
    n,
    legs.map((leg) => [withOnes([n - leg], n), 1n]),
  );
}

/** The plan for a tensor power or a plethysm, given that for its operand. */
export function planPower(f: Power, of: SchurPlan, within: Partition): SchurPlan | undefined {
  const [n, k] = [f.group.parameter, degreeOf(f)];
  if (k === 1) return of;
  // In degree 0 it is a constant.
  if (k === 0) return inHand(scaledOf(n, [[whole(sorted([n])), dimensionOf(f)]]));
  if (f.kind === "power")
    return cheapest([planTensors(new Array<SchurPlan>(k).fill(of), within), byPolynomial(f, of, within)]);
  // A plethysm does not commute with dividing by a number.
  return isVirtualCharacter(f.of) ? (ofStandard(f, within) ?? byPolynomial(f, of, within)) : undefined;
}
