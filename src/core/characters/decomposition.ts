import { factorial, log2 } from "../arithmetic/integers.ts";
import { inBatches, primesFor, rebuild, residues } from "../arithmetic/modular.ts";
import { invariant } from "../errors.ts";
import { countBounded } from "../partitions/ranking.ts";
import { degreesMod, multiplicitiesMod } from "./transform.ts";
import { workspace } from "./workspace.ts";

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

/** The degrees of the irreducibles of S_n, by rank. Their squares sum to n!, so none passes its square root. */
function degrees(n: number): readonly bigint[] {
  const space = workspace(n);
  if (space.degrees) return space.degrees;
  const primes = primesFor(log2(factorial(n)) / 2);
  space.degrees = rebuild(
    inBatches(primes).map((batch) => degreesMod(n, batch)),
    primes,
  );
  return space.degrees;
}

/** The multiplicities by rank, from the passes for each batch of primes, checked by Σ multiplicity × degree = f(identity). */
export function finishDecomposition(
  n: number,
  dimension: bigint,
  primes: readonly number[],
  passes: readonly Int32Array[],
): bigint[] {
  const multiplicities = rebuild(passes, primes);
  const total = degrees(n).reduce((sum, degree, rank) => sum + degree * multiplicities[rank], 0n);
  invariant(total === dimension, "the degrees of the parts sum to the dimension");
  return multiplicities;
}

/** The multiplicity of each χ^λ, by rank of λ, in the virtual character of S_n with these values by rank of class. */
export function decompose(n: number, values: readonly bigint[]): bigint[] {
  const primes = decompositionPrimes(n, values);
  const passes = inBatches(primes).map((batch) => multiplicitiesMod(n, residues(values, batch), batch));
  return finishDecomposition(n, values[0], primes, passes);
}
