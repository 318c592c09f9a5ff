import { invariant } from "../errors.ts";
import { Heap, SLOT_BYTES, TRANSPOSED } from "../numbers/kernel.ts";
import { inverseMod, LANES, MOST_SUMMANDS, reduce } from "../numbers/modular.ts";
import type { Partition } from "../partitions/partition.ts";
import { countBounded, countPartitions } from "../partitions/ranking.ts";
import { Layout } from "./layout.ts";
import { StripOperators } from "./strip-operators.ts";

/** Below this n the work is less than starting WebAssembly. */
const SIMD_FROM_N = 16;

/** Some of the classes: those whose longest cycle has one of these lengths. The identity's counts as 1. */
export type Longest = readonly number[];

/** For each rank, how many entries before it are not 0. */
function countNonzero(batch: Int32Array): Int32Array {
  const before = new Int32Array(batch.length / LANES + 1);
  for (let i = 0; i + 1 < before.length; i++) {
    before[i + 1] = before[i] + ((batch[4 * i] | batch[4 * i + 1] | batch[4 * i + 2] | batch[4 * i + 3]) === 0 ? 0 : 1);
  }
  return before;
}

/**
 * The character table of S_n as a linear map, applied without being built. It works modulo up to four primes larger
 * than n, and takes and returns batches of residues by rank. With an outer shape it has only the rows within that.
 *
 * Exactness: before it is reduced, an entry gathers one residue for each hook of its shape. When strips are removed it
 * gathers one for each strip of k boxes that its shape can take, at most k + (m − k)/k. Both are at most n.
 */
export class Transform {
  readonly n: number;
  readonly heap: Heap;
  private readonly layout: Layout;
  private readonly strips: StripOperators;
  /** By degree m: the addresses of a working vector and of its end, and that of p_1^m, the degrees in S_m. */
  private readonly vectors: Int32Array;
  private readonly ends: Int32Array;
  private readonly degrees: Int32Array;
  /** At m·(n + 2) + k: what a part k adds to a rank, when it and the later parts sum to m. */
  private readonly rankOffsets: Int32Array;
  private readonly primes = new Float64Array(LANES);
  private readonly reciprocals = new Float64Array(LANES);
  /** For Horner's rule, a slot for each k ≤ n: 1/k, 1/k!, and 1/z of the parts taken when k boxes are left. */
  private readonly inverses: Int32Array;
  private readonly inverseFactorials: Int32Array;
  private readonly weights: Int32Array;

  constructor(n: number, outer?: Partition) {
    invariant(n <= MOST_SUMMANDS, "the sums of the transform fit their words");
    this.n = n;
    this.layout = new Layout(n, outer);
    const { sizes } = this.layout;
    // Cycles of length 1 are never taken singly, so degrees n − 2j and n − 2j − 1 can share a working vector.
    const owned = sizes.map((size, m) => ((n - m) % 2 === 0 ? Math.max(size, m > 0 ? sizes[m - 1] : 0) : 0));
    const slots = sizes.reduce((total, size, m) => total + size + owned[m], 0);
    this.heap = new Heap(LANES * slots + StripOperators.words(this.layout), n >= SIMD_FROM_N);
    this.vectors = owned.map((size) => this.heap.allocate(LANES * size));
    for (let m = n - 1; m >= 0; m -= 2) this.vectors[m] = this.vectors[m + 1];
    this.ends = this.vectors.map((start, m) => start + SLOT_BYTES * sizes[m]);
    this.degrees = sizes.map((size) => this.heap.allocate(LANES * size));
    this.strips = new StripOperators(this.layout, this.heap);
    this.rankOffsets = new Int32Array((n + 1) * (n + 2));
    for (let m = 1; m <= n; m++)
      for (let k = 1; k <= m + 1; k++) this.rankOffsets[m * (n + 2) + k] = countBounded(m, k - 1);
    [this.inverses, this.inverseFactorials, this.weights] = [0, 1, 2].map(() =>
      new Int32Array(LANES * (n + 1)).fill(1),
    );
  }

  /** The degrees of the irreducibles. */
  degreesMod(primes: readonly number[]): Int32Array {
    this.begin(primes);
    return this.read(this.degrees[this.n]);
  }

  /**
   * The multiplicities ⟨f, χ^λ⟩, from the values f(μ).
   *
   * They are the Schur coefficients of Σ f(μ)/z_μ·p_μ. Horner's rule groups that sum by largest part:
   * F(m, K) = Σ_(k ≤ K) p_k·F(m − k, k), each inner sum over one range of ranks. The branch k = 1 is a multiple of the
   * degrees, and ranges where f is 0 are skipped.
   */
  multiplicitiesMod(values: Int32Array, primes: readonly number[]): Int32Array<ArrayBuffer> {
    this.begin(primes);
    this.gather(values, countNonzero(values), this.n, this.n, 0, 0);
    return this.read(this.vectors[this.n]);
  }

  /**
   * The values of Σ c_λ·χ^λ, from the coefficients c: the transpose of the above, without the 1/z_μ.
   * With `longest`, the values on other classes may be left as 0.
   */
  valuesMod(coefficients: Int32Array, primes: readonly number[], longest?: Longest): Int32Array<ArrayBuffer> {
    this.begin(primes);
    const { n, heap } = this;
    const { ranks } = this.layout;
    const start = this.vectors[n] >> 2;
    for (let i = 0; i < LANES * ranks.length; i++)
      heap.words[start + i] = coefficients[LANES * ranks[i >> 2] + (i & 3)];
    const values = new Int32Array(coefficients.length);
    this.spread(values, n, 1, 0);
    for (let k = 2; k <= n; k++) if (longest?.includes(k) ?? true) this.removeCycle(values, n, k, 0);
    return values;
  }

