import { InputError, LimitError } from "../errors.ts";
import { checkNumberBits, LIMITS } from "../work/limits.ts";
import { charge } from "../work/meter.ts";
import { log2 } from "./integers.ts";
import { longLcm } from "./lehmer.ts";
import {
  checkSize,
  compareVariables,
  content,
  exactQuotient,
  fromTerms,
  isConstant,
  type Polynomial,
  type PolynomialTerm,
  plus,
  polynomialIn,
  raisedTo,
  sizeOf,
  termsOf,
  times,
} from "./polynomial.ts";
import { denominator, fraction, numerator } from "./rational.ts";
import {
  type Cyclotomic,
  commonDenominator,
  complexConjugate,
  divide,
  isRational,
  multiply,
  power,
  sizeInBits,
  sum,
} from "./value.ts";

/** top/scale, in lowest terms, and not constant. The top has no fractions, so that its arithmetic needs no gcds. */
export interface RationalFunction {
  readonly kind: "rational function";
  readonly top: Polynomial;
  readonly scale: bigint;
}

/** A number in the wide sense: what an answer may give as a value, or as the coefficient of a term. */
export type Coefficient = Cyclotomic | RationalFunction;

export function isCyclotomic(a: Coefficient): a is Cyclotomic {
  return typeof a === "bigint" || a.kind !== "rational function";
}

/** Any number as a top over a scale. */
export function asQuotient(a: Coefficient): Omit<RationalFunction, "kind"> {
  if (!isCyclotomic(a)) return a;
  const scale = commonDenominator(a);
  return { top: multiply(a, scale), scale };
}

/** top/scale, for a scale above 0. */
export function quotient(top: Polynomial, scale: bigint = 1n): Coefficient {
  if (isConstant(top)) return divide(top, scale);
  const common = content(top, scale);
  checkSize(sizeOf(top));
  checkNumberBits(log2(scale / common));
  return { kind: "rational function", top: exactQuotient(top, common) as Polynomial, scale: scale / common };
}

export function variable(name: string): Coefficient {
  return quotient(polynomialIn(name, [0n, 1n]));
}

/** The polynomial with these terms. */
export function polynomialWith(terms: readonly PolynomialTerm[]): Coefficient {
  const scale = terms.reduce((common, [, c]) => longLcm(common, commonDenominator(c)), 1n);
  return quotient(fromTerms(terms.map(([monomial, c]) => [monomial, multiply(c, scale)])), scale);
}

/** Σ coefficients[e]·x^e. */
export function univariate(x: string, coefficients: readonly Cyclotomic[]): Coefficient {
  return polynomialWith(coefficients.map((c, e) => [e === 0 ? [] : [[x, e]], c]));
}

/** The terms of a polynomial, by increasing powers of the first variable, then of the second, and so on. */
export function polynomialTerms(a: Coefficient): PolynomialTerm[] {
  const { top, scale } = asQuotient(a);
  return termsOf(top).map(([monomial, c]) => [monomial, divide(c, scale)]);
}

/** The variables that occur in a number, in their order. */
export function variablesOf(a: Coefficient): string[] {
  return isCyclotomic(a) ? [] : [...sizeOf(a.top).degrees.keys()].sort(compareVariables);
}

/** Whether no irrational number occurs in it. */
export function hasRationalCoefficients(a: Coefficient): boolean {
  return isCyclotomic(a) ? isRational(a) : termsOf(a.top).every(([, c]) => isRational(c));
}

/** Numbers with the same key are equal. */
export function coefficientKey(a: Coefficient): string {
  return JSON.stringify(a, (_, each: unknown) => (typeof each === "bigint" ? each.toString(32) : each));
}

export function sumCoefficients(numbers: readonly Coefficient[]): Coefficient {
  if (numbers.every(isCyclotomic)) return sum(numbers);
  const quotients = numbers.map(asQuotient);
  const scale = quotients.reduce((common, each) => longLcm(common, each.scale), 1n);
  return quotient(quotients.map((each) => times(each.top, scale / each.scale)).reduce(plus), scale);
}

export function multiplyCoefficients(a: Coefficient, b: Coefficient): Coefficient {
  if (isCyclotomic(a) && isCyclotomic(b)) {
    const bits = sizeInBits(a) + sizeInBits(b);
    checkNumberBits(bits);
    charge(bits);
    return multiply(a, b);
  }
  const [f, g] = [asQuotient(a), asQuotient(b)];
  return quotient(times(f.top, g.top), f.scale * g.scale);
}

/** 1/a, where a times its complex conjugate is rational, as it is for √2, for a root of unity and for 1 + i. */
export function reciprocal(a: Coefficient): Coefficient {
  if (a === 0n) throw new InputError("This divides by zero.");
  if (isCyclotomic(a)) {
    if (isRational(a)) return fraction(denominator(a), numerator(a));
    const norm = multiply(a, complexConjugate(a));
    if (isRational(norm)) return divide(complexConjugate(a), norm);
  }
  throw new InputError("Only a rational number, a square root or a root of unity can stand after “/”.");
}

/** a^k, for any integer k. */
export function coefficientPower(a: Coefficient, k: number): Coefficient {
  if (k < 0) return coefficientPower(reciprocal(a), -k);
  if (k > LIMITS.smallInteger) throw new LimitError("This power is too large: the limit is 10^12.");
  checkNumberBits(k * (isCyclotomic(a) ? sizeInBits(a) : Math.max(sizeOf(a.top).bits, log2(a.scale))));
  return isCyclotomic(a) ? power(a, k) : quotient(raisedTo(a.top, k), a.scale ** BigInt(k));
}

/** f with values in the place of some of its variables, by Horner's rule. */
function valueOfPolynomial(f: Polynomial, values: ReadonlyMap<string, Coefficient>): Coefficient {
  if (isConstant(f)) return f;
  const x = values.get(f.variable) ?? variable(f.variable);
  let total: Coefficient = 0n;
  let last = f.coefficients.length - 1;
  for (let e = last; e >= 0; e--) {
    if (f.coefficients[e] === 0n && e > 0) continue;
    const shifted = multiplyCoefficients(total, coefficientPower(x, last - e));
    total = sumCoefficients([shifted, valueOfPolynomial(f.coefficients[e], values)]);
    last = e;
  }
  return total;
}

/** The number with values in the place of some of its variables, all at once. */
export function substitute(a: Coefficient, values: ReadonlyMap<string, Coefficient>): Coefficient {
  return isCyclotomic(a) ? a : multiplyCoefficients(valueOfPolynomial(a.top, values), fraction(1n, a.scale));
}
