import { type Heap, LIST_HEADER_WORDS, SLOT_BYTES } from "../numbers/kernel.ts";
import type { Layout } from "./layout.ts";
import { SetMoves } from "./set-moves.ts";

/**
 * A term of an operator: it takes one block to another by a list of moves on the rows and one on the columns. Its
 * fields are words in a row, in this order. Blocks are given by their first position and their width.
 */
const [ROWS, COLUMNS, NEGATE, TARGET, SOURCE, TARGET_WIDTH, SOURCE_WIDTH, TERM_WORDS] = [0, 1, 2, 3, 4, 5, 6, 7];

/** The terms of the operator at hand. One into degree 66 has under 10,000. */
const terms = new Int32Array(TERM_WORDS * 2 ** 14);

/** An operator between vectors this short is multiplied out into one list once it has been used this often. */
const [FLAT_SIZE, FLAT_AFTER_USES] = [2 ** 14, 2];

/** The moves in a list, and the positive ones among them. */
function countMoves(words: Int32Array, list: number): number {
  return ((words[(list >> 2) + 1] - list) >> 2) - LIST_HEADER_WORDS;
}

function countPositive(words: Int32Array, list: number): number {
  return ((words[list >> 2] - list) >> 2) - LIST_HEADER_WORDS;
}

/** Writes base + each move from `start` up to `end`, at `at`. Returns where the next goes. */
function copyMoves(words: Int32Array, start: number, end: number, base: number, at: number): number {
  for (let e = start; e < end; e++) words[at + e - start] = base + words[e];
  return at + end - start;
}

/**
 * Multiplication by p_k in the Schur basis, which adds a border strip of k boxes. In Frobenius coordinates it is the
 * sum of three kinds of move, so only small operators on sets are stored:
 *
 * - an arm a becomes a + k, with sign (−1)^(arms passed);
 * - a leg b becomes b + k, with sign (−1)^(k − 1 + legs passed);
 * - a new arm a and a new leg b join, where a + b + 1 = k, with sign (−1)^(b + arms below a + legs below b).
 */
export class StripOperators {
  private readonly layout: Layout;
  private readonly heap: Heap;
  private readonly arms: SetMoves;
  private readonly legs: SetMoves;
  /** By m and k: the address of the operator as one list, or until it has one, minus the number of its uses. */
  private readonly flat: Int32Array;
  /** The list of one move that leaves a list as it is in a tensor product. */
  private readonly unit: number;

  /** A bound on the words that the operators take. A shape has one strip for each box. */
  static words({ arms, legs, sizes }: Layout, flatSize: number = FLAT_SIZE): number {
    const flat = sizes.reduce((total, size, m) => total + (size <= flatSize ? m * (size + LIST_HEADER_WORDS) : 0), 0);
    return SetMoves.words(arms) + SetMoves.words(legs) + flat;
  }

  constructor(layout: Layout, heap: Heap) {
    this.layout = layout;
    this.heap = heap;
    this.arms = new SetMoves(layout.arms, heap);
    this.legs = layout.legs === layout.arms ? this.arms : new SetMoves(layout.legs, heap);
    this.flat = new Int32Array((layout.n + 1) ** 2);
    this.unit = this.arms.raising(0, 0, 0);
  }

  /**
   * Adds p_k times the vector at `lower`, of degree m − k, to that at `upper`, of degree m. If `turn` is `TRANSPOSED`
   * it adds the image of the upper vector under the transpose to the lower.
   */
  apply(m: number, k: number, turn: number, upper: number, lower: number): void {
    const { n, sizes } = this.layout;
    const index = m * (n + 1) + k;
    if (this.flat[index] <= 0) {
      if (-this.flat[index]-- < FLAT_AFTER_USES || sizes[m] > FLAT_SIZE || sizes[m - k] > FLAT_SIZE) {
        this.applyTerms(this.findTerms(m, k), turn, upper, lower);
        return;
      }
      this.flat[index] = this.flatten(m, k);
    }
    const target = turn ? lower : upper;
    const source = turn ? upper : lower;
    this.heap.kernel.addMoves(this.unit, this.flat[index], 0, turn, target, source, 0, 0, SLOT_BYTES, SLOT_BYTES);
  }

