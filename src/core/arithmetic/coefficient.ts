import type { Rational } from "./rational.ts";
import type { Value } from "./value.ts";

/** A polynomial in one variable that is not constant, by decreasing exponent. */
export interface Univariate {
  readonly kind: "polynomial";
  /** Left out for q. */
  readonly variable?: "n" | "d";
  readonly terms: readonly (readonly [exponent: number, coefficient: Rational])[];
}

/** A number in the wide sense: what an answer may give as a value. */
export type Coefficient = Value | Univariate;

/** Σ coefficients[e]·variable^e, as a rational if it is constant. */
export function univariate(variable: "n" | "d" | "q", coefficients: readonly Rational[]): Rational | Univariate {
  const terms = coefficients.flatMap((c, e): [number, Rational][] => (c === 0n ? [] : [[e, c]])).reverse();
  if (terms.every(([e]) => e === 0)) return coefficients[0] ?? 0n;
  return variable === "q" ? { kind: "polynomial", terms } : { kind: "polynomial", variable, terms };
}
