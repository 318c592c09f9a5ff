import { Budget, LIMITS } from "./limits.ts";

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

export function charge(steps: number): void {
  current?.spend(steps);
}
