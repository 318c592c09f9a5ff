import { InputError } from "../../errors.ts";
import { factorize } from "../../numbers/integers.ts";

/** A field whose elements are the numbers below its size. */
export interface FiniteField {
  add(a: number, b: number): number;
  multiply(a: number, b: number): number;
  /** ω^k for any integer k, where ω generates the multiplicative group. */
  power(k: number): number;
  /** The k with ω^k = a, for a other than 0. */
  logarithm(a: number): number;
  readonly minusOne: number;
}

/** Refuses a group over a field that does not exist. */
export function checkFieldSize(name: string, q: number): void {
  if (factorize(q).length !== 1)
    throw new InputError(`${name} does not exist: ${q} is not a prime power, so no field has that size.`);
}

/**
 * The field of q = p^f elements. The digits of a number in base p are its coefficients of 1, ω, …, ω^(f−1), and ω^f is
 * the least number that gives ω the order q − 1. For a prime, these are the residues, and ω is the least primitive root.
 */
export function finiteField(q: number): FiniteField {
  const [[p]] = factorize(q);
  /** a + c·b, digit by digit. */
  const combine = (a: number, c: number, b: number): number =>
    a + b === 0 ? 0 : ((a + c * b) % p) + p * combine(Math.floor(a / p), c, Math.floor(b / p));
  let powers: number[] = [];
  for (let top = 1; powers.length !== q - 1; top++) {
    // With no constant term, ω would divide 0.
    if (top % p === 0) continue;
    powers = [];
    for (let a = 1; a !== 1 || powers.length === 0; a = combine((a * p) % q, Math.floor((a * p) / q), top))
      powers.push(a);
  }
  const logarithms = new Map(powers.map((a, k) => [a, k]));
  const power = (k: number): number => powers.at(k % (q - 1)) as number;
  const logarithm = (a: number): number => logarithms.get(a) as number;
  return {
    add: (a, b) => combine(a, 1, b),
    multiply: (a, b) => (a * b === 0 ? 0 : power(logarithm(a) + logarithm(b))),
    power,
    logarithm,
    minusOne: p - 1,
  };
}
