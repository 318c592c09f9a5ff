import type { Factor, Factors } from "../../core/numbers/factoring.ts";
import { divisors } from "../../core/numbers/integers.ts";
import {
  compareVariables,
  cycleLength,
  type Monomial,
  type PolynomialTerm,
  termsOf,
} from "../../core/numbers/polynomial.ts";
import { negate } from "../../core/numbers/value.ts";

/* The order in which terms and factors are written. */

function degreeOf(monomial: Monomial): number {
  return monomial.reduce((total, [x, e]) => total + e * (cycleLength(x) ?? 1), 0);
}

/** Of two monomials of one degree, that with the lower power of the last variable comes first. */
function compareFromLast(a: Monomial, b: Monomial): number {
  for (let i = a.length - 1, j = b.length - 1; i >= 0 && j >= 0; i--, j--) {
    const order = compareVariables(a[i][0], b[j][0]) || a[i][1] - b[j][1];
    if (order !== 0) return order;
  }
  return 0;
}

/** The terms by decreasing degree, or with `rising`, by increasing degree. The number of k-cycles has degree k. */
export function inPrintedOrder(terms: readonly PolynomialTerm[], rising: boolean = false): PolynomialTerm[] {
  return terms
    .map((term) => ({ term, degree: degreeOf(term[0]) * (rising ? 1 : -1) }))
    .sort((a, b) => a.degree - b.degree || compareFromLast(a.term[0], b.term[0]))
    .map(({ term }) => term);
}

/** A factor as it is written: its terms in order, of which the first is positive. */
export interface WrittenFactor {
  readonly terms: readonly PolynomialTerm[];
  readonly power: number;
}

/** d and n are sizes, as in d − 1. Any other variable is taken to be that of a series, as in 1 − q. */
function isSize(monomial: Monomial): boolean {
  return monomial.some(([x]) => x === "d" || x === "n");
}

/** A variable alone comes first, then the others by degree, and d − 1 before d + 1 before d − 2. */
function compareFactors({ terms: a }: WrittenFactor, { terms: b }: WrittenFactor): number {
  const highest = (terms: readonly PolynomialTerm[]): Monomial => inPrintedOrder(terms)[0][0];
  const last = (terms: readonly PolynomialTerm[]): number => Number(terms[terms.length - 1][1]);
  return (
    Number(a.length > 1) - Number(b.length > 1) ||
    degreeOf(highest(a)) - degreeOf(highest(b)) ||
    compareFromLast(highest(a), highest(b)) ||
    Math.abs(last(a)) - Math.abs(last(b)) ||
    last(a) - last(b) ||
    (`${a}` < `${b}` ? -1 : 1)
  );
}

/**
 * The factors as they are written, and whether that changed the sign of their product. Cyclotomic factors are gathered
 * into binomials 1 − m^k as far as they go, from the largest k down.
 */
export function shownFactors(factors: Factors): { factors: WrittenFactor[]; negated: boolean } {
  const left = new Map<Factor, number>(factors);
  const shown: WrittenFactor[] = [];
  let negations = 0;
  const cyclotomic = factors
    .flatMap(([factor]) =>
      factor.cyclotomic && !isSize(factor.cyclotomic.of) ? [{ factor, ...factor.cyclotomic }] : [],
    )
    .sort((a, b) => b.order - a.order);
  const byKey = new Map(cyclotomic.map(({ factor, order, of }) => [`${order} ${of}`, factor]));
  for (const { order, of } of cyclotomic) {
    const parts = divisors(order).map((d) => byKey.get(`${d} ${of}`) as Factor);
    const power = Math.min(...parts.map((part) => left.get(part) ?? 0));
    if (power === 0) continue;
    for (const part of parts) left.set(part, (left.get(part) as number) - power);
    shown.push({
      terms: [
        [[], 1n],
        [of.map(([x, e]) => [x, e * order]), -1n],
      ],
      power,
    });
    negations += power;
  }
  for (const [{ polynomial }, power] of left) {
    if (power === 0) continue;
    const own = termsOf(polynomial);
    const terms = inPrintedOrder(own, own[0][0].length === 0 && !own.some(([monomial]) => isSize(monomial)));
    const negative = (terms[0][1] as bigint) < 0n;
    shown.push({ terms: negative ? terms.map(([monomial, c]) => [monomial, negate(c)]) : terms, power });
    if (negative) negations += power;
  }
  return { factors: shown.sort(compareFactors), negated: negations % 2 === 1 };
}
