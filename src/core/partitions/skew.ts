import { binomial, factorial } from "../numbers/integers.ts";
import type { Budget } from "../work/limits.ts";
import { conjugate, type Partition, size } from "./partition.ts";

/** Bareiss's elimination, whose divisions are exact. Every leading minor must be other than 0. Consumes the matrix. */
function determinant(matrix: bigint[][]): bigint {
  let pivot = 1n;
  for (const [k, top] of matrix.entries()) {
    for (const row of matrix.slice(k + 1))
      for (let j = k + 1; j < row.length; j++) row[j] = (row[j] * top[k] - row[k] * top[j]) / pivot;
    pivot = top[k];
  }
  return pivot;
}

/**
 * The degree of χ^(λ/μ), which is the number of standard tableaux of that shape. By Aitken it is
 * |λ/μ|!·det 1/(a_i − b_j)!, where a_i = λ_i + ℓ − i − 1 and b_j likewise for μ. Scaling its rows and columns leaves the
 * binomials C(a_i, b_j). The leading minors are not 0, as they count the tableaux of the top rows.
 */
export function skewDegree(outer: Partition, inner: Partition, budget: Budget): bigint {
  if (outer.length > outer[0]) return skewDegree(conjugate(outer), conjugate(inner), budget);
  const rows = outer.length;
  budget.spend(rows ** 2 * (10 * rows + size(outer)));
  const [a, b] = [outer, inner].map((shape) => outer.map((_, i) => (shape[i] ?? 0) + rows - i - 1));
  const factorials = (list: readonly number[]): bigint => list.reduce((total, k) => total * factorial(k), 1n);
  const binomials = a.map((top) => b.map((bottom) => (bottom > top ? 0n : binomial(top, bottom))));
  return (factorial(size(outer) - size(inner)) * factorials(b) * determinant(binomials)) / factorials(a);
}
