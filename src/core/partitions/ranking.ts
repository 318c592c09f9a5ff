import { invariant } from "../errors.ts";
import { type Partition, repeated, size } from "./partition.ts";

/**
 * Partitions of n are ranked from 0 in increasing lexicographic order, [1^n] first and [n] last.
 *
 * counts[m][k] is R(m, k), the number of partitions of m with parts at most k, for k ≤ m. It grows to the largest n
 * asked for. Entries past 2^53 (from m = 300) are rounded, but a rank below 2^53 is a sum of smaller entries alone.
 */
const counts: Float64Array[] = [Float64Array.of(1)];

function extendTo(n: number): void {
  for (let m = counts.length; m <= n; m++) {
    const row = new Float64Array(m + 1);
    for (let k = 1; k <= m; k++) row[k] = row[k - 1] + counts[m - k][Math.min(k, m - k)];
    counts.push(row);
  }
}

/** R(m, k), the number of partitions of m with parts at most k. They have the ranks below R(m, k). */
export function countBounded(m: number, k: number): number {
  if (m >= counts.length) extendTo(m);
  return counts[m][Math.min(k, m)];
}

/** p(n) as a double, which is exact for n < 300. */
export function countPartitions(n: number): number {
  return countBounded(n, n);
}

/** p(n) at any size, by Euler's pentagonal number theorem. */
export function partitionNumber(n: number): bigint {
  const p = [1n];
  for (let m = 1; m <= n; m++) {
    let total = 0n;
    for (let k = 1, gap = 1; gap <= m; gap += 3 * k + 1, k++) {
      const pair = p[m - gap] + (p[m - gap - k] ?? 0n);
      total += k % 2 === 1 ? pair : -pair;
    }
    p.push(total);
  }
  return p[n];
}

/** The number of self-conjugate partitions of n, which is that of partitions into distinct odd parts; exact for n ≤ 1000. */
export function countSelfConjugate(n: number): number {
  const ways = new Float64Array(n + 1).fill(1, 0, 1);
  for (let part = 1; part <= n; part += 2) for (let m = n; m >= part; m--) ways[m] += ways[m - part];
  return ways[n];
}

/** The rank of λ: Σ_i R(λ_i + λ_(i+1) + …, λ_i − 1). */
export function rank(shape: Partition): number {
  let rest = size(shape);
  extendTo(rest);
  let position = 0;
  for (const part of shape) {
    position += counts[rest][part - 1];
    rest -= part;
  }
  invariant(position <= Number.MAX_SAFE_INTEGER, "a rank is below 2^53");
  return position;
}

/** The rank of the partition that has the parts of both, without building it. */
export function rankOfUnion(a: Partition, b: Partition, n: number): number {
  if (n >= counts.length) extendTo(n);
  let position = 0;
  for (let rest = n, i = 0, j = 0; rest > 0; ) {
    const part = j === b.length || (i < a.length && a[i] >= b[j]) ? a[i++] : b[j++];
    if (part === 1) break;
    position += counts[rest][part - 1];
    rest -= part;
  }
  return position;
}

/** The partition of n with this rank. */
export function unrank(n: number, position: number): Partition {
  extendTo(n);
  invariant(Number.isSafeInteger(position) && position >= 0 && position < counts[n][n], "a rank is in range");
  const shape: number[] = [];
  for (let rest = n, left = position, part = n; rest > 0; rest -= part) {
    part = Math.min(part, rest);
    while (counts[rest][part - 1] > left) part--;
    left -= counts[rest][part - 1];
    shape.push(part);
  }
  return shape;
}

/** Changes `shape` into the partition of next rank. Returns false, and leaves it alone, if it is the last. */
export function advance(shape: number[]): boolean {
  if (shape.length < 2) return false;
  let row = shape.length - 2;
  let spare = shape[row + 1] - 1;
  for (; row > 0 && shape[row - 1] === shape[row]; row--) spare += shape[row];
  shape[row]++;
  while (shape.length > row + 1 + spare) shape.pop();
  for (let i = row + 1; i <= row + spare; i++) shape[i] = 1;
  return true;
}

/** Changes `shape` into the partition of the rank before. Returns false, and leaves it alone, if it is the first. */
export function retreat(shape: number[]): boolean {
  if (shape.length === 0 || shape[0] === 1) return false;
  let row = shape.length - 1;
  let spare = 1;
  for (; shape[row] === 1; row--) spare++;
  const part = --shape[row];
  for (; spare > 0; spare -= part) shape[++row] = Math.min(spare, part);
  while (shape.length > row + 1) shape.pop();
  return true;
}

/** The partitions of n in increasing lexicographic order, one at a time. */
export function* partitions(n: number): Generator<Partition> {
  const shape = [...repeated(1, n)];
  do yield shape.slice();
  while (advance(shape));
}
