import { InputError } from "../../core/errors.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { size, sorted } from "../../core/partitions/partition.ts";
import { checkContains } from "../operations/functions.ts";
import { ORDERED, PADDED, PARTS, RUNS, SHAPE_OF, SORTED } from "../operations/partitions.ts";
import { partsOfSize, toPartition, toSkew, writtenParts } from "../parse/partition.ts";
import type { RawShape } from "../parse/shapes.ts";
import { isPlain } from "../parse/shapes.ts";
import type { ListSyntax, ShapeSyntax, Syntax } from "../parse/syntax.ts";
import { isCallOf } from "../parse/syntax.ts";
import { known } from "../tree/evaluate.ts";
import type { Expr } from "../tree/expr.ts";
import { constant, variableExpr } from "../tree/expr.ts";
import type { Operation, Overload } from "../tree/operation.ts";
import type { Scope } from "./scope.ts";
import { numberExpr, offering, textOf } from "./scope.ts";
import { isPadded, overloadFor, typeOf } from "./types.ts";
import { operationNamed } from "./vocabulary.ts";

/* Reads partitions: in digits, which may run together, or from expressions, which never do. */

export const NO_PARTS = constant("partition", []);

/** The numbers in a list, where a power with no brackets of its own is a run, as in [2^k]. */
export function numbersIn(scope: Scope, syntax: Syntax, items: readonly Syntax[]): Expr {
  const runs = items.flatMap((item) =>
    item.kind === "power" && !item.isGrouped
      ? [scope.as("number", item.of), scope.as("number", item.exponent)]
      : [scope.as("number", item), numberExpr(1)],
  );
  return scope.apply(syntax, RUNS, runs);
}

function partsIn(scope: Scope, syntax: Syntax, items: readonly Syntax[]): Expr {
  if (items.length === 1 && typeOf(items[0]) !== "number") return scope.as("partition", items[0]);
  return scope.apply(syntax, PARTS, [numbersIn(scope, syntax, items)]);
}

/** The two sides of a "/" that has no brackets of its own. */
function sidesOf(item: Syntax): [Syntax, Syntax] | undefined {
  const last = item.kind === "product" && !item.isGrouped ? item.factors.at(-1) : undefined;
  if (item.kind !== "product" || last?.kind !== "reciprocal") return undefined;
  const factors = item.factors.slice(0, -1);
  return [factors.length === 1 ? factors[0] : { ...item, factors, joints: item.joints.slice(0, -1) }, last.of];
}

/** The parts of a list as they are written, and its inner shape. One "/" makes a skew shape, as it does between digits; several divide. */
export function skewOf(scope: Scope, syntax: ListSyntax): [outer: Expr, inner?: Expr] {
  const { items } = syntax;
  const divided = items.filter(sidesOf);
  if (divided.length !== 1) return [partsIn(scope, syntax, items)];
  const [index, [left, right]] = [items.indexOf(divided[0]), sidesOf(divided[0]) as [Syntax, Syntax]];
  const fixes = [{ span: divided[0].span, text: `(${textOf(scope, divided[0])})` }];
  if (typeOf(left) === "number")
    scope.warn("This “/” was read as that of a skew shape. It may divide.", divided[0].span, fixes);
  const sides = [
    [...items.slice(0, index), left],
    [right, ...items.slice(index + 1)],
  ];
  const [outer, inner] = sides.map((side) =>
    offering(
      syntax.span,
      () => fixes,
      () => ordered(scope, syntax, partsIn(scope, syntax, side)),
    ),
  );
  const [big, small] = [known("partition", outer), known("partition", inner)];
  if (big && small)
    offering(
      syntax.span,
      () => fixes,
      () => checkContains(big, small),
    );
  return [outer, inner];
}

export function ordered(scope: Scope, syntax: Syntax, parts: Expr, overload: Overload = ORDERED): Expr {
  return parts.type === "partition" ? parts : scope.apply(syntax, overload, [parts]);
}

/** The parts after the first of [n−d,…]. */
export function tailOf(raw: RawShape): Partition {
  return toPartition({ ...raw, bracket: "[" });
}

