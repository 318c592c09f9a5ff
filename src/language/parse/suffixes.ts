import type { Grammar } from "./grammar.ts";
import { resolved } from "./names.ts";
import { holdsShape } from "./shapes.ts";
import type { Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";
import { bracketLength, takeText } from "./verbatim.ts";
import { readBetweenGroups, readMethod, readScriptGroup } from "./words.ts";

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
  if (atLabelCross(grammar)) {
    const args = [of];
    while (atLabelCross(grammar) && cursor.next()) args.push(grammar.primary());
    return call("box", ...args);
  }
  const applies =
    of.kind === "shape"
      ? of.prefix !== "" || of.outer.bracket === "["
      : ["bound", "name", "indexed"].includes(of.kind) || (of.kind === "call" && ["S", "M"].includes(of.name));
  if (!(applies || (cursor.at("[") && !holdsShape(cursor))) || !cursor.at("(", "[", "_")) return undefined;
  const kind = grammar.vocabulary.kindOf(of);
  if (kind === "character") {
    const length = classLength(grammar);
    if (length === 0) return undefined;
    cursor.accept("_");
    return call("value", of, resolved(grammar, takeText(cursor, grammar.source, length, "text")));
  }
  if (kind !== "function" || cursor.at("_") || holdsShape(cursor)) return undefined;
  // (f)(g) is a product.
  if (first.text === "(" && cursor.at("(")) return undefined;
  const applied = cursor.at("(") ? cursor.peek().start : undefined;
  const argument = readApplied(grammar);
  return argument && { kind: "call", name: "plethysm", args: [of, argument], applied, span: cursor.since(first) };
}

/** A↑G, A↑_H^G, A↓H and A↓^G_H. */
function moved(grammar: Grammar, first: Token, of: Syntax): Syntax {
  const { cursor } = grammar;
  const [name, from] = cursor.next().text === "↑" ? (["ind", "_"] as const) : (["res", "^"] as const);
  const bare = cursor.peek().kind === "name" && !cursor.at("in");
  const args = bare ? [of, readScriptGroup(grammar)] : readBetweenGroups(grammar, from, () => of);
  return { kind: "call", name, args, span: cursor.since(first) };
}

/** The x within a label such as [2]x[2,1]. */
function atLabelCross(grammar: Grammar): boolean {
  const { cursor } = grammar;
  const next = cursor.peek(1);
  return (
    cursor.at("x") &&
    ["]", "+", "-"].includes(cursor.peek(-1).text.slice(-1)) &&
    !next.spaced &&
    (next.text === "[" || next.text === "∅")
  );
}

/** How many tokens make the class in χ(2,2), χ((1,2)(3,4)) or χ_{(2,2)}, after any "_". */
function classLength(grammar: Grammar): number {
  const { cursor } = grammar;
  if (cursor.at("_")) return ["{", "(", "["].includes(cursor.peek(1).text) ? bracketLength(cursor, 1) : 0;
  let length = 0;
  while (cursor.peek(length).text === "(") length += bracketLength(cursor, length);
  const words = Array.from({ length }, (_, i) => cursor.peek(i)).filter((token) => token.kind === "name");
  const bound = length === 3 && grammar.vocabulary.names.get(words[0]?.text);
  if (bound) return /^[[(][\d\s]*[,\s\]]|^Perm/.test(bound.text) ? length : 0;
  const isClass = (word: string): boolean => word.length === 1 || ["id", "Permutation"].includes(word);
  const named = words.some(({ text }) => !isClass(text) || /^[SMXE]$/.test(text));
  return named ? 0 : length;
}

/** The g of f(g) or f[g]. In f(q+1) the bracket is a coefficient, and is left for the product. */
function readApplied(grammar: Grammar): Syntax | undefined {
  const { cursor, vocabulary } = grammar;
  const letters = Array.from({ length: bracketLength(cursor) }, (_, i) => cursor.peek(i)).filter(
    (token) => token.kind === "name",
  );
  const isCoefficient = ({ text }: Token): boolean => {
    const definition = vocabulary.names.get(text);
    return definition ? vocabulary.kindOf(definition.syntax) === "number" : ["q", "Q", "frac"].includes(text);
  };
  return cursor.at("(") && letters.every(isCoefficient) ? undefined : cursor.bracketed(() => grammar.expression());
}
