import type { Span } from "../../core/errors.ts";
import { LimitError } from "../../core/errors.ts";
import { size } from "../../core/partitions/partition.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { PRODUCTS, SUMS } from "../operations/arithmetic.ts";
import { CLASS_OF_PARTS } from "../operations/classes.ts";
import { VALUE, VALUE_IN_N } from "../operations/coefficients.ts";
import { GATHERED, RANGE } from "../operations/lists.ts";
import { SIZE } from "../operations/partitions.ts";
import { GREATEST } from "../operations/truths.ts";
import type { CallSyntax, Syntax } from "../parse/syntax.ts";
import { find, isCallOf, operandsOf } from "../parse/syntax.ts";
import { apply, known } from "../tree/evaluate.ts";
import type { Expr, Variable } from "../tree/expr.ts";
import { constant, sweepExpr, variableExpr } from "../tree/expr.ts";
import type { Overload } from "../tree/operation.ts";
import { overload, variadic } from "../tree/operation.ts";
import { sharingParts } from "./constraints.ts";
import { paddedTail, tailOf } from "./partitions.ts";
import type { Hint, Scope } from "./scope.ts";
import { GroupMissing, MAYBE_NUMBER, memberExpr, numberExpr } from "./scope.ts";
import { bestOverload, isPadded, typeOf } from "./types.ts";
import { operationNamed } from "./vocabulary.ts";

/*
 * Answers for all large n. χ^[n−d,…] has degree d as a polynomial in the numbers of cycles. Degrees add under products and
 * multiply by k under kth powers, and the decomposition of a character of degree d no longer changes from n = 2d.
 */

const MOST_DEGREE = Math.floor(LIMITS.symmetric.value / 3);

/** Whether the expression stands for all large n. A number in round brackets, as in (2)*[n-1,1], names no group. */
export function isStable(scope: Scope, syntax: Syntax, hint?: Hint): boolean {
  if (scope.chosen || hint?.size || hint?.group) return false;
  const asks = (part: Syntax): boolean =>
    isPadded(part) ||
    (part.kind === "indexed" && part.scripted) ||
    (part.kind === "call" &&
      (!!operationNamed(part.name)?.asksStable || (scope.assumesStable && isCallOf(part, "triv", "std", "perm"))));
  return (
    find(syntax, asks, (part) => (part.kind === "within" ? [] : sharingParts(part))) !== undefined &&
    (scope.constraint(syntax)?.priority ?? MAYBE_NUMBER) >= MAYBE_NUMBER
  );
}

const LEAST_STABLE = variadic("number", "number", ([degree, ...others]) => {
  if ((degree as bigint) > MOST_DEGREE)
    throw new LimitError(
      `This has degree ${degree}, which is too large: the limit for all large n is degree ${MOST_DEGREE}. Give a group instead.`,
    );
  return BigInt(Math.max(1, 2 * Number(degree), ...others.map(Number)));
});

/** The least n from which characters of this degree are sure to be stable, and that is at least each of the `others`. */
export function leastStable(degree: Expr, ...others: Expr[]): Expr {
  return apply("stable", LEAST_STABLE, [degree, ...others]);
}

/** The group that stands in for all large n. */
export function stableGroup(degree: Expr): Expr {
  return memberExpr("S", leastStable(degree), true);
}

function noStableAnswer(span: Span): GroupMissing {
  return new GroupMissing(span, "This has no one answer for all large n. Give a group, such as S8.");
}

/** The boxes outside the first row of a padded shape. */
export function depthOf(scope: Scope, syntax: Syntax): Expr | undefined {
  if (syntax.kind === "shape" && isPadded(syntax)) return numberExpr(size(tailOf(syntax.outer)));
  if (syntax.kind !== "list" || !isPadded(syntax) || isPadded({ ...syntax, items: syntax.items.slice(1) }))
    return undefined;
  return scope.apply(syntax, SIZE, [
    scope.as("parts", { ...syntax, sign: undefined, prefix: "", items: syntax.items.slice(1) }),
  ]);
}

