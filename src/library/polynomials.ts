import { cycleMonomial, isCharacterPolynomial } from "../core/class-functions/character-polynomial.ts";
import * as core from "../core/numbers/coefficient.ts";
import { type PolynomialTerm as CoreTerm, cycleLength, monomialProduct, termsOf } from "../core/numbers/polynomial.ts";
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

/** A coefficient times a product of powers, such as { exponents: { q: 2, t: 1 }, coefficient: 3n }. */
export interface PolynomialTerm {
  readonly exponents: Readonly<Record<string, number>>;
  readonly coefficient: Cyclotomic;
}

/** A polynomial in any variables, over a product of powers of others, in lowest terms. A polynomial has no such factors. */
export interface RationalFunction {
  readonly kind: "rational function";
  readonly numerator: readonly PolynomialTerm[];
  readonly denominator: readonly { readonly terms: readonly PolynomialTerm[]; readonly power: number }[];
}

function asTerms(terms: readonly CoreTerm[]): PolynomialTerm[] {
  return inPrintedOrder(terms).map(([monomial, coefficient]) => ({
    exponents: Object.fromEntries(monomial),
    coefficient,
  }));
}

export function asRationalFunction(a: core.Coefficient): Cyclotomic | RationalFunction {
  if (core.isCyclotomic(a)) return a;
  const denominator = a.bottom.map(([{ polynomial }, power]) => ({ terms: asTerms(termsOf(polynomial)), power }));
  return { kind: "rational function", numerator: asTerms(core.polynomialTerms(a)), denominator };
}

/** Whether `asCoefficient` can give it. */
export function isUnivariate(a: core.Coefficient): boolean {
  if (core.isCyclotomic(a)) return true;
  return (
    core.isPolynomial(a) && core.hasRationalCoefficients(a) && ["q", "n", "d"].includes(core.variablesOf(a).join())
  );
}

/** A number that `isUnivariate`. */
export function asCoefficient(a: core.Coefficient): Coefficient {
  if (core.isCyclotomic(a)) return a;
  const variable = core.variablesOf(a)[0] as "q" | "n" | "d";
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

function fromPolynomialTerms(terms: readonly PolynomialTerm[]): core.Coefficient {
  return core.polynomialWith(
    terms.map(({ exponents, coefficient }) => [monomialProduct([], Object.entries(exponents)), coefficient]),
  );
}

/** The inverse of `asNumber` and of `asRationalFunction`. */
export function fromNumber(a: Coefficient | CharacterPolynomial | RationalFunction): core.Coefficient {
  if (typeof a === "bigint") return a;
  if (a.kind === "rational function")
    return core.productOfCoefficients([
      fromPolynomialTerms(a.numerator),
      ...a.denominator.map(({ terms, power }) => core.coefficientPower(fromPolynomialTerms(terms), -power)),
    ]);
  if (a.kind === "polynomial")
    return core.polynomialWith(a.terms.map(([e, c]) => [e === 0 ? [] : [[a.variable ?? "q", e]], c]));
  return a.kind === "cycles" ? core.polynomialWith(a.terms.map(([parts, c]) => [cycleMonomial(parts), c])) : a;
}
