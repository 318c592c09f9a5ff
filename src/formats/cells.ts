import { type ClassFunction, labelOf } from "../core/class-functions/build.ts";
import { type Coefficient, variable, variablesOf } from "../core/numbers/coefficient.ts";
import type { ConjugacyClass, ItemType } from "../language/tree/value.ts";
import {
  compactLabel,
  type LabelForm,
  labelForm,
  latexGroupName,
  latexLabel,
  PARTITIONS,
  shownForm,
} from "../language/write/labels.ts";
import { type ValueStyle, writeValue } from "../language/write/values.ts";
import type { Cell, TabulationAnswer } from "../questions/answer.ts";
import { latexText } from "./latex-display.ts";

/* The cells of the table of a `for`, as people and other programs take them. */

export type CellWriter = (cell: Cell, type: ItemType) => string;

/** The table's rows as they come, each cell written and then each row. */
export function* linesOf(
  { columns, rows }: TabulationAnswer,
  write: CellWriter,
  line: (cells: string[], index: number) => string,
): Generator<string> {
  let index = 0;
  for (const row of rows)
    yield line(
      row.map((cell, j) => write(cell, columns[j].type)),
      index++,
    );
}

/** The form in which people see the cell's label, if it is one. */
function formOfCell({ value }: Cell, type: ItemType): LabelForm | undefined {
  if (type === "partition") return PARTITIONS;
  if (type === "class") return shownForm((value as ConjugacyClass).group, "classes");
  const character = value as ClassFunction;
  return type === "character" && labelOf(character) ? shownForm(character.group, "characters") : undefined;
}

/** As the page shows it. */
export function prettyCell(cell: Cell, type: ItemType): string {
  if (type === "number") return writeValue(cell.value as Coefficient, "pretty");
  const form = formOfCell(cell, type);
  if (form) return compactLabel(cell.text, form);
  if (type !== "function" && type !== "character" && type !== "classes") return cell.text;
  const hasPartitions = type === "function" || labelForm((cell.value as ClassFunction).group).join() === "partition";
  return compactLabel(cell.text, hasPartitions).replace(/\*(?=[a-zA-Z]?\[)/g, " ");
}

/** In mathematics mode. */
export function latexCell(cell: Cell, type: ItemType): string {
  if (type === "number") return writeValue(cell.value as Coefficient, "typeset");
  if (type === "decimal") return latexDecimal(cell.text);
  const form = formOfCell(cell, type);
  return form ? latexLabel(cell.text, form) : type === "group" ? latexGroupName(cell.text) : latexText(cell.text);
}

export function latexDecimal(text: string): string {
  return text.replace(/e\+?(-?\d+)$/, " \\times 10^{$1}");
}

/** How a program writes values. */
export interface Dialect {
  readonly style: ValueStyle;
  readonly truth: readonly [no: string, yes: string];
  partition(label: string): string;
  decimal?(text: string): string;
}

/** What the program has no literal for is a string, in machine spelling. */
export function programCell({ style, truth, partition, decimal = String }: Dialect): CellWriter {
  return ({ text, value }, type) => {
    if (type === "number") return writeValue(value as Coefficient, style);
    if (type === "truth") return truth[Number(value)];
    return type === "decimal" ? decimal(text) : type === "partition" ? partition(text) : JSON.stringify(text);
  };
}

/**
 * The rows as statements of a program. Before one that has a variable not yet seen comes the declaration of all so far, by
 * the names that programs have for them.
 */
export function* statementsOf(
  answer: TabulationAnswer,
  dialect: Dialect,
  declare: (variables: string[]) => string,
  add: (cells: string[]) => string,
): Generator<string> {
  const [variables, write] = [new Set<string>(), programCell(dialect)];
  let declared = 0;
  const noting: CellWriter = (cell, type) => {
    if (type === "number")
      for (const name of variablesOf(cell.value as Coefficient)) variables.add(writeValue(variable(name), "gapFile"));
    return write(cell, type);
  };
  yield* linesOf(answer, noting, (cells) => {
    const declaration = variables.size > declared ? declare([...variables]) : "";
    declared = variables.size;
    return declaration + add(cells);
  });
}
