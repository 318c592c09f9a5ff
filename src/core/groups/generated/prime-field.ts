import { invariant } from "../../errors.ts";
import { isPrime } from "../../numbers/integers.ts";
import { inverseMod, powerMod, reduce, rootOfUnityMod } from "../../numbers/modular.ts";

/** A vector of balanced residues, or a polynomial by increasing degree with no leading zero. */
export type Residues = Float64Array;

/** `reduce` takes integers below 2^52, which leaves room for a residue and a sum of products up to this. */
const LARGEST_SUM = 4.5e15;

/** Vectors and polynomials modulo a prime p, in a field that has the roots of unity of some order. */
export class PrimeField {
  readonly p: number;
  private readonly reciprocal: number;
  /** How many products of residues may be summed before they are reduced. */
  private readonly summands: number;
  private readonly exponent: number;
  private readonly root: number;

  /**
   * The least prime past `above` that is 1 modulo `exponent`. A sieve shows that the first two past 10^6 are small enough
   * for the exponent of every group within the limits.
   */
  constructor(exponent: number, above: number) {
    let p = Math.ceil(above / exponent) * exponent + 1;
    while (!isPrime(p)) p += exponent;
    [this.p, this.reciprocal, this.exponent] = [p, 1 / p, exponent];
    this.summands = Math.floor(LARGEST_SUM / ((p + 1) / 2) ** 2);
    invariant(this.summands >= 1, "a product of two residues is exact");
    this.root = rootOfUnityMod(exponent, p);
  }

  reduce(x: number): number {
    return reduce(x, this.p, this.reciprocal);
  }

  /** The residue from 0 to p − 1. */
  natural(x: number): number {
    return x < 0 ? x + this.p : x;
  }

  inverse(x: number): number {
    return inverseMod(x, this.p);
  }

  /** What stands for each ζ^t, where ζ = exp(2πi/order) and the order divides the exponent. */
  rootsOfUnity(order: number): Residues {
    const root = powerMod(this.root, this.exponent / order, this.p);
    const powers = new Float64Array(order).fill(1);
    for (let t = 1; t < order; t++) powers[t] = this.reduce(powers[t - 1] * root);
    return powers;
  }

  dot(a: Residues, b: Residues): number {
    let total = 0;
    for (let i = 0; i < a.length; total = this.reduce(total))
      for (const end = Math.min(a.length, i + this.summands); i < end; i++) total += a[i] * b[i];
    return total;
  }

  scaled(a: Residues, c: number): Residues {
    return a.map((x) => this.reduce(x * c));
  }

  /** Adds c·source to the entries of `target` from `offset` on. */
  addMultiple(target: Residues, c: number, source: Residues, offset: number = 0): void {
    const { p, reciprocal } = this;
    if (c === 0) return;
    for (let i = 0; i < source.length; i++)
      target[offset + i] = reduce(target[offset + i] + c * source[i], p, reciprocal);
  }

  /** Long division by a monic polynomial. */
  divide(a: Residues, divisor: Residues): [quotient: Residues, remainder: Residues] {
    const rest = a.slice();
    const quotient = new Float64Array(Math.max(0, a.length - divisor.length + 1));
    for (let i = quotient.length - 1; i >= 0; i--) {
      quotient[i] = rest[i + divisor.length - 1];
      this.addMultiple(rest, -quotient[i], divisor, i);
    }
    return [quotient, rest.subarray(0, rest.findLastIndex((c) => c !== 0) + 1)];
  }

  /**
   * The roots of a monic polynomial that is a product of distinct linear factors, after Cantor and Zassenhaus: its gcd
   * with (x + a)^((p − 1)/2) − 1 has the roots r for which r + a is a square, and some a parts any two.
   */
  roots(f: Residues, firstShift: number = 0): number[] {
    if (f.length <= 2) return f.length === 2 ? [-f[0]] : [];
    for (let a = firstShift; ; a++) {
      invariant(a < firstShift + 200, "a polynomial has all its roots in the field");
      const power = new Float64Array(f.length);
      power.set(this.powerModulo(Float64Array.of(a, 1), (this.p - 1) / 2, f));
      power[0]--;
      const factor = this.gcd(f, this.divide(power, f)[1]);
      if (factor.length > 1 && factor.length < f.length)
        return [factor, this.divide(f, factor)[0]].flatMap((each) => this.roots(each, a + 1));
    }
  }

  private powerModulo(base: Residues, k: number, f: Residues): Residues {
    const times = (a: Residues, b: Residues): Residues => {
      const product = new Float64Array(a.length + b.length);
      for (let i = 0; i < a.length; i++) this.addMultiple(product, a[i], b, i);
      return this.divide(product, f)[1];
    };
    if (k === 1) return base;
    const half = this.powerModulo(base, k >> 1, f);
    return k % 2 === 0 ? times(half, half) : times(base, times(half, half));
  }

  /** The monic gcd, for a monic a. */
  private gcd(a: Residues, b: Residues): Residues {
    let [x, y] = [a, b];
    while (y.length > 0) {
      const monic = this.scaled(y, this.inverse(y[y.length - 1]));
      [x, y] = [monic, this.divide(x, monic)[1]];
    }
    return x;
  }
}
