export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

/** The greatest common divisor, never negative. */
export function gcd(a: bigint, b: bigint): bigint {
  let [x, y] = [abs(a), abs(b)];
  while (y !== 0n) [x, y] = [y, x % y];
  return x;
}

/** The least common multiple of positive integers. */
export function lcm(a: bigint, b: bigint): bigint {
  return (a / gcd(a, b)) * b;
}

/** `gcd` for safe integers that are not negative. */
export function smallGcd(a: number, b: number): number {
  let x = a;
  let y = b;
  while (y !== 0) {
    const rest = x % y;
    x = y;
    y = rest;
  }
  return x;
}

/** a·b mod m, in [0, m), for safe integers a, b and m > 0. A product past 2^53 is taken in BigInt. */
export function multiplyMod(a: number, b: number, m: number): number {
  const product = a * b;
  const rest = Number.isSafeInteger(product) ? product % m : Number((BigInt(a) * BigInt(b)) % BigInt(m));
  return rest < 0 ? rest + m : Math.abs(rest);
}

/** Grows to the largest n asked for, which the limits keep near 1000. */
const factorials: bigint[] = [1n];

export function factorial(n: number): bigint {
  for (let k = factorials.length; k <= n; k++) factorials.push(factorials[k - 1] * BigInt(k));
  return factorials[n];
}

/** n choose k, for 0 ≤ k ≤ n. */
export function binomial(n: number, k: number): bigint {
  return factorial(n) / (factorial(k) * factorial(n - k));
}

/** The product of positive integers below 2^20. They are gathered in a double while it is below 2^33, so below 2^53. */
export function product(factors: readonly number[]): bigint {
  let total = 1n;
  let gathered = 1;
  for (const factor of factors) {
    gathered *= factor;
    if (gathered >= 2 ** 33) {
      total *= BigInt(gathered);
      gathered = 1;
    }
  }
  return total * BigInt(gathered);
}

/** log₂|a|, to double precision, at any size; −∞ for 0. */
export function log2(a: bigint): number {
  const rounded = Math.abs(Number(a));
  if (Number.isFinite(rounded)) return Math.log2(rounded);
  const hex = abs(a).toString(16);
  return Math.log2(Number.parseInt(hex.slice(0, 14), 16)) + 4 * (hex.length - 14);
}

/** The pairs [p, e] with n = ∏ p^e, by trial division, for a safe integer n ≥ 1. */
export function factorize(n: number): [prime: number, exponent: number][] {
  const factors: [number, number][] = [];
  let rest = n;
  for (let p = 2; p * p <= rest; p += p === 2 ? 1 : 2) {
    let exponent = 0;
    for (; rest % p === 0; rest /= p) exponent++;
    if (exponent > 0) factors.push([p, exponent]);
  }
  if (rest > 1) factors.push([rest, 1]);
  return factors;
}

/** Euler's φ(n). */
export function totient(n: number): number {
  return factorize(n).reduce((count, [p]) => (count / p) * (p - 1), n);
}

/** The divisors of n, from 1 up. */
export function divisors(n: number): number[] {
  const withPrime = (some: number[], [p, e]: [number, number]): number[] =>
    range(0, e + 1).flatMap((i) => some.map((d) => d * p ** i));
  return factorize(n)
    .reduce(withPrime, [1])
    .sort((a, b) => a - b);
}

/** The divisors d of n where Möbius's μ(n/d) is not 0, each with that sign. */
export function mobiusTerms(n: number): [divisor: number, sign: number][] {
  const terms: [number, number][] = [[n, 1]];
  for (const [p] of factorize(n)) for (const [d, sign] of terms.slice()) terms.push([d / p, -sign]);
  return terms;
}

export function isPrime(n: number): boolean {
  if (n % 2 === 0) return n === 2;
  for (let p = 3; p * p <= n; p += 2) if (n % p === 0) return false;
  return n > 1;
}

/** The integers from `start` up to but not including `end`. */
export function range(start: number, end: number): number[] {
  const list: number[] = [];
  for (let i = start; i < end; i++) list.push(i);
  return list;
}
