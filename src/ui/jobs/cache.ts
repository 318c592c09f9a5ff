import type { RunOptions } from "../../worker/lane.ts";
import { Cancelled, type Fault, type Progress, toFault } from "../../worker/protocol.ts";

/** How far a job has come. It is replaced, never changed, so two that are the same object say the same. */
export interface Outcome<Part = unknown, Output = unknown> {
  readonly phase: "idle" | "running" | "done" | "cancelled" | "failed";
  readonly progress?: Progress;
  readonly fault?: Fault;
  readonly parts: readonly Part[];
  readonly output?: Output;
}

export type Start = (options: RunOptions<unknown>) => Promise<unknown>;

export const RUNNING: Outcome<never, never> = { phase: "running", parts: [] };

interface Entry {
  readonly askers: Set<() => void>;
  /** Both are let go once the outcome is kept, since an input may be large. */
  start?: Start;
  controller?: AbortController;
  outcome: Outcome;
  /** Whether the user cancelled it, so that only the user starts it again. */
  declined?: boolean;
  /** What it counts for against the bound, once it is kept. */
  bytes: number;
}

/** What an entry takes beside its key and its data, so that the bound also limits how many there are. */
const ENTRY_BYTES = 2048;

/** About how much memory some plain data takes. */
function bytesOf(data: unknown): number {
  if (typeof data === "string") return 16 + 2 * data.length;
  if (ArrayBuffer.isView(data)) return data.byteLength;
  if (typeof data !== "object" || data === null) return 8;
  return Object.values(data).reduce<number>((total, each) => total + bytesOf(each), 32);
}

/** Whether asking again would give the same: an answer, or a fault in the question. */
function isFinal({ phase, fault }: Outcome): boolean {
  return phase === "done" || fault?.kind === "input" || fault?.kind === "limit";
}

/**
 * Jobs by key. Askers of one key share one run, which stops when the last of them leaves. A final outcome is kept, as is
 * the user's Cancel, and past the bound those that have gone unasked the longest are dropped.
 */
export class JobCache {
  private readonly mostBytes: number;
  /** In the order in which they were last left. */
  private readonly entries = new Map<string, Entry>();
  private bytes = 0;

  constructor(mostBytes: number) {
    this.mostBytes = mostBytes;
  }

  outcome(key: string): Outcome | undefined {
    return this.entries.get(key)?.outcome;
  }

  /** Starts the job unless it is running or kept, and calls `onChange` as it goes. Returns the way to leave. */
  ask(key: string, start: Start, onChange: () => void): () => void {
    const known = this.entries.get(key);
    const entry = known ?? { askers: new Set(), start, outcome: RUNNING, bytes: 0 };
    this.entries.set(key, entry);
    if (!known) this.run(key, entry, start);
    else if (known.declined) known.start = start;
    return this.join(key, entry, onChange);
  }

  /** Keeps the parts that were found under another key, unless this job is running or done. */
  adopt(key: string, parts: readonly unknown[]): void {
    const known = this.entries.get(key);
    if (known && (known.askers.size > 0 || !known.declined)) return;
    const entry: Entry = { askers: new Set(), outcome: { phase: "done", parts }, bytes: known?.bytes ?? 0 };
    this.entries.delete(key);
    this.entries.set(key, entry);
    this.keep(key, entry);
  }

  private join(key: string, entry: Entry, onChange: () => void): () => void {
    entry.askers.add(onChange);
    return () => {
      entry.askers.delete(onChange);
      // One asker may take another's place in the same drawing of the page, and the job then goes on.
      queueMicrotask(() => entry.askers.size === 0 && this.leave(key, entry));
    };
  }

  cancel(key: string): void {
    const entry = this.entries.get(key);
    if (entry?.outcome.phase !== "running") return;
    entry.declined = true;
    entry.controller?.abort();
  }

  /** Starts a job again that was cancelled, or that failed through no fault of its question. */
  retry(key: string): void {
    const entry = this.entries.get(key);
    if (entry?.start && entry.outcome.phase !== "running") this.run(key, entry, entry.start);
  }

  private run(key: string, entry: Entry, start: Start): void {
    const update = (outcome: Outcome): void => {
      if (this.entries.get(key) !== entry || outcome === entry.outcome) return;
      entry.outcome = outcome;
      if (isFinal(outcome)) this.keep(key, entry);
      for (const onChange of [...entry.askers]) onChange();
    };
    const patch = (changed: Partial<Outcome>): void => update({ ...entry.outcome, ...changed });
    this.bytes -= entry.bytes;
    entry.bytes = 0;
    entry.declined = false;
    entry.controller = new AbortController();
    update(RUNNING);
    start({
      signal: entry.controller.signal,
      onProgress: (progress) => patch({ progress }),
      onPart: (part) => patch({ parts: [...entry.outcome.parts, part] }),
    }).then(
      (output) => patch({ phase: "done", output }),
      (error: unknown) =>
        patch(error instanceof Cancelled ? { phase: "cancelled" } : { phase: "failed", fault: toFault(error) }),
    );
  }

  private keep(key: string, entry: Entry): void {
    entry.start = entry.controller = undefined;
    this.bytes -= entry.bytes;
    entry.bytes = ENTRY_BYTES + bytesOf(key) + bytesOf(entry.outcome);
    this.bytes += entry.bytes;
    this.trim();
  }

  private leave(key: string, entry: Entry): void {
    if (this.entries.get(key) !== entry) return;
    this.entries.delete(key);
    if (entry.declined || isFinal(entry.outcome)) this.entries.set(key, entry);
    else entry.controller?.abort();
    if (entry.declined) this.keep(key, entry);
    this.trim();
  }

  private trim(): void {
    for (const [key, { askers, bytes }] of this.entries) {
      if (this.bytes <= this.mostBytes) return;
      if (askers.size > 0 || bytes === 0) continue;
      this.entries.delete(key);
      this.bytes -= bytes;
    }
  }
}
