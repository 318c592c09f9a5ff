import { LimitError } from "../core/errors.ts";
import { caption, type Format, forEveryShape, type Single, writeWith } from "./format.ts";
import { latexFragment } from "./latex-fragment.ts";
import { type Box, stacked } from "./picture/boxes.ts";
import { framed, svgOf } from "./picture/files.ts";
import { setFragment } from "./picture/fragment.ts";

/** What a picture may hold: rows of a table or a matrix, terms of a list, and characters of LaTeX in all. */
const [MOST_ROWS, MOST_TERMS, MOST_LATEX] = [30, 200, 40_000];
const TOO_LARGE = `This is too large for a picture: the limit is ${MOST_ROWS} rows and columns, or ${MOST_TERMS} short terms. Use LaTeX, or print it.`;
/** In thousandths of an em. */
const GAP = 900;

function isTooLarge(answer: Single): boolean {
  if (answer.kind === "table") return answer.table.size > MOST_ROWS;
  if (answer.kind === "matrix") return answer.rows.length > MOST_ROWS;
  return ("entries" in answer ? answer.entries : answer.kind === "partitions" ? answer.labels : []).length > MOST_TERMS;
}

/** The length of the table of a `for` is known only by taking its rows. */
function withFewRows(answer: Single): Single {
  if (answer.kind !== "tabulation") return answer;
  const rows = [];
  for (const row of answer.rows) if (rows.push(row) > MOST_ROWS) throw new LimitError(TOO_LARGE);
  return { ...answer, rows };
}

/** The answers as their LaTeX would be set, one under another. The origin is the top left corner. */
export function picture(answers: readonly Single[]): Box {
  if (answers.some(isTooLarge)) throw new LimitError(TOO_LARGE);
  const fragments = answers.map((answer) => [...writeWith(latexFragment, withFewRows(answer))].join(""));
  if (fragments.join("").length > MOST_LATEX) throw new LimitError(TOO_LARGE);
  return framed(stacked(fragments.map(setFragment), GAP));
}

function drawing(answers: readonly Single[]): Iterable<string> {
  return svgOf(picture(answers), caption(answers.map((answer) => answer.reading).join("; ")));
}

/** A picture made of outlines, so that it needs no font. */
export const svg: Format = {
  title: "SVG picture",
  extension: "svg",
  hint: "Black on a clear ground. It needs no font, and stays sharp at any size.",
  refusal: (answer) => (isTooLarge(answer) ? TOO_LARGE : undefined),
  ...forEveryShape((answer) => drawing([answer])),
  results: drawing,
};
