import type { Cursor } from "./cursor.ts";
import type { Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";
import type { Definition, Vocabulary } from "./vocabulary.ts";

/** What the readers of words, names and suffixes need of the parser. */
export interface Grammar {
  readonly cursor: Cursor;
  readonly source: string;
  readonly vocabulary: Vocabulary;
  readonly used: Definition[];
  expression(): Syntax;
  outer(): Syntax;
  primary(): Syntax;
  exponent(): number;
  /** Reads some tokens as an expression of their own. */
  apart(tokens: readonly Token[]): Syntax;
}
