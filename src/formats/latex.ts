import type { Table } from "../core/groups/table.ts";
import {
  compactLabel,
  type LabelForm,
  latexGroupName,
  latexLabel,
  PARTITIONS,
  shownForm,
} from "../language/write/labels.ts";
import { signedFactor, writeValue } from "../language/write/values.ts";
import { latexCell, linesOf } from "./cells.ts";
import {
  characterLabels,
  classHeads,
  type Format,
  fieldsOf,
  fitting,
  forEveryShape,
  headings,
  isScalar,
  isSum,
  joined,
  type Summed,
  separated,
  shownFormOf,
  type Writers,
  writeWith,
} from "./format.ts";
import { latexDisplay } from "./latex-display.ts";
import { latexMatrix, latexScalar, line, math, sidesOf, termWriter } from "./latex-formulas.ts";
import { cornerName } from "./representatives.ts";

const PREAMBLE = String.raw`% Needs the packages amsmath, array, booktabs, geometry and longtable.
\documentclass{article}
\usepackage{amsmath,array,booktabs,longtable}
\usepackage[margin=2cm]{geometry}
\begin{document}
`;
const END = "\\end{document}\n";

/** The width of the page, and the space between columns, in digits of \small type. */
const [PAGE_WIDTH, COLUMN_GAP] = [104, 2.7];
/** Room for the brackets of a matrix, or for the numbers of its rows. */
const MATRIX_MARGIN = 8;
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

/** Likewise for a label, in which a product's × takes the room of two and a half. */
function labelWidth(label: string, form: LabelForm): number {
  return compactLabel(label, form).length + 1.5 * (form.length - 1);
}

/** Lets a long integer break across lines. */
function breakable(latex: string): string {
  return latex.replace(/\d{20}(?=\d)/g, "$&\\allowbreak ");
}

function opening(columns: string, head: string): string {
  return `\\begin{longtable}{${columns}}\n\\toprule\n${head}\\midrule\n\\endhead\n\\bottomrule\n\\endfoot\n`;
}

function* twoColumns(
  head: readonly string[],
  rows: Iterable<readonly [string, string]>,
  wide: boolean,
): Generator<string> {
  yield opening(wide ? "l>{\\raggedleft\\arraybackslash}p{0.6\\linewidth}" : "lr", line(head));
  for (const [label, value] of rows) yield line([label, math(breakable(value))]);
  yield "\\end{longtable}\n";
}

/** The items as formulas that may break across lines, after a `start` in the first. */
function* paragraphs<Item>(
  start: string,
  items: Iterable<Item>,
  write: (item: Item, index: number) => string,
  end: string = "",
): Generator<string> {
  yield `\\raggedright\n$${start}`;
  const gap = (i: number): string => (i === 0 ? "" : i % TERMS_A_PARAGRAPH === 0 ? "$\\par\n$\\mathord{}" : "\n");
  yield* joined(items, (item, i) => gap(i) + write(item, i));
  yield `${end}$\n`;
}

function sum(answer: Summed, { before, after } = { before: "", after: "" }): Iterable<string> {
  const term = termWriter(answer);
  return paragraphs(
    before + (answer.entries.length === 0 ? "0" : ""),
    answer.entries,
    ({ label, value }, i) => {
      const factor = breakable(signedFactor(value, "latex", "\\,"));
      return (i === 0 ? factor.replace("+ ", "") : factor) + term(label);
    },
    after,
  );
}

function* writtenColumns(table: Table): Generator<{ label: string; size: string; values: string[]; width: number }> {
  const form = shownForm(table.group, "classes");
  for (const head of classHeads(table.group)) {
    const values = table.column(head.conjugacyClass).map((value) => writeValue(value, "latex"));
    const widest = [...new Set(values)].reduce((most, value) => Math.max(most, widthOf(value)), 0);
    const size = String(head.size);
    yield {
      label: latexLabel(head.label, form),
      size,
      values,
      width: Math.max(widest, size.length, labelWidth(head.label, form)),
    };
  }
}

