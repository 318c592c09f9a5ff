import { useLayoutEffect, useMemo, useRef } from "react";
import { type Extent, Track } from "./track.ts";
import { type Scroll, useScroll } from "./useScroll.ts";

/** The counts of a grid's cells, and their sizes in pixels. */
export interface Geometry {
  readonly rows: number;
  readonly columns: number;
  readonly rowHeight: number;
  /** One width for all, or one for each. */
  readonly columnWidth: number | readonly number[];
  readonly headWidth: number;
  readonly headHeight: number;
  /** `GRID_FONT`, unless given. */
  readonly fontSize?: number;
  /** Set if its frame is made just as large as it is. */
  readonly fitted?: boolean;
}

export interface GridCell {
  readonly row: number;
  readonly column: number;
}

export interface GridState {
  readonly geometry: Geometry;
  readonly scroll: Scroll;
  readonly focus: GridCell;
  readonly across: Track;
  /** The rows and columns that are at least partly in view. */
  readonly rows: Extent;
  readonly columns: Extent;
  /** Scrolls the focused cell into view. */
  reveal(): void;
}

/** Where a grid is scrolled to and what is in view. It goes to the focused cell whenever that or `scope` changes. */
export function useGrid(geometry: Geometry, focus: GridCell, scope: string = ""): GridState {
  const { rowHeight, columnWidth, headWidth, headHeight } = geometry;
  const across = useMemo(() => new Track(geometry.columns, columnWidth), [geometry.columns, columnWidth]);
  const down = new Track(geometry.rows, rowHeight);
  const scroll = useScroll(headWidth + across.length, headHeight + down.length, geometry.fitted);
  const { offset, viewport } = scroll;
  const room = { x: viewport.x - headWidth, y: viewport.y - headHeight };
  const reveal = (): void =>
    scroll.scrollTo({
      x: across.showing(offset.x, room.x, focus.column),
      y: down.showing(offset.y, room.y, focus.row),
    });

  const revealed = useRef("");
  useLayoutEffect(() => {
    const key = viewport.x > 0 && geometry.rows > 0 ? `${scope},${focus.row},${focus.column}` : "";
    if (key !== revealed.current && key !== "") reveal();
    revealed.current = key;
  });

  return {
    geometry,
    scroll,
    focus,
    across,
    rows: down.visible(offset.y, room.y),
    columns: across.visible(offset.x, room.x),
    reveal,
  };
}
