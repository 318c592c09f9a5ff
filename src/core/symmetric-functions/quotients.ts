import { commonMultiple, productOfFactors, stretchedFactors } from "../numbers/denominators.ts";
import type { Factors } from "../numbers/factoring.ts";
import type { Polynomial } from "../numbers/polynomial.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import type { Budget } from "../work/limits.ts";
import { productOf, TermSum, termsByShape } from "./combination.ts";
import { converted } from "./convert.ts";
import { inBasis, type SymmetricFunction } from "./symmetric-function.ts";
import type { Weights } from "./weights.ts";

/** A symmetric function with polynomials for coefficients, over one denominator. Nothing is cancelled until the end. */
export interface Quotient {
  readonly top: SymmetricFunction;
  readonly bottom: Factors;
}

/** The tops of some quotients, once they are all over one bottom. */
export function overOneBottom(
  quotients: readonly Quotient[],
  weights: Weights,
  budget: Budget,
): [tops: SymmetricFunction[], bottom: Factors] {
  const [bottom, cofactors] = commonMultiple(quotients.map((each) => each.bottom));
  const scaled = (f: SymmetricFunction, cofactor: Polynomial): SymmetricFunction => {
    const factor = weights.constant(cofactor);
    weights.checkProduct(f, factor);
    return inBasis(f.basis, productOf(f, factor, budget));
  };
  return [quotients.map(({ top }, i) => (cofactors[i] === 1n ? top : scaled(top, cofactors[i]))), bottom];
}

/** f[X/D] in power sums: each p_k is divided by D with its variables raised to their kth powers. */
export function overAlphabet(given: SymmetricFunction, D: Factors, weights: Weights, budget: Budget): Quotient {
  const f = converted(given, "p", EVERY_SHAPE, budget);
  const images = new Map([...new Set(f.terms.flatMap((term) => term.shape))].map((k) => [k, stretchedFactors(D, k)]));
  const groups = termsByShape(f.terms);
  const [bottom, cofactors] = commonMultiple(
    groups.map(([{ shape }]) => productOfFactors(shape.map((k) => images.get(k) as Factors))),
  );
  const sum = new TermSum();
  for (const [i, terms] of groups.entries()) {
    const cofactor = weights.constant(cofactors[i]);
    weights.checkProduct({ terms, denominator: 1n }, cofactor);
    sum.addProduct(terms, cofactor.terms, budget);
  }
  return { top: inBasis("p", sum.over(f.denominator)), bottom };
}
