import type { Cyclotomic } from "../core/numbers/value.ts";
import { type Display, writeDisplay } from "../language/write/display.ts";
import { latexGroupName } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import type { DecimalAnswer, LineAnswer, NumberAnswer, TruthAnswer } from "../questions/answer.ts";
import { latexCell, latexDecimal } from "./cells.ts";
import { isScalar, joined, moduleOf, type NamedAnswer, type Summed, shownFormOf, termLetter } from "./format.ts";
import { latexDisplay, latexTerm, latexText } from "./latex-display.ts";

/* Pieces of LaTeX's mathematics mode that need no package. */

/** Writes the terms of a sum from their labels. */
export function termWriter(answer: Summed): (label: string) => string {
  const [letter, form] = [moduleOf(answer) ? "V" : termLetter(answer), shownFormOf(answer)];
  return (label) => latexTerm(letter, label, form);
}

/** The longest question that is written out on the left of its answer. */
const LONGEST_SUBJECT = 120;

/** In GL(d), a partition stands for a module, unless it is the shape of a Schur functor. */
function asModules(display: Display): Display {
  if (display.kind === "label") return display.letter === "" ? { ...display, letter: "V" } : display;
  if (display.kind === "sum") return { ...display, terms: display.terms.map(asModules) };
  if (display.kind === "product") return { ...display, factors: display.factors.map(asModules) };
  if (display.kind === "power" || display.kind === "negative") return { ...display, of: asModules(display.of) };
  if (display.kind !== "call") return display;
  return {
    ...display,
    args: display.args.map((each, i) => (display.name === "schur" && i === 0 ? each : asModules(each))),
  };
}

/** The question, if it is short and LaTeX has all its signs. */
function questionOf(answer: LineAnswer, direct: boolean): string | undefined {
  const display = answer.display && moduleOf(answer) ? asModules(answer.display) : answer.display;
  const latex = display && writeDisplay(display).length <= LONGEST_SUBJECT ? latexDisplay(display, direct) : undefined;
  return latex?.includes("?") ? undefined : latex;
}

interface Sides {
  /** The answer's name and its question, each before "=". */
  readonly before: string;
  /** What the equation holds for: a value of q, a group, all large n. */
  readonly after: string;
}

/**
 * What stands about an answer to make it a true equation. If `direct`, characters are added with ⊕. A question that is
 * just the answer, which is `itself`, is not said twice.
 */
export function sidesOf(answer: NamedAnswer<LineAnswer>, direct: boolean = false, itself?: string): Sides {
  const question = questionOf(answer, direct);
  const name = answer.name && latexText(answer.name);
  const left = [name, question === itself ? undefined : question].filter((side) => side && !side.includes("?"));
  const module = moduleOf(answer);
  const group = module
    ? latexText(module.group)
    : isScalar(answer) && answer.group && latexGroupName(answer.group.name);
  const conditions = [
    answer.q !== undefined && `q = ${writeValue(answer.q, "typeset")}`,
    answer.kind === "decomposition" && answer.stableFrom !== undefined && `n \\geq ${answer.stableFrom}`,
    group && `\\mathrm{in}\\ ${group}`,
  ].filter(Boolean);
  return {
    before: left.map((side) => `${side} = `).join(""),
    after: left.length > 0 && conditions.length > 0 ? ` \\quad (${conditions.join(", ")})` : "",
  };
}

/** A number, a decimal or a truth with its question, and with the row at which it was reached. */
export function latexScalar(
  answer: NamedAnswer<NumberAnswer | TruthAnswer | DecimalAnswer>,
  write: (answer: NumberAnswer) => string,
): string {
  const value =
    answer.kind === "number"
      ? write(answer)
      : answer.kind === "truth"
        ? `\\mathrm{${answer.value}}`
        : latexDecimal(answer.value);
  const { before, after } = sidesOf(answer, false, value);
  const left = answer.kind === "truth" ? before.replace(/ = $/, "\\ \\mathrm{is}\\ ") : before;
  const row = answer.at?.map((each) => `${latexText(each.name)} = ${latexCell(each, each.type)}`).join(", ");
  return `${left}${value}${row && before ? `\\ \\mathrm{at}\\ ${row}` : ""}${after}`;
}

export function math(latex: string): string {
  return `$${latex}$`;
}

/** A row of a table. */
export function line(cells: readonly string[]): string {
  return `${cells.join(" & ")} \\\\\n`;
}

export function* latexMatrix(rows: readonly (readonly Cyclotomic[])[]): Generator<string> {
  yield `\\left(\\begin{array}{${"r".repeat(rows.length)}}\n`;
  yield* joined(rows, (row) => row.map((value) => writeValue(value, "typeset")).join(" & "), " \\\\[2pt]\n");
  yield "\n\\end{array}\\right)";
}
