import { estimateSolve } from "../class-functions/decompose.ts";
import { InputError } from "../errors.ts";
import type { Partition } from "../partitions/partition.ts";
import { repeated } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { EVERY_SHAPE, hullKey, meet } from "../schur/hulls.ts";
import {
  basisSupport,
  conjugateSupport,
  depthOf,
  kroneckerSupport,
  productSteps,
  productSupport,
  rowsSupport,
  type SupportBound,
  shapeSupport,
  stripSteps,
  sumSupport,
  supportBound,
} from "../schur/support.ts";
import { LIMITS } from "../work/limits.ts";
import { SECONDS_PER_STEP } from "../work/meter.ts";
import { type Basis, LARGEST_DENSE } from "./bases.ts";
import { denseSteps, plethysmSteps } from "./costs.ts";
import { type SymmetricExpression, usesOf } from "./expression.ts";
import { plethysmSupport } from "./plethysm.ts";

/** A guess at a formula's Schur terms of highest degree, and at the steps to find them. */
interface Guess {
  readonly support: SupportBound;
  readonly steps: number;
}

type Guesser = (formula: SymmetricExpression, within: Partition) => Guess;

/** Steps for reading, adding or printing one term. */
const STEPS_PER_TERM = 300;

const CONSTANT: Guess = { support: shapeSupport([]), steps: STEPS_PER_TERM };

/** The guess for an operation, which is done densely if that is cheaper. */
function operation(operands: readonly Guess[], support: SupportBound, sparse: number): Guess {
  const dense = support.size <= LARGEST_DENSE ? 2 * denseSteps("s", support.size) : Number.POSITIVE_INFINITY;
  return { support, steps: operands.reduce((steps, each) => steps + each.steps, Math.min(sparse, dense)) };
}

function times(f: Guess, g: Guess, within: Partition): Guess {
  if (f.support.size === 0 || g.support.size === 0)
    return { support: (f.support.size === 0 ? g : f).support, steps: f.steps + g.steps };
  const support = productSupport(f.support, g.support, within);
  return operation([f, g], support, productSteps(f.support, g.support, support));
}

function characterSteps(formula: SymmetricExpression & { kind: "ch" }, within: Partition): number {
  try {
    return estimateSolve(formula.character, within).seconds / SECONDS_PER_STEP;
  } catch (error) {
    // Some of its terms may be within reach where the whole is not.
    if (error instanceof InputError) return LIMITS.sparse.steps;
    throw error;
  }
}

/** A way to guess that meets each shared part once, and counts its steps only then. */
function guesser(expression: SymmetricExpression): Guesser {
  const uses = usesOf(expression);
  const known = new Map<SymmetricExpression, Map<string, Guess>>();
  const guess: Guesser = (part, within) => {
    if (uses.get(part) === 1) return guessFrom(part, within, guess);
    const [guesses, key] = [known.get(part) ?? new Map<string, Guess>(), hullKey(within)];
    const found = guesses.get(key) ?? guessFrom(part, within, guess);
    known.set(part, guesses.set(key, { ...found, steps: 0 }));
    return found;
  };
  return guess;
}

function guessFrom(formula: SymmetricExpression, within: Partition, guess: Guesser): Guess {
  const n = formula.degree;
  switch (formula.kind) {
    case "constant":
      return CONSTANT;
    case "basis": {
      const { basis, shape, inner } = formula;
      if (basis === "s" && inner.length === 0) return { support: shapeSupport(shape), steps: STEPS_PER_TERM };
      const support =
        basis === "s"
          ? supportBound(n, [], meet(shape, within))
          : basisSupport(basis === "path" || basis === "qp" ? "p" : basis, [shape], n, within);
      return operation([], support, stripSteps(1, support));
    }
    case "ch": {
      const steps = characterSteps(formula, within);
      return { support: supportBound(n, [], within, steps / STEPS_PER_TERM), steps };
    }
    case "sum":
    case "negative": {
      const parts = formula.parts.map((part) => guess(part, within));
      return operation(
        parts,
        n === 0
          ? CONSTANT.support
          : sumSupport(
              parts.map((part) => part.support),
              n,
            ),
        0,
      );
    }
    case "product":
      return formula.parts.reduce((total, part) => times(total, guess(part, within), within), CONSTANT);
    case "power": {
      const base = guess(formula.parts[0], within);
      if (n === 0 || formula.k === 1) return base;
      if (formula.k === 2) return times(base, base, within);
      const support = plethysmSupport(formula.k, base.support, within);
      return operation([base], support, Math.sqrt(formula.k) * productSteps(support, base.support, support));
    }
    case "omega": {
      const f = guess(formula.parts[0], EVERY_SHAPE);
      return { ...f, support: conjugateSupport(f.support) };
    }
    case "rows":
      return guess(formula.parts[0], meet(within, repeated(n, Math.min(formula.d, n))));
    case "plethysm": {
      const [f, g] = [guess(formula.parts[0], EVERY_SHAPE), guess(formula.parts[1], within)];
      const support = plethysmSupport(f.support.size, g.support, within);
      return operation([f, g], support, plethysmSteps(f.support, support));
    }
    case "kron": {
      const [f, g] = formula.parts.map((part) => guess(part, EVERY_SHAPE));
      const support =
        f.support.size === g.support.size ? kroneckerSupport(f.support, g.support, within) : rowsSupport(n, n, within);
      return operation([f, g], support, stripSteps(Math.min(depthOf(f.support), depthOf(g.support)) ** 2, support));
    }
    case "skew":
    case "scalar": {
      const swap = formula.kind === "scalar" && formula.parts[1].kind === "basis";
      const f = guess(formula.parts[swap ? 1 : 0], EVERY_SHAPE);
      const g = guess(formula.parts[swap ? 0 : 1], f.support.outer);
      const support =
        formula.kind === "scalar"
          ? CONSTANT.support
          : supportBound(Math.max(0, f.support.size - g.support.size), [], meet(f.support.outer, within));
      return operation([f, g], support, productSteps(f.support, g.support, support));
    }
  }
}

/** A guess at the seconds that it takes to write the formula in a basis, or to reach the limit on work. */
export function guessSeconds(formula: SymmetricExpression, basis: Basis): number {
  const { support, steps } = guesser(formula)(formula, EVERY_SHAPE);
  const terms = basis === "s" ? support.terms : countPartitions(support.size);
  return SECONDS_PER_STEP * Math.min(LIMITS.sparse.steps, steps + STEPS_PER_TERM * terms);
}
