import { fraction, type Rational } from "../core/numbers/rational.ts";

/* A decimal is only text, and so is any number on the page. These give back the value of a rational or a decimal. */

/** A whole number, or a fraction with a positive denominator that need not be in lowest terms. */
export type Numeral = bigint | readonly [top: bigint, bottom: bigint];

/** Irrationals and polynomials have none. */
export function quotientOf(text: string): Numeral | undefined {
  const [, top, bottom] = /^(-?\d+)(?:\/(\d+))?$/.exec(text) ?? [];
  if (top !== undefined) return bottom === undefined ? BigInt(top) : [BigInt(top), BigInt(bottom)];
  const [, whole, places = "", exponent = "0"] = /^(-?\d+)(?:\.(\d+))?(?:e([+-]?\d+))?$/.exec(text) ?? [];
  if (whole === undefined) return undefined;
  const [digits, shift] = [BigInt(whole + places), BigInt(Number(exponent) - places.length)];
  return shift >= 0n ? digits * 10n ** shift : [digits, 10n ** -shift];
}

export function rationalOf(text: string): Rational | undefined {
  const quotient = quotientOf(text);
  return typeof quotient === "object" ? fraction(...quotient) : quotient;
}

/** Numbers that have no order come below all that have. */
export function compareQuotients(a: Numeral | undefined, b: Numeral | undefined): number {
  if (typeof a === "bigint" && typeof b === "bigint") return a < b ? -1 : a > b ? 1 : 0;
  if (a === undefined || b === undefined) return Number(a !== undefined) - Number(b !== undefined);
  const [x, y] = [a, b].map((key) => (typeof key === "bigint" ? [key, 1n] : key));
  return compareQuotients(x[0] * y[1], y[0] * x[1]);
}
