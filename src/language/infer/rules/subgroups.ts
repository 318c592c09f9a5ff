import type { Fix } from "../../../core/errors.ts";
import { InputError, tried } from "../../../core/errors.ts";
import { alternating } from "../../../core/groups/alternating/family.ts";
import { embed } from "../../../core/groups/embeddings/find.ts";
import type { Group } from "../../../core/groups/group.ts";
import { factorsOfGroup, pointsOf } from "../../../core/groups/products/labels.ts";
import { subgroupsOf, supergroupsOf } from "../../../core/groups/relatives.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import { size } from "../../../core/partitions/partition.ts";
import { LIMITS } from "../../../core/work/limits.ts";
import { SUMS } from "../../operations/arithmetic.ts";
import {
  ABOVE,
  BELOW,
  DIRECT_PRODUCT,
  INDUCTION,
  INDUCTION_PRODUCT,
  MEMBER,
  ON_ITS_POINTS,
  OUTER_PRODUCT,
  REMAINDER,
  RESTRICTION,
} from "../../operations/groups.ts";
import { PARAMETER } from "../../operations/numbers.ts";
import { SIZE } from "../../operations/partitions.ts";
import type { CallSyntax, ListSyntax, ShapeSyntax, Syntax } from "../../parse/syntax.ts";
import { find, isCallOf, unbound } from "../../parse/syntax.ts";
import { apply, known } from "../../tree/evaluate.ts";
import type { Expr } from "../../tree/expr.ts";
import { constant } from "../../tree/expr.ts";
import { wholeNumber } from "../../tree/operation.ts";
import { shapeExpr } from "../characters.ts";
import { hasSign, moves } from "../constraints.ts";
import { paddedShape, skewOf, tailOf } from "../partitions.ts";
import type { Constraint, Rule, Scope } from "../scope.ts";
import {
  at,
  FIRM,
  GroupMissing,
  keyOfGroup,
  knownSize,
  memberExpr,
  numberExpr,
  offering,
  ofSize,
  textOf,
  withGroup,
} from "../scope.ts";
import { depthOf } from "../stable.ts";
import { checkArity, isPadded, typeOf } from "../types.ts";

/* Which groups res and ind pass between, where a call leaves some unnamed. */

/** An argument that must be a group. A number m stands for S_m. */
function groupArgument(scope: Scope, syntax: Syntax, what: string): Expr {
  if (typeOf(syntax) === "group") return scope.as("group", syntax);
  if (typeOf(syntax) === "number") {
    const n = scope.as("number", syntax);
    at(syntax, () => wholeNumber(known("number", n) ?? 0n, what, 0, LIMITS.symmetric.value));
    return scope.apply(syntax, MEMBER, [constant("word", "S"), n]);
  }
  const parts =
    syntax.kind === "shape" && syntax.outer.parts.every(({ count }) => count === 1) ? syntax.outer.parts : [];
  const young = parts.map(({ digits }) => `S${digits}`).join("x");
  throw new InputError(
    "Expected a group here, such as S3, S2xS2, A4, C4, Dih4 or B2.",
    syntax.span,
    young ? [{ span: syntax.span, text: young }] : [],
  );
}

/** The group of an argument that has a constraint. Its partitions are of S_n, unless it has a sign or A_n is `likely`. */
export function constrainedGroup(syntax: Syntax, constraint: Constraint, likely: Expr | undefined): Expr {
  if (constraint.group) return constraint.group;
  const group = known("group", likely);
  const isHalved = (group?.family === alternating && group.parameter === knownSize(constraint)) || hasSign(syntax);
  return memberExpr(isHalved ? "A" : "S", constraint.size);
}

/** An argument in the group that it names, or else in the one that is called for, or else in the chosen group. */
export function operandOf(
  scope: Scope,
  syntax: Syntax,
  likely?: Expr,
  calledFor?: () => Expr | undefined,
): Expr & { readonly group: Expr } {
  const constraint = scope.constraint(syntax);
  return scope.inGroup("character", syntax, constraint ? constrainedGroup(syntax, constraint, likely) : calledFor?.());
}

/** An argument in a group that the call names. If it is plainly of another, the refusal names both. */
function inNamedGroup(scope: Scope, syntax: Syntax, named: Expr): Expr {
  try {
    return scope.choosing(named).inGroup("character", syntax, named);
  } catch (error) {
    if (!(error instanceof InputError) || error.mends.length > 0 || moves(syntax)) throw error;
    const constraint = scope.choosing(undefined).constraint(syntax);
    const [own, group] = [
      constraint?.priority === FIRM && known("group", constrainedGroup(syntax, constraint, named)),
      known("group", named),
    ];
    if (!own || !group || own.name === group.name) throw error;
    throw new InputError(
      `This is a character of ${own.name}, and not of ${group.name}.${group.family.labelledByPartitions ? "" : ` ${error.message}`}`,
      syntax.span,
    );
  }
}

