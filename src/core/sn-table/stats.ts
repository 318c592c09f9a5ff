import { invariant } from "../errors.ts";
import { abs, range } from "../numbers/integers.ts";
import { type LimbVector, limbEntry, roundLimbs, sumLimbs } from "../numbers/limbs.ts";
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

/** Which of a double's two 32-bit words holds its sign and exponent. */
const HIGH = new Int32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
const SIZE_BITS = 0x7fffffff;

/** What `countEntries` finds: how many are not 0, negative and odd, and the high word of the largest size. */
const found = new Int32Array(4);

/**
 * Signs are random, so they are counted without a branch, from the high word of each rounded entry. That word is 0
 * only for 0, and grows with the size. `x & 1` is the parity of any double that is an integer.
 */
function countEntries(words: Int32Array, low: Float64Array, start: number, end: number): void {
  let nonzero = 0;
  let negative = 0;
  let odd = 0;
  let largest = 0;
  for (let i = start; i < end; i++) {
    const word = words[2 * i + HIGH];
    const size = word & SIZE_BITS;
    const notZero = (0 - size) >>> 31;
    nonzero += notZero;
    negative += (word >>> 31) & notZero;
    odd += low[i] & 1;
    if (size > largest) largest = size;
  }
  found[0] = nonzero;
  found[1] = negative;
  found[2] = odd;
  found[3] = largest;
}

/** How often a stored entry x stands in the table: as x alone, as x twice, or as x and −x. */
type Copies = "once" | "twice" | "opposite";

/** Counts in progress. They are at most p(40)² < 2^31, so they are exact as numbers. */
class Tally {
  private entries = 0;
  private nonzero = 0;
  private negative = 0;
  private odd = 0;
  private sum = 0n;
  private max = 0n;
  /** Entries whose high word is below this are smaller than `max`, however they were rounded. */
  private threshold = 0;

  add(vector: LimbVector, words: Int32Array, start: number, end: number, copies: Copies): void {
    countEntries(words, vector[0], start, end);
    const times = copies === "once" ? 1 : 2;
    this.entries += times * (end - start);
    this.nonzero += times * found[0];
    this.negative += copies === "opposite" ? found[0] : times * found[1];
    this.odd += times * found[2];
    if (copies !== "opposite" && found[0] > 0) this.sum += BigInt(times) * sumLimbs(vector, start, end);
    if (found[3] >= this.threshold) this.findMax(vector, words, start, end, copies);
  }

  private findMax(vector: LimbVector, words: Int32Array, start: number, end: number, copies: Copies): void {
    for (let i = start; i < end; i++) {
      const size = words[2 * i + HIGH] & SIZE_BITS;
      if (size < this.threshold) continue;
      const entry = copies === "opposite" ? abs(limbEntry(vector, i)) : limbEntry(vector, i);
      if (entry <= this.max) continue;
      this.max = entry;
      this.threshold = size - 1;
    }
  }

  stats(): Stats {
    const counts = [this.entries, this.entries - this.nonzero, this.nonzero - this.negative, this.negative, this.odd];
    const [entries, zeros, positive, negative, odd] = counts.map(BigInt);
    return { entries, zeros, positive, negative, odd, sum: this.sum, max: this.max };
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
  const tally = new Tally();
  const paired = kind === "irreducible" ? workspace(n).paired.pairing(n).firstSelfConjugate : 0;
  new Columns(n, kind).walk(fixedPoints, ({ odd, vector }) => {
    const rounded = roundLimbs(vector);
    const words = new Int32Array(rounded.buffer);
    tally.add(vector, words, 0, paired, odd ? "opposite" : "twice");
    tally.add(vector, words, paired, rounded.length, "once");
  });
  return tally.stats();
}

/** The counts over the whole table of S_n, from those of all its pieces. */
export function mergeStats(n: number, pieces: readonly Stats[]): Stats {
  const total = new Tally().stats();
  for (const piece of pieces) {
    for (const field of ["entries", "zeros", "positive", "negative", "odd", "sum"] as const)
      total[field] += piece[field];
    if (piece.max > total.max) total.max = piece.max;
  }
  invariant(total.entries === BigInt(countPartitions(n)) ** 2n, "every entry was visited");
  return total;
}
