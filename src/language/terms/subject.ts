import type { Group } from "../../core/groups/group.ts";
import { writeCharacter } from "../write/character.ts";
import { writeClassSum } from "../write/classes.ts";
import { writeFormula } from "../write/formula.ts";
import type { Term } from "./term.ts";

/** How a term was read. It is valid input, in the term's group. */
export function subjectOf(term: Term): string {
  if (term.kind === "character") return writeCharacter(term.character, term.stableFrom !== undefined);
  if (term.kind === "function") return writeFormula(term.formula);
  return term.kind === "classes" ? writeClassSum(term.sum) : term.later.reading[0];
}

/** The one group that a term is about, if there is one. */
export function groupOfTerm(term: Term): Group | undefined {
  if (term.kind === "character") return term.stableFrom === undefined ? term.character.group : undefined;
  return term.kind === "function" ? undefined : term.kind === "classes" ? term.sum.group : term.later.group;
}

/** The subject with its group. */
export function readingOf(term: Term): string {
  const group = term.kind === "character" && term.stableFrom !== undefined ? "S_n" : groupOfTerm(term)?.name;
  return subjectOf(term) + (group ? ` in ${group}` : "");
}
