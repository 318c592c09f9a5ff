import { InputError, type Span } from "../../core/errors.ts";
import { OPERATIONS } from "../operations/table.ts";
import { children, type Kind, type Syntax, tensorsShapes } from "../parse/syntax.ts";
import type { Definition, Vocabulary } from "../parse/vocabulary.ts";
import type { Operation } from "../terms/operation.ts";

/** A word of one letter keeps its case, since S and s differ. */
function folded(word: string): string {
  return word.length > 1 ? word.toLowerCase() : word;
}

const WORDS = new Map(
  OPERATIONS.flatMap((each) => [each.name, ...(each.spellings ?? [])].map((word) => [folded(word), each] as const)),
);
const GRAMMAR_WORDS = ["in", "frac"];

export function operationNamed(word: string): Operation<Syntax> | undefined {
  return WORDS.get(folded(word));
}

/** The operation that an expression begins with. A bare partition is an irreducible. */
export function operationOf(syntax: Syntax): Operation<Syntax> | undefined {
  if (syntax.kind === "shape") return operationNamed(syntax.prefix || "S");
  if (syntax.kind === "indexed") return WORDS.get("X");
  return syntax.kind === "call" || syntax.kind === "name" ? operationNamed(syntax.name) : undefined;
}

/** Whether the expression is arithmetic that costs nothing and needs no group. */
export function isPlainNumber(syntax: Syntax): boolean {
  if (syntax.kind === "number") return true;
  if (syntax.kind === "shape") return syntax.asNumber !== undefined;
  if (syntax.kind === "call" || syntax.kind === "name") return operationOf(syntax)?.constant !== undefined;
  return (
    syntax.kind !== "within" &&
    !tensorsShapes(syntax) &&
    children(syntax).length > 0 &&
    children(syntax).every(isPlainNumber)
  );
}

export function kindOf(syntax: Syntax): Kind {
  if (syntax.kind === "number" || (syntax.kind === "shape" && syntax.asNumber)) return "number";
  if ((syntax.kind === "within" && isPlainNumber(syntax.of)) || tensorsShapes(syntax)) return "character";
  const gives = operationOf(syntax)?.gives;
  if (gives === "argument") return children(syntax).slice(-1).map(kindOf)[0] === "function" ? "function" : "character";
  if (gives) return gives;
  for (const part of children(syntax)) {
    const kind = kindOf(part);
    if (kind !== "number") return kind;
  }
  return children(syntax).length > 0 ? "number" : "character";
}

/** Refuses a name that a line may not bind. */
export function checkFree(name: string, span: Span): void {
  const operation = operationNamed(name);
  if (!GRAMMAR_WORDS.includes(name) && (!operation || operation.free?.some((word) => folded(word) === folded(name))))
    return;
  const meaning = operation ? `: it is ${operation.help}` : "";
  const advice =
    name === "n" ? "To choose the group, end a line with “in S5”." : `Choose another name, such as ${name}1.`;
  throw new InputError(`“${name}” is built in${meaning}. ${advice}`, span);
}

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

export function vocabularyWith(names: ReadonlyMap<string, Definition>): Vocabulary {
  return {
    names,
    kindOf,
    find(word, next) {
      const operation = operationNamed(word);
      // λ and g are more often names that were never bound, unless they have what the operation takes.
      const spare = operation?.free?.includes(word) && !operation.takes && !["(", "^"].includes(next);
      return spare ? undefined : operation;
    },
    unknown(word, span) {
      const near = nearest(word, [
        ...names.keys(),
        ...OPERATIONS.flatMap((each) => [each.name, ...(each.spellings ?? [])]),
      ]);
      const meant = [...new Set(near.map((each) => (names.has(each) ? each : (operationNamed(each)?.name ?? each))))]
        .filter((each) => each !== word)
        .slice(0, 3);
      const shown = word.length > LONGEST_WORD ? `${word.slice(0, LONGEST_WORD)}…` : word;
      const advice =
        meant.length > 0
          ? `Did you mean ${meant.join(" or ")}?`
          : `To give it a meaning, put “${shown} = …;” first. The help lists every built-in name.`;
      return new InputError(
        `“${shown}” is not a name that Rimhook knows. ${advice}`,
        span,
        meant.map((text) => ({ span, text })),
      );
    },
  };
}
