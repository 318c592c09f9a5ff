import { InputError } from "../errors.ts";
import { runSynchronously, type Steps } from "./steps.ts";

/*
 * Some long work, such as the table of a group, is asked for deep within code that cannot report progress. Where that code
 * may simply be run again, `withProgress` stops it at the first such request, does the work in steps, and starts it over.
 */

/** Thrown through such code, in place of doing the work. */
class Postponed extends Error {
  readonly steps: () => Steps<unknown>;

  constructor(steps: () => Steps<unknown>) {
    super("This work is to be done in steps.");
    this.steps = steps;
  }
}

let isPostponing = false;

/** The result of some work, which is done when it is first needed, and once. */
export class Once<Result> {
  private result: Result | undefined;
  private readonly work: () => Steps<Result>;
  private readonly ahead: () => Steps<unknown>;

  /** `ahead` is what `withProgress` does for it: this work, and any that is likely to be asked for next. */
  constructor(work: () => Steps<Result>, ahead: () => Steps<unknown> = () => this.steps()) {
    [this.work, this.ahead] = [work, ahead];
  }

  *steps(): Steps<Result> {
    this.result ??= yield* this.work();
    return this.result;
  }

  get value(): Result {
    if (this.result === undefined && isPostponing) throw new Postponed(this.ahead);
    return this.result ?? runSynchronously(this.steps());
  }
}

/** After so many fresh starts, the rest of the work is done where it is asked for. */
const MOST_RESTARTS = 8;

/** The result of `run`, which must have no effect if it is cut short. */
export function* withProgress<Result>(run: () => Result): Steps<Result> {
  for (let restarts = 0; restarts < MOST_RESTARTS; restarts++) {
    const outer = isPostponing;
    let postponed: Postponed;
    try {
      isPostponing = true;
      return run();
    } catch (error) {
      if (!(error instanceof Postponed)) throw error;
      postponed = error;
    } finally {
      isPostponing = outer;
    }
    try {
      yield* postponed.steps();
    } catch (error) {
      // The code that asked for the work knows where its refusal belongs.
      if (error instanceof InputError) break;
      throw error;
    }
  }
  return run();
}
