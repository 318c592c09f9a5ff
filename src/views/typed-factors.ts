import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import {
  type ClassFunction,
  factorsOf,
  labelOf,
  nameOf,
  productOf,
  skewCharacter,
  tensorPower,
  youngShapeOf,
} from "../core/class-functions/build.ts";
import type { Label } from "../core/groups/group.ts";
import { productLabel } from "../core/groups/products/labels.ts";
import { symmetric, whole } from "../core/groups/symmetric/family.ts";
import { repeated } from "../core/partitions/partition.ts";
import { writeCharacter } from "../language/write/character.ts";
import { writeClassSum } from "../language/write/classes.ts";
import { labelText } from "../language/write/labels.ts";
import { type Factor, gathered, type Picked } from "./picks.ts";

/* Parts a character, or a product of classes, into the factors that head its group's table and the rest. */

/** triv, sgn or std of S_n or A_n, as the character of its shape. */
function byShape(f: ClassFunction): ClassFunction {
  const [name, { group }] = [nameOf(f), f];
  const n = group.parameter;
  if (!group.family.labelledByPartitions || n < 2) return f;
  const shape = name === "triv" ? [n] : name === "sgn" ? repeated(1, n) : name === "std" && [n - 1, 1];
  return shape ? skewCharacter(group, shape, []) : f;
}

/** The label of one irreducible, or of an outer product of such. */
function labelIn(f: ClassFunction): Label | undefined {
  if (f.kind !== "box") return labelOf(byShape(f));
  const labels = f.parts.flatMap((part) => labelIn(part) ?? []);
  return labels.length === f.parts.length ? productLabel(labels) : undefined;
}

/** The row that a class function was made as, under any of its names. */
export function rowOf(f: ClassFunction): Picked | undefined {
  const [{ group }, label, shape] = [f, labelIn(f), youngShapeOf(f)];
  if (label) return { of: "irreducible", label: labelText(group, label) };
  return shape && group.family === symmetric ? { of: "permutation", label: labelText(group, whole(shape)) } : undefined;
}

export function rowsAndRest(character: ClassFunction): { picks: Factor[]; rest: string } {
  const [picks, others]: [Factor[], ClassFunction[]] = [[], []];
  for (const [factor, times] of factorsOf(character)) {
    const row = rowOf(factor);
    if (row) picks.push({ ...row, times });
    else others.push(times === 1 ? factor : tensorPower(factor, times));
  }
  return { picks: gathered(picks), rest: others.length > 0 ? writeCharacter(productOf(others)) : "" };
}

function classFactors(sum: ClassSum): ClassSum[] {
  return sum.kind === "product" ? sum.parts.flatMap(classFactors) : [sum];
}

export function columnsAndRest(sum: ClassSum): { picks: Factor[]; rest: string } {
  const [{ group }, picks, parts]: [ClassSum, Factor[], ClassSum[]] = [sum, [], []];
  for (const factor of classFactors(sum)) {
    const [base, times] = factor.kind === "power" ? [factor.of, factor.k] : [factor, 1];
    if (base.kind === "class") picks.push({ of: "class", label: labelText(group, base.label), times });
    else parts.push(factor);
  }
  const others: ClassSum = parts.length === 1 ? parts[0] : { kind: "product", group, parts };
  return { picks: gathered(picks), rest: parts.length > 0 ? writeClassSum(others) : "" };
}
