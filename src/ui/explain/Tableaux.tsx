import { type ReactNode, useState } from "react";
import { size } from "../../core/partitions/partition.ts";
import type { Chained, FilledShape } from "../../views/explain.ts";
import { JobNote } from "../common/JobNote.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { Diagram } from "./Diagram.tsx";
import { tableauFigure, tilingFigure } from "./figure.ts";

/** The fillings of a shape, a page at a time. Give it a new key when the filling changes. */
export function Tableaux({ filling, countAs }: { filling: FilledShape | Chained; countAs?: string }): ReactNode {
  const [first, setFirst] = useState("1");
  const job = useJob("study", "tableaux", { filling, first });
  const page = useLastGood(job.output);
  const signed = filling.kind === "strips" || filling.kind === "tilings";
  const coloured = filling.kind !== "semistandard" || filling.content.some((part) => part > 1);
  const turn = (title: string, to: string | undefined): ReactNode => (
    <button type="button" aria-disabled={to === undefined} onClick={() => to && setFirst(to)}>
      {title}
    </button>
  );
  return (
    <>
      <JobNote job={job} />
      {page && countAs && (
        <p>
          {countAs}:{" "}
          <b>
            <FullNumeral text={page.count} />
          </b>
        </p>
      )}
      {page?.tableaux.length === 0 && <p className="aside">There are none.</p>}
      <ul className="gallery" aria-label="Tableaux">
        {page?.tableaux.map(({ rows, heights, sign }) => (
          <li key={rows.join("/")}>
            <Diagram
              figure={filling.kind === "tilings" ? tilingFigure(rows) : tableauFigure(rows, coloured)}
              title={
                heights.length > 30
                  ? "Tableau"
                  : `Tableau with rows ${rows.map((row) => row.map((entry) => entry || "·").join(" ")).join(" / ")}`
              }
            />
            {signed && (
              <span>
                sign <b>{sign > 0 ? "+" : "−"}</b> <span className="aside">total height {size(heights)}</span>
              </span>
            )}
          </li>
        ))}
      </ul>
      {page && (page.previous || page.next) && (
        <div className="controls printed">
          {turn("First", page.previous && "1")}
          {turn("Previous", page.previous)}
          {turn("Next", page.next)}
          {turn("Last", page.next && page.final)}
          <span className="aside numeral">
            {grouped(page.first)} to {grouped(page.last)} of {grouped(page.count)}
          </span>
        </div>
      )}
    </>
  );
}
