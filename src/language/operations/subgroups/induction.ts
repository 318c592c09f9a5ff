import { boxed, induced } from "../../../core/class-functions/build.ts";
import type { ClassFunction } from "../../../core/class-functions/character.ts";
import { type Fix, InputError } from "../../../core/errors.ts";
import type { Group } from "../../../core/groups/group.ts";
import { hyperoctahedral } from "../../../core/groups/hyperoctahedral/family.ts";
import { directProduct } from "../../../core/groups/products/group.ts";
import { factorsOfGroup, pointsOf } from "../../../core/groups/products/labels.ts";
import { subgroupsOf, supergroupsOf } from "../../../core/groups/relatives.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import { size } from "../../../core/partitions/partition.ts";
import { type CallSyntax, find, type Syntax, unbound } from "../../parse/syntax.ts";
import { readGroup } from "../../terms/group.ts";
import type { Operation } from "../../terms/operation.ts";
import { claimOfGroup, GroupMissing, type Scope } from "../../terms/scope.ts";
import {
  calledFor,
  claimedGroup,
  groupArgument,
  inNamedGroup,
  namedGroup,
  offering,
  recalled,
  relativesOf,
} from "./arguments.ts";

/** The arguments of a call, in their roles. */
interface Roles {
  /** The characters whose outer product is induced. */
  readonly factors: readonly Syntax[];
  readonly subgroup?: Group;
  readonly group?: Group;
}

const TARGET = "The n of ind(A, n)";
const OUTER_SIGNS = ["⊗", "\\otimes", "×", "\\times", "x"];

/** In ind(A, 4) and ind(A, 2, 4) the numbers stand for S_n. Any other number, as in ind(A, 1), is a constant character. */
function endsInSizes([first, ...rest]: readonly Syntax[], scope: Scope): boolean {
  const sizes = rest.map(unbound).map((each) => (each.kind === "number" ? each.value : 0n));
  if (sizes.length === 2) return 0n < sizes[0] && sizes[0] < sizes[1];
  return (
    sizes.length === 1 &&
    sizes[0] > 1n &&
    (!scope.chosen || sizes[0] >= (scope.choosing(undefined).claim(first)?.n ?? 0))
  );
}

/** Papers write the outer product in Ind_{G×H} (A ⊗ B) with the sign of the tensor product. */
function asOuterProduct(syntax: Syntax, scope: Scope): Syntax {
  if (syntax.kind !== "within" || !syntax.exact || syntax.of.kind !== "product") return syntax;
  const { factors, joints, span } = syntax.of;
  const isOfOneFactor = (each: Syntax): boolean => !scope.moves(each) && !find(each, ({ kind }) => kind === "indexed");
  const outer =
    scope.text(syntax.group, readGroup).factors?.length === factors.length &&
    joints.every(({ written }) => OUTER_SIGNS.includes(written)) &&
    factors.every(isOfOneFactor);
  return outer ? { ...syntax, of: { kind: "call", name: "box", args: factors, span } } : syntax;
}

function rolesOf({ args }: CallSyntax, scope: Scope): Roles {
  const named = args.findIndex((each, i) => i > 0 && namedGroup(each, scope));
  const count = named > 0 ? named : endsInSizes(args, scope) ? 1 : args.length;
  const [first, second, extra] = args.slice(count);
  if (extra) throw new InputError("ind takes at most two groups, as in ind(A, H, G).", extra.span);
  return {
    factors: args.slice(0, count).map((each) => asOuterProduct(each, scope)),
    subgroup: second && groupArgument(first, scope, TARGET),
    group: first && groupArgument(second ?? first, scope, TARGET),
  };
}

/** Where a call that names no group leads: from S_n or B_n to the next, and from a product to the least that holds it. */
function above(call: CallSyntax, subgroup: Group, scope: Scope): Group {
  const factors = factorsOfGroup(subgroup);
  const step = subgroup.factors ? 0 : 1;
  if (factors.every(({ family }) => family === hyperoctahedral))
    return scope.member(hyperoctahedral, size(factors.map(({ parameter }) => parameter)) + step);
  const points = subgroup.factors || subgroup.family === symmetric ? pointsOf(subgroup) : undefined;
  if (points !== undefined) return scope.member(symmetric, points + step);
  const offers = call.args.length === 1 ? relativesOf(subgroup, supergroupsOf).map((name) => [name]) : [];
  throw new InputError(
    `Say which group to induce to from ${subgroup.name}.`,
    call.span,
    recalled(call, scope, "ind", offers),
  );
}

