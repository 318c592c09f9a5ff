import { smallGcd } from "../numbers/integers.ts";
import { inverseMod, LANES, reduce } from "../numbers/modular.ts";
import { countBounded, countPartitions } from "../partitions/ranking.ts";

/* Powers of a class function of S_n that is held as a batch by rank. */

/** ψ^j f(g) = f(g^j). A cycle of length k falls into gcd(k, j) equal cycles. */
export function adamsBatch(n: number, values: Int32Array, j: number): Int32Array {
  const result = new Int32Array(LANES * countPartitions(n));
  /** By length: the cycles of g^j that come from the cycles of g taken so far. */
  const counts = new Int32Array(n + 1);
  function visit(m: number, largest: number, longest: number, first: number): void {
    let image = 0;
    for (let length = longest, rest = n; length > 1; length--)
      for (let i = counts[length]; i > 0; i--, rest -= length) image += countBounded(rest, length - 1);
    for (let lane = 0; lane < LANES; lane++) result[LANES * first + lane] = values[LANES * image + lane];
    for (let k = 2; k <= m && k <= largest; k++) {
      const length = k / smallGcd(k, j);
      counts[length] += k / length;
      visit(m - k, k, Math.max(longest, length), first + countBounded(m, k - 1));
      counts[length] -= k / length;
    }
  }
  visit(n, n, 1, 0);
  return result;
}

/** Sym^k, or with `sign` −1 Λ^k, by Newton's identity r·F_r = Σ sign^(j−1)·ψ^j f·F_(r−j). The primes are larger than k. */
export function newtonBatch(
  n: number,
  values: Int32Array,
  k: number,
  sign: number,
  primes: readonly number[],
): Int32Array {
  const adams = Array.from({ length: k }, (_, i) => (i === 0 ? values : adamsBatch(n, values, i + 1)));
  const result = new Int32Array(values.length);
  const powers = new Float64Array(k + 1).fill(1);
  for (const [lane, p] of primes.entries()) {
    const reciprocal = 1 / p;
    const inverses = powers.map((_, r) => inverseMod(r, p));
    for (let i = lane; i < result.length; i += LANES) {
      for (let r = 1; r <= k; r++) {
        let sum = 0;
        for (let j = r; j >= 1; j--) sum = reduce(sign * sum + adams[j - 1][i] * powers[r - j], p, reciprocal);
        powers[r] = reduce(sum * inverses[r], p, reciprocal);
      }
      result[i] = powers[k];
    }
  }
  return result;
}
