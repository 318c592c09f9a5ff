import { lazy, type ReactNode, Suspense, useMemo, useState } from "react";
import { range } from "../../core/numbers/integers.ts";
import { compactLabel, PARTITIONS } from "../../language/write/labels.ts";
import type { ShownTable } from "../../views/shown.ts";
import type { Arranging, Heading, ShownBatch } from "../../views/tabulated.ts";
import { unpackAll, unpackFrom } from "../../worker/packed.ts";
import { copy } from "../common/copy.ts";
import { Field } from "../common/Field.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { Label, Thumbnail } from "../common/Label.tsx";
import { useFonts } from "../common/measure.ts";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useNarrow } from "../common/useNarrow.ts";
import { Grid } from "../grid/Grid.tsx";
import { columnWidthFor, GRID_FONT, labelWidthFor, rowHeight } from "../grid/sizes.ts";
import { type GridCell, useGrid } from "../grid/useGrid.ts";
import { openExport } from "../state/exporting.ts";
import { Menu } from "./Menu.tsx";
import type { StatementProps } from "./Statement.tsx";
import { directionOf, nextSort } from "./sorting.ts";
import "./rows.css";
import { Formula } from "./Formula.tsx";
import { GridFrame, HEAD_HEIGHT } from "./GridFrame.tsx";
import type { Plottable } from "./PlotView.tsx";
import { columnAt, type Filled, rowCount, useFilling } from "./useFilling.ts";

const PlotView = lazy(async () => ({ default: (await import("./PlotView.tsx")).PlotView }));

/** Fewer rows are taken in at a glance. */
const FEWEST_SEARCHED = 12;
/** In pixels: the room for a partition's diagram. */
const DIAGRAM_WIDTH = 2.5 * GRID_FONT;
/** How many digits wide a column may be, by what it holds. */
const WIDEST = { number: 22, partition: 60, text: 44 };

/** Numbers are plotted against a variable that is a number or a partition. The innermost comes first. */
function plottableOf(headings: readonly Heading[]): Plottable | undefined {
  const where = (test: (heading: Heading) => boolean): number[] =>
    range(0, headings.length).filter((j) => test(headings[j]));
  const across = where(({ isVariable, holds }) => isVariable && holds !== "text").reverse();
  const up = where(({ isVariable, holds }) => !isVariable && holds === "number");
  return across.length > 0 && up.length > 0 ? { across, up } : undefined;
}

function summaryOf(count: number, end: ShownBatch["end"]): string {
  const rows = `${count === 0 ? "No" : grouped(count)} ${count === 1 ? "row" : "rows"}`;
  if (end === "cut")
    return `These are the first ${rows}, which is all that the page holds. The command line writes the rest.`;
  return end ? `${rows}.` : `${rows} so far.`;
}

