import { range } from "../../numbers/integers.ts";
import { multiplicities, type Partition, size, sorted, splits } from "../../partitions/partition.ts";
import { countPartitions, partitions, rank } from "../../partitions/ranking.ts";
import type { Bipartition } from "./labels.ts";

/*
 * The characteristic of B_n takes χ^(λ,μ) to s_λ(x)·s_μ(y), a positive k-cycle to p_k(x) + p_k(y), and a negative one
 * to p_k(x) − p_k(y). So χ^(λ,μ)(α,β) = Σ K(α,β; σ,τ)·χ^λ(σ)·χ^μ(τ), over the ways to deal the cycles into σ and τ.
 *
 * K is a product over the lengths. Where m cycles have one length, b of them are negative and t go to τ, the factor is
 * the Krawtchouk number K_m[b][t], the coefficient of Y^t in (1 + Y)^(m−b)·(1 − Y)^b. The square of K_m is 2^m.
 */

/** By m, the rows of K_m that have been asked for. */
const krawtchoukRows: bigint[][][] = [];

function krawtchouk(m: number, b: number): readonly bigint[] {
  krawtchoukRows[m] ??= [];
  krawtchoukRows[m][b] ??= range(0, m).reduce(
    (row, i) => range(0, i + 2).map((t) => (row[t] ?? 0n) + (i < b ? -1n : 1n) * (row[t - 1] ?? 0n)),
    [1n],
  );
  return krawtchoukRows[m][b];
}

/** Each way to deal the cycles of the class into σ ⊢ a and τ, with its K. */
export function* dealings([positive, negative]: Bipartition, a: number): Generator<[Partition, Partition, bigint]> {
  const all = sorted([...positive, ...negative]);
  const copies = (parts: Partition, k: number): number => parts.filter((part) => part === k).length;
  const rows = multiplicities(all).map(([k, m]) => [k, krawtchouk(m, copies(negative, k))] as const);
  for (const [sigma, tau] of splits(all, a))
    yield [sigma, tau, rows.reduce((weight, [k, row]) => weight * row[copies(tau, k)], 1n)];
}

/** K as a linear map on vectors over the bipartitions of n, in GAP's order. */
export class SignTransform {
  /** places[a][rank(σ)·p(n − a) + rank(τ)] is the index of (σ,τ), for σ ⊢ a. */
  readonly places: readonly Int32Array[];
  /** By index, the number of parts. */
  readonly lengths: Uint8Array;
  /** Triples: the first index, the stride and the m of each line of m + 1 entries on which K_m acts. */
  private readonly lines: Int32Array;
  /** K_m by columns, in doubles, which hold C(m, t) exactly for m ≤ 56. */
  private readonly columns: readonly Float64Array[];
  private readonly scratch: Float64Array;

  constructor(n: number) {
    this.places = range(0, n + 1).map((a) => new Int32Array(countPartitions(a) * countPartitions(n - a)));
    this.lengths = new Uint8Array(size(this.places.map((places) => places.length)));
    const lines: number[] = [];
    let start = 0;
    for (const all of partitions(n)) {
      const runs = multiplicities(all);
      const count = runs.reduce((total, [, m]) => total * (m + 1), 1);
      for (let index = start; index < start + count; index++) {
        const [sigma, tau]: number[][] = [[], []];
        let stride = 1;
        for (const [k, m] of runs) {
          const t = Math.floor((index - start) / stride) % (m + 1);
          for (let i = 0; i < m; i++) (i < t ? tau : sigma).push(k);
          stride *= m + 1;
        }
        this.places[size(sigma)][rank(sigma) * countPartitions(size(tau)) + rank(tau)] = index;
      }
      // The short lengths go first: they have the long lines, which are cheapest while most entries are still 0.
      let stride = count;
      for (const [, m] of runs.toReversed()) {
        stride /= m + 1;
        for (let high = start; high < start + count; high += stride * (m + 1))
          for (let low = 0; low < stride; low++) lines.push(high + low, stride, m);
      }
      this.lengths.fill(all.length, start, start + count);
      start += count;
    }
    this.lines = Int32Array.from(lines);
    this.columns = range(0, n + 1).map((m) =>
      new Float64Array((m + 1) ** 2).map((_, i) => Number(krawtchouk(m, i % (m + 1))[Math.floor(i / (m + 1))])),
    );
    this.scratch = new Float64Array(n + 1);
  }

  /** Replaces v by K·v. */
  apply(vector: bigint[]): void {
    const { lines } = this;
    for (let e = 0; e < lines.length; e += 3) {
      const [first, stride, m] = [lines[e], lines[e + 1], lines[e + 2]];
      const before = range(0, m + 1).map((t) => vector[first + t * stride]);
      for (let b = 0; b <= m; b++)
        vector[first + b * stride] = krawtchouk(m, b).reduce((total, c, t) => total + c * before[t], 0n);
    }
  }

  /** The same in doubles, for the caller who knows that every partial sum is below 2^53. */
  applyToDoubles(vector: Float64Array): void {
    const { lines, columns, scratch } = this;
    for (let e = 0; e < lines.length; e += 3) {
      const first = lines[e];
      const stride = lines[e + 1];
      const m = lines[e + 2];
      if (m === 1) {
        const other = vector[first + stride];
        vector[first + stride] = vector[first] - other;
        vector[first] += other;
        continue;
      }
      for (let t = 0; t <= m; t++) {
        scratch[t] = vector[first + t * stride];
        vector[first + t * stride] = 0;
      }
      const matrix = columns[m];
      for (let t = 0; t <= m; t++) {
        const x = scratch[t];
        if (x !== 0) for (let b = 0; b <= m; b++) vector[first + b * stride] += x * matrix[t * (m + 1) + b];
      }
    }
  }
}
