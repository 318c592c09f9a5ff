import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import { estimateGradedSum, gradedClassCoefficient } from "../../core/class-algebra/graded.ts";
import type { ClassFunction } from "../../core/class-functions/build.ts";
import {
  estimateKronecker,
  kostkaNumber,
  kroneckerCoefficient,
  lrCoefficient,
} from "../../core/class-functions/coefficients.ts";
import { estimate } from "../../core/class-functions/estimate.ts";
import {
  estimateGradedProduct,
  gradedDimension,
  gradedInnerProduct,
  gradedValue,
  multiplesOf,
} from "../../core/class-functions/graded.ts";
import { InputError } from "../../core/errors.ts";
import type { Label } from "../../core/groups/group.ts";
import { type Coefficient, substitute } from "../../core/numbers/coefficient.ts";
import { fraction } from "../../core/numbers/rational.ts";
import { interpolated } from "../../core/numbers/series.ts";
import { centralizerOrder } from "../../core/partitions/cycle-types.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { size, sorted } from "../../core/partitions/partition.ts";
import { kostkaFoulkes } from "../../core/schur/kostka-foulkes.ts";
import { BASES, type Basis } from "../../core/symmetric-functions/bases.ts";
import { estimateExpansion, expandExpression } from "../../core/symmetric-functions/expand.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { atOnce, sparseBudget } from "../../core/work/choice.ts";
import type { Steps } from "../../core/work/steps.ts";
import type { BatchPlan, Operation, Overload, ShownArgument } from "../tree/operation.ts";
import { byParity, overload, stepwise } from "../tree/operation.ts";
import type { Display } from "../write/display.ts";
import { called, enclosed, word } from "../write/display.ts";
import { compactParts } from "../write/labels.ts";
import {
  expansionBatch,
  innerProductAgain,
  innerProductBatch,
  kroneckerAgain,
  kroneckerBatch,
  valueBatch,
} from "./batches.ts";
import { basisElement } from "./functions.ts";
import { SERIES_COEFFICIENTS } from "./series.ts";

/* The numbers that are asked of characters, of symmetric functions and of sums of classes. */

/** The routes to lr and kostka work under a budget, and this is what the usual one takes. */
const USUAL_SECONDS = 0.1;

/** One value takes no time to speak of, or else is refused. */
const checksValue = {
  seconds([character]: readonly [ClassFunction, ...unknown[]]): number {
    for (const [, part] of multiplesOf(character)) estimate(part, "value");
    return 0;
  },
};

export const DIMENSION = overload(["character"], "number", ([character]) => gradedDimension(character), {
  ...checksValue,
  conjugation: () => false,
});
export const VALUE = overload(
  ["character", "class"],
  "number",
  ([character, { label }]) => gradedValue(character, label),
  {
    ...checksValue,
    batch: valueBatch,
  },
);

/**
 * A value for all large n, as the polynomial through the values from some n on. The character, and the cycles of the
 * class apart from its fixed points, are given to be shown.
 */
export const VALUE_IN_N = overload(
  ["number[]", "number", "character", "partition"],
  "number",
  ([values, from]) => interpolated([...values], Number(from)),
  {
    show([, , { display }, cycles]) {
      const lengths = cycles.value as Partition | undefined;
      return lengths?.length === 0
        ? called("dim", display)
        : called("value", display, lengths ? word(paddedCycles(lengths)) : cycles.display);
    },
  },
);

/** The class whose other points are all fixed, for any n. */
export function paddedCycles(cycles: Partition): string {
  return cycles.length === 0 ? "id" : `[${cycles},1^(n-${size(cycles)})]`;
}

export const asInnerProduct = {
  show: (args: readonly ShownArgument[]): Display =>
    enclosed(
      "⟨",
      args.map(({ display }) => display),
      "⟩",
    ),
};

const OF_CHARACTERS = stepwise(["character", "character"], "number", ([a, b]) => gradedInnerProduct(a, b), {
  ...asInnerProduct,
  allowsStable: true,
  seconds: ([a, b]) => estimateGradedProduct(a, b),
  batch: innerProductBatch,
  again: innerProductAgain,
  conjugation: byParity,
});

