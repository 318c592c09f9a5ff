import { invariant } from "../errors.ts";
import { range } from "../numbers/integers.ts";
import { inverseMod, LANES, primesFor, reduce } from "../numbers/modular.ts";
import { centralizerOrder } from "../partitions/cycle-types.ts";
import { conjugate, degree } from "../partitions/partition.ts";
import { countPartitions, partitions, rank } from "../partitions/ranking.ts";
import { Cache } from "../work/cache.ts";
import type { Transform } from "./transform.ts";
import { workspace } from "./workspace.ts";

/**
 * Up to this n a degree is below 1.87·10^15. That bounds every value and every Kronecker coefficient, so each is exact as
 * a double, and is known from its residues modulo the two primes, whose product is 3.99·10^15.
 */
export const MOST_IN_DOUBLES = 30;
const [P, Q] = primesFor(50);
const INVERSE_OF_P = inverseMod(P, Q);

/** The rows and the products that this thread used last, for any n. */
const [keptRows, keptProducts] = [48e6, 32e6].map((bytes) => new Cache<number, Float64Array>(bytes));
/** How far ahead to look for what may be asked next. */
const LOOKAHEAD = 48;

/** The integer of least size with these residues modulo P and Q. */
function fromResidues(a: number, b: number): number {
  return a + P * reduce((b - a) * INVERSE_OF_P, Q, 1 / Q);
}

interface Kept {
  get(key: number): Float64Array | undefined;
  keep(key: number, vector: Float64Array): void;
}

/**
 * The rows of the table of S_n and the products of its irreducibles, for one who asks for many of them. Characters are
 * numbered from [n] down and classes from [1^n] up, as in the table. A vector that is given out is not to be changed.
 *
 * One pass of the transform has four lanes, and a row or a product needs one prime or two. So the spare lanes take those
 * that a loop in the table's order will ask for next. Of χ^λ and its conjugate only the earlier is worked with.
 */
export class KroneckerTable {
  private readonly transform: Transform;
  private readonly size: number;
  /** By character. */
  private readonly conjugates: Int32Array;
  private readonly degrees: Float64Array;
  /** By class: the sign, and 1/z. */
  private readonly signs: Int8Array;
  private readonly weights: Float64Array;
  private readonly batch: Int32Array;
  private readonly rows: Kept;
  private readonly products: Kept;
  private lastFactors: readonly number[] = [];

  constructor(transform: Transform) {
    const { n } = transform;
    invariant(n <= MOST_IN_DOUBLES, "the table fits in doubles");
    const size = countPartitions(n);
    [this.transform, this.size, this.batch] = [transform, size, new Int32Array(LANES * size)];
    [this.conjugates, this.signs] = [new Int32Array(size), new Int8Array(size)];
    [this.degrees, this.weights] = [new Float64Array(size), new Float64Array(size)];
    [this.rows, this.products] = [keptRows, keptProducts].map((cache) => ({
      get: (key) => cache.get(key * (MOST_IN_DOUBLES + 1) + n),
      keep: (key, vector) => cache.set(key * (MOST_IN_DOUBLES + 1) + n, vector, vector.byteLength),
    }));
    let position = 0;
    for (const parts of partitions(n)) {
      this.conjugates[size - 1 - position] = size - 1 - rank(conjugate(parts));
      this.degrees[size - 1 - position] = Number(degree(parts));
      this.signs[position] = (n - parts.length) % 2 === 0 ? 1 : -1;
      this.weights[position++] = 1 / Number(centralizerOrder(parts));
    }
  }

  /** The values of the ith character. */
  row(i: number): Float64Array {
    const earlier = this.earlierOf(i);
    const row = this.rows.get(earlier) ?? this.findRows(this.withNext(i, (k) => this.earlierOf(k), this.rows));
    return earlier === i ? row : row.map((value, j) => value * this.signs[j] + 0);
  }

  /** The multiplicity of each character in the product of the ith and the jth. */
  product(i: number, j: number): Float64Array {
    const { size, conjugates } = this;
    const keyOf = (a: number, b: number): number =>
      Math.min(this.earlierOf(a), this.earlierOf(b)) * size + Math.max(this.earlierOf(a), this.earlierOf(b));
    // The factor that was not in the last product is the one that moves, and in a square both do.
    const [fixed, moving] = this.lastFactors.includes(i) || !this.lastFactors.includes(j) ? [i, j] : [j, i];
    const keyAt = (k: number): number => keyOf(i === j && !this.lastFactors.includes(i) ? k : fixed, k);
    const product = this.products.get(keyOf(i, j)) ?? this.findProducts(this.withNext(moving, keyAt, this.products));
    this.lastFactors = [i, j];
    if (this.isEarlier(i) === this.isEarlier(j)) return product;
    const twisted = new Float64Array(size);
    for (let k = 0; k < size; k++) twisted[k] = product[conjugates[k]];
    return twisted;
  }

