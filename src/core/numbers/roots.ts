import { append } from "../collections.ts";
import { factorize, isPrime, smallGcd } from "./integers.ts";
import { accumulate, fraction, multiplyRationals, negateRational, type Rational } from "./rational.ts";

/**
 * An irrational sum Σ c·ζ^k, where ζ = exp(2πi/order) and 0 ≤ k < order, by increasing k.
 * It is kept short rather than written in a basis, which could take millions of terms for one root.
 * So long sums may be equal and look different: compare them with `equals`.
 */
export interface RootSum {
  readonly kind: "roots";
  readonly order: number;
  readonly terms: readonly (readonly [exponent: number, coefficient: Rational])[];
}

/** Coefficients by exponent. */
export type RootTerms = Map<number, Rational>;

/** The primes up to `bound` that divide n. */
function smallPrimeDivisors(n: number, bound: number): number[] {
  const primes: number[] = [];
  for (let p = 2; p <= bound && p <= n; p++) if (n % p === 0 && isPrime(p)) primes.push(p);
  return primes;
}

/** The largest power of p that divides n. */
function primePart(n: number, p: number): number {
  let part = 1;
  while ((n / part) % p === 0) part *= p;
  return part;
}

function difference(a: RootTerms | undefined, b: RootTerms | undefined): RootTerms {
  const result: RootTerms = new Map(a);
  for (const [k, c] of b ?? []) accumulate(result, k, negateRational(c));
  return result;
}

/**
 * The value of Σ c·ζ^k if it is rational, without expanding it.
 *
 * With P = p^e the p-part of the order, Q(ζ) is Q(ζ_P) ⊗ Q(ζ_(order/P)), and the only relations in the first factor
 * say that the p roots with exponents r + j·P/p sum to 0. So the p coefficients A(r, j) must agree for each r, apart
 * from A(0, 0). By Mann's theorem a minimal vanishing sum of t roots involves only primes up to t, so `primes` need
 * hold no larger ones, and the order is never factorized.
 */
function rationalValue(terms: RootTerms, order: number, primes: readonly number[]): Rational | undefined {
  if (terms.size === 0) return 0n;
  if (primes.length === 0) return terms.size === 1 ? terms.get(0) : undefined;
  const [p, ...others] = primes;
  const part = primePart(order, p);
  const [step, rest] = [part / p, order / part];
  const cosets = new Map<number, Map<number, RootTerms>>();
  for (const [k, c] of terms) {
    const coset = cosets.get(k % step) ?? new Map<number, RootTerms>();
    const j = Math.floor((k % part) / step);
    cosets.set(k % step, coset.set(j, (coset.get(j) ?? new Map<number, Rational>()).set(k % rest, c)));
  }
  let value: Rational | undefined = 0n;
  for (const [r, coset] of cosets) {
    const free = r === 0 ? coset.get(0) : undefined;
    if (r === 0) coset.delete(0);
    const sums = [...coset.values()];
    const common = sums.length < (r === 0 ? p - 1 : p) ? undefined : sums.reduce((a, b) => (b.size < a.size ? b : a));
    if (sums.some((sum) => rationalValue(difference(sum, common), rest, others) !== 0n)) return undefined;
    if (r === 0) value = rationalValue(difference(free, common), rest, others);
  }
  return value;
}

/** Uses ζ^(order/2) = −1 to bring every exponent into the lower half of the order's 2-part. */
function foldSigns(terms: RootTerms, order: number): void {
  const part = primePart(order, 2);
  for (const [k, c] of [...terms]) {
    if (k % part < part / 2) continue;
    terms.delete(k);
    accumulate(terms, (k + order / 2) % order, negateRational(c));
  }
}

/** The first of the coefficients that occur most often, and how often that is. */
function commonest(coefficients: readonly Rational[]): [Rational, number] {
  const keys = coefficients.map((c) =>
    typeof c === "bigint" ? c : `${c.numerator.toString(32)}/${c.denominator.toString(32)}`,
  );
  const counts = new Map<bigint | string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  const most = [...counts.values()].reduce((a, b) => Math.max(a, b));
  return [coefficients[keys.findIndex((key) => counts.get(key) === most)], most];
}

/** Subtracts a multiple of the vanishing sum Σ_j ζ^(r + j·order/p) wherever that leaves fewer terms. */
function shorten(terms: RootTerms, order: number, p: number): void {
  const step = order / p;
  const cosets = new Map<number, Rational[]>();
  for (const [k, c] of terms) append(cosets, k % step, c);
  for (const [r, coefficients] of cosets) {
    const absent = p - coefficients.length;
    if (absent >= coefficients.length) continue;
    const [common, most] = commonest(coefficients);
    if (most <= absent) continue;
    for (let k = r; k < order; k += step) accumulate(terms, k, negateRational(common));
  }
}

/** The number Σ c·ζ_order^k, as a rational if it is one, and otherwise in a short form. Consumes `terms`. */
export function rootSum(order: number, terms: RootTerms): Rational | RootSum {
  if (order % 2 === 0) foldSigns(terms, order);
  for (const p of smallPrimeDivisors(order, 2 * terms.size - 1)) if (p > 2) shorten(terms, order, p);
  let common = order;
  for (const k of terms.keys()) common = smallGcd(common, k);
  if (common === order) return terms.get(0) ?? 0n;
  if (common > 1) return rootSum(order / common, new Map([...terms].map(([k, c]) => [k / common, c])));
  const value = terms.size > 1 ? rationalValue(terms, order, smallPrimeDivisors(order, terms.size + 1)) : undefined;
  return value ?? { kind: "roots", order, terms: [...terms].sort((a, b) => a[0] - b[0]) };
}

/**
 * A number that lies in Q(ζ_m), however it is written, as terms in ζ_m. Each root is replaced by the mean of its
 * conjugates over that field. For a root of order A·B, where B is the part prime to m, that is 0 unless A divides m, and
 * otherwise its factor of order A times μ(B)/φ(B).
 */
export function inField({ order, terms }: Pick<RootSum, "order" | "terms">, m: number): RootSum["terms"] {
  if (m % order === 0) return terms.map(([k, c]) => [k * (m / order), c]);
  const strays = factorize(order).filter(([p]) => m % p !== 0);
  const found: RootTerms = new Map();
  for (const [exponent, c] of terms) {
    const common = smallGcd(order, exponent);
    const [k, own] = [exponent / common, order / common];
    const primes = strays.map(([p]) => p).filter((p) => own % p === 0);
    const B = primes.reduce((product, p) => product * p, 1);
    const A = own / B;
    if (m % A !== 0) continue;
    let j = 0;
    while ((j * (B % A) - k) % A !== 0) j++;
    const divisor = primes.reduce((product, p) => product * BigInt(1 - p), 1n);
    accumulate(found, j * (m / A), multiplyRationals(c, fraction(1n, divisor)));
  }
  return [...found];
}
