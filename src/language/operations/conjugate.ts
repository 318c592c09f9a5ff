import { dual as dualOf, namedCharacter, productOf } from "../../core/class-functions/build.ts";
import { InputError } from "../../core/errors.ts";
import { symmetric, whole } from "../../core/groups/symmetric/family.ts";
import { conjugate as transposed } from "../../core/partitions/partition.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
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
      const mends = [{ span, text: `dual(${scope.source.slice(args[0].span.start, args[0].span.end)})` }];
      throw new InputError(
        `conjugate transposes partitions, so it has no meaning in ${group.name}. The complex conjugate is dual(A).`,
        span,
        mends,
      );
    }
    if (of.kind === "irreducible") return { ...of, label: whole(transposed(of.label.parameter)) };
    return productOf([of, namedCharacter(group, "sgn")]);
  },
  formula: ({ args, span }, scope) => symmetricExpression({ kind: "omega", parts: [scope.formula(args[0])] }, span),
  shape: ({ args }, scope, n) => transposed(scope.shape(args[0], n)),
};

export const dual: Operation = {
  name: "dual",
  spellings: ["overline", "bar", "ComplexConjugate"],
  signatures: ["dual(A)", "A^*"],
  arity: [1, 1],
  help: "the dual g ↦ A(g⁻¹), which is the complex conjugate of a character",
  examples: [["dual(X.2) in C5", "[1,4] in C5"]],
  gives: "character",
  claim: ({ args }, scope) => scope.claim(args[0]),
  degree: ({ args }, degreeOf) => degreeOf(args[0]),
  character: ({ args }, scope, expected) => dualOf(scope.character(args[0], expected)),
};
