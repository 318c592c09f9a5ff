import type { Partition } from "../partitions/partition.ts";
import { type GradedPart, GradedTotal } from "../schur/graded.ts";
import { SchurSum, type SchurTerm, Total } from "../schur/schur-sum.ts";
import { regular } from "../schur/standard.ts";
import { timesPolynomial, timesRibbons, transposed } from "../schur/strips.ts";
import { basisSupport, type SupportBound } from "../schur/support.ts";
import type { Budget } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";
import type { Basis } from "./bases.ts";
import { type BasisTerm, type Combination, degreeOf, homogeneousParts, inLowestTerms } from "./combination.ts";

/** A symmetric function in whichever basis it was found in. A term's shape λ stands for b_λ. */
export interface SymmetricFunction extends Combination {
  readonly basis: Basis;
}

/** The bases in which b_λ = ∏ b_(λ_i). */
export type Multiplicative = "p" | "e" | "h";

export function isMultiplicative(basis: Basis): basis is Multiplicative {
  return basis !== "s" && basis !== "m";
}

export function inBasis(basis: Basis, { terms, denominator }: Combination): SymmetricFunction {
  return { basis, terms, denominator };
}

/** The terms of one degree and one weight, without the denominator. */
export interface Homogeneous {
  readonly weight: number;
  readonly degree: number;
  readonly terms: readonly SchurTerm[];
}

export function homogeneous(f: Combination): Homogeneous[] {
  return homogeneousParts(f).map((part) => ({
    weight: part[0].weight,
    degree: part[0].degree,
    terms: part.map((term) => [term.shape, term.coefficient]),
  }));
}

/** The function with these parts, which differ in degree or in weight. */
export function gathered(basis: Basis, parts: readonly Homogeneous[], denominator: bigint): SymmetricFunction {
  const all: BasisTerm[] = [];
  for (const { weight, degree, terms } of parts)
    for (const [shape, coefficient] of terms) all.push({ shape, degree, weight, coefficient });
  return inBasis(basis, inLowestTerms(all, denominator));
}

/** A sum of Schur functions, packed, without its denominator. */
export function packed(f: Combination, budget: Budget): readonly GradedPart[] {
  if (f instanceof PackedSum) return f.parts;
  budget.spend(40 * f.terms.length);
  return homogeneous(f).map(({ weight, degree, terms }) => ({ weight, sum: SchurSum.of(degree, terms) }));
}

/** A sum of Schur functions with integer coefficients, which stays packed until its terms are asked for. */
export class PackedSum implements SymmetricFunction {
  readonly basis = "s";
  readonly denominator = 1n;
  readonly parts: readonly GradedPart[];
  private listed: readonly BasisTerm[] | undefined;

  constructor(parts: readonly GradedPart[]) {
    this.parts = parts;
  }

  get terms(): readonly BasisTerm[] {
    this.listed ??= gathered("s", listedParts(this.parts), 1n).terms;
    return this.listed;
  }
}

function listedParts(parts: readonly GradedPart[]): Homogeneous[] {
  return parts.map(({ weight, sum }) => ({ weight, degree: sum.size, terms: sum.terms() }));
}

export function unpacked(parts: readonly GradedPart[], denominator: bigint, budget: Budget): SymmetricFunction {
  let [count, rows] = [0, 0];
  for (const { sum } of parts) {
    sum.eachTerm((_, length) => {
      count++;
      rows += length;
    });
  }
  checkTerms(count, rows);
  budget.spend(100 * count);
  return denominator === 1n ? new PackedSum(parts) : gathered("s", listedParts(parts), denominator);
}

/** Σ combine(a, b) over the parts a of one function and b of another. Weights add. */
export function bilinear<Other extends { readonly weight: number }>(
  left: readonly GradedPart[],
  right: readonly Other[],
  combine: (a: SchurSum, b: Other) => SchurSum | undefined,
  budget: Budget,
): GradedPart[] {
  const total = new GradedTotal(budget);
  for (const a of left) {
    for (const b of right) {
      budget.spend(100);
      const sum = combine(a.sum, b);
      if (sum) total.add(a.weight + b.weight, sum);
    }
  }
  return total.parts();
}

/** f·p_k[Σ c·b_λ] for a multiplicative basis b. With k = 1 it is the plain product. */
export function timesStrips(
  f: SchurSum,
  basis: Multiplicative,
  terms: readonly SchurTerm[],
  k: number,
  within: Partition,
  budget: Budget,
): SchurSum {
  const [[first, c]] = terms;
  if (k === 1 && f.size === 0 && terms.length === 1 && first[0] === 1)
    return new Total(first.length, budget).add(regular(first.length, within, budget), c * BigInt(f.coefficient([])))
      .sum;
  if (basis === "e") {
    // p_k[e_b] = (−1)^((k−1)·b)·ω p_k[h_b].
    const odd = k % 2 === 0 && terms[0][0].filter((b) => b % 2 === 1).length % 2 === 1;
    const signed = odd ? terms.map(([shape, c]): SchurTerm => [shape, -c]) : terms;
    return transposed(f, within, (g, hull) => timesStrips(g, "h", signed, k, hull, budget), budget);
  }
  const times = (g: SchurSum, b: number): SchurSum =>
    basis === "p" ? timesRibbons(g, k * b, 1, within, budget) : timesRibbons(g, k, b, within, budget);
  return timesPolynomial(f, terms, times, budget);
}

/** The support bound of the Schur terms of f. It is for estimates alone, as it takes every term to have the highest degree. */
export function supportIn(f: SymmetricFunction, within: Partition): SupportBound {
  return basisSupport(
    f.basis,
    f.terms.map((term) => term.shape),
    degreeOf(f),
    within,
  );
}

/** How many homogeneous parts f has. */
export function countParts(f: Combination): number {
  return new Set(f.terms.map((term) => term.weight * 1024 + term.degree)).size;
}
