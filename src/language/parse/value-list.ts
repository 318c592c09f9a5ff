import { InputError } from "../../core/errors.ts";
import { CLOSERS, type Cursor } from "./cursor.ts";
import { endAt, type Token } from "./tokens.ts";
import { argumentLength, bracketLength } from "./verbatim.ts";

const SEPARATORS = [",", ";", "&"];
const OPERATORS = ["+", "-", "*", "/", "^"];

/** Whether space before the current token parts two entries: "3 -1" is two, while "3 - 1" and "1 / 2" are one. */
function startsEntry(cursor: Cursor): boolean {
  if (!cursor.peek().spaced || OPERATORS.includes(cursor.peek(-1).text)) return false;
  return !cursor.at(...OPERATORS) || (cursor.at("+", "-") && !cursor.peek(1).spaced);
}

/** Whether the entries of values(…) name their classes, as in (1,2): 1. */
export function atLabelledEntry(cursor: Cursor): boolean {
  return cursor.peek(argumentLength(cursor, [":"])).text === ":";
}

/** Splits the inside of values(…) into the tokens of each entry. GAP's "." becomes 0. */
export function splitEntries(cursor: Cursor): Token[][] {
  const wrapped = CLOSERS[cursor.peek().text] && [")", "]", "}"].includes(cursor.peek(bracketLength(cursor)).text);
  if (wrapped || cursor.at("[")) return cursor.bracketed(() => splitEntries(cursor));
  const entries: Token[][] = [];
  while (!cursor.at(")", "]", "}", "")) {
    if (cursor.at(...SEPARATORS)) throw cursor.unexpected("a value (write 0 for a zero)");
    const tokens: Token[] = [];
    for (let depth = 0; cursor.peek().kind !== "end"; ) {
      if (depth === 0 && (cursor.at(")", "]", "}", ...SEPARATORS) || (tokens.length > 0 && startsEntry(cursor)))) break;
      depth += CLOSERS[cursor.peek().text] ? 1 : cursor.at(")", "]", "}") ? -1 : 0;
      tokens.push(cursor.next());
    }
    const span = cursor.since(tokens[0]);
    if (tokens.length > 1 && tokens.some((token) => token.text === ".")) {
      throw new InputError(
        "Values are exact, so a decimal point has no place here. Write a fraction, such as 3/2.",
        span,
      );
    }
    const entry = tokens.map((token): Token => (token.text === "." ? { ...token, kind: "number", text: "0" } : token));
    entries.push([...entry, endAt(span.end)]);
    if (cursor.at(...SEPARATORS)) cursor.next();
  }
  return entries;
}
