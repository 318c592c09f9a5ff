import type { ClassFunction } from "../../core/class-functions/build.ts";
import { boxed, cosets, induced, namedCharacter, restricted } from "../../core/class-functions/build.ts";
import { estimate } from "../../core/class-functions/estimate.ts";
import { estimateIndicator, indicator, kernel } from "../../core/class-functions/kernel.ts";
import { InputError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import { cyclic } from "../../core/groups/cyclic/family.ts";
import { FAMILIES, specialize } from "../../core/groups/families.ts";
import { generatedGroup } from "../../core/groups/generated/group.ts";
import { namedGroup, RECIPES, type Recipe } from "../../core/groups/generated/recipes.ts";
import { sylow } from "../../core/groups/generated/sylow.ts";
import { wreathProduct } from "../../core/groups/generated/wreath.ts";
import type { Family, Group } from "../../core/groups/group.ts";
import { hyperoctahedral } from "../../core/groups/hyperoctahedral/family.ts";
import { OUTLINES } from "../../core/groups/outlines.ts";
import { cyclesOf, type Permutation } from "../../core/groups/permutation.ts";
import { directProduct } from "../../core/groups/products/group.ts";
import { factorsOfGroup, pointsOf } from "../../core/groups/products/labels.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { size } from "../../core/partitions/partition.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Operation, Overload, Traits } from "../tree/operation.ts";
import { AS_ITS_FIRST, overload, stepwise, variadic, wholeNumber } from "../tree/operation.ts";
import { displayOfValue } from "../tree/show-value.ts";
import type { List } from "../tree/value.ts";
import { listOf } from "../tree/value.ts";
import type { Display } from "../write/display.ts";
import {
  ATOM,
  apart,
  called,
  movedDisplay,
  operand,
  PRODUCT,
  parted,
  phrase,
  word,
  writeDisplay,
} from "../write/display.ts";

/* Groups as values, and the characters that pass between them. */

/** The members that were last asked for, so that a loop meets one group as one value. */
const members = new Map<Family, Map<number, Group>>();
const MOST_MEMBERS = 200;

export function memberOf(family: Family, n: number): Group {
  const made = members.get(family) ?? new Map<number, Group>();
  let group = made.get(n);
  if (group) return group;
  if (made.size >= MOST_MEMBERS) made.clear();
  group = specialize(family, n);
  members.set(family, made.set(n, group));
  return group;
}

/** The group that a recipe with this name makes. */
function fromRecipe(name: string, numbers: readonly number[]): Group {
  return namedGroup(RECIPES.find((recipe) => recipe.name === name) as Recipe, numbers);
}

/** A member by its family's symbol, or by the name of a recipe of one number. */
export const MEMBER = overload(
  ["word", "number"],
  "group",
  ([symbol, n]) => {
    const parameter = wholeNumber(n, "A group's parameter", 0, Number.MAX_SAFE_INTEGER);
    return symbol in FAMILIES ? memberOf(FAMILIES[symbol], parameter) : fromRecipe(symbol, [parameter]);
  },
  {
    show([family, { display }]) {
      const symbol = writeDisplay(family.display);
      const [before, after] = (OUTLINES[symbol]?.name("#") ?? symbol).split("#");
      if (after !== "") return phrase(ATOM, before, display, after);
      return display.kind === "word" ? phrase(ATOM, `${before}_`, display) : phrase(ATOM, `${before}_{`, display, "}");
    },
  },
);

/** Shows groups with a sign between them. */
function between(sign: string): Traits<unknown> {
  return {
    show: (groups) =>
      phrase(
        PRODUCT,
        ...parted(
          groups.map(({ display }) => asOperand(display)),
          sign,
        ),
      ),
  };
}

function asOperand(display: Display): Display {
  return display.kind === "group" && /x| wr |:/.test(display.text)
    ? phrase(ATOM, "(", display, ")")
    : operand(display, ATOM);
}

export const AFFINE_MAPS = variadic(
  "group",
  "group",
  (groups) => {
    if (groups.length !== 2 || groups.some(({ family }) => family !== cyclic))
      throw new InputError("A colon stands between two cyclic groups, as in C7:C3.");
    return fromRecipe(
      "C#:C#",
      groups.map(({ parameter }) => parameter),
    );
  },
  between(":"),
);

