import type { TableKind } from "../core/characters/rules.ts";
import { type Character, everyPart, type Power, raised } from "../core/class-functions/character.ts";
import { estimate } from "../core/class-functions/estimate.ts";
import { Evaluation } from "../core/class-functions/evaluate.ts";
import { InputError } from "../core/errors.ts";
import { alternating } from "../core/groups/alternating.ts";
import { checkReach, specialize } from "../core/groups/families.ts";
import type { Group } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric.ts";
import { openTable, type RowOrder } from "../core/groups/table.ts";
import { readCharacter } from "../language/characters/read.ts";
import { groupOfClass, readClass } from "../language/read/class.ts";
import { within } from "../language/read/tokens.ts";
import { writeCharacter } from "../language/write/character.ts";
import { labelText, shownLabel } from "../language/write/labels.ts";
import type { ColumnAnswer, RowAnswer, TableAnswer, ValueAnswer } from "./answer.ts";

/** How many classes are named when the order of values(…) is echoed back. */
const ECHOED_CLASSES = 30;

/** What to tell the user of how a character was read: a change of group, and the order of values(…). */
export function notesOn(character: Character): string[] {
  const notes = new Set<string>();
  for (const part of everyPart(character)) {
    if (part.kind === "res" || part.kind === "ind") notes.add(`The result is in ${character.group.name}.`);
    if (part.kind !== "values") continue;
    const classes = part.values
      .slice(0, ECHOED_CLASSES)
      .map((_, j) => shownLabel(part.group, part.group.classes.at(j)));
    notes.add(
      `The values are taken on the classes ${classes.join(", ")}${part.values.length > ECHOED_CLASSES ? ", …" : ""}, in that order.`,
    );
  }
  return [...notes];
}

export function askTable(group: Group, kind: TableKind, order: RowOrder): TableAnswer {
  checkReach(group, "table");
  return {
    kind: "table",
    table: openTable(group, kind, order),
    reading: `the ${kind} characters of ${group.name}`,
    notes: [],
  };
}

export function askValue(characterText: string, classText: string, chosen?: Group): ValueAnswer {
  // The same text twice, as in 311 and 311, settles nothing.
  const hint = chosen
    ? undefined
    : { ...groupOfClass(classText, false), ...(characterText === classText && { ifDigits: undefined }) };
  const { character } = readCharacter(characterText, { group: chosen, hint });
  const { group } = character;
  const label = readClass(classText, group);
  return within(characterText, () => {
    estimate(character, "value");
    const [value] = new Evaluation().values(character, [label]);
    const reading = `${writeCharacter(character)} at ${shownLabel(group, label)} in ${group.name}`;
    return { kind: "value", group, label: labelText(group, label), value, reading, notes: notesOn(character) };
  });
}

export function askRow(text: string, chosen?: Group, power?: Power): RowAnswer {
  const character = raised(readCharacter(text, { group: chosen }).character, power);
  const { group } = character;
  return within(text, () => {
    estimate(character, "row");
    const entries = new Evaluation()
      .values(character)
      .map((value, j) => ({ label: labelText(group, group.classes.at(j)), value }));
    return {
      kind: "row",
      group,
      entries,
      reading: `${writeCharacter(character)} in ${group.name}`,
      notes: notesOn(character),
    };
  });
}

function groupForColumn(classText: string): Group {
  const { n, split } = groupOfClass(classText, true);
  if (n === undefined)
    throw new InputError(
      "This class does not say which group it is in. Give the group, such as S5, or the whole cycle type.",
    );
  return specialize(split ? alternating : symmetric, n);
}

export function askColumn(classText: string, kind: TableKind, order: RowOrder, chosen?: Group): ColumnAnswer {
  return within(classText, () => {
    const group = chosen ?? groupForColumn(classText);
    checkReach(group, "row");
    const table = openTable(group, kind, order);
    const conjugacyClass = readClass(classText, group);
    const entries = table
      .column(conjugacyClass)
      .map((value, i) => ({ label: labelText(group, table.characters.at(i)), value }));
    const reading = `the ${kind} characters of ${group.name} at ${shownLabel(group, conjugacyClass)}`;
    return { kind: "column", group, table, conjugacyClass, entries, reading, notes: [] };
  });
}
