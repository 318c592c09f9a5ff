import { type ReactNode, useState } from "react";
import { range } from "../../core/arithmetic/integers.ts";
import type { ShownMatrix } from "../../worker/jobs/shown.ts";
import { unpack } from "../../worker/packed.ts";
import { Matrix } from "../common/Matrix.tsx";
import { useFonts } from "../common/measure.ts";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { Scrolls } from "../common/Scrolls.tsx";
import { useNarrow } from "../common/useNarrow.ts";
import { Grid } from "../grid/Grid.tsx";
import { columnWidthFor, labelWidthFor, rowHeight } from "../grid/sizes.ts";
import { type Cell, useGrid } from "../grid/useGrid.ts";
import { Equality } from "./Equation.tsx";
import { GridFrame, HEAD_HEIGHT } from "./GridFrame.tsx";
import { tableauText, Young } from "./Young.tsx";

/** The largest degree that is set in brackets. */
const LARGEST_SET = 10;

function entryAt({ basis, entries }: ShownMatrix, row: number, column: number): string {
  return unpack(entries, row * basis.length + column);
}

function MatrixGrid({ shown }: { shown: ShownMatrix }): ReactNode {
  const { basis, longest } = shown;
  const [narrow, [wanted, setFocus]] = [useNarrow(), useState<Cell>({ row: 0, column: 0 })];
  const last = basis.length - 1;
  const focus = { row: Math.min(wanted.row, last), column: Math.min(wanted.column, last) };
  const head = (row: number): string => `${row + 1}:  ${tableauText(basis[row])}`;
  useFonts();
  const grid = useGrid(
    {
      rows: basis.length,
      columns: basis.length,
      rowHeight: rowHeight(narrow),
      columnWidth: columnWidthFor([longest, "-0"], String(basis.length)),
      headWidth: Math.min(narrow ? 150 : 260, labelWidthFor([head(last)])),
      headHeight: HEAD_HEIGHT,
    },
    focus,
  );
  return (
    <>
      <GridFrame grid={grid}>
        <Grid
          grid={grid}
          label="Matrix"
          corner={<span className="aside">tableau</span>}
          columnHead={(column) => column + 1}
          rowHead={(row) => <span className="label">{head(row)}</span>}
          value={(row, column) => entryAt(shown, row, column)}
          onFocus={setFocus}
          onKey={() => false}
        />
      </GridFrame>
      <p className="cell-value">
        Row {focus.row + 1}, column {focus.column + 1}:{" "}
        <b>
          <FullNumeral text={entryAt(shown, focus.row, focus.column)} />
        </b>
      </p>
    </>
  );
}

/** A matrix with the tableaux that number its rows and columns. */
export function MatrixView({ shown, subject }: { shown: ShownMatrix; subject: string }): ReactNode {
  const { basis } = shown;
  const places = range(0, basis.length);
  if (basis.length > LARGEST_SET) {
    return (
      <>
        <Equality subject={subject}>
          a {grouped(basis.length)} × {grouped(basis.length)} matrix
        </Equality>
        <MatrixGrid shown={shown} />
      </>
    );
  }
  return (
    <>
      <Equality subject={subject}>
        <Scrolls label={`The entries of ${subject}`}>
          <Matrix rows={places.map((i) => places.map((j) => <FullNumeral key={j} text={entryAt(shown, i, j)} />))} />
        </Scrolls>
      </Equality>
      <p className="summary basis">
        In the basis
        {basis.map((rows, i) => (
          <Young key={i} shape={rows.map((row) => row.length)} entries={rows} />
        ))}
      </p>
    </>
  );
}
