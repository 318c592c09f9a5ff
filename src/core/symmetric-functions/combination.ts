import { append } from "../collections.ts";
import { log2 } from "../numbers/integers.ts";
import { longGcd, longLcm } from "../numbers/lehmer.ts";
import { denominator, numerator, type Rational } from "../numbers/rational.ts";
import { keyOf, type Partition, size, sorted } from "../partitions/partition.ts";
import { countPartitions, rank, rankOfUnion } from "../partitions/ranking.ts";
import { type Budget, checkNumberBits } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";

/** coefficient·b_shape in some basis b, times the monomial in the variables that has this weight. See `Weights`. */
export interface BasisTerm {
  readonly shape: Partition;
  readonly degree: number;
  readonly weight: number;
  coefficient: bigint;
}

/**
 * (Σ terms)/denominator in a basis b that it does not name. Its terms are distinct and not 0. Products here take
 * b_λ = ∏ b_(λ_i), which holds for p, e and h.
 */
export interface Combination {
  readonly terms: readonly BasisTerm[];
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

function rankedKey(degree: number, position: number, weight: number): number | string {
  while (firstKeys.length <= degree)
    firstKeys.push(firstKeys[firstKeys.length - 1] + countPartitions(firstKeys.length - 1));
  const key = firstKeys[degree] + position;
  return weight < 2 ** 22 ? weight * 2 ** 31 + key : `${weight} ${key}`;
}

/** A sum of terms with integer coefficients, under construction. */
export class TermSum {
  private readonly byKey = new Map<number | string, BasisTerm>();
  private parts = 0;

  add(shape: Partition, weight: number, coefficient: bigint): void {
    const degree = size(shape);
    const key = degree <= LARGEST_RANKED ? rankedKey(degree, rank(shape), weight) : `${weight}:${keyOf(shape)}`;
    const term = this.byKey.get(key);
    if (term) term.coefficient += coefficient;
    else this.insert(key, { shape, degree, weight, coefficient });
  }

  addProduct(left: readonly BasisTerm[], right: readonly BasisTerm[], budget: Budget): void {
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
          this.add(sorted(a.shape.concat(b.shape)), a.weight + b.weight, coefficient);
          continue;
        }
        const key = rankedKey(degree, rankOfUnion(a.shape, b.shape, degree), a.weight + b.weight);
        const term = this.byKey.get(key);
        if (term) term.coefficient += coefficient;
        else
          this.insert(key, {
            shape: sorted(a.shape.concat(b.shape)),
            degree,
            weight: a.weight + b.weight,
            coefficient,
          });
      }
    }
  }

  private insert(key: number | string, term: BasisTerm): void {
    this.byKey.set(key, term);
    this.parts += term.shape.length;
    checkTerms(this.byKey.size, this.parts);
  }

  terms(): BasisTerm[] {
    return [...this.byKey.values()].filter((term) => term.coefficient !== 0n);
  }

  /** The sum divided by `bottom`, in lowest terms. */
  over(bottom: bigint): Combination {
    return inLowestTerms(this.terms(), bottom);
  }
}

/** Distinct terms that are not 0, divided by `bottom`. It takes the terms for its own. */
export function inLowestTerms(terms: readonly BasisTerm[], bottom: bigint): Combination {
  const common = terms.reduce((divisor, term) => (divisor === 1n ? 1n : longGcd(term.coefficient, divisor)), bottom);
  if (common > 1n) for (const term of terms) term.coefficient /= common;
  checkNumberBits(Math.max(largestBits(terms), log2(bottom / common)));
  return { terms, denominator: bottom / common };
}

/** The length of the longest coefficient. */
export function largestBits(terms: readonly BasisTerm[]): number {
  let [least, most] = [-1n, 1n];
  for (const { coefficient } of terms) {
    if (coefficient > most) most = coefficient;
    else if (coefficient < least) least = coefficient;
  }
  return Math.max(log2(least), log2(most));
}

/** The highest degree of a term. */
export function degreeOf(f: Combination): number {
  return f.terms.reduce((highest, term) => Math.max(highest, term.degree), 0);
}

/** Σ c·b_shape. */
export function combination(
  terms: readonly (readonly [shape: Partition, c: Rational, weight?: number])[],
): Combination {
  const bottom = terms.reduce((common, [, c]) => longLcm(common, denominator(c)), 1n);
  const sum = new TermSum();
  for (const [shape, c, weight = 0] of terms) sum.add(shape, weight, numerator(c) * (bottom / denominator(c)));
  return sum.over(bottom);
}

/** c·b_shape. */
export function oneTerm(shape: Partition, c: Rational, weight: number = 0): Combination {
  const terms = c === 0n ? [] : [{ shape, degree: size(shape), weight, coefficient: numerator(c) }];
  return { terms, denominator: denominator(c) };
}

export function constant(c: Rational): Combination {
  return oneTerm([], c);
}

export function sumOf(summands: readonly Combination[]): Combination {
  const bottom = summands.reduce((common, f) => longLcm(common, f.denominator), 1n);
  checkNumberBits(log2(bottom));
  const sum = new TermSum();
  for (const f of summands)
    for (const term of f.terms) sum.add(term.shape, term.weight, term.coefficient * (bottom / f.denominator));
  return sum.over(bottom);
}

export function productOf(f: Combination, g: Combination, budget: Budget): Combination {
  const sum = new TermSum();
  sum.addProduct(f.terms, g.terms, budget);
  return sum.over(f.denominator * g.denominator);
}

/** f with each b_k replaced by image(k), by Horner's rule on the largest part. */
export function withImages(f: Combination, image: (k: number) => Combination, budget: Budget): Combination {
  const images = new Map([...new Set(f.terms.flatMap((term) => term.shape))].map((k) => [k, image(k)]));
  const imageOf = (k: number): Combination => images.get(k) as Combination;
  // Clear the images' denominators first, so that the recursion is in integers.
  const bottoms = f.terms.map((term) => term.shape.reduce((bottom, k) => bottom * imageOf(k).denominator, 1n));
  const common = bottoms.reduce(longLcm, 1n);
  checkNumberBits(log2(common));
  const horner = (terms: readonly BasisTerm[], used: number): TermSum => {
    const sum = new TermSum();
    const byPart = new Map<number, BasisTerm[]>();
    for (const term of terms) {
      const k = term.shape[used];
      if (k === undefined) sum.add([], term.weight, term.coefficient);
      else append(byPart, k, term);
    }
    for (const [k, group] of byPart) sum.addProduct(imageOf(k).terms, horner(group, used + 1).terms(), budget);
    return sum;
  };
  const cleared = f.terms.map((term, i) => ({ ...term, coefficient: term.coefficient * (common / bottoms[i]) }));
  return horner(cleared, 0).over(f.denominator * common);
}

/** The terms of f, gathered by degree and weight. */
export function homogeneousParts(f: Combination): BasisTerm[][] {
  const parts = new Map<number, BasisTerm[]>();
  for (const term of f.terms) append(parts, term.weight * 1024 + term.degree, term);
  return [...parts.values()].sort((a, b) => a[0].degree - b[0].degree);
}

/** The terms, gathered by shape in the order in which the shapes come. */
export function termsByShape(terms: readonly BasisTerm[]): BasisTerm[][] {
  const byShape = new Map<string, BasisTerm[]>();
  for (const term of terms) append(byShape, keyOf(term.shape), term);
  return [...byShape.values()];
}
