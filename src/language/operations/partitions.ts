import { labelOf, nameOf } from "../../core/class-functions/build.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { range } from "../../core/numbers/integers.ts";
import { quotientOf } from "../../core/partitions/abacus.ts";
import { blockOf, coreOf } from "../../core/partitions/blocks.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { conjugate, descends, hookLengths, repeated, size, sorted } from "../../core/partitions/partition.ts";
import { partitionNumber } from "../../core/partitions/ranking.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Operation, Overload, ShownArgument } from "../tree/operation.ts";
import { AS_ITS_FIRST, overload, variadic, wholeNumber } from "../tree/operation.ts";
import type { List, ValueOf } from "../tree/value.ts";
import { listOf } from "../tree/value.ts";
import type { Display } from "../write/display.ts";
import { ATOM, called, enclosed, operand, PRODUCT, phrase } from "../write/display.ts";
import { PARTITIONS } from "../write/labels.ts";
import { COUNTS } from "./lists.ts";

const MOST_BOXES = LIMITS.symmetric.value;

function checkBoxes(count: number): void {
  if (count > MOST_BOXES) throw new LimitError(`This partition is too large: the limit is n = ${MOST_BOXES}.`);
}

/** The partition that has these parts, which must descend or ascend. Zeros are left out. */
export function orderedParts(parts: readonly number[]): Partition {
  if (descends(parts)) return parts;
  const positive = parts.filter((part) => part > 0);
  if (descends(positive) || descends(positive.toReversed())) return sorted(positive);
  throw new InputError(`The parts of a shape must be in order. Did you mean [${sorted(positive)}]?`);
}

/** The numbers in a list, each with how often it is repeated: [2^k, 1] is (2, k, 1, 1). */
export const RUNS = variadic(
  "number",
  "number[]",
  (runs) => {
    const items: Coefficient[] = [];
    for (let i = 0; i < runs.length; i += 2)
      for (let left = wholeNumber(runs[i + 1], "The number of equal parts", 0, MOST_BOXES); left > 0; left--)
        items.push(runs[i]);
    return listOf(items);
  },
  {
    show(runs) {
      const run = (i: number): Display => {
        const [{ display }, count] = [runs[2 * i], runs[2 * i + 1]];
        if (count.value !== 1n) return phrase(PRODUCT, operand(display, ATOM), "^", operand(count.display, ATOM));
        // Here a power would be a run, and a quotient a skew shape.
        return display.kind === "power" ||
          (display.kind === "product" && display.factors.some(({ kind }) => kind === "reciprocal"))
          ? operand(display, ATOM)
          : display;
      };
      return enclosed("[", range(0, runs.length / 2).map(run), "]");
    },
  },
);

export const PARTS = overload(
  ["number[]"],
  "parts",
  ([numbers]) =>
    Array.from(numbers, (part) => {
      if (typeof part !== "bigint")
        throw new InputError("A part cannot be fractional: parts are positive whole numbers.");
      if (part < 0n) throw new InputError("A part cannot be negative: parts are positive whole numbers.");
      return wholeNumber(part, "A part", 0, LIMITS.smallInteger);
    }),
  AS_ITS_FIRST,
);

export const ORDERED = overload(
  ["parts"],
  "partition",
  ([parts]) => {
    checkBoxes(size(parts));
    return orderedParts(parts);
  },
  AS_ITS_FIRST,
);

/** The same for parts whose order does not matter, as those of h[1,2] and of a cycle type. */
export const SORTED = overload(
  ["parts"],
  "partition",
  ([parts]) => {
    checkBoxes(size(parts));
    return sorted(parts.filter((part) => part > 0));
  },
  AS_ITS_FIRST,
);

export const ITEMS_OF_PARTS = overload(["parts"], "number[]", ([parts]) => listOf(parts.map(BigInt)), AS_ITS_FIRST);

