import { useCallback, useEffect, useSyncExternalStore } from "react";
import type { Jobs } from "../../views/index.ts";
import type { InputOf, OutputOf, PartOf } from "../../worker/lane.ts";
import { deviceGigabytes } from "../../worker/web-thread.ts";
import { JobCache, type Outcome, RUNNING } from "./cache.ts";
import { type LaneName, lanes } from "./lanes.ts";

export interface JobStatus extends Omit<Outcome, "parts" | "output"> {
  cancel(): void;
  retry(): void;
}

export interface Job<Name extends keyof Jobs> extends JobStatus {
  readonly parts: readonly PartOf<Jobs[Name]>[];
  readonly output?: OutputOf<Jobs[Name]>;
}

/** Room for three decompositions in S_60, of a million terms each; and less on a device with under 8 GB. */
const KEPT_BYTES = 32 * 2 ** 20 * Math.min(8, deviceGigabytes() ?? 8);

const IDLE: Outcome = { phase: "idle", parts: [] };

const cache = new JobCache(KEPT_BYTES);

/**
 * The outcome of a job, which runs unless it is running or has been kept. It is looked up by its input, so an older
 * answer is never returned, not even for one render. Inputs are compared as JSON, unless `key` stands for them.
 */
export function useJob<Name extends keyof Jobs>(
  lane: LaneName,
  name: Name,
  input: InputOf<Jobs[Name]> | undefined,
  key: string = JSON.stringify(input),
): Job<Name> {
  const id = input === undefined ? undefined : `${name} ${key}`;
  // `id` stands for the job and its input, and a job that has begun stays in its lane.
  const subscribe = useCallback(
    (onChange: () => void) =>
      id === undefined
        ? () => undefined
        : cache.ask(id, (options) => lanes[lane].run(name, input as InputOf<Jobs[Name]>, options), onChange),
    [id],
  );
  const outcome = useSyncExternalStore(subscribe, () => (id === undefined ? IDLE : (cache.outcome(id) ?? RUNNING)));
  return {
    ...(outcome as Outcome<PartOf<Jobs[Name]>, OutputOf<Jobs[Name]>>),
    cancel: () => id !== undefined && cache.cancel(id),
    retry: () => id !== undefined && cache.retry(id),
  };
}

/**
 * Jobs that run one after another, each with an input made from the outputs before it. Each is kept under its own key,
 * so a longer chain begins where a shorter one ended. `job` is the one that is not done yet.
 */
export function useChain<Name extends keyof Jobs>(
  lane: LaneName,
  name: Name,
  keys: readonly string[],
  inputAfter: (outputs: readonly OutputOf<Jobs[Name]>[]) => InputOf<Jobs[Name]>,
): { outputs: readonly OutputOf<Jobs[Name]>[]; job: JobStatus } {
  const next = keys.findIndex((key) => !isKept(name, key));
  const done = (next < 0 ? keys : keys.slice(0, next)).map((key) => `${name} ${key}`);
  const outputs = done.map((id) => cache.outcome(id)?.output as OutputOf<Jobs[Name]>);
  // Each key names the whole chain up to it.
  useEffect(() => {
    const leaves = done.map((id) => cache.hold(id));
    return () => {
      for (const leave of leaves) leave();
    };
  }, [done.at(-1)]);
  return { outputs, job: useJob(lane, name, next < 0 ? undefined : inputAfter(outputs), keys[next]) };
}

/** Whether `useJob` has this job's answer without computing it. */
export function isKept(name: keyof Jobs, key: string): boolean {
  return cache.outcome(`${name} ${key}`)?.phase === "done";
}

/** Gives `useJob` the output for this input, which another job has found. */
export function adopt<Name extends keyof Jobs>(
  name: Name,
  input: InputOf<Jobs[Name]>,
  output: OutputOf<Jobs[Name]>,
): void {
  cache.adopt(`${name} ${JSON.stringify(input)}`, output);
}
