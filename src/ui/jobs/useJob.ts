import { useCallback, useEffect, useReducer, useSyncExternalStore } from "react";
import type { Jobs } from "../../views/index.ts";
import type { InputOf, OutputOf, PartOf } from "../../worker/lane.ts";
import { deviceGigabytes } from "../../worker/web-thread.ts";
import { JobCache, type Outcome, RUNNING, type Start } from "./cache.ts";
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

function outcomeOf(id: string | undefined): Outcome {
  return id === undefined ? IDLE : (cache.outcome(id) ?? RUNNING);
}

function statusOf(id: string | undefined): Outcome & JobStatus {
  return {
    ...outcomeOf(id),
    cancel: () => id !== undefined && cache.cancel(id),
    retry: () => id !== undefined && cache.retry(id),
  };
}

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
  useSyncExternalStore(subscribe, () => outcomeOf(id));
  return statusOf(id) as Job<Name>;
}

/** A chain that is running is drawn at most this often, so that drawing takes little from the work. */
const DRAW_MILLISECONDS = 150;

/**
 * Jobs that run one after another, each with an input made from the outputs before it. Each is kept under its own key,
 * which names the whole chain up to it, so a longer chain begins where a shorter one ended. `job` is the one that is not
 * done yet.
 */
export function useChain<Name extends keyof Jobs>(
  lane: LaneName,
  name: Name,
  keys: readonly string[],
  inputAfter: (outputs: readonly OutputOf<Jobs[Name]>[]) => InputOf<Jobs[Name]>,
): { outputs: readonly OutputOf<Jobs[Name]>[]; job: JobStatus } {
  const ids = keys.map((key) => `${name} ${key}`);
  const [, draw] = useReducer((drawn: number) => drawn + 1, 0);
  function found(): OutputOf<Jobs[Name]>[] {
    const next = keys.findIndex((key) => !isKept(name, key));
    return (next < 0 ? ids : ids.slice(0, next)).map((id) => cache.outcome(id)?.output as OutputOf<Jobs[Name]>);
  }
  useEffect(() => {
    const leaves: (() => void)[] = [];
    let timer: ReturnType<typeof setTimeout> | undefined;
    /** Joins each job that is done, and starts the first that is not. */
    function advance(): void {
      for (let i = leaves.length; i < ids.length && (i === 0 || isKept(name, keys[i - 1])); i++) {
        const start: Start = (options) => lanes[lane].run(name, inputAfter(found().slice(0, i)), options);
        leaves.push(cache.ask(ids[i], start, () => queueMicrotask(onChange)));
      }
    }
    function drawNow(): void {
      clearTimeout(timer);
      timer = undefined;
      draw();
    }
    function onChange(): void {
      if (leaves.length === 0) return;
      advance();
      if (cache.outcome(ids[leaves.length - 1])?.phase === "running") timer ??= setTimeout(drawNow, DRAW_MILLISECONDS);
      else drawNow();
    }
    advance();
    // A job may have ended since the drawing.
    if (found().length !== outputs.length) draw();
    return () => {
      clearTimeout(timer);
      for (const leave of leaves.splice(0)) leave();
    };
  }, [ids.at(-1)]);
  const outputs = found();
  return { outputs, job: statusOf(ids.at(outputs.length)) };
}

/** Runs a job ahead of the component that will ask for it. It gives the output, or nothing if the job fails. */
export function runAhead<Name extends keyof Jobs>(
  lane: LaneName,
  name: Name,
  input: InputOf<Jobs[Name]>,
): Promise<OutputOf<Jobs[Name]> | undefined> {
  const id = `${name} ${JSON.stringify(input)}`;
  return new Promise((resolve) => {
    const leave = cache.ask(
      id,
      (options) => lanes[lane].run(name, input, options),
      () => queueMicrotask(look),
    );
    function look(): void {
      const { phase, output } = outcomeOf(id);
      if (phase === "running") return;
      leave();
      resolve(output as OutputOf<Jobs[Name]> | undefined);
    }
    look();
  });
}

/** Whether `useJob` has this job's answer without computing it. */
export function isKept(name: keyof Jobs, key: string): boolean {
  return cache.outcome(`${name} ${key}`)?.phase === "done";
}

/** Gives `useJob` the parts for this input, which another job has sent. */
export function adopt<Name extends keyof Jobs>(
  name: Name,
  input: InputOf<Jobs[Name]>,
  parts: readonly PartOf<Jobs[Name]>[],
): void {
  cache.adopt(`${name} ${JSON.stringify(input)}`, parts);
}
