import { range } from "../../core/arithmetic/integers.ts";
import { InputError } from "../../core/errors.ts";
import type { Label } from "../../core/groups/group.ts";
import { positionsIn, type Table } from "../../core/groups/table.ts";
import { classHead } from "../../formats/format.ts";
import { readRaw, writtenParts } from "../../language/read/partition.ts";
import { labelText } from "../../language/write/labels.ts";
import { writeValue } from "../../language/write/values.ts";
import { type Packed, unpack } from "../packed.ts";
import { type TableName, tableNamed } from "./table.ts";

export interface Arrangement {
  readonly name: TableName;
  readonly of: "characters" | "classes";
  /** If given, each column's marks. Rows go by the first column that marks them, so the parts of χ lead; the rest are left out. */
  readonly nonzero?: readonly Uint8Array[];
  readonly search: string;
  /** For all large n the first part stands for the rest of n, so a search is for the others. */
  readonly stable: boolean;
  /** A column of numbers, or "number" for the degrees or class sizes. */
  readonly sortBy?: Packed | "number";
  readonly ascending: boolean;
}

/** Orders integers and fractions as written. Irrationals have no order, and come below them all. */
function compareWritten(a: string, b: string): number {
  if (/^\d+$/.test(a) && /^\d+$/.test(b)) return a.length - b.length || (a < b ? -1 : a > b ? 1 : 0);
  const [x, y] = [a, b].map((text) => /^(-?\d+)(?:\/(\d+))?$/.exec(text));
  if (!x || !y) return Number(!!x) - Number(!!y);
  return Number(BigInt(x[1]) * BigInt(y[2] ?? 1) - BigInt(y[1]) * BigInt(x[2] ?? 1));
}

/** Finds labels that begin with the typed parts, or if it is no list of parts, those that hold the typed text. */
function matcher(table: Table, search: string, stable: boolean): (label: Label) => boolean {
  try {
    if (table.group.family.labelledByPartitions) {
      const raw = readRaw(search.replace(/^\s*\[([^\]]*)$/, "[$1]"));
      const parts = writtenParts(raw);
      return ({ parameter }) => parts.every((part, i) => parameter[i + (stable ? 1 : 0)] === part);
    }
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
  return (label) => labelText(table.group, label).includes(search.replace(/\s/g, ""));
}

/** Which rows of a result to show and in what order, as indices into the group's own listing. */
export function arrange({ name, of, nonzero, search, stable, sortBy, ascending }: Arrangement): Int32Array {
  const table = tableNamed(name);
  const { group } = table;
  const listing = group[of];
  let rows = of === "characters" ? positionsIn(group, table.order) : range(0, table.size);
  if (nonzero) {
    const byColumn = nonzero.map((): number[] => []);
    for (const i of rows) byColumn[nonzero.findIndex((marks) => marks[i] === 1)]?.push(i);
    rows = byColumn.flat();
  }
  if (search.trim() !== "") {
    const matches = matcher(table, search, stable);
    rows = rows.filter((i) => matches(listing.at(i)));
  }
  if (!sortBy) return Int32Array.from(rows);
  const numberOf = (label: Label): string =>
    writeValue(of === "classes" ? classHead(group, label).size : group.value(label, group.classes.at(0)));
  const keyed = rows.map((i) => ({ i, key: sortBy === "number" ? numberOf(listing.at(i)) : unpack(sortBy, i) }));
  return Int32Array.from(
    keyed.sort((a, b) => (ascending ? 1 : -1) * compareWritten(a.key, b.key)),
    ({ i }) => i,
  );
}