  private earlierOf(i: number): number {
    return Math.min(i, this.conjugates[i]);
  }

  private isEarlier(i: number): boolean {
    return i <= this.conjugates[i];
  }

  /** The key for the ith character, and for a few after it that are not kept. A loop may pass over the later of conjugates. */
  private withNext(i: number, keyAt: (k: number) => number, kept: Kept): number[] {
    const keys = [keyAt(i)];
    for (let k = i + 1; k < Math.min(this.size, i + LOOKAHEAD) && keys.length < LANES; k++)
      if (this.isEarlier(k) === this.isEarlier(i) && !kept.get(keyAt(k))) keys.push(keyAt(k));
    return keys;
  }

  /** Keeps as many of these rows as one pass holds, and gives the first. */
  private findRows(wanted: readonly number[]): Float64Array {
    const { size, batch } = this;
    const width = wanted.every((i) => this.degrees[i] < P / 2 - 1) ? 1 : 2;
    const taken = wanted.slice(0, LANES / width);
    batch.fill(0);
    for (const [k, i] of taken.entries())
      batch.fill(1, LANES * (size - 1 - i) + width * k, LANES * (size - 1 - i) + width * (k + 1));
    const values = this.transform.valuesMod(batch, primesOf(width));
    const rows = taken.map((i, k) => {
      const row = new Float64Array(size);
      for (let j = 0, at = width * k; j < size; j++, at += LANES)
        row[j] = width === 1 ? values[at] : fromResidues(values[at], values[at + 1]);
      invariant(row[0] === this.degrees[i], "a row begins with its degree");
      this.rows.keep(i, row);
      return row;
    });
    return rows[0];
  }

  /** Whether every multiplicity in the product is below P. None passes either degree, or the norm √(Σ f(μ)²/z_μ). */
  private isSmall(a: Float64Array, b: Float64Array): boolean {
    if (Math.min(a[0], b[0]) < P) return true;
    let squared = 0;
    for (let j = 0; j < this.size; j++) squared += (a[j] * b[j]) ** 2 * this.weights[j];
    return squared < 0.999 * P * P;
  }

  /** Keeps as many of these products as one pass holds, and gives the first. */
  private findProducts(wanted: readonly number[]): Float64Array {
    const { size, batch, degrees } = this;
    const factors: Float64Array[][] = [];
    let width = 1;
    for (const key of wanted) {
      if (width * factors.length >= LANES) break;
      const [a, b] = [this.row(Math.floor(key / size)), this.row(key % size)];
      if (!this.isSmall(a, b)) width = 2;
      factors.push([a, b]);
    }
    const [taken, primes] = [factors.slice(0, LANES / width), primesOf(width)];
    batch.fill(0);
    for (let lane = 0; lane < width * taken.length; lane++)
      multiplyRows(taken[Math.floor(lane / width)], primes[lane], batch, lane);
    const found = this.transform.multiplicitiesMod(batch, primes);
    const products = taken.map(([a, b], k) => {
      const product = new Float64Array(size);
      let dimension = 0;
      for (let i = size - 1, at = width * k; i >= 0; i--, at += LANES) {
        // A multiplicity is not negative.
        product[i] = width === 1 ? found[at] + (P & (found[at] >> 31)) : fromResidues(found[at], found[at + 1]);
        dimension += product[i] * degrees[i];
      }
      invariant(Math.abs(dimension / (a[0] * b[0]) - 1) < 1e-11, "the degrees of the parts sum to the dimension");
      this.products.keep(wanted[k], product);
      return product;
    });
    return products[0];
  }
}

/** The prime of each lane, where a number takes this many lanes. */
function primesOf(width: number): number[] {
  return range(0, LANES).map((lane) => (lane % width === 0 ? P : Q));
}

function multiplyRows([a, b]: readonly Float64Array[], p: number, batch: Int32Array, lane: number): void {
  const reciprocal = 1 / p;
  for (let j = 0; j < a.length; j++)
    batch[LANES * j + lane] = reduce(reduce(a[j], p, reciprocal) * reduce(b[j], p, reciprocal), p, reciprocal);
}

const tables = new WeakMap<Transform, KroneckerTable>();

/** The table for n, which lasts as long as its workspace. */
export function kroneckerTable(n: number): KroneckerTable {
  const { transform } = workspace(n);
  if (!tables.has(transform)) tables.set(transform, new KroneckerTable(transform));
  return tables.get(transform) as KroneckerTable;
}
