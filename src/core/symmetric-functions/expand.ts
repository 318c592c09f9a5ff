import { LimitError } from "../errors.ts";
import type { Coefficient } from "../numbers/coefficient.ts";
import type { Rational } from "../numbers/rational.ts";
import { compare, type Partition } from "../partitions/partition.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import type { SchurSum } from "../schur/schur-sum.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { SECONDS_PER_STEP } from "../work/meter.ts";
import { runSynchronously, type Steps } from "../work/steps.ts";
import { type Basis, coefficientOf } from "./bases.ts";
import { converted } from "./convert.ts";
import { guessSeconds } from "./estimate.ts";
import { evaluateExpression } from "./evaluate.ts";
import type { SymmetricExpression } from "./expression.ts";
import { substituteQ } from "./operations.ts";
import type { Polynomial } from "./polynomial.ts";
import { PackedSum, written } from "./symmetric-function.ts";

/** The terms of a function in a basis, from the highest degree and the lexicographically largest shape down. */
export interface Expansion extends Iterable<readonly [shape: Partition, coefficient: Coefficient]> {
  readonly length: number;
}

/** The terms of one packed sum, each made as it is taken. */
function streamed(sum: SchurSum): Expansion {
  const entries = sum.tally.descending();
  return {
    length: entries.length,
    *[Symbol.iterator]() {
      for (const entry of entries) yield sum.term(entry);
    },
  };
}

function listed(f: Polynomial): Expansion {
  if (f instanceof PackedSum && f.parts.length === 1 && f.parts[0].q === 0) return streamed(f.parts[0].sum);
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

function* inBasis(
  formula: SymmetricExpression,
  basis: Basis,
  q: Rational | undefined,
  budget: Budget,
): Steps<Polynomial> {
  const f = yield* evaluateExpression(formula, { basis, within: EVERY_SHAPE }, budget);
  return converted(q === undefined ? f : written(f.basis, substituteQ(f, q)), basis, EVERY_SHAPE, budget);
}

/** The formula in a basis. A rational `q` takes the place of q once all else is done. */
export function* expandExpression(formula: SymmetricExpression, basis: Basis, q?: Rational): Steps<Expansion> {
  yield { stage: "Expanding" };
  return listed(
    yield* inBasis(
      formula,
      basis,
      q,
      new Budget("Lower degrees, one coefficient, and rows(d, …) take less.", LIMITS.sparse.steps),
    ),
  );
}

/** The steps for which a formula that looks long is tried, and the guess from which it looks so. */
const [PROBE_STEPS, LONG_SECONDS] = [1e6, 1];

class Unfinished extends Error {}

/** A budget whose end is no refusal. */
class Probe extends Budget {
  private spent = 0;

  override spend(steps: number): void {
    this.spent += steps;
    if (this.spent > PROBE_STEPS) throw new Unfinished();
  }
}

/** Whether some part is a character, whose decomposition has a budget of its own. */
function hasCharacters(formula: SymmetricExpression): boolean {
  return formula.kind === "ch" || formula.kind === "kron" || ("parts" in formula && formula.parts.some(hasCharacters));
}

/**
 * About how many seconds `expandExpression` takes, or takes to reach the limit on work. A guess cannot foresee terms that
 * cancel, so a formula that looks long is tried for a moment: that finds out many that are short, and refuses many that
 * are past a limit. With no basis given, none is refused.
 */
export function estimateExpansion(formula: SymmetricExpression, basis?: Basis): number {
  const seconds = guessSeconds(formula, basis ?? "s");
  if (seconds < LONG_SECONDS || hasCharacters(formula)) return seconds;
  try {
    runSynchronously(inBasis(formula, basis ?? "s", undefined, new Probe("")));
    return PROBE_STEPS * SECONDS_PER_STEP;
  } catch (error) {
    if (error instanceof Unfinished || (!basis && error instanceof LimitError)) return seconds;
    throw error;
  }
}
