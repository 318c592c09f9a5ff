import type { InputError, Span } from "../../core/errors.ts";
import type { Variable } from "../tree/expr.ts";
import type { Spelling } from "../tree/operation.ts";
import type { ItemType, Type } from "../tree/value.ts";
import type { Cursor } from "./cursor.ts";
import type { Definition, Syntax } from "./syntax.ts";
import type { Token } from "./tokens.ts";

/** What f(x, y) = … binds. Its body is read at each call, as its form may depend on the types of the arguments. */
export interface FunctionDefinition {
  readonly parameters: readonly string[];
  readonly text: string;
  /** The names as they were bound at its line. */
  readonly names: Names;
}

export type Names = ReadonlyMap<string, Definition | FunctionDefinition | Variable>;

/** What the grammar must be told of the operations. */
export interface Vocabulary {
  /** `next` is the token after the word. */
  find(word: string, next: string): Spelling | undefined;
  typeOf(syntax: Syntax): Type;
  /** What a `for` over the expression runs through. It refuses one that is no list. */
  itemTypeOf(range: Syntax): ItemType;
  unknown(word: string, span: Span, names: Iterable<string>): InputError;
}

/** What the readers of words, names, lists and suffixes need of the parser. */
export interface Grammar {
  readonly cursor: Cursor;
  readonly source: string;
  readonly vocabulary: Vocabulary;
  /** The names in scope, with the variables of the loops around this place. */
  names: Names;
  expression(): Syntax;
  /** An expression, or a group by any of its names. */
  argument(): Syntax;
  /** An expression with no comparison and no "in". */
  range(): Syntax;
  product(): Syntax;
  outer(): Syntax;
  primary(): Syntax;
  exponent(): Syntax;
  /** Reads some tokens as an expression of their own. */
  apart(tokens: readonly Token[]): Syntax;
  /** Reads the body of a function. */
  body(text: string, names: Names): Definition;
}
