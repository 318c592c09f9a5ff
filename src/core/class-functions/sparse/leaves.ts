import { denominator, numerator } from "../../numbers/rational.ts";
import { isRational } from "../../numbers/value.ts";
import { addedBorderStrips } from "../../partitions/border-strips.ts";
import { type Partition, repeated, sorted } from "../../partitions/partition.ts";
import { skewSchur } from "../../schur/littlewood-richardson.ts";
import {
  basisOutline,
  type Outline,
  outlineOfSum,
  skewShapeOutline,
  skewShapeSteps,
  stripSteps,
} from "../../schur/outline.ts";
import { SchurSum, type SchurTerm } from "../../schur/schur-sum.ts";
import { degreeSteps, regular } from "../../schur/standard.ts";
import { timesRow } from "../../schur/strips.ts";
import { atOnce } from "../../work/choice.ts";
import type { Budget } from "../../work/limits.ts";
import { LIMITS } from "../../work/limits.ts";
import type { ClassFunction, Named } from "../character.ts";
import { integral, type Scaled, type SchurPlan } from "./scaled.ts";

/* The characters of S_n that have no other within them. */

/** The plan for a sum that is in hand. */
export function inHand(f: Scaled): SchurPlan {
  return { steps: 20 * f.sum.count, outline: outlineOfSum(f.sum), run: () => atOnce("Adding terms", () => f) };
}

export function listed(n: number, terms: readonly SchurTerm[], bottom: bigint = 1n): SchurPlan {
  return inHand({ sum: SchurSum.of(n, terms), bottom });
}

export function found(stage: string, outline: Outline, steps: number, find: (budget: Budget) => SchurSum): SchurPlan {
  return { outline, steps, run: (budget) => atOnce(stage, () => integral(find(budget))) };
}

/** M^μ, by Young's rule. */
function permutationModule(shape: Partition, n: number, within: Partition): SchurPlan {
  const outline = basisOutline("h", [shape], n, within);
  if (shape[0] === 1)
    return found(
      "Counting tableaux",
      outline,
      outline.terms > LIMITS.sparse.terms ? Number.POSITIVE_INFINITY : outline.terms * degreeSteps(n),
      (budget) => regular(n, within, budget),
    );
  return found("Applying Young's rule", outline, stripSteps(1, outline), (budget) =>
    shape.reduce((f, k) => timesRow(f, k, within, budget), SchurSum.single([])),
  );
}

function named(name: Named, n: number, within: Partition): SchurPlan {
  if (name === "reg") return permutationModule(repeated(1, n), n, within);
  if (name === "triv" || name === "sgn") return listed(n, [[name === "sgn" ? repeated(1, n) : sorted([n]), 1n]]);
  return listed(n, [...cycleCounts(n, [1]), [sorted([n]), name === "std" ? -1n : 0n]]);
}

/** The number of points in cycles of these lengths. The characteristic for one length k is p_k·h_(n−k). */
export function cycleCounts(n: number, lengths: readonly number[]): SchurTerm[] {
  return lengths.flatMap((k) =>
    k > n
      ? []
      : addedBorderStrips(sorted([n - k]), k).map(
          ({ shape, height }): SchurTerm => [shape, height % 2 === 0 ? 1n : -1n],
        ),
  );
}

/** The plan for such a character, if it has a sparse route. */
export function planLeaf(character: ClassFunction, within: Partition): SchurPlan | undefined {
  const n = character.group.parameter;
  switch (character.kind) {
    case "constant": {
      const { value } = character;
      return isRational(value) ? listed(n, [[sorted([n]), numerator(value)]], denominator(value)) : undefined;
    }
    case "named":
      return named(character.name, n, within);
    case "cycles":
      return listed(n, cycleCounts(n, [character.k]), BigInt(character.k));
    case "shape": {
      const { table, shape, inner } = character;
      if (table === "permutation") return permutationModule(shape, n, within);
      const outline = skewShapeOutline(shape, inner, within);
      return found("Filling the skew shape", outline, skewShapeSteps(outline), (budget) =>
        skewSchur(shape, inner, within, budget),
      );
    }
    default:
      return undefined;
  }
}
