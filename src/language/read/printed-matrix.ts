import type { Span } from "../../core/errors.ts";

/* A matrix is printed as a square of numbers, two or more spaces apart. Line by line it would read as something else. */

const ENTRY = /^-?(?:[\d(]|Sqrt)[\d()*/+\-Sqrt]*$/;

/** How many entries the line has, if it is such a row. */
function width(line: string): number {
  const entries = line.trim().split(/ {2,}/);
  return entries.every((entry) => ENTRY.test(entry)) ? entries.length : 0;
}

/** Where the text has printed matrices, each from its first entry to its last. */
export function printedMatrices(text: string): Span[] {
  if (!/\S {2,}[-\d(S]/.test(text)) return [];
  const lines = [...text.matchAll(/\S[^\r\n]*/g)];
  const widths = lines.map(([line]) => width(line));
  const found: Span[] = [];
  for (let first = 0, end = 0; first < lines.length; first = end) {
    while (widths[end] === widths[first]) end++;
    const k = widths[first];
    if (k < 2 || (end - first) % k !== 0) continue;
    for (let top = first; top < end; top += k) {
      const last = lines[top + k - 1];
      found.push({ start: lines[top].index, end: last.index + last[0].trimEnd().length });
    }
  }
  return found;
}

export function isPrintedMatrix(text: string): boolean {
  const [span] = printedMatrices(text);
  return span?.start === 0 && span.end === text.length;
}
