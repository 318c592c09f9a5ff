import { conjugate, type Partition, repeated } from "../partitions/partition.ts";
import { countBounded } from "../partitions/ranking.ts";
import { FrobeniusSets } from "./frobenius-sets.ts";

/** What the first d rows of a shape of n boxes add to its rank, from its arms. */
function headRank(n: number, arms: readonly number[], start: number, d: number): number {
  let rank = 0;
  for (let i = 0, rest = n; i < d; rest -= arms[start + i] + i + 1, i++)
    rank += countBounded(rest, arms[start + i] + i);
  return rank;
}

/** What the other rows add, from its legs. The gaps between legs count the rows of each length. */
function tailRank(legs: readonly number[], start: number, d: number): number {
  let rank = 0;
  for (let length = 1, rest = 0; length <= d; length++) {
    const rows = legs[start + length - 1] - (length < d ? legs[start + length] + 1 : 0);
    for (let i = 0; i < rows; i++) {
      rest += length;
      rank += countBounded(rest, length - 1);
    }
  }
  return rank;
}

/**
 * Where the shapes of up to n boxes, within an outer shape, sit in vectors. In Frobenius coordinates λ = (A | B), with
 * d arms A and d legs B, and |λ| = d + ΣA + ΣB. The vector of one degree is a list of blocks, one for each group of
 * arms. A block is a matrix, stored by rows, with a row for each A and a column for each B.
 */
export class Layout {
  readonly n: number;
  readonly arms: FrobeniusSets;
  readonly legs: FrobeniusSets;
  /** By degree: the number of shapes. */
  readonly sizes: Int32Array;
  /** By degree and group of arms: the position of the block's first entry. */
  readonly offsets: Int32Array[] = [];
  private builtRanks: Int32Array | undefined;

  constructor(n: number, outer?: Partition) {
    this.n = n;
    this.arms = new FrobeniusSets(n, outer ?? repeated(n, n));
    this.legs = outer ? new FrobeniusSets(n, conjugate(outer)) : this.arms;
    this.sizes = new Int32Array(n + 1);
    for (let m = 0; m <= n; m++) {
      const offsets = new Int32Array(this.arms.counts.length);
      this.eachBlock(m, (_, arms, legs) => {
        offsets[arms] = this.sizes[m];
        this.sizes[m] += this.arms.counts[arms] * this.legs.counts[legs];
      });
      this.offsets.push(offsets);
    }
  }

  /** Visits the blocks of degree m that are not empty, with their groups of arms and of legs. */
  eachBlock(m: number, visit: (d: number, arms: number, legs: number) => void): void {
    for (let d = 0; d <= this.arms.depth; d++) {
      const least = (d * (d - 1)) / 2;
      for (let sum = least; sum <= m - d - least; sum++) {
        const arms = this.arms.group(d, sum);
        const legs = this.legs.group(d, m - d - sum);
        if (this.arms.counts[arms] > 0 && this.legs.counts[legs] > 0) visit(d, arms, legs);
      }
    }
  }

  /** The rank of the shape at each position of degree n. */
  get ranks(): Int32Array {
    if (this.builtRanks) return this.builtRanks;
    const { n } = this;
    const ranks = new Int32Array(this.sizes[n]);
    this.eachBlock(n, (d, arms, legs) => {
      const tails = new Int32Array(this.legs.counts[legs]);
      for (let j = 0; j < tails.length; j++) tails[j] = tailRank(this.legs.elements[legs], d * j, d);
      for (let i = 0, position = this.offsets[n][arms]; i < this.arms.counts[arms]; i++) {
        const head = headRank(n, this.arms.elements[arms], d * i, d);
        for (let j = 0; j < tails.length; j++) ranks[position++] = head + tails[j];
      }
    });
    this.builtRanks = ranks;
    return ranks;
  }
}
