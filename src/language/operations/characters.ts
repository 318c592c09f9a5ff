import type { ClassFunction, Named } from "../../core/class-functions/build.ts";
import {
  boxed,
  cycleCount,
  dual,
  irreducible,
  labelOf,
  namedCharacter,
  productOf,
  restricted,
  skewCharacter,
  youngCharacter,
} from "../../core/class-functions/build.ts";
import { estimatePolynomial, polynomialOf } from "../../core/class-functions/character-polynomial.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import { characterSplits, MINUS, PLUS } from "../../core/groups/alternating/labels.ts";
import { dihedral } from "../../core/groups/dihedral/family.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { Group } from "../../core/groups/group.ts";
import { hyperoctahedral } from "../../core/groups/hyperoctahedral/family.ts";
import { factorsOfGroup, pointsOf } from "../../core/groups/products/labels.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import { charactersIn } from "../../core/groups/table.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { conjugate, size } from "../../core/partitions/partition.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Operation, Overload, ShownArgument } from "../tree/operation.ts";
import { byParity, overload, stepwise, TwoMeanings, wholeNumber } from "../tree/operation.ts";
import type { Value } from "../tree/value.ts";
import { ATOM, called, operand, phrase } from "../write/display.ts";
import { compactParts } from "../write/labels.ts";
import { checkContains, showShape } from "./functions.ts";
import { FUNCTORS } from "./functors.ts";
import { memberOf } from "./groups.ts";
import { VALUES } from "./listed-values.ts";
import { orderedParts, TRANSPOSE } from "./partitions.ts";

/** The character S[shape/inner] or M[shape] of S_n or A_n, or one half of it. */
export function shapeCharacter(
  letter: string,
  shape: Partition,
  inner: Partition,
  sign: string,
  group: Group,
): ClassFunction {
  const name = (): string => compactParts(shape) + (inner.length > 0 ? `/${compactParts(inner)}` : "");
  if (!group.family.labelledByPartitions)
    throw new InputError(
      `${letter}[…] belongs to S_n and A_n. Write characters of ${group.name} as X.2 or as [type,parameter].`,
    );
  checkContains(shape, inner);
  const boxes = size(shape) - size(inner);
  if (boxes !== group.parameter)
    throw new InputError(
      `${name()} has size ${boxes}, but the group here is ${group.name}, whose partitions have size ${group.parameter}.`,
    );
  if (inner.length > 0 && letter === "M")
    throw new InputError("A permutation character has no skew shape. Write S[…/…].");
  if (sign === "") return letter === "M" ? youngCharacter(group, shape) : skewCharacter(group, shape, inner);
  if (letter !== "M" && inner.length === 0 && group.family === alternating && characterSplits(shape))
    return irreducible(group, { type: sign === "+" ? PLUS : MINUS, parameter: shape });
  throw new InputError(
    `A term is missing after “${sign}”, or else the sign is out of place. Only a self-conjugate irreducible splits, and only in an alternating group.`,
  );
}

/** Whether the group is S_n, for an n that may change from row to row. */
function isSymmetric({ value, display }: ShownArgument): boolean {
  return value
    ? (value as Group).family === symmetric
    : display.kind === "phrase" && String(display.pieces[0]).startsWith("S_");
}

/** Its arguments are the shape, the inner shape, the sign and the group. */
function lettered(letter: string): Overload {
  return overload(["partition", "partition", "word", "group"], "character", (args) => shapeCharacter(letter, ...args), {
    show: ([shape, inner, sign]) => showShape(letter, shape, inner, sign.value as string),
    settles: ([, , , group]) => isSymmetric(group),
    conjugation: ([shape], [, inner]) =>
      letter === "S" && (inner as Partition | undefined)?.length === 0 ? shape : undefined,
  });
}

export const SHAPE_CHARACTERS: Readonly<Record<string, Overload>> = { S: lettered("S"), M: lettered("M") };

/** Numbers in brackets with no letter: a partition in S_n and A_n, and elsewhere a label [type,parameter]. */
export const LABELLED = overload(
  ["parts", "group"],
  "character",
  ([parts, group]) => {
    if (group.family.labelledByPartitions) return shapeCharacter("S", orderedParts(parts), [], "", group);
    const label = { type: parts[0], parameter: parts.slice(1) };
    if (!group.factors && parts.length > 1 && group.characters.indexOf(label) >= 0) return irreducible(group, label);
    throw new InputError(`[${parts}] is not among the characters of ${group.name}.`);
  },
  {
    show: ([{ display }]) => display,
    settles: ([, group]) => isSymmetric(group),
  },
);

