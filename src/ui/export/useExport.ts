import { useEffect, useRef, useState } from "react";
import type { PrintRequest } from "../../views/print.ts";
import { Cancelled, toFault } from "../../worker/protocol.ts";
import { type LaneName, lanes } from "../jobs/lanes.ts";
import type { JobStatus } from "../jobs/useJob.ts";
import type { ExportSink } from "./sinks.ts";

/** `open` is called at once, so within the user's click. */
type Start = (
  job: "exported" | "png",
  question: PrintRequest,
  open: () => ExportSink | Promise<ExportSink>,
) => Promise<void>;

/** Runs one export at a time into a sink. When one has arrived it calls `onDone`, and if it may not have, `doubt` says so. */
export function useExport(lane: LaneName, onDone: () => void): { status: JobStatus; doubt?: string; start: Start } {
  const [state, setState] = useState<Omit<JobStatus, "cancel" | "retry"> & { doubt?: string }>({ phase: "idle" });
  const last = useRef<{ controller: AbortController; again: () => void }>(undefined);
  useEffect(
    () => () => {
      last.current?.controller.abort();
      lanes.errand.stop();
    },
    [],
  );

  const start: Start = async (job, question, open) => {
    const controller = new AbortController();
    const { signal } = controller;
    last.current = { controller, again: () => void start(job, question, open) };
    let sink: ExportSink | undefined;
    try {
      const opened = await open();
      sink = opened;
      setState({ phase: "running" });
      if (job === "png") await opened.write(await lanes[lane].run(job, question, { signal }));
      else
        await lanes[lane].run(job, question, {
          signal,
          onProgress: (progress) => setState({ phase: "running", progress }),
          onPart: (part) => (typeof part === "string" ? opened.write(part) : undefined),
        });
      const doubt = await opened.close();
      if (doubt) setState({ phase: "done", doubt });
      else onDone();
    } catch (error) {
      const doubt = await sink?.abort?.();
      const cancelled = error instanceof Cancelled || (error instanceof DOMException && error.name === "AbortError");
      setState(cancelled ? { phase: "cancelled", doubt } : { phase: "failed", fault: toFault(error), doubt });
    }
  };
  return {
    status: { ...state, cancel: () => last.current?.controller.abort(), retry: () => last.current?.again() },
    doubt: state.doubt,
    start,
  };
}
