// biome-ignore-all lint/a11y/useSemanticElements: a virtual grid cannot be laid out as a <table>.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid is the one tab stop, and names its active descendant.
import { type CSSProperties, type KeyboardEvent, type MouseEvent, type ReactNode, useId } from "react";
import { range } from "../../core/numbers/integers.ts";
import { useFonts } from "../common/measure.ts";
import { Numeral } from "../common/Numeral.tsx";
import { Paper } from "../paper/Paper.tsx";
import { cellAfter } from "./keys.ts";
import { GRID_FONT, roomIn } from "./sizes.ts";
import type { GridCell, GridState } from "./useGrid.ts";

interface Props {
  readonly grid: GridState;
  readonly label: string;
  readonly id?: string;
  readonly corner: ReactNode;
  /** Each of these gives `undefined` for something that is still being computed. */
  readonly columnHead: (column: number) => ReactNode;
  readonly rowHead: (row: number) => ReactNode;
  readonly value: (row: number, column: number) => string | undefined;
  /** What stands on the screen in the place of a value, if anything does. */
  readonly drawn?: (row: number, column: number) => ReactNode;
  /** Set if only the cells in view are at hand, so that no others can be printed. */
  readonly partial?: boolean;
  /** Given if rows can be selected. */
  readonly selected?: (row: number) => boolean;
  /** Given if columns can be. */
  readonly columnSelected?: (column: number) => boolean;
  readonly sorted?: (column: number) => "ascending" | "descending" | undefined;
  readonly onFocus: (cell: GridCell) => void;
  /** Clicks on the heads. A click on a value only moves the focus. */
  readonly onRowClick?: (row: number, event: MouseEvent) => void;
  readonly onColumnClick?: (column: number, event: MouseEvent) => void;
  /** Returns whether it used the key. */
  readonly onKey: (key: string) => boolean;
}

/** A strip of a cell this thin, in pixels, holds only padding, so its being out of view hides nothing. */
const SLIVER = 4;

