import { type ReactNode, useCallback, useMemo, useState } from "react";
import { paddedText } from "../../language/write/labels.ts";
import type { ResultColumn } from "../../worker/jobs/result.ts";
import type { Head } from "../../worker/jobs/table.ts";
import { unpack } from "../../worker/packed.ts";
import { copy } from "../common/copy.ts";
import { Failure, JobNote } from "../common/JobNote.tsx";
import { Label, Thumbnail } from "../common/Label.tsx";
import { FullNumeral, grouped, Typeset } from "../common/Numeral.tsx";
import { useNarrow } from "../common/useNarrow.ts";
import { CELL_PADDING, DIGIT_WIDTH, Grid } from "../grid/Grid.tsx";
import { type Cell, useGrid } from "../grid/useGrid.ts";
import { blocksOver, itemsOf, useBlocks } from "../jobs/blocks.ts";
import { lanes } from "../jobs/lanes.ts";
import { useLastGood } from "../jobs/useJob.ts";
import { ActionButton } from "../shell/ActionButton.tsx";
import { change, useView } from "../state/store.ts";
import { browsableGroup } from "../state/view.ts";
import { labelWidth, rowHeight } from "../table/geometry.ts";
import { useArrangement } from "./useArrangement.ts";
import type { Planned } from "./usePlan.ts";

interface Props extends Planned {
  readonly columns: readonly ResultColumn[];
  readonly running: boolean;
  readonly show: "parts" | "values";
}

const LABELS_A_BLOCK = 32;
const NO_ROWS = new Int32Array(0);

/** The rows of a result. A column's heading sorts by it: descending, ascending, then not at all. */
export function ResultGrid({ plan, columns, running, show }: Props): ReactNode {
  const [sort, narrow] = [useView("sort"), useNarrow()];
  const group = useMemo(() => browsableGroup(plan.group), [plan.group]);
  const { partitions } = group;
  const arrangement = useArrangement(plan, columns, show);
  const rows = useLastGood(arrangement.output) ?? NO_ROWS;
  // For all large n a degree is not one number, so its column is left out.
  const skipped = plan.stable ? 1 : 0;
  const names = [show === "parts" ? "degree" : "class size", ...plan.columns.map((column) => column.name)].slice(
    skipped,
  );
  const longest = Math.max(...columns.map((column) => ("numbers" in column ? column.longest : 0)));
  const digits = Math.min(
    narrow ? 11 : 12,
    Math.max(show === "parts" ? 6 : 8, longest + 1, group.orderDigits / (show === "parts" ? 2 : 1)),
  );
  const [wanted, setFocus] = useState<Cell>({ row: 0, column: 1 - skipped });
  const focus = { ...wanted, row: Math.max(0, Math.min(wanted.row, rows.length - 1)) };
  const grid = useGrid(
    {
      rows: rows.length,
      columns: names.length,
      rowHeight: rowHeight(narrow),
      columnWidth: Math.ceil(Math.floor(digits) * DIGIT_WIDTH + CELL_PADDING),
      headWidth: Math.min(
        narrow ? 140 : 250,
        Math.max(84, labelWidth(group) + (narrow || !partitions ? 20 : 56) + 24 * skipped),
      ),
      headHeight: 32,
    },
    focus,
  );
  const fetchHeads = useCallback(
    (key: string): Promise<Head[]> => {
      const indices = itemsOf(Number(key), LABELS_A_BLOCK, rows.length).map((row) => rows[row]);
      return lanes.quick.run("heads", {
        name: { group: plan.group, kind: "irreducible", order: "standard" },
        of: show === "parts" ? "characters" : "classes",
        indices,
      });
    },
    [plan.group, show, rows],
  );
  const heads = useBlocks(fetchHeads, blocksOver(grid.rows, LABELS_A_BLOCK).map(String));
  const headAt = (row: number): Head | undefined =>
    heads.get(String(Math.floor(row / LABELS_A_BLOCK)))?.[row % LABELS_A_BLOCK];

  function label(row: number): ReactNode {
    const head = headAt(row);
    return (
      head && (
        <Label
          label={plan.stable ? paddedText(JSON.parse(head.label) as number[]) : head.label}
          partitions={partitions}
        />
      )
    );
  }

  function value(row: number, index: number): string | undefined {
    if (index + skipped === 0) return headAt(row)?.number;
    const column = columns[index + skipped - 1];
    return column && "numbers" in column ? unpack(column.numbers, rows[row]) : column || !running ? "·" : undefined;
  }

  function sortBy(index: number): void {
    const key = index + skipped + 1;
    change({ sort: sort === key ? -key : sort === -key ? 0 : key });
  }

  const focused = rows.length > 0 && headAt(focus.row) && value(focus.row, focus.column);
  return (
    <>
      {arrangement.fault && <JobNote job={arrangement} />}
      {heads.fault && <Failure fault={heads.fault} retry={heads.retry} />}
      <div
        className="result-grid"
        aria-busy={running || !arrangement.output}
        style={{ flexBasis: 50 + Math.min(rows.length, 40) * grid.geometry.rowHeight }}
      >
        <Grid
          grid={grid}
          label={show === "parts" ? "Multiplicities" : "Values"}
          corner={
            <span className="aside">
              {arrangement.output ? `${grouped(rows.length)} ${rows.length === 1 ? "row" : "rows"}` : "…"}
            </span>
          }
          columnHead={(index) => (
            <span title="Sort">
              <Typeset text={names[index]} />
            </span>
          )}
          rowHead={(row) => {
            const head = headAt(row);
            return (
              head && (
                <>
                  {partitions && !narrow && !plan.stable && <Thumbnail label={head.label} />}
                  {label(row)}
                </>
              )
            );
          }}
          value={value}
          sorted={(index) =>
            Math.abs(sort) !== index + skipped + 1 ? undefined : sort < 0 ? "ascending" : "descending"
          }
          onFocus={setFocus}
          onColumnClick={sortBy}
          onKey={(key) => {
            if (key === "Enter") sortBy(focus.column);
            return key === "Enter";
          }}
        />
      </div>
      <div className="controls result-foot">
        <p className="cell-value" data-testid="result-cell">
          {focused ? (
            <>
              <Typeset text={names[focus.column]} />, {label(focus.row)}:{" "}
              <b>
                <FullNumeral text={focused} />
              </b>
            </>
          ) : (
            arrangement.output?.length === 0 && "No rows to show."
          )}
        </p>
        {focused && (
          <button type="button" onClick={() => copy(focused, "Number")}>
            Copy number
          </button>
        )}
        <ActionButton action="copyResult" />
      </div>
    </>
  );
}
