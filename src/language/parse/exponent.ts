import { InputError } from "../../core/errors.ts";
import type { Cursor } from "./cursor.ts";
import type { Syntax } from "./syntax.ts";

/** Sums and products of whole numbers, in doubles. Every step is checked to be a safe integer, so it is exact. */
function wholeNumber(syntax: Syntax): number {
  const exact = (value: number): number => (Number.isSafeInteger(value) ? value : Number.NaN);
  switch (syntax.kind) {
    case "number":
      return exact(Number(syntax.value));
    case "shape":
      return syntax.asNumber ? wholeNumber(syntax.asNumber) : Number.NaN;
    case "bound":
      return wholeNumber(syntax.of);
    case "negative":
      return 0 - wholeNumber(syntax.of);
    case "sum":
      return syntax.terms.reduce((total, term) => exact(total + wholeNumber(term)), 0);
    case "product":
      return syntax.factors.reduce((total, factor) => exact(total * wholeNumber(factor)), 1);
    default:
      return Number.NaN;
  }
}

/** Reads what follows "^": a whole number, which may be negative; or, by `primary`, a name or a bracket that gives one. */
export function readExponent(cursor: Cursor, primary: () => Syntax): number {
  if (cursor.accept("-")) return -cursor.count("a power");
  const [first, second, third] = [0, 1, 2].map((ahead) => cursor.peek(ahead));
  const opens = cursor.at("(", "{");
  const plain = opens
    ? second.text === "*" || (second.kind === "number" && [")", "}", ""].includes(third.text))
    : first.kind !== "name";
  if (plain) return cursor.count("a power");
  const syntax = cursor.nested(primary);
  const exponent = wholeNumber(syntax);
  if (!Number.isNaN(exponent)) return exponent;
  throw new InputError(
    "A power must be a whole number, or a sum or product of whole numbers and their names.",
    syntax.span,
  );
}