/** [n−d, …] in a group. */
export const PADDED = overload(
  ["number", "partition", "group"],
  "partition",
  ([padding, tail, group]) => {
    const first = group.parameter - Number(padding);
    if (first >= (tail[0] ?? 0)) return first === 0 ? [] : [first, ...tail];
    throw new InputError(
      `This is no partition in the group ${group.name}: it needs n ≥ ${Number(padding) + (tail[0] ?? 0)}.`,
    );
  },
  {
    show: ([padding, tail]) => ({
      kind: "label",
      letter: "",
      label: `[${[padding.value === 0n ? "n" : `n-${padding.value}`, ...(tail.value as Partition)]}]`,
      form: PARTITIONS,
    }),
  },
);

/** The shape of an irreducible of S_n or A_n, or a cycle type. */
export const SHAPE_OF = {
  character: overload(
    ["character"],
    "partition",
    ([character]) => {
      const { family, parameter: n } = character.group;
      const named = { triv: [n], std: [n - 1, 1], sgn: repeated(1, n), perm: undefined, reg: undefined, "": undefined }[
        nameOf(character) ?? ""
      ];
      const shape =
        (family === symmetric && n > 1 && named) || (family.labelledByPartitions && labelOf(character)?.parameter);
      if (shape) return shape;
      throw new InputError("Expected a partition in brackets, such as [3,2].");
    },
    AS_ITS_FIRST,
  ),
  class: overload(
    ["class"],
    "partition",
    ([{ group, label }]) => {
      if (group.family.labelledByPartitions) return label.parameter;
      throw new InputError(`The classes of ${group.name} are not partitions.`);
    },
    AS_ITS_FIRST,
  ),
};

export const SIZE = overload(["partition"], "number", ([shape]) => BigInt(size(shape)), {
  bySize: true,
  show: ([shape]) => called("size", shape.display),
});

/** The partitions of n with at most so many rows, from [n] down. */
function partitionsOf(n: number, rows: number): List<Partition> {
  let count: bigint | undefined;
  return {
    partitionsOf: rows >= n ? n : undefined,
    get count() {
      count ??= rows >= n ? partitionNumber(n) : countWithRows(n, rows);
      return count;
    },
    *[Symbol.iterator]() {
      if (n > 0 && rows === 0) return;
      for (const shape = n === 0 ? [] : [n]; ; ) {
        yield shape.slice();
        // The last part that can lose a box, while the boxes after it still fit in the rows that are left.
        let [i, after] = [shape.length - 1, 1];
        for (; i >= 0 && after > (shape[i] - 1) * (rows - i - 1); i--) after += shape[i];
        if (i < 0) return;
        shape.length = i + 1;
        for (const part = --shape[i]; after > 0; after -= part) shape.push(Math.min(part, after));
      }
    },
  };
}

/** By conjugation, these are as many as the partitions with no part above `rows`. */
function countWithRows(n: number, rows: number): bigint {
  const counts = range(0, n + 1).map((m): bigint => (m === 0 ? 1n : 0n));
  for (let part = 1; part <= rows; part++) for (let m = part; m <= n; m++) counts[m] += counts[m - part];
  return counts[n];
}

function boxesIn(n: Coefficient): number {
  return wholeNumber(n, "The n of partitions(n)", 0, MOST_BOXES);
}

export const TRANSPOSE = overload(["partition"], "partition", ([shape]) => conjugate(shape), {
  conjugation: ([isConjugated]) => isConjugated,
});

/** An operation on the abacus. Its p comes first, or as in Sage's λ.core(3), second. */
function onAbacus<Gives extends "partition" | "partition[]">(
  name: string,
  gives: Gives,
  run: (shape: Partition, p: number) => ValueOf<Gives>,
): Overload[] {
  const at = (p: Coefficient, shape: Partition): ValueOf<Gives> => run(shape, wholeNumber(p, "p", 2, MOST_BOXES));
  const show = ([shape, p]: readonly ShownArgument[]): Display => called(name, p.display, shape.display);
  return [
    overload(["number", "partition"], gives, ([p, shape]) => at(p, shape), { sizedBy: "group" }),
    overload(["partition", "number"], gives, ([shape, p]) => at(p, shape), { sizedBy: "group", show }),
  ];
}

