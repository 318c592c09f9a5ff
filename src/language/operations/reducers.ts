import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import { fromClassTerms, gradedClassTerms } from "../../core/class-algebra/graded.ts";
import type { ClassFunction } from "../../core/class-functions/build.ts";
import { constant, productOf, sumOf } from "../../core/class-functions/build.ts";
import { fromGradedTerms, solveGraded } from "../../core/class-functions/graded.ts";
import { InputError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { isCyclotomic, multiplyCoefficients, sumCoefficients } from "../../core/numbers/coefficient.ts";
import { RationalSum } from "../../core/numbers/common-denominator.ts";
import { isRational } from "../../core/numbers/value.ts";
import { expandExpression } from "../../core/symmetric-functions/expand.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { fromSchurTerms, symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { runSynchronously } from "../../core/work/steps.ts";
import type { Accumulator, Operation, Overload, ReducerTraits } from "../tree/operation.ts";
import { reducer } from "../tree/operation.ts";
import { COUNTS, ITEM_TYPES } from "./lists.ts";
import { compareNumbers } from "./truths.ts";

/* sum and its kin, which fold a list or a `for`. */

function empty(name: string): InputError {
  return new InputError(`This ${name} is over no values: its range is empty, or its “if” never holds.`);
}

/** Terms are held until there are this many, and are then gathered, so that memory does not grow with the rows. */
const [HELD_NUMBERS, HELD_TERMS] = [64, 4096];

/** Folds items by an operation on several. `gather` gives fewer items that have the same result. */
function folding<Item>(
  held: number,
  gather: (items: Item[]) => Item[],
  finish: (items: Item[]) => Item,
): Accumulator<Item, Item> {
  let [items, room]: [Item[], number] = [[], held];
  return {
    add(item) {
      if (items.push(item) < room) return;
      items = gather(items);
      room = held + 2 * items.length;
    },
    result: () => finish(items),
  };
}

function addingNumbers(): Accumulator<Coefficient, Coefficient> {
  const others = folding<Coefficient>(HELD_NUMBERS, (items) => [sumCoefficients(items)], sumCoefficients);
  const rationals = new RationalSum();
  let hasOthers = false;
  return {
    add(item) {
      const isPlain = isCyclotomic(item) && isRational(item);
      hasOthers ||= !isPlain;
      return void (isPlain ? rationals.add(item) : others.add(item));
    },
    result: () => (hasOthers ? sumCoefficients([rationals.value, others.result()]) : rationals.value),
  };
}

/** The sum of whole numbers. It is gathered in a double for as long as that stays below 2^53 in size, and so is exact. */
function sumOfDoubles(items: Float64Array): bigint {
  let [total, gathered] = [0n, 0];
  for (let i = 0; i < items.length; i++) {
    if (Math.abs(gathered + items[i]) > Number.MAX_SAFE_INTEGER) [total, gathered] = [total + BigInt(gathered), 0];
    gathered += items[i];
  }
  return total + BigInt(gathered);
}

function multiplyAll(factors: readonly Coefficient[]): Coefficient {
  return factors.reduce<Coefficient>((a, b) => multiplyCoefficients(a, b), 1n);
}

/** The items, if there are some and they have one group. */
function ofOneGroup<Item extends { readonly group: Group }>(name: string, items: Item[]): Item[] {
  if (items.length === 0) throw empty(name);
  const other = items.find(({ group }) => group.name !== items[0].group.name);
  if (other)
    throw new InputError(
      `The terms of this ${name} lie in different groups, ${items[0].group.name} and ${other.group.name}.`,
    );
  return items;
}

function irreducibleTerms(character: ClassFunction): ClassFunction[] {
  const { group } = character;
  return [
    constant(group, 0n),
    ...Array.from(runSynchronously(solveGraded(character)).terms(), (term) => fromGradedTerms(group, [term])),
  ];
}

function schurTerms(f: SymmetricExpression): SymmetricExpression[] {
  return Array.from(runSynchronously(expandExpression(f, "s")), (term) => fromSchurTerms([term]));
}

function classTerms(sum: ClassSum): ClassSum[] {
  const { group } = sum;
  return [
    fromClassTerms(group, []),
    ...runSynchronously(gradedClassTerms(sum)).map((term) => fromClassTerms(group, [term])),
  ];
}

/** The overloads of sum or of product, on all but numbers. */
function combining(kind: "sum" | "product"): Overload[] {
  const characters = (parts: ClassFunction[]): ClassFunction =>
    (kind === "sum" ? sumOf : productOf)(ofOneGroup(kind, parts));
  const functions = (parts: SymmetricExpression[]): SymmetricExpression =>
    symmetricExpression(parts.length > 0 ? { kind, parts } : { kind: "constant", value: kind === "sum" ? 0n : 1n });
  const classes = (parts: ClassSum[]): ClassSum => ({ kind, group: ofOneGroup(kind, parts)[0].group, parts });
  function fold<Item>(
    combine: (items: Item[]) => Item,
    termsOf: (item: Item) => Item[],
    sum: (items: Item[]) => Item,
  ): Accumulator<Item, Item> {
    return folding(
      HELD_TERMS,
      (items) => (kind === "sum" ? termsOf(combine(items)) : [sum(termsOf(combine(items)))]),
      combine,
    );
  }
  return [
    reducer("character", "character", () => fold(characters, irreducibleTerms, sumOf)),
    reducer("function", "function", () =>
      fold(functions, schurTerms, (parts) =>
        symmetricExpression(parts.length > 0 ? { kind: "sum", parts } : { kind: "constant", value: 0n }),
      ),
    ),
    reducer("classes", "classes", () =>
      fold(classes, classTerms, (parts) => ({ kind: "sum", group: parts[0].group, parts })),
    ),
  ];
}

/** `direction` is 1 for the greatest, and −1 for the least. */
export function extreme(name: string, direction: number): Overload {
  function start(): Accumulator<Coefficient, Coefficient> {
    let best: Coefficient | undefined;
    return {
      add(item) {
        if (compareNumbers(item, best ?? item) !== direction && best !== undefined) return undefined;
        best = item;
        return "here";
      },
      result() {
        if (best === undefined) throw empty(name);
        return best;
      },
    };
  }
  function condense(items: Float64Array): { result: bigint; at: number } {
    let at = 0;
    for (let i = 1; i < items.length; i++) if (direction * items[i] > direction * items[at]) at = i;
    return { result: BigInt(items[at]), at };
  }
  return reducer("number", "number", start, { merges: true, condense });
}

/** Looks for a row that has this truth. */
function seeking(wanted: boolean): Overload {
  function start(): Accumulator<boolean, boolean> {
    let isFound = false;
    return {
      add(item) {
        isFound = item === wanted;
        return isFound ? "stop" : undefined;
      },
      result: () => isFound === wanted,
    };
  }
  function condense(items: Float64Array): { result: boolean; at: number } {
    const at = items.indexOf(Number(wanted));
    return { result: at >= 0 === wanted, at };
  }
  return reducer("truth", "truth", start, { merges: true, condense });
}

function counting(): Accumulator<unknown, bigint> {
  // A double counts exactly to 2^53, far past the limit on rows.
  let count = 0;
  return {
    add: () => void count++,
    merge(more) {
      count += Number(more);
    },
    result: () => BigInt(count),
  };
}

const SUMMED: ReducerTraits<bigint> = { merges: true, condense: (items) => ({ result: sumOfDoubles(items), at: 0 }) };
const COUNTED: ReducerTraits<bigint> = {
  merges: true,
  ignoresItems: true,
  condense: ({ length }) => ({ result: BigInt(length), at: 0 }),
};

export const REDUCERS: readonly Operation[] = [
  {
    name: "sum",
    takes: "list",
    signatures: ["sum(… for x in L)", "\\sum_{λ ⊢ n}", "\\sum_{k=1}^{n}"],
    help: "the sum of numbers, characters, functions or sums of classes",
    examples: [
      ["sum(dim(λ)^2 for λ in partitions(5))", "120"],
      ["sum(λ^2 for λ in partitions(3))", "3 S[3] + S[2,1] + S[1³]"],
    ],
    overloads: [reducer("number", "number", addingNumbers, SUMMED), ...combining("sum")],
  },
  {
    name: "product",
    spellings: ["prod"],
    takes: "list",
    signatures: ["product(… for x in L)", "\\prod_{k=1}^{n}"],
    help: "the product, likewise",
    examples: [["product(d + c for c in contents([2,1]))", "d^3-d"]],
    overloads: [
      reducer("number", "number", () => folding(HELD_NUMBERS, (items) => [multiplyAll(items)], multiplyAll)),
      ...combining("product"),
    ],
  },
  {
    name: "max",
    spellings: ["maximum"],
    takes: "list",
    signatures: ["max(… for x in L)"],
    help: "the greatest of some real numbers, with where it is first reached",
    examples: [["max(dim(λ) for λ in partitions(10))", "768"]],
    overloads: [extreme("max", 1)],
  },
  {
    name: "min",
    spellings: ["minimum"],
    takes: "list",
    signatures: ["min(… for x in L)"],
    help: "the least, likewise",
    examples: [["min(3, 1/2, 2)", "1/2"]],
    overloads: [extreme("min", -1)],
  },
  {
    name: "count",
    takes: "list",
    signatures: ["count(x for x in L if …)"],
    help: "the number of rows of a “for”, or of the items of a list",
    examples: [["count(λ for λ in partitions(9) if λ == λ')", "2"]],
    overloads: [...COUNTS, ...ITEM_TYPES.map((type) => reducer(type, "number", counting, COUNTED))],
  },
  {
    name: "all",
    takes: "list",
    signatures: ["all(… for x in L)"],
    help: "whether it always holds, with the first counterexample",
    examples: [["all(dim(λ) < 16 for λ in partitions(6))", "false"]],
    overloads: [seeking(false)],
  },
  {
    name: "any",
    takes: "list",
    signatures: ["any(… for x in L)"],
    help: "whether it ever holds, with the first witness",
    examples: [["any(dim(λ) == 9 for λ in partitions(6))", "true"]],
    overloads: [seeking(true)],
  },
];
