import { listAll } from "../core/groups/listing.ts";
import type { Table } from "../core/groups/table.ts";
import { range } from "../core/numbers/integers.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import type { TableAnswer } from "../questions/answer.ts";
import type { FormatName } from "./formats.ts";
import { render } from "./render.ts";

/* The size of a table that is too large to write out just to measure it. The format itself writes a sample of its rows. */

/** A sample has about this many entries, within these numbers of rows. */
const [SAMPLE_ENTRIES, FEWEST_ROWS, MOST_ROWS] = [3e5, 12, 96];
/** Its multiples fall evenly, and in step with no period of the table. */
const GOLDEN = (Math.sqrt(5) - 1) / 2;

export function bytesOf(text: string): number {
  return new TextEncoder().encode(text).length;
}

/** The rows with these indices, computed now, as a table with all the columns. */
export function someRows(table: Table, indices: readonly number[]): Table {
  const labels = indices.map((index) => table.characters.at(index));
  return tableOf(table, indices, table.block(labels, listAll(table.group.classes)));
}

function tableOf(table: Table, indices: readonly number[], rows: readonly Cyclotomic[][]): Table {
  const { characters, group } = table;
  return {
    ...table,
    size: rows.length,
    characters: { ...characters, count: BigInt(rows.length), at: (i) => characters.at(indices[i]) },
    column(conjugacyClass) {
      const j = group.classes.indexOf(conjugacyClass);
      return rows.map((row) => row[j]);
    },
    rows: () => rows,
    doubles: undefined,
  };
}

/** About how many bytes the table takes. Writing the sample once and then twice over tells the rows from the heads. */
export function estimateBytes(answer: TableAnswer, format: FormatName): number {
  const { table } = answer;
  const count = Math.max(FEWEST_ROWS, Math.min(MOST_ROWS, Math.round(SAMPLE_ENTRIES / table.size)));
  const indices = range(0, count).map((i) => Math.floor(((i + ((i * GOLDEN + 0.5) % 1)) * table.size) / count));
  const sample = someRows(table, indices);
  const rows = [...sample.rows()];
  const [once, twice] = [sample, tableOf(table, [...indices, ...indices], [...rows, ...rows])].map((some) => {
    let bytes = 0;
    for (const piece of render({ ...answer, table: some }, format)) bytes += bytesOf(piece);
    return bytes;
  });
  return Math.round(once + (twice - once) * (table.size / count - 1));
}
