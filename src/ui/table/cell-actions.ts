import type { TableKind } from "../../core/characters/rules.ts";
import { typedLabel } from "../../language/write/labels.ts";
import { revealAnswer } from "../shell/focus.ts";
import { announce, change, classKey, rowKey, takeFactor, useStore } from "../state/store.ts";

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

function take(key: string, count: (before: number) => number): void {
  if (takeFactor(key, count)) revealAnswer();
}

/** Puts a row or a class in the product, or takes it out; or, with `again`, takes it once more. */
export function pick(key: string, again: boolean): void {
  take(key, (before) => (again || before === 0 ? before + 1 : 0));
}

function rowOf({ character }: CellLabels): string {
  return rowKey(useStore.getState().view, character);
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
    run: (cell) => pick(rowOf(cell), false),
  },
  {
    keys: ["+", "="],
    written: "+",
    does: "Take the row once more (or Shift-click)",
    run: (cell) => pick(rowOf(cell), true),
  },
  {
    keys: ["-"],
    written: "−",
    does: "Take the row once less",
    run: (cell) => take(rowOf(cell), (before) => before - 1),
  },
  {
    keys: ["c"],
    written: "c",
    does: "Put the column’s class in the product, or take it out",
    run: (cell) => pick(classKey(cell.conjugacyClass), false),
  },
  {
    keys: ["C"],
    written: "C",
    does: "Take the class once more",
    run: (cell) => pick(classKey(cell.conjugacyClass), true),
  },
  { keys: ["Enter"], written: "Enter", does: "Explain the cell; in the result, sort by its column", run: explainCell },
];
