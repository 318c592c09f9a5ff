import type { Character } from "../../core/class-functions/character.ts";
import { InputError } from "../../core/errors.ts";
import { specialize } from "../../core/groups/families.ts";
import { symmetric } from "../../core/groups/symmetric.ts";
import { parse } from "../read/parser.ts";
import { children, find, type Syntax } from "../read/syntax.ts";
import { within } from "../read/tokens.ts";
import { bind, type Setting } from "./bind.ts";
import { MAYBE_NUMBER, sizeClaim } from "./sizes.ts";
import { mentionsN, stableFrom } from "./stable.ts";

const FUNCTION_CALLS = ["plethysm", "kron", "omega", "scalar", "ch"];

function isFunctionLeaf(part: Syntax): boolean {
  if (part.kind === "shape") return !["", "S", "M"].includes(part.prefix);
  return (part.kind === "call" && FUNCTION_CALLS.includes(part.name)) || (part.kind === "name" && part.name === "q");
}

/** The text with each s[…] and m[…] in capitals. */
function capitalized(source: string, syntax: Syntax): string {
  const letters = source.split("");
  const visit = (part: Syntax): void => {
    if (part.kind === "shape" && (part.prefix === "s" || part.prefix === "m")) {
      const at = source.lastIndexOf(part.prefix, part.outer.span.start);
      if (at >= part.span.start) letters[at] = part.prefix.toUpperCase();
    }
    children(part).forEach(visit);
  };
  visit(syntax);
  return letters.join("");
}

/** Refuses symmetric functions where characters belong, since * means another product there. */
export function checkIsCharacter(source: string, syntax: Syntax): void {
  const stray = find(syntax, isFunctionLeaf);
  if (!stray) return;
  const text = capitalized(source, syntax);
  const mends = text === source ? [] : [{ span: { start: 0, end: source.length }, text }];
  const asCharacters = mends.length > 0 && text.length <= 80 ? text : "S[…] and M[…]";
  const message = `This is a symmetric function, where * is the ordinary product. For the tensor product of characters write ${asCharacters}; for symmetric functions use expand (on the page, Symmetric functions).`;
  throw new InputError(message, stray.span, mends);
}

export interface ReadCharacter {
  readonly character: Character;
  /** Set when the text stands for every large n. The character is then the one of S_n for this n. */
  readonly stableFrom?: number;
}

/** Reads a character. With `allowStable`, padded partitions and no group stand for every large n. */
export function readCharacter(source: string, setting: Setting, allowStable: boolean = false): ReadCharacter {
  return within(source, () => {
    const syntax = parse(source, "characters");
    checkIsCharacter(source, syntax);
    // A number in round brackets, as in (2)*[n-1,1], names no group.
    const namesGroup = setting.group || (sizeClaim(syntax)?.doubt ?? MAYBE_NUMBER) < MAYBE_NUMBER;
    if (!allowStable || namesGroup || !mentionsN(syntax)) return { character: bind(source, syntax, setting) };
    const n = stableFrom(syntax);
    return { character: bind(source, syntax, { group: specialize(symmetric, n), stable: true }), stableFrom: n };
  });
}
