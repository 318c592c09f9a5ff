import type { Span } from "../../core/errors.ts";

/* Answers that are printed in columns, two or more spaces or a tab apart. Line by line they would read as something else. */

const NUMBER = /^-?(?:[\d(E]|Sqrt)[\d()*/^+\-ESqrt]*$/;
const LABEL = /^\[\S*\][+-]?$/;

/** What a line is a row of: a matrix with so many columns, or a list of labels with their values. */
function formOf(line: string): number | "list" | undefined {
  const [first, ...rest] = line.trim().split(/\s{2,}|\t/);
  if (rest.length === 0 || !rest.every((cell) => NUMBER.test(cell))) return undefined;
  if (NUMBER.test(first)) return rest.length + 1;
  return rest.length === 1 && LABEL.test(first) ? "list" : undefined;
}

interface Block extends Span {
  readonly kind: "matrix" | "list";
}

/** Where the text has square matrices, and lists of values, each from its first cell to its last. */
export function printedBlocks(text: string): Block[] {
  if (!/\S(?:[ \t]{2,}|\t)[-\d(ES]/.test(text)) return [];
  const lines = [...text.matchAll(/\S[^\r\n]*/g)];
  const forms = lines.map(([line]) => formOf(line));
  const blocks: Block[] = [];
  for (let first = 0, end = 0; first < lines.length; first = end) {
    const form = forms[first];
    while (end < lines.length && forms[end] === form) end++;
    const height = form === "list" ? end - first : form;
    if (!height || height < 2 || (end - first) % height !== 0) continue;
    for (let top = first; top < end; top += height) {
      const last = lines[top + height - 1];
      const kind = form === "list" ? form : "matrix";
      blocks.push({ kind, start: lines[top].index, end: last.index + last[0].trimEnd().length });
    }
  }
  return blocks;
}

/** What the whole of the text is, if it is one such block. */
export function printedKind(text: string): Block["kind"] | undefined {
  const [block] = printedBlocks(text);
  return block?.start === 0 && block.end === text.length ? block.kind : undefined;
}
