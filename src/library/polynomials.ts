import { cycleMonomial, isCharacterPolynomial } from "../core/class-functions/character-polynomial.ts";
import { InputError } from "../core/errors.ts";
import * as core from "../core/numbers/coefficient.ts";
import { cycleLength } from "../core/numbers/polynomial.ts";
import type { Rational } from "../core/numbers/rational.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import { type Partition, repeated } from "../core/partitions/partition.ts";
import { inPrintedOrder } from "../language/write/factored.ts";

/* Polynomials as the library gives and takes them. */

/** A polynomial in one variable that is not constant, by decreasing exponent. */
interface Univariate {
  readonly kind: "polynomial";
  /** Left out for q. */
  readonly variable?: "n" | "d";
  readonly terms: readonly (readonly [exponent: number, coefficient: Rational])[];
}

/** A number in the wide sense: what an answer may give as a value. */
export type Coefficient = Cyclotomic | Univariate;

/**
 * A polynomial that is not constant in X_1, X_2, …, where X_k is the number of k-cycles of a permutation. The partition α
 * stands for the monomial ∏ X_(α_i). The terms come by decreasing |α|, and then by increasing α.
 */
export interface CharacterPolynomial {
  readonly kind: "cycles";
  readonly terms: readonly (readonly [monomial: Partition, coefficient: Rational])[];
}

export function asCoefficient(a: core.Coefficient): Coefficient {
  if (core.isCyclotomic(a)) return a;
  const [variable, other] = core.variablesOf(a);
  if (
    other ||
    !core.isPolynomial(a) ||
    !core.hasRationalCoefficients(a) ||
    (variable !== "q" && variable !== "n" && variable !== "d")
  )
    throw new InputError("The library gives only polynomials in one of q, n and d, with rational coefficients.");
  const terms = core.polynomialTerms(a).map(([monomial, c]) => [monomial[0]?.[1] ?? 0, c as Rational] as const);
  terms.reverse();
  return variable === "q" ? { kind: "polynomial", terms } : { kind: "polynomial", variable, terms };
}

export function asNumber(a: core.Coefficient): Coefficient | CharacterPolynomial {
  if (!isCharacterPolynomial(a)) return asCoefficient(a);
  const terms = inPrintedOrder(core.polynomialTerms(a)).map(
    ([monomial, c]) =>
      [monomial.flatMap(([x, e]) => repeated(cycleLength(x) ?? 0, e)).reverse(), c as Rational] as const,
  );
  return { kind: "cycles", terms };
}

/** The inverse of `asNumber`. */
export function fromNumber(a: Coefficient | CharacterPolynomial): core.Coefficient {
  if (typeof a === "bigint") return a;
  if (a.kind === "polynomial")
    return core.polynomialWith(a.terms.map(([e, c]) => [e === 0 ? [] : [[a.variable ?? "q", e]], c]));
  return a.kind === "cycles" ? core.polynomialWith(a.terms.map(([parts, c]) => [cycleMonomial(parts), c])) : a;
}
