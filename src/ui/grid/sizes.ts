import { textWidth, widest } from "../common/measure.ts";
import { numeralWidth } from "../common/Numeral.tsx";

/** The size of a grid's type, in pixels, unless it is set larger. */
export const GRID_FONT = 15;

/** The padding of a cell and of a row's head, in ems, as in the style sheet. */
const CELL_PADDING = 0.8;
const HEAD_PADDING = 1.3;
/** In ems: air between columns, which also covers the browser's rounding. */
const AIR = 0.3;
/** In ems: wide enough for a finger. */
const NARROWEST = 2.3;

export function rowHeight(narrow: boolean): number {
  return narrow ? 34 : 28;
}

/** The width in ems of a column, and of the rows' heads, whose contents are so many ems wide. */
export function aroundCell(contents: number): number {
  return Math.max(NARROWEST, contents + CELL_PADDING + AIR);
}

export function aroundHead(contents: number): number {
  return contents + HEAD_PADDING + AIR;
}

/** The ems that a number may take in a column of so many pixels. */
export function roomIn(columnWidth: number, fontSize: number): number {
  return columnWidth / fontSize - CELL_PADDING - AIR / 2;
}

/** The pixels that a column needs for its heading and these numbers. Those past `mostDigits` will be shortened. */
export function columnWidthFor(numbers: Iterable<string>, heading: string = "", mostDigits: number = 14): number {
  const most = numeralWidth("0".repeat(mostDigits));
  const needed = widest(numbers, (text) => (text.length > 4 * mostDigits ? most : numeralWidth(text)));
  return Math.ceil(GRID_FONT * aroundCell(Math.max(textWidth(heading), Math.min(most, needed))));
}

/** The pixels that the rows' heads need for these labels, as they are shown, and nothing beside them. */
export function labelWidthFor(labels: Iterable<string>): number {
  return Math.ceil(GRID_FONT * aroundHead(widest(labels, textWidth)));
}
