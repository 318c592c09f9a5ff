import { type ReactNode, useDeferredValue, useMemo } from "react";
import { JobNote } from "../common/JobNote.tsx";
import { useLastGood } from "../common/useLastGood.ts";
import { useJob } from "../jobs/useJob.ts";
import { useStore } from "../state/store.ts";
import { blocksIn } from "../state/view.ts";
import { TableGrid } from "./TableGrid.tsx";
import { useTableName } from "./useTableName.ts";

/** The character table of the chosen group, once it has been surveyed. Until then the last one stays, so nothing flickers. */
export function TablePane(): ReactNode {
  const [name, group] = [useTableName(), useStore((state) => state.group)];
  const blocks = useStore((state) => blocksIn(state.view, state.group));
  const job = useJob("quick", "survey", { name, blocks });
  const { output: survey, fault, phase } = job;
  const current = useMemo(() => survey && { group, marked: { name, blocks }, survey }, [group, name, blocks, survey]);
  const stopped = fault !== undefined || phase === "cancelled";
  // A new table is drawn in slices, so that the page answers keys meanwhile.
  const shown = useDeferredValue(useLastGood(current, stopped));
  const stale = shown === undefined || shown !== current;
  return (
    <section className="table-pane" aria-label="Table" aria-busy={stale && !stopped}>
      <JobNote job={job} />
      {shown && <TableGrid {...shown} stale={stale} />}
    </section>
  );
}
