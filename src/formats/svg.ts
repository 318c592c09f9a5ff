import { LimitError } from "../core/errors.ts";
import { caption, type Format, forEveryShape, type Single, writeWith } from "./format.ts";
import { latexFragment } from "./latex-fragment.ts";
import { type Box, gathered, stacked } from "./picture/boxes.ts";
import { setFragment } from "./picture/fragment.ts";

/** What a picture may hold: rows of a table or a matrix, terms of a list, and characters of LaTeX in all. */
const [MOST_ROWS, MOST_TERMS, MOST_LATEX] = [30, 200, 40_000];
const TOO_LARGE = `This is too large for a picture: the limit is ${MOST_ROWS} rows and columns, or ${MOST_TERMS} short terms. Use LaTeX, or print it.`;
/** In thousandths of an em. */
const [MARGIN, GAP] = [350, 900];
const PIXELS_AN_EM = 24;

function isTooLarge(answer: Single): boolean {
  if (answer.kind === "table") return answer.table.size > MOST_ROWS;
  if (answer.kind === "matrix") return answer.rows.length > MOST_ROWS;
  return ("entries" in answer ? answer.entries : answer.kind === "partitions" ? answer.labels : []).length > MOST_TERMS;
}

/** The answers as their LaTeX would be set, one under another. The origin is the top left corner. */
export function picture(answers: readonly Single[]): Box {
  if (answers.some(isTooLarge)) throw new LimitError(TOO_LARGE);
  const fragments = answers.map((answer) => [...writeWith(latexFragment, answer)].join(""));
  if (fragments.join("").length > MOST_LATEX) throw new LimitError(TOO_LARGE);
  const all = stacked(fragments.map(setFragment), GAP);
  const { marks, width, depth } = gathered([[all, MARGIN, -MARGIN - all.height]]);
  return { marks, width: width + MARGIN, height: 0, depth: depth + MARGIN };
}

/** A name that follows from the outline (by 64-bit FNV-1a), so that two pictures in one web page do not mix theirs. */
function idOf(path: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let i = 0; i < path.length; i++) hash = BigInt.asUintN(64, (hash ^ BigInt(path.charCodeAt(i))) * 0x100000001b3n);
  return `g${hash.toString(36)}`;
}

function* drawing(answers: readonly Single[]): Generator<string> {
  const { width, depth, marks } = picture(answers);
  const ids = new Map([...new Set(marks.map((mark) => mark.path))].map((path) => [path, idOf(path)]));
  const [across, down] = [width, depth].map((length) => Math.ceil((length * PIXELS_AN_EM) / 1000));
  const title = caption(answers.map((answer) => answer.reading).join("; ")).replace(
    /[<>&]/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );
  yield `<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" role="img" width="${across}" height="${down}" viewBox="0 0 ${Math.round(width)} ${Math.round(depth)}">\n`;
  yield `<title>${title}</title>\n<defs>\n`;
  for (const [path, id] of ids) yield `<path id="${id}" d="${path}"/>\n`;
  yield "</defs>\n";
  for (const { path, x, y, scale } of marks) {
    const size = Number(scale.toFixed(3));
    yield `<use xlink:href="#${ids.get(path)}" transform="matrix(${size} 0 0 ${-size} ${Math.round(x)} ${Math.round(-y)})"/>\n`;
  }
  yield "</svg>\n";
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
