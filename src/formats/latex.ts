import type { Table } from "../core/groups/table.ts";
import { compactLabel, latexLabel } from "../language/write/labels.ts";
import { signedFactor, writeValue } from "../language/write/values.ts";
import type { DecompositionAnswer, ExpansionAnswer } from "../questions/answer.ts";
import {
  characterLabels,
  classHeads,
  type Format,
  fieldsOf,
  fitting,
  hasPartitions,
  headings,
  longest,
  termLetter,
} from "./format.ts";

const PREAMBLE = String.raw`% Needs the packages amsmath, array, booktabs, geometry and longtable.
\documentclass{article}
\usepackage{amsmath,array,booktabs,longtable}
\usepackage[margin=2cm]{geometry}
\begin{document}
`;
const END = "\\end{document}\n";

/** The width of the page, and the space between columns, in digits of \small type. */
const [PAGE_WIDTH, COLUMN_GAP] = [104, 2.7];
/** TeX holds a paragraph in memory, so a long sum is set in several. */
const TERMS_A_PARAGRAPH = 200;

/** About how many digits wide some mathematics is set. Operators take room on both sides. */
function widthOf(latex: string): number {
  return latex
    .replace(/\\(zeta|sqrt)/g, "xx")
    .replace(/\\frac|[{}^_]/g, "")
    .replace(/(?<=.)[+-]/g, "xxx")
    .replace(/^-/, "xx").length;
}

/** Lets a long integer break across lines. */
function breakable(latex: string): string {
  return latex.replace(/\d{20}(?=\d)/g, "$&\\allowbreak ");
}

function line(cells: readonly string[]): string {
  return `${cells.join(" & ")} \\\\\n`;
}

function math(latex: string): string {
  return `$${latex}$`;
}

function opening(columns: string, head: string): string {
  return `\\begin{longtable}{${columns}}\n\\toprule\n${head}\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n`;
}

function* twoColumns(
  head: readonly string[],
  rows: Iterable<readonly [string, string]>,
  wide: boolean,
): Generator<string> {
  yield PREAMBLE + opening(wide ? "l>{\\raggedleft\\arraybackslash}p{0.6\\linewidth}" : "lr", line(head));
  for (const [label, value] of rows) yield line([label, math(breakable(value))]);
  yield `\\end{longtable}\n${END}`;
}

function* sum(answer: DecompositionAnswer | ExpansionAnswer): Generator<string> {
  const letter = termLetter(answer);
  const symbol = answer.kind === "expansion" ? `${letter}_` : letter ? "S^" : "\\chi_";
  yield `${PREAMBLE}\\raggedright\n$${answer.entries.length === 0 ? "0" : ""}`;
  for (const [i, { label, value }] of [...answer.entries].entries()) {
    const factor = breakable(signedFactor(value, "latex", "\\,"));
    if (i > 0) yield i % TERMS_A_PARAGRAPH === 0 ? "$\\par\n$\\mathord{}" : "\n";
    yield `${i === 0 ? factor.replace("+ ", "") : factor}${symbol}{${latexLabel(label, hasPartitions(answer))}}`;
  }
  yield `$\n${END}`;
}

function* writtenColumns(table: Table): Generator<{ label: string; size: string; values: string[]; width: number }> {
  const partitions = !!table.group.family.labelledByPartitions;
  for (const head of classHeads(table.group)) {
    const values = table.column(head.conjugacyClass).map((value) => writeValue(value, "latex"));
    const widest = [...new Set(values)].reduce((most, value) => Math.max(most, widthOf(value)), 0);
    const size = String(head.size);
    yield {
      label: latexLabel(head.label, partitions),
      size,
      values,
      width: Math.max(widest, size.length, compactLabel(head.label, partitions).length),
    };
  }
}

export const latex: Format = {
  /** A wide table is split into as many as fit the page, each with the row labels. */
  *table({ table }) {
    const { name, family } = table.group;
    const partitions = !!family.labelledByPartitions;
    const labels = characterLabels(table);
    const room =
      PAGE_WIDTH -
      COLUMN_GAP -
      Math.max("class size".length, longest(labels.map((label) => compactLabel(label, partitions))));
    const corner = math(name.startsWith("GL") ? `\\mathrm{GL}${name.slice(2)}` : `${name[0]}_{${name.slice(1)}}`);
    yield `${PREAMBLE}\\small\n`;
    for (const columns of fitting(writtenColumns(table), (column) => column.width + COLUMN_GAP, room)) {
      const head =
        line(["class size", ...columns.map((column) => math(column.size))]) +
        line([corner, ...columns.map((column) => math(column.label))]);
      yield opening(`l${"r".repeat(columns.length)}`, head);
      for (const [i, label] of labels.entries())
        yield line([math(latexLabel(label, partitions)), ...columns.map((column) => math(column.values[i]))]);
      yield "\\end{longtable}\n";
    }
    yield END;
  },
  list(answer) {
    if (answer.kind === "decomposition" || answer.kind === "expansion") return sum(answer);
    const rows = answer.entries.map(({ label, value }): [string, string] => [
      math(latexLabel(label, hasPartitions(answer))),
      writeValue(value, "latex"),
    ]);
    return twoColumns(
      headings(answer),
      rows,
      rows.some(([, value]) => value.length > 50),
    );
  },
  record(answer) {
    const fields = fieldsOf(answer, "latex");
    return twoColumns(
      ["", "value"],
      fields,
      fields.some(([, value]) => value.length > 50),
    );
  },
};
