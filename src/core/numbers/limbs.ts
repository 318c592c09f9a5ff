/**
 * Limbs have this many bits. A double then holds a sum of 2^17 of them exactly: enough for the at most 66 terms that
 * one operator adds, and for the sum of a column of S_40.
 */
const LIMB_BITS = 36;
const BASE = 2 ** LIMB_BITS;
const SHIFT = BigInt(LIMB_BITS);

/** A vector of integers: entry i is Σ_j limbs[j][i]·2^(36j), and after `carry` each limb is at most 2^35 + 1 in size. */
export type LimbVector = readonly Float64Array[];

/** How many limbs hold any integer of size up to 2^bits. */
export function limbsFor(bits: number): number {
  return Math.floor((bits + 1) / LIMB_BITS) + 1;
}

/** Brings every limb but the top one back to at most 2^35 in size. */
export function carry(vector: LimbVector): void {
  for (let j = 0; j + 1 < vector.length; j++) {
    const low = vector[j];
    const high = vector[j + 1];
    for (let i = 0; i < low.length; i++) {
      const over = Math.floor(low[i] / BASE + 0.5);
      low[i] -= over * BASE;
      high[i] += over;
    }
  }
}

export function limbEntry(vector: LimbVector, i: number): bigint {
  let x = BigInt(vector[vector.length - 1][i]);
  for (let j = vector.length - 2; j >= 0; j--) x = (x << SHIFT) + BigInt(vector[j][i]);
  return x;
}

/** Each entry as a double. Signs and zeros are exact, as the highest limb that is not 0 outweighs all below it. */
export function roundLimbs(vector: LimbVector): Float64Array {
  if (vector.length === 1) return vector[0];
  const rounded = vector[vector.length - 1].slice();
  for (let j = vector.length - 2; j >= 0; j--) {
    const limb = vector[j];
    for (let i = 0; i < limb.length; i++) rounded[i] = rounded[i] * BASE + limb[i];
  }
  return rounded;
}

function sumOf(limb: Float64Array, start: number, end: number): number {
  let sum = 0;
  for (let i = start; i < end; i++) sum += limb[i];
  return sum;
}

/** The sum of the entries from `start` up to `end`, at most 2^17 of them. */
export function sumLimbs(vector: LimbVector, start: number, end: number): bigint {
  let total = 0n;
  for (let j = vector.length - 1; j >= 0; j--) total = (total << SHIFT) + BigInt(sumOf(vector[j], start, end));
  return total;
}
