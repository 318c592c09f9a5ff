import { invariant } from "../errors.ts";
import { factorize, isPrime, range } from "./integers.ts";

/**
 * Primes stay below 2^26, and residues are kept balanced: at most 2^25 in size. So a product of two is at most 2^50 and
 * exact as a double.
 */
export const PRIME_BITS = 26;
/** A batch holds numbers modulo up to this many primes: entry i modulo the jth is at LANES·i + j. */
export const LANES = 4;
const SMALLEST_PRIME = 2 ** 16;

/** Adding and subtracting this rounds a double below 2^51 to the nearest integer. */
const ROUNDER = 2 ** 52 + 2 ** 51;

/** The balanced residue of an integer |x| < 2^52 modulo p, given 1/p. It is at most (p + 1)/2 in size. */
export function reduce(x: number, p: number, reciprocal: number): number {
  return x - (x * reciprocal + ROUNDER - ROUNDER) * p;
}

export function powerMod(base: number, exponent: number, p: number): number {
  let result = 1;
  let square = reduce(base, p, 1 / p);
  for (let e = exponent; e > 0; e >>= 1) {
    if (e & 1) result = reduce(result * square, p, 1 / p);
    square = reduce(square * square, p, 1 / p);
  }
  return result;
}

export function inverseMod(a: number, p: number): number {
  return powerMod(a, p - 2, p);
}

/**
 * Primes that are 1 modulo `step`, enough to rebuild any integer of size up to 2^bits.
 * Their product passes 2^(bits + 3): one bit for the sign, one for `rebuild`, and one for rounding in the bound.
 */
export function primesFor(bits: number, step: number = 1): number[] {
  const primes: number[] = [];
  let have = 0;
  for (let p = Math.floor((2 ** PRIME_BITS - 2) / step) * step + 1; have < Math.max(bits, 0) + 3; p -= step) {
    invariant(p > SMALLEST_PRIME, "there are enough primes");
    if (!isPrime(p)) continue;
    primes.push(p);
    have += Math.log2(p);
  }
  return primes;
}

/** An element of the given multiplicative order modulo p, where the order divides p − 1. */
export function rootOfUnityMod(order: number, p: number): number {
  const primes = factorize(order).map(([prime]) => prime);
  for (let base = 2; ; base++) {
    const root = powerMod(base, (p - 1) / order, p);
    if (primes.every((prime) => powerMod(root, order / prime, p) !== 1)) return root;
  }
}

/** The primes, in groups that each make one batch. */
export function inBatches(primes: readonly number[]): number[][] {
  return range(0, Math.ceil(primes.length / LANES)).map((i) => primes.slice(LANES * i, LANES * (i + 1)));
}

/** The batch of balanced residues of the values. A residue modulo two primes is below 2^52, so one division serves both. */
export function residues(values: readonly bigint[], primes: readonly number[]): Int32Array<ArrayBuffer> {
  const batch = new Int32Array(LANES * values.length);
  for (let lane = 0; lane < primes.length; lane += 2) {
    const p = primes[lane];
    const q = primes[lane + 1] ?? p;
    const modulus = BigInt(p * q);
    for (let i = 0; i < values.length; i++) {
      if (values[i] === 0n) continue;
      const rest = Number(values[i] % modulus);
      batch[LANES * i + lane] = reduce(rest, p, 1 / p);
      if (lane + 1 < primes.length) batch[LANES * i + lane + 1] = reduce(rest, q, 1 / q);
    }
  }
  return batch;
}

/** Garner's method: the balanced digits d of entry i, with x = d₀ + p₀(d₁ + p₁(d₂ + …)). Returns the last that is not 0. */
function findDigits(
  batches: readonly Int32Array[],
  i: number,
  primes: Float64Array,
  inverses: Float64Array,
  digits: Float64Array,
): number {
  let top = -1;
  for (let j = 0; j < primes.length; j++) {
    const p = primes[j];
    const reciprocal = 1 / p;
    let known = 0;
    for (let l = top; l >= 0; l--) known = reduce(known * primes[l] + digits[l], p, reciprocal);
    digits[j] = reduce((batches[j >> 2][LANES * i + (j & 3)] - known) * inverses[j], p, reciprocal);
    if (digits[j] !== 0) top = j;
  }
  return top;
}

/**
 * The integers with these residues, in the batches of `inBatches`, each at most a quarter of the primes' product in size.
 * Two digits together stay below 2^52, so they enter BigInt in pairs.
 */
export function rebuild(batches: readonly Int32Array[], primes: readonly number[]): bigint[] {
  const moduli = Float64Array.from(primes);
  const inverses = moduli.map((p, j) =>
    inverseMod(
      moduli.subarray(0, j).reduce((x, q) => reduce(x * q, p, 1 / p), 1),
      p,
    ),
  );
  const pairs = primes.map((p, j) => BigInt(p * (primes[j + 1] ?? 1)));
  const digits = new Float64Array(primes.length + 1);
  const result = new Array<bigint>(batches[0].length / LANES).fill(0n);
  for (let i = 0; i < result.length; i++) {
    let j = findDigits(batches, i, moduli, inverses, digits) & ~1;
    if (j < 0) continue;
    let x = BigInt(digits[j] + digits[j + 1] * moduli[j]);
    for (j -= 2; j >= 0; j -= 2) x = x * pairs[j] + BigInt(digits[j] + digits[j + 1] * moduli[j]);
    result[i] = x;
  }
  return result;
}
