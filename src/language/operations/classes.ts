import { InputError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import { classSplits, MINUS, PLUS } from "../../core/groups/alternating/labels.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { labelKey } from "../../core/groups/listing.ts";
import { type Permutation, writePermutation } from "../../core/groups/permutation.ts";
import { classOfPermutation } from "../../core/groups/products/permutations.ts";
import { whole } from "../../core/groups/symmetric/family.ts";
import { range } from "../../core/numbers/integers.ts";
import { elementOrder, isOdd } from "../../core/partitions/cycle-types.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { descends, size, sorted, withOnes } from "../../core/partitions/partition.ts";
import type { MatrixForm } from "../../core/specht/matrix.ts";
import { estimateMatrix, representationMatrix } from "../../core/specht/matrix.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Operation, Traits } from "../tree/operation.ts";
import { AS_ITS_FIRST, overload, variadic } from "../tree/operation.ts";
import { ATOM, called, PRODUCT, parted, partsDisplay, phrase } from "../write/display.ts";
import { compactParts } from "../write/labels.ts";
import { plainNumber } from "./arithmetic.ts";

/* Classes and permutations as values, and what is asked of them. */

const AS_CYCLE: Traits<unknown> = {
  show: ([{ display }]) =>
    display.kind === "phrase" ? phrase(ATOM, "(", ...display.pieces.slice(1, -1), ")") : display,
};

/** The class of a cycle type, whose 1s may be left out. In A_n it may need a sign. */
export function classOfType(parts: Partition, sign: string, group: Group): Label {
  if (size(parts) > group.parameter)
    throw new InputError(
      `This is not a class of ${group.name}: as a cycle type, its parts sum to ${size(parts)}, which is more than ${group.parameter}.`,
    );
  const parameter = size(parts) === group.parameter ? parts : withOnes(parts, group.parameter);
  const splits = group.family === alternating && classSplits(parameter);
  if (group.family === alternating && isOdd(parameter))
    throw new InputError(
      `Permutations of cycle type ${compactParts(parameter)} are odd, so they are not in ${group.name}.`,
    );
  if (!splits && sign === "") return whole(parameter);
  if (splits && sign !== "") return { type: sign === "+" ? PLUS : MINUS, parameter };
  const name = compactParts(parameter);
  throw new InputError(
    splits
      ? `The class ${name} splits in ${group.name}. Write ${name}+ or ${name}-.`
      : `The class ${name} does not split in ${group.name}, so it takes no sign.`,
  );
}

/** Numbers in brackets as a class: a cycle type in S_n and A_n, and elsewhere a label [type,parameter]. */
export const CLASS_OF_PARTS = overload(
  ["parts", "word", "group"],
  "class",
  ([parts, sign, group]) => {
    if (group.family.labelledByPartitions)
      return { group, label: classOfType(descends(parts) ? parts : sorted(parts), sign, group) };
    const label = { type: parts[0], parameter: parts.slice(1) };
    if (!group.factors && !group.generated && parts.length > 1 && group.classes.indexOf(label) >= 0)
      return { group, label };
    throw new InputError(`[${parts}] is not among the classes of ${group.name}.`);
  },
  { show: ([{ display }, sign]) => (sign.value ? phrase(ATOM, display, sign.value as string) : display) },
);

/** In round brackets, numbers that start at their least are a cycle, and those that descend and sum to n a cycle type. */
export const CLASS_OF_ROUND = overload(
  ["parts", "word", "group"],
  "class",
  ([parts, sign, group]) => {
    if (descends(parts) && size(parts) === group.parameter) return { group, label: classOfType(parts, sign, group) };
    if (sign === "" && parts.length > 1 && parts.slice(1).every((point) => point > parts[0]))
      return { group, label: classOfPermutation(group, cycleOn(parts)) };
    throw new InputError(
      `(${parts}) may be a cycle or a cycle type. Write a cycle type in square brackets, and a cycle from its least point.`,
    );
  },
  AS_CYCLE,
);

export const LONG_CYCLES = overload(
  ["class"],
  "partition",
  ([{ label }]) => label.parameter.filter((length) => length > 1),
  AS_ITS_FIRST,
);

/** The class of a product. It is given in both orders of multiplying, which must agree. */
export const CLASS_OF_PERMUTATION = overload(
  ["permutation", "permutation", "group"],
  "class",
  ([ours, theirs, group]) => {
    const [label, other] = [ours, theirs].map((images) => classOfPermutation(group, images));
    if (labelKey(label) === labelKey(other)) return { group, label };
    throw new InputError(
      `This product is ${writePermutation(ours)} from right to left, and ${writePermutation(theirs)} from left to right. Their classes differ.`,
    );
  },
  AS_ITS_FIRST,
);

export const PLACED_CLASS = overload(
  ["class", "group"],
  "class",
  ([given, group]) => {
    if (given.group.name === group.name) return given;
    throw new InputError(`This is a class of ${given.group.name}, but the group here is ${group.name}.`);
  },
  AS_ITS_FIRST,
);

/** The same permutation on n points. */
function onPoints(images: Permutation, n: number): Permutation {
  const stray = images.findLastIndex((image, i) => image !== i) + 1;
  if (stray > n)
    throw new InputError(`The shape has ${n} ${n === 1 ? "box" : "boxes"}, so a permutation has no point ${stray}.`);
  return range(0, n).map((i) => images[i] ?? i);
}

/** From right to left. */
export const COMPOSITION = variadic(
  "permutation",
  "permutation",
  (factors) =>
    range(0, Math.max(...factors.map(({ length }) => length))).map((point) =>
      factors.reduceRight((image, factor) => factor[image] ?? image, point),
    ),
  {
    show: (factors) =>
      phrase(
        PRODUCT,
        ...parted(
          factors.map(({ display }) => display),
          "*",
        ),
      ),
  },
);

function checkPoints(points: readonly number[], most: number): void {
  if (points.some((point, i) => point < 1 || point > most || points.indexOf(point) < i))
    throw new InputError(
      `The points of a permutation are distinct, and run from 1 to ${most}, but here they are ${points.join(", ")}.`,
    );
}

function cycleOn(points: readonly number[]): Permutation {
  checkPoints(points, LIMITS.symmetric.value);
  const images = range(0, Math.max(0, ...points));
  for (const [i, point] of points.entries()) images[point - 1] = points[(i + 1) % points.length] - 1;
  return images;
}

export const CYCLE = overload(["parts"], "permutation", ([points]) => cycleOn(points), AS_CYCLE);

export const IMAGES = overload(
  ["parts"],
  "permutation",
  ([points]) => {
    checkPoints(points, points.length);
    return points.map((point) => point - 1);
  },
  AS_ITS_FIRST,
);

export const CLASS_SUM = overload(["class"], "classes", ([{ group, label }]) => ({ kind: "class", group, label }), {
  show: ([{ display }]) =>
    display.kind === "label"
      ? { ...display, letter: "C" }
      : display.kind === "phrase" && display.pieces[0] === "["
        ? phrase(ATOM, "C", display)
        : phrase(ATOM, "C[", display, "]"),
});

export const ORDER_OF_CYCLES = overload(["partition"], "number", ([cycles]) => elementOrder(cycles), {
  show: ([{ value, display }]) =>
    called("order", (value as Partition | undefined)?.length === 0 ? partsDisplay([1]) : display),
});

export const MATRIX = overload(
  ["partition", "permutation", "word"],
  "matrix",
  ([shape, w, form]) => representationMatrix(shape, onPoints(w, size(shape)), form as MatrixForm),
  {
    seconds: ([shape]) => estimateMatrix(shape),
    notes: () => ["The basis is the standard tableaux in last letter order. Each column is the image of its tableau."],
  },
);

export const ENTRIES = variadic(
  "number",
  "matrix",
  (entries) => {
    const degree = Math.sqrt(entries.length);
    return {
      basis: [],
      rows: range(0, degree).map((i) => entries.slice(i * degree, (i + 1) * degree).map(plainNumber)),
    };
  },
  {
    show: (entries) =>
      phrase(
        ATOM,
        "entries(",
        ...entries.flatMap(({ display }, i) =>
          i === 0 ? [display] : [i % Math.sqrt(entries.length) === 0 ? "; " : ", ", display],
        ),
        ")",
      ),
  },
);

export const CLASSES: readonly Operation[] = [
  {
    name: "C",
    takes: "class",
    signatures: ["C[2,1^3]", "C[5]+", "C[(1,2)(3,4)]"],
    help: "the sum of the elements of a class; products of these decompose into classes",
    examples: [
      ["C[2,1,1,1]^2", "10 C[1⁵] + 2 C[2²,1] + 3 C[3,1²]"],
      ["C[3]^2 in S3", "2 C[1³] + C[3]"],
    ],
    overloads: [CLASS_SUM],
  },
  {
    name: "classsize",
    spellings: ["class_size"],
    textFrom: 0,
    signatures: ["classsize(class)"],
    help: "the number of elements in a class",
    examples: [["classsize([3,2])", "20"]],
    overloads: [overload(["class"], "number", ([{ group, label }]) => group.order / group.centralizerOrder(label))],
  },
  {
    name: "centralizer",
    spellings: ["centraliser"],
    textFrom: 0,
    signatures: ["centralizer(class)"],
    help: "the order of an element's centralizer",
    examples: [["centralizer([2,2,1])", "8"]],
    overloads: [overload(["class"], "number", ([{ group, label }]) => group.centralizerOrder(label))],
  },
  {
    name: "order",
    textFrom: 0,
    signatures: ["order(G)", "|G|", "order(class)"],
    help: "the order of a group, or of the elements of a class",
    examples: [
      ["order(A5)", "60"],
      ["|GL(2,3)| / |S_4|", "2"],
      ["order((1,2)(3,4,5))", "6"],
      ["order([3,[1,2]]) in GL(2,5)", "4"],
    ],
    overloads: [
      overload(["class"], "number", ([{ group, label }]) => group.elementOrder(label)),
      overload(["group"], "number", ([{ order }]) => order),
    ],
  },
  {
    name: "matrix",
    textFrom: 1,
    signatures: ["matrix(λ, w)", "matrix(λ, w, natural)", "matrix(λ, w, orthogonal)"],
    help: "the matrix of the permutation w, in Young's seminormal, natural or orthogonal form",
    examples: [["matrix([2,1], (2,3))", "-1/2  3/4\n   1  1/2"]],
    overloads: [MATRIX],
  },
  {
    name: "entries",
    takes: "values",
    signatures: ["entries(1, 0; -1, -1)"],
    help: "a square matrix, row by row, which is how a printed one is read",
    examples: [["entries(1, 0; -1, -1)", " 1   0\n-1  -1"]],
    overloads: [ENTRIES],
  },
];
