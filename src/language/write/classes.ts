import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import { ATOM, joinSum, operand, type Piece, PRODUCT, SUM } from "./character.ts";
import { shownLabel, superscript } from "./labels.ts";
import { writeValue } from "./values.ts";

function write(sum: ClassSum): Piece {
  switch (sum.kind) {
    case "class":
      return [`C${shownLabel(sum.group, sum.label)}`, ATOM];
    case "constant": {
      const text = writeValue(sum.value).replace("-", "−");
      return [text, text[0] === "−" ? SUM : text.includes("/") ? PRODUCT : ATOM];
    }
    case "power":
      return [operand(write(sum.of), ATOM) + superscript(sum.k), PRODUCT];
    case "sum":
      return joinSum(sum.parts.map(write));
    case "product": {
      const [first, ...rest] = sum.parts;
      const negated = first.kind === "constant" && first.value === -1n && rest.length > 0;
      const text = (negated ? rest : sum.parts).map((part) => operand(write(part), PRODUCT)).join(" · ");
      return negated ? [`−${text}`, SUM] : [text, PRODUCT];
    }
  }
}

/** The reading of an expression in class sums. It is valid input, in the same group. */
export function writeClassSum(sum: ClassSum): string {
  return write(sum)[0];
}
