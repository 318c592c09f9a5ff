import { invariant } from "../errors.ts";
import { factorize, isPrime, range } from "./integers.ts";

/**
 * Primes stay below 2^26, and residues are kept balanced: at most 2^25 in size. So a product of two is at most 2^50 and
 * exact as a double.
 */
export const PRIME_BITS = 26;
/** A batch holds numbers modulo up to this many primes: entry i modulo the jth is at LANES·i + j. */
export const LANES = 4;
/** This many residues sum within an Int32. */
export const MOST_SUMMANDS = 67;
const [SMALLEST_PRIME, LARGEST_PRIME] = [2 ** 16, Math.floor(2 ** 32 / (MOST_SUMMANDS + 1))];
/** One bit for the sign, and a little for `MixedRadix` and for rounding in a bound. */
const SPARE_BITS = 1.05;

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

/** Primes that are 1 modulo `step`, enough to rebuild any integer of size up to 2^bits. */
export function primesFor(bits: number, step: number = 1): number[] {
  const primes: number[] = [];
  let have = 0;
  for (let p = Math.floor(LARGEST_PRIME / step) * step + 1; have < Math.max(bits, 0) + SPARE_BITS; p -= step) {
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

/** Adds one batch to another, modulo the primes. */
export function addBatch(target: Int32Array, batch: Int32Array, primes: readonly number[]): void {
  for (const [lane, p] of primes.entries()) {
    const reciprocal = 1 / p;
    for (let i = lane; i < target.length; i += LANES) target[i] = reduce(target[i] + batch[i], p, reciprocal);
  }
}

/** Multiplies one batch by another, entry by entry, modulo the primes. */
export function multiplyBatch(target: Int32Array, batch: Int32Array, primes: readonly number[]): void {
  for (const [lane, p] of primes.entries()) {
    const reciprocal = 1 / p;
    for (let i = lane; i < target.length; i += LANES) target[i] = reduce(target[i] * batch[i], p, reciprocal);
  }
}

/** Σ_(l < count) digit l × p₀⋯p_(l−1), modulo p, for the number whose digits begin at `start`. */
function valueMod(
  digits: Int32Array,
  start: number,
  count: number,
  primes: Float64Array,
  p: number,
  reciprocal: number,
): number {
  let value = 0;
  for (let l = count - 1; l >= 0; l--) value = reduce(value * primes[l] + digits[start + l], p, reciprocal);
  return value;
}

/** Garner's method: finds digit j of every number, from its residue and the digits before. */
function findDigits(
  digits: Int32Array,
  lengths: Uint16Array,
  batch: Int32Array,
  j: number,
  primes: Float64Array,
): void {
  const p = primes[j];
  const reciprocal = 1 / p;
  const inverse = inverseMod(
    primes.subarray(0, j).reduce((x, q) => reduce(x * q, p, reciprocal), 1),
    p,
  );
  for (let i = 0, start = 0; i < lengths.length; i++, start += primes.length) {
    const known = valueMod(digits, start, lengths[i], primes, p, reciprocal);
    const digit = reduce((batch[LANES * i + (j % LANES)] - known) * inverse, p, reciprocal);
    digits[start + j] = digit;
    if (digit !== 0) lengths[i] = j + 1;
  }
}

/**
 * A list of integers, found from their residues and held as balanced digits: x = d₀ + p₀(d₁ + p₁(d₂ + …)). Signs and
 * zeros can be read off, and a BigInt is made only on demand.
 *
 * Exactness: digits of about half their primes make a number of at most 0.501 of the primes' product in size, and
 * `primesFor` keeps the true one below 0.49 of it. The two are congruent, so they are equal.
 */
export class MixedRadix {
  readonly length: number;
  private readonly primes: Float64Array;
  /** p_j·p_(j+1). Two digits together stay below 2^52, so they enter BigInt in pairs. */
  private readonly pairs: readonly bigint[];
  private readonly digits: Int32Array;
  /** How many digits each number has, up to the last that is not 0. */
  private readonly lengths: Uint16Array;

  /** The batches are those of `inBatches`. */
  constructor(batches: readonly Int32Array[], primes: readonly number[]) {
    this.length = batches[0].length / LANES;
    this.primes = Float64Array.from(primes);
    this.pairs = primes.map((p, j) => BigInt(p * (primes[j + 1] ?? 1)));
    this.digits = new Int32Array(this.length * primes.length);
    this.lengths = new Uint16Array(this.length);
    for (let j = 0; j < primes.length; j++)
      findDigits(this.digits, this.lengths, batches[Math.floor(j / LANES)], j, this.primes);
  }

  /** −1, 0 or 1. The last digit outweighs all before it. */
  sign(i: number): number {
    const length = this.lengths[i];
    return length === 0 ? 0 : Math.sign(this.digits[i * this.primes.length + length - 1]);
  }

  at(i: number): bigint {
    const { digits, primes } = this;
    const length = this.lengths[i];
    if (length === 0) return 0n;
    const start = i * primes.length;
    let j = (length - 1) & ~1;
    let x = BigInt(j + 1 < length ? digits[start + j] + digits[start + j + 1] * primes[j] : digits[start + j]);
    for (j -= 2; j >= 0; j -= 2) x = x * this.pairs[j] + BigInt(digits[start + j] + digits[start + j + 1] * primes[j]);
    return x;
  }

  /** The most limbs that `decimal` writes. A prime has fewer than 8 digits. */
  get decimalLimbs(): number {
    return Math.ceil((8 * this.primes.length) / 7);
  }

  /**
   * Writes the size of a number in limbs of seven decimal digits, lowest first, and returns how many there are.
   * Each product of a limb and a prime is below 2^50, so it and its quotient by 10^7 are exact.
   */
  decimal(i: number, limbs: Int32Array): number {
    const { digits, primes } = this;
    const sign = this.sign(i);
    let count = 0;
    for (let j = this.lengths[i] - 1; j >= 0; j--) {
      let carry = sign * digits[i * primes.length + j];
      for (let l = 0; l < count || carry > 0; l++) {
        const sum = l < count ? limbs[l] * primes[j] + carry : carry;
        carry = Math.floor(sum / 1e7);
        limbs[l] = sum - 1e7 * carry;
        if (l === count) count++;
      }
    }
    return count;
  }

  all(): bigint[] {
    const numbers = new Array<bigint>(this.length);
    for (let i = 0; i < numbers.length; i++) numbers[i] = this.at(i);
    return numbers;
  }

  /** The scalar product with the first lane of a batch, modulo any prime. */
  productMod(batch: Int32Array, p: number): number {
    const { digits, lengths, primes } = this;
    const reciprocal = 1 / p;
    let total = 0;
    for (let i = 0; i < lengths.length; i++) {
      const value = valueMod(digits, i * primes.length, lengths[i], primes, p, reciprocal);
      total = reduce(total + value * batch[LANES * i], p, reciprocal);
    }
    return total;
  }
}

/** The integers with these residues, in the batches of `inBatches`. */
export function rebuild(batches: readonly Int32Array[], primes: readonly number[]): bigint[] {
  return new MixedRadix(batches, primes).all();
}
