import { abs, range } from "../arithmetic/integers.ts";
import { type LimbVector, limbEntry, roundLimbs, sumLimbs } from "../arithmetic/limbs.ts";
import { invariant } from "../errors.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { Columns } from "./columns.ts";
import type { TableKind } from "./rules.ts";
import { workspace } from "./workspace.ts";

/** Counts over the entries of a table, with their sum and the largest of them. */
export interface Stats {
  entries: bigint;
  zeros: bigint;
  positive: bigint;
  negative: bigint;
  odd: bigint;
  sum: bigint;
  max: bigint;
}

/** An entry whose rounded size is within this factor of the largest so far is compared exactly. */
const NEAR = 1 - 2 ** -40;

function noStats(): Stats {
  return { entries: 0n, zeros: 0n, positive: 0n, negative: 0n, odd: 0n, sum: 0n, max: 0n };
}

/** Counts without branching, as signs are random. `x & 1` is the parity of any double that is an integer. */
function countEntries(
  rounded: Float64Array,
  low: Float64Array,
  start: number,
  end: number,
): [number, number, number, number] {
  let positive = 0;
  let negative = 0;
  let odd = 0;
  let largest = 0;
  for (let i = start; i < end; i++) {
    const x = rounded[i];
    positive += +(x > 0);
    negative += +(x < 0);
    odd += low[i] & 1;
    if (Math.abs(x) > largest) largest = Math.abs(x);
  }
  return [positive, negative, odd, largest];
}

/** How often a stored entry x stands in the table: as x alone, as x twice, or as x and −x. */
type Copies = "once" | "twice" | "opposite";

function addEntries(
  stats: Stats,
  vector: LimbVector,
  rounded: Float64Array,
  start: number,
  end: number,
  copies: Copies,
): void {
  const [positive, negative, odd, largest] = countEntries(rounded, vector[0], start, end);
  const times = copies === "once" ? 1 : 2;
  stats.entries += BigInt(times * (end - start));
  stats.zeros += BigInt(times * (end - start - positive - negative));
  stats.positive += BigInt(copies === "opposite" ? positive + negative : times * positive);
  stats.negative += BigInt(copies === "opposite" ? positive + negative : times * negative);
  stats.odd += BigInt(times * odd);
  if (copies !== "opposite") stats.sum += BigInt(times) * sumLimbs(vector, start, end);
  if (largest === 0 || largest < Number(stats.max) * NEAR) return;
  let threshold = Number(stats.max) * NEAR;
  for (let i = start; i < end; i++) {
    if (Math.abs(rounded[i]) < threshold) continue;
    const entry = copies === "opposite" ? abs(limbEntry(vector, i)) : limbEntry(vector, i);
    if (entry > stats.max) stats.max = entry;
    threshold = Number(stats.max) * NEAR;
  }
}

/** The pieces that the table splits into, largest first: the number of fixed points of their classes, and their share of it. */
export function statsPieces(n: number): { fixedPoints: number; share: number }[] {
  return range(0, n + 1).map((fixedPoints) => {
    const moved = n - fixedPoints;
    return {
      fixedPoints,
      share: (countPartitions(moved) - (moved > 0 ? countPartitions(moved - 1) : 0)) / countPartitions(n),
    };
  });
}

/** The counts over the columns with this many fixed points, in the memory of a few columns. */
export function pieceStats(n: number, kind: TableKind, fixedPoints: number): Stats {
  const stats = noStats();
  const paired = kind === "irreducible" ? workspace(n).strips.layout(n).firstSelfConjugate : 0;
  new Columns(n, kind).walk(fixedPoints, ({ odd, vector }) => {
    const rounded = roundLimbs(vector);
    addEntries(stats, vector, rounded, 0, paired, odd ? "opposite" : "twice");
    addEntries(stats, vector, rounded, paired, rounded.length, "once");
  });
  return stats;
}

/** The counts over the whole table of S_n, from those of all its pieces. */
export function mergeStats(n: number, pieces: readonly Stats[]): Stats {
  const total = noStats();
  for (const piece of pieces) {
    for (const field of ["entries", "zeros", "positive", "negative", "odd", "sum"] as const)
      total[field] += piece[field];
    if (piece.max > total.max) total.max = piece.max;
  }
  invariant(total.entries === BigInt(countPartitions(n)) ** 2n, "every entry was visited");
  return total;
}
