import type { Fix, Span } from "../../core/errors.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import { type LieGroup, lieGroupName } from "../../core/symmetric-functions/modules.ts";
import { GROUP_OF, IMPLIED_MEMBER } from "../operations/groups.ts";
import { LIE_GROUP } from "../operations/modules.ts";
import type { CallSyntax, Of, Syntax } from "../parse/syntax.ts";
import type { TextSyntax } from "../parse/verbatim.ts";
import { apply, known } from "../tree/evaluate.ts";
import type { Expr } from "../tree/expr.ts";
import { constant, nameExpr } from "../tree/expr.ts";
import type { Overload } from "../tree/operation.ts";
import { TwoMeanings } from "../tree/operation.ts";
import type { Type } from "../tree/value.ts";

/** What an expression says of its own group: the group itself, or only the n of S_n or A_n. */
export type Constraint = { readonly priority: number } & (
  | { readonly group: Expr; readonly size?: undefined }
  | { readonly group?: undefined; readonly size: Expr }
);

/** The least wins: [3,2]; [21], which may be [2,1]; (5), which may be a number; bare 311, which settles nothing. */
export const [FIRM, BRACKETED_DIGITS, MAYBE_NUMBER, BARE_DIGITS] = [0, 1, 2, 3];

export function numberExpr(n: number): Expr {
  return constant("number", BigInt(n));
}

export function groupExpr(group: Group): Expr {
  return constant("group", group);
}

export function ofSize(n: number, priority: number): Constraint {
  return { size: numberExpr(n), priority };
}

/** The n of a constraint that gives only that, unless it changes from row to row. */
export function knownSize(constraint: Constraint | undefined): number | undefined {
  const n = known("number", constraint?.size);
  return n === undefined ? undefined : Number(n);
}

/** The scope within "in GL(3)". */
export function scopeWithin(scope: Scope, syntax: Of<"module">): Scope {
  const read = (): Expr =>
    scope.apply(syntax, LIE_GROUP, [constant("word", syntax.family), scope.as("number", syntax.d)]);
  return scope.about(scope.once(syntax.d, "group", read));
}

/** The member of a family, by its symbol. One that `standsIn` for all large n is never shown. */
export function memberExpr(symbol: string, n: Expr, standsIn: boolean = false): Expr {
  return apply("member", IMPLIED_MEMBER, [constant("word", symbol, undefined, standsIn), n]);
}

/** The same expression, knowing its group. One whose group nothing foretells is asked for it. */
export function withGroup(expr: Expr): Expr & { readonly group: Expr } {
  const group = expr.group ?? apply("group", GROUP_OF[expr.type as keyof typeof GROUP_OF], [expr]);
  return (
    expr.group ? expr : expr.kind === "variable" ? { ...expr, group } : { ...nameExpr("", expr, undefined), group }
  ) as Expr & { group: Expr };
}

/** What a class suggests of a character's group: the group, or its n; whether it has a sign; and an n for bare digits such as 311. */
export interface Hint {
  readonly group?: Expr;
  readonly size?: Expr;
  readonly split?: boolean;
  readonly ifDigits?: number;
}

/** The error for an expression that would be valid in some group, but has none. */
export class GroupMissing extends InputError {
  constructor(
    span: Span,
    message = "Nothing here says which group this belongs to. Give the group, as with “in S5” at the end, or add a term that has a partition in numbers.",
  ) {
    super(message, span);
  }
}

/** How an operation's arguments are read, where their types alone do not say. What is left out goes by the types. */
export interface Rule {
  constraint?(call: CallSyntax, scope: Scope): Constraint | undefined;
  /** It may give nothing, and the call is then read by its types. */
  infer?(call: CallSyntax, scope: Scope, expected: Expr | undefined): Expr | undefined;
  /** A bound on its degree, if it has one answer for all large n. */
  degree?(call: CallSyntax, scope: Scope, degreeOf: (syntax: Syntax) => Expr): Expr | undefined;
}

