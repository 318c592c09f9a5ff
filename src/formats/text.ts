import { alternating } from "../core/groups/alternating/family.ts";
import { writePermutation } from "../core/groups/permutation.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import type { Table } from "../core/groups/table.ts";
import { isCyclotomic } from "../core/numbers/coefficient.ts";
import { factorial, log2 } from "../core/numbers/integers.ts";
import { compactLabel, compactParts, labelForm, labelText, PARTITIONS, termName } from "../language/write/labels.ts";
import { type Coefficient, signedFactor, writeValue } from "../language/write/values.ts";
import type { Entries, Entry, ModuleFacts } from "../questions/answer.ts";
import { explanationText } from "./explanation-text.ts";
import {
  type ClassHead,
  characterLabels,
  classHeads,
  type Format,
  fieldsOf,
  formOf,
  isStable,
  isSum,
  joined,
  longest,
  type Summed,
  termLetter,
  writeWith,
} from "./format.ts";
import { cornerName, representatives } from "./representatives.ts";
import { alignedRows, aligner, writtenRows } from "./rows.ts";
import { tabulationText } from "./tabulation-text.ts";

const LINE_WIDTH = 80;
/** Larger tables of S_n and A_n take their column widths from a bound, so that they are computed only once. */
const LARGEST_MEASURED = 20;
/** So do other tables of integers with more rows than this. */
const MOST_MEASURED_ROWS = 1000;

/** The term at index i of a sum, with its sign. */
function termText({ label, value }: Entry<Coefficient>, i: number, name: (label: string) => string): string {
  const signed = signedFactor(value, "gap", " ") + name(label);
  return i === 0 ? signed.replace(/^\+ /, "").replace(/^- /, "-") : signed;
}

/**
 * A sum that reads back as input: on one line if it fits, and otherwise a term a line. `ending` is asked for once every
 * term has been named.
 */
export function* writeSum(
  entries: Entries<Coefficient>,
  name: (label: string) => string,
  ending: () => string = () => "",
): Generator<string> {
  const term = (entry: Entry<Coefficient>, i: number): string => termText(entry, i, name);
  const line = entries.length <= LINE_WIDTH / 4 ? Array.from(entries, term).join(" ") || "0" : undefined;
  if (line !== undefined && line.length <= LINE_WIDTH) return yield `${line}${ending()}\n`;
  yield* joined(entries, (entry, i) => (i === 0 ? "  " : "\n") + term(entry, i));
  yield `${ending()}\n`;
}

/** A module, with the dimensions in comments: after one line, as "# 9 = 8 + 1", or else after each term. */
function* moduleSum(entries: Entries<Coefficient>, { group, dimension, terms }: ModuleFacts): Generator<string> {
  const name = (label: string): string => compactLabel(label, PARTITIONS);
  const dimensions = (): string =>
    Array.from(entries, ({ value }, i) => signedFactor(value, "gap", "*") + writeValue(terms[i].dimension))
      .join(" ")
      .replace(/^\+ /, "");
  if (entries.length <= LINE_WIDTH / 4 && terms.every((term) => isCyclotomic(term.dimension))) {
    const total =
      entries.length === 0 ? "" : `  # ${entries.length > 1 ? `${writeValue(dimension)} = ` : ""}${dimensions()}`;
    const line = `${Array.from(entries, (entry, i) => termText(entry, i, name)).join(" ") || "0"} in ${group}${total}`;
    if (line.length <= LINE_WIDTH) return yield `${line}\n`;
  }
  const lines = Array.from(
    entries,
    (entry, i) => (i === 0 ? "  " : "") + termText(entry, i, name) + (i + 1 === entries.length ? ` in ${group}` : ""),
  );
  const width = Math.min(LINE_WIDTH / 2, longest(lines));
  yield* joined(lines, (line, i) => `${line.padEnd(width)}  # ${writeValue(terms[i].dimension)}\n`);
}

