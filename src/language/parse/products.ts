import { InputError, type Span } from "../../core/errors.ts";

/** What stands between the factors of a group, or of one of its classes. */
export const TIMES = /\\times|[x×✕*]/iy;

/** The pieces of a stretch of text between the matches of a sticky pattern that no bracket holds, without outer spaces. */
export function splitOutsideBrackets(text: string, { start, end }: Span, separator: RegExp): Span[] {
  const pieces: Span[] = [];
  const cut = (from: number, to: number): void => {
    const piece = text.slice(from, to);
    const first = to - piece.trimStart().length;
    pieces.push({ start: first, end: first + piece.trim().length });
  };
  let [from, depth] = [start, 0];
  for (let i = start; i < end; i++) {
    depth += Number("([".includes(text[i])) - Number(")]".includes(text[i]));
    // The x of \text is no separator.
    if (depth !== 0 || text.startsWith("\\text", i - 3)) continue;
    separator.lastIndex = i;
    if (!separator.test(text)) continue;
    cut(from, i);
    from = separator.lastIndex;
    i = from - 1;
  }
  cut(from, end);
  return pieces;
}

/** Reads a stretch of the text, and places any fault in the whole text. */
export function inStretch<Result>(text: string, stretch: Span, read: (text: string) => Result): Result {
  try {
    return read(text.slice(stretch.start, stretch.end));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const moved = ({ start, end }: Span): Span => ({ start: start + stretch.start, end: end + stretch.start });
    const mends = error.mends.map((mend) => ({ ...mend, span: moved(mend.span) }));
    throw Object.assign(error, { source: text, span: error.span ? moved(error.span) : stretch, mends });
  }
}
