import { type CSSProperties, type ReactNode, useMemo, useState } from "react";
import { range } from "../../core/numbers/integers.ts";
import { timesPicked } from "../../views/picks.ts";
import type { MarkedTable, NotedHead, Survey } from "../../views/survey.ts";
import { Failure } from "../common/JobNote.tsx";
import { GroupTitle, labelShown } from "../common/Label.tsx";
import { textWidth, useFonts, widest } from "../common/measure.ts";
import { useNarrow, useStacked } from "../common/useNarrow.ts";
import { useSize } from "../common/useSize.ts";
import { Grid } from "../grid/Grid.tsx";
import { roomIn } from "../grid/sizes.ts";
import { useGrid } from "../grid/useGrid.ts";
import { lanes } from "../jobs/lanes.ts";
import { IDS } from "../shell/focus.ts";
import { useSelection } from "../state/selection.ts";
import { change, useStore } from "../state/store.ts";
import type { ChosenGroup } from "../state/view.ts";
import { CellBar } from "./CellBar.tsx";
import { CELL_ACTIONS, pick } from "./cell-actions.ts";
import { ColumnHead, RowHead } from "./heads.tsx";
import { cornerName, layOut, NOTE_SIZE } from "./layout.ts";
import { Overview } from "./Overview.tsx";
import { useTableData } from "./useTableData.ts";
import { useTableName } from "./useTableName.ts";

interface Props {
  readonly group: ChosenGroup;
  readonly marked: MarkedTable;
  readonly survey: Survey;
  /** Whether another table has been chosen, and is on its way. */
  readonly stale: boolean;
}

const NOTHING_SEEN = { label: 0, note: 0 };
/** A table of no more classes than this is its own overview. */
const FEW_CLASSES = 15;
/** On a phone the table's area is as high as the table, up to this share of the window. The style sheet says the same. */
const PHONE_SHARE = 0.46;
const SCROLL_BAR = 16;

/** A table, with the focused cell and the overview below it. */
export function TableGrid({ group, marked, survey, stale }: Props): ReactNode {
  const [view, chosen, narrow, fonts] = [useStore((state) => state.view), useTableName(), useNarrow(), useFonts()];
  const [[area, size], stacked] = [useSize(), useStacked()];
  const [widths, setWidths] = useState({ survey, seen: NOTHING_SEEN });
  const seen = widths.survey === survey ? widths.seen : NOTHING_SEEN;
  const [x, y] = [size.x, stacked ? Math.floor(PHONE_SHARE * document.documentElement.clientHeight) : size.y];
  // The widths of text change with `fonts`.
  const layout = useMemo(
    () => layOut({ group, survey, pane: { x, y }, narrow, seen }),
    [group, survey, x, y, narrow, seen, fonts],
  );
  const focus = { row: Math.min(view.row, group.size) - 1, column: Math.min(view.column, group.size) - 1 };
  const grid = useGrid(layout.geometry, focus, `${group.name} ${useStore((state) => state.jumps)}`);
  const data = useTableData(marked, survey, grid);
  const picks = useSelection();
  const blocks = useMemo(() => [...new Set(survey.rows.flatMap((head) => (head.inBlock ? head.note : [])))], [survey]);

  // The survey of a long table may have missed its widest label, so the heads grow to hold any that comes into view.
  const inView = survey.whole ? [] : range(...grid.rows).flatMap((row) => data.rowHead(row) ?? []);
  const label = widest(inView, (head) => textWidth(labelShown(head.label, group.forms.characters)));
  const note = widest(inView, (head) => NOTE_SIZE * textWidth(head.note ?? ""));
  if (label > seen.label || note > seen.note)
    setWidths({ survey, seen: { label: Math.max(label, seen.label), note: Math.max(note, seen.note) } });

  const rowTimes = (head?: NotedHead): number =>
    head ? timesPicked(picks, { of: marked.name.kind, label: head.label }) : 0;
  const classTimes = (head?: NotedHead): number => (head ? timesPicked(picks, { of: "class", label: head.label }) : 0);

  function blockOf({ inBlock, note: core }: NotedHead): number | undefined {
    if (inBlock && !blocks.includes(core)) blocks.push(core);
    return inBlock ? blocks.indexOf(core) : undefined;
  }

  function rowHead(row: number): ReactNode {
    const head = data.rowHead(row);
    return head && <RowHead {...{ head, group, layout }} times={rowTimes(head)} block={blockOf(head)} />;
  }

  function columnHead(column: number): ReactNode {
    const head = data.columnHead(column);
    const room = roomIn(grid.across.size(column), layout.geometry.fontSize);
    return head && <ColumnHead key={fonts} {...{ head, group, layout, room }} times={classTimes(head)} />;
  }

  function onKey(key: string): boolean {
    const action = CELL_ACTIONS.find(({ keys }) => keys.includes(key));
    if (!action) return false;
    const [character, conjugacyClass] = [data.rowHead(focus.row)?.label, data.columnHead(focus.column)?.label];
    if (character && conjugacyClass && !stale) action.run({ character, conjugacyClass });
    // After a jump the labels may not have come yet. The key still counts, unless the table has changed by then.
    else
      lanes.quick.run("details", { name: chosen, ...focus }).then(
        (cell) => useStore.getState().view.group === chosen.group && action.run(cell),
        () => undefined,
      );
    return true;
  }

  const { fitted } = layout.geometry;
  return (
    <>
      {data.fault && <Failure fault={data.fault} retry={data.retry} />}
      <div className="table-area" ref={area}>
        <div
          className={fitted ? "table-frame fitted" : "table-frame"}
          style={
            {
              width: fitted ? grid.scroll.extent.x : undefined,
              "--full-height": `${grid.scroll.extent.y + (fitted ? 0 : SCROLL_BAR)}px`,
            } as CSSProperties
          }
        >
          <Grid
            grid={grid}
            id={IDS.table}
            label={`${marked.name.kind === "permutation" ? "Permutation" : "Irreducible"} characters of ${group.name}`}
            corner={
              <>
                <span className="aside">class size</span>
                <span className="group-title">
                  <GroupTitle name={cornerName(group)} />
                </span>
              </>
            }
            columnHead={columnHead}
            rowHead={rowHead}
            value={data.value}
            partial={!survey.whole}
            selected={(row) => rowTimes(data.rowHead(row)) > 0}
            columnSelected={(column) => classTimes(data.columnHead(column)) > 0}
            onFocus={({ row, column }) => change({ row: row + 1, column: column + 1 })}
            onRowClick={(row, event) => {
              const head = data.rowHead(row);
              if (head && !stale && !event.altKey) pick({ of: marked.name.kind, label: head.label }, event.shiftKey);
            }}
            onColumnClick={(column, event) => {
              const head = data.columnHead(column);
              if (head && !stale && !event.altKey) pick({ of: "class", label: head.label }, event.shiftKey);
            }}
            onKey={onKey}
          />
        </div>
      </div>
      {!data.fault && (
        <div className="table-foot">
          <CellBar survey={survey} />
          {group.size > FEW_CLASSES && (
            <Overview grid={grid} ready={!stale && data.value(grid.rows[1] - 1, grid.columns[1] - 1) !== undefined} />
          )}
        </div>
      )}
    </>
  );
}
