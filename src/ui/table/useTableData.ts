import { useCallback } from "react";
import type { MarkedTable, NotedHead, Survey } from "../../views/survey.ts";
import type { Fault } from "../../worker/protocol.ts";
import type { GridState } from "../grid/useGrid.ts";
import { blocksOver, itemsOf, useBlocks } from "../jobs/blocks.ts";
import { lanes } from "../jobs/lanes.ts";

export interface TableData {
  rowHead(row: number): NotedHead | undefined;
  columnHead(column: number): NotedHead | undefined;
  value(row: number, column: number): string | undefined;
  readonly fault?: Fault;
  retry(): void;
}

/** The rows and columns of one block of cells, and the labels in one block of them. */
const [ROWS, COLUMNS, HEADS] = [16, 4, 32];
const NOTHING = { rows: [0, 0], columns: [0, 0] } as const;

/** The labels and values that are in view: from the survey if that is whole, and otherwise computed on demand. */
export function useTableData({ name, blocks }: MarkedTable, survey: Survey, grid: GridState): TableData {
  const size = grid.geometry.rows;
  const fetchHeads = useCallback(
    (key: string): Promise<NotedHead[]> => {
      const [of, block] = key.split(":");
      return lanes.quick.run("notedHeads", {
        name,
        blocks,
        of: of as "characters" | "classes",
        indices: itemsOf(Number(block), HEADS, size),
      });
    },
    [name, blocks, size],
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
  const { rows, columns } = survey.whole ? NOTHING : grid;
  const heads = useBlocks(fetchHeads, [
    ...blocksOver(rows, HEADS).map((block) => `characters:${block}`),
    ...blocksOver(columns, HEADS).map((block) => `classes:${block}`),
  ]);
  const cells = useBlocks(
    fetchCells,
    blocksOver(rows, ROWS).flatMap((down) => blocksOver(columns, COLUMNS).map((across) => `${down}:${across}`)),
  );
  function retry(): void {
    heads.retry();
    cells.retry();
  }
  if (survey.whole) {
    return {
      rowHead: (row) => survey.rows[row],
      columnHead: (column) => survey.columns[column],
      value: (row, column) => survey.values[row]?.[column],
      retry,
    };
  }
  return {
    rowHead: (row) => heads.get(`characters:${Math.floor(row / HEADS)}`)?.[row % HEADS],
    columnHead: (column) => heads.get(`classes:${Math.floor(column / HEADS)}`)?.[column % HEADS],
    value: (row, column) =>
      cells.get(`${Math.floor(row / ROWS)}:${Math.floor(column / COLUMNS)}`)?.[row % ROWS][column % COLUMNS],
    fault: heads.fault ?? cells.fault,
    retry,
  };
}