/** The shape of one member of the basis. */
function shapeIn(basis: Basis, f: SymmetricExpression): Partition | undefined {
  return f.kind === "basis" && f.basis === basis && f.inner.length === 0 ? f.shape : undefined;
}

/** An overload that is the Hall scalar product of two functions. It picks one coefficient where the second is in one of these bases. */
function paired(second: (g: SymmetricExpression) => SymmetricExpression, bases: readonly Basis[]): Overload {
  const product = ([f, g]: readonly SymmetricExpression[]): SymmetricExpression =>
    symmetricExpression({ kind: "scalar", parts: [f, second(g)] });
  return stepwise(
    ["function", "function"],
    "number",
    function* (args) {
      const [term] = yield* expandExpression(product(args), "s");
      return term?.[1] ?? 0n;
    },
    {
      seconds: (args) => estimateExpansion(product(args)),
      batch([f, g], moving) {
        const basis = moving === 1 ? bases.find((each) => shapeIn(each, g)) : undefined;
        return basis && expansionBatch(f, basis, (item: SymmetricExpression) => shapeIn(basis, item));
      },
    },
  );
}

/** The function whose inner product with f is the coefficient in f of this member of a basis. */
function dualOf(element: SymmetricExpression): SymmetricExpression {
  const basis = element.kind === "basis" && element.inner.length === 0 && BASES.find((each) => each === element.basis);
  if (!basis) throw new InputError("Expected one member of a basis, such as s[2,1].");
  const { shape } = element;
  if (basis === "e") return symmetricExpression({ kind: "omega", parts: [basisElement("m", shape)] });
  if (basis !== "p") return basisElement(({ s: "s", m: "h", h: "m" } as const)[basis], shape);
  const scale = symmetricExpression({ kind: "constant", value: fraction(1n, centralizerOrder(shape)) });
  return symmetricExpression({ kind: "product", parts: [scale, element] });
}

export const COEFFICIENT_IN_BASIS = paired(dualOf, BASES);

function onlyClass(sum: ClassSum): Label {
  if (sum.kind === "class") return sum.label;
  throw new InputError("Expected one class, such as C[2,1].");
}

/** lr(λ, μ, ν) from s_μ·s_ν as λ moves, and from s_(λ/ν) as μ does. */
function lrBatch(shapes: readonly Partition[], moving: number): BatchPlan {
  const [first, second] = shapes.filter((_, i) => i !== moving).map((shape) => basisElement("s", shape));
  const f = symmetricExpression({ kind: moving === 0 ? "product" : "skew", parts: [first, second] });
  return expansionBatch(f, "s", (shape: Partition) => shape);
}

/** K(λ, μ) from h_μ in the basis s as λ moves, and from s_λ in the basis m as μ does. */
function kostkaBatch(lists: readonly (readonly number[])[], moving: number): BatchPlan {
  const fixed = sorted(lists[1 - moving]);
  const shapeOf = (parts: readonly number[]): Partition | undefined =>
    size(parts) === size(fixed) ? sorted(parts) : undefined;
  return expansionBatch(basisElement(moving === 0 ? "h" : "s", fixed), moving === 0 ? "s" : "m", shapeOf);
}

function checkOneSize<Lists extends readonly (readonly number[])[]>(name: string, lists: Lists): Lists {
  const odd = lists.find((list) => size(list) !== size(lists[0]));
  if (!odd) return lists;
  throw new InputError(
    `${name} takes partitions of one size, but ${[lists[0], odd].map((list) => `${compactParts(list)} has size ${size(list)}`).join(" and ")}.`,
  );
}

function kostkaFoulkesAt([shape, content, x]: readonly [
  Partition,
  readonly number[],
  Coefficient,
]): Steps<Coefficient> {
  checkOneSize("kostka", [shape, content]);
  return atOnce("Counting by charge", () =>
    substitute(kostkaFoulkes(shape, content, sparseBudget()), new Map([["q", x]])),
  );
}

