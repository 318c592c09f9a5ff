import { InputError } from "../errors.ts";
import {
  asQuotient,
  type Coefficient,
  coefficientPower,
  isCyclotomic,
  multiplyCoefficients,
  quotient,
  sumCoefficients,
  univariate,
} from "./coefficient.ts";
import { degreesOf, multipliedOut } from "./denominators.ts";
import { interpolate } from "./interpolate.ts";
import {
  coefficientsIn,
  fromTerms,
  type Monomial,
  monomialProduct,
  type Polynomial,
  polynomialIn,
  termsOf,
  times,
} from "./polynomial.ts";

/** A name that comes before every variable's. */
const FIRST = "";

/** The coefficients of the powers of x in f. */
function coefficientsOf(f: Polynomial, x: string): readonly Polynomial[] {
  const moved = (monomial: Monomial): Monomial => {
    const e = monomial.find(([y]) => y === x)?.[1];
    return e ? [[FIRST, e], ...monomial.filter(([y]) => y !== x)] : monomial;
  };
  return coefficientsIn(fromTerms(termsOf(f).map(([monomial, c]) => [moved(monomial), c])), FIRST);
}

/**
 * The coefficient of x^k in the series of a about x = 0, by the method of Bostan and Mori. In P(x)·Q(−x)/(Q(x)·Q(−x)) the
 * bottom is even, so only the terms of the top that have the parity of k count, and k can be halved.
 */
function coefficientOfPower(a: Coefficient, x: string, k: number): Coefficient {
  const { top, scale, bottom } = asQuotient(a);
  const withX = bottom.filter((factor) => degreesOf([factor]).has(x));
  const whole = coefficientsOf(multipliedOut(withX), x);
  const pole = whole.findIndex((c) => c !== 0n);
  let [P, Q, left, squarings] = [coefficientsOf(top, x), whole.slice(pole), k + pole, 0];
  if (left < 0) return 0n;
  const first = quotient(Q[0]);
  for (; left > 0 && Q.length > 1; left >>= 1, squarings++) {
    const cut = (f: readonly Polynomial[]): Polynomial => polynomialIn(FIRST, f.slice(0, left + 1));
    const mirror = cut(Q.map((c, e) => (e % 2 === 0 ? c : times(c, -1n))));
    const halved = (f: readonly Polynomial[], parity: number): Polynomial[] =>
      coefficientsIn(times(cut(f), mirror), FIRST).filter((_, e) => e % 2 === parity);
    [P, Q] = [halved(P, left % 2), halved(Q, 0)];
  }
  const rest = quotient(
    P[left] ?? 0n,
    scale,
    bottom.filter((factor) => !withX.includes(factor)),
  );
  return multiplyCoefficients(rest, coefficientPower(first, -(2 ** squarings)));
}

/**
 * The coefficient of a product of powers in the series of a about 0. Exponents may be 0 or negative, and the other
 * variables stay in the answer.
 */
export function seriesCoefficient(a: Coefficient, powers: Monomial): Coefficient {
  const given = (monomial: Monomial): number => monomial.filter(([x]) => powers.some(([y]) => x === y)).length;
  for (const [{ polynomial }] of powers.length > 1 ? asQuotient(a).bottom : []) {
    const terms = termsOf(polynomial);
    if (terms.length > 1 && terms.every(([monomial]) => given(monomial) > 0))
      throw new InputError(
        `This has no power series in ${powers.map(([x]) => x).join(" and ")} at once, as a factor of its denominator is zero where they are. Take one variable at a time.`,
      );
  }
  return powers.reduce((rest, [x, k]) => coefficientOfPower(rest, x, k), a);
}

/** The exponents, some perhaps negative, if the number is a product of powers of variables. */
export function exponentsOf(a: Coefficient): Map<string, number> | undefined {
  const { top, scale, bottom } = asQuotient(a);
  const [above, below] = [top, multipliedOut(bottom)].map(termsOf);
  if (above.length !== 1 || below.length !== 1 || above[0][1] !== 1n || scale !== 1n) return undefined;
  return new Map(monomialProduct(above[0][0], below[0][0], -1));
}

/** The polynomial in n of least degree that has these values at from, from + 1, …. The values may have other variables. */
export function interpolated(values: readonly Coefficient[], from: number): Coefficient {
  if (values.every(isCyclotomic)) return univariate("n", interpolate(values, from));
  const lagrange = (i: number): Coefficient =>
    univariate(
      "n",
      interpolate(
        values.map((_, j) => (i === j ? 1n : 0n)),
        from,
      ),
    );
  return sumCoefficients(values.map((value, i) => multiplyCoefficients(value, lagrange(i))));
}
