import { inverseMod, LANES, reduce } from "../arithmetic/modular.ts";
import { rankOffset } from "./strip-operators.ts";
import { workspace } from "./workspace.ts";

/*
 * The character table of S_n as a linear map, applied without being built. Each function works modulo up to four
 * primes larger than n, and takes and returns a batch of residues by rank, as `residues` makes and `rebuild` reads.
 */

/** The degrees of the irreducibles. */
export function degreesMod(n: number, primes: readonly number[]): Int32Array {
  const { vectors } = workspace(n);
  vectors.begin(primes);
  return vectors.read();
}

/** For each rank, how many entries before it are not 0. */
function countNonzero(batch: Int32Array): Int32Array {
  const before = new Int32Array(batch.length / LANES + 1);
  for (let i = 0; i + 1 < before.length; i++) {
    before[i + 1] = before[i] + ((batch[4 * i] | batch[4 * i + 1] | batch[4 * i + 2] | batch[4 * i + 3]) === 0 ? 0 : 1);
  }
  return before;
}

/** out[i] = a[j]·b[k], where each index is that of an entry of a batch. */
function multiplyEntries(
  out: Int32Array,
  i: number,
  a: Int32Array,
  j: number,
  b: Int32Array,
  k: number,
  primes: readonly number[],
): void {
  for (let lane = 0; lane < primes.length; lane++) {
    out[LANES * i + lane] = reduce(a[LANES * j + lane] * b[LANES * k + lane], primes[lane], 1 / primes[lane]);
  }
}

/**
 * The multiplicities ⟨f, χ^λ⟩, from the values f(μ).
 *
 * They are the Schur coefficients of Σ f(μ)/z_μ·p_μ. Horner's rule groups that sum by largest part:
 * F(m, K) = Σ_(k ≤ K) p_k·F(m − k, k), each inner sum over one range of ranks. The branch k = 1 is a multiple of the
 * degrees, and ranges where f is 0 are skipped.
 */
export function multiplicitiesMod(n: number, values: Int32Array, primes: readonly number[]): Int32Array<ArrayBuffer> {
  const { vectors } = workspace(n);
  vectors.begin(primes);
  const nonzeroBefore = countNonzero(values);
  // weights[m] is 1/z of the parts that have been taken when m boxes are left.
  const [inverses, inverseFactorials, weights] = [0, 1, 2].map(() => new Int32Array(LANES * (n + 1)).fill(1));
  for (let k = 1; k <= n; k++) {
    for (const [lane, p] of primes.entries()) inverses[LANES * k + lane] = inverseMod(k, p);
    multiplyEntries(inverseFactorials, k, inverseFactorials, k - 1, inverses, k, primes);
  }
  const factors = new Int32Array(LANES);

  /** Leaves F(m, largest), over the ranks from `first`, in the vector of degree m. The last `run` parts were `largest`. */
  function sum(m: number, largest: number, run: number, first: number): void {
    vectors.clear(m);
    for (let k = 2; k <= m && k <= largest; k++) {
      const start = first + rankOffset(m, k);
      if (nonzeroBefore[start] === nonzeroBefore[first + rankOffset(m, k + 1)]) continue;
      const count = k === largest ? run + 1 : 1;
      // k·count is at most n, as that many boxes have been taken.
      multiplyEntries(weights, m - k, weights, m, inverses, k * count, primes);
      sum(m - k, k, count, start);
      vectors.addStrips(m, k);
    }
    multiplyEntries(factors, 0, weights, m, inverseFactorials, m, primes);
    multiplyEntries(factors, 0, factors, 0, values, first, primes);
    vectors.addDegrees(m, factors);
  }

  sum(n, n, 0, 0);
  return vectors.read();
}

/** The values of Σ c_λ·χ^λ, from the coefficients c: the transpose of the above, without the 1/z_μ. */
export function valuesMod(n: number, coefficients: Int32Array, primes: readonly number[]): Int32Array {
  const { vectors } = workspace(n);
  vectors.begin(primes);
  const values = new Int32Array(coefficients.length);

  function spread(m: number, largest: number, first: number): void {
    if (!vectors.reduce(m)) return;
    vectors.pairWithDegrees(m, values, first);
    for (let k = 2; k <= m && k <= largest; k++) {
      vectors.removeStrips(m, k);
      spread(m - k, k, first + rankOffset(m, k));
    }
  }

  vectors.write(coefficients);
  spread(n, n, 0);
  return values;
}
