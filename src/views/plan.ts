import { estimateClassSum } from "../core/class-algebra/solve.ts";
import { type ClassFunction, factorsOf, type Power, raised } from "../core/class-functions/build.ts";
import { estimateSolve } from "../core/class-functions/decompose.ts";
import { InputError, type Span, type Warning } from "../core/errors.ts";
import { subgroupsOf, supergroupsOf } from "../core/groups/relatives.ts";
import { range } from "../core/numbers/integers.ts";
import { caption } from "../formats/format.ts";
import { writeDisplay } from "../language/write/display.ts";
import { superscript } from "../language/write/labels.ts";
import { language, selected } from "./asked.ts";
import { type RowKind, rowsIn } from "./column.ts";
import type { Asked } from "./picks.ts";
import { type Product, subjectOfProduct } from "./product.ts";
import { isListable } from "./shown.ts";
import type { AskedLine } from "./typed.ts";

/* The job that reads the table's field: what it asks, what can be done with the answer, and how long that takes. */

export interface ResultQuestion {
  readonly asked: Asked;
  /** The highest power. */
  readonly powers: number;
  /** The one kind of power that is wanted, unless all are. */
  readonly kind?: Power["kind"];
  /** Whether a product goes without its powers. */
  readonly fold?: boolean;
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
  /** The highest power that is asked for, which is 1 if they are folded. */
  readonly highest: number;
  /** The first power that is not within them, and why. */
  readonly refused?: { readonly name: string; readonly reason: string };
  /** The rows of its values, if the classes are few enough to list. */
  readonly classes?: RowKind;
  readonly subgroups: readonly string[];
  readonly supergroups: readonly string[];
}

export interface TypedPlan extends CharacterPlan {
  /** "character" if the text asks for one character, which alone has columns. */
  readonly kind: "character" | "other";
  /** The whole question as text, with what was clicked. */
  readonly text: string;
  /** The same for the worksheet, where a bare 32 is no partition. */
  readonly explicit: string;
  /** The lines of `text` that ask something, each with how it was read. */
  readonly lines: readonly { readonly span: Span; readonly subject: string }[];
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

type Line = Pick<AskedLine, "span" | "subject" | "seconds" | "group" | "character" | "stableFrom" | "shown">;
type Read = Pick<TypedPlan, "text" | "explicit" | "named" | "warnings"> & { readonly lines: readonly Line[] };

function powersTo(highest: number, only: Power["kind"] | undefined): Power[] {
  const kinds = only ? [only] : (["ext", "sym", "power"] as const);
  return range(2, highest + 1).flatMap((k) => kinds.map((kind) => ({ kind, k })));
}

function isProduct(character: ClassFunction): boolean {
  return factorsOf(character).reduce((count, [, exponent]) => count + exponent, 0) > 1;
}

function nameOf({ kind, k }: Power, of: string): string {
  return POWER_SIGNS[kind] + superscript(k) + (of === "χ" ? of : `(${of})`);
}

/** χ, then Λ^k, Sym^k and ⊗^k for each k. */
function columnsOf(
  character: ClassFunction,
  { subject, seconds }: Line,
  highest: number,
  only?: Power["kind"],
): Pick<TypedPlan, "columns" | "highest" | "refused"> {
  const base =
    subject.length <= LONGEST_HEADING && !/\][^x]|χ.*[ ²³⁴-⁹]/.test(subject) && highest <= MOST_HEADED ? subject : "χ";
  const columns: PlannedColumn[] = [{ name: base, seconds }];
  let refused: TypedPlan["refused"];
  for (const power of powersTo(highest, only)) {
    const name = nameOf(power, base);
    try {
      columns.push({ name, power, seconds: estimateSolve(raised(character, power)).seconds });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      refused ??= { name, reason: error.message };
    }
  }
  return { columns, highest, refused };
}

const NO_COLUMNS: CharacterPlan = { columns: [], highest: 1, subgroups: [], supergroups: [] };

function characterPlan(character: ClassFunction, line: Line, question: ResultQuestion): CharacterPlan {
  // For all large n each power would have its own labels.
  if (line.stableFrom !== undefined) return { ...NO_COLUMNS, ...columnsOf(character, line, 1) };
  const { group } = character;
  const { asked, powers, kind, fold } = question;
  const folded = fold && (isProduct(character) || (asked.moves ?? []).length > 0);
  return {
    ...columnsOf(character, line, folded ? 1 : powers, kind),
    classes: isListable(group) ? rowsIn(group, "classes") : undefined,
    subgroups: subgroupsOf(group),
    supergroups: supergroupsOf(group),
  };
}

function lineOf(product: Product, text: string): Line {
  const { character, classSum } = product;
  return {
    span: { start: 0, end: text.length },
    subject: subjectOfProduct(product),
    seconds: character ? estimateSolve(character).seconds : estimateClassSum(classSum),
    group: (character ?? classSum).group,
    character,
    shown: product.shown,
  };
}

async function read(asked: Asked): Promise<Read> {
  const selection = await selected(asked);
  if (selection) {
    const { product, text } = selection;
    return { text, explicit: text, lines: [lineOf(product, text)], warnings: [] };
  }
  const { readTyped, explicitText } = await language();
  const typed = readTyped(asked);
  return { ...typed, text: asked.expression, explicit: explicitText(asked, typed.lines) };
}

/** Reads the question and estimates it, without computing anything. */
export async function plan(question: ResultQuestion): Promise<TypedPlan> {
  const { lines: plain, ...said } = await read(question.asked);
  const lines = plain.map((line) => (line.shown ? { ...line, subject: writeDisplay(line.shown.display, true) } : line));
  const first = lines.at(0);
  const character = lines.length === 1 ? first?.character : undefined;
  const rest = first && character ? characterPlan(character, first, question) : NO_COLUMNS;
  return {
    ...said,
    ...rest,
    kind: character ? "character" : "other",
    lines: lines.map(({ span, subject }) => ({ span, subject: caption(subject) })),
    group: (first?.character ?? first)?.group?.name,
    stable: first?.stableFrom !== undefined,
    seconds: (character ? rest.columns : lines).reduce((total, { seconds }) => total + seconds, 0),
  };
}
