import { adams, exteriorPower, schurFunctor, symmetricPower } from "../../core/class-functions/build.ts";
import type { ClassFunction } from "../../core/class-functions/character.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import { type Partition, size } from "../../core/partitions/partition.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import { type SymmetricExpression, symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { CallSyntax } from "../parse/syntax.ts";
import { checkNotDigits } from "../terms/digits.ts";
import type { Operation } from "../terms/operation.ts";
import type { Scope } from "../terms/scope.ts";

/* Each of these acts on a character by its power maps, and on a symmetric function by plethysm. */

const FUNCTOR = {
  arity: [2, 2],
  gives: "argument",
  claim: ({ args }: CallSyntax, scope: Scope) => scope.claim(args[1]),
} as const;

function operand({ args }: CallSyntax, scope: Scope, expected: Group | undefined): ClassFunction {
  return checkNotDigits(args[1], scope.character(args[1], expected));
}

function plethysm(basis: Basis, shape: Partition, { args, span }: CallSyntax, scope: Scope): SymmetricExpression {
  const outer = symmetricExpression({ kind: "basis", basis, shape, inner: [] }, span);
  return symmetricExpression({ kind: "plethysm", parts: [outer, scope.formula(args[1])] }, span);
}

function power(
  kind: "sym" | "ext" | "adams",
  basis: Basis,
  entry: Pick<Operation, "spellings" | "free" | "signatures" | "help" | "examples">,
): Operation {
  const most = kind === "adams" ? LIMITS.smallInteger : LIMITS.power;
  const kOf = ({ args }: CallSyntax, scope: Scope, least: number = 0): number =>
    scope.integer(args[0], `The k of ${kind}(k, A)`, least, most);
  return {
    ...entry,
    ...FUNCTOR,
    name: kind,
    raised: true,
    degree(call, degreeOf, scope) {
      const k = kOf(call, scope);
      // A(g^0) is the dimension, which grows with n.
      return kind === "adams" && k === 0 && degreeOf(call.args[1]) > 0 ? undefined : k * degreeOf(call.args[1]);
    },
    character(call, scope, expected) {
      const k = kOf(call, scope);
      const of = operand(call, scope, expected);
      return { sym: symmetricPower, ext: exteriorPower, adams }[kind](of, k);
    },
    formula(call, scope) {
      const k = kOf(call, scope, kind === "adams" ? 1 : 0);
      return plethysm(basis, k === 0 ? [] : [k], call, scope);
    },
  };
}

function functorShape({ args: [first] }: CallSyntax, scope: Scope): Partition {
  if (first.kind === "number")
    throw new InputError("schur takes a partition first, as in schur([2,1], A).", first.span);
  return scope.shape(first);
}

const schur: Operation = {
  ...FUNCTOR,
  name: "schur",
  signatures: ["schur(λ, A)"],
  help: "the Schur functor of shape λ",
  examples: [["schur([2,1], [2,1])", "S[2,1]"]],
  degree: (call, degreeOf, scope) => size(functorShape(call, scope)) * degreeOf(call.args[1]),
  character(call, scope, expected) {
    const shape = functorShape(call, scope);
    if (size(shape) > LIMITS.schurFunctor)
      throw new LimitError(
        `This shape is too large: the limit for schur is ${LIMITS.schurFunctor} boxes.`,
        call.args[0].span,
      );
    const of = operand(call, scope, expected);
    return schurFunctor(of, shape);
  },
  formula: (call, scope) => plethysm("s", functorShape(call, scope), call, scope),
};

export const POWERS = [
  power("sym", "h", {
    signatures: ["sym(k, A)", "Sym^k(A)"],
    help: "the kth symmetric power",
    examples: [["sym(2, [3,1])", "S[4] + S[3,1] + S[2²]"]],
  }),
  power("ext", "e", {
    spellings: ["wedge", "alt", "lambda"],
    free: ["lambda"],
    signatures: ["ext(k, A)", "Λ^k(A)"],
    help: "the kth exterior power",
    examples: [["ext(2, [4,1])", "S[3,1²]"]],
  }),
  schur,
  power("adams", "p", {
    spellings: ["psi"],
    free: ["psi"],
    signatures: ["adams(k, A)"],
    help: "the class function g ↦ A(g^k)",
    examples: [["adams(2, [2,1])", "S[3] + S[2,1] - S[1³]"]],
  }),
];
