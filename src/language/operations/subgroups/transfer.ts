import type { Character } from "../../../core/class-functions/character.ts";
import { boxed, induced, restricted } from "../../../core/class-functions/subgroups.ts";
import { InputError } from "../../../core/errors.ts";
import type { Group } from "../../../core/groups/group.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import { LIMITS } from "../../../core/limits.ts";
import { size } from "../../../core/partitions/partition.ts";
import type { CallSyntax, Syntax } from "../../read/syntax.ts";
import type { Operation } from "../../terms/operation.ts";
import { claimOfGroup, type Scope } from "../../terms/scope.ts";

/** An argument, in the group that it claims, or else the S_n that the result calls for, or else the chosen group. */
function operand(call: CallSyntax, syntax: Syntax, scope: Scope, calledFor: number | undefined): Character {
  const claim = scope.claim(syntax);
  const n = claim?.n ?? calledFor;
  if (n !== undefined && n < 0)
    throw new InputError("The groups here do not match: the result would be in too small a group.", call.span);
  return scope.character(syntax, claim?.group ?? (n === undefined ? undefined : scope.member(symmetric, n)));
}

function targetOf(target: Syntax, scope: Scope): Group {
  return (
    scope.group(target) ??
    scope.member(symmetric, scope.integer(target, "The m of res(A, m)", 0, LIMITS.symmetric.value))
  );
}

export const res: Operation = {
  name: "res",
  from: "^",
  signatures: ["res(A)", "res(A, H)"],
  arity: [1, 2],
  help: "restriction to S_(n−1), or to the subgroup H",
  examples: [["res([3,2])", "S[3,1] + S[2²]"]],
  gives: "character",
  moves: true,
  claim({ args: [of, target] }, scope) {
    if (target) return claimOfGroup(targetOf(target, scope));
    const claim = scope.claim(of);
    return claim && { n: Math.max(0, claim.n - 1), doubt: claim.doubt };
  },
  character(call, scope, expected) {
    const [argument, target] = call.args;
    const subgroup = target && targetOf(target, scope);
    const alone = !scope.chosen && subgroup?.family !== symmetric ? subgroup?.action?.points : undefined;
    const of = operand(call, argument, scope, target ? alone : expected && expected.parameter + 1);
    if (!subgroup && of.group.parameter === 0)
      throw new InputError("The group S0 has no smaller group to restrict to.", call.span);
    return restricted(of, subgroup ?? scope.member(of.group.family, of.group.parameter - 1));
  },
};

export const ind: Operation = {
  name: "ind",
  from: "_",
  signatures: ["ind(A)", "ind(A, G)", "ind(A, B)"],
  arity: [1, 2],
  help: "induction to S_(n+1), to G, or from S_a × S_b to S_(a+b)",
  examples: [["ind([2,1], S4)", "S[3,1] + S[2²] + S[2,1²]"]],
  gives: "character",
  moves: true,
  claim({ args }, scope) {
    const group = args[1] && scope.group(args[1]);
    if (group) return claimOfGroup(group);
    const claims = args.map((each) => scope.claim(each));
    if (!claims.every((claim) => claim !== undefined)) return undefined;
    return {
      n: size(claims.map(({ n }) => n)) + 2 - args.length,
      doubt: Math.max(...claims.map(({ doubt }) => doubt)),
    };
  },
  character(call, scope, expected) {
    const [first, second] = call.args;
    const target = second && scope.group(second);
    if (target) return induced(operand(call, first, scope, undefined), target);
    const rest = (other: number | undefined): number | undefined =>
      expected && other !== undefined ? expected.parameter - other : undefined;
    const left = operand(call, first, scope, rest(second ? scope.claim(second)?.n : 1));
    const right = second && operand(call, second, scope, rest(left.group.parameter));
    const group = scope.member(symmetric, left.group.parameter + (right?.group.parameter ?? 1));
    return induced(right ? boxed([left, right]) : left, group);
  },
};