export const COEFFICIENTS: readonly Operation[] = [
  {
    name: "dim",
    bare: true,
    spellings: ["dimension", "degree", "DegreeOfCharacter"],
    signatures: ["dim(A)"],
    help: "the dimension, which for all large n is a polynomial",
    examples: [
      ["dim([3,2,1])", "16"],
      ["dim([n-2,2])", "1/2*n^2-3/2*n"],
    ],
    overloads: [DIMENSION],
  },
  {
    name: "value",
    textFrom: 1,
    signatures: ["value(A, class)"],
    help: "the value at a cycle type or a permutation",
    examples: [["value([3,1], (1,2)(3,4))", "-1"]],
    overloads: [VALUE],
  },
  {
    name: "scalar",
    spellings: ["inner", "ScalarProduct", "InnerProduct", "inner_product", "scalar_product", "multiplicity"],
    signatures: ["scalar(A, B)", "<A, B>"],
    help: "the inner product of two characters, or of two symmetric functions",
    examples: [
      ["<std^2, std> in S5", "1"],
      ["scalar(h[2,1], s[2,1])", "1"],
    ],
    overloads: [paired((g) => g, ["s"]), OF_CHARACTERS],
  },
  {
    name: "coefficient",
    spellings: ["coeff"],
    signatures: ["coefficient(f, s[2,1])", "coefficient(f, q^k)"],
    help: "one coefficient of a function in any basis or of a product of classes, one multiplicity in a character, or one term of a series",
    examples: [
      ["coefficient(s[2,1], m[1,1,1])", "2"],
      ["coefficient(1/((1-q)*(1-q^2)), q^10)", "6"],
    ],
    overloads: [
      OF_CHARACTERS,
      COEFFICIENT_IN_BASIS,
      stepwise(["classes", "classes"], "number", ([sum, one]) => gradedClassCoefficient(sum, onlyClass(one)), {
        seconds: ([sum, one]) => onlyClass(one) && estimateGradedSum(sum),
      }),
      ...SERIES_COEFFICIENTS,
    ],
  },
  {
    name: "kronecker",
    spellings: ["g"],
    signatures: ["kronecker(λ, μ, ν)", "g(λ, μ, ν)"],
    help: "the Kronecker coefficient: the multiplicity of S[λ] in S[μ] ⊗ S[ν]",
    examples: [["g([3,2,1], [3,2,1], [3,2,1])", "5"]],
    overloads: [
      stepwise(
        ["partition", "partition", "partition"],
        "number",
        (shapes) => kroneckerCoefficient(...checkOneSize("kronecker", shapes)),
        {
          sizedBy: "each other",
          seconds: (shapes) => estimateKronecker(...checkOneSize("kronecker", shapes)),
          batch: kroneckerBatch,
          again: kroneckerAgain,
          commutes: true,
          conjugation: byParity,
        },
      ),
    ],
  },
  {
    name: "lr",
    spellings: ["lrcoef"],
    signatures: ["lr(λ, μ, ν)"],
    help: "the Littlewood–Richardson coefficient: that of s[λ] in s[μ]·s[ν]",
    examples: [["lr([3,2,1], [2,1], [2,1])", "2"]],
    overloads: [
      stepwise(["partition", "partition", "partition"], "number", (shapes) => lrCoefficient(...shapes), {
        seconds: () => USUAL_SECONDS,
        batch: lrBatch,
        notes(shapes) {
          const [whole, first, second] = shapes.map(size);
          return whole === first + second ? [] : [`The sizes do not match: ${whole} is not ${first} + ${second}.`];
        },
      }),
    ],
  },
  {
    name: "kostka",
    spellings: ["K"],
    signatures: ["kostka(λ, μ)", "K(λ, μ)", "kostka(λ, μ, q)"],
    help: "the number of semistandard tableaux of shape λ and content μ; with q, the Kostka–Foulkes polynomial",
    examples: [
      ["K([3,2], [2,2,1])", "2"],
      ["kostka([2,2], [1,1,1,1], q)", "q^4+q^2"],
    ],
    overloads: [
      stepwise(["partition", "parts"], "number", (lists) => kostkaNumber(...checkOneSize("kostka", lists)), {
        sizedBy: "each other",
        seconds: (lists) => checkOneSize("kostka", lists) && USUAL_SECONDS,
        batch: kostkaBatch,
      }),
      stepwise(["partition", "parts", "number"], "number", kostkaFoulkesAt, {
        sizedBy: "each other",
        seconds: ([shape, content]) => checkOneSize("kostka", [shape, content]) && USUAL_SECONDS,
      }),
    ],
  },
];
