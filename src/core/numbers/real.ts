import { InputError } from "../errors.ts";
import { abs } from "./integers.ts";
import { denominator, fraction, numerator, type Rational } from "./rational.ts";
import { add, type Cyclotomic, complexConjugate, equals, isRational, multiply, negate } from "./value.ts";

/*
 * The order of real cyclotomic numbers. An irrational one is no integer, so bounds that are made ever closer come to lie
 * between two integers. The bounds are integers that stand for multiples of 2^−bits.
 */

function floorDivide(a: bigint, b: bigint): bigint {
  return a / b - (a % b < 0n ? 1n : 0n);
}

function integerSquareRoot(a: bigint): bigint {
  let root = 1n << BigInt(2 * a.toString(16).length);
  for (let next = (root + a / root) >> 1n; next < root; next = (root + a / root) >> 1n) root = next;
  return root;
}

/** arctan(1/x), to within a unit for each of its at most bits/4 terms and one for the rest. */
function arctangentOfReciprocal(x: bigint, bits: bigint): bigint {
  let total = 0n;
  for (let [power, k] = [(1n << bits) / x, 1n]; power > 0n; power /= x * x, k += 2n)
    total += (k % 4n === 1n ? power : -power) / k;
  return total;
}

/** cos(2π·k/order) by Taylor's series, for 0 ≤ k < order. It errs by less than 2^14·bits units: those of 2π, and e^(2π) for each term. */
function cosine(k: number, order: number, bits: bigint, pi: bigint): bigint {
  const angle = (2n * pi * BigInt(k)) / BigInt(order);
  let total = 0n;
  for (let [term, j] = [1n << bits, 0n]; term !== 0n; j += 2n) {
    total += term;
    term = -(term * angle * angle) / (((j + 1n) * (j + 2n)) << (2n * bits));
  }
  return total;
}

export function isReal(a: Cyclotomic): boolean {
  return isRational(a) || equals(a, complexConjugate(a));
}

/** The greatest integer that is at most a. It refuses a number that is not real. */
export function floor(a: Cyclotomic): bigint {
  if (isRational(a)) return floorDivide(numerator(a), denominator(a));
  if (!isReal(a)) throw new InputError("This number is not real, so it has no order and no decimal.");
  for (let bits = 128n; ; bits *= 2n) {
    const pi = 16n * arctangentOfReciprocal(5n, bits) - 4n * arctangentOfReciprocal(239n, bits);
    const terms: [bigint, Rational][] =
      a.kind === "surds"
        ? a.terms.map(([d, c]) => [integerSquareRoot(d << (2n * bits)), c])
        : a.terms.map(([k, c]) => [cosine(k, a.order, bits, pi), c]);
    const middle = terms.reduce((total, [x, c]) => total + (x * numerator(c)) / denominator(c), 0n);
    const error = terms.reduce((total, [, c]) => total + (abs(numerator(c)) / denominator(c) + 1n) * (bits << 14n), 0n);
    if ((middle - error) >> bits === (middle + error) >> bits) return middle >> bits;
  }
}

/** −1, 0 or 1. It refuses a number that is not real. */
export function signOf(a: Cyclotomic): number {
  return a === 0n ? 0 : (isRational(a) ? numerator(a) : floor(a)) < 0n ? -1 : 1;
}

function timesTenTo(a: Cyclotomic, exponent: number): Cyclotomic {
  const power = 10n ** BigInt(Math.abs(exponent));
  return multiply(a, exponent < 0 ? fraction(1n, power) : power);
}

/** A real number rounded to so many significant digits, with ties to even: 0.306543, or 2.60312e-6 if it is small or large. */
export function decimal(a: Cyclotomic, digits: number): string {
  if (a === 0n) return "0";
  if (signOf(a) < 0) return `-${decimal(negate(a), digits)}`;
  let shift = 0;
  while (floor(timesTenTo(a, shift)) === 0n) shift = 2 * shift + 1;
  const first = String(floor(timesTenTo(a, shift))).length - 1 - shift;
  const raised = add(timesTenTo(a, digits - 1 - first), fraction(1n, 2n));
  const rounded = String(typeof raised === "bigint" ? raised - (raised % 2n) : floor(raised));
  // Rounding 9.99… up gives one digit more.
  const [text, exponent] = [rounded.slice(0, digits), first + rounded.length - digits];
  const pointed = (whole: number): string => (whole < digits ? `${text.slice(0, whole)}.${text.slice(whole)}` : text);
  if (exponent < -4 || exponent >= digits) return `${pointed(1)}e${exponent}`;
  return exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${text}` : pointed(exponent + 1);
}
