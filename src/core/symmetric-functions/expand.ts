import { LimitError } from "../errors.ts";
import { type Coefficient, substitute } from "../numbers/coefficient.ts";
import type { Factors } from "../numbers/factoring.ts";
import type { Rational } from "../numbers/rational.ts";
import { compare, type Partition } from "../partitions/partition.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import type { SchurSum } from "../schur/schur-sum.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { metered, meteredSteps, SECONDS_PER_STEP } from "../work/meter.ts";
import { runSynchronously, type Steps } from "../work/steps.ts";
import { type Basis, coefficientOf } from "./bases.ts";
import { type Combination, termsByShape } from "./combination.ts";
import { converted } from "./convert.ts";
import { guessSeconds } from "./estimate.ts";
import { ExpressionEvaluation } from "./evaluate.ts";
import { type SymmetricExpression, usesOf } from "./expression.ts";
import { PackedSum } from "./symmetric-function.ts";
import type { Weights } from "./weights.ts";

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

function listed(f: Combination, bottom: Factors, weights: Weights): Expansion {
  const plain = bottom.length === 0;
  if (plain && f instanceof PackedSum && f.parts.length === 1 && f.parts[0].weight === 0)
    return streamed(f.parts[0].sum);
  const terms = f.terms.toSorted((a, b) => b.degree - a.degree || compare(b.shape, a.shape));
  if (plain && terms.every((term) => term.weight === 0))
    return {
      length: terms.length,
      *[Symbol.iterator]() {
        for (const term of terms) yield [term.shape, coefficientOf(term, f)];
      },
    };
  return termsByShape(terms).map((own) => [own[0].shape, weights.coefficient(own, f.denominator, bottom)] as const);
}

function* expanded(formula: SymmetricExpression, basis: Basis, budget: Budget): Steps<Expansion> {
  const evaluation = new ExpressionEvaluation(formula, budget);
  const { top, bottom } = yield* evaluation.value(formula, { basis, within: EVERY_SHAPE });
  return listed(converted(top, basis, EVERY_SHAPE, budget), bottom, evaluation.weights);
}

/** The terms of an expression in a basis. A rational `q` takes the place of q once all else is done. */
export function* expandExpression(formula: SymmetricExpression, basis: Basis, q?: Rational): Steps<Expansion> {
  yield { stage: "Expanding" };
  const budget = new Budget("Lower degrees, one coefficient, and rows(d, …) take less.", LIMITS.sparse.steps);
  const terms = yield* meteredSteps(budget, expanded(formula, basis, budget));
  if (q === undefined || !formula.variables.includes("q")) return terms;
  const values = new Map([["q", q]]);
  return metered(budget, () => Array.from(terms, ([shape, c]) => [shape, substitute(c, values)] as const)).filter(
    ([, c]) => c !== 0n,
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
  return [...usesOf(formula).keys()].some(({ kind }) => kind === "ch" || kind === "kron");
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
    const probe = new Probe("");
    runSynchronously(meteredSteps(probe, expanded(formula, basis ?? "s", probe)));
    return PROBE_STEPS * SECONDS_PER_STEP;
  } catch (error) {
    if (error instanceof Unfinished || (!basis && error instanceof LimitError)) return seconds;
    throw error;
  }
}
