import type { Compact } from "../arithmetic/compact.ts";
import type { Budget } from "../limits.ts";
import { conjugate, contains, type Partition, size } from "../partitions/partition.ts";
import { EVERY_SHAPE, meet, productHull, shapesWithin } from "./hulls.ts";
import { checkTerms } from "./limits.ts";
import { adjoint, conjugated, SchurSum, Total, truncated } from "./schur-sum.ts";
import { timesRow, transposed } from "./strips.ts";
import { Layout, Tally } from "./tally.ts";

/**
 * The Littlewood–Richardson rule, one row of the tableau at a time. s_μ·s_(outer/inner) has a term s_(μ + content) for
 * each semistandard filling of outer/inner in which every row, in turn, adds a horizontal strip to μ.
 *
 * A partial filling matters only through its content so far, and through the letters of its last row that have a box
 * below them. Its key is that content and then the count of each such letter, and fillings with one key are merged.
 */
class Filling {
  private readonly caps: Partition;
  private readonly layout: Layout;
  private readonly key: Int32Array;
  private readonly budget: Budget;
  /**
   * The letters that the row can take, for the partial filling in hand. For each: how many it can take, and the
   * earliest and latest column at which they can end if the row is to be completed.
   */
  private readonly letter: Int32Array;
  private readonly room: Int32Array;
  private readonly earliest: Int32Array;
  private readonly latest: Int32Array;
  private choices = 0;
  /** The columns at which this row and the next end. */
  private end = 0;
  private nextEnd = 0;
  private weight: Compact = 0;
  private next: Tally;
  private unspent = 0;

  constructor(caps: Partition, widest: number, budget: Budget) {
    this.caps = caps;
    this.layout = new Layout([...caps, ...caps.map((cap) => Math.min(cap, widest))]);
    this.key = new Int32Array(this.layout.words);
    this.budget = budget;
    this.letter = new Int32Array(caps.length);
    this.room = new Int32Array(caps.length);
    this.earliest = new Int32Array(caps.length);
    this.latest = new Int32Array(caps.length);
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
      this.next = last ? product.tally : new Tally(layout.words);
      this.end = outer[row];
      this.nextEnd = last ? 0 : outer[row + 1];
      this.budget.spend(100 + states.count * caps.length);
      for (let state = 0; state < states.count; state++) {
        this.weight = states.value(state);
        if (this.weight === 0) continue;
        states.readKey(state, key);
        if (this.prepare(inner[row], row === 0 ? outer[0] : inner[row - 1])) this.place(0, inner[row]);
      }
      this.spend();
    }
  }

  /** Finds the choices for a row from column `start`, under a row from column `above`, and clears the key's counts. */
  private prepare(start: number, above: number): boolean {
    const { caps, layout, key, letter, room, earliest, latest } = this;
    let choices = 0;
    let reach = start;
    let limit = Math.min(above, this.end);
    for (let j = 0, before = caps[0]; j < caps.length && before > 0; j++) {
      const content = layout.read(key, 0, j);
      const free = Math.min(before, caps[j]) - content;
      if (free > 0 && limit > start) {
        reach = Math.min(reach + free, limit);
        letter[choices] = j;
        room[choices] = free;
        latest[choices++] = reach;
      }
      // Only a larger letter may stand below this one.
      const count = layout.read(key, 0, caps.length + j);
      layout.change(key, caps.length + j, -count);
      limit += count;
      before = content;
    }
    this.choices = choices;
    for (let i = choices - 1, column = this.end; i >= 0; column -= room[i--]) earliest[i] = column;
    return reach === this.end;
  }

  /** Completes the row from this column, with the choices from `first` on. */
  private place(first: number, column: number): void {
    const { layout, key, end, nextEnd } = this;
    for (let i = first; i < this.choices; i++) {
      const j = this.letter[i];
      const most = Math.min(this.latest[i], column + this.room[i]);
      for (let to = Math.max(column + 1, this.earliest[i]); to <= most; to++) {
        const covered = column < nextEnd ? Math.min(to, nextEnd) - column : 0;
        layout.change(key, j, to - column);
        layout.change(key, this.caps.length + j, covered);
        if (to < end) this.place(i + 1, to);
        else {
          this.next.add(key, this.weight);
          if (++this.unspent > 1e4) this.spend();
        }
        layout.change(key, j, column - to);
        layout.change(key, this.caps.length + j, -covered);
      }
      if (column < this.earliest[i]) return;
    }
  }

  private spend(): void {
    this.budget.spend(this.unspent * this.next.stepsPerEntry);
    this.unspent = 0;
  }
}

