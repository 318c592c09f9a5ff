import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import { type ClassFunction, labelOf, nameOf, skewCharacter, youngShapeOf } from "../core/class-functions/build.ts";
import type { Label } from "../core/groups/group.ts";
import { productLabel } from "../core/groups/products/labels.ts";
import { symmetric, whole } from "../core/groups/symmetric/family.ts";
import { repeated } from "../core/partitions/partition.ts";
import type { Display } from "../language/write/display.ts";
import { productDisplay, raisedDisplay, word, writeDisplay } from "../language/write/display.ts";
import { labelText } from "../language/write/labels.ts";
import type { ShownFactor } from "../questions/answer.ts";
import { gathered, type Picked, type PickedFactor } from "./picks.ts";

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

export function columnOfSum(sum: ClassSum): Picked | undefined {
  return sum.kind === "class" ? { of: "class", label: labelText(sum.group, sum.label) } : undefined;
}

/** The factors that `pickOf` knows, and the product of the others as text. All the factors are of the one type that it takes. */
export function picksAndRest<Of extends ClassFunction | ClassSum>(
  factors: readonly ShownFactor<ClassFunction | ClassSum>[],
  sign: "·" | "⊗",
  pickOf: (factor: Of) => Picked | undefined,
): { picks: PickedFactor[]; rest: string } {
  const [picks, others]: [PickedFactor[], Display[]] = [[], []];
  for (const { factor, exponent, display } of factors) {
    const pick = pickOf(factor as Of);
    if (pick) picks.push({ ...pick, times: exponent });
    else others.push(raisedDisplay(display, exponent, sign === "⊗"));
  }
  // A lone number could be read back as a partition.
  if (others.length === 1 && others[0].kind === "number" && sign === "⊗") others.push(word("triv"));
  return { picks: gathered(picks), rest: others.length > 0 ? writeDisplay(productDisplay(others, sign)) : "" };
}
