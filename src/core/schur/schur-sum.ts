import { invariant } from "../errors.ts";
import { addProduct, type Compact, compact } from "../numbers/compact.ts";
import { log2 } from "../numbers/integers.ts";
import { conjugate, contains, type Partition, repeated, size } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";
import { join, meet, reachable } from "./hulls.ts";
import { KeyLayout, Tally } from "./tally.ts";

/** A shape with an integer coefficient. */
export type SchurTerm = readonly [shape: Partition, coefficient: bigint];

/** Σ c·s_λ over partitions λ of one size, with integer coefficients. Only the shapes that occur are held, packed. */
export class SchurSum {
  readonly size: number;
  /** A hull for all that the sum may be given. Row j of a shape is field j of its key. */
  readonly caps: Partition;
  readonly layout: KeyLayout;
  readonly tally: Tally;
  private readonly key: Int32Array;
  /** Room for the parts of one shape, made when it is first needed. */
  private parts: Int32Array | undefined;

  /** An empty sum. */
  constructor(size: number, caps: Partition) {
    this.size = size;
    this.caps = reachable(caps, size);
    this.layout = new KeyLayout(this.caps);
    this.tally = new Tally(this.layout.words);
    this.key = new Int32Array(this.layout.words);
  }

  /** The sum of terms whose shapes are partitions of n. */
  static of(n: number, terms: readonly SchurTerm[]): SchurSum {
    const hull: number[] = [];
    for (const [shape] of terms)
      for (let row = 0; row < shape.length; row++) hull[row] = Math.max(row < hull.length ? hull[row] : 0, shape[row]);
    const sum = new SchurSum(n, hull);
    for (const [shape, c] of terms) sum.add(shape, compact(c));
    return sum;
  }

  /** s_λ. */
  static single(shape: Partition): SchurSum {
    return SchurSum.of(size(shape), [[shape, 1n]]);
  }

  /** At least the number of terms. */
  get count(): number {
    return this.tally.count;
  }

  /** Steps of the budget for reading or writing one term. */
  get stepsPerTerm(): number {
    return this.tally.stepsPerEntry + this.caps.length / 2;
  }

  /** Adds c·s_λ, unless the caps drop λ. Its parts are the first `rows` of `parts`, and may end in zeros. */
  add(parts: ArrayLike<number>, c: Compact, rows: number = parts.length): void {
    if (this.pack(parts, rows)) this.tally.add(this.key, c);
  }

  /** The coefficient of a shape that is given as for `add`. */
  coefficient(parts: ArrayLike<number>, rows: number = parts.length): Compact {
    return this.pack(parts, rows) ? this.tally.get(this.key) : 0;
  }

  /** Visits each term that is not 0. `parts` is reused, and only its first `rows` numbers are the shape. */
  eachTerm(visit: (parts: Int32Array, rows: number, c: Compact) => void): void {
    const parts = new Int32Array(this.caps.length);
    for (let entry = 0; entry < this.tally.count; entry++) {
      const c = this.tally.value(entry);
      if (c !== 0) visit(parts, this.unpack(entry, parts), c);
    }
  }

  /** The smallest shape that contains every term's. */
  hull(): Partition {
    const hull: number[] = [];
    this.eachTerm((parts, rows) => {
      for (let row = 0; row < rows; row++) if (row === hull.length || hull[row] < parts[row]) hull[row] = parts[row];
    });
    return hull;
  }

  /** The term with this number in the tally. */
  term(entry: number): SchurTerm {
    this.parts ??= new Int32Array(this.caps.length);
    const shape = new Array<number>(this.unpack(entry, this.parts));
    for (let row = 0; row < shape.length; row++) shape[row] = this.parts[row];
    return [shape, BigInt(this.tally.value(entry))];
  }

  /** The terms, from the lexicographically largest shape down. */
  terms(): SchurTerm[] {
    const entries = this.tally.descending();
    let parts = 0;
    return entries.map((entry) => {
      const term = this.term(entry);
      parts += term[0].length;
      checkTerms(entries.length, parts);
      return term;
    });
  }

  /** Sets `key` to that of the shape, if the caps allow the shape. */
  private pack(parts: ArrayLike<number>, rows: number): boolean {
    const { key, caps, layout } = this;
    for (let w = 0; w < key.length; w++) key[w] = 0;
    for (let row = 0; row < rows && parts[row] > 0; row++) {
      if (row === caps.length || parts[row] > caps[row]) return false;
      layout.change(key, row, parts[row]);
    }
    return true;
  }

