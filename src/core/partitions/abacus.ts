import { range } from "../numbers/integers.ts";
import { type Partition, size, sorted } from "./partition.ts";

/**
 * James's abacus. With b beads, row i of λ puts one at the position λ_i + b − 1 − i, and position r + p·j is at level j of
 * runner r. Removing a border strip of p boxes moves a bead up one level. Here b is the least multiple of p that is at least
 * the number of rows, which fixes the order of the runners. Each runner lists the levels of its beads, in decreasing order.
 */
export type Abacus = readonly (readonly number[])[];

function beadsOf(shape: Partition, p: number): number[] {
  const beads = p * Math.ceil(shape.length / p);
  return range(0, beads).map((row) => (shape[row] ?? 0) + beads - 1 - row);
}

/** The abacus of λ with p ≥ 2 runners. */
export function abacusOf(shape: Partition, p: number): Abacus {
  const runners = range(0, p).map((): number[] => []);
  for (const position of beadsOf(shape, p)) runners[position % p].push(Math.floor(position / p));
  return runners;
}

/** The partition whose beads are at these positions, in decreasing order. */
export function shapeOfBeads(positions: readonly number[]): Partition {
  return sorted(positions.map((position, row) => position - (positions.length - 1 - row)));
}

/** The p-quotient of λ: each runner, from 0 to p − 1, read as the beads of a partition. */
export function quotientOf(shape: Partition, p: number): Partition[] {
  return abacusOf(shape, p).map(shapeOfBeads);
}

/** The p-weight of λ: the number of border strips of p boxes between it and its p-core. */
export function weightOf(shape: Partition, p: number): number {
  return size(quotientOf(shape, p).map(size));
}

/**
 * The product of the signs of border strips of p boxes that fill λ, or 0 if none do. Every way gives the same: the sign
 * of the permutation that the beads undergo as they are pushed up their runners.
 */
export function tilingSign(shape: Partition, p: number): number {
  const levels = new Int32Array(p);
  const ends = beadsOf(shape, p)
    .reverse()
    .map((position) => (position % p) + p * levels[position % p]++);
  if (ends.some((end) => end >= ends.length)) return 0;
  let sign = 1;
  for (let i = 0; i < ends.length; i++) {
    for (let end = ends[i]; end !== i; end = ends[i], sign = -sign) {
      ends[i] = ends[end];
      ends[end] = end;
    }
  }
  return sign;
}
