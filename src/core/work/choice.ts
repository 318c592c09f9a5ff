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

/** A part of a budget. */
class Trial extends Budget {
  private readonly whole: Budget;

  constructor(whole: Budget, steps: number) {
    super("", steps);
    this.whole = whole;
  }

  override spend(steps: number): void {
    super.spend(steps);
    this.whole.spend(steps);
  }
}

/** The budget on which to try a sparse route, or `undefined` if the dense one looks cheaper. */
function trialFor(sparseSteps: number | undefined, denseSteps: number, budget: Budget): Budget | undefined {
  if (sparseSteps !== undefined && !(sparseSteps <= USUAL_EXCESS * denseSteps)) return undefined;
  return new Trial(budget, Math.min(LIMITS.sparse.steps / 2, sparseSteps === undefined ? denseSteps / 3 : denseSteps));
}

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

/** The plan that takes the sparse route if it proves cheaper than the dense one, or if that one meets a limit. */
export function either<Result>(sparse: Plan<Result>, dense: Plan<Result>): Plan<Result> {
  return {
    steps: cheapest([dense, sparse]).steps,
    *run(budget) {
      const trial = trialFor(sparse.steps, dense.steps, budget);
      try {
        return yield* trial ? sparse.run(trial) : dense.run(budget);
      } catch (error) {
        if (!(error instanceof LimitError) || !(trial || isFeasible(sparse.steps))) throw error;
      }
      return yield* (trial ? dense : sparse).run(budget);
    },
  };
}

/** The same for routes that run at one go. The sparse one may have no estimate, and the dense one may be out of reach. */
export function byCheaper<Result>(
  sparse: Pick<Route<Result>, "run"> & { readonly steps?: number },
  dense: Route<Result> | undefined,
  budget: Budget,
): Result {
  const { steps = 0 } = sparse;
  if (!dense && isFeasible(steps)) return sparse.run(budget);
  const lastChance = isFeasible(steps / LAST_CHANCE.excess) ? new Trial(budget, LAST_CHANCE.steps) : undefined;
  const trial = dense ? trialFor(sparse.steps, dense.steps, budget) : lastChance;
  try {
    if (trial) return sparse.run(trial);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
  }
  if (dense) return dense.run(budget);
  throw new LimitError(`This is too large: it is far past the limit on work. ${ADVICE}`);
}

/** Work that is done at one go, as a stage. */
export function* atOnce<Result>(stage: string, work: () => Result): Steps<Result> {
  yield { stage };
  return work();
}
