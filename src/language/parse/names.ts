import { LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Grammar } from "./grammar.ts";
import type { Syntax } from "./syntax.ts";
import { type Token, tokenize } from "./tokens.ts";
import type { TextSyntax } from "./verbatim.ts";

/** A name has at most this many runs of letters, of digits and of underscores. */
const LONGEST_NAME = 12;

/** Names may make a product of cycles longer by this many characters. */
const MOST_WRITTEN_OUT = 10 ** 6;

/** The names that could begin here, such as x, x1 and x1_a, shortest first. */
export function namesAt(peek: (ahead: number) => Token): string[] {
  const names = [peek(0).text];
  for (let i = 1; i < LONGEST_NAME; i++) {
    const { kind, text, spaced } = peek(i);
    if (spaced || (kind !== "name" && kind !== "number" && text !== "_")) break;
    names.push(names[i - 1] + text);
  }
  return names;
}

/** Reads the longest name here that an earlier line bound, if there is one. */
export function readBound({ cursor, vocabulary, used }: Grammar): Syntax | undefined {
  if (vocabulary.names.size === 0 || (cursor.peek(1).text === "." && cursor.peek(2).kind === "number"))
    return undefined;
  const names = namesAt((ahead) => cursor.peek(ahead));
  const last = names.findLastIndex((name) => vocabulary.names.has(name));
  const definition = vocabulary.names.get(names[last]);
  // With A bound, A5 is still a group.
  if (!definition || (last < names.length - 1 && cursor.peek(last + 1).kind === "number")) return undefined;
  const first = cursor.peek();
  cursor.position += last + 1;
  const span = cursor.since(first);
  cursor.deepest = Math.max(cursor.deepest, cursor.depth + definition.depth + 1);
  if (cursor.deepest > LIMITS.nesting)
    throw new LimitError(
      `With its names written out this is nested too deep: the limit is ${LIMITS.nesting} levels.`,
      span,
    );
  used.push(definition);
  // After "a = 2" the name is a number, though a bare 2 may be a partition.
  const of = (definition.syntax.kind === "shape" && definition.syntax.asNumber) || definition.syntax;
  return { kind: "bound", name: names[last], of, source: definition.text, span };
}

/** A text argument that is one bound name stands for that name's text, and so does each factor in a product of cycles. */
export function resolved({ vocabulary }: Grammar, argument: TextSyntax): TextSyntax {
  if (vocabulary.names.size === 0) return argument;
  const words = tokenize(argument.text).map(({ text }) => text);
  const definition = vocabulary.names.get(words.join("").replace(/^[({](\w+)[)}]$/, "$1"));
  if (definition) return { ...argument, text: definition.text };
  const pieces = argument.text.split(/([a-zA-Z]\w*)/).map((piece) => vocabulary.names.get(piece)?.text ?? piece);
  if (pieces.reduce((length, piece) => length + piece.length, 0) > argument.text.length + MOST_WRITTEN_OUT)
    throw new LimitError(
      "With its names written out, this argument passes the limit of a million characters.",
      argument.span,
    );
  const text = pieces.join("");
  return /^\s*\([\d\s,()*·∘]*\)\s*$/.test(text) && /[*·∘]|\)\s*\(/.test(text) ? { ...argument, text } : argument;
}
