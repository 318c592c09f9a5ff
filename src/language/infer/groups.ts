import { AFFINE_MAPS, DIRECT_POWER, DIRECT_PRODUCT, MEMBER } from "../operations/groups.ts";
import { readGroup } from "../parse/group.ts";
import type { Syntax } from "../parse/syntax.ts";
import type { Expr } from "../tree/expr.ts";
import { constant } from "../tree/expr.ts";
import { plainOf } from "./arithmetic.ts";
import type { Scope } from "./scope.ts";
import { groupExpr, readText } from "./scope.ts";
import { typeOf } from "./types.ts";

/** The expression as a group: a name as it is typed, S_k, or a product or a power of groups. */
export function groupExprOf(scope: Scope, syntax: Syntax): Expr {
  const product = (factors: readonly Syntax[]): Expr =>
    scope.apply(
      syntax,
      DIRECT_PRODUCT,
      factors.map((each) => groupExprOf(scope, each)),
    );
  if (syntax.kind === "group" || syntax.kind === "text") return groupExpr(readText(syntax, readGroup));
  if (syntax.kind === "member")
    return scope.apply(syntax, MEMBER, [constant("word", syntax.family), scope.as("number", syntax.of)]);
  if (syntax.kind === "call" && syntax.name === "direct product") return product(syntax.args);
  if (syntax.kind === "call" && syntax.name === "affine maps")
    return scope.apply(
      syntax,
      AFFINE_MAPS,
      syntax.args.map((each) => groupExprOf(scope, each)),
    );
  if (syntax.kind === "product" && typeOf(syntax) === "group") return product(syntax.factors);
  if (syntax.kind !== "power" || typeOf(syntax) !== "group") return plainOf(scope, "group", syntax);
  return scope.apply(syntax, DIRECT_POWER, [groupExprOf(scope, syntax.of), scope.as("number", syntax.exponent)]);
}
