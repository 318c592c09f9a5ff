import { useMemo } from "react";
import type { ReferenceEntry } from "../../views/reference.ts";
import { useJob } from "../jobs/useJob.ts";

/** The table of operations, as a worker describes it. The page's own thread never loads the operations themselves. */
export function useOperations(): readonly ReferenceEntry[] {
  const topics = useJob("quick", "reference", null).output;
  return useMemo(() => topics?.flatMap(({ entries }) => entries) ?? [], [topics]);
}
