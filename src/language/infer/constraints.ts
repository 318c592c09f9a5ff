import { alternating } from "../../core/groups/alternating/family.ts";
import type { Group } from "../../core/groups/group.ts";
import { size } from "../../core/partitions/partition.ts";
import { NEGATIVES, SUMS } from "../operations/arithmetic.ts";
import { SIZE } from "../operations/partitions.ts";
import { GREATEST } from "../operations/truths.ts";
import { checkUnambiguous, digitParts, paperParts, writtenSize } from "../parse/partition.ts";
import type { RawShape } from "../parse/shapes.ts";
import type { CallSyntax, ListSyntax, Of, ShapeSyntax, Syntax } from "../parse/syntax.ts";
import { find, isCallOf, operandsOf, unbound } from "../parse/syntax.ts";
import { apply, known } from "../tree/evaluate.ts";
import type { Expr } from "../tree/expr.ts";
import { variableExpr, variablesIn } from "../tree/expr.ts";
import { skewOf } from "./partitions.ts";
import type { Constraint, Hint, Scope } from "./scope.ts";
import {
  at,
  BARE_DIGITS,
  BRACKETED_DIGITS,
  FIRM,
  knownSize,
  MAYBE_NUMBER,
  memberExpr,
  numberExpr,
  ofSize,
  withGroup,
} from "./scope.ts";
import { bestOverload, isPadded, isPlainNumber, overloadFor, typeOf, typeOfItems, writtenParams } from "./types.ts";
import { operationNamed } from "./vocabulary.ts";

/*
 * Finds the group of an expression. A part that names no n, such as std, takes it from the parts beside it or around it,
 * and failing those from the group that the user chose.
 */

/** The parts that lie in the expression's own group, which those of a number do not. */
export function sharingParts(syntax: Syntax): readonly Syntax[] {
  if (syntax.kind === "list") return typeOfItems(syntax) === "class" ? syntax.items : [];
  if (syntax.kind !== "call") return syntax.kind === "bound" && isPlainNumber(syntax) ? [] : operandsOf(syntax);
  return ["character", "classes", "function", "partition"].includes(typeOf(syntax)) && syntax.name !== "values"
    ? syntax.args
    : [];
}

/** Whether the call gives a character or a sum of classes that has a group of its own, as an item of a list has. */
export function placesItself(call: CallSyntax): boolean {
  const operation = operationNamed(call.name);
  const overload = operation && !operation.takes && !operation.moves && bestOverload(call, operation.overloads);
  if (!overload || (overload.gives !== "character" && overload.gives !== "classes") || overload.inGroup) return false;
  return !overload.params.includes(overload.gives) && !overload.params.includes("group");
}

function isMove(syntax: Syntax): boolean {
  if (syntax.kind === "within") return typeOf(syntax) !== "number";
  if (syntax.kind === "variable") return ["character", "classes", "class"].includes(syntax.variable.type);
  if (syntax.kind !== "call") return false;
  const holdsGroups = (list: Syntax): boolean =>
    unbound(list).kind !== "loop" && ["character[]", "classes[]", "class[]"].includes(typeOf(list));
  return (
    operationNamed(syntax.name)?.moves === true ||
    placesItself(syntax) ||
    (operationNamed(syntax.name)?.takes === "list" && holdsGroups(syntax.args[0]) && typeOf(syntax) !== "number")
  );
}

/** Whether the expression may end in another group than the chosen one, as a restriction does. */
export function moves(syntax: Syntax): boolean {
  return find(syntax, isMove, sharingParts) !== undefined;
}

/** The same, where in a chosen product an outer product is only a label. */
export function leaves(syntax: Syntax, chosen: Expr): boolean {
  const group = known("group", chosen);
  const isLabel = (part: Syntax): boolean => isCallOf(part, "box") && (!group || !!group.factors);
  return find(syntax, (part) => isMove(part) && !isLabel(part), sharingParts) !== undefined;
}

