import { type ReactNode, useCallback, useMemo, useState } from "react";
import { range } from "../../core/numbers/integers.ts";
import { size } from "../../core/partitions/partition.ts";
import { compactLabel, diagramsOf } from "../../language/write/labels.ts";
import type { RowKind, ShownColumn } from "../../views/column.ts";
import { numberAt, unpackFrom } from "../../worker/packed.ts";
import { copy } from "../common/copy.ts";
import { Failure, JobNote } from "../common/JobNote.tsx";
import { Label, Thumbnail, thumbnailWidth } from "../common/Label.tsx";
import { useFonts } from "../common/measure.ts";
import { FullNumeral, grouped, quotientIn } from "../common/Numeral.tsx";
import { useNarrow } from "../common/useNarrow.ts";
import { Grid } from "../grid/Grid.tsx";
import { columnWidthFor, GRID_FONT, labelWidthFor, rowHeight } from "../grid/sizes.ts";
import { type GridCell, useGrid } from "../grid/useGrid.ts";
import { blocksOver, itemsOf, useBlocks } from "../jobs/blocks.ts";
import { lanes } from "../jobs/lanes.ts";
import { Formula } from "./Formula.tsx";
import { GridFrame, HEAD_HEIGHT } from "./GridFrame.tsx";
import { directionOf, nextSort } from "./sorting.ts";
import { type Arrangement, type TermRows, useRows } from "./useRows.ts";

interface Props {
  readonly label: string;
  readonly kind: RowKind;
  readonly names: readonly string[];
  /** The first is always there. Any other is left out while it is not known. */
  readonly columns: readonly (ShownColumn | undefined)[];
  /** Whether the column at this place is still to come. */
  readonly coming?: (index: number) => boolean;
  readonly arrangement: Arrangement;
  /** Whether the columns are named for characters, and not for what their numbers are. */
  readonly ofCharacters?: boolean;
  readonly irreducibles?: string;
  readonly onSort: (sort: number) => void;
}

const WEIGHTS_A_BLOCK = 64;
/** So few rows have all their weights fetched, to be measured and printed. More have only those in view. */
const FEW_ROWS = 1024;
/** The most labels that are copied as a list. */
const MOST_COPIED = 20_000;
/** In ems: the gap after a thumbnail. */
const GAP = 0.5;
/** In pixels: the rows' heads lose their thumbnails past the first width, and their labels wrap past the second. */
const WIDEST_HEAD = { drawn: 240, narrow: 210, wide: 420 };
/** A thumbnail of more boxes is too faint to read. */
const MOST_DRAWN = 70;
const ROW_NAMES = { characters: "irreducible", classes: "class", partitions: "partition" };
const NO_ROWS: TermRows = { columns: [], segments: [], count: 0 };

function labelAt({ segments, places }: TermRows, row: number): string {
  return unpackFrom(
    segments.map((segment) => segment.labels),
    places?.[row] ?? row,
  );
}

/** A quotient of polynomials says little by its start, so its column may be wide. */
function holdsQuotients(texts: readonly string[]): boolean {
  return texts.some(quotientIn);
}

/** The ems for the thumbnails of labels like this one. For all large n a label has no one diagram. */
function thumbnailOf({ of, group, form }: RowKind, label: string): number {
  if (of === "characters" && group === undefined) return 0;
  return size(diagramsOf(label, form).flat()) > MOST_DRAWN ? 0 : thumbnailWidth(label, form);
}

/** What a cell's number is. A multiplicity must not read as a character's value. */
function CellName({
  column,
  row,
  holds,
}: {
  column: ReactNode;
  row: ReactNode;
  holds: RowKind["of"] | "number";
}): ReactNode {
  return holds === "characters" ? (
    <>
      Multiplicity of {row} in {column}
    </>
  ) : (
    <>
      {column} {holds === "classes" ? "at" : "of"} {row}
    </>
  );
}

