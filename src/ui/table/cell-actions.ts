import { revealAnswer } from "../shell/focus.ts";
import { type CellLabels, explainCell } from "../state/explaining.ts";
import { classKey, rowKey, takeFactor, useStore } from "../state/store.ts";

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
