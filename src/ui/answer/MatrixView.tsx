import { type ReactNode, useState } from "react";
import { range } from "../../core/numbers/integers.ts";
import type { ShownMatrix } from "../../views/shown.ts";
import { unpack } from "../../worker/packed.ts";
import { Matrix } from "../common/Matrix.tsx";
import { useFonts } from "../common/measure.ts";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { Scrolls } from "../common/Scrolls.tsx";
import { useNarrow } from "../common/useNarrow.ts";
import { Grid } from "../grid/Grid.tsx";
import { columnWidthFor, labelWidthFor, rowHeight } from "../grid/sizes.ts";
import { type GridCell, useGrid } from "../grid/useGrid.ts";
import { Equality } from "./Equation.tsx";
import { GridFrame, HEAD_HEIGHT } from "./GridFrame.tsx";
import { tableauText, Young } from "./Young.tsx";

/** The largest degree that is set in brackets. */
const LARGEST_SET = 10;

function entryAt({ degree, entries }: ShownMatrix, row: number, column: number): string {
  return unpack(entries, row * degree + column);
}

function MatrixGrid({ shown }: { shown: ShownMatrix }): ReactNode {
  const { basis, degree, longest } = shown;
  const [narrow, [wanted, setFocus]] = [useNarrow(), useState<GridCell>({ row: 0, column: 0 })];
  const last = degree - 1;
  const focus = { row: Math.min(wanted.row, last), column: Math.min(wanted.column, last) };
  const head = (row: number): string => (basis[row] ? `${row + 1}:  ${tableauText(basis[row])}` : String(row + 1));
  useFonts();
  const grid = useGrid(
    {
      rows: degree,
      columns: degree,
      rowHeight: rowHeight(narrow),
      columnWidth: columnWidthFor([longest, "-0"], String(degree)),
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
          corner={<span className="aside">{basis.length > 0 ? "tableau" : "row"}</span>}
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
  const { basis, degree } = shown;
  const places = range(0, degree);
  if (degree > LARGEST_SET) {
    return (
      <>
        <Equality subject={subject}>
          a {grouped(degree)} × {grouped(degree)} matrix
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
      {basis.length > 0 && (
        <p className="summary basis">
          In the basis
          {basis.map((rows, i) => (
            <Young key={i} shape={rows.map((row) => row.length)} entries={rows} />
          ))}
        </p>
      )}
    </>
  );
}
