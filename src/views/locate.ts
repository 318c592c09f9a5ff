import { InputError } from "../core/errors.ts";
import type { Table } from "../core/groups/table.ts";
import { readCharacter } from "../language/lines.ts";
import { readClass } from "../language/parse/class.ts";
import { within } from "../language/parse/tokens.ts";

import { type TableName, tableNamed } from "./table.ts";

function locateRow(table: Table, text: string): number {
  const { character } = readCharacter(text, { group: table.group });
  if (character.group.name === table.group.name) {
    if (character.kind === "irreducible") return table.characters.indexOf(character.label);
    // A shape that splits leads to its + half.
    const index =
      character.kind === "shape" && character.inner.length === 0
        ? Math.max(...[1, 2].map((type) => table.characters.indexOf({ type, parameter: character.shape })))
        : -1;
    if (index >= 0) return index;
  }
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
