import { InputError, LimitError } from "../errors.ts";
import { checkNumberBits, LIMITS } from "../work/limits.ts";
import { charge } from "../work/meter.ts";
import {
  cancelled,
  commonMultiple,
  degreesOf,
  multipliedOut,
  powerOfFactors,
  productOfFactors,
  stretchedFactors,
} from "./denominators.ts";
import { type Factors, factored } from "./factoring.ts";
import { abs, log2, range, smallGcd } from "./integers.ts";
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
  stretched,
  termsOf,
  times,
} from "./polynomial.ts";
import { denominator, fraction, negateRational, numerator } from "./rational.ts";
import { surdSum } from "./surds.ts";
import {
  type Cyclotomic,
  commonDenominator,
  complexConjugate,
  divide,
  galoisImage,
  inRoots,
  isRational,
  multiply,
  power,
  sizeInBits,
  sum,
} from "./value.ts";

/**
 * top/(scale·bottom), in lowest terms, and not constant. The top has no fractions, so that its arithmetic needs no gcds.
 * For a polynomial the bottom is empty.
 */
export interface RationalFunction {
  readonly kind: "rational function";
  readonly top: Polynomial;
  readonly scale: bigint;
  readonly bottom: Factors;
}

/** A number in the wide sense: what an answer may give as a value, or as the coefficient of a term. */
export type Coefficient = Cyclotomic | RationalFunction;

export function isCyclotomic(a: Coefficient): a is Cyclotomic {
  return typeof a === "bigint" || a.kind !== "rational function";
}

/** Any number in that form. */
export function asQuotient(a: Coefficient): Omit<RationalFunction, "kind"> {
  if (!isCyclotomic(a)) return a;
  const scale = commonDenominator(a);
  return { top: multiply(a, scale), scale, bottom: [] };
}

/** top/(scale·bottom), for a scale above 0. */
export function quotient(top: Polynomial, scale: bigint = 1n, bottom: Factors = []): Coefficient {
  if (top === 0n) return 0n;
  const [rest, left] = bottom.length === 0 ? [top, bottom] : cancelled(top, bottom);
  if (isConstant(rest) && left.length === 0) return divide(rest, scale);
  const common = content(rest, scale);
  checkSize(sizeOf(rest));
  checkNumberBits(log2(scale / common));
  degreesOf(left);
  const reduced = exactQuotient(rest, common) as Polynomial;
  return { kind: "rational function", top: reduced, scale: scale / common, bottom: left };
}

