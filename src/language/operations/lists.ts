import { estimateGradedSum, gradedClassTerms } from "../../core/class-algebra/graded.ts";
import { irreducible } from "../../core/class-functions/build.ts";
import { estimateGraded, type GradedTerms, solveGraded } from "../../core/class-functions/graded.ts";
import { tabulatedMultiplicities, tabulatedTerms } from "../../core/class-functions/tabulated.ts";
import { InputError, invariant, LimitError } from "../../core/errors.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { Group, Label, Listing } from "../../core/groups/group.ts";
import { charactersIn } from "../../core/groups/table.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { estimateExpansion, expandExpression } from "../../core/symmetric-functions/expand.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Operation, Overload } from "../tree/operation.ts";
import { overload, reducer, stepwise, variadic, wholeNumber } from "../tree/operation.ts";
import type { List, Type, Value, ValueOf } from "../tree/value.ts";
import { listOf } from "../tree/value.ts";
import { enclosed, phrase, SUM } from "../write/display.ts";

/* Lists: what a `for` runs over. */

/** The types that a list may hold. */
export const ITEM_TYPES = [
  "number",
  "truth",
  "decimal",
  "partition",
  "permutation",
  "group",
  "class",
  "character",
  "function",
  "classes",
  "matrix",
] as const;

type Listable = (typeof ITEM_TYPES)[number];

function forEachType(make: (type: Listable) => Overload): Readonly<Partial<Record<Type, Overload>>> {
  return Object.fromEntries(ITEM_TYPES.map((type) => [type, make(type)]));
}

/** The list of some expressions, by their type. */
export const LISTS = forEachType((type) =>
  variadic(type, `${type}[]`, (items) => listOf(items) as never, {
    show: (items) =>
      enclosed(
        "[",
        items.map(({ display }) => display),
        "]",
      ),
  }),
);

/** The list of the values of a `for`, by their type. */
export const GATHERED = forEachType((type) =>
  reducer(type, `${type}[]`, () => {
    const items: Value[] = [];
    return {
      add(item) {
        if (items.push(item) > LIMITS.listItems)
          throw new LimitError(
            `This list is too long to hold: the limit is ${LIMITS.listItems.toLocaleString("en")} items.`,
          );
      },
      result: () => listOf(items) as never,
    };
  }),
);

/** The length of a list, which lists nothing. */
export const COUNTS = ITEM_TYPES.map((type) => overload([`${type}[]`], "number", ([{ count }]) => count));

function integersBetween([first, last]: readonly Coefficient[]): List<bigint> {
  if (typeof first !== "bigint" || typeof last !== "bigint")
    throw new InputError("The ends of a range must be whole numbers.");
  const from = function* (index: number): Generator<bigint> {
    for (let k = first + BigInt(index); k <= last; k++) yield k;
  };
  return { count: last < first ? 0n : last - first + 1n, from, [Symbol.iterator]: () => from(0) };
}

function itemAt([list, k]: readonly [List<Value>, Coefficient]): never {
  if (typeof k !== "bigint" || k < 1n || k > list.count)
    throw new InputError(`The items of this list run from 1 to ${list.count}.`);
  let left = wholeNumber(k, "This index", 1, LIMITS.tableRows);
  for (const item of list) if (--left === 0) return item as never;
  invariant(false, "a list has as many items as it counts");
}

function listed<Item>(group: Group, listing: Listing, make: (label: Label) => Item): List<Item> {
  function* from(index: number): Generator<Item> {
    checkReach(group, "row");
    for (let i = index; i < listing.count; i++) yield make(listing.at(i));
  }
  return { count: listing.count, from, [Symbol.iterator]: () => from(0) };
}

/** A list that is made afresh from the terms of a sum each time that it is walked. */
function mapped<Term, Item>(count: number, terms: () => Iterable<Term>, make: (term: Term) => Item): List<Item> {
  return {
    count: BigInt(count),
    *[Symbol.iterator]() {
      for (const term of terms()) yield make(term);
    },
  };
}

function nonzero(all: Float64Array, count: number): Float64Array {
  const kept = new Float64Array(count);
  for (let i = 0, at = 0; at < count; i++) if (all[i] !== 0) kept[at++] = all[i];
  return kept;
}

