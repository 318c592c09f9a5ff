import { useMemo } from "react";
import type { ReferenceEntry, ReferenceTopic } from "../../worker/jobs/reference.ts";
import { useJob } from "../jobs/useJob.ts";

/* The table of operations, as a worker describes it. The page's own thread never loads the operations themselves. */

const NONE: readonly ReferenceTopic[] = [];

export function useTopics(): readonly ReferenceTopic[] {
  return useJob("quick", "reference", null).output ?? NONE;
}

export function useOperations(): readonly ReferenceEntry[] {
  const topics = useTopics();
  return useMemo(() => topics.flatMap(({ entries }) => entries), [topics]);
}
