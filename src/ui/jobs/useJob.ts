import { useEffect, useMemo, useRef, useState } from "react";
import type { Jobs } from "../../worker/jobs/index.ts";
import type { InputOf, OutputOf, PartOf } from "../../worker/lane.ts";
import { Cancelled, type Fault, type Progress, toFault } from "../../worker/protocol.ts";
import { type LaneName, lanes } from "./lanes.ts";

export interface JobStatus {
  readonly phase: "idle" | "running" | "done" | "cancelled" | "failed";
  readonly progress?: Progress;
  readonly fault?: Fault;
  cancel(): void;
  retry(): void;
}

export interface Job<Name extends keyof Jobs> extends JobStatus {
  readonly parts: readonly PartOf<Jobs[Name]>[];
  readonly output?: OutputOf<Jobs[Name]>;
}

type Outcome<Name extends keyof Jobs> = Omit<Job<Name>, "cancel" | "retry">;

const NO_PARTS: readonly never[] = [];

/**
 * Runs a job whenever its input changes, and cancels the one that it replaces. Each outcome is tagged with its request,
 * so an older answer is never returned, not even for one render. Inputs are compared as JSON, unless `key` is given.
 */
export function useJob<Name extends keyof Jobs>(
  lane: LaneName,
  name: Name,
  input: InputOf<Jobs[Name]> | undefined,
  key: unknown = JSON.stringify(input),
): Job<Name> {
  const [attempt, setAttempt] = useState(0);
  // `key` stands for the input, and another attempt is a new request.
  const request = useMemo(() => ({ input }), [key, attempt]);
  const [state, setState] = useState<Outcome<Name> & { request?: object }>({ phase: "idle", parts: NO_PARTS });
  const controller = useRef<AbortController>(undefined);

  useEffect(() => {
    if (request.input === undefined) return;
    controller.current = new AbortController();
    const own = controller.current;
    let [replaced, outcome]: [boolean, Outcome<Name>] = [false, { phase: "running", parts: NO_PARTS }];
    const update = (patch: Partial<Outcome<Name>>): void => {
      outcome = { ...outcome, ...patch };
      if (!replaced) setState({ ...outcome, request });
    };
    lanes[lane]
      .run(name, request.input, {
        signal: own.signal,
        onProgress: (progress) => update({ progress }),
        onPart: (part) => update({ parts: [...outcome.parts, part] }),
      })
      .then(
        (output) => update({ phase: "done", output }),
        (error: unknown) =>
          update(error instanceof Cancelled ? { phase: "cancelled" } : { phase: "failed", fault: toFault(error) }),
      );
    return () => {
      replaced = true;
      own.abort();
    };
  }, [lane, name, request]);

  const current: Outcome<Name> =
    state.request === request ? state : { phase: request.input === undefined ? "idle" : "running", parts: NO_PARTS };
  return { ...current, cancel: () => controller.current?.abort(), retry: () => setAttempt((count) => count + 1) };
}

/** The latest value that was not `undefined`, for as long as `scope` stays the same. */
export function useLastGood<T>(value: T | undefined, scope: unknown = undefined): T | undefined {
  const last = useRef({ value, scope });
  if (value !== undefined || !Object.is(last.current.scope, scope)) last.current = { value, scope };
  return last.current.value;
}