  /** Multiplication by p_k into degree m as a new list of moves between positions, which must be below 2^16. */
  flatten(m: number, k: number): number {
    const { words } = this.heap;
    const end = this.findTerms(m, k);
    let moves = 0;
    let positive = 0;
    for (let t = 0; t < end; t += TERM_WORDS) {
      const height = countMoves(words, terms[t + ROWS]);
      const width = countMoves(words, terms[t + COLUMNS]);
      const up = countPositive(words, terms[t + ROWS]);
      const left = countPositive(words, terms[t + COLUMNS]);
      const alike = up * left + (height - up) * (width - left);
      moves += height * width;
      positive += terms[t + NEGATE] ? height * width - alike : alike;
    }
    const list = this.heap.allocateList(positive, moves - positive);
    let plus = (list >> 2) + LIST_HEADER_WORDS;
    let minus = plus + positive;
    for (let t = 0; t < end; t += TERM_WORDS) {
      const rows = terms[t + ROWS] >> 2;
      const columns = terms[t + COLUMNS] >> 2;
      const first = columns + LIST_HEADER_WORDS;
      const middle = words[columns] >> 2;
      const last = words[columns + 1] >> 2;
      for (let e = rows + LIST_HEADER_WORDS; e < words[rows + 1] >> 2; e++) {
        const target = terms[t + TARGET] + (words[e] & 0xffff) * terms[t + TARGET_WIDTH];
        const base = target | ((terms[t + SOURCE] + (words[e] >>> 16) * terms[t + SOURCE_WIDTH]) << 16);
        const keeps = e < words[rows] >> 2 === (terms[t + NEGATE] === 0);
        plus = copyMoves(words, keeps ? first : middle, keeps ? middle : last, base, plus);
        minus = copyMoves(words, keeps ? middle : first, keeps ? last : middle, base, minus);
      }
    }
    return list;
  }

  private applyTerms(end: number, turn: number, upper: number, lower: number): void {
    const { kernel, words } = this.heap;
    for (let t = 0; t < end; t += TERM_WORDS) {
      const rows = terms[t + ROWS];
      const columns = terms[t + COLUMNS];
      const negate = terms[t + NEGATE];
      const above = upper + SLOT_BYTES * terms[t + TARGET];
      const below = lower + SLOT_BYTES * terms[t + SOURCE];
      const target = turn ? below : above;
      const source = turn ? above : below;
      const targetRow = SLOT_BYTES * terms[t + (turn ? SOURCE_WIDTH : TARGET_WIDTH)];
      const sourceRow = SLOT_BYTES * terms[t + (turn ? TARGET_WIDTH : SOURCE_WIDTH)];
      // The inner loop runs along rows, unless they are much the shorter.
      if (3 * countMoves(words, columns) >= countMoves(words, rows))
        kernel.addMoves(rows, columns, negate, turn, target, source, targetRow, sourceRow, SLOT_BYTES, SLOT_BYTES);
      else kernel.addMoves(columns, rows, negate, turn, target, source, SLOT_BYTES, SLOT_BYTES, targetRow, sourceRow);
    }
  }

  /** Puts the terms of p_k into degree m in `terms`, and returns the number of words that they fill. */
  private findTerms(m: number, k: number): number {
    const { arms, legs, layout } = this;
    const [heights, widths] = [layout.arms.counts, layout.legs.counts];
    const [targets, sources] = [layout.offsets[m], layout.offsets[m - k]];
    const deeper = layout.arms.group(1, 0);
    let end = 0;
    const add = (
      rows: number,
      columns: number,
      negate: number,
      a: number,
      b: number,
      toA: number,
      toB: number,
    ): void => {
      terms[end + ROWS] = rows;
      terms[end + COLUMNS] = columns;
      terms[end + NEGATE] = negate & 1;
      terms[end + TARGET] = targets[toA];
      terms[end + SOURCE] = sources[a];
      terms[end + TARGET_WIDTH] = widths[toB];
      terms[end + SOURCE_WIDTH] = widths[b];
      end += TERM_WORDS;
    };
    layout.eachBlock(m - k, (d, a, b) => {
      if (heights[a + k] > 0) add(arms.raising(d, a, k), legs.raising(d, b, 0), 0, a, b, a + k, b);
      if (widths[b + k] > 0) add(arms.raising(d, a, 0), legs.raising(d, b, k), k - 1, a, b, a, b + k);
      for (let arm = 0, leg = k - 1; arm < k; arm++, leg--) {
        const toA = a + deeper + arm;
        const toB = b + deeper + leg;
        if (heights[toA] > 0 && widths[toB] > 0)
          add(arms.insertion(d, a, arm), legs.insertion(d, b, leg), leg, a, b, toA, toB);
      }
    });
    return end;
  }
}