/** A sum, which names its group unless its labels settle it: those of S_n do, and in A_n a split label does. */
function sum(answer: Summed): Iterable<string> {
  const [letter, form] = [termLetter(answer), formOf(answer)];
  if (answer.kind === "expansion" && answer.module) return moduleSum(answer.entries, answer.module);
  if (answer.kind === "expansion") return writeSum(answer.entries, (label) => letter + compactLabel(label, PARTITIONS));
  if (answer.kind === "decomposition" && answer.entries.length === 0)
    return [isStable(answer) ? "0 S[n]\n" : `0 in ${answer.group.name}\n`];
  if (answer.kind === "decomposition" && answer.entries.ranked && answer.entries.length > LINE_WIDTH / 4)
    return answer.entries.ranked.summed(letter);
  let settled = answer.group.family === symmetric;
  const name = (label: string): string => {
    settled ||= answer.group.family === alternating && !label.endsWith("]");
    return termName(letter, label, form);
  };
  // A bare 0 in a group is a character.
  const entries =
    answer.entries.length > 0
      ? answer.entries
      : [{ label: labelText(answer.group, answer.group.classes.at(0)), value: 0n }];
  return writeSum(entries, name, () => (settled ? "" : ` in ${answer.group.name}`));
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
  const { family, parameter } = table.group;
  if (
    family.labels === "partition" ? parameter > LARGEST_MEASURED : family.rational && heads.length > MOST_MEASURED_ROWS
  ) {
    return heads.map(({ conjugacyClass, centralizer }) => {
      if (family === alternating && conjugacyClass.type > 1) return `(-1-c*Sqrt(-${centralizer}))/2`.length;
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
  title: "Text",
  extension: "txt",
  heading: (question) => `# ${question}\n`,
  *table({ table }) {
    const { group } = table;
    const form = labelForm(group);
    const shown = (label: string): string => compactLabel(label, form);
    const heads = classHeads(group);
    const [sizes, labels] = [heads.map((head) => String(head.size)), heads.map((head) => shown(head.label))];
    const widths = valueWidths(table, heads).map((width, j) => 2 + Math.max(width, sizes[j].length, labels[j].length));
    const [corner, elements] = [cornerName(group), representatives(group)];
    const margin = longest(["class size", ...characterLabels(table).map(shown), elements ? corner : ""]);
    const top = (cells: readonly string[]): string => cells.map((cell, j) => cell.padStart(widths[j])).join("");
    if (corner !== group.name) yield `${corner} = ${group.name}\n\n`;
    yield `${"class size".padEnd(margin)}${top(sizes)}\n${corner.padEnd(margin)}${top(labels)}`;
    for (const [label, values] of alignedRows(table, widths)) {
      yield `\n${shown(label).padEnd(margin)}`;
      yield values;
    }
    yield "\n";
    const width = longest(labels);
    if (elements)
      yield `\n${elements.map((each, j) => `${labels[j].padEnd(width)}  ${writePermutation(each)}\n`).join("")}`;
  },
  list(answer) {
    if (isSum(answer)) return sum(answer);
    const form = formOf(answer);
    return aligned(answer.entries.map(({ label, value }) => [compactLabel(label, form), writeValue(value)]));
  },
  record(answer) {
    if (answer.kind === "value" || answer.kind === "number") return [`${writeValue(answer.value)}\n`];
    if (answer.kind === "truth" || answer.kind === "decimal") return [`${answer.value}\n`];
    if (answer.kind === "explanation") return explanationText(answer);
    if (answer.kind === "stats") return aligned(fieldsOf(answer, "gap"));
    return aligned([
      ["class", compactParts(answer.cycleType)],
      ...answer.shapes.map((shape, i): [string, string] => [`S${compactParts(shape)}`, String(answer.values[i])]),
    ]);
  },
  partitions: ({ labels }) => joined(labels, (label) => `${compactLabel(label, PARTITIONS)}\n`),
  tabulation: tabulationText,
  *matrix({ rows }) {
    const widths = rows.map(() => 0);
    for (const row of rows)
      for (let j = 0; j < widths.length; j++) widths[j] = Math.max(widths[j], 2 + writeValue(row[j]).length);
    const align = aligner(widths);
    for (const row of rows) yield `${align(row.map((value) => writeValue(value))).slice(2)}\n`;
  },
  /** Results of one line each stand together, and a longer one is set apart by blank lines. */
  *results(answers) {
    let wasLong: boolean | undefined;
    for (const answer of answers) {
      let long: boolean | undefined;
      // A bare 0 would read back as a number.
      const zero = answer.kind === "expansion" && !answer.module && answer.entries.length === 0;
      for (const piece of zero ? [`0 in ${answer.basis}\n`] : writeWith(text, answer)) {
        if (long === undefined) {
          long = answer.kind === "matrix" || answer.kind === "tabulation" || piece.indexOf("\n") !== piece.length - 1;
          if (wasLong !== undefined && (wasLong || long)) yield "\n";
        }
        yield piece;
      }
      wasLong = long ?? wasLong;
    }
  },
};
