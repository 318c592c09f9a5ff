import { compact } from "../numbers/compact.ts";
import { factorial, range } from "../numbers/integers.ts";
import { borderStrips } from "../partitions/border-strips.ts";
import { conjugate, keyOf, type Partition, repeated, size } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { checkHeld, checkTerms } from "../work/sizes.ts";
import { bytesOf, type GradedPart, GradedTotal } from "./graded.ts";
import { EVERY_SHAPE, meet, reachable, shapesWithin } from "./hulls.ts";
import { skewed } from "./littlewood-richardson.ts";
import { conjugated, divided, SchurSum } from "./schur-sum.ts";
import { countBetween } from "./support.ts";

/** The inner function g of a plethysm, as G/denominator where G has integer coefficients. */
export interface Inner {
  readonly denominator: bigint;
  /** p_k[G]·f. */
  times(f: readonly GradedPart[], k: number): GradedPart[];
}

/** The plethysms b_λ[g] of one basis, each multiplied by a number that makes its coefficients integers. */
export interface Plethysms {
  /** That number, for one λ. */
  scale(shape: Partition): bigint;
  of(shape: Partition): GradedPart[];
}

const one = (): GradedPart[] => [{ weight: 0, sum: SchurSum.single([]) }];

/** p_λ[g] = ∏ p_(λ_i)[g]. */
export function powerSumPlethysms(g: Inner): Plethysms {
  return {
    scale: (shape) => g.denominator ** BigInt(shape.length),
    of: (shape) => shape.reduce((f, k) => g.times(f, k), one()),
  };
}

/**
 * s_λ[g], by |λ|·s_λ = Σ_k p_k·p_k^⊥ s_λ, where p_k^⊥ removes a border strip. For one row or one column that is Newton's
 * identity. Each smaller shape is found once.
 */
export function schurPlethysms(g: Inner, budget: Budget): Plethysms {
  const scale = (n: number): bigint => (g.denominator === 1n ? 1n : g.denominator ** BigInt(n) * factorial(n));
  const known = new Map<string, GradedPart[]>([["", one()]]);
  let held = 0;
  const of = (shape: Partition): GradedPart[] => {
    let parts = known.get(keyOf(shape));
    if (parts) return parts;
    const n = size(shape);
    const total = new GradedTotal(budget);
    for (let k = 1; k < shape[0] + shape.length; k++) {
      const rests = new GradedTotal(budget);
      for (const strip of borderStrips(shape, k)) {
        budget.spend(100 + 4 * shape.length);
        for (const { weight, sum } of of(strip.shape)) rests.add(weight, sum, strip.height % 2 === 0 ? 1n : -1n);
      }
      const factor = scale(n) / (g.denominator * scale(n - k));
      for (const { weight, sum } of g.times(rests.parts(), k)) total.add(weight, sum, factor);
    }
    parts = total.parts().map(({ weight, sum }) => ({ weight, sum: divided(sum, BigInt(n)) }));
    held += bytesOf(parts);
    checkHeld(held);
    known.set(keyOf(shape), parts);
    return parts;
  };
  return { scale: (shape) => scale(size(shape)), of };
}

/**
 * h_a or e_a, of h_2 or e_2, by Littlewood's four identities. h_a[h_2] has the shapes with even rows, and e_a[h_2] those
 * whose arms are each one longer than their legs. Conjugation takes h_2 to e_2.
 */
export function ofSquares(outer: "h" | "e", a: number, inner: "h" | "e", within: Partition, budget: Budget): SchurSum {
  if (inner === "e") return conjugated(ofSquares(outer, a, "h", conjugate(within), budget), budget);
  const sum = new SchurSum(2 * a, within);
  if (outer === "h") {
    const halves = sum.caps.map((cap) => cap >> 1).filter((cap) => cap > 0);
    checkTerms(countBetween([], halves, a), 0);
    for (const half of shapesWithin(halves, a)) {
      budget.spend(30 + sum.stepsPerTerm);
      sum.add(
        half.map((part) => 2 * part),
        1,
      );
    }
    return sum;
  }
  // The arms are the distinct parts of a partition of a: a staircase plus any shape with no more rows.
  const stairs = range(0, a + 1)
    .filter((d) => (d * (d + 1)) / 2 <= a && d <= sum.caps.length)
    .map((d) => {
      const left = a - (d * (d + 1)) / 2;
      const hull = reachable(repeated(left, d), left).map((cap, i) => Math.min(cap, sum.caps[i] - d - 1));
      return { d, left, hull: hull.filter((cap) => cap > 0) };
    });
  checkTerms(size(stairs.map(({ hull, left }) => countBetween([], hull, left))), 0);
  for (const { d, left, hull } of stairs) {
    for (const extra of shapesWithin(hull, left)) {
      budget.spend(100 + 2 * sum.stepsPerTerm);
      sum.add([...range(0, d).map((i) => d + 1 + (extra[i] ?? 0)), ...conjugate(extra)], 1);
    }
  }
  return sum;
}

/**
 * p_k[g], by Littlewood's rule. It has ±⟨g, s_α·s_β·…⟩·s_μ for each μ whose k-core is empty and whose k-quotient is
 * (α, β, …). The sign is that of the order into which the beads come as they slide along their runners.
 */
export function stretched(g: SchurSum, k: number, within: Partition, budget: Budget): SchurSum {
  const hull = g.hull();
  const sum = new SchurSum(k * g.size, meet(repeated(k * (hull[0] ?? 0), k * hull.length), within));
  const beads = k * hull.length;
  const quotient = new Array<Partition>(k).fill([]);
  const shape = new Int32Array(beads);
  const add = (c: bigint): void => {
    let passed = 0;
    for (let bead = 0; bead < beads; bead++) {
      let [row, part] = [bead, k * (quotient[bead % k][Math.floor(bead / k)] ?? 0)];
      for (; row > 0 && part > shape[row - 1]; row--, part--, passed++) shape[row] = shape[row - 1] + 1;
      shape[row] = part;
    }
    budget.spend(30 + 2 * beads + passed + sum.stepsPerTerm);
    sum.add(shape, compact(passed % 2 === 0 ? c : -c));
  };
  const deal = (rest: SchurSum, runner: number): void => {
    if (runner + 1 === k) {
      for (const [last, c] of rest.terms()) {
        quotient[runner] = last;
        add(c);
      }
      return;
    }
    const outer = rest.hull();
    for (let m = 0; m <= rest.size; m++) {
      for (const alpha of shapesWithin(outer, m)) {
        quotient[runner] = alpha;
        deal(skewed(rest, alpha, EVERY_SHAPE, budget), runner + 1);
      }
    }
  };
  deal(g, 0);
  return sum;
}
