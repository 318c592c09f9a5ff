import { useLayoutEffect, useRef } from "react";
import { type Scroll, useScroll } from "./useScroll.ts";

/** The counts of a grid's cells, and their sizes in pixels. */
export interface Geometry {
  readonly rows: number;
  readonly columns: number;
  readonly rowHeight: number;
  readonly columnWidth: number;
  readonly headWidth: number;
  readonly headHeight: number;
}

export interface Cell {
  readonly row: number;
  readonly column: number;
}

export type Extent = readonly [start: number, end: number];

export interface GridState {
  readonly geometry: Geometry;
  readonly scroll: Scroll;
  readonly focus: Cell;
  /** The rows and columns that are at least partly in view. */
  readonly rows: Extent;
  readonly columns: Extent;
  /** Scrolls the focused cell into view. */
  reveal(): void;
}

function visible(offset: number, room: number, step: number, count: number): Extent {
  return room <= 0 ? [0, 0] : [Math.floor(offset / step), Math.min(count, Math.ceil((offset + room) / step))];
}

/** The offset nearest to `offset` that shows the item whole. One far out of view is brought to the middle. */
function showing(offset: number, room: number, step: number, index: number): number {
  const [start, end] = [index * step, (index + 1) * step];
  if (start < offset - room || end > offset + 2 * room)
    return start - Math.max(0, Math.floor(room / step / 2 - 0.5)) * step;
  return Math.min(start, Math.max(offset, end - room));
}

/** Where a grid is scrolled to and what is in view. It follows the focused cell. */
export function useGrid(geometry: Geometry, focus: Cell): GridState {
  const { rowHeight, columnWidth, headWidth, headHeight } = geometry;
  const scroll = useScroll(headWidth + geometry.columns * columnWidth, headHeight + geometry.rows * rowHeight);
  const { offset, viewport } = scroll;
  const room = { x: viewport.x - headWidth, y: viewport.y - headHeight };
  const reveal = (): void =>
    scroll.scrollTo({
      x: showing(offset.x, room.x, columnWidth, focus.column),
      y: showing(offset.y, room.y, rowHeight, focus.row),
    });

  const revealed = useRef("");
  useLayoutEffect(() => {
    const key = viewport.x > 0 ? `${focus.row},${focus.column}` : "";
    if (key !== revealed.current && key !== "") reveal();
    revealed.current = key;
  });

  return {
    geometry,
    scroll,
    focus,
    rows: visible(offset.y, room.y, rowHeight, geometry.rows),
    columns: visible(offset.x, room.x, columnWidth, geometry.columns),
    reveal,
  };
}
