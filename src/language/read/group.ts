import { InputError } from "../../core/errors.ts";
import type { FamilySymbol } from "../../core/groups/outlines.ts";
import { within } from "./tokens.ts";

const SYMBOLS: readonly [RegExp, FamilySymbol][] = [
  [/^gl(?:\(2,|2(?=\())/, "GL"],
  [/^(?:symmetric(?:group)?|sym|s)/, "S"],
  [/^(?:alternating(?:group)?|alt|a)/, "A"],
  [/^(?:cyclic(?:group)?|c|z)/, "C"],
];

/** Reads the n or q of a group: a whole number, which its family has yet to accept. */
export function readParameter(text: string, symbol: FamilySymbol): number {
  const letter = symbol === "S" || symbol === "A" ? "n" : "q";
  const plain = text.normalize("NFKC").trim().replace("−", "-");
  if (/^\+?\d+$/.test(plain)) return Math.min(Number(plain), Number.MAX_VALUE);
  const fault =
    plain === ""
      ? "is empty"
      : /^-[\d.,]+$/.test(plain)
        ? "cannot be negative"
        : /^\d*[.,/]\d+$/.test(plain)
          ? "cannot be fractional"
          : "is not a number";
  throw new InputError(`${letter} ${fault}. Give a whole number, such as 8.`);
}

/** Reads S30, s_30, S 30, Sym(30), A12, Alt(12), C5, GL(2,7), GL2(7) and the like. */
export function readGroupName(text: string): { symbol: FamilySymbol; parameter: number } {
  return within(text, () => {
    const plain = text
      .normalize("NFKC")
      .toLowerCase()
      .replace(/\\(?:mathfrak|mathrm|operatorname)|(?<!\d)\s+|\s+(?!\d)|[$_{}]/g, "");
    for (const [pattern, symbol] of SYMBOLS) {
      const rest = plain.replace(pattern, "");
      if (rest !== plain && !/[a-z]{2}/.test(rest))
        return { symbol, parameter: readParameter(rest.replace(/^\(|\)$/g, ""), symbol) };
    }
    throw new InputError("This is not a group that Rimhook knows. Write one like S8, A5, C12 or GL(2,7).");
  });
}