function degreeOfCall(scope: Scope, call: CallSyntax, degreeOf: (syntax: Syntax) => Expr): Expr | undefined {
  const rule = scope.ruleFor(call);
  if (rule?.degree) return rule.degree(call, scope, degreeOf);
  const { degree, params } =
    bestOverload(call, operationNamed(call.name)?.overloads.filter(({ gives }) => gives === "character") ?? []) ?? {};
  if (!degree || !params) return undefined;
  const character = call.args.find((_, i) => params[i] === "character");
  const others = call.args.flatMap((each, i) => (each === character ? [] : [scope.as(params[i], each)]));
  const bound = variadic("number", "number", ([of, ...values]) => {
    const found = degree(Number(of), values);
    if (found === undefined) throw noStableAnswer(call.span);
    return BigInt(found);
  });
  return scope.apply(call, bound, [character ? degreeOf(character) : numberExpr(0), ...others]);
}

/** The degree of an expression, and the highest of any part of it. A part may pass the whole, as in A^0, and it too must exist. */
function degreesOf(scope: Scope, syntax: Syntax): [own: Expr, highest: Expr] {
  if (typeOf(syntax) === "number") return [numberExpr(0), numberExpr(0)];
  if (syntax.kind === "bound") return scope.inside(syntax, "degree", degreesOf);
  const highest: Expr[] = [];
  const of = (part: Syntax): Expr => {
    const [own, within] = degreesOf(scope, part);
    highest.push(within);
    return own;
  };
  const combine = (overload: Overload, parts: readonly Expr[]): Expr => scope.apply(syntax, overload, parts);
  const find = (): Expr | undefined => {
    switch (syntax.kind) {
      case "power":
        return combine(PRODUCTS.number, [
          combine(GREATEST, [numberExpr(0), combine(WHOLE_POWER, [scope.as("number", syntax.exponent)])]),
          of(syntax.of),
        ]);
      case "product":
        return combine(SUMS.number, syntax.factors.map(of));
      case "sum":
      case "negative":
      case "reciprocal":
        return combine(GREATEST, operandsOf(syntax).map(of));
      case "indexed":
        return syntax.scripted && known("number", scope.as("number", syntax.index)) !== 0n
          ? scope.as("number", syntax.index)
          : undefined;
      case "call":
        return degreeOfCall(scope, syntax, of);
      default:
        if (syntax.kind === "shape" && isPadded(syntax)) paddedTail(syntax.outer);
        return depthOf(scope, syntax);
    }
  };
  const own = find();
  if (!own) throw noStableAnswer(syntax.span);
  return [own, combine(GREATEST, [own, ...highest])];
}

const WHOLE_POWER = overload(["number"], "number", ([k]) => (typeof k === "bigint" ? k : 0n));

/** A bound on the degree of every part of the expression. */
export function stableDegree(scope: Scope, syntax: Syntax): Expr {
  return degreesOf(scope.choosing(undefined), syntax)[1];
}

/** The value for all large n at a class with these cycles and every other point fixed: a polynomial in n, found from its values. */
export function valueInN(scope: Scope, syntax: Syntax, cycles: Expr): Expr {
  const degree = stableDegree(scope, syntax);
  const from = leastStable(degree, apply("size", SIZE, [cycles]));
  const variable: Variable = { name: "n", type: "number", setAt: 0 };
  const [group, standIn] = [memberExpr("S", variableExpr(variable), true), memberExpr("S", from, true)];
  const [character, shown] = [group, standIn].map((each) => scope.choosing(each).inGroup("character", syntax, each));
  const value = apply("value", VALUE, [
    character,
    apply("class", CLASS_OF_PARTS, [cycles, constant("word", ""), group]),
  ]);
  const range = apply("..", RANGE, [from, apply("+", SUMS.number, [from, degree])]);
  const values = sweepExpr([{ variable, range }], [value], { name: "", overload: GATHERED.number as Overload });
  return apply("value", VALUE_IN_N, [values, from, shown, cycles], { span: scope.spanOf(syntax), group: standIn });
}
