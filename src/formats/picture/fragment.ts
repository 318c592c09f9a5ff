import { type Box, beside, gathered, type Placed, rule, shape } from "./boxes.ts";
import { AXIS, STROKE, setFormula, setWords } from "./formula.ts";

/** The least reach of a row above and below its baseline, the room left about it, and the gap between columns. */
const [ROW_HEIGHT, ROW_DEPTH, ROW_ROOM, COLUMN_GAP] = [800, 300, 160, 1000];

/** The cells of the rows of a tabular or an array. */
function cellsOf(rows: string, set: (cell: string) => Box): Box[][] {
  const lines = rows.split("\n").filter((line) => line !== "");
  return lines.map((line) =>
    line
      .replace(/ \\\\(\[2pt\])?$/, "")
      .split(" & ")
      .map(set),
  );
}

/** Rows downwards from the origin. A `ruled` one is a table: its labels are flush left, behind a rule. */
function grid(head: readonly Box[][], body: readonly Box[][], ruled: boolean): Box {
  const rows = [...head, ...body];
  const widths = rows[0].map((_, j) => Math.max(...rows.map((row) => row[j].width)));
  const rights = widths.map((_, j) => widths.slice(0, j + 1).reduce((sum, width) => sum + COLUMN_GAP + width));
  const parts: Placed[] = [];
  let y = 0;
  for (const [i, row] of rows.entries()) {
    if (i > 0 && i === head.length) parts.push([rule(rights[rights.length - 1], STROKE), 0, y - STROKE / 2]);
    y -= ROW_ROOM + Math.max(ROW_HEIGHT, ...row.map((cell) => cell.height));
    parts.push(...row.map((cell, j): Placed => [cell, ruled && j === 0 ? 0 : rights[j] - cell.width, y]));
    y -= ROW_ROOM + Math.max(ROW_DEPTH, ...row.map((cell) => cell.depth));
  }
  if (ruled) parts.push([rule(STROKE, -y), widths[0] + COLUMN_GAP / 2, y]);
  return { ...gathered(parts), height: 0, depth: -y };
}

/** A round bracket that reaches this far above and below the axis. It opens to the right if `side` is 1, and to the left if −1. */
function bracket(reach: number, side: 1 | -1): Box {
  const width = 620;
  const x = (length: number): number => width / 2 + side * (length - width / 2);
  const [top, bottom] = [AXIS + reach, AXIS - reach];
  const bend = Math.min(reach, 1600);
  const down = `Q${x(100)} ${top - 0.3 * bend} ${x(100)} ${top - bend}V${bottom + bend}Q${x(100)} ${bottom + 0.3 * bend} ${x(480)} ${bottom}`;
  const up = `Q${x(190)} ${bottom + 0.3 * bend} ${x(190)} ${bottom + bend}V${top - bend}Q${x(190)} ${top - 0.3 * bend} ${x(510)} ${top - 20}`;
  return shape(`M${x(480)} ${top}${down}L${x(510)} ${bottom + 20}${up}Z`, width, top, -bottom);
}

/** Sets what the format latex-fragment writes for one answer: a tabular, a matrix or a formula. */
export function setFragment(latex: string): Box {
  const [, environment, rows] = /\\begin\{(tabular|array)\}.*?\n(.*)\\end/s.exec(latex) ?? [];
  if (!environment) return setFormula(latex);
  if (environment === "tabular") {
    const set = (cell: string): Box => (cell[0] === "$" ? setFormula(cell.slice(1, -1)) : setWords(cell));
    const [body, head = []] = rows
      .split("\\hline")
      .map((part) => cellsOf(part, set))
      .reverse();
    return grid(head, body, true);
  }
  const entries = grid([], cellsOf(rows, setFormula), false);
  const reach = Math.round(entries.depth / 2);
  return beside([bracket(reach, 1), gathered([[entries, 0, AXIS + reach]]), bracket(reach, -1)]);
}
