import { type Power, raised } from "../core/class-functions/character.ts";
import { estimateSolve, solve } from "../core/class-functions/decompose.ts";
import type { Decomposition } from "../core/class-functions/decomposition.ts";
import { stableDimension } from "../core/class-functions/stable.ts";
import { LimitError } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import type { Steps } from "../core/work/steps.ts";
import { readCharacter } from "../language/lines.ts";
import { stepsWithin } from "../language/parse/tokens.ts";
import { notesOn, stableNote } from "../language/terms/notes.ts";
import type { ReadCharacter } from "../language/terms/term.ts";
import { writeCharacter } from "../language/write/character.ts";
import { signedFactor, writeDimension } from "../language/write/values.ts";
import type { DecompositionAnswer } from "./answer.ts";
import { entriesOf } from "./entries.ts";

/** A decomposition that has been read and found to be within the limits. */
type Posed = ReadCharacter & Pick<DecompositionAnswer, "warnings">;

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

/** Σ coefficients[e]·n^e. The coefficients need not be rational. */
function writeInN(coefficients: readonly Cyclotomic[]): string {
  const written = coefficients.flatMap((c, e) => {
    if (c === 0n) return [];
    const monomial = e === 0 ? "1" : e === 1 ? "n" : `n^${e}`;
    return (signedFactor(c, "gap", "*") + monomial).replace(" ", "").replace(/\*1$/, "");
  });
  return written.reverse().join("").replace(/^\+/, "") || "0";
}

/** What to tell the user of a decomposition, beside its terms. */
function summarize(
  { character, stableFrom }: Posed,
  solved: Decomposition,
): Pick<DecompositionAnswer, "dimension" | "nature" | "notes"> {
  const { dimension, nature } = solved;
  const notes = notesOn(character);
  if (nature === "virtual character") notes.push("This is a virtual character: some multiplicities are negative.");
  if (nature === "class function")
    notes.push("This class function is not a character: some multiplicities are not integers.");
  if (stableFrom === undefined) return { dimension, nature, notes };
  return {
    dimension: writeInN(stableDimension(solved, stableFrom)),
    nature,
    notes: [...notes, stableNote(stableFrom)],
  };
}

export function* answerDecomposition(posed: Posed, order: RowOrder): Steps<DecompositionAnswer> {
  const { character, stableFrom, warnings } = posed;
  const { group } = character;
  const solved = yield* solve(character);
  const stable = stableFrom !== undefined;
  const summary = summarize(posed, solved);
  const subject = writeCharacter(character, stable);
  const reading = `${subject} in ${stable ? "S_n" : group.name}, of dimension ${writeDimension(summary.dimension)}`;
  const entries = entriesOf(group, solved, order, stable);
  return {
    kind: "decomposition",
    group,
    stableFrom,
    character,
    subject,
    solved,
    entries,
    reading,
    warnings,
    ...summary,
  };
}

export function* askDecomposition(
  text: string,
  chosen?: Group,
  order: RowOrder = "standard",
  power?: Power,
): Steps<DecompositionAnswer> {
  return yield* stepsWithin(text, answerDecomposition(poseDecomposition(text, chosen, power), order));
}
