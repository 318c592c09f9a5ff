import { polynomialTerms, type RationalFunction } from "../../core/numbers/coefficient.ts";
import { compareVariables, cycleLength, type Monomial, type PolynomialTerm } from "../../core/numbers/polynomial.ts";
import { isRational } from "../../core/numbers/value.ts";
import { isSum, joinTerms, type Style, writeInStyle, writeTerm } from "./numbers.ts";

/** The terms by decreasing degree, where X_k has degree k, and then with the lowest power of the last variable first. */
export function inPrintedOrder(terms: readonly PolynomialTerm[]): PolynomialTerm[] {
  const fromLast = (a: Monomial, b: Monomial): number => {
    for (let i = a.length - 1, j = b.length - 1; i >= 0 && j >= 0; i--, j--) {
      const order = compareVariables(a[i][0], b[j][0]) || a[i][1] - b[j][1];
      if (order !== 0) return order;
    }
    return 0;
  };
  return terms
    .map((term) => ({ term, degree: term[0].reduce((total, [x, e]) => total + e * (cycleLength(x) ?? 1), 0) }))
    .sort((a, b) => b.degree - a.degree || fromLast(a.term[0], b.term[0]))
    .map(({ term }) => term);
}

function writeMonomial(monomial: Monomial, style: Style): string {
  const name = (x: string, k = cycleLength(x)): string => (k ? style.cycles(k) : x);
  return monomial.map(([x, e]) => name(x) + style.power(e)).join(style.times);
}

function writePolynomial(terms: readonly PolynomialTerm[], style: Style): string {
  return joinTerms(
    terms.map(([powers, c]) => {
      const monomial = writeMonomial(powers, style);
      if (isRational(c)) return writeTerm(monomial, c, style);
      const factor = writeInStyle(c, style);
      if (monomial === "") return factor;
      return (isSum(factor) ? `(${factor})` : factor) + (style.times || (style.fractionBar ? "\\," : "·")) + monomial;
    }),
  );
}

export function writeWithVariables(a: RationalFunction, style: Style): string {
  return writePolynomial(inPrintedOrder(polynomialTerms(a)), style);
}
