import { factorial, log2, range } from "../../core/arithmetic/integers.ts";
import type { Table } from "../../core/groups/table.ts";
import type { Entry } from "../questions/answer.ts";
import { compactLabel, compactParts } from "../write/labels.ts";
import { type Coefficient, signedFactor, writeValue } from "../write/values.ts";
import { explanationText } from "./explanation-text.ts";
import {
  type ClassHead,
  characterLabels,
  classHeads,
  type Format,
  fieldsOf,
  hasPartitions,
  longest,
  termLetter,
  writtenRows,
} from "./format.ts";

const LINE_WIDTH = 80;
const LINES_A_PIECE = 1000;
/** Larger tables of S_n and A_n take their column widths from a bound, so that they are computed only once. */
const LARGEST_MEASURED = 20;

/** A sum that reads back as input: on one line if it fits, and otherwise a term a line. */
export function* writeSum(entries: readonly Entry<Coefficient>[], name: (label: string) => string): Generator<string> {
  const lines: string[] = [];
  for (let i = 0; i < entries.length; i++)
    lines.push(signedFactor(entries[i].value, "gap", " ") + name(entries[i].label));
  lines[0] = lines[0]?.replace(/^\+ /, "").replace(/^- /, "-") ?? "0";
  const short = lines.length <= LINE_WIDTH / 4 && lines.join(" ").length <= LINE_WIDTH;
  if (short) yield `${lines.join(" ")}\n`;
  else
    for (let i = 0; i < lines.length; i += LINES_A_PIECE)
      yield `${i === 0 ? "  " : ""}${lines.slice(i, i + LINES_A_PIECE).join("\n")}\n`;
}

function* aligned(pairs: readonly (readonly [string, string])[]): Generator<string> {
  const [left, right] = [longest(pairs.map((pair) => pair[0])), longest(pairs.map((pair) => pair[1]))];
  for (const [name, value] of pairs)
    yield `${name.padEnd(left)}  ${right > LINE_WIDTH ? value : value.padStart(right)}\n`;
}

/** Room for the widest value of each column. On a class that does not split, |χ| ≤ √z_μ and M ≤ ℓ(μ)!. */
function valueWidths(table: Table, heads: readonly ClassHead[]): number[] {
  if (table.group.family.labelledByPartitions && table.group.parameter > LARGEST_MEASURED) {
    return heads.map(({ conjugacyClass, centralizer }) => {
      if (conjugacyClass.type > 1) return longest(table.column(conjugacyClass).map((value) => writeValue(value)));
      const bits =
        table.kind === "irreducible" ? log2(centralizer) / 2 : log2(factorial(conjugacyClass.parameter.length));
      return Math.floor(bits * Math.log10(2)) + 2;
    });
  }
  const widths = heads.map(() => 0);
  for (const [, values] of writtenRows(table, "gap"))
    for (let j = 0; j < widths.length; j++) widths[j] = Math.max(widths[j], values[j].length);
  return widths;
}

export const text: Format = {
  *table({ table }) {
    const { group } = table;
    const shown = (label: string): string => compactLabel(label, !!group.family.labelledByPartitions);
    const heads = classHeads(group);
    const [sizes, labels] = [heads.map((head) => String(head.size)), heads.map((head) => shown(head.label))];
    const widths = valueWidths(table, heads).map((width, j) => 2 + Math.max(width, sizes[j].length, labels[j].length));
    const margin = longest(["class size", ...characterLabels(table).map(shown)]);
    const blanks = range(0, widths.reduce((a, b) => Math.max(a, b)) + 1).map((count) => " ".repeat(count));
    const line = (name: string, cells: readonly string[]): string => {
      let written = name.padEnd(margin);
      for (let j = 0; j < cells.length; j++) written = written + blanks[widths[j] - cells[j].length] + cells[j];
      return `${written}\n`;
    };
    yield line("class size", sizes) + line(group.name, labels);
    for (const [label, values] of writtenRows(table, "gap")) yield line(shown(label), values);
  },
  list(answer) {
    const partitions = hasPartitions(answer);
    if (answer.kind === "row" || answer.kind === "column")
      return aligned(answer.entries.map(({ label, value }) => [compactLabel(label, partitions), writeValue(value)]));
    const letter = termLetter(answer);
    return writeSum(answer.entries, (label) => letter + compactLabel(label, partitions));
  },
  record(answer) {
    if (answer.kind === "value") return [`${writeValue(answer.value)}\n`];
    if (answer.kind === "explanation") return explanationText(answer);
    if (answer.kind === "stats") return aligned(fieldsOf(answer, "gap"));
    return aligned([
      ["class", compactParts(answer.cycleType)],
      ...answer.shapes.map((shape, i): [string, string] => [`S${compactParts(shape)}`, String(answer.values[i])]),
    ]);
  },
};
