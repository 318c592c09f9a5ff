import { log2, smallGcd } from "./integers.ts";
import { denominator, numerator, type Rational } from "./rational.ts";
import type { RootSum } from "./roots.ts";
import { squareRoot } from "./surds.ts";
import { add, type Cyclotomic, divide, galoisImage, isRational, multiply, negate, power, subtract } from "./value.ts";

function toNumber(a: Rational): number {
  const [top, bottom] = [Number(numerator(a)), Number(denominator(a))];
  if (Number.isFinite(bottom)) return top / bottom;
  return Math.sign(top) * 2 ** (log2(numerator(a)) - log2(denominator(a)));
}

/** The nearest complex number in doubles, for display. No answer is derived from it. */
export function approximate(a: Cyclotomic): [real: number, imaginary: number] {
  if (isRational(a)) return [toNumber(a), 0];
  const total: [number, number] = [0, 0];
  if (a.kind === "surds") {
    for (const [d, c] of a.terms) total[d < 0n ? 1 : 0] += toNumber(c) * Math.sqrt(Math.abs(Number(d)));
    return total;
  }
  for (const [k, c] of a.terms) {
    total[0] += toNumber(c) * Math.cos((2 * Math.PI * k) / a.order);
    total[1] += toNumber(c) * Math.sin((2 * Math.PI * k) / a.order);
  }
  return total;
}

/** Sums of roots of higher order, or with a larger discriminant, read no better as square roots. */
const LARGEST_QUADRATIC_ORDER = 120;
const LARGEST_DISCRIMINANT = 1e9;

/**
 * The same number as x + y√d, if it is a small quadratic irrational.
 * With a conjugate b ≠ a, it is (a + b)/2 ± √((a − b)²)/2, where an exact comparison settles the sign.
 */
export function asQuadratic(a: RootSum, largestOrder: number = LARGEST_QUADRATIC_ORDER): Cyclotomic | undefined {
  if (a.order > largestOrder) return undefined;
  for (let k = 2; k < a.order; k++) {
    if (smallGcd(k, a.order) > 1) continue;
    const b = galoisImage(a, k);
    const gap = subtract(a, b);
    if (gap === 0n) continue;
    const trace = add(a, b);
    const discriminant = isRational(trace) && power(gap, 2);
    if (typeof discriminant !== "bigint") return undefined;
    if (Math.abs(Number(discriminant)) > LARGEST_DISCRIMINANT) return undefined;
    const root = squareRoot(Number(discriminant));
    return multiply(add(trace, subtract(root, gap) === 0n ? root : negate(root)), divide(1n, 2n));
  }
  return undefined;
}
