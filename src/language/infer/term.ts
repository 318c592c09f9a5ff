import type { Warning } from "../../core/errors.ts";
import { InputError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import { BASES } from "../../core/symmetric-functions/bases.ts";
import { Budget, LIMITS } from "../../core/work/limits.ts";
import { metered } from "../../core/work/meter.ts";
import type { Definition, Syntax } from "../parse/syntax.ts";
import { find, isCallOf, unbound } from "../parse/syntax.ts";
import type { Expr } from "../tree/expr.ts";
import { constant } from "../tree/expr.ts";
import type { Type } from "../tree/value.ts";
import { itemTypeOf } from "../tree/value.ts";
import { unconstrained } from "./characters.ts";
import { placesItself, sharingParts } from "./constraints.ts";
import { LineScope } from "./line-scope.ts";
import { tableOf } from "./lists.ts";
import { moduleOf, moduleScope } from "./modules.ts";
import { characterPolynomialOf } from "./rules/numbers.ts";
import type { Hint, Scope } from "./scope.ts";
import { at, GroupMissing, groupExpr, scopeWithin, withGroup } from "./scope.ts";
import { isStable, valueInN } from "./stable.ts";
import { isPlainNumber, typeOf, wrongType } from "./types.ts";
import { operationNamed } from "./vocabulary.ts";

/* What the whole of a line stands for. */

/** The kinds of answer. */
export type Kind =
  "number" | "truth" | "decimal" | "character" | "function" | "classes" | "partitions" | "matrix" | "table" | "module";

/** What the asker wants of a line. */
export interface Wanted {
  /** The group that the user chose. */
  readonly group?: Group;
  /** The one kind that will do. */
  readonly kind?: "character" | "function";
  /** Whether plain arithmetic is a character, so that a bare 32 is a partition. */
  readonly prefer?: "character";
  /** Whether a group is needed, so that no answer for all large n will do. */
  readonly needsGroup?: boolean;
  readonly hint?: Hint;
  /** Whether the line binds a name, and so may be used later in a group that it does not name. */
  readonly isDefinition?: boolean;
}

export interface Term {
  readonly kind: Kind;
  readonly expr: Expr;
  /** For a symmetric function, the basis that the line asks for. */
  readonly basis?: Basis;
  /** For a character that stands for all large n, its value where every point outside these cycles is fixed. */
  valueInN?(cycles: Partition): Expr;
}

/** Reading a printed answer at n = 60 takes about this many steps. */
const READING_STEPS = 5 * LIMITS.steps;

/** Reads what is the whole of a line, through any names and any "in G". */
function asWhole<Result>(scope: Scope, syntax: Syntax, read: (scope: Scope, whole: Syntax) => Result): Result {
  if (syntax.kind === "bound") return scope.inside(syntax, "whole", (inner, of) => asWhole(inner, of, read));
  if (syntax.kind === "within") return asWhole(scope.choosing(scope.as("group", syntax.group)), syntax.of, read);
  if (syntax.kind === "module") return asWhole(scopeWithin(scope, syntax), syntax.of, read);
  return read(scope, syntax);
}

function innermost(syntax: Syntax): Syntax {
  const written = unbound(syntax);
  return written.kind === "within" || written.kind === "module" ? innermost(written.of) : written;
}

/** The term of a line that is a table, a list, a core or a character polynomial. Within an expression these are something else. */
function ownTerm(around: Scope, syntax: Syntax): Term | undefined {
  const [whole, type] = [innermost(syntax), typeOf(syntax)];
  if (!itemTypeOf(type) && !isCallOf(whole, "core", "polynomial")) return undefined;
  return asWhole(around, syntax, (scope, part): Term => {
    if (isCallOf(part, "polynomial")) return { kind: "number", expr: characterPolynomialOf(scope, part) };
    if (isCallOf(part, "core")) return { kind: "partitions", expr: scope.as("partition", part) };
    if (part.kind !== "loop" && type === "partition[]") return { kind: "partitions", expr: scope.as(type, part) };
    return { kind: "table", expr: tableOf(scope, part) };
  });
}

function characterTerm(scope: Scope, syntax: Syntax, { needsGroup, hint }: Wanted): Term {
  const isFunction = (part: Syntax): boolean =>
    part.kind !== "bound" &&
    typeOf(part) === "function" &&
    (part.kind === "shape" || (part.kind === "call" && !operationNamed(part.name)?.raised));
  const stray = find(syntax, isFunction, (part) =>
    part.kind === "bound" || (part.kind === "call" && placesItself(part)) ? [] : sharingParts(part),
  );
  if (stray) throw wrongType(stray, "character");
  if (needsGroup || !isStable(scope, syntax, hint))
    return { kind: "character", expr: withGroup(unconstrained(scope, syntax, hint)) };
  return {
    kind: "character",
    expr: scope.together([syntax], hint)[0],
    valueInN: (cycles) => valueInN(scope, syntax, constant("partition", cycles)),
  };
}

function typeWanted(syntax: Syntax, { kind, prefer }: Wanted): Type {
  const type = typeOf(syntax);
  if (kind && unbound(syntax).kind === "module")
    throw new InputError("This is about modules of a Lie group. Ask eval for it.", syntax.span);
  if (
    kind === "character" &&
    !["character", "partition", "function", "group"].includes(type) &&
    !isPlainNumber(syntax)
  ) {
    const error = wrongType(syntax, kind);
    throw Object.assign(error, { message: `${error.message} Ask eval for it.` });
  }
  return kind ?? (prefer && isPlainNumber(syntax) ? prefer : type);
}

function termIn(scope: Scope, syntax: Syntax, wanted: Wanted): Term {
  const type = typeWanted(syntax, wanted);
  const own = wanted.kind ? undefined : ownTerm(scope, syntax);
  if (own) return own;
  switch (type) {
    case "number":
    case "truth":
    case "decimal":
    case "matrix":
    case "classes":
      return { kind: type, expr: scope.as(type, syntax) };
    case "class":
      return { kind: "classes", expr: scope.as("classes", syntax) };
    case "function": {
      const whole = innermost(syntax);
      const basis = BASES.find((each) => isCallOf(whole, each));
      return { kind: type, expr: scope.as(type, syntax), basis };
    }
    default: {
      const about = !wanted.kind && moduleScope(scope, [syntax]);
      return about ? { kind: "module", expr: moduleOf(about, syntax) } : characterTerm(scope, syntax, wanted);
    }
  }
}

/** What a line stands for. With no group at all, std and perm are for all large n, unless the kind of answer is fixed. */
export function termOf({ text, syntax }: Definition, wanted: Wanted, warnings: Warning[]): Term {
  const chosen = wanted.group && groupExpr(wanted.group);
  const read = (assumesStable: boolean): Term =>
    metered(new Budget("Use fewer terms, or smaller numbers.", READING_STEPS), () =>
      at(syntax, () => termIn(new LineScope({ source: text, chosen, assumesStable, warnings }), syntax, wanted)),
    );
  try {
    return read(false);
  } catch (error) {
    if (!(error instanceof GroupMissing) || wanted.kind || wanted.isDefinition) throw error;
    try {
      return read(true);
    } catch (other) {
      throw other instanceof InputError ? error : other;
    }
  }
}