function ofCharacter<Gives extends "character" | "number">(
  gives: Gives,
  make: (group: Group, label: Label, multiplicity: Coefficient) => ValueOf<Gives>,
): Overload {
  const listOfTerms = (group: Group, found: GradedTerms): List<never> =>
    mapped(
      found.count,
      () => found.terms(),
      (term) => make(group, ...term) as never,
    );
  return stepwise(
    ["character"],
    `${gives}[]`,
    function* ([character]) {
      return listOfTerms(character.group, yield* solveGraded(character)) as never;
    },
    {
      allowsStable: gives === "number",
      seconds: ([character]) => estimateGraded(character),
      again([character]) {
        const all = tabulatedMultiplicities(character);
        if (!all) return undefined;
        const found = tabulatedTerms(character.group, all);
        const list = listOfTerms(character.group, found);
        return gives === "number" ? { ...list, doubles: () => nonzero(all, found.count) } : list;
      },
    },
  );
}

function ofFunction<Gives extends "partition" | "number">(
  gives: Gives,
  make: (shape: Partition, coefficient: Coefficient) => ValueOf<Gives>,
): Overload {
  return stepwise(
    ["function"],
    `${gives}[]`,
    function* ([f]) {
      const terms = yield* expandExpression(f, "s");
      return mapped(
        terms.length,
        () => terms,
        (term) => make(...term),
      ) as never;
    },
    { seconds: ([f]) => estimateExpansion(f, "s") },
  );
}

function ofClasses<Gives extends "class" | "number">(
  gives: Gives,
  make: (group: Group, label: Label, coefficient: Coefficient) => ValueOf<Gives>,
): Overload {
  return stepwise(
    ["classes"],
    `${gives}[]`,
    function* ([sum]) {
      const terms = yield* gradedClassTerms(sum);
      return mapped(
        terms.length,
        () => terms,
        (term) => make(sum.group, ...term),
      ) as never;
    },
    { seconds: ([sum]) => estimateGradedSum(sum) },
  );
}

export const RANGE = overload(["number", "number"], "number[]", integersBetween, {
  show: ([first, last]) => phrase(SUM, first.display, "..", last.display),
});

export const LIST_OPERATIONS: readonly Operation[] = [
  {
    name: "..",
    signatures: ["a..b", "[a..b]"],
    help: "the whole numbers from a to b, for a “for” to run over",
    examples: [["sum(k^2 for k in 1..3)", "14"]],
    overloads: [RANGE],
  },
  {
    name: "irreducibles",
    signatures: ["irreducibles(G)"],
    help: "the irreducible characters, in the table's order",
    examples: [["sum(dim(x)^2 for x in irreducibles(A5))", "60"]],
    overloads: [
      overload(["group"], "character[]", ([group]) =>
        listed(group, group.characters, (label) => irreducible(group, label)),
      ),
    ],
  },
  {
    name: "Irr",
    signatures: ["Irr(G)"],
    help: "the same in GAP's order",
    examples: [["Irr(S5)[6]", "S[4,1]"]],
    overloads: [
      overload(["group"], "character[]", ([group]) =>
        listed(group, charactersIn(group, "gap"), (label) => irreducible(group, label)),
      ),
    ],
  },
  {
    name: "classes",
    spellings: ["ConjugacyClasses"],
    signatures: ["classes(G)"],
    help: "the conjugacy classes, in the table's order",
    examples: [["max(order(c) for c in classes(S7))", "12"]],
    overloads: [
      overload(["group"], "class[]", ([group]) => listed(group, group.classes, (label) => ({ group, label }))),
    ],
  },
  {
    name: "constituents",
    signatures: ["constituents(A)"],
    help: "the irreducibles in a character, the shapes in a Schur expansion, or the classes in a sum of them",
    examples: [["count(constituents([3,2]^2))", "6"]],
    overloads: [
      ofCharacter("character", irreducible),
      ofFunction("partition", (shape) => shape),
      ofClasses("class", (group, label) => ({ group, label })),
    ],
  },
  {
    name: "multiplicities",
    signatures: ["multiplicities(A)"],
    help: "the coefficients of the constituents, in the same order",
    examples: [["max(multiplicities([3,2,1]^2))", "5"]],
    overloads: [
      ofCharacter("number", (_group, _label, c) => c),
      ofFunction("number", (_, c) => c),
      ofClasses("number", (_group, _label, c) => c),
    ],
  },
  {
    name: "item",
    signatures: ["item(L, k)", "L[k]"],
    help: "the kth item of a list",
    examples: [["hooks([3,2])[2]", "3"]],
    overloads: ITEM_TYPES.map((type) => overload([`${type}[]`, "number"], type, itemAt)),
  },
];
