import { add, multiply, sum, type Value } from "../core/arithmetic/value.ts";
import { type Character, type Power, raised } from "../core/class-functions/character.ts";
import { estimate, isVirtualCharacter } from "../core/class-functions/estimate.ts";
import { Evaluation } from "../core/class-functions/evaluate.ts";
import { linearTerms } from "../core/class-functions/linear.ts";
import { multiplicitiesOf } from "../core/groups/class-functions.ts";
import type { Group } from "../core/groups/group.ts";
import { positionsIn, type RowOrder } from "../core/groups/table.ts";
import type { Partition } from "../core/partitions/partition.ts";
import { type ReadCharacter, readCharacter } from "../language/characters/read.ts";
import { stableDimension } from "../language/characters/stable.ts";
import { within } from "../language/read/tokens.ts";
import { writeCharacter } from "../language/write/character.ts";
import { labelText, paddedText } from "../language/write/labels.ts";
import { writeDimension } from "../language/write/values.ts";
import type { DecompositionAnswer, Entry, Nature } from "./answer.ts";
import { notesOn } from "./values.ts";

/** A decomposition that has been read and found to be within the limits. */
export type Posed = ReadCharacter;

/** The multiplicities, in the order of the group's characters, and the dimension that they were checked against. */
export interface Solved {
  readonly multiplicities: readonly Value[];
  readonly dimension: Value;
}

export function poseDecomposition(text: string, chosen?: Group, power?: Power): Posed {
  const read = readCharacter(text, { group: chosen }, !power);
  const character = raised(read.character, power);
  within(text, () => estimate(character, "decomposition"));
  return { ...read, character };
}

/** The answer for a character that is already written as a sum of irreducibles. */
export function solveIfLinear(character: Character): Solved | undefined {
  const terms = linearTerms(character);
  if (!terms) return undefined;
  const { group } = character;
  const multiplicities = new Array<Value>(Number(group.characters.count)).fill(0n);
  for (const [label, c] of terms) {
    const i = group.characters.indexOf(label);
    multiplicities[i] = add(multiplicities[i], c);
  }
  return {
    multiplicities,
    dimension: sum(terms.map(([label, c]) => multiply(c, group.value(label, group.classes.at(0))))),
  };
}

function natureOf(multiplicities: readonly Value[]): Nature {
  if (multiplicities.some((value) => typeof value !== "bigint")) return "class function";
  return multiplicities.some((value) => (value as bigint) < 0n) ? "virtual character" : "character";
}

/** What to tell the user of a decomposition, beside its terms. */
export function summarize(
  { character, stableFrom }: Posed,
  { multiplicities, dimension }: Solved,
): Pick<DecompositionAnswer, "dimension" | "nature" | "notes"> {
  const nature = natureOf(multiplicities);
  const notes = notesOn(character);
  if (nature === "virtual character") notes.push("This is a virtual character: some multiplicities are negative.");
  if (nature === "class function")
    notes.push("This class function is not a character: some multiplicities are not integers.");
  if (stableFrom === undefined) return { dimension, nature, notes };
  const terms = multiplicities.flatMap((c, i): [Partition, Value][] =>
    c === 0n ? [] : [[character.group.characters.at(i).parameter, c]],
  );
  return {
    dimension: stableDimension(terms, stableFrom),
    nature,
    notes: [...notes, `This holds for every n ≥ ${stableFrom}.`],
  };
}

export function answerDecomposition(posed: Posed, solved: Solved, order: RowOrder): DecompositionAnswer {
  const { character, stableFrom } = posed;
  const { group } = character;
  const { multiplicities } = solved;
  const stable = stableFrom !== undefined;
  const entries: Entry[] = [];
  for (const i of positionsIn(group, order)) {
    if (multiplicities[i] === 0n) continue;
    const label = group.characters.at(i);
    entries.push({ label: stable ? paddedText(label.parameter) : labelText(group, label), value: multiplicities[i] });
  }
  const summary = summarize(posed, solved);
  const reading = `${writeCharacter(character, stable)} in ${stable ? "S_n" : group.name}, of dimension ${writeDimension(summary.dimension)}`;
  return { kind: "decomposition", group, stableFrom, multiplicities, entries, reading, ...summary };
}

/** Decomposes on this thread alone. */
export function askDecomposition(text: string, chosen?: Group): DecompositionAnswer {
  const posed = poseDecomposition(text, chosen);
  const { character } = posed;
  const solve = (): Solved => {
    const values = new Evaluation().values(character);
    return {
      multiplicities: multiplicitiesOf(character.group, values, isVirtualCharacter(character)),
      dimension: values[0],
    };
  };
  return answerDecomposition(posed, solveIfLinear(character) ?? within(text, solve), "standard");
}
