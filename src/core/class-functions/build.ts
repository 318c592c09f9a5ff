import { InputError, invariant, LimitError } from "../errors.ts";
import { characterSplits, representative } from "../groups/alternating/labels.ts";
import { checkReach } from "../groups/families.ts";
import type { Group, Label } from "../groups/group.ts";
import { listAll } from "../groups/listing.ts";
import { symmetric, whole } from "../groups/symmetric/family.ts";
import { lcm } from "../numbers/integers.ts";
import { type Cyclotomic, isRational } from "../numbers/value.ts";
import type { Partition } from "../partitions/partition.ts";
import { LIMITS } from "../work/limits.ts";
import { type ClassFunction, everyPart, type Named } from "./character.ts";

/*
 * The ways to make a class function. Nothing is computed here, and the arguments are taken to be valid: labels belong to
 * the group, shapes have its size, and the parts of a sum or a product have one group.
 */

export { type ClassFunction, type Named, type Power, raised } from "./character.ts";
export { boxed, cosets, induced, restricted } from "./subgroups.ts";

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
  return { kind: "shape", group, table: "irreducible", shape, inner };
}

/** M^shape, the permutation character of S_n on the cosets of a Young subgroup, or its restriction to A_n. */
export function youngCharacter(group: Group, shape: Partition): ClassFunction {
  return { kind: "shape", group, table: "permutation", shape, inner: [] };
}

/** triv or reg of any group; or sgn, std or perm of S_n or A_n. */
export function namedCharacter(group: Group, name: Named): ClassFunction {
  return { kind: "named", group, name };
}

/** The function with these values, one for each class in the group's order. */
export function fromValues(group: Group, values: readonly Cyclotomic[]): ClassFunction {
  return { kind: "values", group, values };
}

/** The number of k-cycles, in S_n or A_n. */
export function cycleCount(group: Group, k: number): ClassFunction {
  return { kind: "cycles", group, k };
}

function combination(kind: "sum" | "product", parts: readonly ClassFunction[]): ClassFunction {
  invariant(parts.length > 0, `a ${kind} of class functions has a part`);
  return parts.length === 1 ? parts[0] : { kind, group: parts[0].group, parts };
}

/** The sum of one function or more. */
export function sumOf(parts: readonly ClassFunction[]): ClassFunction {
  return combination("sum", parts);
}

/** The pointwise product of one function or more: for characters, the tensor product. */
export function productOf(parts: readonly ClassFunction[]): ClassFunction {
  return combination("product", parts);
}

export function tensorPower(of: ClassFunction, k: number): ClassFunction {
  return { kind: "power", group: of.group, k, of };
}

export function symmetricPower(of: ClassFunction, k: number): ClassFunction {
  return { kind: "sym", group: of.group, k, of };
}

export function exteriorPower(of: ClassFunction, k: number): ClassFunction {
  return { kind: "ext", group: of.group, k, of };
}

/** g ↦ f(g^k), for k ≥ 0. */
export function adams(of: ClassFunction, k: number): ClassFunction {
  return { kind: "adams", group: of.group, k, of };
}

export function schurFunctor(of: ClassFunction, shape: Partition): ClassFunction {
  return { kind: "schur", group: of.group, shape, of };
}

/** A k with g^k = g⁻¹ for every g. */
function invertingPower(group: Group): number {
  if (group.order <= LIMITS.smallInteger) return Number(group.order) - 1;
  checkReach(group, "row");
  const exponent = listAll(group.classes).reduce((common, label) => lcm(common, group.elementOrder(label)), 1n);
  if (exponent <= Number.MAX_SAFE_INTEGER) return Number(exponent) - 1;
  throw new LimitError(`${group.name} is too large for dual: the limit on its exponent is 2^53.`);
}

/** The complex conjugate, which for a character is g ↦ f(g⁻¹). */
export function dual(of: ClassFunction): ClassFunction {
  if ([...everyPart(of)].some((part) => part.kind === "constant" && !isRational(part.value)))
    throw new InputError("dual takes a character whose coefficients are rational.");
  return of.group.family.rational ? of : adams(of, invertingPower(of.group));
}

/** The label of a function that was made as one irreducible. */
export function labelOf(f: ClassFunction): Label | undefined {
  return f.kind === "irreducible" ? f.label : undefined;
}

/** The name of a function that was made by its name. */
export function nameOf(f: ClassFunction): Named | undefined {
  return f.kind === "named" ? f.name : undefined;
}

/** The λ of a function that was made as M^λ. */
export function youngShapeOf(f: ClassFunction): Partition | undefined {
  return f.kind === "shape" && f.table === "permutation" ? f.shape : undefined;
}

/** The factors of a tensor product, each with its exponent. Any other function is its own one factor. */
export function factorsOf(f: ClassFunction): [factor: ClassFunction, exponent: number][] {
  if (f.kind === "product") return f.parts.flatMap(factorsOf);
  return f.kind === "power" ? factorsOf(f.of).map(([factor, exponent]) => [factor, exponent * f.k]) : [[f, 1]];
}
