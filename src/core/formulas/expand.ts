import type { Coefficient } from "../arithmetic/coefficient.ts";
import type { Rational } from "../arithmetic/rational.ts";
import { append } from "../collections.ts";
import { Budget, LIMITS } from "../limits.ts";
import { compare, keyOf, type Partition } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import type { Steps } from "../routes/steps.ts";
import { type Basis, coefficientOf, toBasis } from "../symmetric-functions/bases.ts";
import { substituteQ } from "../symmetric-functions/operations.ts";
import type { Term } from "../symmetric-functions/polynomial.ts";
import { evaluateFormula } from "./evaluate.ts";
import type { Formula } from "./formula.ts";

/** The terms of a function in a basis, from the highest degree and the lexicographically largest shape down. */
export interface Expansion extends Iterable<readonly [shape: Partition, coefficient: Coefficient]> {
  readonly length: number;
}

/** About how many seconds `expandFormula` takes. */
export function estimateFormula(formula: Formula): number {
  return 2e-7 * countPartitions(formula.degree) ** 1.42;
}

/** The formula in a basis. A rational `q` takes the place of q once all else is done. */
export function* expandFormula(formula: Formula, basis: Basis, q?: Rational): Steps<Expansion> {
  yield { stage: "Expanding" };
  const budget = new Budget("Lower degrees, and the bases s and p, take less.", LIMITS.expansionSteps);
  const value = evaluateFormula(formula, budget);
  const f = toBasis(basis, q === undefined ? value : substituteQ(value, q), budget);
  const byShape = new Map<string, Term[]>();
  for (const term of f.terms.toSorted((a, b) => b.degree - a.degree || compare(b.shape, a.shape) || b.q - a.q))
    append(byShape, keyOf(term.shape), term);
  return [...byShape.values()].map((terms) => [
    terms[0].shape,
    terms[0].q === 0
      ? coefficientOf(terms[0], f)
      : { kind: "polynomial", terms: terms.map((term) => [term.q, coefficientOf(term, f)]) },
  ]);
}
