import { type Budget, checkNumberBits } from "../work/limits.ts";
import { lcm, log2 } from "./integers.ts";
import { denominator, fraction, numerator, type Rational } from "./rational.ts";

/** (Σ tops[e]·x^e)/bottom, not always in lowest terms. */
export interface RationalPolynomial {
  readonly tops: readonly bigint[];
  readonly bottom: bigint;
}

export function constantPolynomial(c: Rational): RationalPolynomial {
  return { tops: [numerator(c)], bottom: denominator(c) };
}

export function addPolynomials(f: RationalPolynomial, g: RationalPolynomial): RationalPolynomial {
  if (f.tops.length < g.tops.length) return addPolynomials(g, f);
  const bottom = lcm(f.bottom, g.bottom);
  const [a, b] = [bottom / f.bottom, bottom / g.bottom];
  return { tops: f.tops.map((top, e) => a * top + b * (g.tops[e] ?? 0n)), bottom };
}

/** About the bits of the largest number in f. The first, the middle and the last coefficient stand for them all. */
function bitsOf({ tops, bottom }: RationalPolynomial): number {
  return Math.max(log2(tops[0]), log2(tops[tops.length >> 1]), log2(tops[tops.length - 1]), log2(bottom));
}

export function multiplyPolynomials(f: RationalPolynomial, g: RationalPolynomial, budget: Budget): RationalPolynomial {
  const [a, b] = [bitsOf(f), bitsOf(g)];
  checkNumberBits(a + b);
  budget.spend(20 + f.tops.length * g.tops.length * (4 + ((a + 64) * (b + 64)) / 2 ** 15));
  const tops = new Array<bigint>(f.tops.length + g.tops.length - 1).fill(0n);
  for (let i = 0; i < f.tops.length; i++) for (let j = 0; j < g.tops.length; j++) tops[i + j] += f.tops[i] * g.tops[j];
  return { tops, bottom: f.bottom * g.bottom };
}

export function coefficientsOf({ tops, bottom }: RationalPolynomial): Rational[] {
  return tops.map((top) => fraction(top, bottom));
}
