import { invariant, LimitError } from "../errors.ts";
import { characterSplits, representative } from "../groups/alternating/labels.ts";
import type { Embedding } from "../groups/embeddings/embedding.ts";
import { embed } from "../groups/embeddings/find.ts";
import type { Group, Label } from "../groups/group.ts";
import { directProduct } from "../groups/products/group.ts";
import { symmetric, whole } from "../groups/symmetric/family.ts";
import type { Cyclotomic } from "../numbers/value.ts";
import { type Partition, size } from "../partitions/partition.ts";
import { LIMITS } from "../work/limits.ts";
import { hasRationalMultiplicities } from "./form.ts";
import { type ClassFunction, isTerm } from "./graph.ts";
import { shapeCharacter } from "./leaves/shapes.ts";
import type { Functor } from "./plethysm.ts";

/*
 * The ways to make a class function. Nothing is computed here, and the arguments are taken to be valid: labels belong to
 * the group, shapes have its size, and the parts of a sum or a product have one group.
 */

export type { ClassFunction } from "./graph.ts";
export { cosets } from "./leaves/cosets.ts";
export { cycleCount } from "./leaves/cycles.ts";
export { type Named, namedCharacter, nameOf } from "./leaves/named.ts";
export { youngCharacter, youngShapeOf } from "./leaves/shapes.ts";
export { fromValues } from "./leaves/values.ts";

/** The function with this value on every class. */
export function constant(group: Group, value: Cyclotomic): ClassFunction {
  return { kind: "constant", group, value };
}

export function irreducible(group: Group, label: Label): ClassFunction {
  return { kind: "irreducible", group, label };
}

/** χ^(shape/inner) of S_n, or its restriction to A_n. It is an irreducible where the shape shows that. */
export function skewCharacter(group: Group, shape: Partition, inner: Partition): ClassFunction {
  if (inner.length === 0 && group.family === symmetric) return irreducible(group, whole(shape));
  if (inner.length === 0 && !characterSplits(shape)) return irreducible(group, whole(representative(shape)));
  return shapeCharacter(group, shape, inner);
}

/** The height of a node with these parts. The passes are recursive, so it refuses one that is too high for the stack. */
function heightOver(parts: readonly ClassFunction[]): number {
  let height = 1;
  for (const part of parts) if ("height" in part) height = Math.max(height, part.height + 1);
  if (height <= LIMITS.graphHeight) return height;
  throw new LimitError(
    `This class function is too deep: the limit is ${LIMITS.graphHeight} operations, each on the result of the last.`,
  );
}

function joined(kind: "sum" | "product", parts: readonly ClassFunction[]): ClassFunction {
  invariant(parts.length > 0, "a sum or a product of class functions has a part");
  return parts.length === 1 ? parts[0] : { kind, group: parts[0].group, height: heightOver(parts), parts };
}

/** The sum of one function or more. */
export function sumOf(parts: readonly ClassFunction[]): ClassFunction {
  return joined("sum", parts);
}

/** The pointwise product of one function or more: for characters, the tensor product. */
export function productOf(parts: readonly ClassFunction[]): ClassFunction {
  return joined("product", parts);
}

/** c·f. */
export function multipleOf(f: ClassFunction, c: Cyclotomic): ClassFunction {
  return c === 1n ? f : productOf([constant(f.group, c), f]);
}

/** Σ c·χ. */
export function fromTerms(group: Group, terms: Iterable<readonly [Label, Cyclotomic]>): ClassFunction {
  const parts = Array.from(terms, ([label, c]) => multipleOf(irreducible(group, label), c));
  return parts.length === 0 ? constant(group, 0n) : sumOf(parts);
}

export function tensorPower(of: ClassFunction, k: number): ClassFunction {
  return { kind: "power", group: of.group, height: heightOver([of]), k, of };
}

function plethysm(of: ClassFunction, functor: Functor): ClassFunction {
  return { kind: "plethysm", group: of.group, height: heightOver([of]), functor, of };
}