/** The factors, where one that names no group takes the points that the others leave of the result's. */
function factorsIn(
  call: CallSyntax,
  factors: readonly Syntax[],
  scope: Scope,
  result: Group | undefined,
  likely?: Group,
): ClassFunction[] {
  const claims = factors.map((each) => scope.claim(each));
  const sizes = claims.map((claim) => (claim?.group ? pointsOf(claim.group) : claim?.n));
  return factors.map((each, i) => {
    const others = factors.length === 1 ? [1] : sizes.toSpliced(i, 1);
    const known = result?.family.labelledByPartitions && others.every((n) => n !== undefined);
    const claim = claims[i];
    const rest = calledFor(call, scope, known ? result.parameter - size(others) : undefined);
    const character = scope.character(each, claim ? claimedGroup(each, claim, scope, likely) : rest());
    sizes[i] = pointsOf(character.group);
    return character;
  });
}

/** The character of a subgroup that the call names. */
function inSubgroup(call: CallSyntax, factors: readonly Syntax[], subgroup: Group, scope: Scope): ClassFunction {
  const whole: Syntax = factors.length === 1 ? factors[0] : { ...call, name: "box", args: factors };
  return inNamedGroup(whole, subgroup, scope);
}

/** ind(A, G), where A is in its own group. One who meant G as the subgroup, or meant to restrict, is offered that. */
function toGroup(call: CallSyntax, factors: readonly Syntax[], group: Group, scope: Scope): ClassFunction {
  const offers = (): Fix[] => {
    if (factors.length > 1) return [];
    if (scope.claim(factors[0])) return recalled(call, scope, "res", [[group.name]]);
    const [subgroup] = group.family === symmetric && !scope.chosen ? relativesOf(group, subgroupsOf) : [];
    const larger = scope.chosen?.name ?? relativesOf(group, supergroupsOf)[0];
    return recalled(call, scope, "ind", subgroup ? [[subgroup, group.name]] : larger ? [[group.name, larger]] : []);
  };
  try {
    const of = boxed(factorsIn(call, factors, scope, factors.length > 1 ? group : undefined, scope.chosen));
    return offering(call.span, offers, () => induced(of, group));
  } catch (error) {
    if (!(error instanceof GroupMissing)) throw error;
    const message = `Nothing here says which subgroup of ${group.name} this is induced from. Name both groups, as in ind(triv, C4, S4).`;
    throw Object.assign(error, { message, mends: offers() });
  }
}

export const ind: Operation = {
  name: "ind",
  spellings: ["induce", "induced", "induction"],
  from: "_",
  signatures: ["ind(A, G)", "ind(A, H, G)", "ind(A)", "ind(A, B, …)", "Ind_H^G A"],
  arity: [1, Number.POSITIVE_INFINITY],
  help: "induction to G from A's own group or from H; to S_(n+1); or from a Young subgroup",
  examples: [
    ["ind([2,1], S4)", "S[3,1] + S[2²] + S[2,1²]"],
    ["ind(triv, Dih4, S4)", "S[4] + S[2²]"],
    ["ind([2], [1], [1])", "S[4] + 2 S[3,1] + S[2²] + S[2,1²]"],
  ],
  gives: "character",
  moves: true,
  claim(call, scope) {
    const { factors, group } = rolesOf(call, scope);
    if (group) return claimOfGroup(group);
    const claims = factors.map((each) => scope.claim(each));
    if (!claims.every((claim) => claim !== undefined)) return undefined;
    const groups = claims.map((claim, i) => claimedGroup(factors[i], claim, scope, undefined));
    const result = above(call, directProduct(groups), scope);
    if (result.family !== symmetric) return claimOfGroup(result);
    return { n: result.parameter, doubt: Math.max(...claims.map(({ doubt }) => doubt)) };
  },
  character(call, scope, expected) {
    const { factors, subgroup, group } = rolesOf(call, scope);
    if (group && subgroup) {
      const swapped = (): Fix[] =>
        factors.length === 1 && subgroup.order > group.order
          ? recalled(call, scope, "ind", [[group.name, subgroup.name]])
          : [];
      return offering(call.span, swapped, () => induced(inSubgroup(call, factors, subgroup, scope), group));
    }
    if (group) return toGroup(call, factors, group, scope);
    const of = boxed(factorsIn(call, factors, scope, expected));
    return induced(of, above(call, of.group, scope));
  },
};
