import type { Coefficient } from "../arithmetic/coefficient.ts";
import type { Rational } from "../arithmetic/rational.ts";
import { Budget } from "../limits.ts";
import { compare, type Partition } from "../partitions/partition.ts";
import type { Steps } from "../routes/steps.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { SPARSE_LIMITS } from "../schur/limits.ts";
import { type Basis, coefficientOf } from "../symmetric-functions/bases.ts";
import { substituteQ } from "../symmetric-functions/operations.ts";
import type { Polynomial } from "../symmetric-functions/polynomial.ts";
import { converted } from "./convert.ts";
import { evaluateFormula } from "./evaluate.ts";
import type { Formula } from "./formula.ts";
import { written } from "./written.ts";

export { estimateFormula } from "./estimate.ts";

/** The terms of a function in a basis, from the highest degree and the lexicographically largest shape down. */
export interface Expansion extends Iterable<readonly [shape: Partition, coefficient: Coefficient]> {
  readonly length: number;
}

function listed(f: Polynomial): Expansion {
  const terms = f.terms.toSorted((a, b) => b.degree - a.degree || compare(b.shape, a.shape) || b.q - a.q);
  /** Whether the term is the last with its shape. */
  const ends = (i: number): boolean =>
    terms[i].q === 0 || i + 1 === terms.length || compare(terms[i].shape, terms[i + 1].shape) !== 0;
  return {
    length: terms.reduce((count, _, i) => count + Number(ends(i)), 0),
    *[Symbol.iterator]() {
      for (let first = 0, last = 0; last < terms.length; first = ++last) {
        while (!ends(last)) last++;
        const { shape, q } = terms[first];
        if (q === 0) yield [shape, coefficientOf(terms[first], f)];
        else
          yield [
            shape,
            { kind: "polynomial", terms: terms.slice(first, last + 1).map((term) => [term.q, coefficientOf(term, f)]) },
          ];
      }
    },
  };
}

/** The formula in a basis. A rational `q` takes the place of q once all else is done. */
export function* expandFormula(formula: Formula, basis: Basis, q?: Rational): Steps<Expansion> {
  yield { stage: "Expanding" };
  const budget = new Budget("Lower degrees, one coefficient, and rows(d, …) take less.", SPARSE_LIMITS.steps);
  const f = yield* evaluateFormula(formula, { basis, within: EVERY_SHAPE }, budget);
  return listed(converted(q === undefined ? f : written(f.basis, substituteQ(f, q)), basis, EVERY_SHAPE, budget));
}
