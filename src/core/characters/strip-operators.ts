import { range } from "../arithmetic/integers.ts";
import { Heap } from "../arithmetic/kernel.ts";
import { LANES } from "../arithmetic/modular.ts";
import { invariant } from "../errors.ts";
import { LIMITS } from "../limits.ts";

import { countBounded, countPartitions, countSelfConjugate } from "../partitions/ranking.ts";

/**
 * Where the partitions of m sit in a vector. Conjugates share a pair r: the lexicographically larger has slot 2r and
 * the other 2r + 1. The self-conjugate partitions come last, and fill both slots of their pairs.
 */
export interface Layout {
  readonly pairs: number;
  readonly firstSelfConjugate: number;
  readonly slotOfRank: Int32Array;
}

/**
 * Multiplication by p_k in the Schur basis, from degree m − k to degree m. Each list holds (target slot, source slot)
 * for the border strips of one sign, and only for even target slots. The conjugate of a strip of k boxes has
 * (−1)^(k−1) times its sign, which gives the other half.
 */
export interface StripOperator {
  readonly plus: Int32Array;
  readonly minus: Int32Array;
}

/** The length of a row in the tables here, which is more than the largest n. */
const STRIDE = 64;

/** before[m·STRIDE + k] is R(m, k − 1), for k ≤ m + 1. Its rows are filled by the first `StripOperators` to need them. */
const before = new Int32Array(STRIDE * STRIDE);

/** What a part k adds to a rank when it and the later parts sum to m, for the degrees of some `StripOperators`. */
export function rankOffset(m: number, k: number): number {
  return before[m * STRIDE + k];
}

/*
 * The partition at hand, as all those of one degree are taken in turn: its `rows` parts, and its column lengths.
 * tailSize[i] and tailRank[i] are the size and the rank of the partition made of its rows from i on.
 */
const shape = new Int32Array(STRIDE);
const columns = new Int32Array(STRIDE);
const tailSize = new Int32Array(STRIDE);
const tailRank = new Int32Array(STRIDE);

/** Steps to the partition of next rank, and returns its number of rows. */
function advance(rows: number): number {
  if (rows < 2) return rows;
  let row = rows - 2;
  let spare = shape[row + 1] - 1;
  for (; row > 0 && shape[row - 1] === shape[row]; row--) spare += shape[row];
  shape[row]++;
  for (let i = row + 1; i <= row + spare; i++) shape[i] = 1;
  return row + 1 + spare;
}

function writeColumns(rows: number): void {
  for (let row = rows - 1, j = 0; row >= 0; row--) while (j < shape[row]) columns[j++] = row + 1;
}

function rankOfConjugate(rows: number): number {
  writeColumns(rows);
  let rank = 0;
  for (let j = shape[0] - 1, rest = 0; j >= 0; j--) {
    rest += columns[j];
    rank += before[rest * STRIDE + columns[j]];
  }
  return rank;
}

/** Gives each partition of m ≥ 1 its slot. Returns the number of pairs. */
function assignSlots(m: number, slotOfRank: Int32Array, firstSelfConjugate: number): number {
  let paired = 0;
  let pairs = firstSelfConjugate;
  for (let rank = 0, rows = m; rank < slotOfRank.length; rank++, rows = advance(rows)) {
    if (shape[0] < rows) continue;
    const conjugateRank = rankOfConjugate(rows);
    if (conjugateRank === rank) slotOfRank[rank] = 2 * pairs++;
    if (conjugateRank >= rank) continue;
    slotOfRank[conjugateRank] = 2 * paired + 1;
    slotOfRank[rank] = 2 * paired++;
  }
  return pairs;
}

function buildLayout(m: number): Layout {
  const slotOfRank = new Int32Array(countPartitions(m));
  const firstSelfConjugate = (slotOfRank.length - countSelfConjugate(m)) >> 1;
  shape.fill(1);
  return { pairs: m === 0 ? 1 : assignSlots(m, slotOfRank, firstSelfConjugate), firstSelfConjugate, slotOfRank };
}

/** The lists under construction for one k. Positive strips fill `entries` from the front, negative ones from the back. */
interface Draft {
  readonly entries: Int32Array;
  readonly sourceSlots: Int32Array;
  front: number;
  back: number;
}

/**
 * Records every border strip of the partition at hand that has a draft. The strip of box (top, j) is as long as the box's hook, and
 * ends in the last row of column j. The rows below it keep their share of the rank, so only the rest are summed again.
 */
