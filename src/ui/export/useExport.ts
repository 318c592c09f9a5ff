import { useEffect, useRef, useState } from "react";
import type { Question } from "../../worker/jobs/print.ts";
import { Cancelled, toFault } from "../../worker/protocol.ts";
import { lanes } from "../jobs/lanes.ts";
import type { JobStatus } from "../jobs/useJob.ts";
import type { Sink } from "./sinks.ts";

type Start = (question: Question, open: () => Sink | Promise<Sink>) => Promise<void>;

/** Runs one export at a time into a sink, and calls `onDone` when one is complete. */
export function useExport(onDone: () => void): { status: JobStatus; start: Start } {
  const [state, setState] = useState<Omit<JobStatus, "cancel" | "retry">>({ phase: "idle" });
  const last = useRef<{ controller: AbortController; again: () => void }>(undefined);
  useEffect(() => () => lanes.errand.stop(), []);

  const start: Start = async (question, open) => {
    const controller = new AbortController();
    last.current = { controller, again: () => void start(question, open) };
    let sink: Sink | undefined;
    try {
      const opened = await open();
      sink = opened;
      setState({ phase: "running" });
      await lanes.errand.run("print", question, {
        signal: controller.signal,
        onProgress: (progress) => setState({ phase: "running", progress }),
        onPart: (part) => (typeof part === "string" ? opened.write(part) : undefined),
      });
      await opened.close();
      onDone();
    } catch (error) {
      sink?.abort?.();
      const cancelled = error instanceof Cancelled || (error instanceof DOMException && error.name === "AbortError");
      setState(cancelled ? { phase: "cancelled" } : { phase: "failed", fault: toFault(error) });
    }
  };
  return {
    status: { ...state, cancel: () => last.current?.controller.abort(), retry: () => last.current?.again() },
    start,
  };
}
