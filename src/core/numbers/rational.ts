import { invariant } from "../errors.ts";
import { longGcd } from "./lehmer.ts";

/** A rational number that is no integer: in lowest terms, with denominator > 1. */
export interface Fraction {
  readonly kind: "fraction";
  readonly numerator: bigint;
  readonly denominator: bigint;
}

export type Rational = bigint | Fraction;

/** top / bottom in lowest terms; a `bigint` if it is an integer. */
export function fraction(top: bigint, bottom: bigint): Rational {
  invariant(bottom !== 0n, "division by zero");
  if (top % bottom === 0n) return top / bottom;
  const common = longGcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  return inLowestTerms(top / common, bottom / common);
}

/** top / bottom, for bottom > 0 and prime to top. */
function inLowestTerms(top: bigint, bottom: bigint): Rational {
  return bottom === 1n ? top : { kind: "fraction", numerator: top, denominator: bottom };
}

export function numerator(a: Rational): bigint {
  return typeof a === "bigint" ? a : a.numerator;
}

export function denominator(a: Rational): bigint {
  return typeof a === "bigint" ? 1n : a.denominator;
}

/** Only what the denominators share can cancel, so a short fraction joins a long one with no long gcd. */
export function addRationals(a: Rational, b: Rational): Rational {
  if (typeof a === "bigint" && typeof b === "bigint") return a + b;
  const shared = longGcd(denominator(a), denominator(b));
  const [x, y] = [denominator(a) / shared, denominator(b) / shared];
  const top = numerator(a) * y + numerator(b) * x;
  const common = longGcd(top, shared);
  return inLowestTerms(top / common, x * y * (shared / common));
}

export function multiplyRationals(a: Rational, b: Rational): Rational {
  if (typeof a === "bigint" && typeof b === "bigint") return a * b;
  const [x, y] = [longGcd(numerator(a), denominator(b)), longGcd(numerator(b), denominator(a))];
  return inLowestTerms((numerator(a) / x) * (numerator(b) / y), (denominator(a) / y) * (denominator(b) / x));
}

export function negateRational(a: Rational): Rational {
  return typeof a === "bigint" ? -a : { ...a, numerator: -a.numerator };
}

/** Adds `amount` to the coefficient of `key` in a sparse sum, which never holds a zero. */
export function accumulate<Key>(sum: Map<Key, Rational>, key: Key, amount: Rational): void {
  const before = sum.get(key);
  const after = before === undefined ? amount : addRationals(before, amount);
  if (after === 0n) sum.delete(key);
  else sum.set(key, after);
}
