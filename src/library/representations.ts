import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import { solveClassSum } from "../core/class-algebra/solve.ts";
import { InputError } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import { numerator, type Rational } from "../core/numbers/rational.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import { quotientOf } from "../core/partitions/abacus.ts";
import { blockOf, coreOf } from "../core/partitions/blocks.ts";
import { type Partition, size } from "../core/partitions/partition.ts";
import { MATRIX_FORMS, type MatrixForm, representationMatrix as matrixOf } from "../core/specht/matrix.ts";
import { glDimension as hookContent } from "../core/symmetric-functions/gl-dimension.ts";
import { LIMITS } from "../core/work/limits.ts";
import { runSynchronously } from "../core/work/steps.ts";
import { constraintOfText } from "../language/infer/classes.ts";
import { memberExpr } from "../language/infer/scope.ts";
import { readClass } from "../language/parse/class.ts";
import { readPartition } from "../language/parse/partition.ts";
import { readPermutation } from "../language/parse/permutation.ts";
import { withoutOuterBrackets } from "../language/parse/words.ts";
import { known } from "../language/tree/evaluate.ts";
import { labelText } from "../language/write/labels.ts";
import type { GroupOptions } from "./characters.ts";
import { asNumber } from "./polynomials.ts";
import { asChoice, asPartition, asText, checkInteger, groupAmong, numberOfCall, type Written } from "./written.ts";

export interface MatrixOptions {
  /** Which of Young's forms. The default is "seminormal". */
  readonly form?: MatrixForm;
}

export interface RepresentationMatrix {
  /** The standard tableaux in last letter order, each a list of rows. */
  readonly basis: readonly (readonly (readonly number[])[])[];
  /** Column j holds the image of tableau j. */
  readonly rows: readonly (readonly Cyclotomic[])[];
}

export interface ClassProduct {
  readonly group: string;
  /** Those that are not 0. A coefficient counts the ways to write one element of its class as such a product. */
  readonly terms: readonly { readonly label: string; readonly coefficient: bigint }[];
}

/** The coefficient times ∏ X_k^exponents[k − 1], where X_k is the number of k-cycles. */
export interface CycleMonomial {
  readonly exponents: readonly number[];
  readonly coefficient: Rational;
}

function shapeOf(shape: Written): Partition {
  return asPartition(shape)?.slice() ?? readPartition(asText(shape));
}

/**
 * The matrix of a permutation in the irreducible representation of a shape. The permutation is cycles as text, or the array
 * of the images of 1, 2, …. Permutations multiply from right to left, as their matrices do.
 */
export function representationMatrix(
  shape: Written,
  permutation: Written,
  options: MatrixOptions = {},
): RepresentationMatrix {
  if (typeof options === "string" || options === null)
    throw new InputError(`Expected options, such as { form: "natural" }, but got ${options}.`);
  const form = asChoice("The form", options.form, MATRIX_FORMS) ?? "seminormal";
  const parts = shapeOf(shape);
  const text = typeof permutation === "string" ? permutation : `Permutation(${asText(permutation)})`;
  return matrixOf(parts, readPermutation(text, size(parts)).images, form);
}

function groupOfClasses(texts: readonly string[]): Group {
  const [constraint] = texts.flatMap((text) => constraintOfText(text) ?? []).sort((a, b) => a.priority - b.priority);
  if (!constraint) throw new InputError("Nothing here says which group these classes belong to. Give the group.");
  return known("group", constraint.group ?? memberExpr("S", constraint.size)) as Group;
}

/** The product of the sums of some conjugacy classes, as a sum of class sums. */
export function classProduct(classes: readonly Written[], options: GroupOptions = {}): ClassProduct {
  if (!Array.isArray(classes)) throw new InputError(`Expected an array of classes, but got ${typeof classes}.`);
  const texts = classes
    .map(asText)
    .map((text) => withoutOuterBrackets({ kind: "text", text, span: { start: 0, end: text.length } }).text);
  const group = groupAmong(options) ?? groupOfClasses(texts);
  const parts = texts.map((text): ClassSum => ({ kind: "class", group, label: readClass(text, group) }));
  const terms = runSynchronously(solveClassSum({ kind: "product", group, parts }));
  return {
    group: group.name,
    terms: terms.map(([label, c]) => ({ label: labelText(group, label), coefficient: numerator(c) })),
  };
}

/** The dimension of the irreducible GL(d) module of a shape, which is 0 if the shape has more than d rows. */
export function glDimension(d: number, shape: Written): bigint {
  checkInteger("d", d, 0, LIMITS.smallInteger);
  return hookContent(shapeOf(shape), BigInt(d));
}

/** A character for all large n, such as "[n-2,2]", as a polynomial in the numbers of cycles, from the highest degree down. */
export function characterPolynomial(character: string): CycleMonomial[] {
  const value = asNumber(numberOfCall("polynomial", [character]));
  if (typeof value === "bigint" || value?.kind === "fraction")
    return value === 0n ? [] : [{ exponents: [], coefficient: value }];
  if (value?.kind !== "cycles") throw new InputError("Expected one character for all large n, such as [n-2,2].");
  return value.terms.map(([monomial, coefficient]) => ({
    exponents: Array.from({ length: monomial[0] ?? 0 }, (_, i) => monomial.filter((k) => k === i + 1).length),
    coefficient,
  }));
}

function onAbacus(p: number, shape: Written): [shape: Partition, p: number] {
  checkInteger("p", p, 2, LIMITS.symmetric.value);
  return [shapeOf(shape), p];
}

/** The p-core: what is left of a shape when no more border strips of p boxes can be removed. */
export function core(p: number, shape: Written): Partition {
  return coreOf(...onAbacus(p, shape));
}

/** The p-quotient: the partitions on runners 0 to p − 1 of an abacus whose number of beads is a multiple of p. */
export function quotient(p: number, shape: Written): Partition[] {
  return quotientOf(...onAbacus(p, shape));
}

/** The partitions with the size and the p-core of a shape, in decreasing lexicographic order. */
export function block(p: number, shape: Written): Partition[] {
  return blockOf(...onAbacus(p, shape));
}
