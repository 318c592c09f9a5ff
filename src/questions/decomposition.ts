import { type Power, raised } from "../core/class-functions/character.ts";
import { estimateSolve } from "../core/class-functions/decompose.ts";
import { LimitError } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { Steps } from "../core/work/steps.ts";
import { readCharacter } from "../language/lines.ts";
import { stepsWithin } from "../language/parse/tokens.ts";
import type { ReadCharacter } from "../language/terms/term.ts";
import type { DecompositionAnswer } from "./answer.ts";
import { answerDecomposition, type Posed } from "./sums.ts";

/** About how long the decomposition takes. It refuses one that is past a limit. */
export function secondsToDecompose({ character, stableFrom }: ReadCharacter): number {
  try {
    return estimateSolve(character).seconds;
  } catch (error) {
    if (error instanceof LimitError && stableFrom !== undefined)
      error.message = `The answer for all large n is that in S${stableFrom}. ${error.message}`;
    throw error;
  }
}

function poseDecomposition(text: string, chosen?: Group, power?: Power): Posed {
  const read = readCharacter(text, {
    group: chosen,
    needsGroup: power !== undefined,
    check: (term) =>
      term.kind === "character" && secondsToDecompose({ ...term, character: raised(term.character, power) }),
  });
  return { ...read, character: raised(read.character, power) };
}

export function* askDecomposition(
  text: string,
  chosen?: Group,
  order: RowOrder = "standard",
  power?: Power,
): Steps<DecompositionAnswer> {
  return yield* stepsWithin(text, answerDecomposition(poseDecomposition(text, chosen, power), order));
}
