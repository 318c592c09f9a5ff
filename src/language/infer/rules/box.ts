import { InputError } from "../../../core/errors.ts";
import { directProduct } from "../../../core/groups/products/group.ts";
import { DIRECT_PRODUCT } from "../../operations/groups.ts";
import type { Syntax } from "../../parse/syntax.ts";
import { isCallOf } from "../../parse/syntax.ts";
import { apply, known } from "../../tree/evaluate.ts";
import type { Expr } from "../../tree/expr.ts";
import { unnamed } from "../../tree/expr.ts";
import { moves } from "../constraints.ts";
import type { Rule, Scope } from "../scope.ts";
import { FIRM, groupExpr, knownSize } from "../scope.ts";
import { checkArity } from "../types.ts";
import { constrainedGroup, operandOf, outerProductOf } from "./subgroups.ts";

/* Which factor of a product each argument of box lies in. */

/** The group of each argument within a product. An argument takes one factor, unless it is of a product itself. */
function dealt(scope: Scope, args: readonly Syntax[], product: Expr): readonly Expr[] | undefined {
  const group = known("group", product);
  if (!group) {
    const written = unnamed(product);
    return written.kind === "call" && written.overload === DIRECT_PRODUCT && written.args.length === args.length
      ? written.args
      : undefined;
  }
  const { factors } = group;
  if (!factors || factors.length <= args.length)
    return factors?.length === args.length ? factors.map(groupExpr) : undefined;
  const rest = [...factors];
  const widthOf = (each: Syntax): number =>
    isCallOf(each, "box")
      ? each.args.reduce((width, part) => width + widthOf(part), 0)
      : (known("group", scope.choosing(undefined).constraint(each)?.group)?.factors?.length ?? 1);
  const runs = args.map((each) => rest.splice(0, widthOf(each)));
  return rest.length === 0 && runs.every((run) => run.length > 0)
    ? runs.map((run) => groupExpr(directProduct(run)))
    : undefined;
}

/** Whether the argument says nothing that rules the group out. */
function suits(scope: Scope, syntax: Syntax, factor: Expr): boolean {
  const [constraint, group] = [scope.choosing(factor).constraint(syntax), known("group", factor)];
  if (!constraint || !group || (constraint.group ?? constraint.size).variables.length > 0) return true;
  if (constraint.group) return known("group", constraint.group)?.name === group.name;
  return (
    constraint.priority > FIRM || (!!group.family.labelledByPartitions && knownSize(constraint) === group.parameter)
  );
}

/** The product, if the arguments suit it. */
function suited(scope: Scope, args: readonly Syntax[], product: Expr | undefined): Expr | undefined {
  return product && dealt(scope, args, product)?.every((group, i) => suits(scope, args[i], group))
    ? product
    : undefined;
}

/** The product of the groups that the arguments name, if each names one. */
function constrained(scope: Scope, args: readonly Syntax[]): Expr | undefined {
  const constraints = args.map((each) => scope.constraint(each));
  if (!constraints.every((each) => each !== undefined)) return undefined;
  return apply(
    "direct product",
    DIRECT_PRODUCT,
    constraints.map((each, i) => constrainedGroup(args[i], each, scope.chosen)),
  );
}

export const BOX: Rule = {
  constraint(call, scope) {
    checkArity(call, 2, Number.POSITIVE_INFINITY);
    const group = suited(scope, call.args, scope.chosen) ?? constrained(scope, call.args);
    return group && { group, priority: FIRM };
  },
  infer(call, scope, expected) {
    checkArity(call, 2, Number.POSITIVE_INFINITY);
    const { args, span } = call;
    const product = expected ?? suited(scope, args, scope.chosen);
    const [groups, fixed] = [product && dealt(scope, args, product), known("group", product)];
    const own = fixed?.factors && !suited(scope, args, product) && known("group", constrained(scope, args));
    if (own && own.name !== fixed.name)
      throw new InputError(`This is a character of ${own.name}, but the group here is ${fixed.name}.`, span);
    if (groups)
      return outerProductOf(
        scope,
        call,
        args.map((each, i) => (moves(each) ? scope : scope.choosing(groups[i])).inGroup("character", each, groups[i])),
        product,
      );
    if (fixed?.factors)
      throw new InputError(
        `This has ${args.length} factors, but the group here is ${fixed.name}, which has ${fixed.factors.length}.`,
        span,
      );
    return outerProductOf(
      scope,
      call,
      args.map((each) => operandOf(scope, each, scope.chosen)),
    );
  },
};