/** The same, which must sum to d. */
export function paddedTail(raw: RawShape): Partition {
  const tail = tailOf(raw);
  if (size(tail) === raw.padding) return tail;
  const text = [size(tail) === 0 ? "n" : `n-${size(tail)}`, ...writtenParts(raw)].join();
  throw new InputError(`These parts do not sum to n. Did you mean [${text}]?`, raw.span, [{ span: raw.span, text }]);
}

/** [n−d,…], where n is that of the group. */
export function paddedShape(
  scope: Scope,
  syntax: ShapeSyntax,
  group: Expr,
  tail: Partition = paddedTail(syntax.outer),
): Expr {
  return scope.apply(syntax, PADDED, [numberExpr(syntax.outer.padding ?? 0), constant("partition", tail), group]);
}

function isOneShape({ prefix, sign }: ShapeSyntax | ListSyntax): boolean {
  return !sign && ["", "S", "s"].includes(prefix);
}

/** The expression as a partition, or with `type` "parts", as numbers in their order. `n` settles how digits read, and is not enforced. */
export function partitionOf(scope: Scope, syntax: Syntax, type: "partition" | "parts", n: number | undefined): Expr {
  const { chosen } = scope;
  if (syntax.kind === "bound") return scope.named(syntax, `${type} ${n}`, (inner, of) => inner.as(type, of, n));
  if (syntax.kind === "shape" && isPlain(syntax) && (isOneShape(syntax) || type === "parts"))
    return constant(type, type === "parts" ? partsOfSize(syntax.outer, n) : toPartition(syntax.outer, n));
  const hasN = chosen !== undefined && !chosen.isSymbolic;
  if (syntax.kind === "list" && isOneShape(syntax) && (hasN || !isPadded(syntax))) {
    const [outer, inner] = skewOf(scope, syntax);
    if (!inner) return type === "parts" ? outer : ordered(scope, syntax, outer);
  }
  const own = typeOf(syntax);
  if (syntax.kind === "variable" && own === "partition") return variableExpr(syntax.variable);
  if (syntax.kind === "variable" && own === "class")
    return scope.apply(syntax, SHAPE_OF.class, [variableExpr(syntax.variable)]);
  if (syntax.kind === "call" && overloadFor(syntax, "partition").gives === "partition")
    return scope.call(syntax, "partition", undefined, n);
  const isRow =
    syntax.kind === "variable" ||
    isCallOf(syntax, "item") ||
    (hasN && (isPadded(syntax) || isCallOf(syntax, "triv", "std", "sgn")));
  if (own === "character" && isRow)
    return scope.apply(syntax, SHAPE_OF.character, [
      scope.inGroup("character", syntax, syntax.kind === "variable" || isCallOf(syntax, "item") ? undefined : chosen),
    ]);
  const digits = syntax.kind === "number" ? [...String(syntax.value)] : [];
  const fixes = [...new Set([digits.join(), digits.join("")])]
    .filter(Boolean)
    .map((parts) => ({ span: syntax.span, text: `[${parts}]` }));
  throw new InputError("Expected a partition in brackets, such as [3,2].", syntax.span, fixes);
}

/** s[3,1], h[k+1] and the like. Products of power sums and their kin do not depend on the order of their parts. */
export function basisElementOf(scope: Scope, syntax: ShapeSyntax | ListSyntax): Expr {
  const [element] = (operationNamed(syntax.prefix) as Operation).overloads;
  const isOrdered = syntax.prefix === "s" || syntax.prefix === "m";
  if (syntax.kind === "list") {
    const [outer, inner = NO_PARTS] = skewOf(scope, syntax);
    return scope.apply(syntax, element, [ordered(scope, syntax, outer, isOrdered ? ORDERED : SORTED), inner]);
  }
  if (syntax.prefix !== "s" && !isPlain(syntax))
    throw new InputError("Only s[…] takes a skew shape, and every part must be a whole number.", syntax.span);
  const [outer, inner] = isOrdered ? toSkew(syntax) : [sorted(partsOfSize(syntax.outer, undefined)), []];
  return scope.apply(syntax, element, [
    constant("partition", outer),
    inner.length > 0 ? constant("partition", inner) : NO_PARTS,
  ]);
}
