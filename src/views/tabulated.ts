import { compare, size } from "../core/partitions/partition.ts";
import { compareQuotients, quotientOf } from "../formats/numerals.ts";
import { compactLabel, PARTITIONS } from "../language/write/labels.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { type Packed, unpackAll } from "../worker/packed.ts";
import { eachOf } from "./column.ts";

/* The table of a `for`, as the page has it, and the jobs that search and sort it. */

export interface Heading {
  readonly name: string;
  readonly latex: string;
  /** A partition's cell is its label in full form. Any other is the text that is shown. */
  readonly holds: "number" | "partition" | "text";
  /** Whether it is a variable that the table runs over. */
  readonly isVariable: boolean;
}

/** Some rows, column by column. */
export interface ShownBatch {
  readonly kind: "rows";
  /** On the last: whether the table has ended, or has more than the page holds. */
  readonly end?: "whole" | "cut";
  readonly cells: readonly Packed[];
  /** The longest cell of each column as it is shown, for the page to measure. */
  readonly longest: readonly string[];
}

/** One column, batch by batch. */
export interface ColumnCells {
  readonly heading: Heading;
  readonly cells: readonly Packed[];
}

export function textsOf({ cells }: ColumnCells): string[] {
  return cells.flatMap(unpackAll);
}

/** Compares two rows by their cells. Partitions go by size, and then in dictionary order. */
function orderOf(column: ColumnCells): (i: number, j: number) => number {
  const texts = textsOf(column);
  if (column.heading.holds === "partition") {
    const shapes = texts.map((text): number[] => JSON.parse(text));
    return (i, j) => size(shapes[i]) - size(shapes[j]) || compare(shapes[i], shapes[j]);
  }
  if (column.heading.holds === "text") {
    const collator = new Intl.Collator("en", { numeric: true });
    return (i, j) => collator.compare(texts[i], texts[j]);
  }
  const keys = texts.map(quotientOf);
  return (i, j) => compareQuotients(keys[i], keys[j]);
}

export interface Arranging {
  readonly count: number;
  readonly search: string;
  /** The columns that are searched. */
  readonly among: readonly ColumnCells[];
  readonly by?: ColumnCells;
  readonly ascending: boolean;
}

/** The rows in which some cell holds the text that is searched for, in order. Equal ones keep their own. */
export async function arrangeRows(
  { count, search, among, by, ascending }: Arranging,
  context: Context,
): Promise<Int32Array> {
  const bare = (text: string): string => text.replace(/\s/g, "").replaceAll("−", "-");
  const [typed, found] = [bare(search), new Uint8Array(count).fill(Number(among.length === 0))];
  for (const column of among) {
    const isPartition = column.heading.holds === "partition";
    const steps = eachOf("Searching", textsOf(column), count, (text, row) => {
      if (bare(text).includes(typed) || (isPartition && compactLabel(text, PARTITIONS).includes(typed))) found[row] = 1;
    });
    await drive(steps, context);
  }
  const rows = Array.from(found.keys()).filter((row) => found[row] === 1);
  const order = by && orderOf(by);
  return Int32Array.from(order ? rows.sort((i, j) => (ascending ? order(i, j) : order(j, i))) : rows);
}
