import type { ClassFunction, Power } from "../core/class-functions/build.ts";
import { raised } from "../core/class-functions/build.ts";
import { estimateGraded, isGraded } from "../core/class-functions/graded.ts";
import { LimitError } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import type { RowOrder } from "../core/groups/table.ts";
import { withProgress } from "../core/work/once.ts";
import type { Steps } from "../core/work/steps.ts";
import type { Term } from "../language/infer/term.ts";
import { Sheet } from "../language/lines.ts";
import { stepsWithin } from "../language/parse/tokens.ts";
import type { DecompositionAnswer } from "./answer.ts";
import { answerGraded } from "./graded.ts";
import { answerDecomposition, posedPower } from "./sums.ts";
import { characterOfTerm, posedOf, stableFromOf } from "./terms.ts";

/** About how long the decomposition takes. It refuses one that is past a limit. */
export function secondsToDecompose(character: ClassFunction, stableFrom: number | undefined): number {
  try {
    return estimateGraded(character);
  } catch (error) {
    if (error instanceof LimitError && stableFrom !== undefined)
      error.message = `The answer for all large n is that in S${stableFrom}. ${error.message}`;
    throw error;
  }
}

export function* askDecomposition(
  text: string,
  group?: Group,
  order: RowOrder = "standard",
  power?: Power,
): Steps<DecompositionAnswer> {
  const check = (term: Term): unknown => secondsToDecompose(raised(characterOfTerm(term), power), stableFromOf(term));
  const { term, warnings } = yield* withProgress(() =>
    new Sheet().question(text, { kind: "character", group, needsGroup: power !== undefined, check }),
  );
  const posed = { ...posedPower(posedOf(term), power), warnings };
  return yield* stepsWithin(text, (isGraded(posed.character) ? answerGraded : answerDecomposition)(posed, order));
}
