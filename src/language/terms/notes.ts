import { type ClassFunction, everyPart } from "../../core/class-functions/character.ts";
import { shownLabel } from "../write/labels.ts";

/** How many classes are named when the order of values(…) is echoed back. */
const ECHOED_CLASSES = 30;

/** What to tell the user of how a character was read: a change of group, and the order of values(…). */
export function notesOn(character: ClassFunction): string[] {
  const notes = new Set<string>();
  for (const part of everyPart(character)) {
    if (part.kind === "res" || part.kind === "ind") notes.add(`The result is in ${character.group.name}.`);
    if (part.kind !== "leaf" || !part.numbers) continue;
    const classes = part.numbers
      .slice(0, ECHOED_CLASSES)
      .map((_, j) => shownLabel(part.group, part.group.classes.at(j)));
    notes.add(
      `The values are taken on the classes ${classes.join(", ")}${part.numbers.length > ECHOED_CLASSES ? ", …" : ""}, in that order.`,
    );
  }
  return [...notes];
}

export function stableNote(from: number): string {
  return `This holds for every n ≥ ${from}.`;
}
