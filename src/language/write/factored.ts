import type { Coefficient } from "../../core/arithmetic/coefficient.ts";
import { denominator, numerator } from "../../core/arithmetic/rational.ts";
import { factored } from "../../core/representations/factoring.ts";
import { superscript } from "./labels.ts";
import { writeValue } from "./values.ts";

type FactoredStyle = "gap" | "pretty" | "latex";

const POWERS: Record<FactoredStyle, (exponent: number) => string> = {
  gap: (exponent) => `^${exponent}`,
  pretty: superscript,
  latex: (exponent) => `^{${exponent}}`,
};

/** A polynomial as a product over a whole number, which is "1" if there is none. Any other number is all in the top. */
export function factoredParts(value: Coefficient, style: FactoredStyle): { top: string; bottom: string } {
  if (typeof value === "bigint" || value.kind !== "polynomial") return { top: writeValue(value, style), bottom: "1" };
  const { scale, roots, rest } = factored(value);
  const letter = value.variable ?? "q";
  // The letter alone comes first, as a book has it.
  const factors = roots
    .toSorted(([a], [b]) => Number(b === 0) - Number(a === 0))
    .map(([root, count]) => {
      const factor = root === 0 ? letter : `(${letter}${root > 0 ? "-" : "+"}${Math.abs(root)})`;
      return count === 1 ? factor : factor + POWERS[style](count);
    });
  if (rest) factors.push(`(${writeValue(rest, style)})`);
  const [times, c] = [style === "gap" ? "*" : "", numerator(scale)];
  const top = (c === 1n ? "" : c === -1n ? "-" : c + times) + factors.join(times);
  return { top: scale === 1n ? top.replace(/^\(([^()]*)\)$/, "$1") : top, bottom: String(denominator(scale)) };
}

/** A polynomial with its linear factors taken out, as d(d-1)(d+1)/3. Any other number is written as usual. */
export function writeFactored(value: Coefficient, style: FactoredStyle): string {
  const { top, bottom } = factoredParts(value, style);
  return bottom === "1" ? top : style === "latex" ? `\\frac{${top}}{${bottom}}` : `${top}/${bottom}`;
}
