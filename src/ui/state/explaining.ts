import type { TableKind } from "../../core/sn-table/rules.ts";
import { typedLabel } from "../../language/write/labels.ts";
import { lanes } from "../jobs/lanes.ts";
import { announce, change, useStore } from "./store.ts";
import { type ChosenGroup, DEFAULT_VIEW, type View } from "./view.ts";

/** The labels of a cell's row and column. */
export interface CellLabels {
  readonly character: string;
  readonly conjugacyClass: string;
}

/** Opens the working of one value of S_n. The rule removes the last strip first, so the longest cycles go last. */
export function explainValue(rule: TableKind, shape: string, cycleType: string): void {
  const content = typedLabel(`[${cycleType.slice(1, -1).split(",").reverse()}]`);
  change({ view: "explain", topic: "rule", rule, shape: typedLabel(shape), content: `(${content.slice(1, -1)})` });
}

/** Whether the cell is a value of S_n. A row of A_n that does not split is the restriction of one. */
export function canExplain({ symbol }: ChosenGroup, { character }: CellLabels): boolean {
  return symbol === "S" || (symbol === "A" && character.endsWith("]"));
}

export function explainCell(cell: CellLabels): void {
  const { view, group } = useStore.getState();
  if (canExplain(group, cell)) explainValue(view.table, cell.character, cell.conjugacyClass.replace(/[+-]$/, ""));
  else announce("Explain shows the Murnaghan–Nakayama rule, which gives the values of the symmetric groups.");
}

function focusOf({ group, table, order, row, column }: View): string {
  return [group, table, order, row, column].join();
}

/** Where the table's focus stood when Explain was last open. A visitor who has touched nothing gets its worked example. */
let explained = focusOf(DEFAULT_VIEW);
useStore.subscribe(({ view }) => {
  if (view.view === "explain") explained = focusOf(view);
});

/** Opens Explain on the table's focused cell, or as it was left if that has not moved since. */
export async function openExplain(): Promise<void> {
  const { view, group } = useStore.getState();
  const name = { group: view.group, kind: view.table, order: view.order };
  const cell =
    view.view === "table" && group.browsable && focusOf(view) !== explained
      ? await lanes.quick.run("details", { name, row: view.row - 1, column: view.column - 1 }).catch(() => undefined)
      : undefined;
  if (cell && canExplain(group, cell) && useStore.getState().view === view) explainCell(cell);
  else change({ view: "explain" });
}
