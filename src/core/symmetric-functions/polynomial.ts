import { append } from "../collections.ts";
import { gcd, lcm, log2 } from "../numbers/integers.ts";
import { denominator, numerator, type Rational } from "../numbers/rational.ts";
import { keyOf, type Partition, size, sorted } from "../partitions/partition.ts";
import { countPartitions, rank, rankOfUnion } from "../partitions/ranking.ts";
import { type Budget, checkNumberBits } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";

/** coefficient·q^q·x_shape, where x_λ = ∏ x_(λ_i). */
export interface Term {
  readonly shape: Partition;
  readonly degree: number;
  readonly q: number;
  coefficient: bigint;
}

/**
 * A polynomial in q and in x_1, x_2, …, which stand for the p, the e or the h: (Σ terms)/denominator.
 * Its terms are distinct and not 0. The same form holds a sum in the bases s and m, where only sums make sense.
 */
export interface Polynomial {
  readonly terms: readonly Term[];
  readonly denominator: bigint;
}

/** Steps of the budget for one product of two terms. */
const STEPS_PER_PAIR = 12;

/** Past this many terms a sum outgrows the processor's cache, and each product takes this many more steps. */
const [CACHED_TERMS, STEPS_PER_MISS] = [1e5, 60];

/** Up to this degree a term is keyed by a number: there are fewer than 2^31 partitions of all these sizes. */
const LARGEST_RANKED = 100;

/** By degree: how many partitions are smaller. It grows to the largest degree met. */
const firstKeys = [0];

function rankedKey(degree: number, position: number, q: number): number {
  while (firstKeys.length <= degree)
    firstKeys.push(firstKeys[firstKeys.length - 1] + countPartitions(firstKeys.length - 1));
  return q * 2 ** 31 + firstKeys[degree] + position;
}

/** A sum of terms with integer coefficients, under construction. */
export class TermSum {
  private readonly byKey = new Map<number | string, Term>();
  private parts = 0;

  add(shape: Partition, q: number, coefficient: bigint): void {
    const degree = size(shape);
    const key = degree <= LARGEST_RANKED ? rankedKey(degree, rank(shape), q) : keyOf([q, ...shape]);
    const term = this.byKey.get(key);
    if (term) term.coefficient += coefficient;
    else this.insert(key, { shape, degree, q, coefficient });
  }

  addProduct(left: readonly Term[], right: readonly Term[], budget: Budget): void {
    budget.spend(
      STEPS_PER_PAIR * left.length * right.length * (1 + (largestBits(left) * largestBits(right)) / 2 ** 17),
    );
    for (const a of left) {
      if (this.byKey.size > CACHED_TERMS) budget.spend(STEPS_PER_MISS * right.length);
      for (const b of right) {
        const degree = a.degree + b.degree;
        const coefficient = a.coefficient * b.coefficient;
        if (degree > LARGEST_RANKED) {
          budget.spend(100 + 5 * (a.shape.length + b.shape.length));
          this.add(sorted(a.shape.concat(b.shape)), a.q + b.q, coefficient);
          continue;
        }
        const key = rankedKey(degree, rankOfUnion(a.shape, b.shape, degree), a.q + b.q);
        const term = this.byKey.get(key);
        if (term) term.coefficient += coefficient;
        else this.insert(key, { shape: sorted(a.shape.concat(b.shape)), degree, q: a.q + b.q, coefficient });
      }
    }
  }

  private insert(key: number | string, term: Term): void {
    this.byKey.set(key, term);
    this.parts += term.shape.length;
    checkTerms(this.byKey.size, this.parts);
  }

  terms(): Term[] {
    return [...this.byKey.values()].filter((term) => term.coefficient !== 0n);
  }

  /** The sum divided by `bottom`, in lowest terms. */
  over(bottom: bigint): Polynomial {
    return inLowestTerms(this.terms(), bottom);
  }
}

/** Distinct terms that are not 0, divided by `bottom`. It takes the terms for its own. */
export function inLowestTerms(terms: readonly Term[], bottom: bigint): Polynomial {
  const common = terms.reduce((divisor, term) => (divisor === 1n ? 1n : gcd(term.coefficient, divisor)), bottom);
  if (common > 1n) for (const term of terms) term.coefficient /= common;
  checkNumberBits(Math.max(largestBits(terms), log2(bottom / common)));
  return { terms, denominator: bottom / common };
}

function largestBits(terms: readonly Term[]): number {
  let [least, most] = [-1n, 1n];
  for (const { coefficient } of terms) {
    if (coefficient > most) most = coefficient;
    else if (coefficient < least) least = coefficient;
  }
  return Math.max(log2(least), log2(most));
}

/** The highest degree of a term. */
export function degreeOf(f: Polynomial): number {
  return f.terms.reduce((highest, term) => Math.max(highest, term.degree), 0);
}

/** Σ c·q^q·x_shape. */
export function polynomial(terms: readonly (readonly [shape: Partition, c: Rational, q?: number])[]): Polynomial {
  const bottom = terms.reduce((common, [, c]) => lcm(common, denominator(c)), 1n);
  const sum = new TermSum();
  for (const [shape, c, q = 0] of terms) sum.add(shape, q, numerator(c) * (bottom / denominator(c)));
  return sum.over(bottom);
}

/** c·q^q·x_shape. */
export function monomial(shape: Partition, c: Rational, q: number = 0): Polynomial {
  const terms = c === 0n ? [] : [{ shape, degree: size(shape), q, coefficient: numerator(c) }];
  return { terms, denominator: denominator(c) };
}

export function constant(c: Rational): Polynomial {
  return monomial([], c);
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
  for (const term of f.terms) append(parts, term.q * 1024 + term.degree, term);
  return [...parts.values()].sort((a, b) => a[0].degree - b[0].degree);
}
