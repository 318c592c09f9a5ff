import { type ReactNode, useEffect, useState } from "react";
import type { Fault } from "../../worker/protocol.ts";
import { Pace } from "../../worker/time-left.ts";
import type { JobStatus } from "../jobs/useJob.ts";
import { Typeset } from "./Numeral.tsx";

/** Work that ends sooner than this shows no progress. */
const QUIET_MILLISECONDS = 200;

/** Progress with Cancel, which becomes Start again. It is one button, so it keeps the focus. */
function Running({ job }: { job: JobStatus }): ReactNode {
  const cancelled = job.phase === "cancelled";
  const [shown, setShown] = useState(cancelled);
  useEffect(() => {
    const timer = setTimeout(() => setShown(true), QUIET_MILLISECONDS);
    return () => clearTimeout(timer);
  }, []);
  const [pace] = useState(() => new Pace());
  const left = job.progress && pace.timeLeft(job.progress);
  if (!shown && !cancelled) return null;
  const { stage = "Working", fraction } = job.progress ?? {};
  return (
    <div className="job">
      <span role={cancelled ? "status" : undefined}>{cancelled ? "Cancelled." : <Typeset text={`${stage}…`} />}</span>
      {!cancelled && <progress value={fraction} aria-label={stage} />}
      {!cancelled && left && <span className="aside">{left}</span>}
      <button type="button" onClick={cancelled ? job.retry : job.cancel}>
        {cancelled ? "Start again" : "Cancel"}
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
  if (job.phase === "running" || job.phase === "cancelled") return <Running job={job} />;
  const inField = inFields && job.fault?.source !== undefined;
  return job.fault && !inField && <Failure fault={job.fault} retry={job.retry} />;
}
