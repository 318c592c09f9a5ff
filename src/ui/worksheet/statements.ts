import { InputError } from "../../core/errors.ts";
import { isUnfinished, type Line as Statement, splitLines } from "../../language/parse/lines.ts";
import type { SheetLine } from "../state/sheet.ts";

/* The form of the sheet's lines, with no mathematics. A line is one statement of the language, or several with ";". */

/** Text that cannot even be split is left whole, for a worker to refuse. */
export function statementsOf(text: string, known: Iterable<string> = []): Statement[] {
  try {
    return splitLines(text, known);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const span = { start: 0, end: text.length };
    return [{ span, body: span, uses: [] }];
  }
}

/** Pasted text, parted at those line ends that are not inside a statement. */
export function pastedLines(text: string): string[] {
  const spans = statementsOf(text).map(({ span }) => span);
  const lines: string[] = [];
  let [start, next] = [0, 0];
  for (const { index } of text.matchAll(/\n/g)) {
    while (spans[next]?.end <= index) next++;
    if (spans[next]?.start <= index) continue;
    lines.push(text.slice(start, index));
    start = index + 1;
  }
  return [...lines, text.slice(start)];
}

/** Whether the word stands in the expression outside all brackets. */
function hasOutside(word: "in" | "for", body: string): boolean {
  const places = [...body.matchAll(new RegExp(`\\b${word}\\b`, "g"))];
  return places.some(({ index }) => !isUnfinished(`${body.slice(0, index)}x`));
}

/** The line with each statement asked in the group, unless it names its own. A loop goes in brackets, or its last clause would take the group. */
export function inGroup(text: string, group: string | undefined): string {
  if (group === undefined) return text;
  return statementsOf(text).reduceRight((so, { span, body: { start, end } }) => {
    const body = text.slice(start, end);
    const isLoop = hasOutside("for", body);
    if ((!isLoop && hasOutside("in", body)) || /^variables\s*\(/.test(text.slice(span.start, span.end))) return so;
    return `${so.slice(0, start)}${isLoop ? `(${body})` : body} in ${group}${so.slice(end)}`;
  }, text);
}

/** The line with its last statement expanded in this basis. One that ends by naming its group goes in brackets. */
export function inBasis(text: string, basis: string): string {
  const { start, end } = statementsOf(text).at(-1)?.body ?? { start: 0, end: 0 };
  const body = text.slice(start, end).replace(/\s+in\s+[smpeh]$/, "");
  return `${text.slice(0, start)}${hasOutside("in", body) ? `(${body})` : body} in ${basis}${text.slice(end)}`;
}

/** The lines, with each old setting "rows at most d" made a line of its own that asks for the function in GL(d). */
export function withModuleLines(lines: readonly SheetLine[]): SheetLine[] {
  let name = "module";
  while (lines.some(({ text }) => text.includes(name))) name += "s";
  return lines.flatMap(({ rows, ...line }) => {
    const last = rows === undefined ? undefined : statementsOf(line.text).at(-1);
    if (!last) return [line];
    // In a name, the function keeps its meaning even if it is made from characters of S_n.
    const definition = last.name ? "" : `${name} = ${line.text.slice(last.body.start, last.body.end)}; `;
    return [line, { text: `${definition}${last.name ?? name} in GL(${rows})` }];
  });
}
