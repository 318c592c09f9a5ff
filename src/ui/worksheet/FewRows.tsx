import { type ReactNode, useId } from "react";
import type { LineQuestion } from "../../views/worksheet.ts";
import { JobNote } from "../common/JobNote.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { useDraft } from "../common/useDraft.ts";
import type { LaneName } from "../jobs/lanes.ts";
import { useJob } from "../jobs/useJob.ts";
import { MOST_ROWS } from "../state/sheet.ts";
import { Columns } from "./Columns.tsx";
import { changeLine } from "./edits.ts";
import type { Line } from "./store.ts";

/** The field for the d of "rows at most d". Left empty, it asks nothing. */
export function RowsField({ line }: { line: Line }): ReactNode {
  const valid = (text: string): boolean => /^\s*([1-9]\d*)?\s*$/.test(text) && Number(text) <= MOST_ROWS;
  const { draft, setDraft, commit } = useDraft(String(line.rows ?? ""), (text) => {
    if (valid(text)) changeLine(line.id, { rows: Number(text) || undefined });
  });
  const faultId = useId();
  return (
    <>
      <label className="tool">
        Rows at most
        <input
          inputMode="numeric"
          placeholder="d"
          value={draft}
          aria-invalid={!valid(draft)}
          aria-describedby={valid(draft) ? undefined : faultId}
          onChange={(event) => setDraft(event.target.value)}
          onBlur={commit}
          onKeyDown={(event) => event.key === "Enter" && commit()}
        />
      </label>
      {!valid(draft) && (
        <span className="fault" role="alert" id={faultId}>
          Give a whole number from 1 to {MOST_ROWS}.
        </span>
      )}
    </>
  );
}

/** A Schur expansion as a module for GL(d): its terms with at most d rows, each with its dimension, and their sum. */
export function FewRows({ question, d, lane }: { question: LineQuestion; d: number; lane: LaneName }): ReactNode {
  const job = useJob(lane, "fewRows", { ...question, d });
  if (!job.output) return <JobNote job={job} />;
  const { kind, coefficients, dimensions, products, total } = job.output;
  const count = coefficients.labels.ends.length;
  return (
    <div className="few-rows stack">
      <p data-testid="few-rows">
        For GL({d}), {count === 0 ? "no" : grouped(count)} {count > 1 ? "terms remain" : "term remains"}, of dimension{" "}
        <b>
          <FullNumeral text={total} />
        </b>{" "}
        in all. <span className="aside">Checked against gldim({d}, …) of the expression itself.</span>
      </p>
      <Columns
        label={`Terms for GL(${d})`}
        kind={kind}
        names={["coefficient", "dimension", "product"]}
        columns={[coefficients, dimensions, products]}
      />
    </div>
  );
}
