import { latexGroupName, latexLabel, PARTITIONS, shownForm } from "../language/write/labels.ts";
import { signedFactor, writeValue } from "../language/write/values.ts";
import type { LineAnswer } from "../questions/answer.ts";
import { latexCell, linesOf } from "./cells.ts";
import {
  classHeads,
  type Format,
  fieldsOf,
  headings,
  isDirectSum,
  isScalar,
  isSum,
  joined,
  type Summed,
  separated,
  shownFormOf,
  termLetter,
  writeWith,
} from "./format.ts";
import { latexDisplay } from "./latex-display.ts";
import { latexMatrix, latexScalar, line, math, sidesOf, termWriter } from "./latex-formulas.ts";
import { cornerName } from "./representatives.ts";
import { joinedRows } from "./rows.ts";

/** A longer sum has a term a line, as TeX cannot read a line of any length. */
const TERMS_A_LINE = 8;

/** An equation, or its right side alone. Modules of S_n are added with ⊕. */
function* sum(answer: Summed): Generator<string> {
  const [term, { length }] = [termWriter(answer), answer.entries];
  const direct = isDirectSum(answer) && (answer.kind === "expansion" || termLetter(answer) === "S");
  const [only] = length === 1 ? answer.entries : [];
  const { before, after } = sidesOf(answer, direct, only?.value === 1n ? term(only.label) : undefined);
  yield before;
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
  yield `${length === 0 ? "0" : ""}${after}\n`;
}

/** Rows that may hold fractions are `tall`. */
function* tabular(columns: number, head: string, rows: Iterable<string>, tall: boolean = false): Generator<string> {
  yield `{\\renewcommand{\\arraystretch}{${tall ? 1.5 : 1.25}}%\n\\begin{tabular}{l${columns > 0 ? "|" : ""}${"r".repeat(columns)}}\n${head && `${head}\\hline\n`}`;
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
    const [ofRows, ofClasses] = [shownForm(group, "characters"), shownForm(group, "classes")];
    const heads = classHeads(group);
    const head =
      line(["class size", ...heads.map(({ size }) => math(String(size)))]) +
      line([math(latexGroupName(cornerName(group))), ...heads.map(({ label }) => math(latexLabel(label, ofClasses)))]);
    const rows = joined(
      joinedRows(table, "typeset", "$ & $"),
      ([label, values]) => `${math(latexLabel(label, ofRows))} & $${values}$ \\\\\n`,
    );
    return tabular(heads.length, head, rows, !group.family.rational);
  },
  list(answer) {
    if (isSum(answer)) return sum(answer);
    const form = shownFormOf(answer);
    const rows = joined(answer.entries, ({ label, value }) =>
      line([math(latexLabel(label, form)), math(writeValue(value, "typeset"))]),
    );
    return tabular(1, line(headings(answer)), rows, !answer.group.family.rational);
  },
  record(answer) {
    if (answer.kind === "value") return [`${writeValue(answer.value, "typeset")}\n`];
    if (isScalar(answer)) return [`${latexScalar(answer, ({ value }) => writeValue(value, "typeset"))}\n`];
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
  tabulation(answer) {
    const head = line(answer.columns.map(({ display }) => math(latexDisplay(display))));
    const rows = linesOf(answer, latexCell, (cells) => line(cells.map(math)));
    return tabular(answer.columns.length - 1, head, rows, true);
  },
  /** Several formulas are pasted as text, so each has its own $ signs. */
  results(answers) {
    const pasted = (answer: LineAnswer): Iterable<string> => {
      const fragment = writeWith(latexFragment, answer);
      return answers.length === 1 || answer.kind === "tabulation" ? fragment : inDollars(fragment);
    };
    return separated(answers.map(pasted), "\n");
  },
};
