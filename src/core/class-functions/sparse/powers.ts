import { range } from "../../numbers/integers.ts";
import { type Partition, size, sorted, withOnes } from "../../partitions/partition.ts";
import { countPartitions } from "../../partitions/ranking.ts";
import { EVERY_SHAPE, meet } from "../../schur/hulls.ts";
import { dimensionOf } from "../../schur/kostka.ts";
import { depthOf, outlineOf, outlineOfSum, shallowOutline, shapeOutline } from "../../schur/outline.ts";
import { SchurSum } from "../../schur/schur-sum.ts";
import { symmetricPowerHull, symmetricPowerOfPoints } from "../../schur/standard.ts";
import { cheapest, isFeasible } from "../../work/choice.ts";
import type { Budget } from "../../work/limits.ts";
import type { Steps } from "../../work/steps.ts";
import type { ClassFunction } from "../character.ts";
import { isVirtualCharacter } from "../denominator.ts";
import { cycleCounts, found, listed } from "./leaves.ts";
import type { SchurPlan } from "./scaled.ts";
import { shallowly, shallowSteps } from "./shallow.ts";
import { isTall, tensor, tensorRoute, turned, turnedHull, turnedOutline } from "./tensor.ts";

/* Tensor, symmetric and exterior powers, Schur functors and Adams operations, in S_n. */

export type Functor = ClassFunction & { kind: "power" | "sym" | "ext" | "adams" | "schur" };

function degreeOf(functor: Functor): number {
  return functor.kind === "schur" ? size(functor.shape) : functor.k;
}

/** The product of some characters, a factor at a time from the deepest on. */
export function planTensors(factors: readonly SchurPlan[], within: Partition): SchurPlan {
  const depth = ({ outline }: SchurPlan): number => depthOf(turnedOutline(outline, isTall(outline)));
  const [first, ...others] = factors.toSorted((a, b) => depth(b) - depth(a));
  const hull = (i: number): Partition => (i + 1 === others.length ? within : EVERY_SHAPE);
  let { outline } = first;
  let steps = size([...new Set(factors)].map((factor) => factor.steps));
  for (let i = 0; i < others.length && isFeasible(steps); i++) {
    const route = tensorRoute(outline, others[i].outline, hull(i));
    outline = route.outline;
    steps += route.steps;
  }
  return {
    outline,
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

/** A route for a functor of degree k that wants a wide operand. It takes sgn ⊗ f to sgn^k ⊗ its value at f. */
function onWide(
  k: number,
  of: SchurPlan,
  within: Partition,
  route: Pick<SchurPlan, "steps" | "outline">,
  apply: (f: SchurSum, within: Partition, budget: Budget) => Steps<SchurSum>,
): SchurPlan {
  const tall = isTall(of.outline);
  const odd = tall && k % 2 === 1;
  return {
    steps: of.steps + route.steps,
    outline: turnedOutline(route.outline, odd),
    *run(budget) {
      const { sum, bottom } = yield* of.run(budget);
      const image = yield* apply(turned(sum, tall, budget), turnedHull(within, odd), budget);
      return { sum: turned(image, odd, budget), bottom: bottom ** BigInt(bottom === 1n ? 1 : k) };
    },
  };
}

/** The functor through the polynomial of its operand, whose degree it multiplies by k. */
function byPolynomial(functor: Functor, of: SchurPlan, within: Partition): SchurPlan {
  const k = degreeOf(functor);
  const tall = isTall(of.outline);
  const depth = k * depthOf(turnedOutline(of.outline, tall));
  const products =
    functor.kind === "schur"
      ? 2 * countPartitions(k)
      : functor.kind === "sym" || functor.kind === "ext"
        ? (k * k) / 2
        : 5;
  const outline = shallowOutline(functor.group.parameter, depth, turnedHull(within, tall && k % 2 === 1));
  return onWide(k, of, within, { steps: shallowSteps(depth, products), outline }, (f, hull, budget) =>
    shallowly(
      ([only]) => ({ ...functor, group: only.group, of: only }),
      [f],
      k * depthOf(outlineOfSum(f)),
      hull,
      budget,
    ),
  );
}

/** The a of a·triv + std, if the character is plainly that and a is 0 or 1. */
function trivialsBesideStandard(character: ClassFunction): number | undefined {
  const n = character.group.parameter;
  if (character.kind === "named") return n < 2 ? undefined : { std: 0, perm: 1 }[character.name as string];
  const shape =
    character.kind === "irreducible"
      ? character.label.parameter
      : character.kind === "shape" && character.inner.length === 0
        ? character.shape
        : [];
  if (shape.length !== 2 || shape[1] !== 1) return undefined;
  return character.kind === "shape" && character.table === "permutation" ? 1 : 0;
}

/** The functors of std and perm that have formulas. Λ^k std is the hook [n − k, 1^k], and g^k fixes the points of the cycles whose lengths divide k. */
function ofStandard(functor: Functor, within: Partition): SchurPlan | undefined {
  const [n, k] = [functor.group.parameter, degreeOf(functor)];
  const trivials = trivialsBesideStandard(functor.of);
  if (trivials === undefined) return undefined;
  if (functor.kind === "adams") {
    const divisors = range(1, n + 1).filter((d) => k % d === 0);
    return listed(n, [...cycleCounts(n, divisors), [[n], BigInt(trivials - 1)]]);
  }
  if (functor.kind === "sym") {
    // The guess at the terms is a fit to k up to 100.
    const outline = outlineOf(n, sorted([n - k]), meet(symmetricPowerHull(n, k), within), (1 + k / 20) ** 6.5);
    return found("Counting tableaux", outline, outline.terms * (500 + k * k), (budget) =>
      symmetricPowerOfPoints(n, k, trivials === 0, within, budget),
    );
  }
  if (functor.kind !== "ext" && !(functor.kind === "schur" && functor.shape[0] === 1)) return undefined;
  const legs = range(k - trivials, k + 1).filter((leg) => leg >= 0 && leg < n);
  return listed(
    n,
    legs.map((leg) => [withOnes([n - leg], n), 1n]),
  );
}

/** The plan for a functor, given that for its operand. */
export function planFunctor(functor: Functor, of: SchurPlan, within: Partition): SchurPlan | undefined {
  const [n, k] = [functor.group.parameter, degreeOf(functor)];
  const trivial = sorted([n]);
  if (k === 1) return of;
  if (k === 0 && functor.kind !== "adams") return listed(n, [[trivial, 1n]]);
  if (k === 0) {
    return {
      steps: of.steps + n * of.outline.terms,
      outline: shapeOutline(trivial),
      *run(budget) {
        const { sum, bottom } = yield* of.run(budget);
        return { sum: SchurSum.of(n, [[trivial, dimensionOf(sum, budget)]]), bottom };
      },
    };
  }
  if (functor.kind === "power")
    return cheapest([planTensors(new Array<SchurPlan>(k).fill(of), within), byPolynomial(functor, of, within)]);
  // The others do not commute with dividing by a number.
  return (
    ofStandard(functor, within) ?? (isVirtualCharacter(functor.of) ? byPolynomial(functor, of, within) : undefined)
  );
}