/** The table of a `for`, which may still be filling. A heading sorts by its column. */
export function RowsView({ shown: table, question, children }: StatementProps & { shown: ShownTable }): ReactNode {
  const { headings, batches } = table;
  const [[find, setFind], [sort, setSort], [plotted, setPlotted]] = [useState(""), useState(0), useState(false)];
  const [[wanted, setFocus], narrow, fonts] = [
    useState<GridCell>({ row: 0, column: headings.length - 1 }),
    useNarrow(),
    useFonts(),
  ];
  const [search, all, plottable] = [find.trim(), rowCount(table), plottableOf(headings)];

  const arranging = (rows: Filled): Arranging => ({
    count: rowCount(rows),
    search,
    among: search === "" ? [] : headings.map((_, j) => columnAt(rows, j)),
    by: sort === 0 ? undefined : columnAt(rows, Math.abs(sort) - 1),
    ascending: sort < 0,
  });
  const arranged = search !== "" || sort !== 0;
  const job = useFilling("arrangeRows", table, arranged ? arranging : undefined, [search, sort]);
  // Until new rows are in their places, those before them stay as they were.
  const places = useLastGood(job.output, `${sort} ${search}`);
  const [count, waiting] = [places?.length ?? all, arranged && !places];

  const columns = useMemo(() => headings.map((_, j) => columnAt(table, j).cells), [batches.length]);
  const placeOf = (row: number): number => places?.[row] ?? row;
  const cellAt = (row: number, column: number): string => unpackFrom(columns[column], placeOf(row));
  const shownAt = (row: number, column: number): string =>
    headings[column].holds === "partition" ? compactLabel(cellAt(row, column), PARTITIONS) : cellAt(row, column);
  const longest = headings.map((_, j) =>
    batches.reduce((most, { longest }) => (longest[j].length > most.length ? longest[j] : most), ""),
  );
  const columnWidth = useMemo(
    () =>
      headings.map(({ name, holds }, j) => {
        const digits = narrow && holds !== "partition" ? WIDEST[holds] / 2 : WIDEST[holds];
        const width = columnWidthFor([`${longest[j]}0`], `↓ ${name.slice(0, digits + 8)}`, digits);
        return width + (holds === "partition" ? Math.ceil(DIAGRAM_WIDTH) : 0);
      }),
    [longest.join(), narrow, fonts],
  );
  const focus = { row: Math.max(0, Math.min(wanted.row, count - 1)), column: wanted.column };
  const headWidth = labelWidthFor(["0".repeat(Math.max(2, String(all).length))]);
  const grid = useGrid(
    {
      rows: count,
      columns: headings.length,
      rowHeight: rowHeight(narrow),
      columnWidth,
      headWidth,
      headHeight: HEAD_HEIGHT,
    },
    focus,
  );

  function sortBy(column: number): void {
    setSort(nextSort(sort, column + 1));
  }

  /** A column's cells in the order in which they are shown. */
  function listed(column: number): string[] {
    const cells = columns[column].flatMap(unpackAll);
    return range(0, count).map((row) => cells[placeOf(row)]);
  }

  function copyRows(): void {
    const cells = headings.map((_, j) => listed(j));
    const lines = range(0, count).map((row) => cells.map((column) => column[row]).join("\t"));
    void copy([headings.map(({ name }) => name).join("\t"), ...lines].join("\n"), "The table");
  }

  const copyColumn = (): unknown => copy(listed(focus.column).join(", "), `The column ${headings[focus.column].name}`);
  const copies = [
    { title: "The rows as they are shown", run: copyRows },
    ...(question ? [{ title: "The whole table, in any format…", run: () => openExport(question, "csv") }] : []),
  ];

  return (
    <div className="answer-view tabulated">
      <div className="controls printed">
        <p className="summary" data-testid="summary" data-answer>
          {summaryOf(all, batches.at(-1)?.end)}
          {table.q !== undefined && ` Here q = ${table.q}.`}
        </p>
        <Menu title="Copy" items={copies} />
        {children}
        {plottable && all > 1 && (
          <button type="button" className="quiet" aria-expanded={plotted} onClick={() => setPlotted(!plotted)}>
            {plotted ? "Hide the plot" : "Plot"}
          </button>
        )}
        {(all >= FEWEST_SEARCHED || find !== "") && (
          <Field className="inline find" label="Find" value={find} onCommit={setFind} />
        )}
        {search !== "" && places && <span className="aside">{grouped(count)} found</span>}
      </div>
      <Suspense>{plotted && plottable && <PlotView table={table} plottable={plottable} />}</Suspense>
      {(waiting || job.phase !== "running") && <JobNote job={job} />}
      <GridFrame grid={grid} busy={waiting}>
        <Grid
          grid={grid}
          label={`Rows${search === "" ? "" : ` with “${search}”`} of ${table.reading}`}
          corner={<span className="unseen">row</span>}
          columnHead={(column) => (
            <span className={`heading ${headings[column].holds}`} title={`Sort by ${headings[column].name}`}>
              <Formula text={headings[column].name} />
            </span>
          )}
          rowHead={(row) => <span className="aside">{placeOf(row) + 1}</span>}
          value={shownAt}
          drawn={(row, column) =>
            headings[column].holds === "partition" && (
              <span className="drawn">
                <Thumbnail label={cellAt(row, column)} />
                <Label label={cellAt(row, column)} />
              </span>
            )
          }
          sorted={(column) => directionOf(sort, column + 1)}
          onFocus={setFocus}
          onColumnClick={sortBy}
          onKey={(key) => {
            if (key === "Enter") sortBy(focus.column);
            return key === "Enter";
          }}
        />
      </GridFrame>
      {count > 0 && (
        <div className="controls answer-foot">
          <p className="cell-value" data-testid="result-cell">
            <Formula text={headings[focus.column].name} /> in row {grouped(placeOf(focus.row) + 1)}:{" "}
            <b>
              <FullNumeral text={shownAt(focus.row, focus.column)} />
            </b>
          </p>
          <button type="button" className="quiet" onClick={copyColumn}>
            Copy column
          </button>
        </div>
      )}
    </div>
  );
}