/** Whether one half of a split label shows that the group is alternating. */
export function hasSign(syntax: Syntax): boolean {
  const within = (part: Syntax): readonly Syntax[] =>
    isMove(part) && part !== syntax ? [] : isCallOf(part, "res", "ind", "box") ? [] : sharingParts(part);
  return find(syntax, (part) => (part.kind === "shape" || part.kind === "list") && !!part.sign, within) !== undefined;
}

function sizeAsRead(raw: RawShape): number {
  const parts = raw.scripted && paperParts(raw);
  return parts ? size(parts) : writtenSize(raw);
}

/** Whether the numbers are a label [type,parameter] of the group. */
function isLabelOf(group: Group | undefined, parts: readonly number[]): boolean {
  if (!group || parts.length !== 2 || (group.family.labels ?? "pair") !== "pair" || group.factors) return false;
  return group.characters.indexOf({ type: parts[0], parameter: [parts[1]] }) >= 0;
}

function shapeConstraint(syntax: ShapeSyntax, { chosen }: Scope): Constraint | undefined {
  const { outer, inner, prefix } = syntax;
  if (outer.padding !== undefined || typeOf(syntax) === "function") return undefined;
  if (
    chosen &&
    prefix === "" &&
    isLabelOf(
      known("group", chosen),
      outer.parts.map(({ digits }) => Number(digits)),
    )
  )
    return { group: chosen, priority: FIRM };
  const digits = !inner && (digitParts(outer) ?? outer.tight);
  const bare = outer.bracket === "" && digitParts(outer);
  const priority =
    syntax.asNumber && outer.bracket !== "" ? MAYBE_NUMBER : !digits ? FIRM : bare ? BARE_DIGITS : BRACKETED_DIGITS;
  return ofSize(Math.max(0, sizeAsRead(outer) - (inner ? sizeAsRead(inner) : 0)), priority);
}

function listConstraint(syntax: ListSyntax, scope: Scope): Constraint | undefined {
  if (isPadded(syntax) || typeOf(syntax) === "function") return undefined;
  const { chosen } = scope;
  const [outer, inner] = skewOf(scope, syntax);
  const [group, parts] = [known("group", chosen), known("parts", outer)];
  const mayBeLabel = chosen && syntax.prefix === "" && syntax.items.length === 2 && !group?.family.labelledByPartitions;
  if (mayBeLabel && (!parts || !group || isLabelOf(group, parts))) return { group: chosen, priority: FIRM };
  const sizeOf = (shape: Expr): Expr => scope.apply(syntax, SIZE, [shape]);
  const boxes = inner
    ? scope.apply(syntax, SUMS.number, [sizeOf(outer), scope.apply(syntax, NEGATIVES.number, [sizeOf(inner)])])
    : sizeOf(outer);
  return { size: boxes, priority: FIRM };
}

function withinConstraint(syntax: Of<"within">, scope: Scope): Constraint | undefined {
  if (typeOf(syntax) === "number") return undefined;
  const group = scope.as("group", syntax.group);
  if (syntax.exact || !leaves(syntax.of, group)) return { group, priority: FIRM };
  // An n alone would take its family from outside.
  const constraint = scope.choosing(group).constraint(syntax.of);
  return constraint?.group ? constraint : undefined;
}

/** The group of an expression that says nothing until it has been read. */
function ownGroup(syntax: Syntax, scope: Scope): Constraint {
  const type = typeOf(syntax) === "character" ? "character" : "classes";
  return { group: scope.inGroup(type, syntax, undefined).group, priority: FIRM };
}

function callConstraint(call: CallSyntax, scope: Scope): Constraint | undefined {
  const rule = scope.ruleFor(call);
  if (rule?.constraint) return at(call, () => rule.constraint?.(call, scope));
  const type = typeOf(call);
  if (type !== "character" && type !== "classes" && type !== "partition") return undefined;
  const overload = overloadFor(call, type === "classes" ? type : "character");
  if (overload.gives === "partition")
    return { size: scope.apply(call, SIZE, [scope.as("partition", call)]), priority: FIRM };
  if (placesItself(call)) return ownGroup(call, scope);
  if (!overload.start)
    return firmest(
      call.args.filter((_, i) => writtenParams(overload, call.args.length)[i] === overload.gives),
      scope,
    );
  const list = call.args[0];
  if (list.kind !== "loop") return ownGroup(call, scope);
  const constraint = scope.constraint(list.body[0]);
  const isOwn = variablesIn(list.clauses).some((each) =>
    (constraint?.group ?? constraint?.size)?.variables.includes(each),
  );
  return isOwn ? ownGroup(call, scope) : constraint;
}

