import { LimitError } from "../errors.ts";
import { LIMITS } from "../work/limits.ts";
import { charge } from "../work/meter.ts";
import { abs, factorize, log2, multiplyMod, smallGcd } from "./integers.ts";
import { longLcm } from "./lehmer.ts";
import {
  accumulate,
  addRationals,
  denominator,
  fraction,
  multiplyRationals,
  numerator,
  type Rational,
} from "./rational.ts";
import { type RootSum, type RootTerms, rootSum } from "./roots.ts";
import { multiplySurdTerms, type SurdSum, type SurdTerm, surdSum } from "./surds.ts";

/** An exact cyclotomic number. An integer is always a `bigint`, and any other rational always a `Fraction`. */
export type Cyclotomic = Rational | RootSum | SurdSum;

/** Steps of a budget for one term of a sum, or one pair of terms in a product, with short coefficients. */
export const STEPS_PER_TERM = 15;

export function isRational(a: Cyclotomic): a is Rational {
  return typeof a === "bigint" || a.kind === "fraction";
}

/** How many roots of unity, or square roots, the number is written with. */
export function termCount(a: Cyclotomic): number {
  return isRational(a) ? 1 : a.terms.length;
}

function isRootSum(a: Cyclotomic): a is RootSum {
  return typeof a !== "bigint" && a.kind === "roots";
}

/** ζ^exponent, where ζ = exp(2πi/order). GAP writes it E(order)^exponent. */
export function rootOfUnity(order: number, exponent: number = 1): Cyclotomic {
  return rootSum(order, new Map([[multiplyMod(exponent, 1, order), 1n]]));
}

/** √d as a sum of roots of unity, by Gauss: Σ_k ζ_p^(k²) is √p or i√p, as p is 1 or 3 modulo 4. */
function gaussSum(d: bigint): Cyclotomic {
  if (abs(d) > LIMITS.expandedRadicand) {
    throw new LimitError(
      `Sqrt(${d}) is too large to combine with roots of unity: the limit is ${LIMITS.expandedRadicand}.`,
    );
  }
  charge(4 * STEPS_PER_TERM * Number(abs(d)));
  let quarterTurns = d < 0n ? 1 : 0;
  let root: Cyclotomic = 1n;
  for (const [p] of factorize(Number(abs(d)))) {
    const terms: RootTerms = new Map();
    if (p === 2) terms.set(1, 1n).set(7, 1n);
    else for (let k = 0; k < p; k++) accumulate(terms, (k * k) % p, 1n);
    if (p % 4 === 3) quarterTurns--;
    root = multiply(root, rootSum(p === 2 ? 8 : p, terms));
  }
  return multiply(root, rootOfUnity(4, quarterTurns));
}

/** The number written with roots of unity alone. */
export function inRoots(a: Cyclotomic): Pick<RootSum, "order" | "terms"> {
  if (isRational(a)) return { order: 1, terms: a === 0n ? [] : [[0, a]] };
  return a.kind === "roots" ? a : inRoots(sum(a.terms.map(([d, c]) => multiply(c, gaussSum(d)))));
}

function surdTerms(a: Rational | SurdSum): readonly SurdTerm[] {
  return isRational(a) ? [[1n, a]] : a.terms;
}

function commonOrder(a: number, b: number): number {
  const order = (a / smallGcd(a, b)) * b;
  if (order > LIMITS.rootOrder)
    throw new LimitError("These roots of unity have too large an order: the limit is 2^50.");
  return order;
}

/** The sum of any number of values, simplified once. */
export function sum(values: readonly Cyclotomic[]): Cyclotomic {
  if (values.every(isRational)) return values.reduce(addRationals, 0n);
  charge(STEPS_PER_TERM * values.reduce<number>((count, a) => count + 3 * termCount(a), 10));
  if (values.every((a): a is Rational | SurdSum => !isRootSum(a))) return surdSum(values.flatMap(surdTerms));
  const sums = values.map(inRoots);
  const order = sums.reduce((n, a) => commonOrder(n, a.order), 1);
  const terms: RootTerms = new Map();
  for (const a of sums) for (const [k, c] of a.terms) accumulate(terms, k * (order / a.order), c);
  return rootSum(order, terms);
}

export function add(a: Cyclotomic, b: Cyclotomic): Cyclotomic {
  if (typeof a === "bigint" && typeof b === "bigint") return a + b;
  return a === 0n ? b : b === 0n ? a : sum([a, b]);
}

function scale(a: Cyclotomic, factor: Rational): Cyclotomic {
  if (isRational(a)) return multiplyRationals(a, factor);
  if (factor === 0n) return 0n;
  if (factor === 1n) return a;
  charge(STEPS_PER_TERM * a.terms.length);
  if (a.kind === "roots") return { ...a, terms: a.terms.map(([k, c]) => [k, multiplyRationals(c, factor)]) };
  return { ...a, terms: a.terms.map(([d, c]) => [d, multiplyRationals(c, factor)]) };
}

type AnyTerms = readonly (readonly [unknown, Rational])[];

