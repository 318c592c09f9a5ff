import { factorial, product } from "../numbers/integers.ts";

/** Positive integers in weakly decreasing order. Rows and columns of its diagram count from 0. */
export type Partition = readonly number[];

/** |λ|, the sum of the parts. */
export function size(parts: readonly number[]): number {
  let total = 0;
  for (const part of parts) total += part;
  return total;
}

/** The partition with these parts, in any order and with zeros allowed. */
export function sorted(parts: readonly number[]): Partition {
  return parts.filter((part) => part > 0).sort((a, b) => b - a);
}

/** [part^count]. */
export function repeated(part: number, count: number): Partition {
  return new Array<number>(count).fill(part);
}

/** The parts followed by as many 1s as bring their sum to n. */
export function withOnes(parts: readonly number[], n: number): Partition {
  return [...parts, ...repeated(1, n - size(parts))];
}

/** λ′, whose parts are the column lengths of λ. */
export function conjugate(shape: Partition): Partition {
  const columns: number[] = [];
  for (let row = shape.length - 1; row >= 0; row--) while (columns.length < shape[row]) columns.push(row + 1);
  return columns;
}

/** Lexicographic order: negative, zero or positive as `a` comes before `b`, equals it or follows it. */
export function compare(a: Partition, b: Partition): number {
  for (let i = 0; i < a.length && i < b.length; i++) if (a[i] !== b[i]) return a[i] - b[i];
  return a.length - b.length;
}

/** Whether the parts are positive and in order, as those of a partition are. */
export function descends(parts: readonly number[]): boolean {
  return compare(parts, sorted(parts)) === 0;
}

/** Whether the diagram of `inner` lies within that of `outer`. */
export function contains(outer: Partition, inner: Partition): boolean {
  return inner.length <= outer.length && inner.every((part, row) => part <= outer[row]);
}

/** Each distinct part with the number of times that it occurs, in order. */
export function multiplicities(shape: Partition): [part: number, count: number][] {
  const runs: [number, number][] = [];
  for (const part of shape) {
    const last = runs[runs.length - 1];
    if (last?.[0] === part) last[1]++;
    else runs.push([part, 1]);
  }
  return runs;
}

/** The hook length λ_i − j + λ′_j − i − 1 of each box (i, j), row by row. */
export function hookLengths(shape: Partition): number[][] {
  const columns = conjugate(shape);
  return shape.map((length, i) => columns.slice(0, length).map((height, j) => length - j + height - i - 1));
}

/** The hook lengths of the boxes on the diagonal. */
export function principalHooks(shape: Partition): Partition {
  const columns = conjugate(shape);
  return shape.filter((length, i) => length > i).map((length, i) => length + columns[i] - 2 * i - 1);
}

/** The degree of χ^λ, which is the number of standard tableaux: n! over the product of the hook lengths. */
export function degree(shape: Partition): bigint {
  const columns = conjugate(shape);
  const hooks: number[] = [];
  for (let i = 0; i < shape.length; i++)
    for (let j = 0; j < shape[i]; j++) hooks.push(shape[i] - j + columns[j] - i - 1);
  return factorial(hooks.length) / product(hooks);
}

/** n!/∏ λ_i!, the degree of the permutation character M^λ. */
export function multinomial(parts: readonly number[]): bigint {
  return parts.reduce((quotient, part) => quotient / factorial(part), factorial(size(parts)));
}

/** A short text that identifies the parts, for use as a key. Parts are below 2^16. */
export function keyOf(parts: readonly number[]): string {
  return String.fromCharCode.apply(null, parts as number[]);
}

/** Each way to take some of the parts, with sum `total`: the parts taken and those left. Equal parts are alike. */
export function* splits(shape: Partition, total: number): Generator<[taken: Partition, left: Partition]> {
  if (total === 0) yield [[], shape];
  if (total <= 0 || size(shape) < total) return;
  const run = shape.lastIndexOf(shape[0]) + 1;
  for (let count = 0; count <= run; count++) {
    for (const [taken, left] of splits(shape.slice(run), total - count * shape[0])) {
      yield [shape.slice(0, count).concat(taken), shape.slice(count, run).concat(left)];
    }
  }
}
