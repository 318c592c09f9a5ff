import { scalarClassSum } from "../../core/class-algebra/graded.ts";
import { constant, productOf, sumOf, tensorPower } from "../../core/class-functions/build.ts";
import { isCharacterPolynomial } from "../../core/class-functions/character-polynomial.ts";
import { scalarFunction } from "../../core/class-functions/graded.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import {
  coefficientPower,
  isCyclotomic,
  multiplyCoefficients,
  reciprocal,
  sumCoefficients,
  variablesOf,
} from "../../core/numbers/coefficient.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import { descends, size } from "../../core/partitions/partition.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Overload, ShownArgument, Traits } from "../tree/operation.ts";
import { AS_ITS_FIRST, byParity, overload, variadic } from "../tree/operation.ts";
import type { Display } from "../write/display.ts";
import { productDisplay, word } from "../write/display.ts";

/* + − * / and ^, on each type that has them. */

/** The types that have sums and products. */
export type RingType = "number" | "character" | "function" | "classes";

/** A number that is no polynomial. */
export function plainNumber(number: Coefficient): Cyclotomic {
  if (isCyclotomic(number)) return number;
  const [name] = variablesOf(number);
  const advice = name === "n" ? "Give the group." : `Give it a value, as in substitute(f, ${name}: 2).`;
  throw new InputError(`This has the variable ${name}, where a plain number was expected. ${advice}`);
}

/** A coefficient of a character or of a class. There n is the n of the group, and so no variable. */
function inGroup(number: Coefficient): Coefficient {
  if (isCharacterPolynomial(number))
    throw new InputError("A polynomial in the numbers of cycles is a character, and no number.");
  if (variablesOf(number).includes("n"))
    throw new InputError("This is a polynomial in n, where a plain number was expected. Give the group.");
  return number;
}

/** Whether the number has several digits, and they are a partition of n, as those of 21 are of 3. */
export function looksLikeShape(number: bigint, n: number | undefined): boolean {
  const digits = Array.from(String(number), Number);
  return number > 9n && size(digits) === n && descends(digits);
}

/** A bare 21 in S3 would not read back, as it may be [2,1]. */
function showConstant([{ value, display }, group]: readonly ShownArgument[]): Display {
  const isShape = typeof value === "bigint" && looksLikeShape(value, (group.value as Group | undefined)?.parameter);
  return isShape ? { kind: "product", factors: [display, word("triv")], signs: ["·"] } : display;
}

/** A number as a member of each other ring. The group comes last. */
export const CONSTANT: Readonly<Record<Exclude<RingType, "number">, Overload>> = {
  character: overload(["number", "group"], "character", ([number, group]) => scalarFunction(group, inGroup(number)), {
    ...AS_ITS_FIRST,
    show: showConstant,
  }),
  function: overload(
    ["number"],
    "function",
    ([value]) => symmetricExpression({ kind: "constant", value }),
    AS_ITS_FIRST,
  ),
  classes: overload(
    ["number", "group"],
    "classes",
    ([number, group]) => scalarClassSum(group, inGroup(number)),
    AS_ITS_FIRST,
  ),
};

function displays(args: readonly ShownArgument[]): Display[] {
  return args.map(({ display }) => display);
}

const asSum = { show: (args: readonly ShownArgument[]): Display => ({ kind: "sum", terms: displays(args) }) };

function addNumbers(terms: readonly Coefficient[]): Coefficient {
  const [a, b] = terms;
  return terms.length === 2 && typeof a === "bigint" && typeof b === "bigint" ? a + b : sumCoefficients(terms);
}

export const SUMS: Readonly<Record<RingType, Overload>> = {
  number: variadic("number", "number", addNumbers, { ...asSum, commutes: true, onDoubles: (a, b) => a + b }),
  character: variadic("character", "character", sumOf, { ...asSum, commutes: true }),
  function: variadic("function", "function", (parts) => symmetricExpression({ kind: "sum", parts }), asSum),
  classes: variadic("classes", "classes", (parts) => ({ kind: "sum", group: parts[0].group, parts }), asSum),
};