function recordStrips(rows: number, slot: number, drafts: readonly Draft[]): void {
  writeColumns(rows);
  tailSize[rows] = tailRank[rows] = 0;
  for (let i = rows - 1; i >= 0; i--) {
    tailSize[i] = tailSize[i + 1] + shape[i];
    tailRank[i] = tailRank[i + 1] + before[tailSize[i] * STRIDE + shape[i]];
  }
  for (let top = 0; top < rows; top++) {
    for (let j = shape[top] - 1; j >= 0; j--) {
      const bottom = columns[j] - 1;
      const k = shape[top] - j + bottom - top;
      if (k > drafts.length) break;
      let rest = tailSize[bottom + 1] + j;
      let rank = tailRank[bottom + 1] + before[rest * STRIDE + j];
      for (let i = bottom; i > top; i--) {
        rest += shape[i] - 1;
        rank += before[rest * STRIDE + shape[i] - 1];
      }
      for (let i = top - 1; i >= 0; i--) {
        rest += shape[i];
        rank += before[rest * STRIDE + shape[i]];
      }
      const draft = drafts[k - 1];
      const at = (bottom - top) & 1 ? --draft.back : draft.front++;
      draft.entries[2 * at] = slot;
      draft.entries[2 * at + 1] = draft.sourceSlots[rank];
    }
  }
}

function recordDegree(m: number, slotOfRank: Int32Array, drafts: readonly Draft[]): void {
  for (let rank = 0, rows = m; rank < slotOfRank.length; rank++, rows = advance(rows)) {
    if ((slotOfRank[rank] & 1) === 0) recordStrips(rows, slotOfRank[rank], drafts);
  }
}

/** The conjugate pairs among the partitions of m. */
function countPairs(m: number): number {
  return (countPartitions(m) + countSelfConjugate(m)) >> 1;
}

/** The words in a vector of degree m modulo a batch of primes. */
export function vectorWords(m: number): number {
  return 2 * countPairs(m) * LANES;
}

/** For each k whose operator into degree m is needed in S_n, a bound on its words. */
function operatorWords(n: number, m: number): number[] {
  const selfConjugate = countSelfConjugate(m);
  return range(1, (m === n ? m : Math.min(m, n - m)) + 1).map((k) => {
    // The partitions of m have k·Σ_j p(m − jk) hooks of length k in all, and each has at most m/k.
    let hooks = 0;
    for (let rest = m - k; rest >= 0; rest -= k) hooks += k * countPartitions(rest);
    return 2 * Math.ceil((hooks + selfConjugate * Math.floor(m / k)) / 2);
  });
}

/** Below this n the work is less than starting WebAssembly. */
const SIMD_FROM_N = 16;

/** The operators that S_n needs, each degree built when first used: every k into degree n, and k ≤ n − m below it. */
export class StripOperators {
  readonly n: number;
  /** Holds the operators, and has room for one set of `ResidueVectors`. */
  readonly heap: Heap;
  private readonly layouts: Layout[] = [];
  private readonly operators: StripOperator[][] = [];

  constructor(n: number) {
    invariant(n <= LIMITS.symmetric.row, "the operators are within their limit");
    for (let m = 1; m <= n; m++) for (let k = 1; k <= m + 1; k++) before[m * STRIDE + k] = countBounded(m, k - 1);
    this.n = n;
    const vectors = [...range(0, n + 1), n].map(vectorWords);
    this.heap = new Heap(
      [...range(1, n + 1).flatMap((m) => operatorWords(n, m)), ...vectors, ...vectors],
      n >= SIMD_FROM_N,
    );
  }

  layout(m: number): Layout {
    this.layouts[m] ??= buildLayout(m);
    return this.layouts[m];
  }

  /** Multiplication by p_k into degree m. */
  operator(m: number, k: number): StripOperator {
    this.operators[m] ??= this.build(m);
    return this.operators[m][k - 1];
  }

  private build(m: number): StripOperator[] {
    const { slotOfRank } = this.layout(m);
    const drafts = operatorWords(this.n, m).map(
      (words, i): Draft => ({
        entries: this.heap.allocate(words),
        sourceSlots: this.layout(m - i - 1).slotOfRank,
        front: 0,
        back: words >> 1,
      }),
    );
    shape.fill(1);
    recordDegree(m, slotOfRank, drafts);
    return drafts.map(({ entries, front, back }) => {
      invariant(front <= back, "the strips fit the room counted for them");
      return { plus: entries.subarray(0, 2 * front), minus: entries.subarray(2 * back) };
    });
  }
}