  /** Writes the parts of an entry's shape, and returns their number. */
  private unpack(entry: number, parts: Int32Array): number {
    const { keys, words } = this.tally;
    let rows = 0;
    for (let left = this.size; left > 0; left -= parts[rows++])
      parts[rows] = this.layout.read(keys, entry * words, rows);
    return rows;
  }
}

/** A sum of multiples of sums of one size, under construction. */
export class Total {
  sum: SchurSum;
  private readonly budget: Budget;

  constructor(size: number, budget: Budget) {
    this.sum = new SchurSum(size, []);
    this.budget = budget;
  }

  /** Adds c·f, which is left as it is. */
  add(f: SchurSum, c: bigint = 1n): this {
    invariant(f.size === this.sum.size, "summands have one size");
    if (f.count === 0) return this;
    if (!contains(this.sum.caps, f.caps)) {
      const before = this.sum;
      // Caps that fill their fields cost no more bits, and seldom need widening again.
      const caps = join(before.caps, f.caps).map((cap) => 2 ** (32 - Math.clz32(cap)) - 1);
      this.sum = new SchurSum(f.size, caps);
      this.add(before);
    }
    const [{ sum }, factor] = [this, compact(c)];
    // A long factor multiplies the cost of each term by about its length in thousands of bits.
    const length = typeof factor === "number" ? 1 : 1 + log2(c) / 1000;
    this.budget.spend(100 + f.count * (length * f.stepsPerTerm + sum.stepsPerTerm));
    f.eachTerm((parts, rows, each) => sum.add(parts, addProduct(0, each, factor), rows));
    return this;
  }
}

/** The terms of f that the hull contains. */
export function truncated(f: SchurSum, within: Partition): SchurSum {
  if (contains(within, f.caps)) return f;
  const kept = new SchurSum(f.size, meet(f.caps, within));
  f.eachTerm((parts, rows, c) => kept.add(parts, c, rows));
  return kept;
}

/** f/divisor, which must have integer coefficients. */
export function divided(f: SchurSum, divisor: bigint): SchurSum {
  if (divisor === 1n) return f;
  const quotient = new SchurSum(f.size, f.caps);
  f.eachTerm((parts, rows, c) => {
    invariant(BigInt(c) % divisor === 0n, "the coefficients are multiples of the divisor");
    quotient.add(parts, compact(BigInt(c) / divisor), rows);
  });
  return quotient;
}

/** ω f, which has s_λ′ for each s_λ. */
export function conjugated(f: SchurSum, budget: Budget): SchurSum {
  const image = new SchurSum(f.size, conjugate(f.caps));
  budget.spend(100 + f.count * (f.stepsPerTerm + image.stepsPerTerm));
  const columns = new Int32Array(image.caps.length);
  f.eachTerm((parts, rows, c) => {
    let column = 0;
    for (let row = rows - 1; row >= 0; row--) while (column < parts[row]) columns[column++] = row + 1;
    image.add(columns, c, column);
  });
  return image;
}

/** Each shape replaced by the rest of a box that contains it, turned half round. */
function complemented(f: SchurSum, box: Partition, budget: Budget): SchurSum {
  const image = new SchurSum(size(box) - f.size, box);
  budget.spend(100 + f.count * (f.stepsPerTerm + image.stepsPerTerm));
  const rest = new Int32Array(box.length);
  f.eachTerm((parts, rows, c) => {
    for (let row = 0; row < box.length; row++) rest[box.length - 1 - row] = box[0] - (row < rows ? parts[row] : 0);
    image.add(rest, c);
  });
  return image;
}

/**
 * g^⊥ f, where g has degree k and `times` multiplies by it. Taking boxes out of a shape is adding them to its
 * complement in a box.
 */
export function adjoint(
  f: SchurSum,
  k: number,
  times: (f: SchurSum, within: Partition) => SchurSum,
  budget: Budget,
): SchurSum {
  const hull = f.hull();
  if (k > f.size || (hull.length === 0 && f.size > 0)) return new SchurSum(Math.max(0, f.size - k), []);
  const box = repeated(hull[0] ?? 0, hull.length);
  return complemented(times(complemented(f, box, budget), box), box, budget);
}

/** ⟨f, g⟩, for sums of one size. */
export function dot(f: SchurSum, g: SchurSum, budget: Budget): bigint {
  if (f.count > g.count) return dot(g, f, budget);
  budget.spend(50 + f.count * (f.stepsPerTerm + g.stepsPerTerm));
  let total: Compact = 0;
  f.eachTerm((parts, rows, c) => {
    total = addProduct(total, c, g.coefficient(parts, rows));
  });
  return BigInt(total);
}
