import { range } from "../../core/numbers/integers.ts";

/* Which cells of a grid go on paper, and how they are split to fit its width. */

/** From the first index up to the second. */
type Extent = readonly [number, number];

export interface PaperCells {
  readonly size: { readonly rows: number; readonly columns: number };
  /** Given if the page holds only the cells that are in view. */
  readonly only?: { readonly rows: Extent; readonly columns: Extent };
  readonly value: (row: number, column: number) => string | undefined;
}

/** The most that is printed of one grid. The page holds every value of a table with this many columns. */
export const MOST_PRINTED = { rows: 5000, columns: 120, cells: 25_000 };

/** The rows and columns that are printed, and the columns among them that are `unknown`, which are not. */
export function printedOf({ size, only, value }: PaperCells): Record<"rows" | "columns" | "unknown", number[]> {
  const across = range(...(only?.columns ?? [0, Math.min(size.columns, MOST_PRINTED.columns)]));
  const most = Math.min(MOST_PRINTED.rows, Math.floor(MOST_PRINTED.cells / across.length));
  const rows = range(...(only?.rows ?? [0, Math.min(size.rows, most)]));
  const unknown = across.filter((column) => rows.some((row) => value(row, column) === undefined));
  return { rows, columns: across.filter((column) => !unknown.includes(column)), unknown };
}

/** In points: the width that both A4 and Letter have within the margins of paper.css, and the sizes of type. */
const [PAPER_WIDTH, LARGEST_TYPE, LEAST_TYPE] = [500, 12, 8.5];

export interface Parts {
  readonly points: number;
  /** Where each part's columns start, and where the last one's end. */
  readonly cuts: readonly number[];
}

/** The largest type at which the columns fit the paper, or else as few parts as can be, of about equal width. Widths are in ems. */
export function partsOf(head: number, widths: readonly number[]): Parts {
  const total = widths.reduce((sum, width) => sum + width, 0);
  const points = Math.max(LEAST_TYPE, Math.min(LARGEST_TYPE, PAPER_WIDTH / (head + total)));
  function cutsWithin(room: number): number[] {
    const cuts = [0];
    let used = 0;
    for (const [j, width] of widths.entries()) {
      if (used > 0 && used + width > room) {
        cuts.push(j);
        used = 0;
      }
      used += width;
    }
    return [...cuts, widths.length];
  }
  const most = points > LEAST_TYPE ? total : PAPER_WIDTH / points - head;
  const fewest = cutsWithin(most);
  for (let room = total / (fewest.length - 1); room < most; room++)
    if (cutsWithin(room).length === fewest.length) return { points, cuts: cutsWithin(room) };
  return { points, cuts: fewest };
}
