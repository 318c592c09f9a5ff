import { LimitError } from "../errors.ts";
import { hasReach } from "../groups/families.ts";
import type { Group } from "../groups/group.ts";
import { factorsOfGroup } from "../groups/products/labels.ts";
import { symmetric } from "../groups/symmetric/family.ts";
import type { Partition } from "../partitions/partition.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { either, isFeasible, type Plan, sparseBudget } from "../work/choice.ts";
import { LIMITS } from "../work/limits.ts";
import { SECONDS_PER_STEP } from "../work/meter.ts";
import type { Steps } from "../work/steps.ts";
import type { ClassFunction } from "./character.ts";
import type { Decomposition, Terms } from "./decomposition.ts";
import { estimateDensely, solveDensely } from "./dense/decompose.ts";
import { type Estimate, estimate } from "./estimate.ts";
import { Evaluation } from "./evaluate.ts";
import { linearTerms } from "./linear.ts";
import { dimensionOf } from "./sparse/dimension.ts";
import { planSparsely } from "./sparse/planner.ts";

export { dimensionOf };

/** A dense route that takes less than this is not worth weighing against another. */
const NEGLIGIBLE_SECONDS = 2e-3;

/** Why a character that is past the dense transform has no sparse route either. */
function tooLarge(group: Group, terms: number | undefined): LimitError {
  const most = LIMITS.sparse.terms;
  const cause =
    terms !== undefined && terms > 10 * most
      ? `it may have far more terms than the limit of ${most.toLocaleString("en")}`
      : "it has no route within the limit on work";
  const reach = group.factors
    ? "Smaller factors, or shapes with fewer rows, take less."
    : `Past ${group.family.member(group.family === symmetric ? LIMITS.symmetric.decomposition : LIMITS.alternating.row).name}, a product needs a factor that is a hook, has few rows, or has few boxes outside its first row or column.`;
  return new LimitError(
    `This is too large to decompose in ${group.name}: ${cause}. ${reach} One value or one multiplicity may be in reach.`,
  );
}

/** The way to decompose a character, which is refused if it has none. */
function planOf(
  character: ClassFunction,
  within: Partition,
  evaluation: Evaluation,
  name: string,
): Plan<Terms | Decomposition> & Estimate {
  const { group } = character;
  const linear = linearTerms(character) !== undefined;
  let dense: (Plan<Decomposition> & Estimate) | undefined;
  let refusal: LimitError | undefined;
  try {
    const cost = linear ? undefined : estimateDensely(character);
    dense = cost && {
      ...cost,
      steps: cost.seconds / SECONDS_PER_STEP,
      run: () => solveDensely(character, evaluation, name),
    };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    refusal = error;
    // This refuses numbers that are too large, before any is made.
    estimate(character, "value");
  }
  if (dense && dense.seconds < NEGLIGIBLE_SECONDS) return dense;
  const sparse = planSparsely(character, within);
  // Where the dense route was refused for its size, an answer is seldom short.
  const transformable =
    group.family === symmetric ? group.parameter <= LIMITS.symmetric.decomposition : hasReach(group, "row");
  if (!sparse || !isFeasible(sparse.steps) || (refusal && transformable && sparse.steps > LIMITS.sparse.steps)) {
    if (dense) return dense;
    const byPartitions = factorsOfGroup(group).every(({ family }) => family.labelledByPartitions);
    throw refusal && (transformable || !byPartitions) ? refusal : tooLarge(group, sparse?.terms);
  }
  const plan = dense ? either<Terms>(sparse, dense) : sparse;
  if (dense && dense.steps < sparse.steps) return { ...dense, run: plan.run };
  const megabytes = 60 + (200 * Math.min(sparse.terms, LIMITS.sparse.terms)) / 1e6;
  return { ...plan, seconds: SECONDS_PER_STEP * Math.min(sparse.steps, LIMITS.sparse.steps), megabytes };
}

/** What `solve` is expected to take, or `solveWithin` for this hull. It refuses a character that is past a limit. */
export function estimateSolve(character: ClassFunction, within: Partition = EVERY_SHAPE): Estimate {
  const { seconds, megabytes } = planOf(character, within, new Evaluation(), "");
  return { seconds, megabytes };
}

/** Decomposes a character into irreducibles. `name` is for the progress. */
export function* solve(
  character: ClassFunction,
  evaluation: Evaluation = new Evaluation(),
  name: string = "the character",
): Steps<Decomposition> {
  const found = yield* planOf(character, EVERY_SHAPE, evaluation, name).run(sparseBudget());
  return "dimension" in found ? found : { ...found, dimension: dimensionOf(character) };
}

/** The same, where in S_n only the multiplicities of the shapes within the hull need come out right. */
export function solveWithin(character: ClassFunction, within: Partition): Steps<Terms> {
  return planOf(character, within, new Evaluation(), "the character").run(sparseBudget());
}
