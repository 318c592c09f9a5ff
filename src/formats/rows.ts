import { invariant } from "../core/errors.ts";
import type { Table } from "../core/groups/table.ts";
import { size } from "../core/partitions/partition.ts";
import { labelText } from "../language/write/labels.ts";
import { type ValueStyle, writeValue } from "../language/write/values.ts";

/* The rows of a table as text. Where the table has them as safe integers, their digits go straight into bytes. */

/** A row's label, its values, and its index. */
type Row<Values> = [label: string, values: Values, index: number];

const [SPACE, MINUS, ZERO] = [32, 45, 48];
/** The characters of −(2⁵³ − 1). */
const LONGEST_SAFE = 17;
const decoder = new TextDecoder();

function* labelled<Given, Values>(
  table: Table,
  rows: Iterable<Given>,
  write: (row: Given) => Values,
): Generator<Row<Values>> {
  let i = 0;
  for (const row of rows) yield [labelText(table.group, table.characters.at(i)), write(row), i++];
}

/** Writes a safe integer so that it ends before `end`, and gives its start. `%` is exact, and so is dividing a multiple. */
function digitsBefore(bytes: Uint8Array, end: number, x: number): number {
  let [at, large] = [end, Math.abs(x)];
  for (; large >= 2 ** 31; large = (large - (large % 10)) / 10) bytes[--at] = ZERO + (large % 10);
  let rest = large | 0;
  do {
    const tens = (rest / 10) | 0;
    bytes[--at] = ZERO + rest - 10 * tens;
    rest = tens;
  } while (rest > 0);
  if (x < 0) bytes[--at] = MINUS;
  return at;
}

/** Each row with its values written out. */
export function writtenRows(table: Table, style: ValueStyle): Iterable<Row<string[]>> {
  return labelled(table, table.rows(), (row) => row.map((value) => writeValue(value, style)));
}

/** Each row with `separator`, which is ASCII, between its values. */
export function joinedRows(table: Table, style: ValueStyle, separator: string): Iterable<Row<string>> {
  if (!table.doubles)
    return labelled(table, table.rows(), (row) => row.map((value) => writeValue(value, style)).join(separator));
  const between = new TextEncoder().encode(separator);
  const bytes = new Uint8Array(table.size * (LONGEST_SAFE + between.length));
  return labelled(table, table.doubles(), (row) => {
    let at = bytes.length;
    for (let j = row.length - 1; j >= 0; j--) {
      at = digitsBefore(bytes, at, row[j]);
      for (let k = between.length - 1; k >= 0; k--) bytes[--at] = between[k];
    }
    return decoder.decode(bytes.subarray(at + between.length));
  });
}

/** Sets ASCII cells each at the right of its width, which is more than it needs. This is several times quicker than padding. */
export function aligner(widths: readonly number[]): (cells: readonly string[] | Float64Array) => string {
  const bytes = new Uint8Array(size(widths));
  return (cells) => {
    bytes.fill(SPACE);
    for (let j = 0, end = 0; j < cells.length; j++) {
      const cell = cells[j];
      end += widths[j];
      const length = typeof cell === "number" ? end - digitsBefore(bytes, end, cell) : cell.length;
      invariant(length < widths[j], "a value fits its column");
      if (typeof cell === "string") for (let i = 0; i < length; i++) bytes[end - length + i] = cell.charCodeAt(i);
    }
    return decoder.decode(bytes);
  };
}

/** Each row with its values in columns of these widths. */
export function alignedRows(table: Table, widths: readonly number[]): Iterable<Row<string>> {
  const align = aligner(widths);
  if (table.doubles) return labelled(table, table.doubles(), align);
  return labelled(table, table.rows(), (row) => align(row.map((value) => writeValue(value))));
}
