import { copyInTurns, isBulky } from "./copying.ts";
import {
  buffersOf,
  Cancelled,
  Crash,
  fromFault,
  type Progress,
  type Reply,
  type Spawn,
  type Thread,
} from "./protocol.ts";

/** A job as its caller sees it. The context, which the thread supplies, says what parts it sends. */
type AnyJob = (input: never, context: never) => unknown;
export type InputOf<Job extends AnyJob> = Parameters<Job>[0];
export type OutputOf<Job extends AnyJob> = Awaited<ReturnType<Job>>;
export type PartOf<Job extends AnyJob> = Job extends (input: never, context: infer Context) => unknown
  ? Context extends { send(part: infer Part): unknown }
    ? Part
    : never
  : never;

export interface RunOptions<Part> {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
  /** The job waits for this before it sends more. */
  readonly onPart?: (part: Part) => void | Promise<void>;
  /** Moves the input's typed arrays to the thread. Such a job cannot be started again. */
  readonly transfer?: boolean;
}

interface Pending {
  readonly job: string;
  readonly input: unknown;
  readonly options: RunOptions<never>;
  readonly resolve: (output: never) => void;
  readonly reject: (error: unknown) => void;
  /** Set once the job is cancelled: when it fires, the thread has taken too long to stop. */
  deadline?: ReturnType<typeof setTimeout>;
}

/** How long a cancelled job has to stop by itself, which keeps the thread and its operators. */
const GRACE_MILLISECONDS = 400;

const ignore = (): void => undefined;

/** One thread that runs jobs in order, but for those with a bulky input, which others may overtake. It starts when first needed, and again after it dies. */
export class Lane<Jobs extends { [Name in keyof Jobs]: AnyJob }> {
  /** Resolves when the latest job ends, however it does. */
  idle: Promise<void> = Promise.resolve();
  private readonly spawn: Spawn;
  private readonly pending = new Map<number, Pending>();
  private readonly restMilliseconds: number | undefined;
  private thread: Thread | undefined;
  private resting: ReturnType<typeof setTimeout> | undefined;
  private nextId = 0;
  private holds = 0;

  /** After `restMilliseconds` with no job the thread is ended, which is the only way to free WebAssembly's memory. */
  constructor(spawn: Spawn, restMilliseconds?: number) {
    this.spawn = spawn;
    this.restMilliseconds = restMilliseconds;
  }

  /** Once the signal aborts, the promise rejects with `Cancelled` at once, and nothing more of the job is delivered. */
  run<Name extends keyof Jobs & string>(
    job: Name,
    input: InputOf<Jobs[Name]>,
    options: RunOptions<PartOf<Jobs[Name]>> = {},
  ): Promise<OutputOf<Jobs[Name]>> {
    const output = new Promise<OutputOf<Jobs[Name]>>((resolve, reject) => {
      if (options.signal?.aborted) return reject(new Cancelled());
      const id = this.nextId++;
      this.pending.set(id, { job, input, options, resolve, reject });
      options.signal?.addEventListener("abort", () => this.cancel(id), { once: true });
      void this.post(id);
    });
    this.idle = output.then(ignore, ignore);
    return output;
  }

  /** Starts the thread ahead of its first job, which will report it if the thread cannot start. */
  warmUp(): void {
    try {
      this.start();
      this.rest();
    } catch {
      this.stop();
    }
  }

  get busy(): boolean {
    return this.pending.size > 0;
  }

  /** Keeps an idle thread, with all that it holds, until the function that is returned is called. */
  hold(): () => void {
    this.holds++;
    return () => {
      this.holds--;
      this.rest();
    };
  }

  private start(): Thread {
    if (this.thread) return this.thread;
    const thread: Thread = this.spawn(
      (reply) => this.thread === thread && this.receive(reply),
      (cause) => this.thread === thread && this.stop(new Crash(cause)),
    );
    this.thread = thread;
    return thread;
  }

  /** Ends the thread, which frees all that it holds, and rejects its jobs. */
  stop(reason: Error = new Cancelled()): void {
    this.thread?.terminate();
    this.thread = undefined;
    for (const id of [...this.pending.keys()]) this.take(id)?.reject(reason);
  }

  private take(id: number): Pending | undefined {
    const pending = this.pending.get(id);
    this.pending.delete(id);
    clearTimeout(pending?.deadline);
    this.rest();
    return pending;
  }

  private rest(): void {
    clearTimeout(this.resting);
    if (this.restMilliseconds === undefined || !this.thread) return;
    this.resting = setTimeout(() => !this.busy && this.holds === 0 && this.stop(), this.restMilliseconds);
  }

  private async post(id: number): Promise<void> {
    const pending = this.pending.get(id) as Pending;
    const { job, input, options } = pending;
    try {
      const thread = this.start();
      const [sent, buffers] = options.transfer
        ? [input, buffersOf(input)]
        : isBulky(input)
          ? await copyInTurns(input)
          : [input, []];
      // While it was copied, the thread may have been replaced, or the job cancelled.
      if (this.thread !== thread) return;
      if (pending.deadline) this.take(id);
      else thread.post({ type: "run", id, job, input: sent }, buffers);
    } catch (error) {
      this.take(id)?.reject(
        new Crash(`The calculator's worker could not start: ${error instanceof Error ? error.message : error}`),
      );
    }
  }

  private cancel(id: number): void {
    const pending = this.pending.get(id);
    if (!pending || pending.deadline) return;
    pending.reject(new Cancelled());
    const wait = (): void => {
      // A job that is still behind others has not had its chance to stop.
      pending.deadline = setTimeout(
        () => (this.pending.keys().next().value === id ? this.restart() : wait()),
        GRACE_MILLISECONDS,
      );
    };
    wait();
    this.thread?.post({ type: "cancel", id }, []);
  }

  /** Replaces a thread that is stuck in a cancelled job or is past use, and hands the new one the jobs that are still wanted. */
  private restart(): void {
    this.thread?.terminate();
    this.thread = undefined;
    for (const [id, { deadline }] of [...this.pending]) {
      if (deadline) this.take(id);
      else void this.post(id);
    }
  }

  private receive(reply: Reply): void {
    const { id } = reply;
    if (reply.type === "done") this.take(id)?.resolve(reply.output as never);
    if (reply.type === "failed") this.take(id)?.reject(fromFault(reply.fault));
    // A thread that ran out of memory stays short of it, and one that failed to fetch a file never tries again.
    if (reply.type === "failed" && reply.fault.kind === "crash") this.restart();
    const pending = this.pending.get(id);
    if (!pending || pending.deadline) return;
    if (reply.type === "progress") pending.options.onProgress?.(reply.progress);
    if (reply.type === "part") void this.deliver(id, pending, reply.part);
  }

  private async deliver(id: number, pending: Pending, part: unknown): Promise<void> {
    try {
      await pending.options.onPart?.(part as never);
      this.thread?.post({ type: "taken", id }, []);
    } catch (error) {
      pending.reject(error);
      this.cancel(id);
    }
  }
}
