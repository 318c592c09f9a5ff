import type { ClassFunction } from "../../../core/class-functions/character.ts";
import { type Fix, InputError, type Span } from "../../../core/errors.ts";
import { alternating } from "../../../core/groups/alternating/family.ts";
import { outlineOfGroup } from "../../../core/groups/families.ts";
import type { Group } from "../../../core/groups/group.ts";
import type { GroupOutline } from "../../../core/groups/outlines.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import { LIMITS } from "../../../core/work/limits.ts";
import { type CallSyntax, children, find, type Syntax } from "../../parse/syntax.ts";
import { readGroup } from "../../terms/group.ts";
import { type Claim, FIRM, type Scope } from "../../terms/scope.ts";

/* The arguments of the operations that pass between groups. */

/** Whether the expression is made of groups alone, as S2*S2 and C2^3 are. */
function isOfGroups(syntax: Syntax): boolean {
  if (syntax.kind === "product" || syntax.kind === "power") return children(syntax).every(isOfGroups);
  return syntax.kind === "group";
}

/** The group that an argument names, if it names one. */
export function namedGroup(syntax: Syntax, scope: Scope): Group | undefined {
  return scope.group(syntax) ?? (isOfGroups(syntax) ? scope.text(syntax, readGroup) : undefined);
}

/** An argument that must be a group. A number m stands for S_m. */
export function groupArgument(syntax: Syntax, scope: Scope, what: string): Group {
  const group = namedGroup(syntax, scope);
  if (group) return group;
  if (scope.kindOf(syntax) === "number")
    return scope.member(symmetric, scope.integer(syntax, what, 0, LIMITS.symmetric.value));
  const parts =
    syntax.kind === "shape" && syntax.outer.parts.every(({ count }) => count === 1) ? syntax.outer.parts : [];
  const young = parts.map(({ digits }) => `S${digits}`).join("x");
  throw new InputError("Expected a group here, such as S3, S2xS2, A4, C4, Dih4 or B2.", syntax.span, [
    ...(young ? [{ span: syntax.span, text: young }] : []),
  ]);
}

/** Whether one half of a split label stands in the expression's own group. */
function hasSign(syntax: Syntax, scope: Scope): boolean {
  const staysWithin = (part: Syntax): boolean => part.kind !== "call" || !scope.moves({ ...part, args: [] });
  return find(syntax, (part) => part.kind === "shape" && !!part.sign, staysWithin) !== undefined;
}

/** The group of an argument that makes a claim. Its partitions are of S_n, unless it has a sign or A_n is `likely`. */
export function claimedGroup(syntax: Syntax, claim: Claim, scope: Scope, likely: Group | undefined): Group {
  if (claim.group) return claim.group;
  const halves = (likely?.family === alternating && likely.parameter === claim.n) || hasSign(syntax, scope);
  return scope.member(halves ? alternating : symmetric, claim.n);
}

/** An argument in the group that it claims, or else in the one that is called for, or else in the chosen group. */
export function operand(
  syntax: Syntax,
  scope: Scope,
  likely?: Group,
  calledFor?: () => Group | undefined,
): ClassFunction {
  const claim = scope.claim(syntax);
  return scope.character(syntax, claim ? claimedGroup(syntax, claim, scope, likely) : calledFor?.());
}

/** An argument in a group that the call names. If it is plainly of another, the refusal names both. */
export function inNamedGroup(syntax: Syntax, group: Group, scope: Scope): ClassFunction {
  try {
    return scope.choosing(group).character(syntax, group);
  } catch (error) {
    if (!(error instanceof InputError) || error.mends.length > 0 || scope.moves(syntax)) throw error;
    const claim = scope.choosing(undefined).claim(syntax);
    const own = claim?.doubt === FIRM && claimedGroup(syntax, claim, scope, group);
    if (!own || own.name === group.name) throw error;
    const labels = group.family.labelledByPartitions ? "" : ` ${error.message}`;
    throw new InputError(`This is a character of ${own.name}, and not of ${group.name}.${labels}`, syntax.span);
  }
}

/** S_n, for the n that the group of a result calls for in an argument. */
export function calledFor(call: CallSyntax, scope: Scope, n: number | undefined): () => Group | undefined {
  return () => {
    if (n === undefined) return undefined;
    if (n >= 0) return scope.member(symmetric, n);
    throw new InputError("The groups here do not match: the result would be in too small a group.", call.span);
  };
}

export function textOf(scope: Scope, { span }: Syntax): string {
  return scope.source.slice(span.start, span.end);
}

/** Offers of the whole call with these other arguments. */
export function recalled(call: CallSyntax, scope: Scope, name: string, others: readonly (readonly string[])[]): Fix[] {
  const [first] = call.args;
  const own = textOf(scope, first) + (first.kind === "within" && first.exact ? ` in ${first.group.text}` : "");
  return others.map((rest) => ({ span: call.span, text: `${name}(${[own, ...rest].join(", ")})` }));
}

/** The names of a group's usual subgroups or supergroups. A user's own family has none. */
export function relativesOf(group: Group, relatives: (outline: GroupOutline) => string[]): string[] {
  const outline = outlineOfGroup(group);
  return outline ? relatives(outline) : [];
}

/** Does the work. If it is refused with no offer of its own, and for no limit, the refusal gets these. */
export function offering<Result>(span: Span, mends: () => Fix[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error.name !== "InputError" || error.mends.length > 0) throw error;
    throw Object.assign(error, { span: error.span ?? span, mends: mends() });
  }
}