/** Refuses a product of too many terms, and charges for any other. The first coefficients stand for all in length. */
function chargeProduct(a: AnyTerms, b: AnyTerms): void {
  if (a.length * b.length > LIMITS.pairsOfTerms) {
    const limit = LIMITS.pairsOfTerms.toLocaleString("en");
    throw new LimitError(`These irrational numbers are too large to multiply: the limit is ${limit} pairs of terms.`);
  }
  const words = (terms: AnyTerms): number => 1 + sizeInBits(terms[0][1]) / 64;
  charge(
    a.length * b.length * (STEPS_PER_TERM + (words(a) * words(b)) / 5) + 3 * STEPS_PER_TERM * (a.length + b.length),
  );
}

export function multiply(a: Cyclotomic, b: Cyclotomic): Cyclotomic {
  if (typeof a === "bigint" && typeof b === "bigint") return a * b;
  if (isRational(b)) return scale(a, b);
  if (isRational(a)) return scale(b, a);
  if (a.kind === "surds" && b.kind === "surds") {
    chargeProduct(a.terms, b.terms);
    return surdSum(a.terms.flatMap((x) => b.terms.map((y) => multiplySurdTerms(x, y))));
  }
  const [x, y] = [inRoots(a), inRoots(b)];
  chargeProduct(x.terms, y.terms);
  const order = commonOrder(x.order, y.order);
  const terms: RootTerms = new Map();
  for (const [k, c] of x.terms) {
    for (const [l, d] of y.terms) {
      accumulate(terms, (k * (order / x.order) + l * (order / y.order)) % order, multiplyRationals(c, d));
    }
  }
  return rootSum(order, terms);
}

/** Σ a_i·b_i. */
export function dotProduct(a: readonly Cyclotomic[], b: readonly Cyclotomic[]): Cyclotomic {
  let whole = 0n;
  const others: Cyclotomic[] = [];
  for (let i = 0; i < a.length; i++) {
    if (a[i] === 0n || b[i] === 0n) continue;
    const product = multiply(a[i], b[i]);
    if (typeof product === "bigint") whole += product;
    else others.push(product);
  }
  return others.length === 0 ? whole : sum([whole, ...others]);
}

export function negate(a: Cyclotomic): Cyclotomic {
  return multiply(a, -1n);
}

export function subtract(a: Cyclotomic, b: Cyclotomic): Cyclotomic {
  return add(a, negate(b));
}

/** a / b, for a rational b other than 0. */
export function divide(a: Cyclotomic, b: Rational): Cyclotomic {
  if (typeof a === "bigint" && typeof b === "bigint") return fraction(a, b);
  return scale(a, fraction(denominator(b), numerator(b)));
}

/** a^k, for k ≥ 0. */
export function power(a: Cyclotomic, k: number): Cyclotomic {
  if (typeof a === "bigint") return a ** BigInt(k);
  if (k === 0) return 1n;
  if (a.kind === "fraction")
    return { ...a, numerator: a.numerator ** BigInt(k), denominator: a.denominator ** BigInt(k) };
  const half = power(a, Math.floor(k / 2));
  return multiply(multiply(half, half), k % 2 === 1 ? a : 1n);
}

/** Whether the two are the same number, however each is written. */
export function equals(a: Cyclotomic, b: Cyclotomic): boolean {
  return subtract(a, b) === 0n;
}

/** The image under ζ ↦ ζ^k, for k prime to the order. */
export function galoisImage(a: RootSum, k: number): Cyclotomic {
  return rootSum(a.order, new Map(a.terms.map(([e, c]) => [multiplyMod(e, k, a.order), c])));
}

export function complexConjugate(a: Cyclotomic): Cyclotomic {
  if (isRational(a)) return a;
  if (a.kind === "roots") return galoisImage(a, -1);
  return surdSum(a.terms.map(([d, c]) => [d, multiplyRationals(c, d < 0n ? -1n : 1n)]));
}

function coefficients(a: Cyclotomic): Rational[] {
  return isRational(a) ? [a] : a.terms.map((term) => term[1]);
}

/** A positive integer whose product with `a` has integer coefficients, and so is an algebraic integer. */
export function commonDenominator(a: Cyclotomic): bigint {
  return coefficients(a).reduce<bigint>((common, c) => longLcm(common, denominator(c)), 1n);
}

/** A bound on the whole of `a`, from one on each of its coefficients. */
function boundInBits(a: Cyclotomic, bitsOf: (c: Rational) => number): number {
  if (isRational(a)) return Math.max(0, bitsOf(a));
  const bits = a.terms.map(([key, c]) => bitsOf(c) + (typeof key === "bigint" ? log2(key) / 2 : 0));
  return Math.max(0, bits.reduce((x, y) => Math.max(x, y)) + Math.log2(bits.length));
}

/** At least log₂|a|, and at least 0. */
export function magnitudeInBits(a: Cyclotomic): number {
  return boundInBits(a, (c) => log2(numerator(c)) - log2(denominator(c)));
}

/** About how many bits the numerators and denominators of `a` take, and at least log₂|a|. */
export function sizeInBits(a: Cyclotomic): number {
  return boundInBits(a, (c) => (typeof c === "bigint" ? log2(c) : log2(c.numerator) + log2(c.denominator)));
}
