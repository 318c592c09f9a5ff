import type { Span } from "../../../core/errors.ts";
import { type Token, tokenize } from "../tokens.ts";

/** Where a form may begin: the tokens from there on, and the text that they came from. */
export interface Place {
  readonly source: string;
  peek(ahead: number): Token;
  /** Whether the user has bound this name, which then means nothing else. */
  isBound(name: string): boolean;
}

/** A piece of a rewriting: text in the one language, or the tokens from one index up to another, which are kept. */
export type Piece = string | readonly [from: number, to: number];

/** So many tokens stand for these pieces. */
export interface Rewriting {
  readonly length: number;
  readonly pieces: readonly Piece[];
}

/** Another system's way to write something, with the tokens that it may begin with. */
export interface ForeignForm {
  readonly begins: readonly string[];
  rewrite(place: Place): Rewriting | undefined;
}

/** Whether the tokens from `from` on are these, where "#" is any number. */
export function follows({ peek }: Place, from: number, ...texts: string[]): boolean {
  return texts.every((text, i) => (text === "#" ? peek(from + i).kind === "number" : peek(from + i).text === text));
}

/** The index just past the partner of the bracket at `from`, if it is one and has one. */
export function pastBracket({ peek }: Place, from: number): number | undefined {
  for (let i = from, depth = 0; peek(i).kind !== "end"; i++) {
    const { kind, text } = peek(i);
    if (kind === "symbol") depth += "([{".includes(text) ? 1 : ")]}".includes(text) ? -1 : 0;
    if (depth <= 0) return i > from ? i + 1 : undefined;
  }
  return undefined;
}

/** The numbers among the tokens from `from` up to `to`, if there is nothing else but commas. */
export function numbersBetween({ peek }: Place, from: number, to: number): number[] | undefined {
  const tokens = Array.from({ length: to - from }, (_, i) => peek(from + i)).filter((token) => token.text !== ",");
  return tokens.every((token) => token.kind === "number") ? tokens.map((token) => Number(token.text)) : undefined;
}

/** The tokens of some text in the one language, all standing for `span`. */
export function standingFor(text: string, span: Span, spaced: boolean): Token[] {
  return tokenize(text)
    .slice(0, -1)
    .map((token, i) => ({ ...token, ...span, spaced: i === 0 ? spaced : token.spaced }));
}
