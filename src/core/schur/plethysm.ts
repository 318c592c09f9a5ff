import { factorial } from "../arithmetic/integers.ts";
import type { Budget } from "../limits.ts";
import { borderStrips } from "../partitions/border-strips.ts";
import { keyOf, type Partition, size } from "../partitions/partition.ts";
import { bytesOf, GradedTotal, type Part } from "./graded.ts";
import { checkHeld } from "./limits.ts";
import { divided, SchurSum } from "./schur-sum.ts";

/** The inner function g of a plethysm, as G/denominator where G has integer coefficients. */
export interface Inner {
  readonly denominator: bigint;
  /** p_k[G]·f. */
  times(f: readonly Part[], k: number): Part[];
}

/** The plethysms b_λ[g] of one basis, each multiplied by a number that makes its coefficients integers. */
export interface Plethysms {
  /** That number, for |λ| = n. It divides those for larger n. */
  scale(n: number): bigint;
  of(shape: Partition): Part[];
}

const one = (): Part[] => [{ q: 0, sum: SchurSum.single([]) }];

/** p_λ[g] = ∏ p_(λ_i)[g]. */
export function powerSumPlethysms(g: Inner, budget: Budget): Plethysms {
  return {
    scale: (n) => g.denominator ** BigInt(n),
    of(shape) {
      const total = new GradedTotal(budget);
      for (const { q, sum } of shape.reduce((f, k) => g.times(f, k), one()))
        total.add(q, sum, g.denominator ** BigInt(size(shape) - shape.length));
      return total.parts();
    },
  };
}

/**
 * s_λ[g], by |λ|·s_λ = Σ_k p_k·p_k^⊥ s_λ, where p_k^⊥ removes a border strip. For one row or one column that is Newton's
 * identity. Each smaller shape is found once.
 */
export function schurPlethysms(g: Inner, budget: Budget): Plethysms {
  const scale = (n: number): bigint => (g.denominator === 1n ? 1n : g.denominator ** BigInt(n) * factorial(n));
  const known = new Map<string, Part[]>([["", one()]]);
  let held = 0;
  const of = (shape: Partition): Part[] => {
    let parts = known.get(keyOf(shape));
    if (parts) return parts;
    const n = size(shape);
    const total = new GradedTotal(budget);
    for (let k = 1; k < shape[0] + shape.length; k++) {
      const rests = new GradedTotal(budget);
      for (const strip of borderStrips(shape, k)) {
        budget.spend(100 + 4 * shape.length);
        for (const { q, sum } of of(strip.shape)) rests.add(q, sum, strip.height % 2 === 0 ? 1n : -1n);
      }
      const factor = scale(n) / (g.denominator * scale(n - k));
      for (const { q, sum } of g.times(rests.parts(), k)) total.add(q, sum, factor);
    }
    parts = total.parts().map(({ q, sum }) => ({ q, sum: divided(sum, BigInt(n)) }));
    held += bytesOf(parts);
    checkHeld(held);
    known.set(keyOf(shape), parts);
    return parts;
  };
  return { scale, of };
}
