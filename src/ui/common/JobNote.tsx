import { type ReactNode, useEffect, useState } from "react";
import type { Fault } from "../../worker/protocol.ts";
import type { JobStatus } from "../jobs/useJob.ts";
import { Typeset } from "./Numeral.tsx";

/** Work that ends sooner than this shows no progress. */
const QUIET_MILLISECONDS = 200;

function Running({ job }: { job: JobStatus }): ReactNode {
  const [shown, setShown] = useState(false);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), QUIET_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  if (!shown) return null;
  const { stage = "Working", fraction } = job.progress ?? {};
  return (
    <div className="job">
      <span>
        <Typeset text={`${stage}…`} />
      </span>
      <progress value={fraction} aria-label={stage} />
      <button type="button" onClick={job.cancel}>
        Cancel
      </button>
    </div>
  );
}

/** A fault that is not in any one field. If the input was not to blame, it offers another try. */
export function Failure({ fault, retry }: { fault: Fault; retry: () => void }): ReactNode {
  return (
    <div className="fault" role="alert">
      <p>{fault.message}</p>
      {(fault.kind === "crash" || fault.kind === "defect") && (
        <button type="button" onClick={retry}>
          Retry
        </button>
      )}
    </div>
  );
}

/** A job's progress with Cancel, or why it stopped. With `inFields`, faults in typed text are left for their fields. */
export function JobNote({ job, inFields }: { job: JobStatus; inFields?: boolean }): ReactNode {
  if (job.phase === "running") return <Running job={job} />;
  if (job.fault && !(inFields && job.fault.source !== undefined))
    return <Failure fault={job.fault} retry={job.retry} />;
  if (job.phase !== "cancelled") return null;
  return (
    <div className="job">
      <span role="status">Cancelled.</span>
      <button type="button" onClick={job.retry}>
        Start again
      </button>
    </div>
  );
}
