import type { ClassFunction } from "../../core/class-functions/build.ts";
import { adams, exteriorPower, schurFunctor, symmetricPower } from "../../core/class-functions/build.ts";
import { LimitError } from "../../core/errors.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { size, sorted } from "../../core/partitions/partition.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Operation, ShownArgument } from "../tree/operation.ts";
import { overload, wholeNumber } from "../tree/operation.ts";
import type { Value } from "../tree/value.ts";
import type { Display } from "../write/display.ts";
import { called } from "../write/display.ts";
import { basisElement } from "./functions.ts";

/** Each of these acts on a character by its power maps, and on a symmetric function by plethysm. */
function power(
  name: "sym" | "ext" | "adams",
  sign: string,
  basis: Basis,
  build: (of: ClassFunction, k: number) => ClassFunction,
): Pick<Operation, "name" | "raised" | "overloads"> {
  const kOf = (k: Value, least: number = 0): number =>
    wholeNumber(
      k as Coefficient,
      `The k of ${name}(k, A)`,
      least,
      name === "adams" ? LIMITS.smallInteger : LIMITS.power,
    );
  const show = ([k, of]: readonly ShownArgument[]): Display =>
    k.value === undefined
      ? called(name, k.display, of.display)
      : { kind: "call", name: sign, raised: Number(k.value), args: [of.display] };
  // A(g^0) is the dimension, which grows with n.
  const degree = (of: number, [k]: readonly Value[]): number | undefined =>
    name === "adams" && k === 0n && of > 0 ? undefined : kOf(k) * of;
  return {
    name,
    raised: true,
    overloads: [
      overload(["number", "character"], "character", ([k, of]) => build(of, kOf(k)), { show, degree }),
      overload(
        ["number", "function"],
        "function",
        ([k, of]) => plethysmBy(basis, sorted([kOf(k, name === "adams" ? 1 : 0)]), of),
        { show },
      ),
    ],
  };
}

function plethysmBy(basis: Basis, shape: Partition, inner: SymmetricExpression): SymmetricExpression {
  return symmetricExpression({ kind: "plethysm", parts: [basisElement(basis, shape), inner] });
}

function functorOf([shape, of]: readonly [Partition, ClassFunction]): ClassFunction {
  if (size(shape) <= LIMITS.schurFunctor) return schurFunctor(of, shape);
  throw new LimitError(`This shape is too large: the limit for schur is ${LIMITS.schurFunctor} boxes.`);
}

export const FUNCTORS: readonly Operation[] = [
  {
    ...power("sym", "Sym", "h", symmetricPower),
    signatures: ["sym(k, A)", "Sym^k(A)"],
    help: "the kth symmetric power",
    examples: [["sym(2, [3,1])", "S[4] + S[3,1] + S[2²]"]],
  },
  {
    ...power("ext", "Λ", "e", exteriorPower),
    spellings: ["wedge", "alt", "lambda"],
    signatures: ["ext(k, A)", "Λ^k(A)"],
    help: "the kth exterior power",
    examples: [["ext(2, [4,1])", "S[3,1²]"]],
  },
  {
    name: "schur",
    signatures: ["schur(λ, A)"],
    help: "the Schur functor of shape λ",
    examples: [["schur([2,1], [2,1])", "S[2,1]"]],
    overloads: [
      overload(["partition", "character"], "character", functorOf, {
        degree: (of, [shape]) => size(shape as Partition) * of,
      }),
      overload(["partition", "function"], "function", ([shape, of]) => plethysmBy("s", shape, of)),
    ],
  },
  {
    ...power("adams", "ψ", "p", adams),
    spellings: ["psi"],
    signatures: ["adams(k, A)"],
    help: "the class function g ↦ A(g^k)",
    examples: [["adams(2, [2,1])", "S[3] + S[2,1] - S[1³]"]],
  },
];
