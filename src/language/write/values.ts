import { type Coefficient, isCyclotomic, isPolynomial } from "../../core/numbers/coefficient.ts";
import { superscript } from "./labels.ts";
import { dotAfter, isSum, STYLES, type ValueStyle, writeNumber } from "./numbers.ts";
import { writeWithVariables } from "./polynomials.ts";

export type { Coefficient, ValueStyle };

/** An exact number as text, with any variables. */
export function writeValue(a: Coefficient, style: ValueStyle = "gap"): string {
  return isCyclotomic(a) ? writeNumber(a, style) : writeWithVariables(a, STYLES[style]);
}

/**
 * A coefficient as it stands before a term of a sum: "+ " or "- ", then its size followed by `after`. A size of 1 is left
 * out, and one that is itself a sum, or has a variable after its slash, is bracketed.
 */
export function signedFactor(a: Coefficient, style: ValueStyle, after: string): string {
  if (typeof a === "bigint" && a > 0n) return a === 1n ? "+ " : `+ ${a}${after}`;
  const text = writeValue(a, style);
  const isQuotient = !isPolynomial(a);
  const oneFraction = style === "typeset" && isCyclotomic(a) && text.startsWith("\\frac");
  if (isQuotient ? !STYLES[style].fractionBar : !oneFraction && isSum(text)) return `+ (${text})${after}`;
  const size = text.replace(/^-/, "");
  return (size === text ? "+ " : "- ") + (size === "1" ? "" : size + (after || dotAfter(size)));
}

/** A dimension, which for all large n is a polynomial that is already text. */
export function writeDimension(dimension: Coefficient | string, style: ValueStyle = "gap"): string {
  if (typeof dimension !== "string") return writeValue(dimension, style);
  if (style !== "pretty") return dimension;
  return dimension
    .replace(/n\^(\d+)/g, (_, exponent: string) => `n${superscript(Number(exponent))}`)
    .replace(/(\/\d+)\*/g, "$1·")
    .replaceAll("*", "");
}
