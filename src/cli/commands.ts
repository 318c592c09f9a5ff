import { BASES } from "../core/symmetric-functions/bases.ts";
import { FORMATS } from "../formats/formats.ts";
import type { Command } from "../views/print.ts";

/** Each option, with the word for its value if it takes one, and what it does. */
export const OPTIONS = {
  group: ["G", "the group, such as S8, A5, C12, Dih5, B3, GL(2,7), S2xS3, Q8 or SL(2,3)"],
  format: ["F", Object.keys(FORMATS).join(", ")],
  permutation: ["", "the permutation characters M[λ] in place of the irreducibles"],
  order: ["gap", "rows in the order of GAP's library table"],
  basis: ["B", `the basis of a symmetric function: ${BASES.join(", ")} (default s)`],
  q: ["Q", "a rational number to put in the place of q"],
  shard: ["i/N", "only the ith of every N values of a line's outermost variable"],
  port: ["P", "the port to serve on (0 takes any that is free)"],
} as const;

export type Option = keyof typeof OPTIONS;

interface Usage {
  readonly args: readonly string[];
  readonly options: readonly Option[];
  /** What it gives. */
  readonly does: string;
  /** The rest of its own help. */
  readonly more?: string;
  /** They run as tests, but for those of serve. */
  readonly examples: readonly string[];
}

const CLASS = "A class is a cycle type such as [3,2], a permutation such as (1,2)(3,4,5), or GAP's name such as 2b.";

export const COMMANDS: Record<Command | "serve", Usage> = {
  serve: {
    args: [],
    options: ["port"],
    does: "the calculator page, on 127.0.0.1 (the default)",
    examples: ["serve --port 8080"],
  },
  eval: {
    args: ["[TEXT]"],
    options: ["group", "format", "order", "basis", "q", "shard"],
    does: "the answer to any expression, or to lines with names",
    more: "With no TEXT it reads standard input, and on a terminal it is a prompt with history and completion.",
    examples: [
      'eval "<std^2, std> in S5"',
      'eval "V = [4,1]; V * ext(2, V)"',
      'eval "g([10,6,2], [10,8], [11,7])"',
      'eval "s[2,1] * s[2]"',
    ],
  },
  table: {
    args: ["GROUP"],
    options: ["group", "format", "permutation", "order"],
    does: "the whole character table",
    examples: ["table S5", "table A5 --format latex-fragment", 'table "Group((1,2,3,4,5), (2,3,5,4))"'],
  },
  value: {
    args: ["CHARACTER", "CLASS"],
    options: ["group", "format", "order"],
    does: "one value",
    more: CLASS,
    examples: ['value "[3,2]" "(1,2)(3,4)"', 'value "[n-2,2]" "(1,2)"'],
  },
  dimension: {
    args: ["CHARACTER"],
    options: ["group", "format"],
    does: "the value at the identity",
    examples: ['dimension "[3,2,1]"', 'dimension "[n-2,2]"'],
  },
  row: {
    args: ["CHARACTER"],
    options: ["group", "format", "order"],
    does: "a character's value on each class",
    examples: ['row "sym(2, [3,1])"'],
  },
  column: {
    args: ["CLASS"],
    options: ["group", "format", "permutation", "order"],
    does: "each character's value on a class",
    more: CLASS,
    examples: ['column "[3,2]"', "column 2b --group S4"],
  },
  decompose: {
    args: ["CHARACTER"],
    options: ["group", "format", "order"],
    does: "a character's irreducible parts",
    more: "It is eval, for one answer that must be a character.",
    examples: [
      'decompose "ext(2, std + sgn)" --group S6',
      'decompose "[n-2,2] * [n-1,1]"',
      'decompose "X.6 * X.5" --group "GL(2,3)"',
    ],
  },
  stats: {
    args: ["GROUP"],
    options: ["group", "format", "permutation"],
    does: "counts over the whole table of S_n",
    examples: ["stats S20"],
  },
  explain: {
    args: ["SHAPE", "CONTENT"],
    options: ["group", "format", "permutation"],
    does: "the Murnaghan–Nakayama working",
    more: "Strip i has CONTENT[i] boxes.",
    examples: ['explain "[5,4,2]" "(6,3,2)"'],
  },
  distinguish: {
    args: ["SHAPE", "SHAPE"],
    options: ["group", "format"],
    does: "a class on which two irreducibles differ",
    examples: ['distinguish "[4,2]" "[2,2,1,1]"'],
  },
  expand: {
    args: ["FUNCTION"],
    options: ["group", "format", "basis", "q"],
    does: "a symmetric function in a basis",
    more: "It is eval, for one answer that must be a symmetric function.",
    examples: ['expand "plethysm(s[3], s[2])" --format latex', 'expand "s[2,1]" --basis h'],
  },
};
