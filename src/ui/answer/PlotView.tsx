import { type ReactNode, useState } from "react";
import type { Plotting } from "../../views/plot.ts";
import { toFault } from "../../worker/protocol.ts";
import { Switch } from "../common/Choice.tsx";
import { download } from "../common/download.ts";
import { JobNote } from "../common/JobNote.tsx";
import { grouped } from "../common/Numeral.tsx";
import { Picture } from "../common/Picture.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useNarrow } from "../common/useNarrow.ts";
import { lanes } from "../jobs/lanes.ts";
import { columnAt, type Filled, useFilling } from "./useFilling.ts";

/** The columns that may stand along each axis, the likeliest first. */
export interface Plottable {
  readonly across: readonly number[];
  readonly up: readonly number[];
}

interface ChoiceProps {
  readonly label: string;
  readonly table: Filled;
  readonly among: readonly number[];
  readonly value: number;
  readonly onChange: (column: number) => void;
}

function ColumnChoice({ label, table, among, value, onChange }: ChoiceProps): ReactNode {
  if (among.length < 2) return null;
  return (
    <label>
      {label}{" "}
      <select value={value} onChange={({ target }) => onChange(Number(target.value))}>
        {among.map((column) => (
          <option key={column} value={column}>
            {table.headings[column].name}
          </option>
        ))}
      </select>
    </label>
  );
}

function LeftOut({ count, why }: { count: number; why: string }): ReactNode {
  return (
    count > 0 && (
      <p className="aside">
        {grouped(count)} {count === 1 ? "row is" : "rows are"} left out: {why}
      </p>
    )
  );
}

/** One column of a table against another. */
export function PlotView({ table, plottable }: { table: Filled; plottable: Plottable }): ReactNode {
  const [[across, setAcross], [up, setUp]] = [useState(plottable.across[0]), useState(plottable.up[0])];
  const [[logarithmic, setLogarithmic], [doubt, setDoubt], narrow] = [useState(false), useState<string>(), useNarrow()];
  const plotting = (rows: Filled): Plotting => ({
    across: columnAt(rows, across),
    up: columnAt(rows, up),
    logarithmic,
  });
  const choices = JSON.stringify([across, up, logarithmic, narrow]);
  const job = useFilling("plot", table, (rows) => ({ ...plotting(rows), narrow }), choices);
  const last = useLastGood(job.output && { ...job.output, choices });
  const save = (format: "svg" | "png"): Promise<void> =>
    lanes.rows.run("plotFile", { ...plotting(table), format }).then(
      (file) => setDoubt(download(`plot.${format}`, file)),
      (error: unknown) => setDoubt(toFault(error).message),
    );
  return (
    <figure className="plot stack" aria-busy={last?.choices !== choices}>
      {last ? <Picture className="plotted" svg={last.svg} /> : job.phase === "running" && <JobNote job={job} />}
      {job.phase !== "running" && <JobNote job={job} />}
      <LeftOut
        count={last?.irrational ?? 0}
        why="only rationals and decimals are drawn. Put decimal(…) around a real number."
      />
      <LeftOut count={last?.notPositive ?? 0} why="only a positive number has a logarithm." />
      <div className="controls">
        <ColumnChoice label="Plot" table={table} among={plottable.up} value={up} onChange={setUp} />
        <ColumnChoice label="against" table={table} among={plottable.across} value={across} onChange={setAcross} />
        <Switch label="Logarithmic" on={logarithmic} onChange={setLogarithmic} />
        <button type="button" className="quiet" onClick={() => save("svg")}>
          Save as SVG
        </button>
        <button type="button" className="quiet" onClick={() => save("png")}>
          Save as PNG
        </button>
      </div>
      {doubt && (
        <p className="warning" role="status">
          {doubt}
        </p>
      )}
    </figure>
  );
}
