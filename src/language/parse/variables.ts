import type { Span } from "../../core/errors.ts";
import { CLOSERS, type Cursor } from "./cursor.ts";
import type { Grammar, Names, Vocabulary } from "./grammar.ts";
import type { Definition, Syntax } from "./syntax.ts";
import { deepening, KEYWORDS, namesAt, type Token } from "./tokens.ts";

/* The variables of polynomials: where they are declared, and where they are given values. */

function variableSyntax(name: string, span: Span): Syntax {
  return { kind: "call", name: "variables", args: [{ kind: "text", text: name, span }], span };
}

/** What variables(x) binds x to. */
export function variableDefinition(name: string): Definition {
  return { text: name, syntax: variableSyntax(name, { start: 0, end: name.length }), depth: 0 };
}

/** Whether the bracket at this token follows a symmetric function, as in s[2,1](…) and f(…). */
function followsFunction(tokens: readonly Token[], at: number, isFunction: (name: Token) => boolean): boolean {
  if (tokens[at].text !== "(" || tokens[at].spaced || at === 0) return false;
  let before = at - 1;
  if (tokens[before].kind === "parts") return /^[a-z]$/.test(tokens[before - 1]?.text ?? "");
  if (tokens[before].isBound) return isFunction(tokens[before]);
  // The function ends in a bracket, and has a letter of a basis or the name of a function within it or just before it.
  for (let depth = deepening(tokens[before]); depth < 0 && before > 0; ) depth += deepening(tokens[--before]);
  const isBasis = (token: Token, i: number): boolean =>
    token.isBound ? isFunction(token) : /^(?:[smpeh]|ch)$/.test(token.text) && !!CLOSERS[tokens[i + 1].text];
  for (let i = Math.max(0, before - 1); i < at - 1; i++) if (isBasis(tokens[i], i)) return true;
  return false;
}

/**
 * The names that are variables in this line though nothing declares them: the free names among the arguments of a
 * symmetric function, and those of the definitions that the line uses.
 */
export function impliedVariables(tokens: readonly Token[], names: Names, vocabulary: Vocabulary): string[] {
  const definitionOf = ({ isBound, text }: Token): Definition | undefined => {
    const meaning = isBound && names.get(text);
    return meaning && "syntax" in meaning ? meaning : undefined;
  };
  const isFunction = (token: Token): boolean => {
    const definition = definitionOf(token);
    return definition ? vocabulary.typeOf(definition.syntax) === "function" : false;
  };
  const found = new Set<string>();
  for (let at = 0; at < tokens.length; at++) {
    for (const name of definitionOf(tokens[at])?.variables ?? []) found.add(name);
    if (!followsFunction(tokens, at, isFunction)) continue;
    const free: string[] = [];
    let hasComma = false;
    for (let [i, depth] = [at + 1, 1]; depth > 0 && tokens[i].kind !== "end"; depth += deepening(tokens[i++])) {
      hasComma ||= depth === 1 && tokens[i].text === ",";
      if (tokens[i].kind !== "name" || tokens[i].isBound) continue;
      const start = i;
      const words = namesAt((ahead) => tokens[Math.min(start + ahead, tokens.length - 1)]);
      i += words.length - 1;
      const [name, next] = [words[words.length - 1], tokens[i + 1].text];
      if (!CLOSERS[next] && !KEYWORDS.includes(name) && vocabulary.find(name, next)?.takes !== "nothing")
        free.push(name);
    }
    if (hasComma) for (const name of free) found.add(name);
  }
  return [...found].filter((name) => !names.has(name));
}

/** Numbers as one list, in which a power is no run of equal parts. */
export function numberList(items: readonly Syntax[], span: Span): Syntax {
  return { kind: "list", prefix: "", isRound: false, items: items.map((item) => ({ ...item, isGrouped: true })), span };
}

function readVariable(cursor: Cursor): Syntax {
  const first = cursor.peek();
  if (first.kind !== "name") throw cursor.unexpected("a variable and its value, as in q: 2");
  const words = namesAt((ahead) => cursor.peek(ahead));
  cursor.position += words.length;
  const name = words[words.length - 1];
  return variableSyntax(name === "Q" && !first.isBound ? "q" : name, cursor.since(first));
}

/** Reads "q: 2, t = 3", as the list of the variables and the list of their values. */
export function readAssignments(grammar: Grammar): Syntax[] {
  const { cursor } = grammar;
  const first = cursor.peek();
  const pairs = cursor.parted(() => {
    const name = readVariable(cursor);
    if (!cursor.accept(":") && !cursor.accept("=")) throw cursor.unexpected("“:” and the value of this variable");
    return [name, grammar.expression()];
  });
  return [0, 1].map((side) =>
    numberList(
      pairs.map((pair) => pair[side]),
      cursor.since(first),
    ),
  );
}
