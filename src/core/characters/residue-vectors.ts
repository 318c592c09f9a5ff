import type { Heap } from "../arithmetic/kernel.ts";
import { LANES, reduce } from "../arithmetic/modular.ts";
import { type StripOperators, vectorWords } from "./strip-operators.ts";

const SLOT_BYTES = 4 * LANES;

/**
 * One working vector of Schur coefficients for each degree m ≤ n, modulo a batch of primes, in the slots of `Layout`.
 *
 * Exactness: residues are at most 2^25 in size, so 63 of them sum within an Int32. Before it is reduced, a slot gathers
 * one for each hook of its shape, at most 50. When strips are removed it gathers one for each strip of k boxes that
 * its shape can take, at most k + (m − k)/k ≤ 50, and a second for the at most two that make it self-conjugate.
 */
export class ResidueVectors {
  private readonly strips: StripOperators;
  private readonly heap: Heap;
  private readonly vectors: Int32Array[] = [];
  /** p_1^m: the degrees of the irreducibles of S_m. */
  private readonly degrees: Int32Array[] = [];
  /** All zeros, and room for products; both are as long as the longest vector. */
  private readonly zeros: number;
  private readonly scratch: number;

  constructor(strips: StripOperators) {
    this.strips = strips;
    this.heap = strips.heap;
    for (let m = 0; m <= strips.n; m++) {
      this.vectors.push(this.heap.allocate(vectorWords(m)));
      this.degrees.push(this.heap.allocate(vectorWords(m)));
    }
    [this.zeros, this.scratch] = [0, 1].map(() => this.heap.allocate(this.vectors[strips.n].length).byteOffset);
  }

  /** Starts a pass modulo up to four primes. Afterwards the vector of degree n holds the degrees. */
  begin(primes: readonly number[]): void {
    for (let lane = 0; lane < LANES; lane++) this.heap.primes[lane] = primes[lane] ?? primes[0];
    this.vectors[0].fill(1);
    for (let m = 0; m <= this.strips.n; m++) {
      if (m > 0) {
        this.clear(m);
        this.addStrips(m, 1);
      }
      this.reduce(m);
      this.degrees[m].set(this.vectors[m]);
    }
  }

  clear(m: number): void {
    this.vectors[m].fill(0);
  }

  /** Adds p_k times the vector of degree m − k to that of degree m. */
  addStrips(m: number, k: number): void {
    this.along(m, k, 0, m - k, m);
  }

  /** Makes the vector of degree m − k the image of that of degree m under the transpose of p_k. */
  removeStrips(m: number, k: number): void {
    this.clear(m - k);
    this.along(m, k, 1, m, m - k);
  }

  /** Adds `factors` times the degrees to the vector of degree m, and reduces it. */
  addDegrees(m: number, factors: Int32Array): void {
    const { byteOffset, byteLength } = this.vectors[m];
    for (let lane = 0; lane < LANES; lane++) this.heap.factors[lane] = factors[lane];
    this.heap.kernel.addProducts(
      byteOffset,
      this.heap.factors.byteOffset,
      0,
      this.degrees[m].byteOffset,
      byteOffset,
      byteOffset + byteLength,
    );
  }

  /** Reduces the vector of degree m, and returns whether it is other than 0. */
  reduce(m: number): boolean {
    const { byteOffset, byteLength } = this.vectors[m];
    this.heap.kernel.addProducts(byteOffset, this.zeros, 0, this.zeros, byteOffset, byteOffset + byteLength);
    return this.heap.kernel.sumLanes(byteOffset, byteOffset + byteLength) !== 0;
  }

  /** Writes the scalar product of a reduced vector with the degrees into a batch, at `index`. */
  pairWithDegrees(m: number, batch: Int32Array, index: number): void {
    const { kernel, primes, sums } = this.heap;
    const end = this.scratch + this.vectors[m].byteLength;
    kernel.addProducts(
      this.zeros,
      this.vectors[m].byteOffset,
      SLOT_BYTES,
      this.degrees[m].byteOffset,
      this.scratch,
      end,
    );
    kernel.sumLanes(this.scratch, end);
    for (let lane = 0; lane < LANES; lane++)
      batch[LANES * index + lane] = reduce(sums[lane], primes[lane], 1 / primes[lane]);
  }

  /** The vector of degree n, as a batch by rank. */
  read(): Int32Array<ArrayBuffer> {
    const { n } = this.strips;
    const [vector, { slotOfRank }] = [this.vectors[n], this.strips.layout(n)];
    const batch = new Int32Array(LANES * slotOfRank.length);
    for (let i = 0; i < batch.length; i++) batch[i] = vector[LANES * slotOfRank[i >> 2] + (i & 3)];
    return batch;
  }

  /** Sets the vector of degree n from a batch by rank: the transpose of `read`. */
  write(batch: Int32Array): void {
    const { n } = this.strips;
    const [vector, { slotOfRank }] = [this.vectors[n].fill(0), this.strips.layout(n)];
    for (let i = 0; i < batch.length; i++) vector[LANES * slotOfRank[i >> 2] + (i & 3)] = batch[i];
  }

  private along(m: number, k: number, side: number, from: number, to: number): void {
    const { plus, minus } = this.strips.operator(m, k);
    const twist = k % 2 === 1 ? 1 : -1;
    const source = this.vectors[from].byteOffset;
    const target = this.vectors[to].byteOffset;
    this.heap.kernel.addAlong(plus.byteOffset, plus.byteOffset + plus.byteLength, side, 1, twist, source, target);
    this.heap.kernel.addAlong(minus.byteOffset, minus.byteOffset + minus.byteLength, side, -1, -twist, source, target);
  }
}
