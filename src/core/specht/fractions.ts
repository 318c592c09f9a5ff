import {
  addRationals,
  denominator,
  fraction,
  multiplyRationals,
  numerator,
  type Rational,
} from "../numbers/rational.ts";

/** top/bottom, for safe integers with bottom > 0. */
export interface Ratio {
  readonly top: number;
  readonly bottom: number;
}

/** A product or a sum of integers is exact in doubles if its result is below this in size, as it then was not rounded. */
const EXACT = 2 ** 53;

/** The gcd of safe integers that are not negative. It goes on in 32-bit integers, whose remainders are far quicker. */
function quickGcd(a: number, b: number): number {
  let x = a;
  let y = b;
  while (x >= 2 ** 31 || y >= 2 ** 31) {
    if (y === 0) return x;
    const rest = x % y;
    x = y;
    y = rest;
  }
  let u = x | 0;
  let v = y | 0;
  while (v !== 0) {
    const rest = (u % v) | 0;
    u = v;
    v = rest;
  }
  return u;
}

/**
 * A vector of rationals in lowest terms, at first 0. An entry whose numerator and denominator are below 2^53 in size is a
 * pair of doubles. Any other has NaN in their place, which fails every test of size, and is kept in BigInt.
 */
export class Fractions {
  readonly tops: Float64Array;
  readonly bottoms: Float64Array;
  private readonly large = new Map<number, Rational>();

  constructor(length: number) {
    this.tops = new Float64Array(length);
    this.bottoms = new Float64Array(length).fill(1);
  }

  copy(): Fractions {
    const copy = new Fractions(this.tops.length);
    copy.tops.set(this.tops);
    copy.bottoms.set(this.bottoms);
    for (const [i, value] of this.large) copy.large.set(i, value);
    return copy;
  }

  get(i: number): Rational {
    if (Number.isNaN(this.tops[i])) return this.large.get(i) as Rational;
    const top = BigInt(this.tops[i]);
    return this.bottoms[i] === 1 ? top : { kind: "fraction", numerator: top, denominator: BigInt(this.bottoms[i]) };
  }

  set(i: number, value: Rational): void {
    const [top, bottom] = [Number(numerator(value)), Number(denominator(value))];
    const small = Math.abs(top) < EXACT && bottom < EXACT;
    this.tops[i] = small ? top : Number.NaN;
    this.bottoms[i] = small ? bottom : Number.NaN;
    if (!small) this.large.set(i, value);
  }

  /** this[i] = from[j]. */
  take(i: number, from: Fractions, j: number): void {
    this.tops[i] = from.tops[j];
    this.bottoms[i] = from.bottoms[j];
    if (Number.isNaN(from.tops[j])) this.large.set(i, from.get(j));
  }

  negate(i: number): void {
    if (Number.isNaN(this.tops[i])) this.large.set(i, multiplyRationals(this.get(i), -1n));
    else this.tops[i] = 0 - this.tops[i];
  }

  /** this[i] = a·this[i] + b·other[j]. */
  combine(i: number, a: Ratio, b: Ratio, other: Fractions, j: number): void {
    const x = a.top * this.tops[i];
    const y = b.top * other.tops[j];
    const p = x === 0 ? 1 : a.bottom * this.bottoms[i];
    const q = y === 0 ? 1 : b.bottom * other.bottoms[j];
    if (p < EXACT && q < EXACT) {
      const common = quickGcd(p, q);
      const left = x * (q / common);
      const right = y * (p / common);
      const bottom = p * (q / common);
      if (Math.abs(left) + Math.abs(right) < EXACT && bottom < EXACT) {
        const divisor = quickGcd(bottom, Math.abs(left + right));
        this.tops[i] = (left + right) / divisor;
        this.bottoms[i] = bottom / divisor;
        return;
      }
    }
    const times = ({ top, bottom }: Ratio, value: Rational): Rational =>
      fraction(BigInt(top) * numerator(value), BigInt(bottom) * denominator(value));
    this.set(i, addRationals(times(a, this.get(i)), times(b, other.get(j))));
  }
}
