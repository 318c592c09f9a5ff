import { restricted } from "../../../core/class-functions/build.ts";
import { type Fix, InputError } from "../../../core/errors.ts";
import { alternating } from "../../../core/groups/alternating/family.ts";
import type { Group } from "../../../core/groups/group.ts";
import { hyperoctahedral } from "../../../core/groups/hyperoctahedral/family.ts";
import { factorsOfGroup, pointsOf } from "../../../core/groups/products/labels.ts";
import { subgroupsOf } from "../../../core/groups/relatives.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import type { CallSyntax } from "../../parse/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import { claimOfGroup, type Scope } from "../../terms/scope.ts";
import {
  calledFor,
  claimedGroup,
  groupArgument,
  inNamedGroup,
  offering,
  operand,
  recalled,
  relativesOf,
} from "./arguments.ts";

const TARGET = "The m of res(A, m)";

/** The member below a group, in the families that form a chain. */
function below(call: CallSyntax, group: Group, scope: Scope): Group {
  const chain = [symmetric, alternating, hyperoctahedral].includes(group.family);
  if (chain && !group.family.whyInvalid(group.parameter - 1) && group.parameter > 0)
    return scope.member(group.family, group.parameter - 1);
  if (chain) throw new InputError(`The group ${group.name} has no smaller group to restrict to.`, call.span);
  const offers = relativesOf(group, subgroupsOf).map((name) => [name]);
  throw new InputError(
    `Say which subgroup of ${group.name} to restrict to.`,
    call.span,
    recalled(call, scope, "res", offers),
  );
}

/** The subgroup in res(A, H) and res(A, G, H), and the group in the latter. The larger of the two is the group. */
function namedGroups({ args }: CallSyntax, scope: Scope): [subgroup?: Group, group?: Group] {
  const [first, second] = args.slice(1).map((each) => groupArgument(each, scope, TARGET));
  return second && second.order < first.order ? [second, first] : [first, second];
}

export const res: Operation = {
  name: "res",
  spellings: ["restrict", "restriction"],
  from: "^",
  signatures: ["res(A, H)", "res(A)", "res(A, m)", "res(A, G, H)", "Res^G_H A"],
  arity: [1, 3],
  help: "restriction to the subgroup H, to S_(n−1), or to S_m",
  examples: [
    ["res([3,1], S2xS2)", "[2]x[2] + [2]x[1²] + [1²]x[2] in S2xS2"],
    ["res([3,2])", "S[3,1] + S[2²]"],
    ["res([3,1], C4)", "[1,1] + [1,2] + [1,3] in C4"],
  ],
  gives: "character",
  moves: true,
  claim(call, scope) {
    const [subgroup] = namedGroups(call, scope);
    if (subgroup) return claimOfGroup(subgroup);
    const claim = scope.claim(call.args[0]);
    if (!claim) return undefined;
    const group = claimedGroup(call.args[0], claim, scope, undefined);
    if (group.family === symmetric) return { n: Math.max(0, claim.n - 1), doubt: claim.doubt };
    return claimOfGroup(below(call, group, scope));
  },
  character(call, scope, expected) {
    const [argument] = call.args;
    const [subgroup, group] = namedGroups(call, scope);
    if (!subgroup) {
      const n = expected?.family.labelledByPartitions ? expected.parameter + 1 : undefined;
      const of = operand(argument, scope, undefined, calledFor(call, scope, n));
      return restricted(of, below(call, of.group, scope));
    }
    // With no other clue, as in res(std, Dih5), the group is the least S_n that holds the subgroup.
    const least = scope.chosen || subgroup.family === symmetric ? undefined : pointsOf(subgroup);
    // What is restricted to an alternating group is of S_n, unless it has a sign or names no n.
    const even =
      ![symmetric, alternating].includes(subgroup.family) &&
      factorsOfGroup(subgroup).every(({ action }) => action?.even);
    const asProduct = (): Fix[] =>
      recalled(call, scope, "res", [
        [
          call.args
            .slice(1)
            .map((each) => groupArgument(each, scope, TARGET).name)
            .join("x"),
        ],
      ]);
    const of = group
      ? offering(call.span, asProduct, () => inNamedGroup(argument, group, scope))
      : operand(argument, scope, even ? scope.chosen : undefined, calledFor(call, scope, least));
    const offers = (): Fix[] => recalled(call, scope, "ind", [[subgroup.name]]);
    return offering(call.span, offers, () => restricted(of, subgroup));
  },
};
