import { writePermutation } from "../core/groups/permutation.ts";
import { compactLabel, labelForm, PARTITIONS } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import { classHeads, type Format, fieldsOf, formOf, headings, joined, moduleColumns } from "./format.ts";
import { cornerName, representatives } from "./representatives.ts";
import { joinedRows } from "./rows.ts";

/* Numbers are in their pretty form, which has no "*" or "_" for Markdown to take as emphasis. */

function line(cells: readonly string[]): string {
  return `| ${cells.join(" | ")} |\n`;
}

function header(cells: readonly string[]): string {
  return line(cells) + line(cells.map((_, j) => (j === 0 ? "---" : "---:")));
}

export const markdown: Format = {
  title: "Markdown",
  extension: "md",
  heading: (question) => `\`${question}\`\n\n`,
  *table({ table }) {
    const { group } = table;
    const form = labelForm(group);
    const shown = (label: string): string => compactLabel(label, form);
    const heads = classHeads(group);
    const [corner, elements] = [cornerName(group), representatives(group)];
    if (corner !== group.name) yield `${corner} = ${group.name}\n\n`;
    yield header([corner, ...heads.map((head) => shown(head.label))]);
    yield line(["class size", ...heads.map((head) => String(head.size))]);
    if (elements) yield line(["element", ...elements.map(writePermutation)]);
    for (const [label, values] of joinedRows(table, "pretty", " | ")) yield line([shown(label), values]);
  },
  *list(answer) {
    const [more, cells] = moduleColumns(answer, "pretty");
    yield header([...headings(answer), ...more]);
    const form = formOf(answer);
    yield* joined(answer.entries, ({ label, value }, i) =>
      line([compactLabel(label, form), writeValue(value, "pretty"), ...cells(i)]),
    );
  },
  record: (answer) => [header(["", "value"]), ...fieldsOf(answer, "pretty").map(line)],
  *partitions({ labels }) {
    yield header(["partition"]);
    yield* joined(labels, (label) => line([compactLabel(label, PARTITIONS)]));
  },
  *matrix({ basis, rows }) {
    const names = rows.map((_, i) => basis[i]?.map((row) => row.join(" ")).join(" / ") ?? String(i + 1));
    yield header(["", ...names]);
    yield* joined(rows, (row, i) => line([names[i], ...row.map((value) => writeValue(value, "pretty"))]));
  },
};
