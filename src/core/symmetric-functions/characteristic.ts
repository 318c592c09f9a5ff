import type { ClassFunction } from "../class-functions/build.ts";
import { fromGradedTerms, isGraded, multiplesOf } from "../class-functions/graded.ts";
import { InputError } from "../errors.ts";
import { specialize } from "../groups/families.ts";
import { symmetric, whole } from "../groups/symmetric/family.ts";
import { size } from "../partitions/partition.ts";
import type { Steps } from "../work/steps.ts";
import { expandExpression } from "./expand.ts";
import { multipleOfExpression, type SymmetricExpression, symmetricExpression } from "./expression.ts";

/** The Frobenius characteristic of a class function of S_n, whose coefficients may have variables. */
export function characteristicOf(f: ClassFunction): SymmetricExpression {
  const plain = (character: ClassFunction): SymmetricExpression => symmetricExpression({ kind: "ch", character });
  if (!isGraded(f)) return plain(f);
  return symmetricExpression({
    kind: "sum",
    parts: multiplesOf(f).map(([c, part]) => multipleOfExpression(plain(part), c)),
  });
}

/** The class function of S_n whose characteristic is f, which must be homogeneous of degree n. */
export function* characterOf(f: SymmetricExpression): Steps<ClassFunction> {
  const terms = [...(yield* expandExpression(f, "s"))];
  const [n = f.degree, other] = new Set(terms.map(([shape]) => size(shape)));
  if (other !== undefined)
    throw new InputError(
      `A character comes from a function of one degree, but this has terms of degrees ${other} and ${n}.`,
    );
  return fromGradedTerms(
    specialize(symmetric, n),
    terms.map(([shape, c]) => [whole(shape), c]),
  );
}
