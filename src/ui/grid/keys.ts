import type { KeyboardEvent } from "react";
import type { GridCell, GridState } from "./useGrid.ts";

/** The keys that move about a grid, for the help. */
export const GRID_KEYS: readonly (readonly [keys: string, does: string])[] = [
  ["Arrows", "Move one cell"],
  ["PgUp PgDn", "Move a screenful"],
  ["Home End", "First or last column; with Ctrl, first or last cell"],
];

/** The cell that a key moves the focus to, if it is one of those keys. */
export function cellAfter(
  { key, ctrlKey, metaKey, altKey }: KeyboardEvent,
  { focus, geometry, rows }: GridState,
): GridCell | undefined {
  const { row, column } = focus;
  const page = Math.max(1, rows[1] - rows[0] - 1);
  const corner = ctrlKey || metaKey;
  const targets: Partial<Record<string, [number, number]>> = {
    ArrowUp: [row - 1, column],
    ArrowDown: [row + 1, column],
    ArrowLeft: [row, column - 1],
    ArrowRight: [row, column + 1],
    PageUp: [row - page, column],
    PageDown: [row + page, column],
    Home: [corner ? 0 : row, 0],
    End: [corner ? geometry.rows : row, geometry.columns],
  };
  const target = altKey ? undefined : targets[key];
  const within = (index: number, count: number): number => Math.max(0, Math.min(index, count - 1));
  return target && { row: within(target[0], geometry.rows), column: within(target[1], geometry.columns) };
}
