import { factorial, lcm } from "../numbers/integers.ts";
import { denominator, fraction, numerator, type Rational } from "../numbers/rational.ts";
import { centralizerOrder, classSize, isOdd } from "../partitions/cycle-types.ts";
import { countBounded, countPartitions, partitions, rank } from "../partitions/ranking.ts";
import { decompose } from "../sn-table/decomposition.ts";
import { row } from "../sn-table/rows.ts";
import { girardCoefficient, monomialRule } from "../sn-table/rules.ts";
import { ShapeGraph, type ShapeTerm } from "../sn-table/shape-graph.ts";
import { workspace } from "../sn-table/workspace.ts";
import type { Budget } from "../work/limits.ts";
import {
  type BasisTerm,
  type Combination,
  combination,
  homogeneousParts,
  largestBits,
  TermSum,
  withImages,
} from "./combination.ts";

export const BASES = ["s", "m", "p", "e", "h"] as const;
export type Basis = (typeof BASES)[number];

/** A symmetric function as a polynomial in the power sums, where products, plethysm and ⟨,⟩ are all simple. */
export type PowerSums = Combination;

/** The highest degree at which a change of basis may visit every partition. `monomialRule` is exact up to 53. */
export const LARGEST_DENSE = 50;

/** Steps of the budget for one transform of degree n in BigInt. */
export function transformSteps(n: number): number {
  return 20 * countPartitions(n) ** 1.42;
}

/**
 * What long numbers add to that: a pass for every four primes of 25 bits, and for each coefficient, a recovery that is
 * quadratic in the number of primes. Fitted at degree 12, with numbers of 120,000 bits.
 */
export function longNumberSteps(n: number, bits: number): number {
  return bits < 1000 ? 0 : (transformSteps(n) * bits) / 2000 + 0.4 * countPartitions(n) * (bits / 25) ** 2;
}

/** The Frobenius characteristic Σ f(μ)/z_μ·p_μ of the class function of S_n with these values by rank. */
export function characteristic(n: number, values: readonly Rational[]): PowerSums {
  const bottom = values.reduce<bigint>((common, value) => lcm(common, denominator(value)), 1n);
  const sum = new TermSum();
  let index = 0;
  for (const cycleType of partitions(n)) {
    const value = values[index++];
    if (value !== 0n) sum.add(cycleType, 0, numerator(value) * (bottom / denominator(value)) * classSize(cycleType));
  }
  return sum.over(bottom * factorial(n));
}

/** The involution ω, which swaps e and h: p_μ ↦ sgn(μ)·p_μ. */
export function omega(f: PowerSums): PowerSums {
  return {
    ...f,
    terms: f.terms.map((term) => (isOdd(term.shape) ? { ...term, coefficient: -term.coefficient } : term)),
  };
}

/** Σ c·b_λ for a basis b, over partitions λ of n. */
export function fromBasis(basis: Basis, n: number, terms: readonly ShapeTerm[], budget: Budget): PowerSums {
  if (basis === "p") return combination(terms);
  if (basis === "e") return omega(fromBasis("h", n, terms, budget));
  budget.spend(transformSteps(n) / 4);
  if (basis === "m") return characteristic(n, new ShapeGraph(monomialRule, budget).row(terms, n));
  return characteristic(n, row(n, basis === "s" ? "irreducible" : "permutation", terms));
}

/** The monomial coefficients of Σ c_μ·p_μ, both by rank, by Horner's rule on the largest part. */
function monomialCoefficients(n: number, coefficients: readonly bigint[]): bigint[] {
  const { monomials } = workspace(n);
  const horner = (m: number, largest: number, first: number): bigint[] | undefined => {
    if (m === 0) return coefficients[first] === 0n ? undefined : [coefficients[first]];
    let sum: bigint[] | undefined;
    for (let k = 1; k <= m && k <= largest; k++) {
      const inner = horner(m - k, k, first + countBounded(m, k - 1));
      if (!inner) continue;
      sum ??= new Array<bigint>(countPartitions(m)).fill(0n);
      const entries = monomials.operator(m, k);
      for (let e = 0; e < entries.length; e += 3) {
        sum[entries[e]] +=
          entries[e + 2] === 1 ? inner[entries[e + 1]] : BigInt(entries[e + 2]) * inner[entries[e + 1]];
      }
    }
    return sum;
  };
  return horner(n, n, 0) ?? [];
}

/** The coefficients of one homogeneous part in the Schur or the monomial basis, by rank. */
function transformed(basis: "s" | "m", part: readonly BasisTerm[]): bigint[] {
  const n = part[0].degree;
  const dense = new Array<bigint>(countPartitions(n)).fill(0n);
  // Σ c_μ·p_μ is the characteristic of the virtual character with values c_μ·z_μ.
  for (const { shape, coefficient } of part)
    dense[rank(shape)] = basis === "s" ? coefficient * centralizerOrder(shape) : coefficient;
  return basis === "s" ? decompose(n, dense) : monomialCoefficients(n, dense);
}

/** The expansion of f in a basis. In the result, a term's shape λ stands for b_λ. */
export function toBasis(basis: Basis, f: PowerSums, budget: Budget): Combination {
  if (basis === "p") return f;
  if (basis === "e") return toBasis("h", omega(f), budget);
  if (basis === "h")
    return withImages(
      f,
      (k) => combination([...partitions(k)].map((parts) => [parts, girardCoefficient(parts)])),
      budget,
    );
  const sum = new TermSum();
  for (const part of homogeneousParts(f)) {
    const n = part[0].degree;
    budget.spend(transformSteps(n) / (basis === "s" ? 4 : 1) + longNumberSteps(n, largestBits(part)));
    const coefficients = transformed(basis, part);
    let index = 0;
    for (const shape of partitions(n))
      if (coefficients[index++]) sum.add(shape, part[0].weight, coefficients[index - 1]);
  }
  return sum.over(f.denominator);
}

/** A term's coefficient within its polynomial. */
export function coefficientOf(term: BasisTerm, f: Combination): Rational {
  return f.denominator === 1n ? term.coefficient : fraction(term.coefficient, f.denominator);
}