/** The place where an expression is read. A group is itself an expression, since it may change from row to row of a loop. */
export interface Scope {
  /** The text that the spans refer to. */
  readonly source: string;
  /** The group that the user chose, for the parts that name none. It is symbolic if it stands in for all large n. */
  readonly chosen: Expr | undefined;
  /** Whether std and perm, with no group, are for all large n. */
  readonly assumesStable: boolean;
  /** Within "in GL(3)" or "in SU(3)": that group. What is written as a character is then a module. */
  readonly lie: Expr | undefined;
  choosing(group: Expr | undefined): Scope;
  about(lie: Expr | undefined): Scope;
  ruleFor(call: CallSyntax): Rule | undefined;
  /** The expression as a value of the type. For a partition, `n` settles how its digits read. */
  as(type: Type, syntax: Syntax, n?: number): Expr;
  /** A character or a sum of classes of `expected`, or if that is not given, of whatever group the expression leads to. */
  inGroup(type: "character" | "classes", syntax: Syntax, expected: Expr | undefined): Expr & { readonly group: Expr };
  /** Characters of one group that nothing around them constrains. A partition among them outweighs the chosen group. */
  together(syntaxes: readonly Syntax[], hint?: Hint): (Expr & { readonly group: Expr })[];
  /** A call, by its rule or else by the overload that fits it. `n` is as in `as`. */
  call(call: CallSyntax, wanted: Type, expected?: Expr, n?: number): Expr;
  /** The firmest constraint that the expression puts on its group. */
  constraint(syntax: Syntax): Constraint | undefined;
  /** A call, which is run at once if it is quick and closed. Its errors are placed at the syntax. */
  apply(syntax: Syntax, overload: Overload, args: readonly Expr[], group?: Expr): Expr;
  /** Reads what a name stands for, once for each `key` and chosen group, and places any error at the name. */
  inside<Result>(bound: Of<"bound">, key: string, read: (scope: Scope, syntax: Syntax) => Result): Result;
  /** The same for a name that gives an expression. */
  named(bound: Of<"bound">, key: string, read: (scope: Scope, syntax: Syntax) => Expr): Expr;
  /** Does the work once for each piece of syntax, `key` and chosen group. */
  once<Result>(syntax: Syntax, key: string, work: () => Result): Result;
  /** The place of the syntax in the line, unless it lies within a name's definition. */
  spanOf(syntax: Syntax): Span | undefined;
  /** Says that the text has another reading. If it has fixes, it is shown only if one of them gives valid input. */
  warn(message: string, span: Span, fixes: readonly Fix[]): void;
}

/** The group of a part that names none. */
export function groupFor(scope: Scope, expected: Expr | undefined, span: Span): Expr {
  const group = expected ?? scope.chosen;
  if (!group) throw new GroupMissing(span);
  return group;
}

export function textOf({ source }: Pick<Scope, "source">, { span }: Pick<Syntax, "span">): string {
  return source.slice(span.start, span.end);
}

/** Does the work, and gives any error of it that has no place the place of this expression. */
export function at<Result>(syntax: Syntax, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    error.span ??= syntax.span;
    if (!(error instanceof TwoMeanings)) throw error;
    // Only the innermost place is that of the call.
    throw new InputError(
      error.message,
      error.span,
      error.readings.map((text) => ({ span: syntax.span, text })),
    );
  }
}

/** Gives text to a reader of its own, such as that of classes, and places any error in the line. */
export function readText<Result>(
  { text, span }: Pick<TextSyntax, "text" | "span">,
  read: (text: string) => Result,
): Result {
  try {
    return read(text);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const moved = ({ start, end }: Span): Span => ({ start: span.start + start, end: span.start + end });
    const mends = error.mends.map((fix) => ({ ...fix, span: moved(fix.span) }));
    throw Object.assign(error, { span: error.span ? moved(error.span) : span, source: undefined, mends });
  }
}

/** Does the work. If it is refused with no offer of its own, and for no limit, the refusal gets these. */
export function offering<Result>(span: Span, fixes: () => Fix[], work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof InputError) || error instanceof LimitError || error.mends.length > 0) throw error;
    throw Object.assign(error, { span: error.span ?? span, mends: fixes() });
  }
}

/** Each entry lasts as long as its expression. */
const serials = new WeakMap<Expr, number>();
let lastSerial = 0;

/** A text that is the same only for the same group. */
export function keyOfGroup(group: Expr | undefined): string {
  if (!group) return "";
  if (group.variables.length === 0 && group.type === "lie") return lieGroupName(known("lie", group) as LieGroup);
  if (group.variables.length === 0)
    return `${known("group", group)?.name}${group.isSymbolic ? " for all large n" : ""}`;
  if (!serials.has(group)) serials.set(group, ++lastSerial);
  return `#${serials.get(group)}`;
}
