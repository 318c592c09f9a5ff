import { LimitError } from "../errors.ts";
import { hasReach } from "../groups/families.ts";
import { factorsOfGroup } from "../groups/products/labels.ts";
import { symmetric } from "../groups/symmetric/family.ts";
import type { Partition } from "../partitions/partition.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { either, isFeasible, type Plan, sparseBudget } from "../work/choice.ts";
import { LIMITS } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import type { Decomposition, Terms } from "./decomposition.ts";
import { estimateDensely, solveDensely } from "./dense/decompose.ts";
import { type Estimate, estimate, estimateOf } from "./estimate.ts";
import { Evaluation } from "./evaluate.ts";
import type { ClassFunction } from "./graph.ts";
import { linearTerms } from "./linear.ts";
import { expanded } from "./sparse/expand.ts";
import { planner } from "./sparse/planner.ts";
import { dimensionOf } from "./value.ts";

export { dimensionOf };

/** A dense route that takes fewer steps than this is not worth weighing against another. */
const NEGLIGIBLE_STEPS = 2e5;
/** The memory of one term of a sparse answer. */
const BYTES_PER_TERM = 200;

/** What is too large in a function that is past the dense transform and has no sparse route, and what would not be. */
export function whyTooLarge(whole: ClassFunction): string {
  const f = expanded(whole).obstacle ?? whole;
  const { group } = f;
  const { terms, shapeDepth } = LIMITS.sparse;
  const plan = planner().sparse(f);
  if (f.kind === "plethysm" && plan?.steps === Number.POSITIVE_INFINITY)
    return `the degree of ${f.functor.name} times the number of boxes outside the first row or column must be at most ${shapeDepth}`;
  if (plan && (f.kind === "product" || f.kind === "power"))
    return "in so large a group, a product needs a factor that is a hook, has few rows, or has few boxes outside its first row or column";
  if (plan && plan.terms > terms) return `it may have more terms than the limit of ${terms.toLocaleString("en")}`;
  if (plan) return "its shapes have too many rows and columns. Smaller ones, or ones with fewer rows, take less";
  return `it can be found only from its values, and ${group.name} has too many classes. A smaller group takes less`;
}

/** The way to decompose a function, which is refused if it has none. */
function planOf(
  f: ClassFunction,
  within: Partition,
  evaluation: Evaluation,
  name: string,
  mayExpand: boolean = true,
): Plan<Terms | Decomposition> & Estimate {
  const { group } = f;
  let dense: (Plan<Decomposition> & Estimate) | undefined;
  let refusal: LimitError | undefined;
  try {
    if (!linearTerms(f)) dense = { ...estimateDensely(f), run: () => solveDensely(f, evaluation, name) };
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    refusal = error;
    // This refuses numbers that are too large, before any is made.
    estimate(f, "value");
  }
  if (dense && dense.steps < NEGLIGIBLE_STEPS) return dense;
  const sparse = planner().sparse(f, within);
  // Where the dense route was refused for its size, an answer is seldom short.
  const transformable =
    group.family === symmetric ? group.parameter <= LIMITS.symmetric.decomposition : hasReach(group, "row");
  if (sparse && (refusal && transformable ? sparse.steps <= LIMITS.sparse.steps : isFeasible(sparse.steps))) {
    const { run } = dense ? either<Terms>(sparse, dense) : sparse;
    if (dense && dense.steps < sparse.steps) return { ...dense, run };
    const { steps, terms } = LIMITS.sparse;
    return { ...estimateOf(Math.min(sparse.steps, steps), BYTES_PER_TERM * Math.min(sparse.terms, terms)), run };
  }
  if (dense) return dense;
  const byPartitions = factorsOfGroup(group).every(({ family }) => family.labelledByPartitions);
  const equal = byPartitions && mayExpand && expanded(f).equal;
  if (equal) return planOf(equal, within, evaluation, name, false);
  if (refusal && (transformable || !byPartitions)) throw refusal;
  throw new LimitError(
    `This is too large to decompose in ${group.name}: ${whyTooLarge(f)}. One value or one multiplicity may be in reach.`,
  );
}

/** What `solve` is expected to take, or `solveWithin` for this hull. It refuses a function that is past a limit. */
export function estimateSolve(f: ClassFunction, within: Partition = EVERY_SHAPE): Estimate {
  const { steps, seconds, megabytes } = planOf(f, within, new Evaluation(), "");
  return { steps, seconds, megabytes };
}

/** Decomposes a class function into irreducibles. `name` is for the progress. */
export function* solve(
  f: ClassFunction,
  evaluation: Evaluation = new Evaluation(),
  name: string = "the character",
): Steps<Decomposition> {
  const found = yield* planOf(f, EVERY_SHAPE, evaluation, name).run(sparseBudget());
  return "dimension" in found ? found : { ...found, dimension: dimensionOf(f) };
}

/** The same, where in S_n only the multiplicities of the shapes within the hull need come out right. */
export function solveWithin(f: ClassFunction, within: Partition): Steps<Terms> {
  return planOf(f, within, new Evaluation(), "the character").run(sparseBudget());
}
