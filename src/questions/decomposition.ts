import type { Value } from "../core/arithmetic/value.ts";
import { type Power, raised } from "../core/class-functions/character.ts";
import type { Group } from "../core/groups/group.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { Partition } from "../core/partitions/partition.ts";
import { estimateSolve, solve } from "../core/routes/solve.ts";
import type { Solved } from "../core/routes/solved.ts";
import type { Steps } from "../core/routes/steps.ts";
import { type ReadCharacter, readCharacter } from "../language/characters/read.ts";
import { stableDimension } from "../language/characters/stable.ts";
import { stepsWithin, within } from "../language/read/tokens.ts";
import { writeCharacter } from "../language/write/character.ts";
import { writeDimension } from "../language/write/values.ts";
import type { DecompositionAnswer } from "./answer.ts";
import { entriesOf } from "./entries.ts";
import { notesOn } from "./values.ts";

/** A decomposition that has been read and found to be within the limits. */
export type Posed = ReadCharacter;

export function poseDecomposition(text: string, chosen?: Group, power?: Power): Posed {
  const read = readCharacter(text, { group: chosen }, !power);
  const character = raised(read.character, power);
  within(text, () => estimateSolve(character));
  return { ...read, character };
}

/** What to tell the user of a decomposition, beside its terms. */
export function summarize(
  { character, stableFrom }: Posed,
  solved: Solved,
): Pick<DecompositionAnswer, "dimension" | "nature" | "notes"> {
  const { dimension, nature } = solved;
  const notes = notesOn(character);
  if (nature === "virtual character") notes.push("This is a virtual character: some multiplicities are negative.");
  if (nature === "class function")
    notes.push("This class function is not a character: some multiplicities are not integers.");
  if (stableFrom === undefined) return { dimension, nature, notes };
  const terms = Array.from(solved.terms(), ([label, c]): [Partition, Value] => [label.parameter, c]);
  return {
    dimension: stableDimension(terms, stableFrom),
    nature,
    notes: [...notes, `This holds for every n ≥ ${stableFrom}.`],
  };
}

export function* askDecomposition(
  text: string,
  chosen?: Group,
  order: RowOrder = "standard",
  power?: Power,
): Steps<DecompositionAnswer> {
  const posed = poseDecomposition(text, chosen, power);
  const { character, stableFrom } = posed;
  const { group } = character;
  const solved = yield* stepsWithin(text, solve(character));
  const stable = stableFrom !== undefined;
  const summary = summarize(posed, solved);
  const reading = `${writeCharacter(character, stable)} in ${stable ? "S_n" : group.name}, of dimension ${writeDimension(summary.dimension)}`;
  const entries = entriesOf(group, solved, order, stable);
  return {
    kind: "decomposition",
    group,
    stableFrom,
    character,
    subject: writeCharacter(character, stable),
    solved,
    entries,
    reading,
    ...summary,
  };
}
