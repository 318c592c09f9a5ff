import { Budget, LIMITS } from "./limits.ts";
import type { Steps } from "./steps.ts";

/*
 * The cost of arithmetic on irrational numbers and long fractions depends on how far they cancel, which no estimate can
 * know. So it is charged, as it is done, to the budget of the work that asked for it.
 */

let current: Budget | undefined;

export const SECONDS_PER_STEP = 1e-8;
/** The limit on the time of one job, in steps. */
export const JOB_STEPS = LIMITS.seconds / SECONDS_PER_STEP;

/** What stops the arithmetic of a job that was estimated to be within the limit on time, and is not. */
export function arithmeticBudget(): Budget {
  return new Budget("Try a lower power or a smaller group.", JOB_STEPS / 2);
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

/** One item in this many is a sample. It is a prime, so that the classes of a cyclic group are sampled fairly. */
const STRIDE = 37;
/** How many times its share of the budget a sample may take. */
const LEEWAY = 1.5;

/** The list of `find(i)` for i below the count. A sample goes first, so work that would pass the budget is stopped early. */
export function paced<Item>(count: number, find: (index: number) => Item): Item[] {
  const items = new Array<Item>(count);
  const sample = (): void => {
    for (let i = 1; i < count; i += STRIDE) items[i] = find(i);
  };
  if (current) metered(current.part((LEEWAY * current.left * Math.ceil(count / STRIDE)) / count), sample);
  else sample();
  for (let i = 0; i < count; i++) if (i % STRIDE !== 1) items[i] = find(i);
  return items;
}
