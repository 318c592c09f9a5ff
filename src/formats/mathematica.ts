import { cyclesOf } from "../core/groups/permutation.ts";
import { writeValue } from "../language/write/values.ts";
import { linesOf, programCell } from "./cells.ts";
import {
  caption,
  characterLabels,
  classHeads,
  type Format,
  fieldsOf,
  forEveryShape,
  joined,
  type Single,
  separated,
  type Writers,
  writeWith,
} from "./format.ts";
import { representatives } from "./representatives.ts";
import { joinedRows } from "./rows.ts";

/** A label as a list, or as a string if it holds anything but numbers: a sign, an n, or the x of a product. */
function listOf(label: string): string {
  return /[^\d,[\]]/.test(label) ? `"${label}"` : label.replaceAll("[", "{").replaceAll("]", "}");
}

const TRUTH = ["False", "True"] as const;

function decimal(text: string): string {
  return text.replace(/e\+?/, "*^");
}

function* between(open: string, items: Iterable<string>, close: string): Generator<string> {
  yield open;
  yield* items;
  yield close;
}

const expressions: Writers = {
  *table({ table }) {
    const heads = classHeads(table.group);
    yield `<|"Group" -> "${table.group.name}",\n"Classes" -> {${heads.map((head) => listOf(head.label)).join(", ")}},\n`;
    yield `"ClassSizes" -> {${heads.map((head) => head.size).join(", ")}},\n`;
    const elements = representatives(table.group)?.map((each) => {
      const cycles = cyclesOf(each).filter((cycle) => cycle.length > 1);
      return `Cycles[${listOf(JSON.stringify(cycles))}]`;
    });
    if (elements) yield `"Representatives" -> {${elements.join(", ")}},\n`;
    yield `"Characters" -> {${characterLabels(table).map(listOf).join(", ")}},\n"Table" -> {`;
    yield* joined(joinedRows(table, "mathematica", ", "), ([, values]) => `\n{${values}}`, ",");
    yield "}|>";
  },
  list: ({ entries }) =>
    between(
      "<|",
      joined(entries, ({ label, value }) => `${listOf(label)} -> ${writeValue(value, "mathematica")}`, ",\n"),
      "|>",
    ),
  record(answer) {
    if (answer.kind === "truth") return [TRUTH[Number(answer.value)]];
    if (answer.kind === "decimal") return [decimal(answer.value)];
    if (answer.kind === "value" || answer.kind === "number") return [writeValue(answer.value, "mathematica")];
    const fields = fieldsOf(answer, "mathematica").map(
      ([name, value]) => `"${name}" -> ${name === "class" ? listOf(value) : value}`,
    );
    return [`<|${fields.join(", ")}|>`];
  },
  partitions: ({ labels }) => between("{", joined(labels, listOf, ",\n"), "}"),
  tabulation(answer) {
    const keys = answer.columns.map(({ name }) => JSON.stringify(name));
    const row = (cells: string[], i: number): string =>
      `${i > 0 ? ",\n" : ""}<|${cells.map((cell, j) => `${keys[j]} -> ${cell}`).join(", ")}|>`;
    return between(
      "{",
      linesOf(answer, programCell({ style: "mathematica", truth: TRUTH, partition: listOf, decimal }), row),
      "}",
    );
  },
  matrix: ({ rows }) =>
    between(
      "{",
      joined(rows, (row) => `{${row.map((value) => writeValue(value, "mathematica")).join(", ")}}`, ",\n"),
      "}",
    ),
};

/** Comments nest, so the reading may neither open nor close one. */
function commented(answer: Single): Iterable<string> {
  const reading = caption(answer.reading).replaceAll("(*", "( *").replaceAll("*)", "* )");
  return between(`(* ${reading} *)\n`, writeWith(expressions, answer), "");
}

export const mathematica: Format = {
  title: "Mathematica",
  extension: "wl",
  hint: "One expression, to paste or to read with Get. Labelled numbers are an association.",
  ...forEveryShape((answer) => between("", commented(answer), "\n")),
  results: (answers) =>
    answers.length === 1
      ? between("", commented(answers[0]), "\n")
      : between("{\n", separated(answers.map(commented), ",\n"), "\n}\n"),
};
