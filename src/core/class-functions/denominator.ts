import { factorial, log2 } from "../numbers/integers.ts";
import { longLcm } from "../numbers/lehmer.ts";
import { commonDenominator, isRational } from "../numbers/value.ts";
import { size } from "../partitions/partition.ts";
import { checkNumberBits } from "../work/limits.ts";
import { type ClassFunction, partsOf } from "./character.ts";

/*
 * A class function f is computed as its numerator D·f, for one D that the form of its expression gives. So no sum or
 * product takes a gcd, and each number of the answer is put in lowest terms once.
 */

interface Form {
  readonly denominator: bigint;
  /** Whether the numerator is sure to have integer multiplicities. */
  readonly virtual: boolean;
}

/** Each entry lasts as long as its character. */
const forms = new WeakMap<ClassFunction, Form>();

const LONGEST_UNCHECKED = 2n ** 1000n;

function combined(numbers: readonly bigint[], combine: (a: bigint, b: bigint) => bigint): bigint {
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

function findForm(character: ClassFunction): Form {
  const parts = partsOf(character).map(formOf);
  const denominators = parts.map((part) => part.denominator);
  const virtual = parts.every((part) => part.virtual);
  switch (character.kind) {
    case "constant":
      return { denominator: commonDenominator(character.value), virtual: isRational(character.value) };
    case "values":
      return { denominator: combined(character.values.map(commonDenominator), longLcm), virtual: false };
    case "cycles":
      // k·cycles(k) = Σ μ(k/d)·adams(d, perm), over the divisors d of k.
      return { denominator: BigInt(character.k), virtual: true };
    case "sum":
      return { denominator: combined(denominators, longLcm), virtual };
    case "power":
      return { denominator: toPower(denominators[0], character.k), virtual };
    case "sym":
    case "ext":
    case "schur": {
      // k! times any of these is a polynomial of degree k or less in the adams(j, f), with integer coefficients.
      const k = character.kind === "schur" ? size(character.shape) : character.k;
      return {
        denominator: isVirtualCharacter(character.of) ? 1n : factorial(k) * toPower(denominators[0], k),
        virtual,
      };
    }
    default:
      return { denominator: combined(denominators, (a, b) => a * b), virtual };
  }
}

const WHOLE: Form = { denominator: 1n, virtual: true };

function formOf(character: ClassFunction): Form {
  if (character.kind === "irreducible") return WHOLE;
  const form = forms.get(character) ?? findForm(character);
  forms.set(character, form);
  return form;
}

/** A positive integer D such that the values of D·f are algebraic integers. It refuses one that is too long. */
export function denominatorOf(character: ClassFunction): bigint {
  return formOf(character).denominator;
}

/** Whether the form of the expression shows that its multiplicities are integers once they are multiplied by D. */
export function hasVirtualNumerator(character: ClassFunction): boolean {
  return formOf(character).virtual;
}

/** Whether the form of the expression shows that its multiplicities are integers. */
export function isVirtualCharacter(character: ClassFunction): boolean {
  return hasVirtualNumerator(character) && denominatorOf(character) === 1n;
}
