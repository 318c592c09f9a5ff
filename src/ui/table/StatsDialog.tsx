import { type ReactNode, useEffect } from "react";
import { Dialog } from "../common/Dialog.tsx";
import { Fact, Facts } from "../common/Facts.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { FullNumeral, grouped } from "../common/Numeral.tsx";
import { lanes } from "../jobs/lanes.ts";
import { useJob } from "../jobs/useJob.ts";
import { openDialog } from "../state/store.ts";
import { useTableName } from "./useTableName.ts";

const TITLES = {
  entries: "Entries",
  zeros: "Zeros",
  positive: "Positive",
  negative: "Negative",
  odd: "Odd",
  sum: "Sum",
  max: "Largest",
};

/** Counts over every entry of the table. */
export function StatsDialog(): ReactNode {
  const name = useTableName();
  const job = useJob("errand", "stats", { name });
  useEffect(() => () => lanes.errand.stop(), []);
  const counts = job.output;
  return (
    <Dialog
      title={
        <>
          The {name.kind} table of <GroupTitle name={name.group} />, counted
        </>
      }
      onClose={() => openDialog(undefined)}
    >
      <JobNote job={job} />
      {counts && (
        <Facts>
          {Object.entries(TITLES).map(([field, title]) => (
            <Fact key={field} term={title}>
              <FullNumeral text={grouped(counts[field])} />
            </Fact>
          ))}
        </Facts>
      )}
    </Dialog>
  );
}
