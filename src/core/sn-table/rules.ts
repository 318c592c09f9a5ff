import { factorial } from "../numbers/integers.ts";
import { borderStrips } from "../partitions/border-strips.ts";
import {
  contains,
  degree,
  multinomial,
  multiplicities,
  type Partition,
  size,
  splits,
} from "../partitions/partition.ts";

/** The rows of a table of S_n: the Specht characters χ^λ, or the permutation characters M^λ. */
export type TableKind = "irreducible" | "permutation";

/**
 * How a family of class functions f^λ behaves when a k-cycle is taken out of the class:
 * f^λ(μ ∪ k) = Σ weight · f^ν(μ), over the removals (ν, weight) of k from λ. Weights are safe integers.
 */
export interface RemovalRule {
  removals(shape: Partition, k: number): [rest: Partition, weight: number][];
  /** f^λ at the identity, where a formula gives it. */
  atIdentity(shape: Partition): bigint | undefined;
}

/** The Murnaghan–Nakayama rule, for χ^λ. Read backwards it is the product p_k·s_ν. */
const irreducible: RemovalRule = {
  removals: (shape, k) => borderStrips(shape, k).map((strip) => [strip.shape, 1 - 2 * (strip.height & 1)]),
  atIdentity: degree,
};

/**
 * For M^λ: the cycle lies in one of the rows. Read backwards it is the product p_k·m̃_ν of augmented monomials (k joins
 * ν as a new part, or is added to one part), with the factors ∏ (multiplicity)! of m̃ folded into the weights.
 */
const permutation: RemovalRule = {
  removals(shape, k) {
    const removals: [Partition, number][] = [];
    for (let first = 0, last = 0; first < shape.length && shape[first] >= k; first = ++last) {
      while (shape[last + 1] === shape[first]) last++;
      const rest = shape.slice();
      const part = shape[first] - k;
      let row = last;
      for (; row + 1 < rest.length && rest[row + 1] > part; row++) rest[row] = rest[row + 1];
      if (part > 0) rest[row] = part;
      else rest.pop();
      removals.push([rest, last - first + 1]);
    }
    return removals;
  },
  atIdentity: multinomial,
};

export const RULES: Record<TableKind, RemovalRule> = { irreducible, permutation };

/**
 * For the skew characters χ^(λ/inner): strips must leave `inner` whole. With `degreeOf` it ends in that formula, and
 * without it goes on box by box, which is quicker where many classes share the shapes.
 */
export function skewRule(inner: Partition, degreeOf?: (outer: Partition) => bigint): RemovalRule {
  return {
    removals: (shape, k) => irreducible.removals(shape, k).filter(([rest]) => contains(rest, inner)),
    atIdentity: (shape) => (size(shape) === size(inner) ? 1n : degreeOf?.(shape)),
  };
}

/** The coefficient of h_ν in p_|ν|: (−1)^(ℓ−1)·|ν|·(ℓ−1)!/∏ (multiplicity)!. It is below 2^|ν| in size. */
export function girardCoefficient(parts: Partition): bigint {
  const top = BigInt(parts.length % 2 === 1 ? size(parts) : -size(parts)) * factorial(parts.length - 1);
  return top / multiplicities(parts).reduce((bottom, [, count]) => bottom * factorial(count), 1n);
}

/** For the class functions whose characteristic is the monomial function m_λ, which is dual to h_λ; |λ| ≤ 53. */
export const monomialRule: RemovalRule = {
  removals: (shape, k) => [...splits(shape, k)].map(([taken, left]) => [left, Number(girardCoefficient(taken))]),
  atIdentity: (shape) => (shape.every((part) => part === 1) ? 1n : 0n),
};