/** An ARIA grid with one tab stop and fixed headers. Only the cells in view exist. */
function OnScreen({
  grid,
  label,
  id,
  corner,
  columnHead,
  rowHead,
  value,
  drawn,
  selected,
  columnSelected,
  sorted,
  onFocus,
  onRowClick,
  onColumnClick,
  onKey,
}: Props): ReactNode {
  const { geometry, scroll, focus, across } = grid;
  const { fontSize = GRID_FONT } = geometry;
  const [prefix, fonts] = [useId(), useFonts()];
  const cellId = (row: number, column: number): string => `${prefix}${row}-${column}`;
  const [rows, columns] = [range(...grid.rows), range(...grid.columns)];
  const widths = columns.map((column) => across.size(column));
  const chosen = columns.map((column) => columnSelected?.(column));
  const sizes = {
    fontSize,
    "--row-height": `${geometry.rowHeight}px`,
    "--tracks": [geometry.headWidth, ...widths].map((width) => `${width}px`).join(" "),
    "--head-width": `${geometry.headWidth}px`,
    "--head-height": `${geometry.headHeight}px`,
  } as CSSProperties;
  // The first row and column in view are partly under the headers.
  const tucked = across.start(grid.columns[0]) - scroll.offset.x;
  const hidden = {
    left: scroll.offset.x,
    right: geometry.headWidth + across.length - scroll.offset.x - scroll.viewport.x,
    above: scroll.offset.y,
    below: geometry.headHeight + geometry.rows * geometry.rowHeight - scroll.offset.y - scroll.viewport.y,
  };

  function onKeyDown(event: KeyboardEvent): void {
    const next = geometry.rows > 0 ? cellAfter(event, grid) : undefined;
    const plain = !event.ctrlKey && !event.metaKey && !event.altKey;
    if (next?.row === focus.row && next.column === focus.column) grid.reveal();
    else if (next) onFocus(next);
    if (next || (plain && geometry.rows > 0 && onKey(event.key))) event.preventDefault();
  }

  function onClick(event: MouseEvent): void {
    const indexOf = (attribute: string): number =>
      Number((event.target as Element).closest(`[${attribute}]`)?.getAttribute(attribute) ?? 0) - 2;
    const [row, column] = [indexOf("aria-rowindex"), indexOf("aria-colindex")];
    if (row < 0 && column < 0) return;
    // A header moves the focus along its own axis only, to a cell that is in view.
    const inView = (index: number, shown: readonly number[]): number =>
      shown.includes(index) ? index : shown[Math.min(1, shown.length - 1)];
    if (rows.length > 0)
      onFocus({
        row: row < 0 ? inView(focus.row, rows) : row,
        column: column < 0 ? inView(focus.column, columns) : column,
      });
    if (column < 0) onRowClick?.(row, event);
    if (row < 0) onColumnClick?.(column, event);
  }

  return (
    <div
      ref={scroll.ref}
      id={id}
      className="grid"
      style={sizes}
      role="grid"
      tabIndex={0}
      aria-label={label}
      aria-rowcount={geometry.rows + 1}
      aria-colcount={geometry.columns + 1}
      aria-multiselectable={selected && true}
      aria-activedescendant={
        rows.includes(focus.row) && columns.includes(focus.column) ? cellId(focus.row, focus.column) : undefined
      }
      onScroll={scroll.onScroll}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      <div role="none" style={{ width: scroll.extent.x, height: scroll.extent.y }}>
        <div
          role="none"
          className="grid-view"
          style={{
            width: Math.min(scroll.viewport.x, scroll.extent.x),
            height: Math.min(scroll.viewport.y, scroll.extent.y),
          }}
        >
          <div
            role="row"
            aria-rowindex={1}
            className="grid-head"
            style={{ marginLeft: tucked, marginBottom: grid.rows[0] * geometry.rowHeight - scroll.offset.y }}
          >
            <div role="columnheader" aria-colindex={1} className="grid-corner" style={{ translate: -tucked }}>
              {corner}
            </div>
            {columns.map((column, j) => (
              <div
                key={column}
                role="columnheader"
                aria-colindex={column + 2}
                aria-sort={sorted?.(column)}
                aria-selected={chosen[j]}
                className={column === focus.column ? "current" : undefined}
              >
                {columnHead(column) ?? <Pending />}
              </div>
            ))}
          </div>
          {rows.map((row) => (
            <div
              key={row}
              role="row"
              aria-rowindex={row + 2}
              aria-selected={selected?.(row)}
              className="grid-row"
              style={{ marginLeft: tucked }}
            >
              <div role="rowheader" aria-colindex={1} style={{ translate: -tucked }}>
                {rowHead(row) ?? <Pending />}
              </div>
              {columns.map((column, j) => {
                const text = value(row, column);
                const focused = row === focus.row && column === focus.column;
                return (
                  <div
                    key={column}
                    role="gridcell"
                    aria-colindex={column + 2}
                    aria-busy={text === undefined || undefined}
                    id={cellId(row, column)}
                    aria-selected={chosen[j] || undefined}
                    className={focused ? "focused" : text === "0" ? "zero" : undefined}
                  >
                    {text === undefined
                      ? undefined
                      : drawn?.(row, column) || <Numeral key={fonts} text={text} room={roomIn(widths[j], fontSize)} />}
                  </div>
                );
              })}
            </div>
          ))}
          {Object.entries(hidden).map(
            ([side, pixels]) => pixels > SLIVER && <div key={side} role="none" className={`grid-edge ${side}`} />,
          )}
        </div>
      </div>
    </div>
  );
}

/** A grid on the screen, and all of it on paper. */
export function Grid(props: Props): ReactNode {
  return (
    <>
      <OnScreen {...props} />
      <Paper {...props} size={props.grid.geometry} only={props.partial ? props.grid : undefined} />
    </>
  );
}

function Pending(): ReactNode {
  return <span className="pending">…</span>;
}
