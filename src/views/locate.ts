import { InputError } from "../core/errors.ts";
import type { Label } from "../core/groups/group.ts";
import type { Table } from "../core/groups/table.ts";
import { readClass } from "../language/parse/class.ts";
import { within } from "../language/parse/tokens.ts";
import { findLabel } from "./label-text.ts";
import { type TableName, tableNamed } from "./table.ts";
import { readTyped } from "./typed.ts";
import { rowOf } from "./typed-factors.ts";

function locateRow({ group, characters }: Table, text: string): number {
  const rowLabel = (expression: string): Label | undefined => {
    const character = readTyped({ expression, group: group.name }).lines[0]?.character;
    const row = character?.group.name === group.name ? rowOf(character) : undefined;
    return row && findLabel(row.label, group, "characters");
  };
  const shape = group.family.labelledByPartitions && /^[\d\s,^[\]]+$/.test(text);
  // A shape that splits in A_n leads to its + half.
  const label = rowLabel(text) ?? (shape ? rowLabel(`[${text.replace(/[[\]]/g, "")}]+`) : undefined);
  if (label) return characters.indexOf(label);
  throw new InputError("This is not one row of the table. Give a row's label.");
}

/** The position of a typed row and of a typed class. One that is left empty gives `undefined`. */
export function locate({ name, row, column }: { name: TableName; row: string; column: string }): {
  row?: number;
  column?: number;
} {
  const table = tableNamed(name);
  return {
    row: row.trim() === "" ? undefined : within(row, () => locateRow(table, row)),
    column: column.trim() === "" ? undefined : table.group.classes.indexOf(readClass(column, table.group)),
  };
}
