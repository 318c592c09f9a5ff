import { Evaluation } from "../core/class-functions/evaluate.ts";
import { applyFix, InputError, type Warning } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import { Binder, type Memory } from "./bind/binder.ts";
import { termOf, type Wanted } from "./bind/term.ts";
import { isCharacter, MOST_COLUMNS } from "./operations/column-orders.ts";
import { parse, parseMatrix } from "./parse/parser.ts";
import { printedKind } from "./parse/printed.ts";
import { type Syntax, writtenWithin } from "./parse/syntax.ts";
import type { Definition, Vocabulary } from "./parse/vocabulary.ts";
import { offersFor, refusalOf, tried, warningsFor } from "./suggest/offers.ts";
import type { Typed } from "./suggest/rereading.ts";
import { readingOf } from "./terms/subject.ts";
import type { Term } from "./terms/term.ts";

/** Each offer is read in full, so a longer line, which a program wrote, gets none that is not its error's own. */
export const LONGEST_REREAD = 20_000;

export interface Setting extends Wanted {
  /** The group that the user chose. */
  readonly group?: Group;
  /** Whether the line binds a name, and so may be used later in a group that it does not name. */
  readonly isDefinition?: boolean;
  /** Refuses a term that the asker cannot answer, such as one that is past a limit. Offers are held to it too. */
  check?(term: Term): void;
}

export interface ReadLine {
  readonly definition: Definition;
  readonly term: Term;
  readonly warnings: readonly Warning[];
}

function isPlainCharacter(term: Term): boolean {
  if (term.kind !== "character" || term.character.group.classes.count > MOST_COLUMNS) return false;
  return isCharacter(term.character.group, new Evaluation().values(term.character));
}

/** A partition with zeros after its parts is a row of values only if that row is a character. */
function isRealRow(source: string, text: string, term: Term): boolean {
  return (
    !/^values\([^:]*$/.test(text) || source.includes("values") || /\b0\b\D+[1-9]/.test(source) || isPlainCharacter(term)
  );
}

/** Reads one expression, with its other readings. An error or a warning has its place in `source`. */
export function readLine(source: string, vocabulary: Vocabulary, memory: Memory, setting: Setting): ReadLine {
  let syntax: Syntax | undefined;
  const isMatrix = !setting.kind && printedKind(source) === "matrix";

  function read(text: string): ReadLine {
    const definition = (isMatrix ? parseMatrix : parse)(text, vocabulary);
    if (text === source) syntax = definition.syntax;
    const warnings: Warning[] = [];
    const term = termOf(Binder.of(text, setting.group, memory, warnings), definition.syntax, setting);
    setting.check?.(term);
    return { definition, term, warnings };
  }

  const line = tried(() => read(source));
  if (isMatrix || source.length > LONGEST_REREAD) {
    if (line instanceof InputError) throw line;
    return line;
  }
  const typed: Typed = { source, parts: syntax ? writtenWithin(syntax) : [], isDefinition: setting.isDefinition };
  if (!(line instanceof InputError)) {
    const check = (text: string): string => {
      const { term } = read(text);
      return readingOf(isRealRow(source, text, term) ? term : line.term);
    };
    return { ...line, warnings: warningsFor(typed, readingOf(line.term), line.warnings, check) };
  }
  if (line.source !== undefined) throw line;
  const offers = offersFor({ ...typed, error: line });
  for (const { taken, mends } of offers) {
    if (!taken || (taken === "if no kind is fixed" && (setting.kind || setting.isDefinition))) continue;
    const other = tried(() => read(applyFix(source, mends[0])));
    if (other instanceof InputError) continue;
    if (taken !== "if a character" || isPlainCharacter(other.term)) return { ...other, warnings: [] };
    // The values are a character in another order or group, so those readings come first.
    const text = applyFix(source, mends[0]);
    const others = other.warnings.flatMap((warning) =>
      warning.mends.map((mend) => ({ span: { start: 0, end: source.length }, text: applyFix(text, mend) })),
    );
    if (others.length > 0)
      throw new InputError(`This looks like a row of values. ${other.warnings[0].message}`, others[0].span, others);
  }
  throw refusalOf(source, line, offers, (text) => readingOf(read(text).term));
}
