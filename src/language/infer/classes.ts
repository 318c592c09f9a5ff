import type { Span } from "../../core/errors.ts";
import { InputError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import { descends } from "../../core/partitions/partition.ts";
import { LIMITS } from "../../core/work/limits.ts";
import {
  CLASS_OF_PARTS,
  CLASS_OF_PERMUTATION,
  CLASS_OF_ROUND,
  COMPOSITION,
  CYCLE,
  IMAGES,
  LONG_CYCLES,
  PLACED_CLASS,
} from "../operations/classes.ts";
import { SIZE } from "../operations/partitions.ts";
import { asCycleType, classHint, readClass, readLongCycles } from "../parse/class.ts";
import { groupNameOfClass } from "../parse/class-group.ts";
import { largestPoint } from "../parse/element.ts";
import { readGroup } from "../parse/group.ts";
import { readPermutation } from "../parse/permutation.ts";
import type { CallSyntax, Syntax } from "../parse/syntax.ts";
import { find } from "../parse/syntax.ts";
import type { TextSyntax } from "../parse/verbatim.ts";
import { apply, known } from "../tree/evaluate.ts";
import type { Expr } from "../tree/expr.ts";
import { constant, variableExpr } from "../tree/expr.ts";
import { overload, wholeNumber } from "../tree/operation.ts";
import { ATOM, phrase, word } from "../write/display.ts";
import type { Constraint, Hint, Scope } from "./scope.ts";
import {
  BRACKETED_DIGITS,
  FIRM,
  GroupMissing,
  groupExpr,
  keyOfGroup,
  memberExpr,
  numberExpr,
  ofSize,
  readText,
  textOf,
  withGroup,
} from "./scope.ts";
import { isFreeN, isPadded, typeOf } from "./types.ts";

/* Reads classes and permutations, and finds what a class says of its group. */

/** The text of an argument that has no names, which the readers of classes and permutations take as it is. */
function literalOf(scope: Scope, syntax: Syntax): Pick<TextSyntax, "text" | "span"> | undefined {
  if (syntax.kind === "text" || syntax.kind === "group") return syntax;
  const isComputed = (part: Syntax): boolean =>
    ["bound", "variable", "list"].includes(part.kind) || (part.kind === "call" && part.name !== "box");
  return find(syntax, isComputed) ? undefined : { text: textOf(scope, syntax), span: syntax.span };
}

/** What stands within brackets that only hold it, as μ does in C[μ]. */
function withoutBrackets(syntax: Syntax): Syntax {
  const isWrapper = syntax.kind === "list" && syntax.prefix === "" && !syntax.sign && syntax.items.length === 1;
  return isWrapper && (typeOf(syntax.items[0]) !== "number" || mayBeCycles(syntax.items[0]))
    ? withoutBrackets(syntax.items[0])
    : syntax;
}

/** (12)(34) in a name is a product of two numbers by its form. */
function mayBeCycles(syntax: Syntax): boolean {
  return syntax.kind === "bound" && /^\(.*\)$/.test(syntax.definition.literal?.text ?? "");
}

/** Reads a class or a permutation by its text if it has no names, and else by its form, through any names. */
function byForm<Result>(
  scope: Scope,
  given: Syntax,
  key: string,
  fromText: (text: string, scope: Scope, span: Span) => Result,
  fromForm: (scope: Scope, syntax: Syntax) => Result,
): Result {
  const syntax = withoutBrackets(given);
  if (syntax.kind === "bound")
    return scope.inside(syntax, key, (inner, of) => {
      const { literal } = syntax.definition;
      return byForm(
        inner,
        literal && !find(of, (part) => part.kind === "call" && part.name !== "box") ? literal : of,
        key,
        fromText,
        fromForm,
      );
    });
  const literal = literalOf(scope, syntax);
  return literal ? readText(literal, (text) => fromText(text, scope, literal.span)) : fromForm(scope, syntax);
}

/** Whether the expression, which has names in it, is a permutation and no cycle type. */
function isPermutation(syntax: Syntax): boolean {
  return typeOf(syntax) === "permutation" || syntax.kind === "product" || syntax.kind === "power";
}

/** A permutation, and the same with its factors taken from left to right, as GAP and Sage take them. */
export function permutationsOf(scope: Scope, syntax: Syntax, n?: number): [ours: Expr, theirs: Expr] {
  return byForm<[Expr, Expr]>(
    scope,
    syntax,
    `permutation ${n}`,
    (text) => {
      const points = n ?? Math.min(largestPoint(text), LIMITS.symmetric.value);
      const orders = [text, text.split("*").toReversed().join("")];
      return orders.map((each) => constant("permutation", readPermutation(each, points).images)) as [Expr, Expr];
    },
    (inner, part) => {
      if (part.kind === "product" || part.kind === "power") {
        const count = part.kind === "power" ? known("number", inner.as("number", part.exponent)) : undefined;
        const written =
          part.kind === "product"
            ? part.factors
            : new Array<Syntax>(wholeNumber(count ?? -1n, "The power of a permutation", 1, LIMITS.power)).fill(part.of);
        const factors = written.map((each) => permutationsOf(inner, each, n));
        const isStarred = part.kind === "product" && part.joints.some(({ written: sign }) => sign === "*");
        const theirs = factors.map((each) => each[1]);
        return [
          inner.apply(
            part,
            COMPOSITION,
            factors.map((each) => each[0]),
          ),
          inner.apply(part, COMPOSITION, isStarred ? theirs.toReversed() : theirs),
        ];
      }
      const one =
        part.kind === "variable" && part.variable.type === "permutation"
          ? variableExpr(part.variable)
          : part.kind === "call" && typeOf(part) === "permutation"
            ? inner.call(part, "permutation")
            : inner.apply(part, part.kind === "list" && part.isRound ? CYCLE : IMAGES, [inner.as("parts", part)]);
      return [one, one];
    },
  );
}

/** A class of the group. */
export function classOf(scope: Scope, syntax: Syntax, group: Expr): Expr {
  const fixed = known("group", group);
  return byForm(
    scope,
    syntax,
    `class ${keyOfGroup(group)}`,
    (text, inner, span) => {
      const other = fixed && asCycleType(text, fixed);
      if (other) inner.warn(other.message, span, [{ span, text: other.mends[0].text }]);
      if (fixed) return constant("class", { group: fixed, label: readClass(text, fixed) }, group);
      // The group changes from row to row, so the class is read in each.
      const reader = overload(
        ["group"],
        "class",
        ([each]) => ({ group: each, label: readText({ text, span: syntax.span }, () => readClass(text, each)) }),
        { show: () => (text[0] === "[" ? phrase(ATOM, "[", text.slice(1)) : word(text.trim())) },
      );
      return apply("class", reader, [group], { span: inner.spanOf(syntax), group });
    },
    (inner, part) => {
      if (isPermutation(part))
        return inner.apply(part, CLASS_OF_PERMUTATION, [...permutationsOf(inner, part), group], group);
      if (typeOf(part) === "class") return inner.apply(part, PLACED_CLASS, [ownClass(inner, part), group], group);
      if (part.kind !== "list")
        return inner.apply(part, CLASS_OF_PARTS, [inner.as("parts", part), constant("word", ""), group], group);
      const parts = inner.choosing(group).as("parts", { ...part, sign: undefined });
      return inner.apply(
        part,
        part.isRound ? CLASS_OF_ROUND : CLASS_OF_PARTS,
        [parts, constant("word", part.sign ?? ""), group],
        group,
      );
    },
  );
}

/** A class that knows its group: a variable, or an item of a list. */
function ownClass(scope: Scope, syntax: Syntax): Expr {
  return syntax.kind === "variable" ? variableExpr(syntax.variable) : scope.call(syntax as CallSyntax, "class");
}

function hintByForm(scope: Scope, syntax: Syntax): Hint {
  if (typeOf(syntax) === "class") return { group: withGroup(ownClass(scope, syntax)).group };
  if (isPermutation(syntax) || isPadded(syntax) || isFreeN(syntax)) return {};
  const parts = scope.as("parts", syntax.kind === "list" ? { ...syntax, sign: undefined } : syntax);
  const mayBeCycle = syntax.kind === "list" && syntax.isRound && !descends(known("parts", parts) ?? [0]);
  return mayBeCycle ? {} : { size: scope.apply(syntax, SIZE, [parts]), split: syntax.kind === "list" && !!syntax.sign };
}

export function hintOfText(text: string): Hint {
  const { n, split, ifDigits } = classHint(text);
  return { size: n === undefined ? undefined : numberExpr(n), split, ifDigits };
}

/** What a class suggests of the group of a character beside it. Beside a chosen group, only one that knows its own says anything. */
export function hintOf(scope: Scope, syntax: Syntax): Hint {
  const isHeeded = !scope.chosen;
  return byForm(
    scope,
    syntax,
    "hint",
    (text) => (isHeeded ? hintOfText(text) : {}),
    (inner, part) => (isHeeded || typeOf(part) === "class" ? hintByForm(inner, part) : {}),
  );
}

/** A cycle type may have left out its 1s, so it gives way to a longer one, and to any label that names its family. */
export function constraintOfText(text: string): Constraint | undefined {
  const group = impliedGroup(text);
  if (group?.family !== symmetric || group.factors) return group && { group: groupExpr(group), priority: FIRM };
  return ofSize(group.parameter, BRACKETED_DIGITS + 1 / (group.parameter + 2));
}

/** What a class says of its group. */
export function constraintOfClass(scope: Scope, syntax: Syntax): Constraint | undefined {
  return byForm(scope, syntax, "class constraint", constraintOfText, (inner, part): Constraint | undefined => {
    const { group, size: n, split } = hintByForm(inner, part);
    if (group || !n) return group && { group, priority: FIRM };
    return split
      ? { group: memberExpr("A", n), priority: FIRM }
      : { size: n, priority: BRACKETED_DIGITS + 1 / (Number(known("number", n) ?? 0n) + 2) };
  });
}

/** The group of a class that stands alone: its own if it knows one, else the chosen one, else the one that its label implies. */
export function groupOfLoneClass(scope: Scope, syntax: Syntax): Expr | undefined {
  if (scope.chosen) return hintOf(scope, syntax).group ?? scope.chosen;
  const constraint = constraintOfClass(scope, syntax);
  return constraint && (constraint.group ?? memberExpr("S", constraint.size));
}

/** The lengths over 1 of the cycles of a class for all large n, where every other point is fixed. */
export function longCyclesOf(scope: Scope, syntax: Syntax): Expr {
  return byForm(
    scope,
    syntax,
    "cycles",
    (text) => constant("partition", readLongCycles(text)),
    (inner, part) => {
      if (part.kind === "list" && isPadded({ ...part, items: part.items.filter((item) => item.kind !== "power") }))
        throw new GroupMissing(part.span, "This class changes with n, so it needs a group.");
      return inner.apply(part, LONG_CYCLES, [
        classOf(inner, part, memberExpr("S", numberExpr(LIMITS.symmetric.value))),
      ]);
    },
  );
}

/** The group that a class's own label puts it in, if it says. */
export function impliedGroup(classText: string): Group | undefined {
  const name = groupNameOfClass(classText);
  try {
    return name === undefined ? undefined : readGroup(name);
  } catch (error) {
    // The name was never typed, so an error in it has no place of its own.
    throw error instanceof InputError ? Object.assign(error, { source: undefined, span: undefined, mends: [] }) : error;
  }
}
