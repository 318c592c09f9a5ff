import { solve } from "../core/class-functions/decompose.ts";
import type { Warning } from "../core/errors.ts";
import { applyFix, InputError, tried } from "../core/errors.ts";
import { runSynchronously } from "../core/work/steps.ts";
import type { Term, Wanted } from "./infer/term.ts";
import { termOf } from "./infer/term.ts";
import { VOCABULARY } from "./infer/types.ts";
import type { Names } from "./parse/grammar.ts";
import { parse, parseMatrix } from "./parse/parser.ts";
import { printedKind } from "./parse/printed.ts";
import type { Definition, Syntax } from "./parse/syntax.ts";
import { writtenWithin } from "./parse/syntax.ts";
import { offersFor, refusalOf, warningsFor } from "./suggest/offers.ts";
import type { Typed } from "./suggest/rereading.ts";
import { known } from "./tree/evaluate.ts";
import { displayOf, groupOfLine } from "./tree/reading.ts";
import { writeDisplay } from "./write/display.ts";

/** Each offer is read in full, so a longer line, which a program wrote, gets none that is not its error's own. */
export const LONGEST_REREAD = 20_000;

/** The most values that are tried as a row: those of S_30, with room to spare. */
const MOST_PASTED = 10_000;
const LONGEST_ROW = 30 * MOST_PASTED;

export interface Setting extends Wanted {
  /** Refuses a term that the asker cannot answer, such as one that is past a limit. Offers are held to it too. */
  check?(term: Term): void;
}

export interface ReadLine {
  readonly definition: Definition;
  readonly term: Term;
  readonly warnings: readonly Warning[];
}

function isPlainCharacter({ kind, expr }: Term): boolean {
  const character = kind === "character" && known(kind, expr);
  if (!character || character.group.classes.count > MOST_PASTED) return false;
  return runSynchronously(solve(character)).nature === "character";
}

/** A partition with zeros after its parts is a row of values only if that row is a character. */
function isRealRow(source: string, text: string, term: Term): boolean {
  return (
    !/^values\([^:]*$/.test(text) || source.includes("values") || /\b0\b\D+[1-9]/.test(source) || isPlainCharacter(term)
  );
}

/** A text that is the same for two readings only if they ask the same. */
function keyOf({ expr }: Term): string {
  const group = groupOfLine(expr);
  return `${writeDisplay(displayOf(expr, group))} in ${group?.name}`;
}

/** Reads one expression, with its other readings. An error or a warning has its place in `source`. */
export function readLine(source: string, names: Names, setting: Setting): ReadLine {
  let syntax: Syntax | undefined;
  const isMatrix = !setting.kind && printedKind(source) === "matrix";
  function read(text: string): ReadLine {
    const definition = (isMatrix ? parseMatrix : parse)(text, VOCABULARY, names);
    if (text === source) syntax = definition.syntax;
    const warnings: Warning[] = [];
    const term = termOf(definition, setting, warnings);
    setting.check?.(term);
    return { definition, term, warnings };
  }

  const line = tried(() => read(source));
  const isLongRow = line instanceof InputError && source.length <= LONGEST_ROW && /^[-−\d\s",;.[\]]+$/.test(source);
  if (isMatrix || (source.length > LONGEST_REREAD && !isLongRow)) {
    if (line instanceof InputError) throw line;
    return line;
  }
  const typed: Typed = { source, parts: syntax ? writtenWithin(syntax) : [], isDefinition: setting.isDefinition };
  if (!(line instanceof InputError)) {
    const check = (text: string): string => {
      const { term } = read(text);
      return keyOf(isRealRow(source, text, term) ? term : line.term);
    };
    return { ...line, warnings: warningsFor(typed, () => keyOf(line.term), line.warnings, check) };
  }
  if (line.source !== undefined) throw line;
  const offers = offersFor({ ...typed, error: line });
  for (const { isTakenIfCharacter, mends } of offers) {
    const text = isTakenIfCharacter && applyFix(source, mends[0]);
    const other = text && tried(() => read(text));
    if (!other || other instanceof InputError) continue;
    if (isPlainCharacter(other.term)) return { ...other, warnings: [] };
    // The values are a character in another order or group, so those readings come first.
    const span = { start: 0, end: source.length };
    const others = other.warnings.flatMap((warning) =>
      warning.mends.map((fix) => ({ span, text: applyFix(text, fix) })),
    );
    if (others.length > 0)
      throw new InputError(`This looks like a row of values. ${other.warnings[0].message}`, span, others);
  }
  throw refusalOf(source, line, offers, (text) => keyOf(read(text).term));
}
