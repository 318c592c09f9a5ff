import type { Span } from "../../core/errors.ts";
import { InputError } from "../../core/errors.ts";
import { OPERATIONS } from "../operations/table.ts";
import { operationNamed } from "./vocabulary.ts";

/** A word that is neither built in nor bound. */
export class UnknownWord extends InputError {}

/** Words of the field that are no misspellings, each with what to say of it. */
const ABSENT: readonly (readonly [RegExp, string])[] = [
  [/^ker$/i, "The kernel of a character is kernel(A)."],
  [/^(?:characters|chars)$/i, "The irreducible characters of a group are irreducibles(G)."],
  [/^(?:range|seq|while|do|List|Filtered)$/, "A loop is written as in dim([k,k]) for k in 1..5 if k > 2."],
  [/^(?:series|taylor)$/i, "For the terms of a series f, write coefficient(f, q^k) for k in 0..9."],
  [
    /^(?:brauer\w*|modular\w*|decomposition_?matrix|spin\w*|projective\w*)$/i,
    "Rimhook has no modular or spin characters. GAP's table library has them.",
  ],
  [/^(?:macdonald\w*|jack\w*|zonal|nabla|llt)$/i, "Rimhook has no Macdonald or Jack polynomials. Sage has them."],
  [
    /^(?:SO|Sp|O|Spin|[EFG][24678])$/,
    "Of the Lie groups, Rimhook has only GL(d) and SU(d). LiE and Sage have the others.",
  ],
  [
    /^(?:det|determinant|rank|inverse|eigen\w*|exp|log|ln|sin|cos|tan|cent(?:er|re)|normalizer|stabilizer|orbits?|aut|im|image|coker|tor)$/i,
    "It is not among the operations, which the help lists.",
  ],
];

/** The fewest letters to add, drop, change or swap to make one word into the other. */
function distance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1] ? (rows[i - 2]?.[j - 2] ?? j) + 1 : j + i;
      row.push(
        Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]), swapped),
      );
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Longer words are near to no name. */
const LONGEST_WORD = 30;

function nearest(word: string, known: readonly string[]): string[] {
  if (word.length > LONGEST_WORD) return [];
  const lower = word.toLowerCase();
  const allowed = word.length < 3 ? 0 : word.length < 6 ? 1 : 2;
  // One word of several says little: inner_plethysm is no inner product.
  const isCompound = (name: string): boolean => /_|[a-z][A-Z]/.test(name.replace(/_?(?:power|product)$/i, ""));
  const begins = (other: string): boolean =>
    Math.min(other.length, lower.length) > 2 &&
    ((!isCompound(other) && other.toLowerCase().startsWith(lower)) ||
      (!isCompound(word) && lower.startsWith(other.toLowerCase())));
  const scored = known.map(
    (other) => [other, Math.min(distance(lower, other.toLowerCase()), begins(other) ? allowed : 9)] as const,
  );
  return scored
    .filter(([, score]) => score <= allowed)
    .sort((a, b) => a[1] - b[1])
    .map(([other]) => other);
}

/** The error for a word, with the names and operations that it may be a misspelling of. */
export function unknownWord(word: string, span: Span, bound: Iterable<string>): InputError {
  const shown = word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}…` : word;
  if (word === "for") return new InputError("What is asked comes before “for”, as in dim([k,k]) for k in 1..5.", span);
  const absent = ABSENT.find(([pattern]) => pattern.test(word));
  if (absent) return new InputError(`“${shown}” is not in Rimhook. ${absent[1]}`, span);
  const names = [...bound];
  const near = nearest(word, [
    ...names,
    ...OPERATIONS.flatMap((each) => [each.name, ...(each.spellings ?? [])]),
    ...COMMANDS,
  ]);
  const meant = [...new Set(near.map((each) => (names.includes(each) ? each : (operationNamed(each)?.name ?? each))))]
    .filter((each) => each !== word)
    .slice(0, 3);
  const advice =
    meant.length > 0
      ? `Did you mean ${meant.join(" or ")}?`
      : `To give it a meaning, put “${shown} = …;” first. The help lists every built-in name.`;
  const asVariable = /^[a-z]_?\d*$/.test(word) ? ` For a variable, put “variables(${word});” first.` : "";
  return new UnknownWord(
    `“${shown}” is not a name that Rimhook knows. ${advice}${asVariable}`,
    span,
    meant.map((text) => ({ span, text: COMMANDS.includes(text) ? `\\${text}` : text })),
  );
}

/** LaTeX's commands for the signs of the language. */
const COMMANDS = [
  "otimes",
  "oplus",
  "boxtimes",
  "times",
  "cdot",
  "circ",
  "langle",
  "rangle",
  "uparrow",
  "downarrow",
  "vdash",
];
