import { writeValue } from "../language/write/values.ts";
import { classHeads, type Format, fieldsOf, headings, writtenRows } from "./format.ts";

/** What a spreadsheet would take for a date (1/2) or a formula (-E(3), 2*E(3)+1 after a sign). */
const MISREAD = /^-?\d+\/|^-(?!\d+$)/;

/** A label is quoted, and begins with a bracket. A number that would be misread goes in round brackets, which keep it text. */
function cell(text: string): string {
  if (text[0] === "[") return `"${text}"`;
  return MISREAD.test(text) ? `(${text})` : text;
}

function line(cells: readonly string[]): string {
  return `${cells.map(cell).join()}\n`;
}

export const csv: Format = {
  *table({ table }) {
    yield line(["character", ...classHeads(table.group).map((head) => head.label)]);
    for (const [label, values] of writtenRows(table, "gap")) yield line([label].concat(values));
  },
  *list(answer) {
    yield line(headings(answer));
    for (const { label, value } of answer.entries) yield line([label, writeValue(value)]);
  },
  *record(answer) {
    const fields = fieldsOf(answer, "gap");
    yield line(fields.map(([name]) => name));
    yield line(fields.map(([, value]) => value));
  },
};