/** What stands between \begin{document} and \end{document}. */
const bodies: Writers = {
  /** A wide table is split into as many as fit the page, each with the row labels. */
  *table({ table }) {
    const form = shownForm(table.group, "characters");
    const labels = characterLabels(table);
    const room =
      PAGE_WIDTH -
      COLUMN_GAP -
      labels.reduce((most, label) => Math.max(most, labelWidth(label, form)), "class size".length);
    const corner = math(latexGroupName(cornerName(table.group)));
    yield "\\small\n";
    for (const columns of fitting(writtenColumns(table), (column) => column.width + COLUMN_GAP, room)) {
      const head =
        line(["class size", ...columns.map((column) => math(column.size))]) +
        line([corner, ...columns.map((column) => math(column.label))]);
      yield opening(`l${"r".repeat(columns.length)}`, head);
      for (const [i, label] of labels.entries())
        yield line([math(latexLabel(label, form)), ...columns.map((column) => math(column.values[i]))]);
      yield "\\end{longtable}\n";
    }
  },
  list(answer) {
    if (isSum(answer)) return sum(answer);
    const rows = answer.entries.map(({ label, value }): [string, string] => [
      math(latexLabel(label, shownFormOf(answer))),
      writeValue(value, "latex"),
    ]);
    return twoColumns(
      headings(answer),
      rows,
      rows.some(([, value]) => value.length > 50),
    );
  },
  record(answer) {
    if (isScalar(answer))
      return paragraphs(
        latexScalar(answer, ({ value }) => breakable(writeValue(value, "latex"))),
        [],
        String,
      );
    const fields = fieldsOf(answer, "latex");
    return twoColumns(
      ["", "value"],
      fields,
      fields.some(([, value]) => value.length > 50),
    );
  },
  partitions: ({ labels }) =>
    paragraphs(
      labels.length === 0 ? "\\emptyset" : "",
      labels,
      (label, i) => latexLabel(label, PARTITIONS) + (i < labels.length - 1 ? ",\\ \\allowbreak" : ""),
    ),
  *tabulation(answer) {
    const head = line(answer.columns.map(({ display }) => math(latexDisplay(display))));
    yield `{\\small\n${opening(answer.columns.map(({ type }) => (type === "number" || type === "decimal" ? "r" : "l")).join(""), head)}`;
    yield* linesOf(answer, latexCell, (cells) => line(cells.map(math)));
    yield "\\end{longtable}}\n";
  },
  /** A matrix that is wider or taller than the page is split as a table is, with its rows and columns numbered. */
  *matrix({ rows }) {
    const columns = rows.map((_, j) => ({
      j,
      width:
        COLUMN_GAP +
        Math.max(
          String(j + 1).length,
          ...rows.map((row) => (row[j] === 0n ? 1 : widthOf(writeValue(row[j], "latex")))),
        ),
    }));
    const blocks = [...fitting(columns, (column) => column.width, PAGE_WIDTH - MATRIX_MARGIN)];
    yield "{\\small\n";
    if (blocks.length === 1) yield* ["\\[", ...latexMatrix(rows), "\\]\n"];
    else
      for (const block of blocks) {
        yield opening(`r|${"r".repeat(block.length)}`, line(["", ...block.map(({ j }) => String(j + 1))]));
        yield* joined(rows, (row, i) =>
          line([String(i + 1), ...block.map(({ j }) => math(writeValue(row[j], "latex")))]),
        );
        yield "\\end{longtable}\n";
      }
    yield "}\n";
  },
};

function* document(body: Iterable<string>): Generator<string> {
  yield PREAMBLE;
  yield* body;
  yield END;
}

export const latex: Format = {
  title: "LaTeX document",
  extension: "tex",
  hint: "A whole document. Its first line names the packages that it needs.",
  ...forEveryShape((answer) => document(writeWith(bodies, answer))),
  results: (answers) =>
    document(
      separated(
        answers.map((answer) => (isSum(answer) ? sum(answer, sidesOf(answer)) : writeWith(bodies, answer))),
        "\n\\bigskip\n",
      ),
    ),
};