export const NUMBERED = overload(
  ["number", "group"],
  "character",
  ([k, group]) => {
    const listing = charactersIn(group, "gap");
    if (typeof k !== "bigint" || k < 1n || k > listing.count)
      throw new InputError(`The characters of ${group.name} run from X.1 to X.${listing.count}.`);
    if (k > Number.MAX_SAFE_INTEGER)
      throw new LimitError("This number is too large: the limit is 2^53. Write the partition.");
    if (group.family === alternating) checkReach(group, "row");
    return irreducible(group, listing.at(Number(k) - 1));
  },
  { inGroup: true, show: ([k]) => phrase(ATOM, "X.", operand(k.display, ATOM)) },
);

/** sgn, std or perm in a group that is not S_n or A_n: the restriction from its points. */
function onPoints(name: Named, group: Group): ClassFunction {
  const { factors } = group;
  if (name === "sgn" && factors?.every(({ family }) => family.labelledByPartitions))
    return boxed(
      factors.map((factor) => namedCharacter(factor, name)),
      group,
    );
  const n = pointsOf(group);
  if (n === undefined)
    throw new InputError(`${name} belongs to groups that permute points. ${group.name} has triv, reg and X.1, X.2, ….`);
  const [other] = factorsOfGroup(group).flatMap((factor) => [asReflectionGroup(name, factor)].filter((each) => !!each));
  if (!other && !(factors && name === "std")) return restricted(namedCharacter(memberOf(symmetric, n), name), group);
  const first = `res(${name} in S${n}, ${group.name})`;
  const second = factors ? `box(${factors.map(() => name).join(", ")})` : other[0];
  throw new TwoMeanings(
    `${name} has two meanings in ${group.name}: ${second} is ${factors ? "the outer product" : other[1]}, and ${first} comes from its ${n} points.`,
    [second, first],
  );
}

/** What the name means for a group of reflections, other than on its points. */
function asReflectionGroup(name: Named, { family, parameter: n }: Group): [label: string, meaning: string] | undefined {
  if (family !== dihedral && family !== hyperoctahedral) return undefined;
  const polygon = family === dihedral;
  if (name === "sgn") return [polygon ? "[1,1]" : `[[],[1^${n}]]`, "the determinant"];
  if (name === "std") return [polygon ? "[2,1]" : `[[${n - 1 || ""}],[1]]`, "the reflection representation"];
  return polygon ? undefined : [`([[${n}],[]] + [[${n - 1},1],[]])`, `the action on ${n} letters without their signs`];
}

function named(name: Named, spellings: string[], help: string, inS3: string, degree?: number): Operation {
  const run = ([group]: readonly [Group]): ClassFunction => {
    if (name !== "triv" && name !== "reg" && !group.family.labelledByPartitions) return onPoints(name, group);
    if (name === "std" && group.parameter === 0) throw new InputError("The group S0 has no standard character.");
    return namedCharacter(group, name);
  };
  return {
    name,
    spellings,
    takes: "nothing",
    signatures: [name],
    help,
    examples: [[`${name} in S3`, inS3]],
    overloads: [overload(["group"], "character", run, { inGroup: true, degree: () => degree })],
  };
}

function transposed([of]: readonly [ClassFunction]): ClassFunction {
  const [{ group }, label] = [of, labelOf(of)];
  if (group.family !== symmetric)
    throw new InputError(
      `conjugate transposes partitions, so it has no meaning in ${group.name}. The complex conjugate is dual(A).`,
    );
  return label ? skewCharacter(group, conjugate(label.parameter), []) : productOf([of, namedCharacter(group, "sgn")]);
}

function cycleLength(k: Value): number {
  return wholeNumber(k as Coefficient, "The length of a cycle", 1, LIMITS.symmetric.value);
}

export const CYCLES = overload(
  ["number", "group"],
  "character",
  ([k, group]) => {
    if (group.family.labelledByPartitions) return cycleCount(group, cycleLength(k));
    throw new InputError(`cycles belongs to S_n and A_n, which permute n points, but the group is ${group.name}.`);
  },
  { inGroup: true, degree: (_, [k]) => cycleLength(k) },
);

