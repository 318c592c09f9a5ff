import {
  type Coefficient,
  hasRationalCoefficients,
  isCyclotomic,
  quotient,
  variablesOf,
} from "../../core/numbers/coefficient.ts";
import { factored } from "../../core/numbers/factoring.ts";
import type { Nonconstant } from "../../core/numbers/polynomial.ts";
import { superscript } from "./labels.ts";
import { writeValue } from "./values.ts";

/** A polynomial in one variable as a product over a whole number, which is "1" if there is none. Any other number is all in the top. */
export function factoredParts(value: Coefficient, style: "pretty"): { top: string; bottom: string } {
  const [letter, other] = variablesOf(value);
  if (isCyclotomic(value) || other || !hasRationalCoefficients(value))
    return { top: writeValue(value, style), bottom: "1" };
  const { scale: c, roots, rest } = factored(value.top as Nonconstant);
  // The letter alone comes first, as a book has it.
  const factors = roots
    .toSorted(([a], [b]) => Number(b === 0) - Number(a === 0))
    .map(([root, count]) => {
      const factor = root === 0 ? letter : `(${letter}${root > 0 ? "-" : "+"}${Math.abs(root)})`;
      return count === 1 ? factor : factor + superscript(count);
    });
  if (rest !== 1n) factors.push(`(${writeValue(quotient(rest), style)})`);
  const top = (c === 1n ? "" : c === -1n ? "-" : String(c)) + factors.join("");
  return {
    top: c === 1n && value.scale === 1n ? top.replace(/^\(([^()]*)\)$/, "$1") : top,
    bottom: String(value.scale),
  };
}
