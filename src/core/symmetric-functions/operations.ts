import { append } from "../collections.ts";
import { factorial } from "../numbers/integers.ts";
import { centralizerOrder } from "../partitions/cycle-types.ts";
import { keyOf, type Partition, repeated } from "../partitions/partition.ts";
import { countPartitions, partitions } from "../partitions/ranking.ts";
import type { Budget } from "../work/limits.ts";
import type { PowerSums } from "./bases.ts";
import { type BasisTerm, type Combination, TermSum, withImages } from "./combination.ts";

/** f[g]: replace each p_k in f by g with every p_j turned to p_jk and each variable x to x^k. Rational constants stay as they are. */
export function plethysm(f: PowerSums, g: PowerSums, budget: Budget): PowerSums {
  const stretched = (k: number): Combination => ({
    ...g,
    terms: g.terms.map((term) => ({
      ...term,
      shape: term.shape.map((part) => part * k),
      degree: term.degree * k,
      weight: term.weight * k,
    })),
  });
  return withImages(f, stretched, budget);
}

/** Σ a·b·weight(λ)·x_image(λ) over the shapes λ that have a term a in f and a term b in g. */
export function paired(
  f: Combination,
  g: Combination,
  weight: (shape: Partition) => bigint,
  image: (shape: Partition) => Partition,
  budget: Budget,
): Combination {
  const byShape = new Map<string, BasisTerm[]>();
  for (const term of g.terms) append(byShape, keyOf(term.shape), term);
  const sum = new TermSum();
  for (const a of f.terms) {
    const matches = byShape.get(keyOf(a.shape)) ?? [];
    budget.spend(30 * (1 + matches.length));
    const scaled = matches.length > 0 ? a.coefficient * weight(a.shape) : 0n;
    for (const b of matches) sum.add(image(a.shape), a.weight + b.weight, scaled * b.coefficient);
  }
  return sum.over(f.denominator * g.denominator);
}

/** The Kronecker product: p_λ ∗ p_μ is z_μ·p_μ if λ = μ, and 0 otherwise. */
export function kronecker(f: PowerSums, g: PowerSums, budget: Budget): PowerSums {
  return paired(f, g, centralizerOrder, (shape) => shape, budget);
}

/** g^⊥ f, where p_μ^⊥ p_λ is z_λ/z_ν·p_ν if λ has the parts of μ and of ν, and otherwise 0. */
export function skew(f: PowerSums, g: PowerSums, budget: Budget): PowerSums {
  budget.spend(20 * f.terms.length * g.terms.length);
  const sum = new TermSum();
  for (const a of f.terms) {
    for (const b of g.terms) {
      let taken = 0;
      const left = a.shape.filter((part) => part !== b.shape[taken] || ++taken === 0);
      if (taken === b.shape.length)
        sum.add(
          left,
          a.weight + b.weight,
          a.coefficient * b.coefficient * (centralizerOrder(a.shape) / centralizerOrder(left)),
        );
    }
  }
  return sum.over(f.denominator * g.denominator);
}

/**
 * Konvalinka's quantum power sum Σ_(k=1..r) (−q)^(r−k)·s_[k,1^(r−k)].
 * In power sums it is Σ_μ ∏_i (1 − q^(μ_i))/(1 − q) · p_μ/z_μ, with the division by 1 − q made once.
 * The variable q is given by its weight.
 */
export function quantumPowerSum(r: number, q: number, budget: Budget): PowerSums {
  budget.spend(60 * r * countPartitions(r));
  const sum = new TermSum();
  for (const cycleType of partitions(r)) {
    // The first factor, (1 − q^(μ_0))/(1 − q), is 1 + q + … + q^(μ_0 − 1).
    const coefficients = [...repeated(1, cycleType[0]), ...repeated(0, r - cycleType[0])].map(BigInt);
    for (const part of cycleType.slice(1))
      for (let e = r - 1; e >= part; e--) coefficients[e] -= coefficients[e - part];
    const members = factorial(r) / centralizerOrder(cycleType);
    for (const [e, c] of coefficients.entries()) if (c !== 0n) sum.add(cycleType, e * q, c * members);
  }
  return sum.over(factorial(r));
}

/** The indices of the Jacobi–Trudi matrix: s_(λ/μ) = det h_(λ_i − μ_j − i + j), where h_0 = 1 and h_k = 0 for k < 0. */
export function jacobiTrudi(outer: Partition, inner: Partition): number[][] {
  return outer.map((part, i) => outer.map((_, j) => part - (inner[j] ?? 0) - i + j));
}
