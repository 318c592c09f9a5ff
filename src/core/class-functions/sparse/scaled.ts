import { invariant } from "../../errors.ts";
import type { Label } from "../../groups/group.ts";
import { symmetric, whole } from "../../groups/symmetric/family.ts";
import { lcm, log2 } from "../../numbers/integers.ts";
import { denominator, fraction, numerator, type Rational } from "../../numbers/rational.ts";
import { type Cyclotomic, isRational } from "../../numbers/value.ts";
import type { Partition } from "../../partitions/partition.ts";
import { SchurSum, type SchurTerm, Total } from "../../schur/schur-sum.ts";
import { type SupportBound, supportOfSum } from "../../schur/support.ts";
import { atOnce, type Plan } from "../../work/choice.ts";
import { type Budget, checkNumberBits } from "../../work/limits.ts";
import { checkTerms } from "../../work/sizes.ts";
import { fromTerms } from "../build.ts";
import type { Terms } from "../decomposition.ts";
import type { ClassFunction } from "../graph.ts";

/** A class function of S_n with rational multiplicities, as its characteristic sum/bottom. */
export interface ScaledSum {
  readonly sum: SchurSum;
  readonly bottom: bigint;
}

export interface SchurPlan extends Plan<ScaledSum> {
  readonly support: SupportBound;
}

/** Steps for reading, listing or printing one term. */
export const STEPS_PER_TERM = 200;

/** The plan for a sum that is in hand. */
export function inHand(f: ScaledSum): SchurPlan {
  return { steps: 20 * f.sum.count, support: supportOfSum(f.sum), run: () => atOnce("Adding terms", () => f) };
}

export function listed(n: number, terms: readonly SchurTerm[], bottom: bigint = 1n): SchurPlan {
  return inHand({ sum: SchurSum.of(n, terms), bottom });
}

/** The characteristic of Σ c·χ in S_n, for rational c. */
export function scaledOf(n: number, terms: Iterable<readonly [Label, Cyclotomic]>): ScaledSum {
  const listed = Array.from(terms, ([label, c]): [Partition, Rational] => {
    invariant(isRational(c), "a rational class function of S_n has rational multiplicities");
    return [label.parameter, c];
  });
  let bottom = 1n;
  for (const [, c] of listed) {
    if (typeof c === "bigint") continue;
    bottom = lcm(bottom, c.denominator);
    checkNumberBits(log2(bottom));
  }
  const tops = listed.map(([shape, c]): SchurTerm => [shape, numerator(c) * (bottom / denominator(c))]);
  return { sum: SchurSum.of(n, tops), bottom };
}

export function sumOfScaled(n: number, summands: readonly ScaledSum[], budget: Budget): ScaledSum {
  const common = summands.reduce((all, { bottom }) => lcm(all, bottom), 1n);
  const total = new Total(n, budget);
  for (const { sum, bottom } of summands) total.add(sum, common / bottom);
  return { sum: total.sum, bottom: common };
}

/** The decomposition with this characteristic. It stays packed, and each term is made as it is taken. */
export function termsOfScaled({ sum, bottom }: ScaledSum): Terms {
  let [count, parts, negative, fractional] = [0, 0, false, false];
  sum.eachTerm((_, rows, c) => {
    count++;
    parts += rows;
    negative ||= c < 0;
    fractional ||= bottom !== 1n && BigInt(c) % bottom !== 0n;
  });
  checkTerms(count, parts);
  let entries: number[] | undefined;
  return {
    count,
    nature: fractional ? "class function" : negative ? "virtual character" : "character",
    *terms(order = "standard") {
      entries ??= sum.tally.descending();
      for (const entry of order === "gap" ? entries.toReversed() : entries) {
        const [shape, c] = sum.term(entry);
        yield [whole(shape), bottom === 1n ? c : fraction(c, bottom)];
      }
    },
  };
}

/** Σ c·χ^λ in S_n, as a class function. */
export function characterOf(n: number, terms: readonly SchurTerm[]): ClassFunction {
  return fromTerms(
    symmetric.member(n),
    terms.map(([shape, c]) => [whole(shape), c]),
  );
}
