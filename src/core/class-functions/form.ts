import { factorial, log2 } from "../numbers/integers.ts";
import { longLcm } from "../numbers/lehmer.ts";
import { numerator } from "../numbers/rational.ts";
import { commonDenominator, isRational } from "../numbers/value.ts";
import { checkNumberBits } from "../work/limits.ts";
import {
  CHARACTER,
  type ClassFunction,
  CYCLOTOMIC,
  type Form,
  INTEGER,
  NATURAL,
  partsOf,
  RATIONAL,
  remembered,
} from "./graph.ts";
import { orderOf } from "./plethysm.ts";

/*
 * A class function f is computed as its numerator D·f, for one D that its definition gives. So no sum or product takes a
 * gcd, and each number of the answer is put in lowest terms once.
 */

const LONGEST_UNCHECKED = 2n ** 1000n;

/** The product or the least common multiple of some denominators. It refuses one that is too long. */
export function combined(numbers: readonly bigint[], combine: (a: bigint, b: bigint) => bigint): bigint {
  return numbers.reduce((total, each) => {
    const next = each === 1n ? total : combine(total, each);
    if (next !== total && next > LONGEST_UNCHECKED) checkNumberBits(log2(next));
    return next;
  }, 1n);
}

function toPower(denominator: bigint, k: number): bigint {
  checkNumberBits(k * log2(denominator));
  return denominator ** BigInt(k);
}

const formOf = remembered((f): Form => {
  if (f.kind === "irreducible") return CHARACTER;
  const parts = partsOf(f).map(formOf);
  const denominators = parts.map((part) => part.denominator);
  const multiplicities = parts.reduce((widest, part) => Math.max(widest, part.multiplicities), NATURAL);
  switch (f.kind) {
    case "leaf":
      return f.form();
    case "constant":
      return {
        denominator: commonDenominator(f.value),
        multiplicities: !isRational(f.value) ? CYCLOTOMIC : numerator(f.value) < 0n ? INTEGER : NATURAL,
      };
    case "sum":
      return { denominator: combined(denominators, longLcm), multiplicities };
    case "product":
    case "box":
      return { denominator: combined(denominators, (a, b) => a * b), multiplicities };
    case "power":
      return { denominator: toPower(denominators[0], f.k), multiplicities };
    case "dual":
    case "res":
    case "ind":
      return parts[0];
    case "plethysm": {
      if (isCharacter(f.of) && f.functor.name !== "adams") return CHARACTER;
      const k = orderOf(f.functor);
      return {
        denominator: isVirtualCharacter(f.of) ? 1n : factorial(k) * toPower(denominators[0], k),
        multiplicities: Math.max(multiplicities, INTEGER),
      };
    }
  }
});

/** A positive integer D such that the values of D·f are algebraic integers. It refuses one that is too long. */
export function denominatorOf(f: ClassFunction): bigint {
  return formOf(f).denominator;
}

/** Whether the definition shows that the multiplicities are rational. */
export function hasRationalMultiplicities(f: ClassFunction): boolean {
  return formOf(f).multiplicities <= RATIONAL;
}

/** Whether it shows that they are integers once they are multiplied by D. */
export function hasVirtualNumerator(f: ClassFunction): boolean {
  return formOf(f).multiplicities <= INTEGER;
}

/** Whether it shows that they are integers. */
export function isVirtualCharacter(f: ClassFunction): boolean {
  return hasVirtualNumerator(f) && denominatorOf(f) === 1n;
}

/** Whether it shows that they are integers, and none is negative. */
export function isCharacter(f: ClassFunction): boolean {
  return formOf(f).multiplicities === NATURAL && denominatorOf(f) === 1n;
}
