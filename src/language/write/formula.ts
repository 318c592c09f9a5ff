import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { ATOM, joinSum, operand, type Piece, PRODUCT, SUM, writeCharacter } from "./character.ts";
import { compactParts, superscript } from "./labels.ts";
import { writeValue } from "./values.ts";

function write(formula: SymmetricExpression): Piece {
  switch (formula.kind) {
    case "constant": {
      const text = writeValue(formula.value).replace("-", "−");
      return [text, /[−+-]/.test(text) ? SUM : /[/*^]/.test(text) ? PRODUCT : ATOM];
    }
    case "basis": {
      const inner = formula.inner.length > 0 ? `/${compactParts(formula.inner).slice(1, -1)}` : "";
      return [`${formula.basis}${compactParts(formula.shape).slice(0, -1)}${inner}]`, ATOM];
    }
    case "ch":
      return [`ch(${writeCharacter(formula.character)})`, ATOM];
    case "sum":
      return joinSum(formula.parts.map(write));
    case "negative":
      return [`−${operand(write(formula.parts[0]), PRODUCT)}`, SUM];
    case "product":
      return [formula.parts.map((part) => operand(write(part), PRODUCT)).join(" · "), PRODUCT];
    case "power":
      return [operand(write(formula.parts[0]), ATOM) + superscript(formula.k), PRODUCT];
    case "rows":
      return [`rows(${formula.d}, ${write(formula.parts[0])[0]})`, ATOM];
    default:
      return [
        `${formula.kind === "omega" ? "ω" : formula.kind}(${formula.parts.map((part) => write(part)[0]).join(", ")})`,
        ATOM,
      ];
  }
}

/** The reading of an expression in symmetric functions, as it is shown back. It is valid input. */
export function writeFormula(formula: SymmetricExpression): string {
  return write(formula)[0];
}
