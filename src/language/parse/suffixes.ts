import { itemTypeOf } from "../tree/value.ts";
import { readScriptGroup, takeArgument } from "./arguments.ts";
import type { Cursor } from "./cursor.ts";
import { CLOSERS } from "./cursor.ts";
import type { Grammar } from "./grammar.ts";
import { typeOfName } from "./names.ts";
import { holdsShape } from "./shapes.ts";
import type { Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";
import { KEYWORDS } from "./tokens.ts";
import { numberList } from "./variables.ts";
import { argumentLength, bracketLength } from "./verbatim.ts";
import { readBetweenGroups, readMethod } from "./words.ts";

/* The part of the grammar that follows a term: marks such as ' and ↑, methods, and brackets that apply it to something. */

export function readSuffixes(grammar: Grammar, first: Token, of: Syntax): Syntax {
  const next = suffixed(grammar, first, of);
  return next ? grammar.cursor.nested(() => readSuffixes(grammar, first, next)) : of;
}

function suffixed(grammar: Grammar, first: Token, of: Syntax): Syntax | undefined {
  const { cursor } = grammar;
  const call = (name: string, ...args: Syntax[]): Syntax => ({ kind: "call", name, args, span: cursor.since(first) });
  if (cursor.accept("'")) return call("conjugate", of);
  if (cursor.accept("†")) return call("dual", of);
  if (cursor.accept("!")) return call("factorial", of);
  if (cursor.at("↑", "↓")) return moved(grammar, first, of);
  if (cursor.at(".") && cursor.peek(1).kind === "name") return readMethod(grammar, first, of);
  if (cursor.peek().spaced) return undefined;
  if (cursor.at("[") && of.kind !== "shape" && itemTypeOf(grammar.vocabulary.typeOf(of)))
    return call(
      "item",
      of,
      cursor.bracketed(() => grammar.expression()),
    );
  if (atArguments(cursor) && grammar.vocabulary.typeOf(of) === "function") {
    const opener = cursor.peek();
    const items = cursor.bracketed(() => cursor.parted(() => grammar.expression()));
    return call("at", of, numberList(items, cursor.since(opener)));
  }
  if (atLabelCross(grammar)) {
    const args = [of];
    while (atLabelCross(grammar) && cursor.next()) args.push(grammar.primary());
    return call("box", ...args);
  }
  const applies =
    of.kind === "shape"
      ? of.prefix !== "" || of.outer.bracket === "["
      : of.kind === "list"
        ? of.prefix !== "" || !of.isRound
        : ["bound", "variable", "indexed"].includes(of.kind) || (of.kind === "call" && of.args.length === 0);
  if (!(applies || (cursor.at("[") && !holdsShape(cursor))) || !cursor.at("(", "[", "_")) return undefined;
  const type = grammar.vocabulary.typeOf(of);
  if (type === "character" || type === "partition") {
    const length = classLength(grammar);
    if (length === 0) return undefined;
    cursor.accept("_");
    return call("value", of, takeArgument(grammar, length, "text"));
  }
  if (type !== "function" || cursor.at("_") || holdsShape(cursor)) return undefined;
  // (f)(g) is a product.
  if (first.text === "(" && cursor.at("(")) return undefined;
  const applied = cursor.at("(") ? cursor.peek().start : undefined;
  const argument = readApplied(grammar);
  return argument && { kind: "call", name: "plethysm", args: [of, argument], applied, span: cursor.since(first) };
}

/** Whether round brackets with a comma of their own stand here. */
function atArguments(cursor: Cursor): boolean {
  if (!cursor.at("(")) return false;
  cursor.position++;
  const hasComma = cursor.peek(argumentLength(cursor, [","])).text === ",";
  cursor.position--;
  return hasComma;
}

/** A↑G, A↑_H^G, A↓H and A↓^G_H. */
function moved(grammar: Grammar, first: Token, of: Syntax): Syntax {
  const { cursor } = grammar;
  const [name, from] = cursor.next().text === "↑" ? (["ind", "_"] as const) : (["res", "^"] as const);
  const bare = cursor.peek().kind === "name" && !cursor.at(...KEYWORDS);
  const args = bare ? [of, readScriptGroup(grammar)] : readBetweenGroups(grammar, from, () => of);
  return { kind: "call", name, args, span: cursor.since(first) };
}

/** The x within a label such as [2]x[2,1] or X.5xX.2. */
function atLabelCross(grammar: Grammar): boolean {
  const { cursor } = grammar;
  const next = cursor.peek(1);
  return (
    cursor.at("x") &&
    (["]", "+", "-"].includes(cursor.peek(-1).text.slice(-1)) || cursor.peek(-2).text === ".") &&
    !next.spaced &&
    (next.text === "[" || next.text === "∅" || (next.text === "X" && cursor.peek(2).text === "."))
  );
}

/** How many tokens make the class in χ(2,2), χ((1,2)(3,4)) or χ_{(2,2)}, after any "_". */
function classLength(grammar: Grammar): number {
  const { cursor } = grammar;
  if (cursor.at("_")) return CLOSERS[cursor.peek(1).text] ? bracketLength(cursor, 1) : Number(!!cursor.peek(1).isBound);
  let length = 0;
  while (cursor.peek(length).text === "(") length += bracketLength(cursor, length);
  const words = Array.from({ length }, (_, i) => cursor.peek(i)).filter((token) => token.kind === "name");
  if (length === 3 && words[0]?.isBound) {
    const meaning = grammar.names.get(words[0].text);
    const isCycles = !!meaning && "literal" in meaning && /^\(\d+[,\s]|^Perm/.test(meaning.literal?.text ?? "");
    return isCycles || ["partition", "class", "permutation"].includes(typeOfName(grammar, words[0]) ?? "") ? length : 0;
  }
  const isClass = (word: string): boolean => word.length === 1 || ["id", "Permutation"].includes(word);
  const named = words.some((word) =>
    word.isBound ? typeOfName(grammar, word) === "character" : !isClass(word.text) || /^[SMXE]$/.test(word.text),
  );
  return named ? 0 : length;
}

/** The g of f(g) or f[g]. In f(q+1) the bracket is a coefficient, and is left for the product. */
function readApplied(grammar: Grammar): Syntax | undefined {
  const { cursor } = grammar;
  const letters = cursor.ahead(bracketLength(cursor)).filter((token) => token.kind === "name");
  const isCoefficient = (token: Token): boolean =>
    token.isBound ? typeOfName(grammar, token) === "number" : ["q", "Q", "t", "frac"].includes(token.text);
  return cursor.at("(") && letters.every(isCoefficient) ? undefined : cursor.bracketed(() => grammar.expression());
}
