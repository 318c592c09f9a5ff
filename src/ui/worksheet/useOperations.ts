import type { Described } from "../../worker/jobs/worksheet.ts";
import { useJob } from "../jobs/useJob.ts";

/* The table of operations, as a worker describes it. The page's own thread never loads the operations themselves. */

const NONE: readonly Described[] = [];

export function useOperations(): readonly Described[] {
  return useJob("quick", "operations", {}).output ?? NONE;
}
