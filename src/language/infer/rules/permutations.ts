import { InputError, LimitError } from "../../../core/errors.ts";
import type { Group } from "../../../core/groups/group.ts";
import { writePermutation } from "../../../core/groups/permutation.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import { descends, size } from "../../../core/partitions/partition.ts";
import type { MatrixForm } from "../../../core/specht/matrix.ts";
import { MATRIX_FORMS } from "../../../core/specht/matrix.ts";
import { LIMITS } from "../../../core/work/limits.ts";
import { MATRIX, ORDER_OF_CYCLES } from "../../operations/classes.ts";
import { COSETS, COSETS_OF_GROUP, ON_ITS_POINTS } from "../../operations/groups.ts";
import { LISTS } from "../../operations/lists.ts";
import { PARAMETER } from "../../operations/numbers.ts";
import { largestPoint } from "../../parse/element.ts";
import { isGroupName } from "../../parse/group.ts";
import { readPermutation } from "../../parse/permutation.ts";
import { splitOutsideBrackets } from "../../parse/products.ts";
import type { CallSyntax, Syntax } from "../../parse/syntax.ts";
import type { TextSyntax } from "../../parse/verbatim.ts";
import { apply, known } from "../../tree/evaluate.ts";
import type { Expr } from "../../tree/expr.ts";
import { constant } from "../../tree/expr.ts";
import type { Overload } from "../../tree/operation.ts";
import { overload } from "../../tree/operation.ts";
import type { Value } from "../../tree/value.ts";
import { constraintOfClass, groupOfLoneClass, longCyclesOf, permutationsOf } from "../classes.ts";
import type { Rule, Scope } from "../scope.ts";
import { FIRM, MAYBE_NUMBER, memberExpr, readText, textOf } from "../scope.ts";
import { checkArity, typeOf, typeOfItems } from "../types.ts";

/* The operations that take permutations and classes as they are typed. */

