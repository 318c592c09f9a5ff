import type { InputError, Span } from "../../core/errors.ts";
import type { Kind, Syntax } from "./syntax.ts";

/** What the grammar needs to know of an operation. */
export interface Spelling {
  readonly name: string;
  /**
   * What follows the name. By default, arguments in brackets. Otherwise: nothing, as in std; a shape, as in s[2,1]; a
   * class, as in C[2,1]; an index, as in X.3; or a list of values.
   */
  readonly takes?: "nothing" | "shape" | "class" | "index" | "values";
  /** Whether its first argument may be a superscript, as in Sym^2 A. */
  readonly raised?: boolean;
  /** Whether its one argument may do without brackets, as in dim S[3,2]. */
  readonly bare?: boolean;
  /** For an operation between groups, which script names the argument's group: the "_" of Ind_H^G A. */
  readonly from?: "_" | "^";
  /** The arguments from this index on are kept as text: classes, permutations or words. */
  readonly textFrom?: number;
}

/** What a line bound to a name. */
export interface Definition {
  readonly text: string;
  readonly syntax: Syntax;
  /** Its tokens, and how deep it nests, with the names in it written out. */
  readonly weight: number;
  readonly depth: number;
}

/** The words that the grammar reads. */
export interface Vocabulary {
  readonly names: ReadonlyMap<string, Definition>;
  /** `next` is the token after the word. */
  find(word: string, next: string): Spelling | undefined;
  kindOf(syntax: Syntax): Kind;
  unknown(word: string, span: Span): InputError;
}
