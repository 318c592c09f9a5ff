import { cosets as cosetsIn, induced, namedCharacter } from "../../../core/class-functions/build.ts";
import { InputError, LimitError } from "../../../core/errors.ts";
import type { Cycles } from "../../../core/groups/embeddings/generated.ts";
import type { Group } from "../../../core/groups/group.ts";
import { pointsOf } from "../../../core/groups/products/labels.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import { LIMITS } from "../../../core/work/limits.ts";
import { isGroupName } from "../../parse/group.ts";
import { readPermutation } from "../../parse/permutation.ts";
import { splitOutsideBrackets } from "../../parse/products.ts";
import type { CallSyntax, Syntax } from "../../parse/syntax.ts";
import type { TextSyntax } from "../../parse/verbatim.ts";
import { readGroup } from "../../terms/group.ts";
import type { Operation } from "../../terms/operation.ts";
import { claimOfGroup, MAYBE_NUMBER, type Scope } from "../../terms/scope.ts";
import { cyclesOf, writePermutation } from "../../write/permutation.ts";
import { textOf } from "./arguments.ts";

/** What may hold the generators: Group(…), PermutationGroup([…]), a list or angle brackets. */
const HOLDER = /^(?:(?:Permutation)?Group\s*\(|\[(?=\s*[([]))(.*)[)\]]$/ds;
const ANGLES = /^(?:[<⟨]|\\langle)?\s*(.*?)\s*(?:[>⟩]|\\rangle)?$/ds;

/** Each generator in an argument. Those within a name's text take the name's place. */
function generatorsIn(argument: TextSyntax, scope: Scope): TextSyntax[] {
  const { text, span } = argument;
  const inPlace = text === textOf(scope, argument);
  const piece = (start: number, end: number): TextSyntax => ({
    kind: "text",
    text: text.slice(start, end),
    span: inPlace ? { start: span.start + start, end: span.start + end } : span,
  });
  const held = HOLDER.exec(text);
  const [start, end] = (held ?? ANGLES.exec(text))?.indices?.[1] ?? [0, text.length];
  const pieces = splitOutsideBrackets(text, { start, end }, /,/y).map((each) => piece(each.start, each.end));
  return pieces.flatMap((each) =>
    each.text !== text && each.text.length < text.length && HOLDER.test(each.text) ? generatorsIn(each, scope) : [each],
  );
}

/** The largest point that a permutation names. A lone run of digits, as in (123), is a point a digit. */
function largestPoint({ text }: TextSyntax): number {
  const spaced = text.replace(/^\d+$|\(\s*\d+\s*\)/g, (run) => [...run].join(" "));
  return (spaced.match(/\d+/g) ?? []).reduce((most, digits) => Math.max(most, Number(digits)), 0);
}

/** The subgroup, by its generators or by its name, and the group if that is given last. */
function rolesOf({ args }: CallSyntax, scope: Scope): { generators: TextSyntax[]; subgroup?: Group; group?: Group } {
  const texts = args as readonly TextSyntax[];
  const groupIn = (syntax: TextSyntax): Group | undefined =>
    isGroupName(syntax.text, true) ? scope.text(syntax, readGroup) : undefined;
  const group = texts.length > 1 ? groupIn(texts[texts.length - 1]) : undefined;
  const rest = group ? texts.slice(0, -1) : texts;
  const subgroup = rest.length === 1 ? groupIn(rest[0]) : undefined;
  return { generators: subgroup ? [] : rest.flatMap((each) => generatorsIn(each, scope)), subgroup, group };
}

function pointsNamed(generators: readonly TextSyntax[], subgroup: Group | undefined, call: Syntax): number {
  const n = subgroup ? pointsOf(subgroup) : generators.reduce((most, each) => Math.max(most, largestPoint(each)), 1);
  if (n === undefined) throw new InputError(`Say which group holds ${subgroup?.name}, as in cosets(H, G).`, call.span);
  if (n <= LIMITS.symmetric.value) return n;
  throw new LimitError(`This has too many points: the limit is ${LIMITS.symmetric.value}.`, call.span);
}

/** One generator, as disjoint cycles. Cycles that overlap multiply from right to left, and GAP's order is offered. */
function readGenerator(syntax: TextSyntax, group: Group, scope: Scope): Cycles {
  const [n, point] = [group.parameter, largestPoint(syntax)];
  if (point > n)
    throw new InputError(`The point ${point} is not among the points 1 to ${n} of ${group.name}.`, syntax.span);
  const listed = /^\[[\d\s,]*\]$/.test(syntax.text) ? (syntax.text.match(/\d+/g) ?? []).map(Number) : [];
  if (listed.some((image, i) => image > listed.length || listed.indexOf(image) < i)) {
    const message = `This is no permutation. For the cosets of a Young subgroup, write M${syntax.text}.`;
    throw new InputError(message, syntax.span);
  }
  const { images } = scope.text(syntax, (text) => readPermutation(text, n));
  const cycles = syntax.text.match(/\([\d\s,]*\)/g) ?? [];
  const reversed = cycles.length > 1 ? readPermutation(cycles.toReversed().join(""), n).images : images;
  if (reversed.some((image, i) => image !== images[i])) {
    const message = `These cycles overlap, and were multiplied from right to left, to ${writePermutation(images)}.`;
    scope.warn(message, syntax.span, [{ span: syntax.span, text: writePermutation(reversed) }]);
  }
  return cyclesOf(images).filter((cycle) => cycle.length > 1);
}

export const cosets: Operation = {
  name: "cosets",
  textFrom: 0,
  signatures: ["cosets((1,2,3,4), (1,3))", "cosets(H)"],
  arity: [1, Number.POSITIVE_INFINITY],
  help: "S_n acting on the cosets of the subgroup that some permutations generate",
  examples: [
    ["cosets((1,2,3,4), (1,3))", "S[4] + S[2²]"],
    ["cosets((1,2,3)) in S4", "S[4] + S[3,1] + S[2,1²] + S[1⁴]"],
  ],
  gives: "character",
  claim(call, scope) {
    const { generators, subgroup, group } = rolesOf(call, scope);
    if (group) return claimOfGroup(group);
    // Any partition beside it outweighs the largest point.
    return scope.chosen ? undefined : { n: pointsNamed(generators, subgroup, call), doubt: MAYBE_NUMBER };
  },
  character(call, scope, expected) {
    const { generators, subgroup, group: named } = rolesOf(call, scope);
    const group = named ?? expected ?? scope.chosen ?? scope.member(symmetric, pointsNamed(generators, subgroup, call));
    if (subgroup) return induced(namedCharacter(subgroup, "triv"), group);
    return cosetsIn(
      group.family === symmetric ? generators.map((each) => readGenerator(each, group, scope)) : [],
      group,
    );
  },
};
