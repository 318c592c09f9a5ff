import { factorial, log2 } from "../numbers/integers.ts";
import { carry, type LimbVector, limbEntry, limbsFor } from "../numbers/limbs.ts";
import { inBatches, LANES, primesFor, rebuild, residues } from "../numbers/modular.ts";
import { centralizerOrder } from "../partitions/cycle-types.ts";
import { type Partition, repeated } from "../partitions/partition.ts";
import { countPartitions, rank } from "../partitions/ranking.ts";
import { LIMITS } from "../work/limits.ts";
import type { TableKind } from "./rules.ts";
import { type Workspace, workspace } from "./workspace.ts";

/** The product p_μ in a basis: the column of μ in the table of S_|μ|. */
interface Product {
  readonly degree: number;
  /** The parts of μ, in increasing order. */
  readonly parts: readonly number[];
  /** log₂ of a bound on the entries. */
  readonly bits: number;
  readonly vector: LimbVector;
}

/**
 * A column of a table of S_n. In the irreducible table the vector has an entry for each conjugate pair, that of its
 * larger partition, as χ^λ′(μ) = sgn(μ)·χ^λ(μ). In the permutation table it has an entry for each rank.
 */
export interface Column {
  /** The cycle lengths, in increasing order. */
  readonly parts: readonly number[];
  readonly odd: boolean;
  readonly vector: LimbVector;
}

/** Adds sign·source to target along `entries`, for an even product: a shape and its conjugate share one entry. */
function addEven(entries: Int32Array, sign: number, source: Float64Array, target: Float64Array): void {
  const { length } = entries;
  for (let e = 0; e < length; e += 2) target[entries[e] >> 1] += sign * source[entries[e + 1] >> 1];
}

/** The same for an odd product, where an odd source slot stands for the negative of the stored entry. */
function addOdd(entries: Int32Array, sign: number, source: Float64Array, target: Float64Array): void {
  const { length } = entries;
  for (let e = 0; e < length; e += 2) {
    const slot = entries[e + 1];
    target[entries[e] >> 1] += Math.imul(sign, 1 - 2 * (slot & 1)) * source[slot >> 1];
  }
}

function addWeighted(entries: Int32Array, source: Float64Array, target: Float64Array): void {
  for (let e = 0; e < entries.length; e += 3) target[entries[e]] += entries[e + 2] * source[entries[e + 1]];
}

/**
 * Computes columns as products of power sums, smallest part first, with one buffer a degree.
 *
 * Exactness: |χ^λ(μ)| ≤ √z_μ by column orthogonality, and M^λ(μ) ≤ ℓ(μ)! as a way to deal the cycles into rows fixes
 * an order of the cycles. Each product gets the limbs that its bound asks for.
 */
export class Columns {
  private readonly space: Workspace;
  private readonly kind: TableKind;
  private readonly buffers: Float64Array[][] = [];

  constructor(n: number, kind: TableKind) {
    this.space = workspace(n);
    this.kind = kind;
  }

  /** The column of one class. It is valid until the next call. */
  of(cycleType: Partition): Column {
    return finished(this.productOf(cycleType));
  }

  /** Visits the column of each class with exactly this many fixed points, depth first. Each is valid during its visit. */
  walk(fixedPoints: number, visit: (column: Column) => void): void {
    const { n } = this.space;
    const extend = (product: Product, smallest: number): void => {
      const left = n - product.degree;
      if (left === 0) visit(finished(product));
      if (left < smallest) return;
      for (let k = smallest; 2 * k <= left; k++) extend(this.times(product, k), k);
      extend(this.times(product, left), left);
    };
    if (fixedPoints !== n - 1) extend(this.productOf(repeated(1, fixedPoints)), 2);
  }

  /** Where the column holds the entry of the character with this rank, and with what sign in odd columns. */
  place(characterRank: number): { index: number; twist: number } {
    if (this.kind === "permutation") return { index: characterRank, twist: 1 };
    const slot = this.space.paired.slotOfRank[characterRank];
    return { index: slot >> 1, twist: slot & 1 ? -1 : 1 };
  }

  private productOf(cycleType: Partition): Product {
    const one: Product = { degree: 0, parts: [], bits: 0, vector: [Float64Array.of(1)] };
    return cycleType.reduceRight((product, k) => this.times(product, k), one);
  }

  private times(product: Product, k: number): Product {
    const degree = product.degree + k;
    const parts = [...product.parts, k];
    const irreducible = this.kind === "irreducible";
    const bits = irreducible
      ? product.bits + Math.log2(k * (parts.length - parts.indexOf(k))) / 2
      : log2(factorial(parts.length));
    const vector = this.emptyVector(degree, limbsFor(bits));
    for (let j = 0; j < product.vector.length; j++) {
      const limb = product.vector[j];
      if (irreducible) {
        const { plus, minus } = this.space.paired.operator(degree, k);
        const addStrips = (product.degree - product.parts.length) % 2 === 1 ? addOdd : addEven;
        addStrips(plus, 1, limb, vector[j]);
        addStrips(minus, -1, limb, vector[j]);
      } else {
        addWeighted(this.space.monomials.operator(degree, k), limb, vector[j]);
      }
    }
    carry(vector);
    return { degree, parts, bits, vector };
  }

  private emptyVector(degree: number, limbs: number): LimbVector {
    const length = this.kind === "irreducible" ? this.space.paired.pairing(degree).pairs : countPartitions(degree);
    this.buffers[degree] ??= [];
    const buffers = this.buffers[degree];
    while (buffers.length < limbs) buffers.push(new Float64Array(length));
    for (let j = 0; j < limbs; j++) buffers[j].fill(0);
    return buffers.slice(0, limbs);
  }
}

function finished({ degree, parts, vector }: Product): Column {
  return { parts, odd: (degree - parts.length) % 2 === 1, vector };
}

/** The column of μ is the decomposition of the function that is z_μ on that class and 0 on the others. */
function columnByTransform(n: number, cycleType: Partition): bigint[] {
  const z = centralizerOrder(cycleType);
  const primes = primesFor(log2(z) / 2);
  const passes = inBatches(primes).map((batch) => {
    const values = new Int32Array(LANES * countPartitions(n));
    values.set(residues([z], batch), LANES * rank(cycleType));
    return workspace(n).transform.multiplicitiesMod(values, batch);
  });
  return rebuild(passes, primes);
}

/** The value of each character of S_n at one class, by the characters' ranks. */
export function column(n: number, kind: TableKind, cycleType: Partition): bigint[] {
  if (kind === "irreducible" && n > LIMITS.symmetric.table) return columnByTransform(n, cycleType);
  const { odd, vector } = new Columns(n, kind).of(cycleType);
  const stored = new Array<bigint>(vector[0].length);
  for (let i = 0; i < stored.length; i++) stored[i] = limbEntry(vector, i);
  if (kind === "permutation") return stored;
  const { slotOfRank } = workspace(n).paired;
  const values = new Array<bigint>(slotOfRank.length);
  for (let i = 0; i < values.length; i++) {
    values[i] = odd && slotOfRank[i] & 1 ? -stored[slotOfRank[i] >> 1] : stored[slotOfRank[i] >> 1];
  }
  return values;
}
