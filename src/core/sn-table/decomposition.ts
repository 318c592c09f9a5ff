import { invariant } from "../errors.ts";
import { factorial, log2 } from "../numbers/integers.ts";
import { inBatches, MixedRadix, primesFor, residues } from "../numbers/modular.ts";
import { countBounded } from "../partitions/ranking.ts";
import { workspace } from "./workspace.ts";

/** 2^25 − 39. The primes of a decomposition would reach down to it only for numbers of over 10^7 digits. */
const CHECK_PRIME = 33_554_393;

/** log₂ of the norm √(Σ f(μ)²/z_μ), which bounds every multiplicity in f. */
function log2Norm(n: number, values: readonly bigint[]): number {
  const log2Factorials = Array.from({ length: n + 1 }, (_, m) => log2(factorial(m)));
  // The sum so far is scaled·2^exponent, as the terms can pass the range of a double.
  let scaled = 0;
  let exponent = 0;
  const visit = (m: number, largest: number, run: number, first: number, log2z: number): void => {
    if (values[first] !== 0n) {
      const term = 2 * log2(values[first]) - log2z - log2Factorials[m];
      const top = Math.max(term, exponent);
      scaled = scaled * Math.exp((exponent - top) * Math.LN2) + Math.exp((term - top) * Math.LN2);
      exponent = top;
    }
    for (let k = 2; k <= m && k <= largest; k++) {
      const count = k === largest ? run + 1 : 1;
      visit(m - k, k, count, first + countBounded(m, k - 1), log2z + Math.log2(k * count));
    }
  };
  visit(n, n, 0, 0, 0);
  return (exponent + Math.log2(scaled)) / 2;
}

/** The primes modulo which to decompose the virtual character with these values. The passes are independent. */
export function decompositionPrimes(n: number, values: readonly bigint[]): number[] {
  return primesFor(log2Norm(n, values));
}

/**
 * The multiplicities by rank, from the passes for each batch of primes. They are checked by
 * Σ multiplicity × degree = f(identity), modulo a prime that had no part in finding them.
 */
export function finishDecomposition(
  n: number,
  dimension: bigint,
  primes: readonly number[],
  passes: readonly Int32Array[],
): MixedRadix {
  const multiplicities = new MixedRadix(passes, primes);
  const total = multiplicities.productMod(workspace(n).transform.degreesMod([CHECK_PRIME]), CHECK_PRIME);
  invariant((dimension - BigInt(total)) % BigInt(CHECK_PRIME) === 0n, "the degrees of the parts sum to the dimension");
  return multiplicities;
}

/** The multiplicity of each χ^λ, by rank of λ, in the virtual character of S_n with these values by rank of class. */
export function decompose(n: number, values: readonly bigint[]): bigint[] {
  const primes = decompositionPrimes(n, values);
  const { transform } = workspace(n);
  const passes = inBatches(primes).map((batch) => transform.multiplicitiesMod(residues(values, batch), batch));
  return finishDecomposition(n, values[0], primes, passes).all();
}
