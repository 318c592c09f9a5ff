import { factorial, log2 } from "../core/arithmetic/integers.ts";
import { invariant } from "../core/errors.ts";
import type { Table } from "../core/groups/table.ts";
import { size } from "../core/partitions/partition.ts";
import { compactLabel, compactParts } from "../language/write/labels.ts";
import { type Coefficient, signedFactor, writeValue } from "../language/write/values.ts";
import type { Entry } from "../questions/answer.ts";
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
const SPACE = 32;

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

/**
 * Room for the widest value of each column. On a class that does not split, |χ| ≤ √z_μ and M ≤ ℓ(μ)!. On one that does,
 * the widest is like (-1-c*Sqrt(-d))/2, where c²d = z_μ.
 */
function valueWidths(table: Table, heads: readonly ClassHead[]): number[] {
  if (table.group.family.labelledByPartitions && table.group.parameter > LARGEST_MEASURED) {
    return heads.map(({ conjugacyClass, centralizer }) => {
      if (conjugacyClass.type > 1) return `(-1-c*Sqrt(-${centralizer}))/2`.length;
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

/** Fills `bytes` with the cells, each at the right of its width. This is several times quicker than joining strings. */
function alignAscii(cells: readonly string[], widths: readonly number[], bytes: Uint8Array): void {
  bytes.fill(SPACE);
  for (let j = 0, end = 0; j < cells.length; j++) {
    const cell = cells[j];
    invariant(cell.length < widths[j], "a value fits its column");
    end += widths[j];
    for (let i = 0; i < cell.length; i++) bytes[end - cell.length + i] = cell.charCodeAt(i);
  }
}

export const text: Format = {
  *table({ table }) {
    const { group } = table;
    const shown = (label: string): string => compactLabel(label, !!group.family.labelledByPartitions);
    const heads = classHeads(group);
    const [sizes, labels] = [heads.map((head) => String(head.size)), heads.map((head) => shown(head.label))];
    const widths = valueWidths(table, heads).map((width, j) => 2 + Math.max(width, sizes[j].length, labels[j].length));
    const margin = longest(["class size", ...characterLabels(table).map(shown)]);
    const top = (cells: readonly string[]): string => cells.map((cell, j) => cell.padStart(widths[j])).join("");
    yield `${"class size".padEnd(margin)}${top(sizes)}\n${group.name.padEnd(margin)}${top(labels)}`;
    const [bytes, decoder] = [new Uint8Array(size(widths)), new TextDecoder()];
    for (const [label, values] of writtenRows(table, "gap")) {
      alignAscii(values, widths, bytes);
      yield `\n${shown(label).padEnd(margin)}`;
      yield decoder.decode(bytes);
    }
    yield "\n";
  },
  list(answer) {
    const partitions = hasPartitions(answer);
    if (answer.kind === "row" || answer.kind === "column")
      return aligned(answer.entries.map(({ label, value }) => [compactLabel(label, partitions), writeValue(value)]));
    const letter = termLetter(answer);
    return writeSum([...answer.entries], (label) => letter + compactLabel(label, partitions));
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
