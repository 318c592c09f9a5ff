import { Budget, LIMITS } from "./limits.ts";
import type { Steps } from "./steps.ts";

/*
 * The cost of arithmetic on irrational numbers and long fractions depends on how far they cancel, which no estimate can
 * know. So it is charged, as it is done, to the budget of the work that asked for it.
 */

let current: Budget | undefined;

export const SECONDS_PER_STEP = 1e-8;

/** What stops the arithmetic of a job that was estimated to be within the limit on time, and is not. */
export function arithmeticBudget(): Budget {
  return new Budget("Try a lower power or a smaller group.", LIMITS.seconds / 2 / SECONDS_PER_STEP);
}

/** Does the work with its arithmetic charged to this budget. */
export function metered<Result>(budget: Budget, work: () => Result): Result {
  const outer = current;
  current = budget;
  try {
    return work();
  } finally {
    current = outer;
  }
}

/** Spends from the budget of the work in hand, if it has one. */
export function charge(steps: number): void {
  current?.spend(steps);
}

/** The same for work that goes in steps. Between two steps the thread may do other work, which is not charged. */
export function* meteredSteps<Result>(budget: Budget, steps: Steps<Result>): Steps<Result> {
  let next = metered(budget, () => steps.next());
  while (!next.done) {
    const reply = yield next.value;
    next = metered(budget, () => steps.next(reply));
  }
  return next.value;
}
