import { charge } from "../work/meter.ts";
import { longGcd } from "./lehmer.ts";
import {
  coefficientsIn,
  content,
  exactQuotient,
  firstVariable,
  fromTerms,
  isConstant,
  type Polynomial,
  type PolynomialTerm,
  plus,
  sizeOf,
  termsOf,
  times,
} from "./polynomial.ts";

/* Every polynomial here has integer coefficients. */

/** The content of f, with the sign of its highest term. */
export function signedContent(f: Polynomial): bigint {
  let highest = f;
  while (!isConstant(highest)) highest = highest.coefficients[highest.coefficients.length - 1];
  return (highest as bigint) < 0n ? -content(f) : content(f);
}

/** f over its signed content. */
export function primitivePart(f: Polynomial): Polynomial {
  return exactQuotient(f, signedContent(f)) as Polynomial;
}

/** The polynomial that is h at x = 2^bits, and whose coefficients are below half of that in size. */
function fromDigits(h: Polynomial, x: string, bits: number): Polynomial {
  const terms: PolynomialTerm[] = [];
  for (const [monomial, c] of termsOf(h)) {
    for (let [rest, e] = [c as bigint, 0]; rest !== 0n; e++) {
      const digit = BigInt.asIntN(bits, rest);
      charge(10 + (e * bits) / 100);
      terms.push([e === 0 ? monomial : [[x, e], ...monomial], digit]);
      rest = (rest - digit) >> BigInt(bits);
    }
  }
  return fromTerms(terms);
}

/**
 * A greatest common divisor, by the method of Char, Geddes and Gonnet: put a large number for one variable, take the gcd
 * of the values, and read a polynomial from its digits. If the number is above 2 + twice the coefficients of one of the two,
 * a candidate that divides both is the gcd. Every large enough number gives one.
 */
export function polynomialGcd(f: Polynomial, g: Polynomial): Polynomial {
  if (f === 0n || g === 0n) return f === 0n ? g : f;
  const common = longGcd(content(f), content(g));
  if (isConstant(f) || isConstant(g)) return common;
  const [a, b] = [f, g].map(primitivePart);
  const x = firstVariable(a, b);
  for (let bits = 8 + Math.ceil(Math.min(sizeOf(a).bits, sizeOf(b).bits)); ; bits *= 2) {
    const at = (h: Polynomial): Polynomial =>
      coefficientsIn(h, x).reduceRight((total, c) => plus(times(total, 1n << BigInt(bits)), c));
    const candidate = primitivePart(fromDigits(polynomialGcd(at(a), at(b)), x, bits));
    if (exactQuotient(a, candidate) && exactQuotient(b, candidate)) return times(candidate, common);
  }
}