export const DIRECT_PRODUCT = variadic("group", "group", directProduct, between(" × "));

export const DIRECT_POWER = overload(
  ["group", "number"],
  "group",
  ([group, k]) =>
    directProduct(new Array<Group>(wholeNumber(k, "The number of factors", 1, LIMITS.factors)).fill(group)),
  {
    show: ([of, k]) => phrase(PRODUCT, of.display, "^", operand(k.display, ATOM)),
  },
);

const IMPLIED: Traits<unknown> = { isImplied: true };

export const IMPLIED_MEMBER: Overload = { ...MEMBER, ...IMPLIED };

export const GROUP_OF = {
  character: overload(["character"], "group", ([{ group }]) => group, IMPLIED),
  class: overload(["class"], "group", ([{ group }]) => group, IMPLIED),
  classes: overload(["classes"], "group", ([{ group }]) => group, IMPLIED),
};

/** The group of a partition of n beside the chosen group, which is S_m or A_m: that member of its family. */
export const SIBLING = overload(
  ["number", "group"],
  "group",
  ([n, { family }]) => memberOf(family, Number(n)),
  IMPLIED,
);

/** A character where one of this group is called for. In A_n, a character of S_n restricts. */
export function placed(character: ClassFunction, expected: Group): ClassFunction {
  const { group } = character;
  if (expected === group || expected.name === group.name) return character;
  if (expected.parameter === group.parameter && expected.family === alternating && group.family === symmetric)
    return restricted(character, expected);
  throw new InputError(`This is a character of ${group.name}, but the group here is ${expected.name}.`);
}

export const PLACED = {
  character: overload(
    ["character", "group"],
    "character",
    ([character, group]) => placed(character, group),
    AS_ITS_FIRST,
  ),
  classes: overload(
    ["classes", "group"],
    "classes",
    ([sum, group]) => {
      if (sum.group.name === group.name) return sum;
      throw new InputError(`These are classes of ${sum.group.name}, but the group here is ${group.name}.`);
    },
    AS_ITS_FIRST,
  ),
};

/** The member below a group, in the families that form a chain. */
export const BELOW = overload(
  ["group"],
  "group",
  ([group]) => {
    const { family, parameter, name } = group;
    if (![symmetric, alternating, hyperoctahedral].includes(family))
      throw new InputError(`Say which subgroup of ${name} to restrict to.`);
    if (parameter > 0 && !family.whyInvalid(parameter - 1)) return memberOf(family, parameter - 1);
    throw new InputError(`The group ${name} has no smaller group to restrict to.`);
  },
  IMPLIED,
);

/** From S_n or B_n to the next, and from a product to the least that holds it. */
export const ABOVE = overload(
  ["group"],
  "group",
  ([subgroup]) => {
    const factors = factorsOfGroup(subgroup);
    const step = subgroup.factors ? 0 : 1;
    if (factors.every(({ family }) => family === hyperoctahedral))
      return memberOf(hyperoctahedral, size(factors.map(({ parameter }) => parameter)) + step);
    const points = subgroup.factors || subgroup.family === symmetric ? pointsOf(subgroup) : undefined;
    if (points !== undefined) return memberOf(symmetric, points + step);
    throw new InputError(`Say which group to induce to from ${subgroup.name}.`);
  },
  IMPLIED,
);

/** The symmetric group on the points of the first group that the others leave. */
export const REMAINDER = variadic(
  "group",
  "group",
  ([whole, ...others]) => {
    const n = whole.parameter - size(others.map((each) => pointsOf(each) ?? 0));
    if (n >= 0) return memberOf(symmetric, n);
    throw new InputError("The groups here do not match: the result would be in too small a group.");
  },
  IMPLIED,
);

/** The least symmetric group that holds a group in its standard way. */
export const ON_ITS_POINTS = overload(
  ["group"],
  "group",
  ([group]) => {
    const n = pointsOf(group);
    if (n !== undefined) return memberOf(symmetric, n);
    throw new InputError(`Say which group holds ${group.name}, as in cosets(H, G).`);
  },
  IMPLIED,
);

