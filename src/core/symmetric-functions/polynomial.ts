import { gcd, lcm, log2 } from "../arithmetic/integers.ts";
import { denominator, numerator, type Rational } from "../arithmetic/rational.ts";
import { append } from "../collections.ts";
import { type Budget, checkNumberBits } from "../limits.ts";
import { type Partition, size, sorted } from "../partitions/partition.ts";
import { rank, rankOfUnion } from "../partitions/ranking.ts";

/** coefficient·q^q·x_shape, where x_λ = ∏ x_(λ_i). */
export interface Term {
  readonly shape: Partition;
  readonly degree: number;
  readonly q: number;
  coefficient: bigint;
}

/**
 * A polynomial in q and in x_1, x_2, …, which stand for the p, the e or the h: (Σ terms)/denominator.
 * Its terms are distinct and not 0, and have degree at most 40.
 */
export interface Polynomial {
  readonly terms: readonly Term[];
  readonly denominator: bigint;
}

/** Steps of the budget for one product of two terms. */
const STEPS_PER_PAIR = 12;

/** A sum of terms with integer coefficients, under construction. */
export class TermSum {
  /** Keyed by q, degree (below 2^6) and rank (below 2^16, as p(40) = 37338). */
  private readonly byKey = new Map<number, Term>();

  add(shape: Partition, q: number, coefficient: bigint): void {
    const degree = size(shape);
    const key = (q * 64 + degree) * 65536 + rank(shape);
    const term = this.byKey.get(key);
    if (term) term.coefficient += coefficient;
    else this.byKey.set(key, { shape, degree, q, coefficient });
  }

  addProduct(left: readonly Term[], right: readonly Term[], budget: Budget): void {
    budget.spend(
      STEPS_PER_PAIR * left.length * right.length * (1 + (largestBits(left) * largestBits(right)) / 2 ** 17),
    );
    for (const a of left) {
      for (const b of right) {
        const degree = a.degree + b.degree;
        const key = ((a.q + b.q) * 64 + degree) * 65536 + rankOfUnion(a.shape, b.shape, degree);
        const term = this.byKey.get(key);
        const coefficient = a.coefficient * b.coefficient;
        if (term) term.coefficient += coefficient;
        else this.byKey.set(key, { shape: sorted(a.shape.concat(b.shape)), degree, q: a.q + b.q, coefficient });
      }
    }
  }

  terms(): Term[] {
    return [...this.byKey.values()].filter((term) => term.coefficient !== 0n);
  }

  /** The sum divided by `bottom`, in lowest terms. */
  over(bottom: bigint): Polynomial {
    const terms = this.terms();
    const common = terms.reduce((divisor, term) => gcd(term.coefficient, divisor), bottom);
    for (const term of terms) term.coefficient /= common;
    checkNumberBits(Math.max(largestBits(terms), log2(bottom / common)));
    return { terms, denominator: bottom / common };
  }
}

function largestBits(terms: readonly Term[]): number {
  return terms.reduce((bits, term) => Math.max(bits, log2(term.coefficient)), 0);
}

/** Σ c·q^q·x_shape. */
export function polynomial(terms: readonly (readonly [shape: Partition, c: Rational, q?: number])[]): Polynomial {
  const bottom = terms.reduce((common, [, c]) => lcm(common, denominator(c)), 1n);
  const sum = new TermSum();
  for (const [shape, c, q = 0] of terms) sum.add(shape, q, numerator(c) * (bottom / denominator(c)));
  return sum.over(bottom);
}

export function constant(c: Rational): Polynomial {
  return polynomial([[[], c]]);
}

export function sumOf(summands: readonly Polynomial[]): Polynomial {
  const bottom = summands.reduce((common, f) => lcm(common, f.denominator), 1n);
  checkNumberBits(log2(bottom));
  const sum = new TermSum();
  for (const f of summands)
    for (const term of f.terms) sum.add(term.shape, term.q, term.coefficient * (bottom / f.denominator));
  return sum.over(bottom);
}

export function productOf(f: Polynomial, g: Polynomial, budget: Budget): Polynomial {
  const sum = new TermSum();
  sum.addProduct(f.terms, g.terms, budget);
  return sum.over(f.denominator * g.denominator);
}

/** f with each x_k replaced by image(k), by Horner's rule on the largest part. */
export function substitute(f: Polynomial, image: (k: number) => Polynomial, budget: Budget): Polynomial {
  const images = new Map([...new Set(f.terms.flatMap((term) => term.shape))].map((k) => [k, image(k)]));
  const imageOf = (k: number): Polynomial => images.get(k) as Polynomial;
  // Clear the images' denominators first, so that the recursion is in integers.
  const bottoms = f.terms.map((term) => term.shape.reduce((bottom, k) => bottom * imageOf(k).denominator, 1n));
  const common = bottoms.reduce(lcm, 1n);
  checkNumberBits(log2(common));
  const horner = (terms: readonly Term[], used: number): TermSum => {
    const sum = new TermSum();
    const byPart = new Map<number, Term[]>();
    for (const term of terms) {
      const k = term.shape[used];
      if (k === undefined) sum.add([], term.q, term.coefficient);
      else append(byPart, k, term);
    }
    for (const [k, group] of byPart) sum.addProduct(imageOf(k).terms, horner(group, used + 1).terms(), budget);
    return sum;
  };
  const cleared = f.terms.map((term, i) => ({ ...term, coefficient: term.coefficient * (common / bottoms[i]) }));
  return horner(cleared, 0).over(f.denominator * common);
}

/** The terms of f, gathered by degree and power of q. */
export function homogeneousParts(f: Polynomial): Term[][] {
  const parts = new Map<number, Term[]>();
  for (const term of f.terms) append(parts, term.q * 64 + term.degree, term);
  return [...parts.values()].sort((a, b) => a[0].degree - b[0].degree);
}
