import { adopt } from "../jobs/useJob.ts";
import type { Sent } from "../state/to-sheet.ts";
import { EXAMPLE_SHEET } from "./examples.ts";
import { inGroup, pastedLines, statementsOf } from "./statements.ts";
import { type EditedLine, edit, moveCaret, newLine, settle, useSheet } from "./store.ts";

/* What can be done to the lines of the sheet. */

function place(id: number): { lines: readonly EditedLine[]; i: number; line: EditedLine } {
  const { lines } = useSheet.getState().sheet;
  const i = lines.findIndex((line) => line.id === id);
  return { lines, i, line: lines[i] };
}

function endOf({ id, text }: EditedLine): { id: number; at: number } {
  return { id, at: text.length };
}

/** `at` is where the caret was before. */
export function typeIn(id: number, text: string, at: number): void {
  const { lines, i } = place(id);
  edit({ lines: lines.with(i, { ...lines[i], text, opened: false }) }, { typing: true, from: { id, at } });
}

export function changeLine(id: number, patch: Partial<EditedLine>): void {
  const { lines, i, line } = place(id);
  edit({ lines: lines.with(i, { ...line, ...patch, opened: false }) });
}

/** Takes up an offer, unless the line has changed since it was made. */
export function retype(id: number, before: string, text: string): void {
  const { lines, i, line } = place(id);
  const mended = { ...line, text, opened: false };
  if (line.text === before) edit({ lines: lines.with(i, mended) }, { caret: endOf(mended), from: endOf(line) });
}

/** Puts text that has line ends in the place of a stretch of a line. */
export function insertLines(id: number, start: number, end: number, text: string): void {
  const { lines, i, line } = place(id);
  const [head, tail] = [line.text.slice(0, start), line.text.slice(end)];
  const texts = text === "\n" ? [head, ""] : pastedLines(head + text);
  const at = texts[texts.length - 1].length;
  // The line's settings and its answer stay with its text.
  const own = head === "" && tail !== "" ? texts.length - 1 : 0;
  const made = texts
    .with(-1, texts[texts.length - 1] + tail)
    .map((text, j) => (j === own ? { ...line, text } : newLine(text)));
  const caret = { id: made[made.length - 1].id, at };
  edit({ lines: lines.toSpliced(i, 1, ...made) }, { caret, from: { id, at: start } });
}

/** Enter parts a line at the caret. From the end of a line it goes on to the next, if that is empty. */
export function breakLine(id: number, start: number, end: number): void {
  const { lines, i, line } = place(id);
  if (start < line.text.length || lines[i + 1]?.text !== "") insertLines(id, start, end, "\n");
  else {
    settle();
    moveCaret(endOf(lines[i + 1]));
  }
}

/** Joins a line to the one before or after it, and says whether there is one. */
export function joinLines(id: number, way: 1 | -1): boolean {
  const { lines, i, line } = place(id);
  const first = Math.min(i, i + way);
  const [above, below] = [lines[first], lines[first + 1]];
  if (!above || !below) return false;
  const joined = { ...(above.text === "" ? below : above), text: above.text + below.text };
  const from = way > 0 ? endOf(line) : { id, at: 0 };
  edit({ lines: lines.toSpliced(first, 2, joined) }, { caret: { id: joined.id, at: above.text.length }, from });
  return true;
}

/** Moves the caret to the line before or after, as near to `at` as that allows, and says whether there is one. */
export function leaveLine(id: number, way: 1 | -1, at: number): boolean {
  const { lines, i } = place(id);
  const next = lines[i + way];
  if (next) moveCaret({ id: next.id, at });
  return next !== undefined;
}

export function moveLine(id: number, way: 1 | -1, at: number): void {
  const { lines, i, line } = place(id);
  if (lines[i + way])
    edit({ lines: lines.with(i, lines[i + way]).with(i + way, line) }, { caret: { id, at }, from: { id, at } });
}

export function removeLine(id: number): void {
  const { lines, i, line } = place(id);
  const left = lines.length > 1 ? lines.toSpliced(i, 1) : [newLine("")];
  edit({ lines: left }, { caret: endOf(left[Math.min(i, left.length - 1)]), from: endOf(line) });
}

/** Adds lines after the last that has any text. */
export function appendLines(texts: readonly string[], lines = useSheet.getState().sheet.lines): void {
  const made = texts.map(newLine);
  const used = lines.findLastIndex(({ text }) => text.trim() !== "") + 1;
  edit({ lines: [...lines.slice(0, used), ...made] }, { caret: endOf(made[made.length - 1]) });
}

/** The lines for what was sent. Where they are one that asks just what the sender did, it takes over the answers. */
function linesOf({ text, group, answers }: Sent): string[] {
  const lines = pastedLines(text.trim()).map((line) => inGroup(line, group));
  // A line that ends by binding a name also shows what that stands for.
  if (answers && lines.length === 1 && !statementsOf(lines[0]).at(-1)?.name)
    adopt("answerLine", { text: lines[0], after: "" }, [...answers]);
  return lines;
}

/** What another view sent goes at the end, or in the place of the examples. */
export function takeSent(sent: readonly Sent[]): void {
  appendLines(sent.flatMap(linesOf), useSheet.getState().written === EXAMPLE_SHEET ? [] : undefined);
}

/** Puts the caret in an empty last line. */
export function addLine(): void {
  const last = useSheet.getState().sheet.lines.at(-1);
  if (last?.text === "") moveCaret(endOf(last));
  else appendLines([""]);
}

/** Two lines are compared at a time, so a third takes the place of the second. */
export function compareLine(ids: readonly number[], compared: boolean): void {
  const { lines } = useSheet.getState().sheet;
  const [, second] = compared ? lines.filter((line) => line.compared) : [];
  const changed = (line: EditedLine): EditedLine =>
    ids.includes(line.id) ? { ...line, compared } : line === second ? { ...line, compared: false } : line;
  edit({ lines: lines.map(changed) });
}
