import { InputError } from "../../core/errors.ts";
import { subgroupsOf, supergroupsOf } from "../../core/groups/relatives.ts";
import { TOPICS } from "../../language/operations/table.ts";
import { readOutline } from "../../language/read/group.ts";
import type { Syntax } from "../../language/read/syntax.ts";
import type { Operation } from "../../language/terms/operation.ts";
import { type PlannedLine, planLines } from "../../questions/lines.ts";

export interface GuideEntry {
  readonly signatures: readonly string[];
  readonly help: string;
  /** A line that has an answer where the group is chosen. What is for all large n has none outside S_n. */
  readonly example?: string;
}

export interface GuideTopic {
  readonly title: string;
  readonly entries: readonly GuideEntry[];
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
function fitted(
  { signatures, gives }: Operation<Syntax>,
  letters: Readonly<Record<string, string | undefined>>,
): string[] {
  const ofCharacters = gives === "character" || signatures.some((signature) => /\bA\b/.test(signature));
  if (!ofCharacters) return [];
  return signatures.map((signature) =>
    signature.replace(/\b(?:[ABGHk]|class)\b|λ(?=.*A)|\[3,2\]/g, (letter) => letters[letter] ?? letter),
  );
}

/** Every operation, with an example in this group where it has one there. `irreducible` is one of the group's, as it is typed. */
export function guide({ group, irreducible }: { group: string; irreducible: string }): GuideTopic[] {
  const outline = readOutline(group);
  const letters = {
    A: irreducible,
    B: `${irreducible}^2`,
    G: supergroupsOf(outline)[0],
    H: subgroupsOf(outline)[0],
    k: "2",
    class: /^[SA]\d+$/.test(group) ? "(1,2,3)" : "e",
    λ: "[2,1]",
    "[3,2]": irreducible[0] === "S" ? irreducible.slice(1) : undefined,
  };
  function exampleOf(operation: Operation<Syntax>): string | undefined {
    const [[own]] = operation.examples;
    const here = [...fitted(operation, letters), own].find((text) => quickLine(text, group));
    if (here) return here;
    const elsewhere = quickLine(own, undefined)?.group;
    return elsewhere && `${own} in ${elsewhere.name}`;
  }
  return TOPICS.map(([title, operations]) => ({
    title,
    entries: operations.map((each) => ({ signatures: each.signatures, help: each.help, example: exampleOf(each) })),
  }));
}
