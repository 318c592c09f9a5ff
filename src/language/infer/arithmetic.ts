import { InputError } from "../../core/errors.ts";
import { productOfCoefficients, variable, variablesOf } from "../../core/numbers/coefficient.ts";
import type { RingType } from "../operations/arithmetic.ts";
import { CONSTANT, NEGATIVES, POWERS, PRODUCTS, RECIPROCAL, SUMS } from "../operations/arithmetic.ts";
import { CLASS_SUM } from "../operations/classes.ts";
import { PLACED, RESTRICTION } from "../operations/groups.ts";
import { MONOMIAL } from "../operations/series.ts";
import type { ProductSyntax, Syntax } from "../parse/syntax.ts";
import { isCallOf, tensorsShapes } from "../parse/syntax.ts";
import { evaluateNow, known } from "../tree/evaluate.ts";
import type { Expr } from "../tree/expr.ts";
import { constant, partsOf, variableExpr, walk } from "../tree/expr.ts";
import type { Operation, Overload } from "../tree/operation.ts";
import { LONGEST_WRITTEN_OUT } from "../tree/reading.ts";
import type { Type } from "../tree/value.ts";
import { nounOf } from "../tree/value.ts";
import { classOf, groupOfLoneClass } from "./classes.ts";
import { inferGroup } from "./constraints.ts";
import { basisElementOf, NO_PARTS } from "./partitions.ts";
import type { Scope } from "./scope.ts";
import { groupFor, keyOfGroup, scopeWithin, textOf, withGroup } from "./scope.ts";
import { isPlainNumber, typeOf, wrongType } from "./types.ts";
import { operationNamed } from "./vocabulary.ts";

/* Reads sums, products and powers, and with them numbers, symmetric functions and sums of classes. */

/** The sum, product or power in a ring, if the syntax is one. `read` reads each part of it. */
export function arithmeticOf(
  scope: Scope,
  ring: RingType,
  syntax: Syntax,
  read: (part: Syntax) => Expr,
): Expr | undefined {
  const combine = (overload: Overload, parts: readonly Expr[]): Expr =>
    scope.apply(syntax, overload, parts, ring === "character" || ring === "classes" ? parts[0].group : undefined);
  switch (syntax.kind) {
    case "sum":
      return combine(SUMS[ring], syntax.terms.map(read));
    case "product":
      return combine(PRODUCTS[ring], syntax.factors.map(read));
    case "negative":
      return combine(NEGATIVES[ring], [read(syntax.of)]);
    case "power":
      return combine(POWERS[ring], [read(syntax.of), scope.as("number", syntax.exponent)]);
    default:
      return undefined;
  }
}

export function numberOf(scope: Scope, syntax: Syntax): Expr {
  if (syntax.kind === "number") return constant("number", syntax.value);
  if (syntax.kind === "shape" && syntax.asNumber) return numberOf(scope, syntax.asNumber);
  if (syntax.kind === "reciprocal" && typeOf(syntax) !== "number")
    throw new InputError("Only a number, such as a rational, can stand after “/”.", syntax.span);
  if (syntax.kind === "reciprocal") return scope.apply(syntax, RECIPROCAL, [numberOf(scope, syntax.of)]);
  return arithmeticOf(scope, "number", syntax, (part) => numberOf(scope, part)) ?? plainOf(scope, "number", syntax);
}

/** A product of powers of variables, together with all the variables that it is written with. */
export function monomialOf(scope: Scope, syntax: Syntax): Expr {
  const [product, names] = [numberOf(scope, syntax), new Set<string>()];
  walk(product, (part) => {
    for (const name of variablesOf((part.type === "number" && !part.isDeferred && known("number", part)) || 0n))
      names.add(name);
    return true;
  });
  return scope.apply(syntax, MONOMIAL, [product, constant("number", productOfCoefficients([...names].map(variable)))]);
}

/** A name, a variable, a call or an "in G" that has the type as it stands. */
export function plainOf(scope: Scope, type: Type, syntax: Syntax): Expr {
  if (typeOf(syntax) !== type) throw wrongType(syntax, type);
  if (syntax.kind === "variable") return variableExpr(syntax.variable);
  if (syntax.kind === "within") return scope.choosing(scope.as("group", syntax.group)).as(type, syntax.of);
  if (syntax.kind === "module") return scopeWithin(scope, syntax).as(type, syntax.of);
  if (syntax.kind === "call") return scope.call(syntax, type);
  if (syntax.kind !== "bound")
    throw new InputError(
      `There is no arithmetic on ${type === "matrix" ? "matrices. For a product, multiply the permutations" : nounOf(type)}.`,
      syntax.span,
    );
  if (!syntax.definition.isNumber) return scope.named(syntax, type, (inner, of) => inner.as(type, of));
  return scope.choosing(undefined).named(syntax, type, (inner, of) => {
    const expr = inner.as(type, of);
    // One that is too long to be shown is only its value.
    return expr.weight > LONGEST_WRITTEN_OUT ? constant(type, evaluateNow(expr)) : expr;
  });
}

/** The signs that papers write for the Kronecker product. */
const KRONECKER_SIGNS = ["⊗", "∗", "\\otimes", "\\ast", "⋆", "\\star"];