/** A term that names the group itself outweighs a partition, and among cycle types the longest wins. */
export function firmest(syntaxes: readonly Syntax[], scope: Scope): Constraint | undefined {
  let best: Constraint | undefined;
  let mayName: boolean | undefined;
  for (const syntax of syntaxes) {
    if (best?.priority === FIRM) mayName ??= syntaxes.some(moves);
    if (mayName === false) break;
    const constraint = scope.constraint(syntax);
    if (constraint?.group) return constraint;
    const isCycleType = (each: Constraint): boolean => each.priority > BRACKETED_DIGITS && each.priority < MAYBE_NUMBER;
    if (
      best?.size &&
      constraint &&
      isCycleType(best) &&
      isCycleType(constraint) &&
      best.size.variables.length + constraint.size.variables.length > 0
    )
      best = { ...best, size: apply("max", GREATEST, [best.size, constraint.size]) };
    else if (constraint && (!best || constraint.priority < best.priority)) best = constraint;
  }
  return best;
}

export function constraintOf(scope: Scope, syntax: Syntax): Constraint | undefined {
  switch (syntax.kind) {
    case "bound":
      return isPlainNumber(syntax)
        ? undefined
        : scope.inside(syntax, "constraint", (inner, of) => inner.constraint(of));
    case "shape":
      return shapeConstraint(syntax, scope);
    case "list":
      return listConstraint(syntax, scope);
    case "bipartition":
      return {
        group: at(syntax, () => memberExpr("B", numberExpr(size(syntax.shapes.map(writtenSize))))),
        priority: FIRM,
      };
    case "variable": {
      const expr = variableExpr(syntax.variable);
      if (expr.type === "partition") return { size: scope.apply(syntax, SIZE, [expr]), priority: FIRM };
      return isMove(syntax) ? { group: withGroup(expr).group, priority: FIRM } : undefined;
    }
    case "within":
      return withinConstraint(syntax, scope);
    case "call":
      return callConstraint(syntax, scope);
    default:
      return firmest(operandsOf(syntax), scope);
  }
}

/** The group that an expression constrains, or that a hint or the user's choice gives it. None, if it leads to its own. */
export function inferGroup(scope: Scope, syntax: Syntax, hint: Hint = {}): Expr | undefined {
  const { chosen } = scope;
  if (chosen && !leaves(syntax, chosen)) return chosen;
  const constraint = scope.constraint(syntax);
  if (constraint?.group) return constraint.group;
  const family = hint.split || hasSign(syntax) || known("group", chosen)?.family === alternating ? "A" : "S";
  const isBare = constraint?.priority === BARE_DIGITS;
  const hinted = hint.size ?? (isBare && hint.ifDigits !== undefined ? numberExpr(hint.ifDigits) : undefined);
  if (isBare && syntax.kind === "shape") {
    if (
      hinted &&
      [knownSize(constraint), size(digitParts(syntax.outer) ?? [])].includes(Number(known("number", hinted)))
    )
      return memberExpr(family, hinted);
    checkUnambiguous(syntax.outer);
  }
  const n = constraint?.size ?? hinted;
  return n && memberExpr(family, n);
}

/** Expressions that must share a group, as one. */
export function asOne(syntaxes: readonly Syntax[]): Syntax {
  const span = { start: syntaxes[0].span.start, end: syntaxes[syntaxes.length - 1].span.end };
  return syntaxes.length === 1 ? syntaxes[0] : { kind: "sum", terms: syntaxes, span };
}
