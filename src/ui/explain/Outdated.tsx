import type { ReactNode } from "react";
import type { JobStatus } from "../jobs/useJob.ts";

/**
 * What was found for earlier input keeps its place while `jobs` read the new. It is dimmed until they are all done, and if
 * one of them stops, it says that it is old.
 */
export function Outdated({ jobs, children }: { jobs: readonly JobStatus[]; children: ReactNode }): ReactNode {
  if (!children) return null;
  const stopped = jobs.some(({ phase }) => phase === "failed" || phase === "cancelled");
  const waiting = !stopped && jobs.some(({ phase }) => phase !== "done");
  return (
    <div className={stopped ? "stack outdated" : "stack"} aria-busy={waiting}>
      {stopped && <p className="old">What follows is from earlier input, and not for what is typed above.</p>}
      {children}
    </div>
  );
}
