import { useCallback } from "react";
import type { Head, TableName } from "../../worker/jobs/table.ts";
import type { Fault } from "../../worker/protocol.ts";
import type { GridState } from "../grid/useGrid.ts";
import { blocksOver, itemsOf, useBlocks } from "../jobs/blocks.ts";
import { lanes } from "../jobs/lanes.ts";

export interface TableData {
  rowHead(row: number): Head | undefined;
  columnHead(column: number): Head | undefined;
  value(row: number, column: number): string | undefined;
  readonly fault?: Fault;
  retry(): void;
}

/** The rows and columns of one block of cells, and the labels in one block of them. */
const [ROWS, COLUMNS, HEADS] = [16, 4, 32];

/** The labels and values that are in view, computed on demand. */
export function useTableData(name: TableName, grid: GridState): TableData {
  const size = grid.geometry.rows;
  const fetchHeads = useCallback(
    (key: string): Promise<Head[]> => {
      const [of, block] = key.split(":");
      return lanes.quick.run("heads", {
        name,
        of: of as "characters" | "classes",
        indices: itemsOf(Number(block), HEADS, size),
      });
    },
    [name, size],
  );
  const fetchCells = useCallback(
    (key: string): Promise<string[][]> => {
      const [down, across] = key.split(":").map(Number);
      return lanes.quick.run("cells", {
        name,
        rows: itemsOf(down, ROWS, size),
        columns: itemsOf(across, COLUMNS, size),
      });
    },
    [name, size],
  );
  const heads = useBlocks(fetchHeads, [
    ...blocksOver(grid.rows, HEADS).map((block) => `characters:${block}`),
    ...blocksOver(grid.columns, HEADS).map((block) => `classes:${block}`),
  ]);
  const cells = useBlocks(
    fetchCells,
    blocksOver(grid.rows, ROWS).flatMap((down) =>
      blocksOver(grid.columns, COLUMNS).map((across) => `${down}:${across}`),
    ),
  );
  return {
    rowHead: (row) => heads.get(`characters:${Math.floor(row / HEADS)}`)?.[row % HEADS],
    columnHead: (column) => heads.get(`classes:${Math.floor(column / HEADS)}`)?.[column % HEADS],
    value: (row, column) =>
      cells.get(`${Math.floor(row / ROWS)}:${Math.floor(column / COLUMNS)}`)?.[row % ROWS][column % COLUMNS],
    fault: heads.fault ?? cells.fault,
    retry() {
      heads.retry();
      cells.retry();
    },
  };
}