const MOVING = { settles: (): boolean => true };

export const RESTRICTION = overload(["character", "group"], "character", ([of, subgroup]) => restricted(of, subgroup), {
  ...MOVING,
  show: ([of, subgroup]) => movedDisplay("res", of, subgroup.display),
});

export const INDUCTION = overload(["character", "group"], "character", ([of, group]) => induced(of, group), {
  ...MOVING,
  show: ([of, group]) => movedDisplay("ind", of, group.display),
});

/** Induction from the groups of its arguments, side by side, to the least group above them. */
export const INDUCTION_PRODUCT = variadic(
  "character",
  "character",
  (parts) => {
    const of = boxed(parts);
    return induced(of, ABOVE.run?.([of.group]) as Group);
  },
  {
    ...MOVING,
    show(parts) {
      const [[of], n] = [parts, (parts[0].value as ClassFunction | undefined)?.group];
      return parts.length === 1 && n
        ? movedDisplay("ind", of, displayOfValue("group", ABOVE.run?.([n]) as Group))
        : called("ind", ...parts.map(apart));
    },
  },
);

export const OUTER_PRODUCT = variadic("character", "character", (parts) => boxed(parts), {
  settles: () => false,
  show(parts) {
    const factors = parts.map(({ display }) => display);
    const labels = factors.flatMap((each) =>
      each.kind === "label" && each.letter !== "M" && !each.label.includes("/") ? [each] : [],
    );
    if (labels.length < factors.length) return { kind: "product", factors, signs: factors.slice(1).map(() => "⊠") };
    return {
      kind: "label",
      letter: "",
      label: labels.map(({ label }) => label).join("x"),
      form: labels.flatMap(({ form }) => form),
      shown: labels.flatMap(({ form, shown = form }) => shown),
      character: true,
    };
  },
});

export const COSETS_OF_GROUP = overload(
  ["group", "group"],
  "character",
  ([subgroup, group]) => induced(namedCharacter(subgroup, "triv"), group),
  {
    ...MOVING,
    show: ([{ display }, group]) =>
      movedDisplay("ind", { display: word("triv"), group: display, unsettled: display }, group.display),
  },
);

export const COSETS = overload(
  ["permutation[]", "group"],
  "character",
  ([generators, group]) => {
    if (group.family !== symmetric) return induced(namedCharacter(generatedGroup([...generators]), "triv"), group);
    const cycles = Array.from(generators, (images) => cyclesOf(images).filter((cycle) => cycle.length > 1));
    const stray = cycles.flat(2).find((point) => point > group.parameter);
    if (stray)
      throw new InputError(`The point ${stray} is not among the points 1 to ${group.parameter} of ${group.name}.`);
    return cosets(cycles, group);
  },
  {
    show: ([{ value, display }]) =>
      called(
        "cosets",
        ...(value ? Array.from(value as List<Permutation>, (each) => displayOfValue("permutation", each)) : [display]),
      ),
  },
);

