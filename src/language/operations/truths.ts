import { gradedClassTerms } from "../../core/class-algebra/graded.ts";
import { constant, productOf, sumOf } from "../../core/class-functions/build.ts";
import { solveGraded } from "../../core/class-functions/graded.ts";
import { InputError } from "../../core/errors.ts";
import { labelKey } from "../../core/groups/listing.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { multiplyCoefficients, sumCoefficients } from "../../core/numbers/coefficient.ts";
import { range } from "../../core/numbers/integers.ts";
import { isReal, signOf } from "../../core/numbers/real.ts";
import { equals, subtract } from "../../core/numbers/value.ts";
import { compare } from "../../core/partitions/partition.ts";
import { expandExpression } from "../../core/symmetric-functions/expand.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import type { Steps } from "../../core/work/steps.ts";
import type { Operation, Overload, Traits } from "../tree/operation.ts";
import { overload, stepwise, variadic } from "../tree/operation.ts";
import type { Type, ValueOf } from "../tree/value.ts";
import { COMPARISON, operand, PHRASE, parted, phrase } from "../write/display.ts";
import { plainNumber } from "./arithmetic.ts";

/* Comparisons, and the words that join them. */

/** The sign of a − b. It refuses numbers that are not real. */
export function compareNumbers(a: Coefficient, b: Coefficient): number {
  if (typeof a === "bigint" && typeof b === "bigint") return a < b ? -1 : Number(a > b);
  const [x, y] = [plainNumber(a), plainNumber(b)];
  if (isReal(x) && isReal(y)) return signOf(subtract(x, y));
  throw new InputError("Only real numbers have an order.");
}

function equalNumbers(a: Coefficient, b: Coefficient): boolean {
  return typeof a === "bigint" && typeof b === "bigint"
    ? a === b
    : sumCoefficients([a, multiplyCoefficients(-1n, b)]) === 0n;
}

function equalLists<Item>(a: Iterable<Item>, b: Iterable<Item>, areEqual: (x: Item, y: Item) => boolean): boolean {
  const others = b[Symbol.iterator]();
  for (const item of a) {
    const { done, value } = others.next();
    if (done || !areEqual(item, value)) return false;
  }
  return others.next().done === true;
}

function equalParts(a: readonly number[], b: readonly number[]): boolean {
  return a.length === b.length && compare(a, b) === 0;
}

function infix(sign: string, binding: number): Traits<unknown> {
  return {
    show: (args) =>
      phrase(
        binding,
        ...parted(
          args.map(({ display }) => operand(display, binding + 1)),
          ` ${sign} `,
        ),
      ),
  };
}

export function comparing(sign: string): Traits<unknown> {
  return infix(sign, COMPARISON);
}

/** == if `wanted` is true, and != if not. Sums are equal if their difference has no terms. */
function equality(sign: string, wanted: boolean): Overload[] {
  const traits = { ...infix(sign, COMPARISON), allowsStable: true, commutes: true };
  const onDoubles = (a: number, b: number): number => Number((a === b) === wanted);
  const plain = <T extends Type>(type: T, areEqual: (a: ValueOf<T>, b: ValueOf<T>) => boolean): Overload =>
    overload([type, type], "truth", ([a, b]) => areEqual(a, b) === wanted, { ...traits, onDoubles });
  const byDifference = <T extends Type>(
    type: T,
    countTerms: (a: ValueOf<T>, b: ValueOf<T>) => Steps<number>,
  ): Overload =>
    stepwise(
      [type, type],
      "truth",
      function* ([a, b]) {
        return ((yield* countTerms(a, b)) === 0) === wanted;
      },
      traits,
    );
  return [
    plain("number", equalNumbers),
    plain("partition", equalParts),
    plain("truth", (a, b) => a === b),
    plain("group", (a, b) => a.name === b.name),
    plain("class", (a, b) => labelKey(a.label) === labelKey(b.label)),
    plain("permutation", (a, b) => range(0, Math.max(a.length, b.length)).every((i) => (a[i] ?? i) === (b[i] ?? i))),
    plain("matrix", (a, b) => equalLists(a.rows.flat(), b.rows.flat(), equals)),
    plain("number[]", (a, b) => equalLists(a, b, equalNumbers)),
    plain("partition[]", (a, b) => equalLists(a, b, equalParts)),
    byDifference("character", function* (a, b) {
      return (yield* solveGraded(sumOf([a, productOf([constant(a.group, -1n), b])]))).count;
    }),
    byDifference("function", function* (f, g) {
      return (yield* expandExpression(
        symmetricExpression({ kind: "sum", parts: [f, symmetricExpression({ kind: "negative", parts: [g] })] }),
        "s",
      )).length;
    }),
    byDifference("classes", function* (a, b) {
      const { group } = a;
      return (yield* gradedClassTerms({
        kind: "sum",
        group,
        parts: [a, { kind: "product", group, parts: [{ kind: "constant", group, value: -1n }, b] }],
      })).length;
    }),
  ];
}

