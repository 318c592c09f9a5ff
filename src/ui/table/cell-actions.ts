import type { TableKind } from "../../core/characters/rules.ts";
import { typedLabel } from "../../language/write/labels.ts";
import { announce, change, rowKey, takeRow, useStore } from "../state/store.ts";

/** The labels of a cell's row and column. */
export interface CellLabels {
  readonly character: string;
  readonly conjugacyClass: string;
}

interface CellAction {
  /** The values of `KeyboardEvent.key` that do it, and how the help writes them. */
  readonly keys: readonly string[];
  readonly written: string;
  readonly does: string;
  run(cell: CellLabels): void;
}

function take(character: string, count: (before: number) => number): void {
  takeRow(rowKey(useStore.getState().view, character), count);
}

export function toggleRow(character: string): void {
  take(character, (before) => (before > 0 ? 0 : 1));
}

export function addRow(character: string): void {
  take(character, (before) => before + 1);
}

/** Opens the working of one value of S_n. The rule removes the last strip first, so the longest cycles go last. */
export function explainValue(rule: TableKind, shape: string, cycleType: string): void {
  const content = typedLabel(`[${cycleType.slice(1, -1).split(",").reverse()}]`);
  change({ view: "explain", topic: "rule", rule, shape: typedLabel(shape), content: `(${content.slice(1, -1)})` });
}

export function explainCell({ character, conjugacyClass }: CellLabels): void {
  const { view, group } = useStore.getState();
  if (group.symbol === "S") explainValue(view.table, character, conjugacyClass);
  else announce("Explain shows the Murnaghan–Nakayama rule, which is for the symmetric groups.");
}

/** What can be done to the focused cell of the table. */
export const CELL_ACTIONS: readonly CellAction[] = [
  {
    keys: [" "],
    written: "Space",
    does: "Put the row in the product, or take it out",
    run: (cell) => toggleRow(cell.character),
  },
  {
    keys: ["+", "="],
    written: "+",
    does: "Take the row once more (or Shift-click)",
    run: (cell) => addRow(cell.character),
  },
  {
    keys: ["-"],
    written: "−",
    does: "Take the row once less",
    run: (cell) => take(cell.character, (before) => before - 1),
  },
  { keys: ["Enter"], written: "Enter", does: "Explain the cell; in the result, sort by its column", run: explainCell },
];
