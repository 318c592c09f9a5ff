import { SECONDS_PER_STEP } from "../arithmetic/meter.ts";
import { dotProduct, multiply, type Value } from "../arithmetic/value.ts";
import type { Character } from "../class-functions/character.ts";
import { type Estimate, estimate } from "../class-functions/estimate.ts";
import { Evaluation } from "../class-functions/evaluate.ts";
import { linearTerms } from "../class-functions/linear.ts";
import { LimitError } from "../errors.ts";
import { WHOLE } from "../groups/alternating/labels.ts";
import { hasReach } from "../groups/families.ts";
import type { Group, Label } from "../groups/group.ts";
import { factorLabels, factorsOfGroup, productLabel } from "../groups/products/labels.ts";
import { whole } from "../groups/symmetric/family.ts";
import { LIMITS } from "../limits.ts";
import { degree, type Partition, repeated } from "../partitions/partition.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { SPARSE_LIMITS } from "../schur/limits.ts";
import { either, isHopeful, type Plan, sparseBudget } from "./choice.ts";
import { estimateDensely, solveDensely } from "./dense.ts";
import type { Solved, Terms } from "./solved.ts";
import { planSparsely } from "./sparse/planner.ts";
import type { Steps } from "./steps.ts";

/** A dense route that takes less than this is not worth weighing against another. */
const NEGLIGIBLE_SECONDS = 2e-3;

/** The class of the identity, found without listing the classes. */
function identityOf(group: Group): Label {
  return productLabel(
    factorsOfGroup(group).map((factor) =>
      factor.family.labelledByPartitions ? whole(repeated(1, factor.parameter)) : factor.classes.at(0),
    ),
  );
}

function degreeIn(group: Group, label: Label): Value {
  if (group.factors)
    return factorLabels(label)
      .map((each, f) => degreeIn(factorsOfGroup(group)[f], each))
      .reduce(multiply);
  if (!group.family.labelledByPartitions) return group.value(label, identityOf(group));
  return degree(label.parameter) / (label.type === WHOLE ? 1n : 2n);
}

/** The value at the identity. */
export function dimensionOf(character: Character): Value {
  const { group } = character;
  const terms = linearTerms(character);
  if (!terms) return new Evaluation().values(character, [identityOf(group)])[0];
  return dotProduct(
    terms.map(([label]) => degreeIn(group, label)),
    terms.map(([, c]) => c),
  );
}

/** Why a character that is past the dense transform has no sparse route either. */
function tooLarge(group: Group, terms: number | undefined): LimitError {
  const most = SPARSE_LIMITS.terms;
  const cause =
    terms !== undefined && terms > 10 * most
      ? `it may have far more terms than the limit of ${most.toLocaleString("en")}`
      : "it has no route within the limit on work";
  return new LimitError(
    `This is too large to decompose in ${group.name}: ${cause}. Past S${LIMITS.symmetric.decomposition}, a product needs a factor with few rows, or with few boxes outside its first row or column. One value or one multiplicity takes less.`,
  );
}

/** The way to decompose a character, which is refused if it has none. */
function planOf(
  character: Character,
  within: Partition,
  evaluation: Evaluation,
  name: string,
): Plan<Terms | Solved> & Estimate {
  const { group } = character;
  const linear = linearTerms(character) !== undefined;
  let dense: (Plan<Solved> & Estimate) | undefined;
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
  if (!sparse || !isHopeful(sparse.steps)) {
    if (dense) return dense;
    const byPartitions = factorsOfGroup(group).every(({ family }) => family.labelledByPartitions);
    throw refusal && (hasReach(group, "row") || !byPartitions) ? refusal : tooLarge(group, sparse?.terms);
  }
  const plan = dense ? either<Terms>(sparse, dense) : sparse;
  if (dense && dense.steps < sparse.steps) return { ...dense, run: plan.run };
  const megabytes = 60 + (200 * Math.min(sparse.terms, SPARSE_LIMITS.terms)) / 1e6;
  return { ...plan, seconds: SECONDS_PER_STEP * Math.min(sparse.steps, SPARSE_LIMITS.steps), megabytes };
}

/** What `solve` is expected to take, or `solveWithin` for this hull. It refuses a character that is past a limit. */
export function estimateSolve(character: Character, within: Partition = EVERY_SHAPE): Estimate {
  const { seconds, megabytes } = planOf(character, within, new Evaluation(), "");
  return { seconds, megabytes };
}

/** Decomposes a character into irreducibles. `name` is for the progress. */
export function* solve(
  character: Character,
  evaluation: Evaluation = new Evaluation(),
  name: string = "the character",
): Steps<Solved> {
  const found = yield* planOf(character, EVERY_SHAPE, evaluation, name).run(sparseBudget());
  return "dimension" in found ? found : { ...found, dimension: dimensionOf(character) };
}

/** The same, where in S_n only the multiplicities of the shapes within the hull need come out right. */
export function solveWithin(character: Character, within: Partition): Steps<Terms> {
  return planOf(character, within, new Evaluation(), "the character").run(sparseBudget());
}
