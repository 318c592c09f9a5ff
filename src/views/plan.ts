import { type ClassFunction, type Power, partsOf, raised } from "../core/class-functions/character.ts";
import { estimateSolve } from "../core/class-functions/decompose.ts";
import { InputError, type Span, type Warning } from "../core/errors.ts";
import { outlineOfGroup } from "../core/groups/families.ts";
import { subgroupsOf, supergroupsOf } from "../core/groups/relatives.ts";
import { range } from "../core/numbers/integers.ts";
import { caption } from "../formats/format.ts";
import { Sheet } from "../language/lines.ts";
import { splitLines } from "../language/parse/lines.ts";
import { tried } from "../language/suggest/offers.ts";
import { writeCharacter } from "../language/write/character.ts";
import { superscript } from "../language/write/labels.ts";
import { optionalGroup } from "../questions/group.ts";
import { type Asking, type PlannedLine, planLines } from "../questions/lines.ts";
import { type RowKind, rowsIn } from "./column.ts";
import { isListable } from "./shown.ts";

/* The job that reads the table's field: what it asks, what can be done with the answer, and how long that takes. */

export interface Asked {
  readonly expression: string;
  /** Left out for the answer for all large n. */
  readonly group?: string;
}

export interface ResultQuestion extends Asked {
  /** The highest power. */
  readonly powers: number;
}

export interface PlannedColumn {
  readonly name: string;
  readonly power?: Power;
  readonly seconds: number;
}

/** What there is to do with an answer that is one character. */
export interface CharacterPlan {
  /** The character, and then those of its powers that are within the limits. */
  readonly columns: readonly PlannedColumn[];
  /** The first power that is not, and why. */
  readonly refused?: { readonly name: string; readonly reason: string };
  /** The rows of its values, if the classes are few enough to list. */
  readonly classes?: RowKind;
  readonly subgroups: readonly string[];
  readonly supergroups: readonly string[];
}

export interface AskedLine {
  readonly span: Span;
  /** How it was read. */
  readonly subject: string;
  /** What to write for it inside a call or in the worksheet, if its own text would be read otherwise there. */
  readonly explicit?: string;
}

export interface Plan extends CharacterPlan {
  /** "character" if the text asks for one character, which alone has columns. */
  readonly kind: "character" | "other";
  /** The lines that ask something. */
  readonly asked: readonly AskedLine[];
  /** The last name that is bound, if it has a value to ask for. */
  readonly named?: string;
  /** The group of the first answer, which res and ind change. For all large n, the one that stands in. */
  readonly group?: string;
  readonly stable: boolean;
  readonly warnings: readonly Warning[];
  /** For the answers and all the powers. */
  readonly seconds: number;
}

const POWER_SIGNS = { ext: "Λ", sym: "Sym", power: "⊗" } as const;
/** A character stands in its headings as it is read if that is one short name, and the powers are few. It is χ if not. */
const [LONGEST_HEADING, MOST_HEADED] = [7, 2];

/** A longer line is a printed sum, which reads the same anywhere. */
const LONGEST_REREAD = 20_000;

function powersTo(highest: number): Power[] {
  return range(2, highest + 1).flatMap((k) => (["ext", "sym", "power"] as const).map((kind) => ({ kind, k })));
}

function nameOf({ kind, k }: Power, of: string): string {
  return POWER_SIGNS[kind] + superscript(k) + (of === "χ" ? of : `(${of})`);
}

/** χ, then Λ^k, Sym^k and ⊗^k for each k. */
function columnsOf(
  character: ClassFunction,
  { subject, seconds }: PlannedLine,
  powers: number,
): Pick<Plan, "columns" | "refused"> {
  const base = subject.length <= LONGEST_HEADING && !/\][^x]/.test(subject) && powers <= MOST_HEADED ? subject : "χ";
  const columns: PlannedColumn[] = [{ name: base, seconds }];
  let refused: Plan["refused"];
  for (const power of powersTo(powers)) {
    const name = nameOf(power, base);
    try {
      columns.push({ name, power, seconds: estimateSolve(raised(character, power)).seconds });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused ??= { name, reason: error.message };
    }
  }
  return { columns, refused };
}

const NO_COLUMNS: CharacterPlan = { columns: [], subgroups: [], supergroups: [] };

function characterPlan(character: ClassFunction, line: PlannedLine, powers: number): CharacterPlan {
  // For all large n each power would have its own labels.
  if (line.stableFrom !== undefined) return { ...NO_COLUMNS, ...columnsOf(character, line, 1) };
  const { group } = character;
  const outline = outlineOfGroup(group);
  return {
    ...columnsOf(character, line, powers),
    classes: isListable(group) ? rowsIn(group, "classes") : undefined,
    subgroups: outline ? subgroupsOf(outline) : [],
    supergroups: outline ? supergroupsOf(outline) : [],
  };
}

export function askingIn(group: string | undefined): Asking {
  return { group, prefer: "character" };
}

/** A character as it was read, if it is one only as a whole line of this field: a bare 32, or a bare row of values. */
function explicitOf({ expression, group }: Asked, { start, end }: Span, line: PlannedLine): string | undefined {
  if (!line.character || line.stableFrom !== undefined || end - start > LONGEST_REREAD) return undefined;
  const [sheet, setting] = [new Sheet(), { group: optionalGroup(group) }];
  sheet.define(expression.slice(0, start), setting);
  const read = tried(() => sheet.read(`adams(1, ${expression.slice(start, end)})`, setting)[0].term);
  const inner = read instanceof InputError || read?.kind !== "character" ? [] : partsOf(read.character);
  if (inner.some((part) => writeCharacter(part) === line.subject)) return undefined;
  return line.group?.name === group ? line.subject : line.reading;
}

/** Reads the question and estimates it, without computing anything. */
export function plan({ expression, group, powers }: ResultQuestion): Plan {
  const lines = planLines(expression, askingIn(group));
  const [asked, spans] = [lines.filter(({ name }) => !name), splitLines(expression).filter(({ name }) => !name)];
  const first = asked.at(0);
  const character = asked.length === 1 ? first?.character : undefined;
  const rest = first && character ? characterPlan(character, first, powers) : NO_COLUMNS;
  return {
    ...rest,
    kind: character ? "character" : "other",
    asked: asked.map((line, i) => {
      const { span } = spans[i];
      return { span, subject: caption(line.subject), explicit: explicitOf({ expression, group }, span, line) };
    }),
    named: lines.findLast(({ name, kind }) => name && kind)?.name,
    group: (first?.character ?? first)?.group?.name,
    stable: first?.stableFrom !== undefined,
    warnings: lines.flatMap((line) => line.warnings),
    seconds: (character ? rest.columns : asked).reduce((total, { seconds }) => total + seconds, 0),
  };
}
