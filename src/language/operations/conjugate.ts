import { everyPart } from "../../core/class-functions/character.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { Group } from "../../core/groups/group.ts";
import { listAll } from "../../core/groups/listing.ts";
import { symmetric, whole } from "../../core/groups/symmetric/family.ts";
import { lcm } from "../../core/numbers/integers.ts";
import { isRational } from "../../core/numbers/value.ts";
import { conjugate as transposed } from "../../core/partitions/partition.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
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
    return { kind: "product", group, parts: [of, { kind: "named", group, name: "sgn" }] };
  },
  formula: ({ args, span }, scope) => symmetricExpression({ kind: "omega", parts: [scope.formula(args[0])] }, span),
  shape: ({ args }, scope, n) => transposed(scope.shape(args[0], n)),
};

/** A k with g^k = g⁻¹ for every g. */
function invertingPower(group: Group): number {
  if (group.order <= LIMITS.smallInteger) return Number(group.order) - 1;
  checkReach(group, "row");
  const exponent = listAll(group.classes).reduce((common, label) => lcm(common, group.elementOrder(label)), 1n);
  if (exponent <= Number.MAX_SAFE_INTEGER) return Number(exponent) - 1;
  throw new LimitError(`${group.name} is too large for dual: the limit on its exponent is 2^53.`);
}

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
  character({ args }, scope, expected) {
    const of = scope.character(args[0], expected);
    const { group } = of;
    if ([...everyPart(of)].some((part) => part.kind === "constant" && !isRational(part.value)))
      throw new InputError("dual takes a character whose coefficients are rational.", args[0].span);
    // Where the table is rational, each element is conjugate to its inverse.
    return group.family.rational ? of : { kind: "adams", group, k: invertingPower(group), of };
  },
};
