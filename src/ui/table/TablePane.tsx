import { type ReactNode, useMemo } from "react";
import { factorsOf, timesTaken } from "../../language/read/factors.ts";
import { Failure } from "../common/JobNote.tsx";
import { GroupTitle, Label, Thumbnail } from "../common/Label.tsx";
import { Numeral } from "../common/Numeral.tsx";
import { useNarrow } from "../common/useNarrow.ts";
import { Grid } from "../grid/Grid.tsx";
import { GRID_FONT, roomIn } from "../grid/sizes.ts";
import { useGrid } from "../grid/useGrid.ts";
import { lanes } from "../jobs/lanes.ts";
import { IDS } from "../shell/focus.ts";
import { change, rowKey, useStore } from "../state/store.ts";
import { CellBar } from "./CellBar.tsx";
import { addRow, CELL_ACTIONS, toggleRow } from "./cell-actions.ts";
import { tableGeometry } from "./geometry.ts";
import { Overview } from "./Overview.tsx";
import { CHARACTER_TYPES, CLASS_TYPES, typeOf } from "./types.tsx";
import { useTableData } from "./useTableData.ts";
import { useTableName } from "./useTableName.ts";

/** The character table, with the focused cell and the overview below it. */
export function TablePane(): ReactNode {
  const [view, group] = [useStore((state) => state.view), useStore((state) => state.group)];
  const [name, narrow] = [useTableName(), useNarrow()];
  const { partitions } = group;
  const typed = group.symbol === "GL";
  const focus = { row: view.row - 1, column: view.column - 1 };
  const geometry = useMemo(() => tableGeometry(group, narrow), [group, narrow]);
  const grid = useGrid(geometry, focus);
  const data = useTableData(name, grid);
  const factors = useMemo(() => factorsOf(view.expr, group), [view.expr, group]);

  function taken(row: number): number {
    const head = data.rowHead(row);
    return head ? timesTaken(factors, rowKey(view, head.label)) : 0;
  }

  function rowHead(row: number): ReactNode {
    const label = data.rowHead(row)?.label;
    const times = taken(row);
    return (
      label && (
        <>
          <span className="tick">{times > 1 && times}</span>
          {partitions && !narrow && <Thumbnail label={label} />}
          <Label label={label} partitions={partitions} />
          {!narrow && (
            <span className="aside">{typed ? CHARACTER_TYPES[typeOf(label)] : !partitions && `X.${row + 1}`}</span>
          )}
        </>
      )
    );
  }

  function columnHead(column: number): ReactNode {
    const head = data.columnHead(column);
    return (
      head && (
        <>
          <span className="aside">
            <Numeral text={head.number} room={roomIn(grid.across.size(column), GRID_FONT)} />
          </span>
          {typed && <span className="aside">{CLASS_TYPES[typeOf(head.label)]}</span>}
          <Label label={head.label} partitions={partitions} />
        </>
      )
    );
  }

  function onKey(key: string): boolean {
    const action = CELL_ACTIONS.find(({ keys }) => keys.includes(key));
    if (!action) return false;
    const [character, conjugacyClass] = [data.rowHead(focus.row)?.label, data.columnHead(focus.column)?.label];
    if (character && conjugacyClass) action.run({ character, conjugacyClass });
    // After a jump the labels may not have come yet. The key still counts, unless the table has changed by then.
    else
      lanes.quick.run("details", { name, ...focus }).then(
        (cell) => useStore.getState().view.group === name.group && action.run(cell),
        () => undefined,
      );
    return true;
  }

  return (
    <section className="table-pane" aria-label="Table">
      {data.fault && <Failure fault={data.fault} retry={data.retry} />}
      <Grid
        grid={grid}
        id={IDS.table}
        label={`${view.table === "permutation" ? "Permutation" : "Irreducible"} characters of ${group.name}`}
        corner={
          <>
            <span className="aside">class size</span>
            <span>
              <GroupTitle name={group.name} />
            </span>
          </>
        }
        columnHead={columnHead}
        rowHead={rowHead}
        value={data.value}
        selected={(row) => taken(row) > 0}
        onFocus={({ row, column }) => change({ row: row + 1, column: column + 1 })}
        onRowClick={(row, event) => {
          const label = data.rowHead(row)?.label;
          if (label && !event.altKey) (event.shiftKey ? addRow : toggleRow)(label);
        }}
        onKey={onKey}
      />
      {!data.fault && (
        <div className="table-foot">
          <CellBar />
          <Overview grid={grid} ready={data.value(grid.rows[1] - 1, grid.columns[1] - 1) !== undefined} />
        </div>
      )}
    </section>
  );
}
