import { invariant } from "../errors.ts";
import type { Compact } from "../numbers/compact.ts";
import type { Partition } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { LIMITS } from "../work/limits.ts";
import type { SchurSum } from "./schur-sum.ts";
import { KeyLayout, Tally } from "./tally.ts";

/*
 * A choice is a letter that the row in hand can take. Its fields are: how many of the letter there is room for; the
 * earliest and the latest column at which they can end, if the row is to be completed; and the word and shift, in a
 * key, of the letter's content and of its count in the last row.
 */
const ROOM = 0;
const EARLIEST = 1;
const LATEST = 2;
const CONTENT_WORD = 3;
const CONTENT_SHIFT = 4;
const COUNT_WORD = 5;
const COUNT_SHIFT = 6;
const FIELDS = 7;

/** How many new fillings are listed before they are merged into the table. */
const BATCH = 64;

/* Room to work in. One filling runs at a time, and most are too small to repay room of their own. */
const choices = new Int32Array(FIELDS * LIMITS.sparse.degree);
/** A key has at most two fields for each of the rows, and a word holds at least three. */
const list = new Int32Array(BATCH * LIMITS.sparse.degree);
const weights = new Float64Array(BATCH);

/**
 * The Littlewood–Richardson rule, one row of the tableau at a time. s_μ·s_(outer/inner) has a term s_(μ + content) for
 * each semistandard filling of outer/inner in which every row, in turn, adds a horizontal strip to μ.
 *
 * A partial filling matters only through its content so far, and through the letters of its last row that have a box
 * below them. Its key is that content and then the count of each such letter, and fillings with one key are merged.
 */
export class Filling {
  private readonly caps: Partition;
  private readonly layout: KeyLayout;
  private readonly key: Int32Array;
  private readonly budget: Budget;
  /** Where the choices end, for the partial filling in hand. */
  private choicesEnd = 0;
  /** The columns at which this row and the next end. */
  private end = 0;
  private nextEnd = 0;
  private weight: Compact = 0;
  private next: Tally;
  /** How many keys wait in `list`, each with its weight in `weights`, to go into `next`. */
  private listed = 0;

  constructor(caps: Partition, widest: number, budget: Budget) {
    invariant(caps.length <= LIMITS.sparse.degree, "a shape has no more rows than the highest degree");
    this.caps = caps;
    this.layout = new KeyLayout([...caps, ...caps.map((cap) => Math.min(cap, widest))]);
    this.key = new Int32Array(this.layout.words);
    this.budget = budget;
    this.next = new Tally(this.layout.words);
  }

  /** Adds f·s_(outer/inner) to `product`, whose caps these are. The skew shape has no empty row. */
  run(f: SchurSum, outer: Partition, inner: readonly number[], product: SchurSum): void {
    const { caps, layout, key } = this;
    f.eachTerm((parts, rows, c) => {
      key.fill(0);
      for (let row = 0; row < rows; row++) {
        if (row === caps.length || parts[row] > caps[row]) return;
        layout.change(key, row, parts[row]);
      }
      this.next.add(key, c);
    });
    for (let row = 0; row < outer.length; row++) {
      const states = this.next;
      const last = row + 1 === outer.length;
      // After the last row no letters are counted, so a key begins with that of its content.
      this.next = last ? product.tally : new Tally(layout.words, states.count);
      this.end = outer[row];
      this.nextEnd = last ? 0 : outer[row + 1];
      this.budget.spend(100 + states.count * caps.length);
      this.extend(states, inner[row], row === 0 ? outer[0] : inner[row - 1]);
      this.merge();
    }
  }

  /** Gives each partial filling a row from column `start`, under a row from column `above`, in every way. */
  private extend(states: Tally, start: number, above: number): void {
    for (let state = 0; state < states.count; state++) {
      this.weight = states.value(state);
      states.readKey(state, this.key);
      if (this.weight !== 0 && this.prepare(start, above)) this.place(0, start);
    }
  }

  /** Finds the choices, and clears the key's counts. Returns whether the row can be completed. */
  private prepare(start: number, above: number): boolean {
    const { caps, key } = this;
    const { word, shift, mask } = this.layout;
    let at = 0;
    let reach = start;
    let limit = Math.min(above, this.end);
    for (let j = 0, k = caps.length, before = caps[0]; j < caps.length && before > 0; j++, k++) {
      const content = (key[word[j]] >> shift[j]) & mask[j];
      const free = Math.min(before, caps[j]) - content;
      if (free > 0 && limit > start) {
        reach = Math.min(reach + free, limit);
        choices[at + ROOM] = free;
        choices[at + LATEST] = reach;
        choices[at + CONTENT_WORD] = word[j];
        choices[at + CONTENT_SHIFT] = shift[j];
        choices[at + COUNT_WORD] = word[k];
        choices[at + COUNT_SHIFT] = shift[k];
        at += FIELDS;
      }
      // Only a larger letter may stand below this one.
      const count = (key[word[k]] >> shift[k]) & mask[k];
      key[word[k]] -= count << shift[k];
      limit += count;
      before = content;
    }
    this.choicesEnd = at;
    for (let i = at - FIELDS, column = this.end; i >= 0; column -= choices[i + ROOM], i -= FIELDS)
      choices[i + EARLIEST] = column;
    return reach === this.end;
  }

  /** Completes the row from this column, with the choices from `first` on. */
  private place(first: number, column: number): void {
    const { key, end, nextEnd } = this;
    for (let i = first; i < this.choicesEnd; i += FIELDS) {
      const earliest = choices[i + EARLIEST];
      const most = Math.min(choices[i + LATEST], column + choices[i + ROOM]);
      const contentWord = choices[i + CONTENT_WORD];
      const countWord = choices[i + COUNT_WORD];
      for (let to = Math.max(column + 1, earliest); to <= most; to++) {
        const content = (to - column) << choices[i + CONTENT_SHIFT];
        const covered = Math.max(0, Math.min(to, nextEnd) - column) << choices[i + COUNT_SHIFT];
        key[contentWord] += content;
        key[countWord] += covered;
        if (to < end) this.place(i + FIELDS, to);
        else this.keep();
        key[contentWord] -= content;
        key[countWord] -= covered;
      }
      if (column < earliest) return;
    }
  }

  /** Takes the filling in hand, whose row is complete. */
  private keep(): void {
    const { key, next, weight } = this;
    if (typeof weight === "bigint") {
      this.budget.spend(next.stepsPerEntry);
      next.add(key, weight);
      return;
    }
    const { words } = next;
    for (let w = 0, at = this.listed * words; w < words; w++) list[at + w] = key[w];
    weights[this.listed] = weight;
    if (++this.listed === BATCH) this.merge();
  }

  private merge(): void {
    this.budget.spend(this.listed * (8 + this.next.stepsPerEntry));
    this.next.addAll(list, weights, this.listed);
    this.listed = 0;
  }
}