/** Offers of the whole call with these other arguments. A group that changes from row to row has no name, and is not offered. */
function recalled(
  scope: Scope,
  call: CallSyntax,
  name: string,
  others: readonly (readonly (string | undefined)[])[],
): Fix[] {
  const [first] = call.args;
  const own =
    textOf(scope, first) + (first.kind === "within" && first.exact ? ` in ${textOf(scope, first.group)}` : "");
  return others
    .filter((rest) => rest.every(Boolean))
    .map((rest) => ({ span: call.span, text: `${name}(${[own, ...rest].join(", ")})` }));
}

function nameOf(group: Expr | undefined): string | undefined {
  return known("group", group)?.name;
}

/** The names of a group's usual subgroups or supergroups. A user's own family has none. */
function relativesOf(group: Expr, relatives: (group: Group) => string[]): string[] {
  const fixed = known("group", group);
  return fixed ? relatives(fixed) : [];
}

/** The next group down or up. Where there is none, the call is offered with each usual one. */
function nextGroup(scope: Scope, call: CallSyntax, group: Expr): Expr {
  const [step, relatives] = call.name === "res" ? [BELOW, subgroupsOf] : [ABOVE, supergroupsOf];
  const offers = (): Fix[] =>
    call.args.length === 1
      ? recalled(
          scope,
          call,
          call.name,
          relativesOf(group, relatives).map((name) => [name]),
        )
      : [];
  return offering(call.span, offers, () => scope.apply(call, step, [group]));
}

/** A result in S_n says only its n, so that it may yet be restricted to A_n. */
function ofResult(group: Expr, priority: number): Constraint {
  const fixed = known("group", group);
  return fixed?.family === symmetric && !fixed.factors ? ofSize(fixed.parameter, priority) : { group, priority: FIRM };
}

function isByPartitions(group: Expr | undefined): group is Expr {
  return !!group && (group.variables.length > 0 || !!known("group", group)?.family.labelledByPartitions);
}

/** The subgroup in res(A, H) and res(A, G, H), and the group in the latter. They may come the other way round, if only that fits. */
function restrictionGroups(scope: Scope, call: CallSyntax): [subgroup?: Expr, group?: Expr] {
  checkArity(call, 1, 3);
  const [first, second] = call.args.slice(1).map((each) => groupArgument(scope, each, "The m of res(A, m)"));
  const [a, b] = [known("group", first), known("group", second)];
  const isTurned =
    a && b && (a.order < b.order || (a.order === b.order && tried(() => embed(b, a)) instanceof InputError));
  return !second || isTurned ? [first, second] : [second, first];
}

export const RES: Rule = {
  constraint(call, scope) {
    const [subgroup] = restrictionGroups(scope, call);
    if (subgroup) return { group: subgroup, priority: FIRM };
    const constraint = scope.constraint(call.args[0]);
    if (!constraint) return undefined;
    const group = constrainedGroup(call.args[0], constraint, undefined);
    const fixed = known("group", group);
    return fixed?.family === symmetric
      ? ofSize(Math.max(0, fixed.parameter - 1), constraint.priority)
      : { group: nextGroup(scope, call, group), priority: FIRM };
  },
  infer(call, scope, expected) {
    const [argument] = call.args;
    const [subgroup, group] = restrictionGroups(scope, call);
    if (!subgroup) {
      const above = (): Expr | undefined =>
        isByPartitions(expected)
          ? memberExpr("S", apply("+", SUMS.number, [apply("n", PARAMETER, [expected]), numberExpr(1)]))
          : undefined;
      const of = operandOf(scope, argument, undefined, above);
      const below = nextGroup(scope, call, of.group);
      return scope.apply(call, RESTRICTION, [of, below], below);
    }
    const fixed = known("group", subgroup);
    // With no other clue, as in res(std, Dih5), the group is the least S_n that holds the subgroup.
    const hasLeast = !scope.chosen && (!fixed || (fixed.family !== symmetric && pointsOf(fixed) !== undefined));
    // What is restricted to an alternating group is of S_n, unless it has a sign or names no n.
    const isEven =
      fixed &&
      ![symmetric, alternating].includes(fixed.family) &&
      factorsOfGroup(fixed).every(({ action }) => action?.even);
    const asProduct = (): Fix[] =>
      recalled(scope, call, "res", [
        [
          call.args
            .slice(1)
            .map((each) => nameOf(groupArgument(scope, each, "")))
            .join("x"),
        ],
      ]);
    const of = group
      ? offering(call.span, asProduct, () => inNamedGroup(scope, argument, group))
      : operandOf(scope, argument, isEven ? scope.chosen : undefined, () =>
          hasLeast ? scope.apply(call, ON_ITS_POINTS, [subgroup]) : undefined,
        );
    return offering(
      call.span,
      () => recalled(scope, call, "ind", [[fixed?.name]]),
      () => scope.apply(call, RESTRICTION, [of, subgroup], subgroup),
    );
  },
};

