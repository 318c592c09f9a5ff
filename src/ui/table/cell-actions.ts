import type { Picked } from "../../views/picks.ts";
import { type CellLabels, explainCell } from "../state/explaining.ts";
import { takeFactor } from "../state/selection.ts";
import { useStore } from "../state/store.ts";

interface CellAction {
  /** The values of `KeyboardEvent.key` that do it, and how the help writes them. */
  readonly keys: readonly string[];
  readonly written: string;
  readonly does: string;
  run(cell: CellLabels): void;
}

/** Puts a row or a class in the product, or takes it out; or, with `again`, takes it once more. */
export function pick(picked: Picked, again: boolean): void {
  void takeFactor(picked, (before) => (again || before === 0 ? before + 1 : 0));
}

function rowOf({ character }: CellLabels): Picked {
  return { of: useStore.getState().view.table, label: character };
}

function columnOf({ conjugacyClass }: CellLabels): Picked {
  return { of: "class", label: conjugacyClass };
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
    run: (cell) => takeFactor(rowOf(cell), (before) => before - 1),
  },
  {
    keys: ["c"],
    written: "c",
    does: "Put the column’s class in the product, or take it out",
    run: (cell) => pick(columnOf(cell), false),
  },
  {
    keys: ["C"],
    written: "C",
    does: "Take the class once more",
    run: (cell) => pick(columnOf(cell), true),
  },
  { keys: ["Enter"], written: "Enter", does: "Explain the cell; in the result, sort by its column", run: explainCell },
];
