import { range } from "../arithmetic/integers.ts";
import { PIECES, type Pieces } from "./pieces.ts";

/*
 * Long work is written once, as a generator. It yields to say how far it is, and to hand over pieces that other threads
 * could do. `alone` runs it on the calling thread, and a worker runs it with progress, cancelling and helpers.
 */

export interface Progress {
  readonly stage: string;
  /** From 0 to 1, where it is known. */
  readonly fraction?: number;
}

/** Independent pieces, numbered from 0. */
export interface Share<Name extends keyof Pieces = keyof Pieces> {
  readonly stage: string;
  readonly name: Name;
  readonly count: number;
  /** The most other threads to use: none if the work is too short to repay starting them. */
  readonly helpers: number;
  inputOf(index: number): Parameters<Pieces[Name]>[0];
  /** The piece's part of the whole work, where they are not all equal. */
  fractionOf?(index: number): number;
}

export type Steps<Result> = Generator<Progress | Share, Result, unknown>;

/** The outputs of the pieces, in order. */
export function* share<Name extends keyof Pieces>(pieces: Share<Name>): Steps<ReturnType<Pieces[Name]>[]> {
  return (yield pieces) as ReturnType<Pieces[Name]>[];
}

/** Runs the work to its end on this thread. */
export function alone<Result>(steps: Steps<Result>): Result {
  let next = steps.next();
  while (!next.done) {
    const step = next.value;
    next = steps.next(
      "name" in step ? range(0, step.count).map((i) => PIECES[step.name](step.inputOf(i) as never)) : undefined,
    );
  }
  return next.value;
}
