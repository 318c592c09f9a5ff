import { InputError } from "../../core/errors.ts";
import { formulaOf } from "../../core/formulas/formula.ts";
import { symmetric, whole } from "../../core/groups/symmetric/family.ts";
import { conjugate as transposed } from "../../core/partitions/partition.ts";
import type { Operation } from "../terms/operation.ts";

export const conjugate: Operation = {
  name: "conjugate",
  spellings: ["transpose"],
  signatures: ["conjugate(A)", "λ'"],
  arity: [1, 1],
  help: "the conjugate partition, which for a character is A ⊗ sgn",
  examples: [["[3,1]'", "S[2,1²]"]],
  gives: "argument",
  claim: ({ args }, scope) => scope.claim(args[0]),
  character({ args, span }, scope, expected) {
    const of = scope.character(args[0], expected);
    const { group } = of;
    if (group.family !== symmetric) {
      // Outside S_n the word means the complex conjugate, which is A(g⁻¹).
      const advice = `For the complex conjugate in ${group.name}, write adams(k, A), where k + 1 is a multiple of every element's order.`;
      throw new InputError(`conjugate transposes partitions, so it belongs to the symmetric groups. ${advice}`, span);
    }
    if (of.kind === "irreducible") return { ...of, label: whole(transposed(of.label.parameter)) };
    return { kind: "product", group, parts: [of, { kind: "named", group, name: "sgn" }] };
  },
  formula: ({ args, span }, scope) => formulaOf({ kind: "omega", parts: [scope.formula(args[0])] }, span),
  shape: ({ args }, scope, n) => transposed(scope.shape(args[0], n)),
};
