import { writePermutation } from "../core/groups/permutation.ts";
import { compactLabel, PARTITIONS, shownForm } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import { linesOf, prettyCell } from "./cells.ts";
import { classHeads, type Format, fieldsOf, headings, joined, moduleColumns, shownFormOf } from "./format.ts";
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
    const [ofRows, ofClasses] = [shownForm(group, "characters"), shownForm(group, "classes")];
    const heads = classHeads(group);
    const [corner, elements] = [cornerName(group), representatives(group)];
    if (corner !== group.name) yield `${corner} = ${group.name}\n\n`;
    yield header([corner, ...heads.map((head) => compactLabel(head.label, ofClasses))]);
    yield line(["class size", ...heads.map((head) => String(head.size))]);
    if (elements) yield line(["element", ...elements.map(writePermutation)]);
    for (const [label, values] of joinedRows(table, "pretty", " | ")) yield line([compactLabel(label, ofRows), values]);
  },
  *list(answer) {
    const [more, cells] = moduleColumns(answer, "pretty");
    yield header([...headings(answer), ...more]);
    const form = shownFormOf(answer);
    yield* joined(answer.entries, ({ label, value }, i) =>
      line([compactLabel(label, form), writeValue(value, "pretty"), ...cells(i)]),
    );
  },
  record: (answer) => [header(["", "value"]), ...fieldsOf(answer, "pretty").map(line)],
  *partitions({ labels }) {
    yield header(["partition"]);
    yield* joined(labels, (label) => line([compactLabel(label, PARTITIONS)]));
  },
  *tabulation(answer) {
    const escaped = (cells: readonly string[]): string[] => cells.map((text) => text.replace(/[|*_<]/g, "\\$&"));
    yield header(escaped(answer.columns.map(({ name }) => name)));
    yield* linesOf(answer, prettyCell, (cells) => line(escaped(cells)));
  },
  *matrix({ basis, rows }) {
    const names = rows.map((_, i) => basis[i]?.map((row) => row.join(" ")).join(" / ") ?? String(i + 1));
    yield header(["", ...names]);
    yield* joined(rows, (row, i) => line([names[i], ...row.map((value) => writeValue(value, "pretty"))]));
  },
};
