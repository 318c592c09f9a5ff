import { LimitError } from "../errors.ts";
import { type Coefficient, quotient } from "../numbers/coefficient.ts";
import type { Factors } from "../numbers/factoring.ts";
import { checkDegree, fromTerms, type Monomial, type Polynomial, termsOf } from "../numbers/polynomial.ts";
import { LIMITS } from "../work/limits.ts";
import type { BasisTerm, Combination } from "./combination.ts";

/** A weight is below this, so that 1024 times it, plus a degree, is exact in a double. */
const WEIGHTS = 2 ** 42;
/** With this base the weights of two variables are below 2^22, where a `TermSum` is quickest. */
const LARGEST_BASE = 2048;

/**
 * The monomials in some variables, each as one number, its weight, whose digits are the exponents. To multiply monomials
 * is then to add their weights, and p_k multiplies a weight by k, so long as no digit carries.
 */
export class Weights {
  readonly variables: readonly string[];
  private readonly base: number;
  /** The weight of each variable. */
  private readonly units: number[] = [1];

  constructor(variables: readonly string[]) {
    this.variables = variables;
    const count = variables.length;
    this.base = count <= 1 ? LIMITS.polynomial.degree + 1 : Math.min(LARGEST_BASE, Math.floor(WEIGHTS ** (1 / count)));
    for (let i = 1; i < count; i++) this.units.push(this.units[i - 1] * this.base);
  }

  of(monomial: Monomial): number {
    for (const [x, e] of monomial) this.check(x, e);
    return monomial.reduce((weight, [x, e]) => weight + e * this.units[this.variables.indexOf(x)], 0);
  }

  /** top/scale as a function of degree 0. The top has integer coefficients. */
  constant(top: Polynomial, scale: bigint = 1n): Combination {
    const terms = termsOf(top).map(
      ([monomial, coefficient]): BasisTerm => ({
        shape: [],
        degree: 0,
        weight: this.of(monomial),
        coefficient: coefficient as bigint,
      }),
    );
    return { terms, denominator: scale };
  }

  /** The coefficient of a shape, given all its terms. */
  coefficient(terms: readonly BasisTerm[], denominator: bigint, bottom: Factors): Coefficient {
    return quotient(
      fromTerms(terms.map((term) => [this.monomial(term.weight), term.coefficient])),
      denominator,
      bottom,
    );
  }

  /** Refuses to go on if the monomials of f·g^k could carry. */
  checkProduct(f: Combination, g: Combination, k: number = 1): void {
    for (const [i, x] of this.variables.entries()) {
      const highest = ({ terms }: Combination): number =>
        terms.reduce((most, term) => Math.max(most, this.exponent(term.weight, i)), 0);
      this.check(x, highest(f) + k * highest(g));
    }
  }

  private exponent(weight: number, i: number): number {
    return Math.floor(weight / this.units[i]) % this.base;
  }

  private monomial(weight: number): Monomial {
    return this.variables.map((x, i) => [x, this.exponent(weight, i)] as const).filter(([, e]) => e > 0);
  }

  private check(x: string, degree: number): void {
    checkDegree(x, degree);
    if (degree >= this.base)
      throw new LimitError(
        `This has degree ${degree} in ${x}, which is too large: for a symmetric function with ${this.variables.length} variables in its coefficients, the limit is ${this.base - 1}.`,
      );
  }
}
