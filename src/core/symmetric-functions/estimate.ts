import { estimateSolve } from "../class-functions/decompose.ts";
import { InputError } from "../errors.ts";
import type { Partition } from "../partitions/partition.ts";
import { repeated } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { EVERY_SHAPE, hullKey, meet } from "../schur/hulls.ts";
import {
  basisOutline,
  conjugateOutline,
  depthOf,
  kroneckerOutline,
  type Outline,
  outlineOf,
  productOutline,
  productSteps,
  rowsOutline,
  shapeOutline,
  stripSteps,
  sumOutline,
} from "../schur/outline.ts";
import { LIMITS } from "../work/limits.ts";
import { SECONDS_PER_STEP } from "../work/meter.ts";
import { type Basis, LARGEST_DENSE } from "./bases.ts";
import { denseSteps, plethysmSteps } from "./costs.ts";
import { type SymmetricExpression, usesOf } from "./expression.ts";
import { plethysmOutline } from "./plethysm.ts";

/** A guess at a formula's Schur terms of highest degree, and at the steps to find them. */
interface Guess {
  readonly outline: Outline;
  readonly steps: number;
}

type Guesser = (formula: SymmetricExpression, within: Partition) => Guess;

/** Steps for reading, adding or printing one term. */
const STEPS_PER_TERM = 300;

const CONSTANT: Guess = { outline: shapeOutline([]), steps: STEPS_PER_TERM };

/** The guess for an operation, which is done densely if that is cheaper. */
function operation(operands: readonly Guess[], outline: Outline, sparse: number): Guess {
  const dense = outline.size <= LARGEST_DENSE ? 2 * denseSteps("s", outline.size) : Number.POSITIVE_INFINITY;
  return { outline, steps: operands.reduce((steps, each) => steps + each.steps, Math.min(sparse, dense)) };
}

function times(f: Guess, g: Guess, within: Partition): Guess {
  if (f.outline.size === 0 || g.outline.size === 0)
    return { outline: (f.outline.size === 0 ? g : f).outline, steps: f.steps + g.steps };
  const outline = productOutline(f.outline, g.outline, within);
  return operation([f, g], outline, productSteps(f.outline, g.outline, outline));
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
      if (basis === "s" && inner.length === 0) return { outline: shapeOutline(shape), steps: STEPS_PER_TERM };
      const outline =
        basis === "s"
          ? outlineOf(n, [], meet(shape, within))
          : basisOutline(basis === "path" || basis === "qp" ? "p" : basis, [shape], n, within);
      return operation([], outline, stripSteps(1, outline));
    }
    case "ch": {
      const steps = characterSteps(formula, within);
      return { outline: outlineOf(n, [], within, steps / STEPS_PER_TERM), steps };
    }
    case "sum":
    case "negative": {
      const parts = formula.parts.map((part) => guess(part, within));
      return operation(
        parts,
        n === 0
          ? CONSTANT.outline
          : sumOutline(
              parts.map((part) => part.outline),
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
      const outline = plethysmOutline(formula.k, base.outline, within);
      return operation([base], outline, Math.sqrt(formula.k) * productSteps(outline, base.outline, outline));
    }
    case "omega": {
      const f = guess(formula.parts[0], EVERY_SHAPE);
      return { ...f, outline: conjugateOutline(f.outline) };
    }
    case "rows":
      return guess(formula.parts[0], meet(within, repeated(n, Math.min(formula.d, n))));
    case "plethysm": {
      const [f, g] = [guess(formula.parts[0], EVERY_SHAPE), guess(formula.parts[1], within)];
      const outline = plethysmOutline(f.outline.size, g.outline, within);
      return operation([f, g], outline, plethysmSteps(f.outline, outline));
    }
    case "kron": {
      const [f, g] = formula.parts.map((part) => guess(part, EVERY_SHAPE));
      const outline =
        f.outline.size === g.outline.size ? kroneckerOutline(f.outline, g.outline, within) : rowsOutline(n, n, within);
      return operation([f, g], outline, stripSteps(Math.min(depthOf(f.outline), depthOf(g.outline)) ** 2, outline));
    }
    case "skew":
    case "scalar": {
      const swap = formula.kind === "scalar" && formula.parts[1].kind === "basis";
      const f = guess(formula.parts[swap ? 1 : 0], EVERY_SHAPE);
      const g = guess(formula.parts[swap ? 0 : 1], f.outline.outer);
      const outline =
        formula.kind === "scalar"
          ? CONSTANT.outline
          : outlineOf(Math.max(0, f.outline.size - g.outline.size), [], meet(f.outline.outer, within));
      return operation([f, g], outline, productSteps(f.outline, g.outline, outline));
    }
  }
}

/** A guess at the seconds that it takes to write the formula in a basis, or to reach the limit on work. */
export function guessSeconds(formula: SymmetricExpression, basis: Basis): number {
  const { outline, steps } = guesser(formula)(formula, EVERY_SHAPE);
  const terms = basis === "s" ? outline.terms : countPartitions(outline.size);
  return SECONDS_PER_STEP * Math.min(LIMITS.sparse.steps, steps + STEPS_PER_TERM * terms);
}
