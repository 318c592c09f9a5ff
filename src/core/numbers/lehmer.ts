import { charge } from "../work/meter.ts";
import { abs, gcd, log2 } from "./integers.ts";

/** Below this, Euclid's algorithm is as quick. */
const SHORT = 2n ** 64n;
/** The bits of the two numbers that each round reads. */
const LEADING_BITS = 50;

/** About how many steps of a budget `longGcd` takes on two numbers of this many bits. */
export function gcdSteps(bits: number): number {
  return 40 + bits * (2 + bits / 2500);
}

/**
 * The greatest common divisor, by Lehmer's method: Euclid's steps are taken on the leading bits, for as long as they
 * are sure to be those of the whole numbers, and are then applied all at once.
 *
 * Exactness: the leading parts are below 2^51, and no cofactor passes them.
 */
export function longGcd(first: bigint, second: bigint): bigint {
  let [x, y] = [abs(first), abs(second)];
  if (x < y) [x, y] = [y, x];
  if (y < SHORT) return gcd(x, y);
  [x, y] = [y, x % y];
  let bits = Math.ceil(log2(x));
  charge(gcdSteps(bits));
  while (y >= SHORT) {
    const shift = BigInt(bits - LEADING_BITS);
    let u = Number(x >> shift);
    let v = Number(y >> shift);
    let [a, b, c, d] = [1, 0, 0, 1];
    while (v + c > 0 && v + d > 0) {
      const q = Math.floor((u + a) / (v + c));
      if (q !== Math.floor((u + b) / (v + d))) break;
      [a, b, c, d, u, v] = [c, d, a - q * c, b - q * d, v, u - q * v];
    }
    if (b === 0) {
      [x, y] = [y, x % y];
      bits = Math.ceil(log2(x));
    } else {
      [x, y] = [BigInt(a) * x + BigInt(b) * y, BigInt(c) * x + BigInt(d) * y];
      bits += Math.ceil(Math.log2(Number(x >> shift) + 1)) - LEADING_BITS;
    }
  }
  return gcd(x, y);
}

/** The least common multiple of positive integers of any length. */
export function longLcm(a: bigint, b: bigint): bigint {
  return a === b ? a : a * (b / longGcd(a, b));
}
