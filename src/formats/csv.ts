import { writeValue } from "../language/write/values.ts";
import { type CellWriter, linesOf } from "./cells.ts";
import { classHeads, type Format, fieldsOf, headings, joined, moduleColumns } from "./format.ts";
import { joinedRows, writtenRows } from "./rows.ts";

/** What a spreadsheet would take for a date (1/2) or a formula (-E(3), 2*E(3)+1 after a sign). */
const MISREAD = /^-?\d+\/|^-(?!\d+$)/;

/** A label is quoted, and begins with a bracket. A number that would be misread goes in round brackets, which keep it text. */
function cell(text: string): string {
  if (text[0] === "[") return `"${text}"`;
  return MISREAD.test(text) ? `(${text})` : text;
}

/** Any other text. */
function quoted(text: string): string {
  return `"${(/^[-−+=@]|^\d+\/\d+$/.test(text) ? `(${text})` : text).replaceAll('"', '""')}"`;
}

function line(cells: readonly string[]): string {
  return `${cells.map(cell).join()}\n`;
}

export const csv: Format = {
  title: "CSV",
  extension: "csv",
  hint: "A spreadsheet rounds integers of more than 15 digits, unless their columns are imported as text.",
  // The "#" keeps a question that begins with a sign from being taken for a formula.
  heading: (question) => `"# ${question.replaceAll('"', '""')}"\n`,
  *table({ table }) {
    yield line(["character", ...classHeads(table.group).map((head) => head.label)]);
    // No integer is misread.
    if (table.group.family.rational)
      for (const [label, values] of joinedRows(table, "gap", ",")) yield `${cell(label)},${values}\n`;
    else for (const [label, values] of writtenRows(table, "gap")) yield line([label].concat(values));
  },
  *list(answer) {
    const [more, cells] = moduleColumns(answer, "gap");
    yield line([...headings(answer), ...more]);
    yield* joined(answer.entries, ({ label, value }, i) =>
      more.length > 0 ? line([label, writeValue(value), ...cells(i)]) : `${cell(label)},${cell(writeValue(value))}\n`,
    );
  },
  *record(answer) {
    if (answer.kind === "decimal") return yield `value\n${answer.value}\n`;
    const fields = fieldsOf(answer, "gap");
    yield line(fields.map(([name]) => name));
    yield line(fields.map(([, value]) => value));
  },
  *partitions({ labels }) {
    yield line(["partition"]);
    yield* joined(labels, (label) => line([label]));
  },
  *tabulation(answer) {
    yield `${answer.columns.map(({ name }) => quoted(name)).join()}\n`;
    const write: CellWriter = ({ text }, type) =>
      type === "number" ? cell(text) : type === "decimal" || type === "truth" ? text : quoted(text);
    yield* linesOf(answer, write, (cells) => `${cells.join()}\n`);
  },
  matrix: ({ rows }) => joined(rows, (row) => line(row.map((value) => writeValue(value)))),
};

/** The same, with the sizes of a table's classes on its second line. */
export const csvWithSizes: Format = {
  ...csv,
  title: "CSV with class sizes",
  *table(answer) {
    let first = true;
    for (const piece of csv.table(answer)) {
      yield piece;
      if (first) yield line(["class size", ...classHeads(answer.table.group).map(({ size }) => String(size))]);
      first = false;
    }
  },
};
