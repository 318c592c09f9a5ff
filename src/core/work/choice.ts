import { LimitError } from "../errors.ts";
import { Budget, LIMITS } from "./limits.ts";
import { ADVICE } from "./sizes.ts";
import type { Steps } from "./steps.ts";

/*
 * The dense transform's cost is known well, and a sparse route's only roughly: estimates count the shapes that could
 * occur, and most often fewer do. So a sparse route that looks likely is given as long as the dense one would take, and
 * if that is not enough then the dense one is used.
 */

/** How many times too high an estimate for a sparse route often is. */
const USUAL_EXCESS = 4;
/** A sparse route is refused at once if its estimate is this many times the limit. */
const HOPELESS = 100;
/** Terms may cancel, so a route to a function is still given these few steps, up to this many times that estimate. */
const LAST_CHANCE = { steps: 2e7, excess: 1e6 };

/** Whether a sparse route with this estimate might end within the limit. */
export function isFeasible(steps: number): boolean {
  return steps <= HOPELESS * LIMITS.sparse.steps;
}

/** The budget of one question. */
export function sparseBudget(): Budget {
  return new Budget(ADVICE, LIMITS.sparse.steps);
}

/** A way to an answer, with its estimated steps. */
export interface Route<Result> {
  readonly steps: number;
  run(budget: Budget): Result;
}

/** A route that reports its progress, and may share its work. */
export type Plan<Result> = Route<Steps<Result>>;

/** The route with the lowest estimate, of one or more. */
export function cheapest<Each extends { readonly steps: number }>(routes: readonly Each[]): Each {
  return routes.reduce((best, route) => (route.steps < best.steps ? route : best));
}

/** The result of the work, or `undefined` if it meets a limit. */
export function unlessTooLarge<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof LimitError) return undefined;
    throw error;
  }
}

/** A sparse route, which may have no estimate. */
type Sparse<Result> = Pick<Route<Result>, "run"> & { readonly steps?: number };

/** The routes to try in turn, each with its budget, until one ends within its limits. */
function attempts<Result>(sparse: Sparse<Result>, dense: Route<Result> | undefined, budget: Budget): (() => Result)[] {
  const { steps = 0 } = sparse;
  const [bySparse, trial] = [() => sparse.run(budget), (most: number) => () => sparse.run(budget.part(most))];
  if (!dense) {
    if (isFeasible(steps)) return [bySparse];
    const refusal = (): never => {
      throw new LimitError(`This is too large: it is far past the limit on work. ${ADVICE}`);
    };
    return isFeasible(steps / LAST_CHANCE.excess) ? [trial(LAST_CHANCE.steps), refusal] : [refusal];
  }
  const byDense = (): Result => dense.run(budget);
  if (!(steps <= USUAL_EXCESS * dense.steps)) return isFeasible(steps) ? [byDense, bySparse] : [byDense];
  return [trial(Math.min(LIMITS.sparse.steps / 2, dense.steps / (sparse.steps === undefined ? 3 : 1))), byDense];
}

/** The plan that takes the sparse route if it proves cheaper than the dense one, or if that one meets a limit. */
export function either<Result>(sparse: Plan<Result>, dense: Plan<Result>): Plan<Result> {
  return {
    steps: cheapest([dense, sparse]).steps,
    *run(budget) {
      const [first, second] = attempts(sparse, dense, budget);
      try {
        return yield* first();
      } catch (error) {
        if (!second || !(error instanceof LimitError)) throw error;
      }
      return yield* second();
    },
  };
}

/** The same for routes that run at one go. The dense one may be out of reach. */
export function byCheaper<Result>(sparse: Sparse<Result>, dense: Route<Result> | undefined, budget: Budget): Result {
  const [first, second] = attempts(sparse, dense, budget);
  return second ? (unlessTooLarge(first) ?? second()) : first();
}

/** Work that is done at one go, as a stage. */
export function* atOnce<Result>(stage: string, work: () => Result): Steps<Result> {
  yield { stage };
  return work();
}
