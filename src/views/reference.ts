import { InputError } from "../core/errors.ts";
import { subgroupsOf, supergroupsOf } from "../core/groups/relatives.ts";
import { TOPICS } from "../language/operations/table.ts";
import { readGroup } from "../language/parse/group.ts";
import type { Operation } from "../language/tree/operation.ts";
import { type PlannedLine, planLines } from "../questions/lines.ts";

export interface ReferenceEntry extends Pick<Operation, "name" | "spellings" | "takes" | "signatures" | "help"> {
  /** Lines to try, each with its answer if that is known. */
  readonly examples: readonly (readonly [line: string, answer?: string])[];
}

export interface ReferenceTopic {
  readonly title: string;
  readonly entries: readonly ReferenceEntry[];
}

/** The group in which the examples are to be asked, and one of its irreducibles as it is typed. */
export interface ExamplePlace {
  readonly group: string;
  readonly irreducible: string;
}

/** An example should be answered at once. */
const MOST_SECONDS = 0.5;

/** The last line of a text, if it reads with no warning and is quick. */
function quickLine(text: string, group: string | undefined): PlannedLine | undefined {
  try {
    const line = planLines(text, { group, prefer: "character" }).at(-1);
    return line && line.seconds <= MOST_SECONDS && line.warnings.length === 0 ? line : undefined;
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** The signatures of an operation on characters, with something of the group in the place of each letter. */
function fitted({ signatures, overloads }: Operation, letters: Readonly<Record<string, string | undefined>>): string[] {
  const ofCharacters = overloads[0].gives === "character" || signatures.some((signature) => /\bA\b/.test(signature));
  if (!ofCharacters) return [];
  return signatures.map((signature) =>
    signature.replace(/\b(?:[ABGHk]|class)\b|λ(?=.*A)|\[3,2\]/g, (letter) => letters[letter] ?? letter),
  );
}

/** Finds a line that has an answer where the group is chosen. What is for all large n has none outside S_n. */
function examplesIn({ group, irreducible }: ExamplePlace): (operation: Operation) => [line: string][] {
  const chosen = readGroup(group);
  const letters = {
    A: irreducible,
    B: `${irreducible}^2`,
    G: supergroupsOf(chosen)[0],
    H: subgroupsOf(chosen)[0],
    k: "2",
    class: /^[SA]\d+$/.test(group) ? "(1,2,3)" : "e",
    λ: "[2,1]",
    "[3,2]": irreducible[0] === "S" ? irreducible.slice(1) : undefined,
  };
  return (operation) => {
    const [[own]] = operation.examples;
    const here = [...fitted(operation, letters), own].find((text) => quickLine(text, group));
    if (here) return [[here]];
    const elsewhere = quickLine(own, undefined)?.group;
    return elsewhere ? [[`${own} in ${elsewhere.name}`]] : [];
  };
}

/** What the table of operations says of each. With a place, its examples give way to one that suits the group. */
export function reference(place: ExamplePlace | null): ReferenceTopic[] {
  const suited = place && examplesIn(place);
  return TOPICS.map(([title, operations]) => ({
    title,
    entries: operations.map((operation) => {
      const { name, spellings, takes, signatures, help, examples } = operation;
      return { name, spellings, takes, signatures, help, examples: suited?.(operation) ?? examples };
    }),
  }));
}