export const PARTITION_OPERATIONS: readonly Operation[] = [
  {
    name: "partitions",
    signatures: ["partitions(n)", "partitions(n, r)"],
    help: "the partitions of n from [n] down, or those with at most r rows",
    examples: [
      ["partitions(5, 2)", "[5]\n[4,1]\n[3,2]"],
      ["count(partitions(100))", "190569292"],
    ],
    overloads: [
      overload(["number"], "partition[]", ([n]) => partitionsOf(boxesIn(n), boxesIn(n))),
      overload(["number", "number"], "partition[]", ([n, r]) =>
        partitionsOf(boxesIn(n), wholeNumber(r, "The number of rows", 0, LIMITS.smallInteger)),
      ),
    ],
  },
  {
    name: "size",
    signatures: ["size(λ)", "|λ|"],
    help: "the number of boxes; or the order of a group",
    examples: [["size([4,2,1])", "7"]],
    overloads: [SIZE, overload(["group"], "number", ([{ order }]) => order)],
  },
  {
    name: "length",
    signatures: ["length(λ)"],
    help: "the number of rows, or of the items of a list",
    examples: [["length([4,2,1])", "3"]],
    overloads: [overload(["partition"], "number", ([shape]) => BigInt(shape.length)), ...COUNTS],
  },
  {
    name: "part",
    signatures: ["part(λ, i)"],
    help: "the ith part, which is 0 past the last row",
    examples: [["part([4,2,1], 2)", "2"]],
    overloads: [
      overload(["partition", "number"], "number", ([shape, i]) =>
        BigInt(shape[wholeNumber(i, "The i of part(λ, i)", 1, LIMITS.smallInteger) - 1] ?? 0),
      ),
    ],
  },
  {
    name: "stretch",
    signatures: ["stretch(k, λ)"],
    help: "the partition with each part k times as long",
    examples: [["stretch(2, [2,1])", "S[4,2]"]],
    overloads: [
      overload(["number", "partition"], "partition", ([factor, shape]) => {
        const k = wholeNumber(factor, "The k of stretch(k, λ)", 0, MOST_BOXES);
        checkBoxes(k * size(shape));
        return k === 0 ? [] : shape.map((part) => k * part);
      }),
    ],
  },
  {
    name: "hooks",
    signatures: ["hooks(λ)"],
    help: "the hook lengths, box by box along the rows",
    examples: [["product(hooks([3,2]))", "24"]],
    overloads: [overload(["partition"], "number[]", ([shape]) => listOf(hookLengths(shape).flat().map(BigInt)))],
  },
  {
    name: "contents",
    signatures: ["contents(λ)"],
    help: "each box's column less its row, along the rows",
    examples: [["sum(contents([3,2]))", "2"]],
    overloads: [
      overload(["partition"], "number[]", ([shape]) =>
        listOf(shape.flatMap((part, row) => range(-row, part - row).map(BigInt))),
      ),
    ],
  },
  {
    name: "core",
    signatures: ["core(p, λ)"],
    help: "the p-core: what is left of λ when no more border strips of p boxes can be removed",
    examples: [["core(3, [7,5,4,2,1])", "[1]"]],
    overloads: onAbacus("core", "partition", coreOf),
  },
  {
    name: "quotient",
    signatures: ["quotient(p, λ)"],
    help: "the p-quotient: a partition for each runner of the abacus, which has a multiple of p beads",
    examples: [["quotient(2, [4,2])", "[1]\n[2]"]],
    overloads: onAbacus("quotient", "partition[]", (shape, p) => listOf(quotientOf(shape, p))),
  },
  {
    name: "block",
    signatures: ["block(p, λ)"],
    help: "the partitions with the size and the p-core of λ, which for a prime p are its p-block",
    examples: [["block(3, [3,2])", "[4,1]\n[3,2]\n[1⁵]"]],
    overloads: onAbacus("block", "partition[]", (shape, p) => listOf(blockOf(shape, p))),
  },
];