const OUTER_SIGNS = ["⊗", "\\otimes", "×", "\\times", "x"];

/** In ind(A, 4) and ind(A, 2, 4) the numbers stand for S_n. Any other number, as in ind(A, 1), is a constant character. */
function endsInSizes(scope: Scope, [first, ...rest]: readonly Syntax[]): boolean {
  if (rest.length === 0 || rest.length > 2 || rest.some((each) => typeOf(each) !== "number" || each.kind === "shape"))
    return false;
  const sizes = rest.map((each) => known("number", scope.as("number", each)));
  if (sizes.includes(undefined)) return true;
  const [a, b] = sizes.map((each) => (typeof each === "bigint" ? each : 0n));
  if (rest.length === 2) return 0n < a && a < b;
  const constraint = scope.chosen && scope.choosing(undefined).constraint(first);
  return a > 1n && a >= (knownSize(constraint) ?? known("group", constraint?.group)?.parameter ?? 0);
}

/** Papers write the outer product in Ind_{G×H} (A ⊗ B) with the sign of the tensor product. */
function asOuterProduct(scope: Scope, syntax: Syntax): Syntax {
  if (syntax.kind !== "within" || !syntax.exact || syntax.of.kind !== "product") return syntax;
  const { factors, joints, span } = syntax.of;
  const count = isCallOf(syntax.group, "direct product")
    ? syntax.group.args.length
    : known("group", scope.as("group", syntax.group))?.factors?.length;
  const isOfOneFactor = (each: Syntax): boolean => !moves(each) && !find(each, ({ kind }) => kind === "indexed");
  const isOuter =
    count === factors.length &&
    joints.every(({ written }) => OUTER_SIGNS.includes(written)) &&
    factors.every(isOfOneFactor);
  return isOuter ? { ...syntax, of: { kind: "call", name: "box", args: factors, span } } : syntax;
}

/** The characters whose outer product is induced, and the groups that the call names. */
function inductionRoles(
  scope: Scope,
  { args }: CallSyntax,
): { factors: readonly Syntax[]; subgroup?: Expr; group?: Expr } {
  const named = args.findIndex((each, i) => i > 0 && typeOf(each) === "group");
  const count = named > 0 ? named : endsInSizes(scope, args) ? 1 : args.length;
  if (args[count + 2]) throw new InputError("ind takes at most two groups, as in ind(A, H, G).", args[count + 2].span);
  const groups = args.slice(count).map((each) => groupArgument(scope, each, "The n of ind(A, n)"));
  return {
    factors: args.slice(0, count).map((each) => asOuterProduct(scope, each)),
    subgroup: groups.at(-2),
    group: groups.at(-1),
  };
}

/** Whether it is a shape such as [n−3], whose parts sum to less than n, as the other factors of an induction take the rest. */
function fallsShort(syntax: Syntax): boolean {
  const written = unbound(syntax);
  return isPadded(written) && (written.kind !== "shape" || (written.outer.padding ?? 0) > size(tailOf(written.outer)));
}

/** Such a shape in the group of its own size, where n is that of `result`. */
function shortFactor(around: Scope, syntax: Syntax, result: Expr): Expr {
  if (syntax.kind === "bound")
    return around.named(syntax, `short ${keyOfGroup(result)}`, (inner, of) => shortFactor(inner, of, result));
  const [scope, shape] = [around.choosing(result), syntax as ShapeSyntax | ListSyntax];
  const parts =
    shape.kind === "shape" ? paddedShape(scope, shape, result, tailOf(shape.outer)) : skewOf(scope, shape)[0];
  return shapeExpr(scope, syntax, shape.prefix || "S", [parts], memberExpr("S", scope.apply(syntax, SIZE, [parts])));
}