export const SUBGROUPS: readonly Operation[] = [
  {
    name: "res",
    spellings: ["restrict", "restriction", "RestrictedClassFunction"],
    from: "^",
    signatures: ["res(A, H)", "res(A)", "res(A, m)", "res(A, G, H)", "Res^G_H A"],
    help: "restriction to the subgroup H, to S_(n−1), or to S_m",
    examples: [
      ["res([3,1], S2xS2)", "[2]x[2] + [2]x[1²] + [1²]x[2] in S2xS2"],
      ["res([3,2])", "S[3,1] + S[2²]"],
      ["res([3,1], C4)", "[1,1] + [1,2] + [1,3] in C4"],
    ],
    moves: true,
    overloads: [RESTRICTION],
  },
  {
    name: "ind",
    spellings: ["induce", "induced", "induction", "InducedClassFunction"],
    from: "_",
    signatures: ["ind(A, G)", "ind(A, H, G)", "ind(A)", "ind(A, B, …)", "Ind_H^G A"],
    help: "induction to G from A's own group or from H; to S_(n+1); or from a Young subgroup",
    examples: [
      ["ind([2,1], S4)", "S[3,1] + S[2²] + S[2,1²]"],
      ["ind(triv, Dih4, S4)", "S[4] + S[2²]"],
      ["ind([2], [1], [1])", "S[4] + 2 S[3,1] + S[2²] + S[2,1²]"],
    ],
    moves: true,
    overloads: [INDUCTION, INDUCTION_PRODUCT],
  },
  {
    name: "box",
    signatures: ["box(A, B, …)", "A ⊠ B", "[2]x[2,1]"],
    help: "the outer product, a character of a direct product",
    examples: [["box([2,1], [2])^2", "[3]x[2] + [2,1]x[2] + [1³]x[2] in S3xS2"]],
    moves: true,
    overloads: [OUTER_PRODUCT],
  },
  {
    name: "cosets",
    textFrom: 0,
    signatures: ["cosets((1,2,3,4), (1,3))", "cosets(H)"],
    help: "a group acting on the cosets of a subgroup, such as the one that some permutations generate",
    examples: [
      ["cosets((1,2,3,4), (1,3))", "S[4] + S[2²]"],
      ["cosets((1,2,3)) in S4", "S[4] + S[3,1] + S[2,1²] + S[1⁴]"],
    ],
    overloads: [COSETS, COSETS_OF_GROUP],
  },
];

function sylowSubgroup(p: Coefficient, group: Group): Group {
  return sylow(wholeNumber(p, "The prime of a Sylow subgroup", 2, LIMITS.smallInteger), group);
}

export const GROUPS: readonly Operation[] = [
  {
    name: "Group",
    spellings: ["PermutationGroup"],
    textFrom: 0,
    signatures: ["Group((1,2,3,4,5), (2,3,5,4))", "Group(a, b)"],
    help: "the group that some permutations generate; Q8, C7:C3, SL(2,3), PSL(2,7) and M11 are names for such",
    examples: [
      ["X.5^2 in Group((1,2,3,4,5), (2,3,5,4))", "X.1 + X.2 + X.3 + X.4 + 3 X.5 in Group((1,2,3,4,5),(2,3,5,4))"],
      ["a = (1,2,3); b = (2,3,4); order(Group(a, b))", "12"],
    ],
    overloads: [
      variadic("permutation", "group", generatedGroup),
      overload(["permutation[]"], "group", ([generators]) => generatedGroup([...generators])),
    ],
  },
  {
    name: "wr",
    spellings: ["WreathProduct"],
    signatures: ["G wr H", "wr(G, H)"],
    help: "the wreath product, in which H permutes copies of G",
    examples: [["order(S3 wr S2)", "72"]],
    overloads: [variadic("group", "group", (groups) => groups.reduce((a, b) => wreathProduct(a, b)), between(" wr "))],
  },
  {
    name: "Sylow",
    spellings: ["SylowSubgroup"],
    signatures: ["Sylow(p, G)"],
    help: "a Sylow p-subgroup",
    examples: [["res([3,1], Sylow(2, S4))", "X.2 + X.5 in Sylow(2,S4)"]],
    overloads: [
      overload(["number", "group"], "group", ([p, group]) => sylowSubgroup(p, group)),
      overload(["group", "number"], "group", ([group, p]) => sylowSubgroup(p, group)),
    ],
  },
  {
    name: "indicator",
    spellings: ["FrobeniusSchurIndicator", "frobenius_schur_indicator"],
    signatures: ["indicator(A)"],
    help: "the Frobenius–Schur indicator: of an irreducible, 1 if it is real, −1 if quaternionic, and 0 if complex",
    examples: [["indicator(X.5) in Q8", "-1"]],
    overloads: [stepwise(["character"], "number", ([f]) => indicator(f), { seconds: ([f]) => estimateIndicator(f) })],
  },
  {
    name: "kernel",
    spellings: ["KernelOfCharacter"],
    signatures: ["kernel(A)"],
    help: "the classes on which a character equals its dimension",
    examples: [["sum(classsize(c) for c in kernel([2,2]))", "4"]],
    overloads: [
      overload(["character"], "class[]", ([f]) => listOf(kernel(f).map((label) => ({ group: f.group, label }))), {
        seconds: ([f]) => estimate(f, "row").seconds,
      }),
    ],
  },
];
