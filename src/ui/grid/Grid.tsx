// biome-ignore-all lint/a11y/useSemanticElements: a virtual grid cannot be laid out as a <table>.
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid is the one tab stop, and names its active descendant.
import { type CSSProperties, type KeyboardEvent, type MouseEvent, type ReactNode, useId } from "react";
import { range } from "../../core/arithmetic/integers.ts";
import { Numeral } from "../common/Numeral.tsx";
import { cellAfter } from "./keys.ts";
import type { Cell, GridState } from "./useGrid.ts";

interface Props {
  readonly grid: GridState;
  readonly label: string;
  readonly id?: string;
  readonly corner: ReactNode;
  /** Each of these gives `undefined` for something that is still being computed. */
  readonly columnHead: (column: number) => ReactNode;
  readonly rowHead: (row: number) => ReactNode;
  readonly value: (row: number, column: number) => string | undefined;
  /** Given if rows can be selected. */
  readonly selected?: (row: number) => boolean;
  readonly sorted?: (column: number) => "ascending" | "descending" | undefined;
  readonly onFocus: (cell: Cell) => void;
  readonly onRowClick?: (row: number, event: MouseEvent) => void;
  readonly onColumnClick?: (column: number) => void;
  /** Returns whether it used the key. */
  readonly onKey: (key: string) => boolean;
}

/** The width of a digit in the grid's type, and the padding of a cell, in pixels. */
export const [DIGIT_WIDTH, CELL_PADDING] = [7.6, 16];

export function digitsThatFit(columnWidth: number): number {
  return Math.floor((columnWidth - CELL_PADDING) / DIGIT_WIDTH + 0.01);
}

/** An ARIA grid with one tab stop and fixed headers. Only the cells in view exist. */
export function Grid({
  grid,
  label,
  id,
  corner,
  columnHead,
  rowHead,
  value,
  selected,
  sorted,
  onFocus,
  onRowClick,
  onColumnClick,
  onKey,
}: Props): ReactNode {
  const { geometry, scroll, focus } = grid;
  const focusId = useId();
  const [rows, columns] = [range(...grid.rows), range(...grid.columns)];
  const digits = digitsThatFit(geometry.columnWidth);
  const sizes = {
    "--row-height": `${geometry.rowHeight}px`,
    "--column-width": `${geometry.columnWidth}px`,
    "--head-width": `${geometry.headWidth}px`,
    "--head-height": `${geometry.headHeight}px`,
    "--full-height": `${scroll.extent.y + 16}px`,
  } as CSSProperties;
  // The first row and column in view are partly under the headers.
  const tucked = { marginRight: grid.columns[0] * geometry.columnWidth - scroll.offset.x };

  const cutOff = geometry.headWidth + grid.columns[1] * geometry.columnWidth - scroll.offset.x - scroll.viewport.x;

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
    if (row >= 0) onRowClick?.(row, event);
    else onColumnClick?.(column);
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
      aria-activedescendant={rows.includes(focus.row) && columns.includes(focus.column) ? focusId : undefined}
      onScroll={scroll.onScroll}
      onKeyDown={onKeyDown}
      onClick={onClick}
    >
      <div role="none" style={{ width: scroll.extent.x, height: scroll.extent.y }}>
        <div
          role="none"
          className={`grid-view${tucked.marginRight < -4 ? " scrolled" : ""}${cutOff > CELL_PADDING / 2 ? " continues" : ""}`}
          style={{
            width: Math.min(scroll.viewport.x, scroll.extent.x),
            height: Math.min(scroll.viewport.y, scroll.extent.y),
          }}
        >
          <div
            role="row"
            aria-rowindex={1}
            className="grid-head"
            style={{ marginBottom: grid.rows[0] * geometry.rowHeight - scroll.offset.y }}
          >
            <div role="columnheader" aria-colindex={1} className="grid-corner" style={tucked}>
              {corner}
            </div>
            {columns.map((column) => (
              <div
                key={column}
                role="columnheader"
                aria-colindex={column + 2}
                aria-sort={sorted?.(column)}
                className={column === focus.column ? "current" : undefined}
              >
                {columnHead(column) ?? <Pending />}
              </div>
            ))}
          </div>
          {rows.map((row) => (
            <div key={row} role="row" aria-rowindex={row + 2} aria-selected={selected?.(row)} className="grid-row">
              <div role="rowheader" aria-colindex={1} style={tucked}>
                {rowHead(row) ?? <Pending />}
              </div>
              {columns.map((column) => {
                const text = value(row, column);
                const focused = row === focus.row && column === focus.column;
                return (
                  <div
                    key={column}
                    role="gridcell"
                    aria-colindex={column + 2}
                    aria-busy={text === undefined || undefined}
                    id={focused ? focusId : undefined}
                    className={focused ? "focused" : text === "0" ? "zero" : undefined}
                  >
                    {text === undefined ? undefined : <Numeral text={text} room={digits} />}
                  </div>
                );
              })}
            </div>
          ))}
        </div>
      </div>
    </div>
  );
}

function Pending(): ReactNode {
  return <span className="pending">…</span>;
}
