import { InputError } from "../../core/errors.ts";
import { parse } from "./parser.ts";
import type { Syntax } from "./syntax.ts";
import type { Spelling, Vocabulary } from "./vocabulary.ts";

/** The words that name a row of a table. Any other is taken for an operation, by what follows it. */
const ROWS: Readonly<Record<string, Spelling>> = {
  S: { name: "S", takes: "shape" },
  chi: { name: "S", takes: "shape" },
  M: { name: "M", takes: "shape" },
  s: { name: "s", takes: "shape" },
  X: { name: "X", takes: "index" },
  C: { name: "C", takes: "class" },
  values: { name: "values", takes: "values" },
  trivial: { name: "triv", takes: "nothing" },
  sign: { name: "sgn", takes: "nothing" },
};

const PLAIN: Vocabulary = {
  names: new Map(),
  find(word, next) {
    const name = word.length > 1 ? word.toLowerCase() : word;
    if (Object.hasOwn(ROWS, name)) return ROWS[name];
    if (["triv", "sgn", "std", "perm", "reg"].includes(name) || !["(", "^"].includes(next))
      return { name, takes: "nothing" };
    return { name, raised: true };
  },
  kindOf: () => "partitions",
  unknown: (word, span) => new InputError(`“${word}” has no meaning here.`, span),
};

/** Reads an expression by its form alone, for a reader that must do without the table of operations and its mathematics. */
export function parsePlain(text: string): Syntax {
  return parse(text, PLAIN).syntax;
}
