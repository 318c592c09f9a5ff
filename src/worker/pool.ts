import { memoryLimit } from "../core/work/memory.ts";
import type { Helpers, Task } from "../core/work/steps.ts";
import { Lane } from "./lane.ts";
import { Cancelled, type Spawn } from "./protocol.ts";

/** Each helper has its own vectors, about 200 MB at n = 60, so more than this would cost more than they give. */
const MOST_SHARING = 3;
/** What a helper of a loop is taken to need, with the rows and products that it keeps. */
const LENT_MEGABYTES = 200;

/** What a helper can run, by name. */
type Tasks = Record<string, (input: unknown) => unknown>;

export interface PoolOptions {
  /** The most helpers to use. */
  readonly helpers: number;
  /** Called after each piece that this thread does, with the indices of all that are done. It may throw to stop. */
  readonly after: (done: readonly number[]) => Promise<void>;
}

/** Helper threads that share the pieces of a job with the thread that runs it. */
export class Pool {
  private readonly helpers: Lane<Tasks>[];
  private readonly loans = new Set<() => void>();

  /** With no way to spawn, the pool is empty and every piece is done on this thread. */
  constructor(spawn?: Spawn, cores: number = 1) {
    this.helpers = spawn ? Array.from({ length: cores - 1 }, () => new Lane<Tasks>(spawn)) : [];
  }

  /** The outputs of pieces 0 to count − 1. The pieces of a helper that dies are done here instead. */
  async share<Input, Output>(
    task: Task<Input, Output>,
    count: number,
    inputOf: (index: number) => Input,
    { helpers: most, after }: PoolOptions,
  ): Promise<Output[]> {
    const outputs = new Array<Output>(count);
    const waiting = Array.from({ length: count }, (_, index) => index);
    const done: number[] = [];
    const helpers = this.helpers.slice(0, Math.min(most, MOST_SHARING));
    const feed = async (helper: Lane<Tasks>): Promise<void> => {
      for (let index = waiting.shift(); index !== undefined; index = waiting.shift()) {
        try {
          outputs[index] = (await helper.run(task.name, inputOf(index), { transfer: true })) as Output;
          done.push(index);
        } catch {
          waiting.push(index);
          return;
        }
      }
    };
    const work = async (first: number | undefined): Promise<void> => {
      for (let index = first; index !== undefined; index = waiting.shift()) {
        outputs[index] = task.run(inputOf(index));
        done.push(index);
        await after(done);
      }
    };
    const first = waiting.shift();
    // This thread hands out pieces only between its own, so each helper holds a second where there are enough.
    const feeding = (count >= 2 * (helpers.length + 1) ? [...helpers, ...helpers] : helpers).map(feed);
    try {
      await work(first);
      await Promise.all(feeding);
      await work(waiting.shift());
    } finally {
      waiting.length = 0;
    }
    return outputs;
  }

  /** As many helpers as memory allows, for work that hands out its own pieces. */
  lend(): Helpers | undefined {
    if (this.helpers.length === 0) return undefined;
    const running = new Set<AbortController>();
    const dismiss = (): void => {
      this.loans.delete(dismiss);
      for (const controller of running) controller.abort();
    };
    const run = (i: number, task: string, input: unknown): Promise<unknown> => {
      if (!this.loans.has(dismiss)) return Promise.reject(new Cancelled());
      const controller = new AbortController();
      running.add(controller);
      return this.helpers[i].run(task, input, { signal: controller.signal }).finally(() => running.delete(controller));
    };
    this.loans.add(dismiss);
    return { count: Math.min(this.helpers.length, Math.floor(memoryLimit() / LENT_MEGABYTES)), run, dismiss };
  }

  /** Takes back the helpers from work that was left unfinished. */
  recall(): void {
    for (const dismiss of this.loans) dismiss();
  }

  stop(): void {
    this.recall();
    for (const helper of this.helpers) helper.stop();
  }
}