export function symmetricPower(of: ClassFunction, k: number): ClassFunction {
  return plethysm(of, { name: "sym", degree: k });
}

export function exteriorPower(of: ClassFunction, k: number): ClassFunction {
  return plethysm(of, { name: "ext", degree: k });
}

/** g ↦ f(g^k), for k ≥ 0. */
export function adams(of: ClassFunction, k: number): ClassFunction {
  return plethysm(of, { name: "adams", degree: k });
}

export function schurFunctor(of: ClassFunction, shape: Partition): ClassFunction {
  return plethysm(of, { name: "schur", degree: size(shape), shape });
}

export interface Power {
  readonly kind: "ext" | "sym" | "power";
  readonly k: number;
}

/** An exterior, symmetric or tensor power of the function, or with no power, the function itself. */
export function raised(of: ClassFunction, power: Power | undefined): ClassFunction {
  return power ? { ext: exteriorPower, sym: symmetricPower, power: tensorPower }[power.kind](of, power.k) : of;
}

/** The complex conjugate, which for a character is g ↦ f(g⁻¹). */
export function dual(of: ClassFunction): ClassFunction {
  if (of.group.family.rational && hasRationalMultiplicities(of)) return of;
  return { kind: "dual", group: of.group, height: heightOver([of]), of };
}

/** The restriction to a subgroup. It refuses one that does not fit. */
export function restricted(of: ClassFunction, subgroup: Group): ClassFunction {
  return restrictedAlong(of, embed(subgroup, of.group));
}

export function restrictedAlong(of: ClassFunction, embedding: Embedding): ClassFunction {
  return { kind: "res", group: embedding.subgroup, height: heightOver([of]), embedding, of };
}

/** The function induced to a group that holds its own. It refuses one that does not. */
export function induced(of: ClassFunction, group: Group): ClassFunction {
  // Induction by stages goes past an outer product to its parts. With a copy of that, it counts among their parents.
  const own = of.kind === "box" ? { ...of } : of;
  return { kind: "ind", group, height: heightOver([of]), embedding: embed(of.group, group), of: own };
}

/** The outer product of one function or more, which takes (g, h, …) to A(g)·B(h)·…. Their groups' product may be given. */
export function boxed(parts: readonly ClassFunction[], product?: Group): ClassFunction {
  if (parts.length === 1) return parts[0];
  const flat = parts.flatMap((part) => (part.kind === "box" ? part.parts : [part]));
  const group = product ?? directProduct(flat.map((part) => part.group));
  return { kind: "box", group, height: heightOver(flat), parts: flat };
}

/** The same operation on other parts. Their group may be another too, unless the operation itself changes the group. */
export function withParts(f: ClassFunction, parts: readonly ClassFunction[]): ClassFunction {
  if (isTerm(f) || f.kind === "leaf") return f;
  if (f.kind === "box") return boxed(parts, f.group);
  if (f.kind === "dual") return dual(parts[0]);
  const [group, height] = ["embedding" in f ? f.group : parts[0].group, heightOver(parts)];
  return "parts" in f ? { ...f, group, height, parts } : { ...f, group, height, of: parts[0] };
}

/** The label of a function that was made as one irreducible. */
export function labelOf(f: ClassFunction): Label | undefined {
  return f.kind === "irreducible" ? f.label : undefined;
}

/** Products of products are taken apart to this depth, as a shared graph may unfold to very many factors. */
const FACTORS_DEPTH = 8;

/** The factors of a tensor product, each with its exponent. Any other function is its own one factor. */
export function factorsOf(f: ClassFunction): [factor: ClassFunction, exponent: number][] {
  const factors: [ClassFunction, number][] = [];
  const add = (part: ClassFunction, exponent: number, depth: number): void => {
    if (part.kind === "product" && depth < FACTORS_DEPTH) for (const each of part.parts) add(each, exponent, depth + 1);
    else if (part.kind === "power" && depth < FACTORS_DEPTH) add(part.of, exponent * part.k, depth + 1);
    else factors.push([part, exponent]);
  };
  add(f, 1, 0);
  return factors;
}
