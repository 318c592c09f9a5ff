import { compactLabel } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import { classHeads, type Format, fieldsOf, hasPartitions, headings, writtenRows } from "./format.ts";

/* Numbers are in their pretty form, which has no "*" or "_" for Markdown to take as emphasis. */

function line(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |\n`;
}

function header(cells: readonly string[]): string {
  return line(cells) + line(cells.map((_, j) => (j === 0 ? "---" : "---:")));
}

export const markdown: Format = {
  *table({ table }) {
    const { group } = table;
    const shown = (label: string): string => compactLabel(label, !!group.family.labelledByPartitions);
    const heads = classHeads(group);
    yield header([group.name, ...heads.map((head) => shown(head.label))]);
    yield line(["class size", ...heads.map((head) => String(head.size))]);
    for (const [label, values] of writtenRows(table, "pretty")) yield line([shown(label)].concat(values));
  },
  *list(answer) {
    yield header(headings(answer));
    for (const { label, value } of answer.entries)
      yield line([compactLabel(label, hasPartitions(answer)), writeValue(value, "pretty")]);
  },
  record: (answer) => [header(["", "value"]), ...fieldsOf(answer, "pretty").map(line)],
};