/** What may hold the generators: Group(…), PermutationGroup([…]), a list or angle brackets. */
const HOLDER = /^(?:(?:Permutation)?Group\s*\(|\[(?=\s*[([]))(.*)[)\]]$/ds;
const ANGLES = /^(?:[<⟨]|\\langle)?\s*(.*?)\s*(?:[>⟩]|\\rangle)?$/ds;

/** Each generator in an argument. */
function generatorsIn(argument: Syntax): Syntax[] {
  if (argument.kind !== "text" && argument.kind !== "group") return [argument];
  const { text, span } = argument;
  const [start, end] = (HOLDER.exec(text) ?? ANGLES.exec(text))?.indices?.[1] ?? [0, text.length];
  return splitOutsideBrackets(text, { start, end }, /,/y).flatMap((piece): Syntax[] => {
    const each: TextSyntax = {
      kind: "text",
      text: text.slice(piece.start, piece.end),
      span: { start: span.start + piece.start, end: span.start + piece.end },
    };
    return each.text.length < text.length && HOLDER.test(each.text) ? generatorsIn(each) : [each];
  });
}

function isGroup(syntax: Syntax): boolean {
  return syntax.kind === "text" || syntax.kind === "group"
    ? isGroupName(syntax.text, true)
    : typeOf(syntax) === "group";
}

/** Whether it is just Group(…) as it is typed, whose cosets in S_n need no classes. */
function isListOfGenerators(syntax: Syntax): boolean {
  if (syntax.kind !== "text" && syntax.kind !== "group") return false;
  const whole = { start: 0, end: syntax.text.length };
  return HOLDER.test(syntax.text) && splitOutsideBrackets(syntax.text, whole, /[x×*^w≀\\]/y).length === 1;
}

/** The subgroup of cosets(…), by its generators or by its name, and the group if that is given last. */
function cosetRoles(scope: Scope, { args }: CallSyntax): { generators: Syntax[]; subgroup?: Expr; group?: Expr } {
  const hasGroup = args.length > 1 && isGroup(args[args.length - 1]);
  const rest = hasGroup ? args.slice(0, -1) : args;
  const group = hasGroup ? scope.as("group", args[args.length - 1]) : undefined;
  return rest.length === 1 && isGroup(rest[0]) && !isListOfGenerators(rest[0])
    ? { generators: [], subgroup: scope.as("group", rest[0]), group }
    : { generators: rest.flatMap(generatorsIn), group };
}

/** One generator. Cycles that overlap multiply from right to left, and GAP's order is offered. */
function generatorOf(scope: Scope, syntax: Syntax, group: Group | undefined): Expr {
  if (syntax.kind !== "text") return scope.as("permutation", syntax);
  const [{ text, span }, point] = [syntax, largestPoint(syntax.text)];
  if (point > LIMITS.symmetric.value)
    throw new LimitError(`This has too many points: the limit is ${LIMITS.symmetric.value}.`, span);
  if (group && point > group.parameter)
    throw new InputError(`The point ${point} is not among the points 1 to ${group.parameter} of ${group.name}.`, span);
  const listed = /^\[[\d\s,]*\]$/.test(text) ? (text.match(/\d+/g) ?? []).map(Number) : [];
  if (listed.some((image, i) => image > listed.length || listed.indexOf(image) < i))
    throw new InputError(`This is no permutation. For the cosets of a Young subgroup, write M${text}.`, span);
  const n = group?.parameter ?? point;
  const { images } = readText(syntax, () => readPermutation(text, n));
  const cycles = text.match(/\([\d\s,]*\)/g) ?? [];
  const reversed = cycles.length > 1 ? readPermutation(cycles.toReversed().join(""), n).images : images;
  if (reversed.some((image, i) => image !== images[i]))
    scope.warn(`These cycles overlap, and were multiplied from right to left, to ${writePermutation(images)}.`, span, [
      { span, text: writePermutation(reversed) },
    ]);
  return constant("permutation", images);
}

function generatorList(scope: Scope, call: CallSyntax, generators: readonly Syntax[], group?: Group): Expr {
  if (generators.length === 1 && generators[0].kind !== "text" && typeOfItems(generators[0]) === "permutation")
    return scope.as("permutation[]", generators[0]);
  return scope.apply(
    call,
    LISTS.permutation as Overload,
    generators.map((each) => generatorOf(scope, each, group)),
  );
}

const POINTS_NAMED = overload(["permutation[]"], "number", ([generators]) =>
  BigInt(Math.max(1, ...Array.from(generators, ({ length }) => length))),
);

function pointsNamed(scope: Scope, call: CallSyntax): Expr {
  const { generators, subgroup } = cosetRoles(scope, call);
  return subgroup
    ? apply("n", PARAMETER, [scope.apply(call, ON_ITS_POINTS, [subgroup])])
    : apply("points", POINTS_NAMED, [generatorList(scope, call, generators)]);
}

export const COSETS_RULE: Rule = {
  constraint(call, scope) {
    const { group } = cosetRoles(scope, call);
    // Any partition beside it outweighs the largest point.
    return group
      ? { group, priority: FIRM }
      : scope.chosen
        ? undefined
        : { size: pointsNamed(scope, call), priority: MAYBE_NUMBER };
  },
  infer(call, scope, expected) {
    const { generators, subgroup, group: named } = cosetRoles(scope, call);
    const group = named ?? expected ?? scope.chosen ?? memberExpr("S", pointsNamed(scope, call));
    if (subgroup) return scope.apply(call, COSETS_OF_GROUP, [subgroup, group], group);
    const fixed = known("group", group);
    return scope.apply(
      call,
      COSETS,
      [generatorList(scope, call, generators, fixed?.family === symmetric ? fixed : undefined), group],
      group,
    );
  },
};

/** Sage's names for two of the forms. */
const OTHER_NAMES = new Map<string, MatrixForm>([
  ["specht", "natural"],
  ["unitary", "orthogonal"],
]);

function readForm(text: string): MatrixForm {
  const word = text.toLowerCase().replace(/^\w+\s*=|["'\s]/g, "");
  const form = MATRIX_FORMS.find((each) => each === word);
  if (form) return form;
  const near = OTHER_NAMES.get(word) ?? MATRIX_FORMS.find((each) => each[0] === word[0]);
  const span = { start: 0, end: text.length };
  throw new InputError(
    `The form must be one of ${MATRIX_FORMS.join(", ")}.`,
    span,
    (near ? [near] : MATRIX_FORMS).map((each) => ({ span, text: each })),
  );
}

export const MATRIX_RULE: Rule = {
  infer(call, scope) {
    checkArity(call, 2, 3);
    const [of, word, named] = call.args;
    const shape = scope.as("partition", of, known("group", scope.chosen)?.parameter);
    const parts = known("partition", shape);
    const both = permutationsOf(scope, word, parts && size(parts));
    const [product, other] = both.map((each) => writePermutation(known("permutation", each) ?? []));
    if (other !== product) {
      const message = `Permutations multiply from right to left, so this is ${product}. From left to right, as in GAP and Sage, it is ${other}.`;
      scope.warn(message, word.span, [{ span: word.span, text: other }]);
    }
    const form = named ? readText({ text: textOf(scope, named), span: named.span }, readForm) : "seminormal";
    const reading = word.kind === "text" && parts ? readPermutation(word.text, size(parts)).reading : product;
    const notes = (args: readonly Value[]): string[] => [
      ...(reading === product ? [] : [`${reading}.`]),
      ...(MATRIX.notes?.(args) ?? []),
    ];
    return scope.apply(call, { ...MATRIX, notes }, [shape, both[0], constant("word", form)]);
  },
};

export const ORDER_RULE: Rule = {
  infer(call, scope) {
    const [of] = call.args;
    if (call.args.length > 1 || typeOf(of) === "group" || groupOfLoneClass(scope, of)) return undefined;
    return scope.apply(call, ORDER_OF_CYCLES, [longCyclesOf(scope, of)]);
  },
};

/** C[21] has one cycle, but where nothing else has a comma or settles the group, its writer may mean C[2,1]. */
function warnOfDigits(scope: Scope, { span }: Syntax, n: number): void {
  const [{ source, chosen }, digits, label] = [scope, [...String(n)].map(Number), `[${n}]`];
  if (
    chosen ||
    digits.length < 2 ||
    digits.includes(0) ||
    !descends(digits) ||
    source.includes(",") ||
    source.indexOf(label) !== span.start
  )
    return;
  const fix = { span: { start: 0, end: source.length }, text: source.replaceAll(label, `[${digits}]`) };
  scope.warn(`${label} was read as one cycle of ${n} points. It may be [${digits}].`, span, [fix]);
}

export const CLASS_SUM_RULE: Rule = {
  constraint: ({ args }, scope) => constraintOfClass(scope, args[0]),
  infer(call, scope, expected) {
    warnOfDigits(scope, call.args[0], known("group", expected)?.parameter ?? 0);
    return undefined;
  },
};