  /** The entries of the table in the rows with these ranks, at each class in turn, as one batch. */
  entriesMod(ranks: readonly number[], classes: readonly Partition[], primes: readonly number[]): Int32Array {
    this.begin(primes);
    const { heap, vectors, ends } = this;
    const positions = new Map(Array.from(this.layout.ranks, (rank, position) => [rank, position]));
    const offsets = ranks.map((rank) => LANES * (positions.get(rank) as number));
    const batch = new Int32Array(LANES * ranks.length * classes.length);
    heap.scalar.fill(0);
    for (const [j, cycles] of classes.entries()) {
      const moving = cycles.filter((k) => k > 1).reverse();
      let m = cycles.length - moving.length;
      let vector = this.degrees[m];
      for (const k of moving) {
        m += k;
        heap.kernel.clear(vectors[m], ends[m]);
        this.strips.apply(m, k, 0, vectors[m], vector);
        vector = vectors[m];
        // Adding 0 times a vector only reduces.
        heap.kernel.addMultiple(vector, ends[m], vector);
      }
      for (const [i, offset] of offsets.entries())
        for (let lane = 0; lane < LANES; lane++)
          batch[LANES * (j * ranks.length + i) + lane] = heap.words[(vector >> 2) + offset + lane];
    }
    return batch;
  }

  /** Leaves F(m, largest), over the ranks from `first`, in the vector of degree m. The last `run` parts were `largest`. */
  private gather(
    values: Int32Array,
    nonzero: Int32Array,
    m: number,
    largest: number,
    run: number,
    first: number,
  ): void {
    const { heap, vectors, weights, rankOffsets } = this;
    heap.kernel.clear(vectors[m], this.ends[m]);
    for (let k = 2, at = m * (this.n + 2) + k; k <= m && k <= largest; k++, at++) {
      const start = first + rankOffsets[at];
      if (nonzero[start] === nonzero[first + rankOffsets[at + 1]]) continue;
      const count = k === largest ? run + 1 : 1;
      // k·count is at most n, as that many boxes have been taken.
      this.multiply(weights, m - k, weights, m, this.inverses, k * count);
      this.gather(values, nonzero, m - k, k, count, start);
      this.strips.apply(m, k, 0, vectors[m], vectors[m - k]);
    }
    this.multiply(heap.scalar, 0, weights, m, this.inverseFactorials, m);
    this.multiply(heap.scalar, 0, heap.scalar, 0, values, first);
    heap.kernel.addMultiple(vectors[m], this.ends[m], this.degrees[m]);
  }

  /** From the vector of degree m, finds the values over the ranks from `first`, whose next parts are at most `largest`. */
  private spread(values: Int32Array, m: number, largest: number, first: number): void {
    const { heap, primes, reciprocals } = this;
    if (heap.kernel.reduceAndPair(this.vectors[m], this.ends[m], this.degrees[m]) === 0) return;
    for (let lane = 0; lane < LANES; lane++)
      values[LANES * first + lane] = reduce(heap.scalar[lane], primes[lane], reciprocals[lane]);
    for (let k = 2; k <= m && k <= largest; k++) this.removeCycle(values, m, k, first);
  }

  private removeCycle(values: Int32Array, m: number, k: number, first: number): void {
    this.heap.kernel.clear(this.vectors[m - k], this.ends[m - k]);
    this.strips.apply(m, k, TRANSPOSED, this.vectors[m], this.vectors[m - k]);
    this.spread(values, m - k, k, first + this.rankOffsets[m * (this.n + 2) + k]);
  }

  /** out[i] = a[j]·b[k], where each index is that of an entry of a batch. */
  private multiply(out: Int32Array, i: number, a: Int32Array, j: number, b: Int32Array, k: number): void {
    for (let lane = 0; lane < LANES; lane++) {
      const product = a[LANES * j + lane] * b[LANES * k + lane];
      out[LANES * i + lane] = reduce(product, this.primes[lane], this.reciprocals[lane]);
    }
  }

  /** Finds the degrees and the inverses modulo these primes, unless they are those of the last pass. */
  private begin(primes: readonly number[]): void {
    if (this.primes.every((p, lane) => p === (primes[lane] ?? primes[0]))) return;
    const { n, heap, degrees, inverses, inverseFactorials } = this;
    heap.setPrimes(primes);
    this.primes.set(heap.words.subarray(0, LANES));
    this.reciprocals.set(this.primes.map((p) => 1 / p));
    heap.scalar.fill(0);
    heap.words.fill(1, degrees[0] >> 2, (degrees[0] >> 2) + LANES);
    for (let m = 1; m <= n; m++) {
      const end = degrees[m] + SLOT_BYTES * this.layout.sizes[m];
      heap.kernel.clear(degrees[m], end);
      this.strips.apply(m, 1, 0, degrees[m], degrees[m - 1]);
      heap.kernel.addMultiple(degrees[m], end, degrees[m]);
      for (let lane = 0; lane < LANES; lane++) inverses[LANES * m + lane] = inverseMod(m, this.primes[lane]);
      this.multiply(inverseFactorials, m, inverseFactorials, m - 1, inverses, m);
    }
  }

  /** A vector of degree n, as a batch by rank. */
  private read(vector: number): Int32Array<ArrayBuffer> {
    const [{ words }, { ranks }] = [this.heap, this.layout];
    const batch = new Int32Array(LANES * countPartitions(this.n));
    for (let i = 0; i < LANES * ranks.length; i++) batch[LANES * ranks[i >> 2] + (i & 3)] = words[(vector >> 2) + i];
    return batch;
  }
}
