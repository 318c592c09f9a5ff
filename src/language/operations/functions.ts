import { InputError } from "../../core/errors.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { functionOrShape } from "../terms/functions.ts";
import type { Operation } from "../terms/operation.ts";

function onFunctions(
  kind: "plethysm" | "kron" | "omega" | "skew",
  entry: Pick<Operation, "spellings" | "signatures" | "help" | "examples">,
): Operation {
  const count = kind === "omega" ? 1 : 2;
  return {
    ...entry,
    name: kind,
    bare: count === 1,
    arity: [count, count],
    gives: "function",
    formula: ({ args, span }, scope) =>
      symmetricExpression({ kind, parts: args.map((each) => functionOrShape(each, scope)) }, span),
  };
}

const rows: Operation = {
  name: "rows",
  signatures: ["rows(d, f)"],
  arity: [2, 2],
  help: "the Schur terms of f with at most d rows: its GL(d) character",
  examples: [["rows(2, s[2,1]^2)", "s[4,2] + s[3²]"]],
  gives: "function",
  formula({ args, span }, scope) {
    const d = scope.integer(args[0], "The d of rows(d, f)", 0, LIMITS.smallInteger);
    return symmetricExpression({ kind: "rows", d, parts: [scope.formula(args[1])] }, span);
  },
};

const ch: Operation = {
  name: "ch",
  bare: true,
  signatures: ["ch(A)"],
  arity: [1, 1],
  help: "the Frobenius characteristic of a character",
  examples: [["ch(M[2,1])", "s[3] + s[2,1]"]],
  gives: "function",
  formula({ args, span }, scope) {
    const {
      characters: [character],
      group,
      stable,
    } = scope.settle(args);
    if (stable) throw new InputError("ch needs one group, and this stands for all large n. Give the group.", span);
    if (group.family !== symmetric)
      throw new InputError(`ch takes a character of a symmetric group, not of ${group.name}.`, span);
    return symmetricExpression({ kind: "ch", character }, span);
  },
};

export const FUNCTION_OPERATIONS = [
  onFunctions("plethysm", {
    spellings: ["pleth"],
    signatures: ["plethysm(f, g)", "f[g]", "f ∘ g"],
    help: "plethysm, in which p_k leaves rationals alone and takes q to q^k",
    examples: [["s[2][s[2]]", "s[4] + s[2²]"]],
  }),
  onFunctions("kron", {
    spellings: ["itensor", "inner_tensor", "kronecker_product", "internal_product"],
    signatures: ["kron(f, g)"],
    help: "the Kronecker product",
    examples: [["kron(s[2,1], s[2,1])", "s[3] + s[2,1] + s[1³]"]],
  }),
  onFunctions("skew", {
    spellings: ["skew_by"],
    signatures: ["skew(f, g)"],
    help: "g^⊥ f, the adjoint of multiplying by g",
    examples: [["skew(s[3,1], s[1])", "s[3] + s[2,1]"]],
  }),
  onFunctions("omega", {
    signatures: ["omega(f)"],
    help: "the involution ω, which swaps e and h",
    examples: [["omega(s[3,1])", "s[2,1²]"]],
  }),
  rows,
  ch,
];
