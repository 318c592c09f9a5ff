import { InputError, invariant } from "../errors.ts";
import { type Coefficient, type Univariate, univariate } from "../numbers/coefficient.ts";
import { factorial, product, range } from "../numbers/integers.ts";
import {
  addPolynomials,
  coefficientsOf,
  constantPolynomial,
  multiplyPolynomials,
  type RationalPolynomial,
} from "../numbers/polynomials.ts";
import { addRationals, fraction, multiplyRationals, type Rational } from "../numbers/rational.ts";
import { hookLengths, multiplicities, type Partition, repeated } from "../partitions/partition.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import { estimateExpansion, expandExpression } from "./expand.ts";
import type { SymmetricExpression } from "./expression.ts";

function contents(shape: Partition): number[] {
  return shape.flatMap((length, row) => range(-row, length - row));
}

/** The dimension s_λ(1^d) of the GL(d) module of shape λ: the product over the boxes of (d + content)/(hook length). */
export function glDimension(shape: Partition, d: bigint): bigint {
  return (
    contents(shape).reduce((total, content) => total * (d + BigInt(content)), 1n) / product(hookLengths(shape).flat())
  );
}

/** The terms of a coefficient of an expansion, by their powers of q. */
export function termsInQ(c: Coefficient): Univariate["terms"] {
  if (typeof c === "bigint" || c.kind === "fraction") return [[0, c]];
  invariant(c.kind === "polynomial", "a symmetric function has rational coefficients");
  return c.terms;
}

/** The ring map that takes every p_k to x, which is a number or a polynomial in d. */
class Specialization {
  private readonly x: RationalPolynomial;
  private readonly budget: Budget;

  constructor(x: RationalPolynomial, budget: Budget) {
    this.x = x;
    this.budget = budget;
  }

  /** The image of a formula. Only a part that has no rule here is expanded. */
  *of(formula: SymmetricExpression): Steps<RationalPolynomial> {
    const direct = formula.kind === "basis" && formula.inner.length === 0 && this.ofBasis(formula.basis, formula.shape);
    if (direct) return direct;
    if (formula.kind === "constant") return constantPolynomial(formula.value);
    if (formula.qDegree > 0) return yield* this.expanded(formula);
    switch (formula.kind) {
      case "sum":
        return (yield* this.each(formula.parts)).reduce(addPolynomials, constantPolynomial(0n));
      case "product":
        return this.product(yield* this.each(formula.parts));
      case "negative":
        return this.product([constantPolynomial(-1n), yield* this.of(formula.parts[0])]);
      case "power":
        return this.product(new Array<RationalPolynomial>(formula.k).fill(yield* this.of(formula.parts[0])));
      // Every p_k[g] has the image of g.
      case "plethysm":
        return yield* new Specialization(yield* this.of(formula.parts[1]), this.budget).of(formula.parts[0]);
      default:
        return yield* this.expanded(formula);
    }
  }

  private *each(parts: readonly SymmetricExpression[]): Steps<RationalPolynomial[]> {
    const images: RationalPolynomial[] = [];
    for (const part of parts) images.push(yield* this.of(part));
    return images;
  }

  private *expanded(formula: SymmetricExpression): Steps<RationalPolynomial> {
    let total = constantPolynomial(0n);
    for (const [shape, coefficient] of yield* expandExpression(formula, "s")) {
      const [[exponent, c]] = termsInQ(coefficient);
      if (exponent > 0) throw new InputError("This would be a polynomial in both d and q. Give a number for d.");
      total = addPolynomials(total, this.product([constantPolynomial(c), this.schur(shape)]));
    }
    return total;
  }

  private ofBasis(basis: string, shape: Partition): RationalPolynomial | undefined {
    if (basis === "s") return this.schur(shape);
    if (basis === "h" || basis === "e")
      return this.product(shape.map((part) => this.schur(basis === "h" ? [part] : repeated(1, part))));
    if (basis === "p") return this.shifted(repeated(0, shape.length), 1n);
    if (basis !== "m") return undefined;
    const symmetries = multiplicities(shape).reduce((total, [, count]) => total * factorial(count), 1n);
    return this.shifted(range(1 - shape.length, 1), symmetries);
  }

  private schur(shape: Partition): RationalPolynomial {
    return this.shifted(contents(shape), product(hookLengths(shape).flat()));
  }

  /** ∏ (x + shift)/bottom. */
  private shifted(shifts: readonly number[], bottom: bigint): RationalPolynomial {
    const factors = shifts.map((shift) => addPolynomials(this.x, constantPolynomial(BigInt(shift))));
    return this.product([...factors, constantPolynomial(fraction(1n, bottom))]);
  }

  private product(factors: readonly RationalPolynomial[]): RationalPolynomial {
    return factors.reduce((total, factor) => multiplyPolynomials(total, factor, this.budget), constantPolynomial(1n));
  }
}

/** About how many seconds `glDimensionOf` takes: that of the parts that it expands. It refuses one that is past a limit. */
export function estimateGlDimension(formula: SymmetricExpression): number {
  const { kind } = formula;
  if (formula.qDegree > 0) return estimateExpansion(formula);
  if (kind === "sum" || kind === "product" || kind === "negative" || kind === "power" || kind === "plethysm")
    return formula.parts.reduce((total, part) => total + estimateGlDimension(part), 0);
  const direct = kind === "constant" || (kind === "basis" && formula.inner.length === 0 && formula.basis !== "path");
  return direct ? 0 : estimateExpansion(formula);
}

/**
 * f(1^d): the dimension of the GL(d) module whose character is the symmetric function f. With the letter d it is a
 * polynomial in d. For a number d and an f that has q, it is a polynomial in q.
 */
export function* glDimensionOf(formula: SymmetricExpression, d: bigint | "d"): Steps<Rational | Univariate> {
  if (d !== "d" && formula.qDegree > 0) {
    const coefficients = new Array<Rational>(formula.qDegree + 1).fill(0n);
    for (const [shape, coefficient] of yield* expandExpression(formula, "s")) {
      const dimension = glDimension(shape, d);
      for (const [e, c] of termsInQ(coefficient))
        coefficients[e] = addRationals(coefficients[e], multiplyRationals(c, dimension));
    }
    return univariate("q", coefficients);
  }
  const x = d === "d" ? { tops: [0n, 1n], bottom: 1n } : constantPolynomial(d);
  const budget = new Budget("A number for d takes less.", LIMITS.expansionSteps);
  return univariate("d", coefficientsOf(yield* new Specialization(x, budget).of(formula)));
}
