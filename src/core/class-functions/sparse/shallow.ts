import { integerValues } from "../../groups/symmetric/family.ts";
import { range } from "../../numbers/integers.ts";
import type { Partition } from "../../partitions/partition.ts";
import { countPartitions } from "../../partitions/ranking.ts";
import { fromSmallValues, inBinomials, resized, type SmallValues } from "../../schur/padded.ts";
import { SchurSum, type SchurTerm } from "../../schur/schur-sum.ts";
import { depthOf, supportOfSum } from "../../schur/support.ts";
import { type Budget, LIMITS } from "../../work/limits.ts";
import type { Steps } from "../../work/steps.ts";
import { Evaluation } from "../evaluate.ts";
import type { ClassFunction } from "../graph.ts";
import { characterOf } from "./scaled.ts";

/* Characters of small depth, through their polynomials in the numbers of cycles. The work does not depend on n. */

/** The number of partitions of at most d, which is endless past the greatest depth. */
export function countUpTo(d: number): number {
  return d > LIMITS.sparse.shapeDepth
    ? Number.POSITIVE_INFINITY
    : range(0, d + 1).reduce((total, m) => total + countPartitions(m), 0);
}

/** Steps for a result of this depth, each of whose values takes this many multiplications. */
export function shallowSteps(depth: number, products: number): number {
  return 3e4 * depth + countUpTo(depth) * (1200 + 10 * products);
}

/** An operation on characters of any one S_m, whose values are polynomials in those of its operands. */
type Operation = (operands: ClassFunction[]) => ClassFunction;

function valuesOn(
  m: number,
  n: number,
  operands: readonly SchurTerm[][],
  operation: Operation,
  budget: Budget,
): bigint[] {
  budget.spend(operands.reduce((steps, terms) => steps + 200 * (terms.length + countPartitions(m)), 0));
  const small = operands.map((terms) => characterOf(m, SchurSum.of(m, resized(terms, n, m)).terms()));
  return integerValues(new Evaluation().values(operation(small))).slice();
}

/** The polynomial of f, in the form that `kroneckerByStrips` takes. */
export function polynomialOf(f: SchurSum, budget: Budget): SchurTerm[] {
  const terms = f.terms();
  const sizes = range(0, depthOf(supportOfSum(f)) + 1);
  return inBinomials(
    sizes.map((m) => valuesOn(m, f.size, [terms], ([only]) => only, budget)),
    budget,
  );
}

/** The operation on sums of one size, where the result has at most this depth. */
export function* shallowly(
  operation: Operation,
  operands: readonly SchurSum[],
  depth: number,
  within: Partition,
  budget: Budget,
): Steps<SchurSum> {
  const n = operands[0].size;
  const terms = operands.map((f) => f.terms());
  const values: SmallValues = [];
  for (let m = 0; m <= depth; m++) {
    yield { stage: "Finding the character polynomial", fraction: countUpTo(m - 1) / countUpTo(depth) };
    values.push(valuesOn(m, n, terms, operation, budget));
  }
  yield { stage: "Decomposing the character polynomial" };
  return fromSmallValues(values, n, within, budget);
}
