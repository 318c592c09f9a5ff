import { labelForm, latexGroupName, latexLabel, PARTITIONS } from "../language/write/labels.ts";
import { signedFactor, writeValue } from "../language/write/values.ts";
import {
  classHeads,
  type Format,
  fieldsOf,
  formOf,
  headings,
  isDirectSum,
  isSum,
  joined,
  type Summed,
  separated,
  termLetter,
  writeWith,
} from "./format.ts";
import { latexMatrix, latexTerm, leftSide, line, math } from "./latex-formulas.ts";
import { cornerName } from "./representatives.ts";
import { joinedRows } from "./rows.ts";

/** A longer sum has a term a line, as TeX cannot read a line of any length. */
const TERMS_A_LINE = 8;

/** An equation, or its right side alone. Modules of S_n are added with ⊕. */
function* sum(answer: Summed): Generator<string> {
  const [term, { length }] = [latexTerm(answer), answer.entries];
  const direct = isDirectSum(answer) && (answer.kind === "expansion" || termLetter(answer) === "S");
  const left = leftSide(answer);
  yield direct && !left.replaceAll("n-", "").includes("-") ? left.replaceAll(" + ", " \\oplus ") : left;
  yield* joined(
    answer.entries,
    ({ label, value }, i) => {
      const factor = signedFactor(value, "typeset", "\\,");
      const signed =
        i === 0 ? factor.replace(/^\+ /, "").replace(/^- /, "-") : direct ? `\\oplus${factor.slice(1)}` : factor;
      return signed + term(label);
    },
    length > TERMS_A_LINE ? "\n" : " ",
  );
  const from = answer.kind === "decomposition" ? answer.stableFrom : undefined;
  yield `${length === 0 ? "0" : ""}${left && from !== undefined ? ` \\quad (n \\geq ${from})` : ""}\n`;
}

/** Rows that may hold fractions are `tall`. */
function* tabular(columns: number, head: string, rows: Iterable<string>, tall: boolean = false): Generator<string> {
  yield `{\\renewcommand{\\arraystretch}{${tall ? 1.5 : 1.25}}%\n\\begin{tabular}{l|${"r".repeat(columns)}}\n${head && `${head}\\hline\n`}`;
  yield* rows;
  yield "\\end{tabular}}\n";
}

/** The formula, whose last piece ends its line, between $ signs. */
function* inDollars(formula: Iterable<string>): Generator<string> {
  let held = "$";
  for (const piece of formula) {
    yield held;
    held = piece;
  }
  yield `${held.trimEnd()}$\n`;
}

/** What is pasted into a paper or a slide: a formula for mathematics mode, or a tabular. Neither needs a package. */
export const latexFragment: Format = {
  title: "LaTeX",
  extension: "tex",
  hint: "To paste into a paper or a slide. It needs no package. A lone formula goes between $ signs. For a table wider than a page, take the LaTeX document.",
  table({ table }) {
    const { group } = table;
    const form = labelForm(group);
    const shown = (label: string): string => math(latexLabel(label, form));
    const heads = classHeads(group);
    const head =
      line(["class size", ...heads.map(({ size }) => math(String(size)))]) +
      line([math(latexGroupName(cornerName(group))), ...heads.map(({ label }) => shown(label))]);
    const rows = joined(
      joinedRows(table, "typeset", "$ & $"),
      ([label, values]) => `${shown(label)} & $${values}$ \\\\\n`,
    );
    return tabular(heads.length, head, rows, !group.family.rational);
  },
  list(answer) {
    if (isSum(answer)) return sum(answer);
    const form = formOf(answer);
    const rows = joined(answer.entries, ({ label, value }) =>
      line([math(latexLabel(label, form)), math(writeValue(value, "typeset"))]),
    );
    return tabular(1, line(headings(answer)), rows, !answer.group.family.rational);
  },
  record(answer) {
    if (answer.kind === "value" || answer.kind === "number")
      return [`${answer.kind === "number" ? leftSide(answer) : ""}${writeValue(answer.value, "typeset")}\n`];
    return tabular(
      1,
      "",
      fieldsOf(answer, "typeset").map(([name, value]) => line([name, math(value)])),
    );
  },
  *partitions({ labels }) {
    yield* joined(labels, (label) => latexLabel(label, PARTITIONS), labels.length > TERMS_A_LINE ? ",\\ \n" : ",\\ ");
    yield labels.length === 0 ? "\\emptyset\n" : "\n";
  },
  *matrix({ rows }) {
    yield* latexMatrix(rows);
    yield "\n";
  },
  /** Several formulas are pasted as text, so each has its own $ signs. */
  results(answers) {
    const fragments = answers.map((answer) => writeWith(latexFragment, answer));
    return answers.length === 1 ? fragments[0] : separated(fragments.map(inDollars), "\n");
  },
};
