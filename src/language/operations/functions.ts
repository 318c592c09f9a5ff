import type { ClassFunction } from "../../core/class-functions/build.ts";
import { InputError } from "../../core/errors.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { isCyclotomic } from "../../core/numbers/coefficient.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { contains } from "../../core/partitions/partition.ts";
import { BASES } from "../../core/symmetric-functions/bases.ts";
import { characteristicOf } from "../../core/symmetric-functions/characteristic.ts";
import type { SymmetricExpression, SymmetricNode } from "../../core/symmetric-functions/expression.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { estimateGlDimension, glDimensionOf } from "../../core/symmetric-functions/gl-dimension.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Operation, ShownArgument } from "../tree/operation.ts";
import { overload, stepwise, wholeNumber } from "../tree/operation.ts";
import type { Display } from "../write/display.ts";
import { ATOM, called, phrase } from "../write/display.ts";
import { compactParts } from "../write/labels.ts";

export type Letter = (SymmetricNode & { kind: "basis" })["basis"];

export function checkContains(outer: Partition, inner: Partition): void {
  if (!contains(outer, inner))
    throw new InputError(
      `${compactParts(outer)} does not contain ${compactParts(inner)}, so they make no skew shape. (A part cannot be fractional.)`,
    );
}

export function basisElement(basis: Letter, shape: Partition, inner: Partition = []): SymmetricExpression {
  if (basis !== "s" && inner.length > 0)
    throw new InputError("Only s[…] takes a skew shape, and every part must be a whole number.");
  if (basis === "qp" && shape.length !== 1) throw new InputError("qp takes one positive number, as in qp[3].");
  checkContains(shape, inner);
  return symmetricExpression({ kind: "basis", basis, shape, inner });
}

/** A letter before a shape, which may be skew or have a sign. */
export function showShape(
  letter: string,
  { display }: ShownArgument,
  inner: ShownArgument,
  sign: string = "",
): Display {
  const hole = inner.value as Partition | undefined;
  if (display.kind === "label" && hole)
    return {
      ...display,
      letter,
      label: (hole.length > 0 ? `${display.label.slice(0, -1)}/${hole}]` : display.label) + sign,
    };
  if (hole?.length !== 0) return phrase(ATOM, `${letter}[`, display, "/", inner.display, "]");
  return display.kind === "phrase" && display.pieces[0] === "["
    ? phrase(ATOM, letter, display, sign)
    : phrase(ATOM, `${letter}[`, display, `]${sign}`);
}

function basis(name: Letter, help: string, example: readonly [string, string], ...others: string[]): Operation {
  const element = overload(["partition", "partition"], "function", (shapes) => basisElement(name, ...shapes), {
    show: ([shape, inner]) => showShape(name, shape, inner),
  });
  // As in Sage, s(f) is f itself. Where it is the whole line, it asks for this basis.
  const itself = overload(["function"], "function", ([f]) => f, { show: ([f]) => f.display });
  const overloads = BASES.some((each) => each === name) ? [element, itself] : [element];
  return {
    name,
    takes: "shape",
    signatures: [name === "qp" ? "qp[r]" : `${name}[2,1]`, ...others],
    help,
    examples: [example],
    overloads,
  };
}

function onTwo(kind: "plethysm" | "kron" | "skew"): Pick<Operation, "name" | "overloads"> {
  return {
    name: kind,
    overloads: [overload(["function", "function"], "function", (parts) => symmetricExpression({ kind, parts }))],
  };
}

function characteristic([character]: readonly [ClassFunction]): SymmetricExpression {
  if (character.group.family === symmetric) return characteristicOf(character);
  throw new InputError(`ch takes a character of a symmetric group, not of ${character.group.name}.`);
}

function glRank(rank: Coefficient): Coefficient {
  return isCyclotomic(rank)
    ? BigInt(wholeNumber(rank, "The d of GL(d), unless it is the letter d,", 0, LIMITS.smallInteger))
    : rank;
}

export const FUNCTIONS: readonly Operation[] = [
  basis("s", "a Schur function, or a skew one", ["s[2,1] * s[1]", "s[3,1] + s[2²] + s[2,1²]"], "s[5,4/2]"),
  basis(
    "m",
    "a monomial function; “in m” asks for this basis, and so for the others",
    ["s[2,1] in m", "m[2,1] + 2 m[1³]"],
    "f in m",
  ),
  basis("p", "a product of power sums", ["p[2]", "s[2] - s[1²]"]),
  basis("e", "a product of elementary functions", ["e[2,1]", "s[2,1] + s[1³]"]),
  basis("h", "a product of complete functions", ["s[2,1] in h", "-h[3] + h[2,1]"]),
  basis("path", "the sum, over the permutations of the parts, of p at the totals of the cycles", [
    "path[2,1] in p",
    "p[3] + p[2,1]",
  ]),
  basis("qp", "the quantum power sum Σ (−q)^(r−k) s[k,1^(r−k)]", ["qp[2]", "s[2] - q s[1²]"]),
  {
    ...onTwo("plethysm"),
    spellings: ["pleth"],
    signatures: ["plethysm(f, g)", "f[g]", "f ∘ g"],
    help: "plethysm, in which p_k leaves rationals alone and takes each variable to its kth power",
    examples: [["s[2][s[2]]", "s[4] + s[2²]"]],
  },
  {
    ...onTwo("kron"),
    spellings: ["itensor", "inner_tensor", "kronecker_product", "internal_product"],
    signatures: ["kron(f, g)"],
    help: "the Kronecker product",
    examples: [["kron(s[2,1], s[2,1])", "s[3] + s[2,1] + s[1³]"]],
  },
  {
    ...onTwo("skew"),
    spellings: ["skew_by"],
    signatures: ["skew(f, g)"],
    help: "g^⊥ f, the adjoint of multiplying by g",
    examples: [["skew(s[3,1], s[1])", "s[3] + s[2,1]"]],
  },
  {
    name: "omega",
    bare: true,
    signatures: ["omega(f)"],
    help: "the involution ω, which swaps e and h",
    examples: [["omega(s[3,1])", "s[2,1²]"]],
    overloads: [
      overload(["function"], "function", (parts) => symmetricExpression({ kind: "omega", parts }), {
        show: ([f]) => called("ω", f.display),
      }),
    ],
  },
  {
    name: "rows",
    signatures: ["rows(d, f)"],
    help: "the Schur terms of f with at most d rows: its GL(d) character",
    examples: [["rows(2, s[2,1]^2)", "s[4,2] + s[3²]"]],
    overloads: [
      overload(["number", "function"], "function", ([d, f]) =>
        symmetricExpression({
          kind: "rows",
          d: wholeNumber(d, "The d of rows(d, f)", 0, LIMITS.smallInteger),
          parts: [f],
        }),
      ),
    ],
  },
  {
    name: "ch",
    bare: true,
    signatures: ["ch(A)"],
    help: "the Frobenius characteristic of a character",
    examples: [["ch(M[2,1])", "s[3] + s[2,1]"]],
    overloads: [overload(["character"], "function", characteristic)],
  },
  {
    name: "gldim",
    signatures: ["gldim(3, λ)", "gldim(d, λ)", "gldim(3, f)"],
    help: "the dimension of a GL(d) module, as a number or a polynomial in d",
    examples: [
      ["gldim(3, [2,1])", "8"],
      ["gldim(d, [2,1])", "1/3*d^3-1/3*d"],
    ],
    overloads: [
      stepwise(["number", "function"], "number", ([rank, f]) => glDimensionOf(f, glRank(rank)), {
        seconds: ([, f]) => estimateGlDimension(f),
      }),
    ],
  },
];