/** The factors, where one that names no group takes the points that the others leave of the result's. */
function factorsIn(
  scope: Scope,
  call: CallSyntax,
  factors: readonly Syntax[],
  result: Expr | undefined,
  likely?: Expr,
): (Expr & { readonly group: Expr })[] {
  const groups = factors.map((each) => {
    const constraint = scope.constraint(each);
    return constraint && constrainedGroup(each, constraint, likely);
  });
  return factors.map((each, i) => {
    const others = factors.length === 1 ? [memberExpr("S", numberExpr(1))] : groups.toSpliced(i, 1);
    const hasRest = !groups[i] && isByPartitions(result) && others.every((group) => group !== undefined);
    const whole = result ?? scope.chosen;
    const character =
      factors.length > 1 && whole && fallsShort(each)
        ? withGroup(shortFactor(scope, each, whole))
        : scope.inGroup("character", each, hasRest ? scope.apply(call, REMAINDER, [result, ...others]) : groups[i]);
    groups[i] = character.group;
    return character;
  });
}

function directProductOf(groups: readonly Expr[]): Expr {
  return groups.length === 1 ? groups[0] : apply("direct product", DIRECT_PRODUCT, groups);
}

export function outerProductOf(
  scope: Scope,
  call: CallSyntax,
  parts: readonly (Expr & { readonly group: Expr })[],
  product?: Expr,
): Expr {
  return parts.length === 1
    ? parts[0]
    : scope.apply(call, OUTER_PRODUCT, parts, product ?? directProductOf(parts.map(({ group }) => group)));
}

/** ind(A, G), where A is in its own group. One who meant G as the subgroup, or meant to restrict, is offered that. */
function inducedTo(scope: Scope, call: CallSyntax, factors: readonly Syntax[], group: Expr): Expr {
  const [name, chosen] = [nameOf(group), nameOf(scope.chosen)];
  const offers = (): Fix[] => {
    if (factors.length > 1) return [];
    if (scope.constraint(factors[0])) return recalled(scope, call, "res", [[name]]);
    const [subgroup] = known("group", group)?.family === symmetric && !chosen ? relativesOf(group, subgroupsOf) : [];
    return recalled(scope, call, "ind", [
      subgroup ? [subgroup, name] : [name, chosen ?? relativesOf(group, supergroupsOf)[0]],
    ]);
  };
  try {
    const of = outerProductOf(
      scope,
      call,
      factorsIn(scope, call, factors, factors.length > 1 ? group : undefined, scope.chosen),
    );
    return offering(call.span, offers, () => scope.apply(call, INDUCTION, [of, group], group));
  } catch (error) {
    if (!(error instanceof GroupMissing)) throw error;
    const message = `Nothing here says which subgroup of ${name ?? "the group"} this is induced from. Name both groups, as in ind(triv, C4, S4).`;
    throw Object.assign(error, { message, mends: offers() });
  }
}

export const IND: Rule = {
  constraint(call, scope) {
    const { factors, group } = inductionRoles(scope, call);
    if (group) return { group, priority: FIRM };
    const constraints = factors.map((each) => scope.constraint(each));
    if (!constraints.every((each) => each !== undefined)) return undefined;
    const groups = constraints.map((each, i) => constrainedGroup(factors[i], each, undefined));
    return ofResult(
      nextGroup(scope, call, directProductOf(groups)),
      Math.max(...constraints.map(({ priority }) => priority)),
    );
  },
  infer(call, scope, expected) {
    const { factors, subgroup, group } = inductionRoles(scope, call);
    if (group && subgroup) {
      const [inner, outer] = [known("group", subgroup), known("group", group)];
      const swapped = (): Fix[] =>
        factors.length === 1 && inner && outer && inner.order > outer.order
          ? recalled(scope, call, "ind", [[outer.name, inner.name]])
          : [];
      const whole: Syntax = factors.length === 1 ? factors[0] : { ...call, name: "box", args: factors };
      return offering(call.span, swapped, () =>
        scope.apply(call, INDUCTION, [inNamedGroup(scope, whole, subgroup), group], group),
      );
    }
    if (group) return inducedTo(scope, call, factors, group);
    const parts = factorsIn(scope, call, factors, expected);
    return scope.apply(
      call,
      INDUCTION_PRODUCT,
      parts,
      nextGroup(scope, call, directProductOf(parts.map((each) => each.group))),
    );
  },
  /** By Pieri's rule, inducing beside fixed characters adds their sizes to the degree of a shape that leaves room for them. */
  degree({ args }, scope) {
    if (args.length < 2 || args.filter(fallsShort).length !== 1) return undefined;
    const depthWithin = (inner: Scope, part: Syntax): Expr | undefined =>
      part.kind === "bound" ? inner.inside(part, "depth", depthWithin) : depthOf(inner, part);
    const sizes = args.map((each) => (fallsShort(each) ? depthWithin(scope, each) : scope.constraint(each)?.size));
    return sizes.every((each) => each !== undefined) ? apply("+", SUMS.number, sizes) : undefined;
  },
};
