import { type Power, raised } from "../core/class-functions/build.ts";
import { estimate } from "../core/class-functions/estimate.ts";
import { Evaluation } from "../core/class-functions/evaluate.ts";
import { valueAt } from "../core/class-functions/value.ts";
import { InputError } from "../core/errors.ts";
import { checkReach } from "../core/groups/families.ts";
import type { Group } from "../core/groups/group.ts";
import { openTable, type RowOrder } from "../core/groups/table.ts";
import type { Coefficient } from "../core/numbers/coefficient.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import { hintOfText, impliedGroup } from "../language/infer/classes.ts";
import type { Term } from "../language/infer/term.ts";
import { Sheet } from "../language/lines.ts";
import { paddedCycles } from "../language/operations/coefficients.ts";
import { asCycleType, classWarnings, readClass, readLongCycles } from "../language/parse/class.ts";
import { within } from "../language/parse/tokens.ts";
import { evaluateNow } from "../language/tree/evaluate.ts";
import type { Expr } from "../language/tree/expr.ts";
import { notesOn } from "../language/tree/reading.ts";
import { writeDisplay } from "../language/write/display.ts";
import { labelText, shownLabel } from "../language/write/labels.ts";
import type { ColumnAnswer, NumberAnswer, RowAnswer, TableAnswer, ValueAnswer } from "./answer.ts";
import { posedPower } from "./sums.ts";
import { characterOfTerm, posedOf } from "./terms.ts";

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
    : { ...hintOfText(classText), ...(characterText === classText && { ifDigits: undefined }) };
  const check = (term: Term): void => {
    const character = characterOfTerm(term);
    if (!term.valueInN && readClass(classText, character.group)) estimate(character, "value");
  };
  const { term, warnings } = new Sheet().question(characterText, { kind: "character", group: chosen, hint, check });
  const { character, display, notes } = posedOf(term);
  const written = writeDisplay(display);
  if (term.valueInN) {
    const cycles = within(classText, () => readLongCycles(classText));
    const polynomial = within(characterText, () => term.valueInN?.(cycles) as Expr);
    const value = within(characterText, () => evaluateNow(polynomial) as Coefficient);
    return {
      kind: "number",
      value,
      reading: `${written} at ${paddedCycles(cycles)} in S_n`,
      notes: notesOn(polynomial),
      warnings,
    };
  }
  const { group } = character;
  const label = readClass(classText, group);
  const value = within(characterText, () => valueAt(character, label));
  const reading = `${written} at ${shownLabel(group, label)} in ${group.name}`;
  const other = asCycleType(classText, group);
  return {
    kind: "value",
    group,
    label: labelText(group, label),
    value,
    reading,
    notes,
    warnings: other ? [...warnings, { ...other, source: classText }] : warnings,
  };
}

export function askRow(text: string, chosen?: Group, power?: Power): RowAnswer {
  const check = (term: Term): unknown => estimate(raised(characterOfTerm(term), power), "row");
  const { term, warnings } = new Sheet().question(text, { kind: "character", needsGroup: true, group: chosen, check });
  const { character, display, notes = [] } = posedPower(posedOf(term), power);
  const { group } = character;
  return within(text, () => {
    const entries = new Evaluation()
      .values(character)
      .map((value, j) => ({ label: labelText(group, group.classes.at(j)), value }));
    return {
      kind: "row",
      group,
      entries,
      reading: `${writeDisplay(display)} in ${group.name}`,
      notes,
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