/** Whether it has no variable in a denominator. */
export function isPolynomial(a: Coefficient): boolean {
  return isCyclotomic(a) || a.bottom.length === 0;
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

/** The terms of a polynomial, or of the numerator of a quotient, by increasing powers of the first variable, then of the second, and so on. */
export function polynomialTerms(a: Coefficient): PolynomialTerm[] {
  const { top, scale } = asQuotient(a);
  return termsOf(top).map(([monomial, c]) => [monomial, divide(c, scale)]);
}

/** The variables that occur in a number, in their order. */
export function variablesOf(a: Coefficient): string[] {
  if (isCyclotomic(a)) return [];
  return [...new Set([...sizeOf(a.top).degrees.keys(), ...degreesOf(a.bottom).keys()])].sort(compareVariables);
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
  const [bottom, cofactors] = commonMultiple(quotients.map((each) => each.bottom));
  const tops = quotients.map((each, i) => times(times(each.top, scale / each.scale), cofactors[i]));
  return quotient(tops.reduce(plus), scale, bottom);
}

export function multiplyCoefficients(a: Coefficient, b: Coefficient): Coefficient {
  if (isCyclotomic(a) && isCyclotomic(b)) {
    const bits = sizeInBits(a) + sizeInBits(b);
    checkNumberBits(bits);
    charge(bits);
    return multiply(a, b);
  }
  const [f, g] = [asQuotient(a), asQuotient(b)];
  return quotient(times(f.top, g.top), f.scale * g.scale, productOfFactors([f.bottom, g.bottom]));
}

/** A polynomial whose product with f is rational: its complex conjugate, or else all its Galois conjugates multiplied. */
function rationalizer(f: Polynomial): Polynomial {
  const isRationalPolynomial = (g: Polynomial): boolean => termsOf(g).every(([, c]) => isRational(c));
  if (isRationalPolynomial(f)) return 1n;
  const terms = termsOf(f);
  const image = (map: (c: Cyclotomic) => Cyclotomic): Polynomial => fromTerms(terms.map(([m, c]) => [m, map(c)]));
  for (const conjugate of [image(complexConjugate), image(withRootsNegated)])
    if (isRationalPolynomial(times(f, conjugate))) return conjugate;
  const order = terms.reduce((common, [, c]) => Number(longLcm(BigInt(common), BigInt(inRoots(c).order))), 1);
  if (order > LIMITS.polynomial.rootOrder)
    throw new LimitError(
      `To divide by this takes roots of unity of order ${order}, which is too large: the limit is ${LIMITS.polynomial.rootOrder}.`,
    );
  return range(2, order)
    .filter((k) => smallGcd(k, order) === 1)
    .map((k) => image((c) => (isRational(c) ? c : galoisImage({ ...inRoots(c), kind: "roots" }, k))))
    .reduce(times);
}

function withRootsNegated(a: Cyclotomic): Cyclotomic {
  if (isRational(a) || a.kind === "roots") return a;
  return surdSum(a.terms.map(([d, c]) => [d, d === 1n ? c : negateRational(c)]));
}

export function reciprocal(a: Coefficient): Coefficient {
  if (a === 0n) throw new InputError("This divides by zero.");
  if (isCyclotomic(a) && isRational(a)) return fraction(denominator(a), numerator(a));
  const { top, scale, bottom } = asQuotient(a);
  const conjugates = rationalizer(top);
  const norm = asQuotient(polynomialWith(termsOf(times(top, conjugates))));
  const [whole, factors] = factored(norm.top);
  const multiple = times(conjugates, (whole < 0n ? -scale : scale) * norm.scale);
  return quotient(times(multiple, multipliedOut(bottom)), abs(whole), factors);
}

/** a^k, for any integer k. */
export function coefficientPower(a: Coefficient, k: number): Coefficient {
  if (k < 0) return coefficientPower(reciprocal(a), -k);
  if (k > LIMITS.smallInteger) throw new LimitError("This power is too large: the limit is 10^12.");
  checkNumberBits(k * (isCyclotomic(a) ? sizeInBits(a) : Math.max(sizeOf(a.top).bits, log2(a.scale))));
  return isCyclotomic(a)
    ? power(a, k)
    : quotient(raisedTo(a.top, k), a.scale ** BigInt(k), powerOfFactors(a.bottom, k));
}

export function productOfCoefficients(numbers: readonly Coefficient[]): Coefficient {
  return numbers.reduce(multiplyCoefficients, 1n);
}

/** p_k[a]: every variable raised to its kth power. */
export function stretchedCoefficient(a: Coefficient, k: number): Coefficient {
  if (isCyclotomic(a)) return a;
  if (k === 0) return substitute(a, new Map(variablesOf(a).map((x) => [x, 1n])));
  return quotient(stretched(a.top, k), a.scale, stretchedFactors(a.bottom, k));
}

/** The complex conjugate, where the variables are real. */
export function conjugateCoefficient(a: Coefficient): Coefficient {
  const { top, scale, bottom } = asQuotient(a);
  return quotient(fromTerms(termsOf(top).map(([monomial, c]) => [monomial, complexConjugate(c)])), scale, bottom);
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
  if (isCyclotomic(a)) return a;
  const reciprocals = a.bottom.map(([{ polynomial }, k]) => {
    const value = valueOfPolynomial(polynomial, values);
    if (value === 0n) throw new InputError("This is a pole: the denominator is zero there, even in lowest terms.");
    return coefficientPower(value, -k);
  });
  return productOfCoefficients([valueOfPolynomial(a.top, values), fraction(1n, a.scale), ...reciprocals]);
}