/** The terms of a long answer. A column's heading sorts by it: descending, ascending, then not at all. */
export function TermGrid(props: Props): ReactNode {
  const { label, kind, columns, coming, arrangement, irreducibles, onSort } = props;
  const [{ weight }, { sort, which, find }] = [kind, arrangement];
  const [narrow, fonts] = [useNarrow(), useFonts()];
  const { rows = NO_ROWS, waiting } = useRows(kind, columns, arrangement, Number(irreducibles ?? 0));
  // Place 0 is that of the weights, whether or not there are any.
  const first = weight ? 0 : 1;
  const names = [weight?.name ?? "", ...props.names];
  const few = rows.count <= FEW_ROWS;
  const [fewWeights, setFewWeights] = useState<readonly string[]>([]);
  const longest = [
    few ? fewWeights : ["0".repeat(weight?.digits ?? 0)],
    ...columns.map((column) => column?.longestNumbers ?? []),
  ];
  // The widths follow from these texts and the fonts.
  const columnWidth = useMemo(
    () =>
      range(first, names.length).map((i) =>
        columnWidthFor(
          longest[i] ?? [],
          (i + 1 === Math.abs(sort) ? "↓ " : "") + names[i],
          narrow ? 11 : holdsQuotients(longest[i] ?? []) ? 32 : 14,
        ),
      ),
    [JSON.stringify([first, names, longest, Math.abs(sort)]), narrow, fonts],
  );
  const counted = find.trim() !== "" ? "found" : which === "missing" && "missing";
  const corner = waiting ? "…" : counted ? `${grouped(rows.count)} ${counted}` : ROW_NAMES[kind.of];
  const labelWidth = labelWidthFor(rows.segments.flatMap((segment) => segment.longestLabels));
  const thumbnail = narrow || rows.count === 0 ? 0 : thumbnailOf(kind, labelAt(rows, 0));
  const drawnWidth = labelWidth + GRID_FONT * (thumbnail + GAP);
  const drawn = thumbnail > 0 && drawnWidth <= WIDEST_HEAD.drawn;
  const headWidth = Math.max(labelWidthFor([corner]), drawn ? drawnWidth : labelWidth);
  const [wanted, setFocus] = useState<GridCell>({ row: 0, column: 1 - first });
  const focus = {
    row: Math.max(0, Math.min(wanted.row, rows.count - 1)),
    column: Math.min(wanted.column, columnWidth.length - 1),
  };
  const grid = useGrid(
    {
      rows: rows.count,
      columns: columnWidth.length,
      rowHeight: rowHeight(narrow),
      columnWidth,
      headWidth: Math.min(narrow ? WIDEST_HEAD.narrow : WIDEST_HEAD.wide, Math.ceil(headWidth)),
      headHeight: HEAD_HEIGHT,
    },
    focus,
  );
  const perBlock = few ? FEW_ROWS : WEIGHTS_A_BLOCK;
  const fetchWeights = useCallback(
    async (key: string): Promise<string[]> => {
      const labels = itemsOf(Number(key), perBlock, rows.count).map((row) => labelAt(rows, row));
      const block = await lanes.quick.run("weights", { kind, labels });
      if (few) setFewWeights(block.toSorted((a, b) => b.length - a.length).slice(0, 1));
      return block;
    },
    [kind, rows],
  );
  const weights = useBlocks(fetchWeights, weight ? blocksOver(grid.rows, perBlock).map(String) : []);

  function value(row: number, index: number): string | undefined {
    const place = index + first;
    if (place === 0) return weights.get(String(Math.floor(row / perBlock)))?.[row % perBlock];
    const column = columns[place - 1];
    if (column && column === rows.columns[place - 1]) return numberAt(column.numbers, rows.places?.[row] ?? row);
    return column || coming?.(place - 1) ? undefined : "·";
  }

  function sortBy(index: number): void {
    const key = index + first + 1;
    onSort(nextSort(sort, key));
  }

  const focused = rows.count > 0 && value(focus.row, focus.column);
  const listed = which === "missing" && !waiting && rows.count > 0 && rows.count <= MOST_COPIED;
  const list = (): string =>
    range(0, rows.count)
      .map((row) => compactLabel(labelAt(rows, row), kind.form))
      .join("\n");
  return (
    <>
      {waiting && <JobNote job={waiting} />}
      {waiting && waiting.phase !== "running" && rows.count > 0 && <p className="aside">The rows as they were:</p>}
      {weights.fault && <Failure fault={weights.fault} retry={weights.retry} />}
      <GridFrame
        grid={grid}
        outdated={waiting !== undefined}
        busy={waiting !== undefined || columns.some((_, i) => coming?.(i))}
      >
        <Grid
          grid={grid}
          label={label}
          corner={<span className="aside">{corner}</span>}
          columnHead={(index) => (
            <span title="Sort">
              <Formula text={names[index + first]} />
            </span>
          )}
          rowHead={(row) => (
            <>
              {drawn && <Thumbnail label={labelAt(rows, row)} form={kind.form} snug />}
              <Label label={labelAt(rows, row)} form={kind.form} />
            </>
          )}
          value={value}
          sorted={(index) => directionOf(sort, index + first + 1)}
          onFocus={setFocus}
          onColumnClick={sortBy}
          onKey={(key) => {
            if (key === "Enter") sortBy(focus.column);
            return key === "Enter";
          }}
        />
      </GridFrame>
      <div className="controls answer-foot">
        <p className="cell-value" data-testid="result-cell">
          {focused && focused !== "·" ? (
            <>
              <CellName
                column={<Formula text={names[focus.column + first]} />}
                row={<Label label={labelAt(rows, focus.row)} form={kind.form} />}
                holds={focus.column + first === 0 || !props.ofCharacters ? "number" : kind.of}
              />
              :{" "}
              <b>
                <FullNumeral text={focused} />
              </b>
            </>
          ) : (
            !waiting && rows.count === 0 && (find.trim() === "" ? "No rows to show." : "No label matches.")
          )}
        </p>
        {listed && (
          <button type="button" className="quiet" onClick={() => copy(list(), "List")}>
            Copy list
          </button>
        )}
        {focused && focused !== "·" && (
          <button type="button" className="quiet" onClick={() => copy(focused, "Number")}>
            Copy number
          </button>
        )}
      </div>
    </>
  );
}
