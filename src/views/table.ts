import { checkReach } from "../core/groups/families.ts";
import type { Label } from "../core/groups/group.ts";
import { writePermutation } from "../core/groups/permutation.ts";
import { openTable, type RowOrder, type Table } from "../core/groups/table.ts";
import { approximate } from "../core/numbers/approximate.ts";
import { log2, range } from "../core/numbers/integers.ts";
import { isRational } from "../core/numbers/value.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import { type ClassHead, classHead } from "../formats/class-head.ts";
import { labelText } from "../language/write/labels.ts";
import { writeNumber } from "../language/write/numbers.ts";
import type { Context } from "../worker/context.ts";
import { groupNamed } from "./groups.ts";

/* The jobs behind the page's table. Numbers leave here as text, so the page does no arithmetic on them. */

export interface TableName {
  readonly group: string;
  readonly kind: TableKind;
  readonly order: RowOrder;
}

/** A class with its size, or a character with its degree. */
export interface Head {
  readonly label: string;
  readonly number: string;
}

export interface CellDetails {
  readonly character: string;
  readonly conjugacyClass: string;
  /** As people write it, as GAP reads it, and for an irrational, in decimals. */
  readonly pretty: string;
  readonly exact: string;
  readonly decimal?: string;
  /** In a group from generators: a permutation in the class. */
  readonly element?: string;
  readonly size: string;
  readonly centralizer: string;
  readonly order: string;
  readonly powers: readonly { readonly k: number; readonly label: string }[];
}

/** A picture of the whole table, `side` samples square, a band of rows at a time. */
export interface OverviewBand {
  readonly side: number;
  /** From −127 to 127: the sign, and the size on a log scale. 0 is a zero, and −128 is not real. */
  readonly shades: Int8Array;
}

const SHOWN_POWERS = [2, 3, 5, 7];
/** The samples on a side of the overview, for up to so many classes and past them. A larger table's values cost more. */
const SIDES = [
  [20_000, 96],
  [300_000, 48],
];
const LEAST_SIDE = 32;

let last: { key: string; table: Table } | undefined;

/** The table with this name. The last one is kept, since A_n builds an index of its labels. */
export function tableNamed({ group, kind, order }: TableName): Table {
  const key = [group, kind, order].join();
  if (last?.key === key) return last.table;
  const member = groupNamed(group);
  checkReach(member, "row");
  last = { key, table: openTable(member, kind, order) };
  return last.table;
}

function labelsAt(table: Table, of: "characters" | "classes", indices: readonly number[]): Label[] {
  return indices.map((index) => (of === "classes" ? table.group.classes : table.characters).at(index));
}

export function heads({
  name,
  of,
  indices,
}: {
  name: TableName;
  of: "characters" | "classes";
  indices: readonly number[];
}): Head[] {
  const table = tableNamed(name);
  const { group } = table;
  const labels = labelsAt(table, of, indices);
  const numbers =
    of === "classes"
      ? labels.map((label) => classHead(group, label).size)
      : table.block(labels, [group.classes.at(0)]).flat();
  return labels.map((label, i) => ({ label: labelText(group, label), number: writeNumber(numbers[i]) }));
}

export function cells({
  name,
  rows,
  columns,
}: {
  name: TableName;
  rows: readonly number[];
  columns: readonly number[];
}): string[][] {
  const table = tableNamed(name);
  return table
    .block(labelsAt(table, "characters", rows), labelsAt(table, "classes", columns))
    .map((row) => row.map((value) => writeNumber(value, "pretty")));
}

function decimals([real, imaginary]: readonly [number, number]): string {
  const [x, y] = [real, imaginary].map((part) => Number(part.toFixed(6)));
  return [x !== 0 || y === 0 ? String(x) : "", y === 0 ? "" : `${y > 0 && x !== 0 ? "+" : ""}${y}i`].join("");
}

export function details({ name, row, column }: { name: TableName; row: number; column: number }): CellDetails {
  const table = tableNamed(name);
  const { group } = table;
  const character = table.characters.at(row);
  const head: ClassHead = classHead(group, group.classes.at(column));
  const [[value]] = table.block([character], [head.conjugacyClass]);
  return {
    character: labelText(group, character),
    conjugacyClass: head.label,
    pretty: writeNumber(value, "pretty"),
    exact: writeNumber(value),
    decimal: isRational(value) ? undefined : decimals(approximate(value)),
    element: group.generated && group.action && writePermutation(group.action.element(head.conjugacyClass)),
    size: String(head.size),
    centralizer: String(head.centralizer),
    order: String(head.order),
    powers: SHOWN_POWERS.map((k) => ({ k, label: labelText(group, group.powerMap(head.conjugacyClass, k)) })),
  };
}

/** Sends the picture of the table: every entry of a small one, and evenly spaced samples of a large one. */
export async function overview({ name }: { name: TableName }, context: Context<OverviewBand>): Promise<void> {
  const table = tableNamed(name);
  const side = Math.min(table.size, SIDES.find(([classes]) => table.size <= classes)?.[1] ?? LEAST_SIDE);
  const samples = range(0, side).map((i) => Math.floor(((i + 0.5) * table.size) / side));
  const classes = labelsAt(table, "classes", samples);
  // Few entries come near the bound √|G|, so the scale ends well before it.
  const fullBits = Math.max(1, log2(table.group.order) / (name.kind === "permutation" ? 4 : 12));
  for (let first = 0; first < side; first += 8) {
    const values = table.block(labelsAt(table, "characters", samples.slice(first, first + 8)), classes).flat();
    const shades = Int8Array.from(values, (value) => {
      const [real, imaginary] = approximate(value);
      if (Math.abs(imaginary) > 1e-9) return -128;
      return Math.sign(real) * Math.min(127, 45 + (82 * Math.log2(Math.max(1, Math.abs(real)))) / fullBits);
    });
    await context.send({ side, shades });
  }
}
