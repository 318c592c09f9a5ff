import { squareRoot as uncheckedSquareRoot } from "../core/numbers/surds.ts";
import { type Cyclotomic, rootOfUnity as uncheckedRootOfUnity } from "../core/numbers/value.ts";
import { LIMITS } from "../core/work/limits.ts";
import { writeValue } from "../language/write/values.ts";
import { type CharacterPolynomial, type Coefficient, fromNumber, type RationalFunction } from "./polynomials.ts";
import { asChoice, checkInteger } from "./written.ts";

/** exp(2πi·exponent/order), which GAP writes E(order)^exponent. */
export function rootOfUnity(order: number, exponent: number = 1): Cyclotomic {
  checkInteger("The order", order, 1, LIMITS.smallInteger);
  checkInteger("The exponent", exponent, Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER);
  return uncheckedRootOfUnity(order, exponent);
}

/** √n, which is i√|n| for n < 0. */
export function squareRoot(n: number): Cyclotomic {
  checkInteger("n", n, -LIMITS.smallInteger, LIMITS.smallInteger);
  return uncheckedSquareRoot(n);
}

/** A number as text: as GAP and Rimhook read it ("gap"), as people write it ("pretty"), or for LaTeX or Sage. */
export function formatValue(
  value: Coefficient | CharacterPolynomial | RationalFunction,
  style: "gap" | "pretty" | "latex" | "sage" = "gap",
): string {
  return writeValue(fromNumber(value), asChoice("The style", style, ["gap", "pretty", "latex", "sage"]));
}
