import { invariant } from "../errors.ts";
import { Heap, LIST_HEADER_WORDS } from "../numbers/kernel.ts";
import { countPartitions, countSelfConjugate } from "../partitions/ranking.ts";
import { Layout } from "./layout.ts";
import { StripOperators } from "./strip-operators.ts";

/**
 * The shapes of one degree in conjugate pairs. Those of pair r have slots 2r and 2r + 1. The self-conjugate shapes come
 * last, each in the even slot of its own pair.
 */
export interface Pairing {
  readonly pairs: number;
  readonly firstSelfConjugate: number;
  /** By position in the layout. */
  readonly slots: Int32Array;
}

/**
 * Multiplication by p_k, from degree m − k to degree m. Each list holds (target slot, source slot) for the border
 * strips of one sign, and only for even target slots. Conjugation gives the other half.
 */
export interface PairedOperator {
  readonly plus: Int32Array;
  readonly minus: Int32Array;
}

/** The moves from `start` up to `end` that lead to even slots, as slots. */
function halve(words: Int32Array, start: number, end: number, targets: Int32Array, sources: Int32Array): Int32Array {
  let length = 0;
  for (let e = start; e < end; e++) length += 2 - 2 * (targets[words[e] & 0xffff] & 1);
  const entries = new Int32Array(length);
  for (let e = start, at = 0; at < length; e++) {
    entries[at] = targets[words[e] & 0xffff];
    entries[at + 1] = sources[words[e] >>> 16];
    at += 2 - 2 * (entries[at] & 1);
  }
  return entries;
}

/**
 * The strip operators for a walk over a whole table. A column has one parity, so it needs one entry for each conjugate
 * pair. Each operator is built when first used.
 */
export class PairedOperators {
  /** The slot of each shape of n boxes, by rank. */
  readonly slotOfRank: Int32Array;
  private readonly layout: Layout;
  private readonly heap: Heap;
  private readonly strips: StripOperators;
  private readonly pairings: Pairing[] = [];
  private readonly operators: PairedOperator[][] = [];

  constructor(n: number) {
    invariant(countPartitions(n) <= 2 ** 16, "a position fits half a word");
    this.layout = new Layout(n);
    this.heap = new Heap(StripOperators.words(this.layout, 2 ** 16), false);
    this.strips = new StripOperators(this.layout, this.heap);
    const [{ slots }, { ranks }] = [this.pairing(n), this.layout];
    this.slotOfRank = new Int32Array(slots.length);
    for (let i = 0; i < slots.length; i++) this.slotOfRank[ranks[i]] = slots[i];
  }

  pairing(m: number): Pairing {
    this.pairings[m] ??= this.pair(m);
    return this.pairings[m];
  }

  /** Multiplication by p_k into degree m. */
  operator(m: number, k: number): PairedOperator {
    this.operators[m] ??= [];
    this.operators[m][k] ??= this.build(m, k);
    return this.operators[m][k];
  }

  /** Conjugation swaps arms and legs, so it transposes each block onto another. */
  private pair(m: number): Pairing {
    const { layout } = this;
    const [{ counts }, offsets] = [layout.arms, layout.offsets[m]];
    const slots = new Int32Array(layout.sizes[m]);
    const firstSelfConjugate = (slots.length - countSelfConjugate(m)) >> 1;
    let [paired, pairs] = [0, firstSelfConjugate];
    layout.eachBlock(m, (_, arms, legs) => {
      for (let i = 0; i < counts[arms]; i++) {
        for (let j = 0; j < counts[legs]; j++) {
          const position = offsets[arms] + i * counts[legs] + j;
          const conjugate = offsets[legs] + j * counts[arms] + i;
          if (position === conjugate) slots[position] = 2 * pairs++;
          if (position >= conjugate) continue;
          slots[conjugate] = 2 * paired + 1;
          slots[position] = 2 * paired++;
        }
      }
    });
    return { pairs, firstSelfConjugate, slots };
  }

  private build(m: number, k: number): PairedOperator {
    const { words } = this.heap;
    const list = this.strips.flatten(m, k) >> 2;
    const [targets, sources] = [this.pairing(m).slots, this.pairing(m - k).slots];
    return {
      plus: halve(words, list + LIST_HEADER_WORDS, words[list] >> 2, targets, sources),
      minus: halve(words, words[list] >> 2, words[list + 1] >> 2, targets, sources),
    };
  }
}
