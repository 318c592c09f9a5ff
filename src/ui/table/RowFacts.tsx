import { Fragment, type ReactNode } from "react";
import { Fact } from "../common/Facts.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { Label } from "../common/Label.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { useJob } from "../jobs/useJob.ts";
import { useStore, useView } from "../state/store.ts";
import { useTableName } from "./useTableName.ts";

const INDICATORS: Readonly<Record<number, string>> = {
  1: "1: it has a real representation",
  0: "0: its values are not all real",
  [-1]: "−1: its values are real, and its representation is quaternionic",
};

/** A longer row takes more than moments, and so is left to a worker that no scroll waits for. */
const SHORT_ROW = 2000;

/** The indicator and the kernel of the focused row, for a list of facts. */
export function RowFacts(): ReactNode {
  const [name, row, { size, forms }] = [useTableName(), useView("row"), useStore((state) => state.group)];
  const job = useJob(size <= SHORT_ROW ? "quick" : "study", "rowFacts", { name, row: row - 1 });
  if (!job.output) {
    return (
      <Fact term="Indicator and kernel">
        <JobNote job={job} />
      </Fact>
    );
  }
  const { indicator, kernel } = job.output;
  const [faithful, more] = [kernel.count === 1, kernel.count - kernel.classes.length];
  return (
    <>
      <Fact term="Frobenius–Schur indicator">{INDICATORS[indicator]}</Fact>
      <Fact term="Kernel">
        {faithful ? (
          "the identity alone"
        ) : kernel.count === size ? (
          "the whole group"
        ) : (
          <>
            of order <FullNumeral text={kernel.order} />, with the classes{" "}
            {kernel.classes.map((label, i) => (
              <Fragment key={label}>
                {i > 0 && ", "}
                <Label label={label} form={forms.classes} />
              </Fragment>
            ))}
            {more > 0 && ` and ${grouped(more)} more`}
          </>
        )}
      </Fact>
      <Fact term="Faithful">{faithful ? "yes" : "no"}</Fact>
    </>
  );
}