/** f·s_(outer/inner), where outer contains inner. */
function filled(f: SchurSum, outer: Partition, inner: Partition, within: Partition, budget: Budget): SchurSum {
  const rows = outer.flatMap((end, row) => (end > (inner[row] ?? 0) ? [[inner[row] ?? 0, end]] : []));
  if (rows.length === 0) return truncated(f, within);
  const caps = meet(productHull(f.hull(), outer.slice(0, rows.length)), within);
  const product = new SchurSum(f.size + size(outer) - size(inner), caps);
  budget.spend(500 + f.count * f.stepsPerTerm);
  const widest = Math.max(...rows.map(([start, end]) => end - start));
  if (size(product.caps) >= product.size)
    new Filling(product.caps, widest, budget).run(
      f,
      rows.map((row) => row[1]),
      rows.map((row) => row[0]),
      product,
    );
  return product;
}

/** f·s_λ. */
export function timesSchur(f: SchurSum, shape: Partition, within: Partition, budget: Budget): SchurSum {
  if (shape.length <= 1) return timesRow(f, size(shape), within, budget);
  if (shape.length > shape[0] && f.caps.length > (f.caps[0] ?? 0))
    return transposed(f, within, (g, hull) => timesSchur(g, conjugate(shape), hull, budget), budget);
  return filled(f, shape, [], within, budget);
}

/** f·g. The terms of one are filled, each starting from the whole of the other. */
export function product(f: SchurSum, g: SchurSum, within: Partition, budget: Budget): SchurSum {
  const labour = (each: SchurSum): number => each.count * each.size * Math.min(each.caps.length, each.caps[0] ?? 0);
  if (labour(f) < labour(g)) return product(g, f, within, budget);
  const terms = truncated(g, within).terms();
  if (terms.length === 1 && terms[0][1] === 1n) return timesSchur(f, terms[0][0], within, budget);
  const total = new Total(f.size + g.size, budget);
  for (const [shape, c] of terms) total.add(timesSchur(f, shape, within, budget), c);
  return total.sum;
}

/** s_(outer/inner), which is 0 unless outer contains inner. */
export function skewSchur(outer: Partition, inner: Partition, within: Partition, budget: Budget): SchurSum {
  if (!contains(outer, inner)) return new SchurSum(Math.max(0, size(outer) - size(inner)), []);
  if (outer.length > 2 * outer[0])
    return conjugated(skewSchur(conjugate(outer), conjugate(inner), conjugate(within), budget), budget);
  return filled(SchurSum.single([]), outer, inner, within, budget);
}

/** s_α^⊥ f. */
export function skewed(f: SchurSum, alpha: Partition, within: Partition, budget: Budget): SchurSum {
  const k = size(alpha);
  // Taking a small shape out of many at once merges their fillings.
  if (f.count > 1 && (2 * k <= f.size || alpha.length === 1))
    return truncated(
      adjoint(f, k, (rest, box) => timesSchur(rest, alpha, box, budget), budget),
      within,
    );
  const total = new Total(Math.max(0, f.size - k), budget);
  budget.spend(f.count * f.stepsPerTerm);
  for (const [shape, c] of f.terms()) total.add(skewSchur(shape, alpha, within, budget), c);
  return total.sum;
}

/** g^⊥ f, for g of no higher degree. */
export function skew(f: SchurSum, g: SchurSum, within: Partition, budget: Budget): SchurSum {
  const total = new Total(f.size - g.size, budget);
  for (const [alpha, c] of truncated(g, f.hull()).terms()) total.add(skewed(f, alpha, within, budget), c);
  return total.sum;
}

/**
 * The part of the coproduct of f in these degrees, which sum to f's: Σ c·s_α ⊗ s_β ⊗ …. It is the restriction to a
 * Young subgroup. The largest degree is left to the last, so that its shapes are found and not listed.
 */
export function coproduct(f: SchurSum, degrees: readonly number[], budget: Budget): [Partition[], bigint][] {
  const order = [...degrees.keys()].sort((i, j) => degrees[i] - degrees[j]);
  const shapes = degrees.map((): Partition => []);
  const terms: [Partition[], bigint][] = [];
  const split = (rest: SchurSum, level: number): void => {
    const place = order[level];
    if (level + 1 === order.length) {
      budget.spend(rest.count * (30 + degrees.length));
      for (const [shape, c] of rest.terms()) terms.push([shapes.with(place, shape), c]);
      checkTerms(terms.length, 2 * terms.length * degrees.length);
      return;
    }
    for (const alpha of shapesWithin(rest.hull(), degrees[place])) {
      shapes[place] = alpha;
      split(skewed(rest, alpha, EVERY_SHAPE, budget), level + 1);
    }
  };
  split(f, 0);
  return terms;
}
