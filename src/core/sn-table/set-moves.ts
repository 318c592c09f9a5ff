import { type Heap, LIST_HEADER_WORDS } from "../numbers/kernel.ts";
import type { FrobeniusSets } from "./frobenius-sets.ts";

/** The moves of the list that is being built: positive ones from the front, and negative ones from the back. */
const draft = new Int32Array(2 ** 16);

/** The lists of moves from one group of sets to another, each built in the heap when first used. */
export class SetMoves {
  private readonly sets: FrobeniusSets;
  private readonly heap: Heap;
  /** By group and then by k or a: the list's address, or 0. */
  private readonly raisings: Int32Array;
  private readonly insertions: Int32Array;

  /** A bound on the words of all the lists. */
  static words(sets: FrobeniusSets): number {
    return sets.moves + 2 * LIST_HEADER_WORDS * sets.counts.length * (sets.n + 1);
  }

  constructor(sets: FrobeniusSets, heap: Heap) {
    this.sets = sets;
    this.heap = heap;
    this.raisings = new Int32Array(sets.counts.length * (sets.n + 1));
    this.insertions = new Int32Array(this.raisings.length);
  }

  /** One element grows by k, with a sign for each that it passes. With k = 0 each set stays as it is. */
  raising(d: number, group: number, k: number): number {
    const index = group * (this.sets.n + 1) + k;
    return this.raisings[index] || this.build(this.raisings, index, d, group, k);
  }

  /** The element a joins, with a sign for each element below it. */
  insertion(d: number, group: number, a: number): number {
    const index = group * (this.sets.n + 1) + a;
    return this.insertions[index] || this.build(this.insertions, index, d, group, a);
  }

  private build(lists: Int32Array, index: number, d: number, group: number, amount: number): number {
    const { sets, heap } = this;
    const elements = sets.elements[group];
    const raises = lists === this.raisings;
    let front = 0;
    let back = draft.length;
    for (let source = 0; source < sets.counts[group]; source++) {
      for (let i = 0; i < (raises && amount > 0 ? d : 1); i++) {
        let target = source + 1;
        if (!raises) target = sets.exchange(elements, d * source, d, d, amount);
        else if (amount > 0) {
          target = sets.exchange(elements, d * source, d, i, elements[d * source + i] + amount);
          // It was already above d − 1 − i elements.
          if ((d - 1 - i) & 1) target = -target;
        }
        if (target > 0) draft[front++] = (target - 1) | (source << 16);
        if (target < 0) draft[--back] = (-target - 1) | (source << 16);
      }
    }
    lists[index] = heap.allocateList(front, draft.length - back);
    let at = (lists[index] >> 2) + LIST_HEADER_WORDS;
    for (let i = 0; i < front; i++) heap.words[at++] = draft[i];
    for (let i = draft.length - 1; i >= back; i--) heap.words[at++] = draft[i];
    return lists[index];
  }
}
