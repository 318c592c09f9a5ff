import { type Power, raised } from "../core/class-functions/character.ts";
import { estimate } from "../core/class-functions/estimate.ts";
import { Evaluation } from "../core/class-functions/evaluate.ts";
import { InputError } from "../core/errors.ts";
import { checkReach } from "../core/groups/families.ts";
import type { Group } from "../core/groups/group.ts";
import { openTable, type RowOrder } from "../core/groups/table.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import { runSynchronously } from "../core/work/steps.ts";
import { readCharacter } from "../language/lines.ts";
import { classHint, classWarnings, readClass } from "../language/parse/class.ts";
import { within } from "../language/parse/tokens.ts";
import { valueAt, valueInN } from "../language/terms/evaluate-at.ts";
import { impliedGroup } from "../language/terms/implied-group.ts";
import { notesOn } from "../language/terms/notes.ts";
import type { Term } from "../language/terms/term.ts";
import { writeCharacter } from "../language/write/character.ts";
import { labelText, shownLabel } from "../language/write/labels.ts";
import type { ColumnAnswer, NumberAnswer, RowAnswer, TableAnswer, ValueAnswer } from "./answer.ts";

export function askTable(group: Group, kind: TableKind, order: RowOrder): TableAnswer {
  checkReach(group, "table");
  return {
    kind: "table",
    table: openTable(group, kind, order),
    reading: `the ${kind} characters of ${group.name}`,
    notes: [],
  };
}

/** One value. With padded partitions and no group it is a polynomial in n. */
export function askValue(characterText: string, classText: string, chosen?: Group): ValueAnswer | NumberAnswer {
  // The same text twice, as in 311 and 311, settles nothing.
  const hint = chosen
    ? undefined
    : { ...classHint(classText), ...(characterText === classText && { ifDigits: undefined }) };
  const check = (term: Term): void => {
    if (term.kind === "character" && !term.stable) valueAt(term.character, readClass(classText, term.character.group));
  };
  const { character, stable, warnings } = readCharacter(characterText, {
    group: chosen,
    hint,
    needsGroup: false,
    check,
  });
  const written = writeCharacter(character, !!stable);
  if (stable) {
    const { cycles, notes = [], steps } = within(classText, () => valueInN(stable, classText));
    return {
      kind: "number",
      value: within(characterText, () => runSynchronously(steps())),
      reading: `${written} at ${cycles} in S_n`,
      notes,
      warnings,
    };
  }
  const { group } = character;
  const label = readClass(classText, group);
  const value = within(characterText, valueAt(character, label));
  const reading = `${written} at ${shownLabel(group, label)} in ${group.name}`;
  return { kind: "value", group, label: labelText(group, label), value, reading, notes: notesOn(character), warnings };
}

export function askRow(text: string, chosen?: Group, power?: Power): RowAnswer {
  const check = (term: Term): unknown => term.kind === "character" && estimate(raised(term.character, power), "row");
  const { character: read, warnings } = readCharacter(text, { group: chosen, check });
  const character = raised(read, power);
  const { group } = character;
  return within(text, () => {
    const entries = new Evaluation()
      .values(character)
      .map((value, j) => ({ label: labelText(group, group.classes.at(j)), value }));
    return {
      kind: "row",
      group,
      entries,
      reading: `${writeCharacter(character)} in ${group.name}`,
      notes: notesOn(character),
      warnings,
    };
  });
}

export function askColumn(classText: string, kind: TableKind, order: RowOrder, chosen?: Group): ColumnAnswer {
  return within(classText, () => {
    const group = chosen ?? impliedGroup(classText);
    if (!group)
      throw new InputError(
        "This class does not say which group it is in. Give the group, such as S5, or the whole cycle type.",
      );
    checkReach(group, "row");
    const table = openTable(group, kind, order);
    const conjugacyClass = readClass(classText, group);
    const entries = table
      .column(conjugacyClass)
      .map((value, i) => ({ label: labelText(group, table.characters.at(i)), value }));
    const reading = `the ${kind} characters of ${group.name} at ${shownLabel(group, conjugacyClass)}`;
    const warnings =
      chosen || !group.family.labelledByPartitions || classText.trim()[0] === "(" ? [] : classWarnings(classText);
    return { kind: "column", group, table, conjugacyClass, entries, reading, notes: [], warnings };
  });
}
