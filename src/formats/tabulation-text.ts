import { compactLabel, PARTITIONS } from "../language/write/labels.ts";
import type { TabulationAnswer } from "../questions/answer.ts";

/** The columns are as wide as these first rows need, or as those that are found together. A later cell may widen them. */
const MEASURED_ROWS = 1000;

/** The table of a `for`, aligned and streamed. Numbers stand to the right. */
export function* tabulationText({ columns, rows, isWaiting }: TabulationAnswer): Generator<string> {
  const widths = columns.map(() => 0);
  let held: (readonly string[])[] = [columns.map(({ name }) => name)];
  const padded = (text: string, j: number): string =>
    columns[j].type === "number" ? text.padStart(widths[j]) : text.padEnd(widths[j]);

  function flushed(): string {
    const lines = held;
    held = [];
    for (const line of lines)
      for (const [j, text] of line.entries()) widths[j] = Math.max(widths[j], Math.min(text.length, WIDEST));
    return lines.map((line) => `${line.map(padded).join("  ").trimEnd()}\n`).join("");
  }

  let [count, isMeasuring] = [0, true];
  try {
    for (const row of rows) {
      held.push(row.map(({ text }, j) => (columns[j].type === "partition" ? compactLabel(text, PARTITIONS) : text)));
      isMeasuring &&= ++count < MEASURED_ROWS && !isWaiting?.();
      if (!isMeasuring) yield flushed();
    }
  } catch (error) {
    // The rows before one that has an error are kept.
    yield flushed();
    throw error;
  }
  yield flushed();
}

/** A longer cell sticks out of its column. */
const WIDEST = 80;
