import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { factored } from "../../core/numbers/factoring.ts";
import { denominator, numerator } from "../../core/numbers/rational.ts";
import { superscript } from "./labels.ts";
import { writeValue } from "./values.ts";

/** A polynomial as a product over a whole number, which is "1" if there is none. Any other number is all in the top. */
export function factoredParts(value: Coefficient, style: "pretty"): { top: string; bottom: string } {
  if (typeof value === "bigint" || value.kind !== "polynomial") return { top: writeValue(value, style), bottom: "1" };
  const { scale, roots, rest } = factored(value);
  const letter = value.variable ?? "q";
  // The letter alone comes first, as a book has it.
  const factors = roots
    .toSorted(([a], [b]) => Number(b === 0) - Number(a === 0))
    .map(([root, count]) => {
      const factor = root === 0 ? letter : `(${letter}${root > 0 ? "-" : "+"}${Math.abs(root)})`;
      return count === 1 ? factor : factor + superscript(count);
    });
  if (rest) factors.push(`(${writeValue(rest, style)})`);
  const c = numerator(scale);
  const top = (c === 1n ? "" : c === -1n ? "-" : String(c)) + factors.join("");
  return { top: scale === 1n ? top.replace(/^\(([^()]*)\)$/, "$1") : top, bottom: String(denominator(scale)) };
}