/** Between functions of one degree, ⊗ and ∗ may be the Kronecker product. */
function offerKronecker(scope: Scope, { factors, joints }: ProductSyntax, parts: readonly Expr[]): void {
  // In LaTeX, a plain * is Macdonald's sign for it.
  const isScripted = ({ span }: Syntax): boolean => scope.source.slice(span.start, span.start + 4).includes("_{");
  const degreeOf = (i: number): number => known("function", parts[i])?.degree ?? 0;
  const isKronecker = (i: number): boolean =>
    (KRONECKER_SIGNS.includes(joints[i]?.written) || (joints[i]?.written === "*" && isScripted(factors[i]))) &&
    degreeOf(i) > 0 &&
    degreeOf(i) === degreeOf(i + 1);
  const first = joints.findIndex((_, i) => isKronecker(i));
  if (first < 0) return;
  let last = first + 1;
  while (isKronecker(last)) last++;
  const text = factors
    .slice(first, last + 1)
    .map((factor) => textOf(scope, factor))
    .reduce((f, g) => `kron(${f}, ${g})`);
  const fix = { span: { start: factors[first].span.start, end: factors[last].span.end }, text };
  scope.warn("This was read as the ordinary product. It may be the Kronecker product.", joints[first].span, [fix]);
}

export function functionOf(scope: Scope, syntax: Syntax): Expr {
  const type = typeOf(syntax);
  if (type === "number" || syntax.kind === "reciprocal")
    return scope.apply(syntax, CONSTANT.function, [numberOf(scope, syntax)]);
  if (syntax.kind === "within") return functionOf(scope.choosing(scope.as("group", syntax.group)), syntax.of);
  if ((syntax.kind === "shape" || syntax.kind === "list") && type === "function") return basisElementOf(scope, syntax);
  if (tensorsShapes(syntax)) throw wrongType(syntax, "function");
  const combined = arithmeticOf(scope, "function", syntax, (part) => functionOf(scope, part));
  if (combined && syntax.kind === "product") offerKronecker(scope, syntax, partsOf(combined));
  return combined ?? plainOf(scope, "function", syntax);
}

/** An argument that can only be a symmetric function, so that a bare partition there is a Schur function. */
export function functionOrShape(scope: Scope, syntax: Syntax, basis: string = "s"): Expr {
  if (typeOf(syntax) !== "partition") return functionOf(scope, syntax);
  return scope.apply(syntax, (operationNamed(basis) as Operation).overloads[0], [
    scope.as("partition", syntax),
    NO_PARTS,
  ]);
}

/** The expression where one of `expected` is called for. */
export function placedIn(scope: Scope, syntax: Syntax, expr: Expr, expected: Expr | undefined): Expr {
  const { group } = withGroup(expr);
  if (!expected || group === expected) return withGroup(expr);
  const [own, wanted] = [known("group", group), known("group", expected)];
  if (own && own.name === wanted?.name) return withGroup(expr);
  const placed = scope.apply(syntax, PLACED[expr.type as keyof typeof PLACED], [expr, expected], expected);
  // Only a restriction to A_n gets this far, and it is shown as one.
  return own && wanted && expr.variables.length === 0 && known(expr.type, placed)
    ? scope.apply(syntax, RESTRICTION, [expr, expected], expected)
    : placed;
}

/** An expression in the class sums of `expected`, or if that is not given, of the group that it implies. */
export function classSumOf(scope: Scope, syntax: Syntax, expected: Expr | undefined): Expr {
  const type = typeOf(syntax);
  if (syntax.kind === "call" && type === "classes" && !isCallOf(syntax, "C") && !expected)
    return scope.call(syntax, "classes");
  if (type === "class" && !expected)
    return classSumOf(scope, syntax, groupOfLoneClass(scope, syntax) ?? groupFor(scope, undefined, syntax.span));
  if (syntax.kind === "variable" && type === "classes")
    return placedIn(scope, syntax, variableExpr(syntax.variable), expected);
  const group = expected ?? groupFor(scope, inferGroup(scope, syntax), syntax.span);
  if (type === "number" || syntax.kind === "reciprocal")
    return scope.apply(
      syntax,
      CONSTANT.classes,
      [numberOf(isPlainNumber(syntax) ? scope : scope.choosing(group), syntax), group],
      group,
    );
  if (type === "class") return scope.apply(syntax, CLASS_SUM, [classOf(scope, syntax, group)], group);
  if (syntax.kind === "bound")
    return scope.named(syntax, `classes ${keyOfGroup(group)}`, (inner, of) => classSumOf(inner, of, group));
  if (syntax.kind === "within") {
    const own = scope.as("group", syntax.group);
    return placedIn(scope, syntax, classSumOf(scope.choosing(own), syntax.of, own), group);
  }
  const combined = arithmeticOf(scope, "classes", syntax, (part) => classSumOf(scope, part, group));
  if (combined) return combined;
  if (syntax.kind !== "call" || type !== "classes") throw wrongType(syntax, "classes");
  return placedIn(scope, syntax, scope.call(syntax, "classes", group), group);
}
