import { InputError, LimitError } from "../errors.ts";
import { checkNumberBits, LIMITS } from "../work/limits.ts";
import { charge } from "../work/meter.ts";
import { addRationals, denominator, fraction, multiplyRationals, numerator, type Rational } from "./rational.ts";
import {
  type Cyclotomic,
  complexConjugate,
  divide,
  isRational,
  multiply,
  power,
  STEPS_PER_TERM,
  sizeInBits,
  sum,
} from "./value.ts";

/** A polynomial in one variable that is not constant, by decreasing exponent. */
export interface Univariate {
  readonly kind: "polynomial";
  /** Left out for q. */
  readonly variable?: "n" | "d";
  readonly terms: readonly (readonly [exponent: number, coefficient: Rational])[];
}

/** A number in the wide sense: what an answer may give as a value. */
export type Coefficient = Cyclotomic | Univariate;

/** Σ coefficients[e]·variable^e, as a rational if it is constant. */
export function univariate(variable: "n" | "d" | "q", coefficients: readonly Rational[]): Rational | Univariate {
  const terms = coefficients.flatMap((c, e): [number, Rational][] => (c === 0n ? [] : [[e, c]])).reverse();
  if (terms.every(([e]) => e === 0)) return coefficients[0] ?? 0n;
  return variable === "q" ? { kind: "polynomial", terms } : { kind: "polynomial", variable, terms };
}

export function isUnivariate(a: Coefficient): a is Univariate {
  return typeof a !== "bigint" && a.kind === "polynomial";
}

/** The one variable among some numbers, of which at least one is a polynomial, and the terms of each. */
function asPolynomials(numbers: readonly Coefficient[]): [variable: "n" | "d" | "q", Univariate["terms"][]] {
  const [variable, other] = new Set(numbers.filter(isUnivariate).map((a) => a.variable ?? "q"));
  if (other) throw new InputError(`A polynomial has one variable, but this has both ${variable} and ${other}.`);
  const termsOf = (a: Coefficient): Univariate["terms"] => {
    if (isUnivariate(a)) return a.terms;
    if (isRational(a)) return [[0, a]];
    throw new InputError(`The coefficients of a polynomial in ${variable} must be rational.`);
  };
  return [variable, numbers.map(termsOf)];
}

function gathered(variable: "n" | "d" | "q", terms: Univariate["terms"]): Coefficient {
  const coefficients: Rational[] = [];
  for (const [e, c] of terms) {
    if (e > LIMITS.degreeInQ)
      throw new LimitError(`The degree in ${variable} is too large: the limit is ${LIMITS.degreeInQ}.`);
    while (coefficients.length <= e) coefficients.push(0n);
    coefficients[e] = addRationals(coefficients[e], c);
  }
  return univariate(variable, coefficients);
}

export function sumCoefficients(numbers: readonly Coefficient[]): Coefficient {
  if (!numbers.some(isUnivariate)) return sum(numbers as readonly Cyclotomic[]);
  const [variable, polynomials] = asPolynomials(numbers);
  return gathered(variable, polynomials.flat());
}

function coefficientBits(a: Coefficient): number {
  return isUnivariate(a) ? Math.max(...a.terms.map(([, c]) => sizeInBits(c))) : sizeInBits(a);
}

export function multiplyCoefficients(a: Coefficient, b: Coefficient): Coefficient {
  const bits = coefficientBits(a) + coefficientBits(b);
  checkNumberBits(bits);
  charge(bits);
  if (!isUnivariate(a) && !isUnivariate(b)) return multiply(a, b);
  const [variable, [left, right]] = asPolynomials([a, b]);
  charge(left.length * right.length * (STEPS_PER_TERM + bits / 8));
  return gathered(
    variable,
    left.flatMap(([e, x]) => right.map(([f, y]) => [e + f, multiplyRationals(x, y)] as const)),
  );
}

/** 1/a, where a times its complex conjugate is rational, as it is for √2, for a root of unity and for 1 + i. */
export function reciprocal(a: Coefficient): Cyclotomic {
  if (a === 0n) throw new InputError("This divides by zero.");
  if (!isUnivariate(a)) {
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
  checkNumberBits(coefficientBits(a) * k);
  if (!isUnivariate(a)) return power(a, k);
  if (k === 0) return 1n;
  const half = coefficientPower(a, Math.floor(k / 2));
  return multiplyCoefficients(multiplyCoefficients(half, half), k % 2 === 1 ? a : 1n);
}
