/*
 * Long work is written once, as a generator. It yields to say how far it is, and to hand over pieces that other threads
 * could do. `runSynchronously` runs it on the calling thread, and a worker runs it with progress, cancelling and helpers.
 */

export interface Progress {
  readonly stage: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number;
}

/** A function that any thread can run. A helper thread knows it by its name. */
export interface Task<Input, Output> {
  readonly name: string;
  run(input: Input): Output;
}

/** Independent runs of one task, numbered from 0. */
export interface Share<Input = unknown, Output = unknown> {
  readonly stage: string;
  readonly task: Task<Input, Output>;
  readonly count: number;
  /** The most other threads to use: none if the work is too short to repay starting them. */
  readonly helpers: number;
  inputOf(index: number): Input;
  /** The piece's part of the whole work, where they are not all equal. */
  fractionOf?(index: number): number;
}

/** Threads that are lent to work which hands out pieces as it goes. Their outputs come while it yields. */
export interface Helpers {
  readonly count: number;
  /** Has the ith thread run the task of this name, after those that it has already. */
  run(i: number, task: string, input: unknown): Promise<unknown>;
  /** Cancels all that they have in hand. */
  dismiss(): void;
}

export type Step = Progress | Share | "helpers";
export type Steps<Result> = Generator<Step, Result, unknown>;

export function isProgress(step: Step): step is Progress {
  return step !== "helpers" && !("task" in step);
}

/** Other threads, if there are any. */
export function* borrowHelpers(): Steps<Helpers | undefined> {
  return (yield "helpers") as Helpers | undefined;
}

/** The outputs of the pieces, in order. */
export function* share<Input, Output>(pieces: Share<Input, Output>): Steps<Output[]> {
  return (yield pieces) as Output[];
}

/** Runs the work to its end on this thread. */
export function runSynchronously<Result>(steps: Steps<Result>): Result {
  let next = steps.next();
  while (!next.done) {
    const step = next.value;
    next = steps.next(
      step !== "helpers" && "task" in step
        ? Array.from({ length: step.count }, (_, i) => step.task.run(step.inputOf(i)))
        : undefined,
    );
  }
  return next.value;
}