function ordering(name: string, help: string, holds: (sign: number) => boolean): Operation {
  return {
    name,
    signatures: [`a ${name} b`],
    help,
    examples: [[`Sqrt(2) ${name} 7/5`, String(holds(1))]],
    overloads: [
      overload(["number", "number"], "truth", ([a, b]) => holds(compareNumbers(a, b)), {
        ...infix(name, COMPARISON),
        onDoubles: (a, b) => Number(holds(a - b)),
      }),
    ],
  };
}

export const TRUTHS: readonly Operation[] = [
  {
    name: "==",
    signatures: ["A == B"],
    help: "whether two values of one kind are equal",
    examples: [["[3,1]*[2,2] == [3,1] + [2,1,1]", "true"]],
    overloads: equality("==", true),
  },
  {
    name: "!=",
    signatures: ["A != B"],
    help: "whether they differ",
    examples: [["s[2][s[3]] != s[3][s[2]]", "true"]],
    overloads: equality("!=", false),
  },
  ordering("<", "less, between real numbers, exactly", (sign) => sign < 0),
  ordering("<=", "at most", (sign) => sign <= 0),
  ordering(">", "greater", (sign) => sign > 0),
  ordering(">=", "at least", (sign) => sign >= 0),
  {
    name: "and",
    signatures: ["P and Q"],
    help: "both; the second is not asked if the first is false",
    examples: [["1 < 2 and 2 < 1", "false"]],
    overloads: [
      variadic("truth", "truth", (all) => all.every(Boolean), {
        ...infix("and", PHRASE),
        stopsAt: false,
        onDoubles: (a, b) => a & b,
      }),
    ],
  },
  {
    name: "or",
    signatures: ["P or Q"],
    help: "either; the second is not asked if the first is true",
    examples: [["1 < 2 or 2 < 1", "true"]],
    overloads: [
      variadic("truth", "truth", (all) => all.some(Boolean), {
        ...infix("or", PHRASE),
        stopsAt: true,
        onDoubles: (a, b) => a | b,
      }),
    ],
  },
  {
    name: "not",
    signatures: ["not P"],
    help: "the opposite",
    examples: [["not 1 < 2", "false"]],
    overloads: [
      overload(["truth"], "truth", ([holds]) => !holds, {
        onDoubles: (holds) => 1 - holds,
        show: ([of]) => phrase(PHRASE, "not ", operand(of.display, COMPARISON)),
      }),
    ],
  },
  ...[true, false].map(
    (value): Operation => ({
      name: String(value),
      takes: "nothing",
      signatures: [String(value)],
      help: `a truth, as it is printed`,
      examples: [[`not ${value}`, String(!value)]],
      overloads: [overload([], "truth", () => value)],
    }),
  ),
];

/** The greatest of some numbers. */
export const GREATEST = variadic("number", "number", (numbers) =>
  numbers.reduce((a, b) => (compareNumbers(a, b) < 0 ? b : a)),
);