/** Its second argument bounds the degree. */
export const CHARACTER_POLYNOMIAL = stepwise(["character", "number"], "number", ([of]) => polynomialOf(of), {
  seconds: ([of, degree]) => estimatePolynomial(of, Number(degree)),
  show: ([of]) => called("polynomial", of.display),
});

export const CHARACTERS: readonly Operation[] = [
  {
    name: "S",
    spellings: ["chi"],
    takes: "shape",
    signatures: ["S[3,2]", "[3,2]", "S[5,4/2]", "[3,1,1]+", "[n-2,2]"],
    help: "an irreducible, a skew character, one half in A_n, or one for all large n",
    examples: [
      ["[3,1] * [2,2]", "S[3,1] + S[2,1²]"],
      ["[n-1,1]^2", "S[n] + S[n-1,1] + S[n-2,2] + S[n-2,1²]"],
    ],
    overloads: [SHAPE_CHARACTERS.S, LABELLED],
  },
  {
    name: "M",
    takes: "shape",
    signatures: ["M[3,2]"],
    help: "the permutation character on the cosets of a Young subgroup",
    examples: [["M[3,2]", "S[5] + S[4,1] + S[3,2]"]],
    overloads: [SHAPE_CHARACTERS.M],
  },
  {
    name: "X",
    spellings: ["x"],
    takes: "index",
    signatures: ["X.k"],
    help: "the kth irreducible in GAP's order",
    examples: [["X.2 * X.3 in C5", "[1,3] in C5"]],
    overloads: [NUMBERED],
  },
  named("triv", ["trivial"], "the trivial character", "S[3]", 0),
  named("sgn", ["sign"], "the sign", "S[1³]"),
  named("std", ["standard"], "the standard character, of degree n − 1", "S[2,1]", 1),
  named("perm", ["defining"], "the number of fixed points", "S[3] + S[2,1]", 1),
  named("reg", ["regular"], "the regular character", "S[3] + 2 S[2,1] + S[1³]"),
  {
    name: "values",
    takes: "values",
    signatures: ["values(4, 2, 0, 1, 0)", "values([1^3]: 2, (1,2): 0, [3]: -1)"],
    help: "any class function: in the order of the columns, or with each class named",
    examples: [
      ["values(4, 2, 0, 1, 0)", "S[4] + S[3,1]"],
      ["values((1,2,3): -1, (1,2): 0, e: 2)", "S[2,1]"],
    ],
    overloads: [VALUES],
  },
  {
    name: "conjugate",
    spellings: ["transpose"],
    signatures: ["conjugate(A)", "λ'"],
    help: "the conjugate partition, which for a character is A ⊗ sgn",
    examples: [["[3,1]'", "S[2,1²]"]],
    overloads: [
      overload(["character"], "character", transposed, { conjugation: byParity }),
      TRANSPOSE,
      overload(["function"], "function", (parts) => symmetricExpression({ kind: "omega", parts })),
    ],
  },
  {
    name: "dual",
    spellings: ["overline", "bar", "ComplexConjugate"],
    signatures: ["dual(A)", "A^*"],
    help: "the dual g ↦ A(g⁻¹), which is the complex conjugate of a character",
    examples: [["dual(X.2) in C5", "[1,4] in C5"]],
    overloads: [overload(["character"], "character", ([of]) => dual(of), { degree: (of) => of })],
  },
  ...FUNCTORS,
  {
    name: "cycles",
    signatures: ["cycles(k)"],
    help: "the number of k-cycles, in S_n or A_n, or with no group for all large n",
    examples: [["cycles(1)*(cycles(1)-3)/2 + cycles(2)", "S[n-2,2]"]],
    asksStable: true,
    overloads: [CYCLES],
  },
  {
    name: "polynomial",
    spellings: ["character_polynomial", "CharacterPolynomial"],
    signatures: ["polynomial(A)"],
    help: "a character for all large n, as a polynomial in the numbers of cycles",
    examples: [["polynomial([n-2,2])", "1/2*cycles(1)^2+cycles(2)-3/2*cycles(1)"]],
    asksStable: true,
    overloads: [overload(["character"], "character", ([of]) => of, { degree: (of) => of, show: ([of]) => of.display })],
  },
];