function asProduct(sign: "·" | "⊗"): Traits<unknown> {
  return { show: (args) => productDisplay(displays(args), sign) };
}

export const PRODUCTS: Readonly<Record<RingType, Overload>> = {
  number: variadic("number", "number", (factors) => factors.reduce((a, b) => multiplyCoefficients(a, b)), {
    ...asProduct("·"),
    commutes: true,
    onDoubles: (a, b) => a * b,
  }),
  character: variadic("character", "character", productOf, {
    ...asProduct("⊗"),
    commutes: true,
    conjugation: byParity,
  }),
  function: variadic(
    "function",
    "function",
    (parts) => symmetricExpression({ kind: "product", parts }),
    asProduct("·"),
  ),
  classes: variadic(
    "classes",
    "classes",
    (parts) => ({ kind: "product", group: parts[0].group, parts }),
    asProduct("·"),
  ),
};

const asNegative = { show: ([of]: readonly ShownArgument[]): Display => ({ kind: "negative", of: of.display }) };

export const NEGATIVES: Readonly<Record<RingType, Overload>> = {
  number: overload(["number"], "number", ([a]) => (typeof a === "bigint" ? -a : multiplyCoefficients(-1n, a)), {
    ...asNegative,
    onDoubles: (a) => -a,
  }),
  character: overload(["character"], "character", ([of]) => productOf([constant(of.group, -1n), of]), asNegative),
  function: overload(["function"], "function", (parts) => symmetricExpression({ kind: "negative", parts }), asNegative),
  classes: overload(
    ["classes"],
    "classes",
    ([of]) => ({ kind: "product", group: of.group, parts: [scalarClassSum(of.group, -1n), of] }),
    asNegative,
  ),
};

export const RECIPROCAL = overload(["number"], "number", ([a]) => reciprocal(a), {
  show: ([of]) => ({ kind: "reciprocal", of: of.display }),
});

/** The exponent of a power of `what`, which cannot be negative unless that is a number. */
function exponentOf(k: Coefficient, what: string | undefined, most: number): number {
  if (typeof k !== "bigint") throw new InputError("A power must be a whole number.");
  if (what && k < 0n) throw new InputError(`A power of ${what} cannot be negative.`);
  if (k > most || k < -most)
    throw new LimitError(`This power is too large: the limit is ${most.toLocaleString("en")}.`);
  return Number(k);
}

function asPower(tensor: boolean): Traits<unknown> {
  return { show: ([of, k]) => ({ kind: "power", of: of.display, exponent: k.display, tensor }) };
}

/** By multiplying, since ** need not be exact. Where the result is below 2^53 in size, so is each step. */
function powerOfDouble(a: number, k: number): number {
  if (k < 0 || k > 64) return Number.NaN;
  let power = 1;
  for (let i = 0; i < k; i++) power *= a;
  return power;
}

export const POWERS: Readonly<Record<RingType, Overload>> = {
  number: overload(
    ["number", "number"],
    "number",
    ([a, k]) => coefficientPower(a, exponentOf(k, undefined, LIMITS.smallInteger)),
    { ...asPower(false), onDoubles: powerOfDouble },
  ),
  character: overload(
    ["character", "number"],
    "character",
    ([of, k]) => tensorPower(of, exponentOf(k, "a character", LIMITS.power)),
    { ...asPower(true), conjugation: ([of], [, k]) => (typeof k === "bigint" ? of && k % 2n === 1n : undefined) },
  ),
  function: overload(
    ["function", "number"],
    "function",
    ([of, k]) =>
      symmetricExpression({
        kind: "power",
        k: exponentOf(k, "a symmetric function", LIMITS.sparse.degree),
        parts: [of],
      }),
    asPower(false),
  ),
  classes: overload(
    ["classes", "number"],
    "classes",
    ([of, k]) => ({ kind: "power", group: of.group, k: exponentOf(k, "a class sum", LIMITS.smallInteger), of }),
    asPower(false),
  ),
};
