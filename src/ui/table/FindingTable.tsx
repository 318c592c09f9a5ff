import { type ReactNode, useEffect } from "react";
import { FaultNote } from "../common/Field.tsx";
import { JobNote } from "../common/JobNote.tsx";
import { GroupTitle } from "../common/Label.tsx";
import { useJob } from "../jobs/useJob.ts";
import { goToNamed, learnGroup } from "../state/groups.ts";

/** Stands in for the table and the result until a worker has found the table of a group that is of no family. */
export function FindingTable({ name }: { name: string }): ReactNode {
  const job = useJob("quick", "describe", name);
  useEffect(() => job.output && learnGroup(name, job.output), [name, job.output]);
  return (
    <section className="finding" aria-label="Table">
      {job.fault?.source === undefined ? (
        <>
          <p className="aside">
            The table of <GroupTitle name={name} /> is found from its generators.
          </p>
          <JobNote job={job} />
        </>
      ) : (
        <FaultNote fault={job.fault} onMend={(text) => goToNamed(text).catch(() => undefined)} />
      )}
    </section>
  );
}
