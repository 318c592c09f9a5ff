import { append } from "../collections.ts";
import { LimitError } from "../errors.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { charge, metered } from "../work/meter.ts";
import { checkTerms } from "../work/sizes.ts";
import type { Steps } from "../work/steps.ts";
import {
  asQuotient,
  type Coefficient,
  coefficientPower,
  hasRationalCoefficients,
  multiplyCoefficients,
  quotient,
  sumCoefficients,
} from "./coefficient.ts";
import { binomial, range } from "./integers.ts";
import { exactQuotient, fromTerms, type Polynomial, termsOf } from "./polynomial.ts";
import { signedContent } from "./polynomial-gcd.ts";
import { type Cyclotomic, divide } from "./value.ts";

/** Σ c·x, where each c may have variables, and each x lies in a ring that knows of none. It has at least one term. */
export type Multiples<T> = readonly (readonly [coefficient: Coefficient, of: T])[];

/** The operations of a commutative ring, each on one element or more. */
export interface Ring<T> {
  scaled(x: T, c: Cyclotomic): T;
  sum(xs: readonly T[]): T;
  product(xs: readonly T[]): T;
  power(x: T, k: number): T;
}

/** A number times a coefficient, which is made only if it is needed. Equal keys mean equal coefficients. */
interface Piece<T> {
  readonly key: string;
  readonly coefficient: () => Coefficient;
  readonly number: Cyclotomic;
  readonly of: T;
}

/** c·x as one piece, or with `byTerm`, as one for each term of the numerator of c. */
function piecesOf<T>([c, of]: Multiples<T>[number], byTerm: boolean): Piece<T>[] {
  const { top, scale, bottom } = asQuotient(c);
  const under = bottom.map(([{ key }, power]) => `${key}^${power}`).sort();
  const piece = (part: Polynomial, number: Cyclotomic): Piece<T> => ({
    key: `${termsOf(part).join(";")}/${under}`,
    coefficient: () => quotient(part, 1n, bottom),
    number: divide(number, scale),
    of,
  });
  if (top === 0n) return [piece(1n, 0n)];
  if (byTerm || !hasRationalCoefficients(c))
    return termsOf(top).map(([monomial, a]) => piece(fromTerms([[monomial, 1n]]), a));
  return [piece(exactQuotient(top, signedContent(top)) as Polynomial, signedContent(top))];
}

/** The same sum with few terms: one for each coefficient, or for each monomial over a denominator if those are fewer. */
export function gathered<T>(ring: Ring<T>, terms: Multiples<T>): Multiples<T> {
  const [whole, byTerm] = [false, true].map((split) => {
    const groups = new Map<string, Piece<T>[]>();
    for (const term of terms)
      for (const piece of piecesOf(term, split)) {
        charge(1000);
        append(groups, piece.key, piece);
      }
    return groups;
  });
  const groups = [...(byTerm.size < whole.size ? byTerm : whole).values()];
  if (groups.length > LIMITS.polynomial.multiples)
    throw new LimitError(
      `This has too many different monomials in its coefficients: the limit is ${LIMITS.polynomial.multiples.toLocaleString("en")}.`,
    );
  return groups.map((pieces) => [
    pieces[0].coefficient(),
    ring.sum(pieces.map(({ of, number }) => ring.scaled(of, number))),
  ]);
}

/** Every term of one times every term of the other, where `times` multiplies what they are multiples of. */
export function crossed<T, U>(a: Multiples<T>, b: Multiples<T>, times: (x: T, y: T) => U): Multiples<U> {
  // Each pair makes a few nodes of a graph, so this bounds its memory too.
  charge(3000 * a.length * b.length);
  return a.flatMap(([c, x]) => b.map(([d, y]) => [multiplyCoefficients(c, d), times(x, y)] as const));
}

export function productOfMultiples<T>(ring: Ring<T>, a: Multiples<T>, b: Multiples<T>): Multiples<T> {
  return gathered(
    ring,
    crossed(a, b, (x, y) => ring.product([x, y])),
  );
}

/** The kth power, by the binomial theorem on the first term and the rest. */
export function powerOfMultiples<T>(ring: Ring<T>, [first, ...rest]: Multiples<T>, k: number): Multiples<T> {
  const raised = ([c, x]: typeof first, j: number): Multiples<T> => [[coefficientPower(c, j), ring.power(x, j)]];
  if (rest.length === 0 || k === 0) return raised(first, k);
  let power = raised(rest[0], 0);
  const terms = range(0, k + 1).flatMap((j) => {
    if (j > 0) power = rest.length === 1 ? raised(rest[0], j) : productOfMultiples(ring, power, rest);
    return crossed(raised(first, k - j), power, (x, y) => ring.scaled(ring.product([x, y]), binomial(k, j)));
  });
  return gathered(ring, terms);
}

/** The budget for making one sum of multiples. */
export function multiplesBudget(): Budget {
  return new Budget("Fewer powers of the variables, or numbers in their place, take less.");
}

/** The seconds that a job takes on all the terms. It refuses a total that is past the limit. */
export function secondsForAll<T>(terms: Multiples<T>, seconds: (x: T) => number): number {
  let total = 0;
  for (const [, x] of terms) {
    total += seconds(x);
    if (total > LIMITS.seconds)
      throw new LimitError(
        `This is too large: each of its ${terms.length} terms in the variables is found apart, which is past the limit of ${LIMITS.seconds} s. A number in place of a variable takes less.`,
      );
  }
  return total;
}

/** Σ c·x, where the x are numbers too. */
export function combination(terms: Multiples<Coefficient>): Coefficient {
  if (terms.length === 1 && terms[0][0] === 1n) return terms[0][1];
  return metered(multiplesBudget(), () => sumCoefficients(terms.map(([c, x]) => multiplyCoefficients(c, x))));
}

/**
 * The terms of Σ c·x in a basis that are not 0, where `expand` gives those of each x. They come in the order in which
 * `expand` gives the terms of the sum of all their labels.
 */
export function* combinedTerms<T, Label>(
  terms: Multiples<T>,
  expand: (x: T) => Steps<Iterable<readonly [Label, Cyclotomic]>>,
  keyOf: (label: Label) => string,
  sumOfLabels: (labels: readonly Label[]) => T,
): Steps<(readonly [Label, Coefficient])[]> {
  const [labels, summands] = [new Map<string, Label>(), new Map<string, Coefficient[]>()];
  const budget = new Budget("One coefficient, or a number in place of a variable, takes less.", LIMITS.expansionSteps);
  let count = 0;
  for (const [i, [c, x]] of terms.entries()) {
    yield { stage: "Finding the terms", fraction: i / terms.length };
    const found = yield* expand(x);
    metered(budget, () => {
      for (const [label, value] of found) {
        checkTerms(++count, 0);
        labels.set(keyOf(label), label);
        append(summands, keyOf(label), multiplyCoefficients(c, value));
      }
    });
  }
  const ordered = Array.from(yield* expand(sumOfLabels([...labels.values()])), ([label]) => label);
  const sum = (label: Label): Coefficient => sumCoefficients(summands.get(keyOf(label)) ?? []);
  return metered(budget, () => ordered.map((label) => [label, sum(label)] as const)).filter(([, c]) => c !== 0n);
}
