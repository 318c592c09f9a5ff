import { invariant } from "../errors.ts";
import { gcd } from "./integers.ts";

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
  const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
  return { kind: "fraction", numerator: top / common, denominator: bottom / common };
}

export function numerator(a: Rational): bigint {
  return typeof a === "bigint" ? a : a.numerator;
}

export function denominator(a: Rational): bigint {
  return typeof a === "bigint" ? 1n : a.denominator;
}

export function addRationals(a: Rational, b: Rational): Rational {
  if (typeof a === "bigint" && typeof b === "bigint") return a + b;
  return fraction(numerator(a) * denominator(b) + numerator(b) * denominator(a), denominator(a) * denominator(b));
}

export function multiplyRationals(a: Rational, b: Rational): Rational {
  if (typeof a === "bigint" && typeof b === "bigint") return a * b;
  return fraction(numerator(a) * numerator(b), denominator(a) * denominator(b));
}

export function negateRational(a: Rational): Rational {
  return typeof a === "bigint" ? -a : { ...a, numerator: -a.numerator };
}

export function sameRational(a: Rational, b: Rational): boolean {
  return numerator(a) === numerator(b) && denominator(a) === denominator(b);
}

/** Adds `amount` to the coefficient of `key` in a sparse sum, which never holds a zero. */
export function accumulate<Key>(sum: Map<Key, Rational>, key: Key, amount: Rational): void {
  const before = sum.get(key);
  const after = before === undefined ? amount : addRationals(before, amount);
  if (after === 0n) sum.delete(key);
  else sum.set(key, after);
}
