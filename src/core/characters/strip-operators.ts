import { invariant } from "../errors.ts";
import { repeated } from "../partitions/partition.ts";
import { advance, countBounded, countPartitions, countSelfConjugate } from "../partitions/ranking.ts";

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

/** One more than the largest degree that the tables here have room for. */
const STRIDE = 64;

/** before[m·STRIDE + k] is R(m, k − 1), what a part k adds to a rank when it and the later parts sum to m. */
const before = new Int32Array(STRIDE * STRIDE);
for (let m = 1; m < STRIDE; m++) for (let k = 1; k <= m; k++) before[m * STRIDE + k] = countBounded(m, k - 1);

/** Writes the column lengths of `shape` into `columns`. */
function writeColumns(shape: readonly number[], columns: Int32Array): void {
  for (let row = shape.length - 1, j = 0; row >= 0; row--) while (j < shape[row]) columns[j++] = row + 1;
}

function buildLayout(m: number): Layout {
  const slotOfRank = new Int32Array(countPartitions(m));
  const firstSelfConjugate = (slotOfRank.length - countSelfConjugate(m)) / 2;
  const shape = [...repeated(1, m)];
  const columns = new Int32Array(STRIDE);
  let [paired, pairs] = [0, firstSelfConjugate];
  for (let rank = 0; rank < slotOfRank.length; rank++, advance(shape)) {
    const width = m === 0 ? 0 : shape[0];
    if (width < shape.length) continue;
    writeColumns(shape, columns);
    let conjugateRank = 0;
    for (let j = width - 1, rest = 0; j >= 0; j--) {
      rest += columns[j];
      conjugateRank += before[rest * STRIDE + columns[j]];
    }
    if (conjugateRank === rank) slotOfRank[rank] = 2 * pairs++;
    if (conjugateRank >= rank) continue;
    slotOfRank[conjugateRank] = 2 * paired + 1;
    slotOfRank[rank] = 2 * paired++;
  }
  return { pairs, firstSelfConjugate, slotOfRank };
}

/** The lists under construction for one k. Positive strips fill `entries` from the front, negative ones from the back. */
interface Draft {
  readonly entries: Int32Array;
  readonly sourceSlots: Int32Array;
  front: number;
  back: number;
}

const columns = new Int32Array(STRIDE);
/** tailSize[i] and tailRank[i] are the size and the rank of the partition made of the rows from i on. */
const tailSize = new Int32Array(STRIDE);
const tailRank = new Int32Array(STRIDE);

/**
 * Records every border strip of `shape` that has a draft. The strip of box (top, j) is as long as the box's hook, and
 * ends in the last row of column j. The rows below it keep their share of the rank, so only the rest are summed again.
 */
function recordStrips(shape: readonly number[], slot: number, drafts: readonly Draft[]): void {
  const rows = shape.length;
  writeColumns(shape, columns);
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

/** The operators that S_n needs, each degree built when first used: every k into degree n, and k ≤ n − m below it. */
export class StripOperators {
  readonly n: number;
  private readonly layouts: Layout[] = [];
  private readonly operators: StripOperator[][] = [];

  constructor(n: number) {
    invariant(n < STRIDE, "the operators' tables are large enough");
    this.n = n;
  }

  layout(m: number): Layout {
    this.layouts[m] ??= buildLayout(m);
    return this.layouts[m];
  }

  /** Multiplication by p_k into degree m. */
  operator(m: number, k: number): StripOperator {
    this.operators[m] ??= this.build(m, m === this.n ? m : Math.min(m, this.n - m));
    return this.operators[m][k - 1];
  }

  private build(m: number, largest: number): StripOperator[] {
    const { slotOfRank, pairs, firstSelfConjugate } = this.layout(m);
    const drafts: Draft[] = [];
    for (let k = 1; k <= largest; k++) {
      // The partitions of m have k·Σ_j p(m − jk) hooks of length k in all, and each has at most m/k.
      let hooks = 0;
      for (let rest = m - k; rest >= 0; rest -= k) hooks += k * countPartitions(rest);
      const room = Math.ceil((hooks + (pairs - firstSelfConjugate) * Math.floor(m / k)) / 2);
      drafts.push({
        entries: new Int32Array(2 * room),
        sourceSlots: this.layout(m - k).slotOfRank,
        front: 0,
        back: room,
      });
    }
    const shape = [...repeated(1, m)];
    for (let rank = 0; rank < slotOfRank.length; rank++, advance(shape)) {
      if ((slotOfRank[rank] & 1) === 0) recordStrips(shape, slotOfRank[rank], drafts);
    }
    return drafts.map(({ entries, front, back }) => {
      invariant(front <= back, "the strips fit the room counted for them");
      return { plus: entries.subarray(0, 2 * front), minus: entries.subarray(2 * back) };
    });
  }
}
