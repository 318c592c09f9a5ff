import { alternativesOf } from "../core/errors.ts";
import { writePermutation } from "../core/groups/permutation.ts";
import { writeDimension, writeValue } from "../language/write/values.ts";
import type { LineAnswer } from "../questions/answer.ts";
import {
  classHeads,
  type Format,
  fieldsOf,
  forEveryShape,
  groupName,
  headings,
  joined,
  type Listed,
  moduleOf,
  type Recorded,
  type Single,
  separated,
  type Writers,
  writeWith,
} from "./format.ts";
import { representatives } from "./representatives.ts";
import { joinedRows } from "./rows.ts";

/* Labels and numbers hold no character that JSON escapes, so they are written as they are. */

/** An object's fields, left open for a last one that is a list. */
function opening(fields: object, list: string): string {
  return `${JSON.stringify(fields).slice(0, -1)},"${list}":[`;
}

function listFields(answer: Listed): object {
  const { reading, notes } = answer;
  const { group, dimension: whole } = moduleOf(answer) ?? {};
  if (whole !== undefined) return { group, dimension: writeValue(whole), reading };
  if (answer.kind === "expansion")
    return { basis: answer.basis, reading, jacobiTrudi: answer.determinant?.map((row) => row.map(String)) };
  if (answer.kind !== "decomposition") return { group: answer.group.name, reading, notes };
  const { dimension, nature, stableFrom } = answer;
  return {
    group: groupName(answer),
    dimension: writeDimension(dimension),
    stableFrom: stableFrom?.toString(),
    nature,
    reading,
    notes,
  };
}

function recordFields(answer: Recorded): object {
  if (answer.kind === "distinction") return { class: `[${answer.cycleType}]`, values: answer.values.map(String) };
  const fields = Object.fromEntries(fieldsOf(answer, "gap"));
  if (answer.kind === "number" || answer.kind === "truth" || answer.kind === "decimal") {
    const at = answer.at && Object.fromEntries(answer.at.map(({ name, text }) => [name, text]));
    return answer.kind === "truth" ? { value: answer.value, at } : { ...fields, at };
  }
  if (answer.kind === "explanation") return { shape: `[${answer.shape}]`, content: `[${answer.content}]`, ...fields };
  return { group: answer.group.name, class: answer.kind === "value" ? answer.label : undefined, ...fields };
}

/** Writers of one object, with no line end after it, which begins with the `first` fields. */
function objects(first: object): Writers {
  const all = (answer: Single, fields: object): object => ({
    ...first,
    ...fields,
    alternatives: alternativesOf(answer.warnings),
  });
  return {
    *table(answer) {
      const { table } = answer;
      const { group } = table;
      yield opening(all(answer, { group: group.name, order: String(group.order), table: table.kind }), "classes");
      const elements = representatives(group)?.map((each) => `,"representative":"${writePermutation(each)}"`);
      yield* joined(
        classHeads(group),
        ({ label, size, centralizer, order }, j) =>
          `\n{"label":"${label}","size":"${size}","centralizer":"${centralizer}","order":"${order}"${elements?.[j] ?? ""}}`,
        ",",
      );
      yield '\n],"characters":[';
      for (const [label, values, i] of joinedRows(table, "gap", '","'))
        yield `${i > 0 ? "," : ""}\n{"label":"${label}","values":["${values}"]}`;
      yield "\n]}";
    },
    *list(answer) {
      const [, field] = headings(answer);
      const middle = `","${field}":"`;
      yield opening(all(answer, listFields(answer)), field === "value" ? "values" : "terms");
      const ranked = answer.kind === "decomposition" ? answer.entries.ranked : undefined;
      const { terms } = moduleOf(answer) ?? {};
      const more = (i: number): string =>
        terms ? `,"dimension":"${writeValue(terms[i].dimension)}","weight":"[${terms[i].weight}]"` : "";
      yield* ranked?.framed(['\n{"label":"', middle, '"}', ","]) ??
        joined(
          answer.entries,
          ({ label, value }, i) => `\n{"label":"${label}${middle}${writeValue(value)}"${more(i)}}`,
          ",",
        );
      yield "\n]}";
    },
    record: (answer) => [JSON.stringify(all(answer, { ...recordFields(answer), reading: answer.reading }))],
    *partitions(answer) {
      yield opening(all(answer, { reading: answer.reading, notes: answer.notes }), "labels");
      yield* joined(answer.labels, (label) => `\n"${label}"`, ",");
      yield "\n]}";
    },
    *tabulation(answer) {
      yield opening(all(answer, { reading: answer.reading, columns: answer.columns.map(({ name }) => name) }), "rows");
      let separator = "";
      for (const row of answer.rows) {
        yield `${separator}\n${JSON.stringify(row.map(({ text }) => text))}`;
        separator = ",";
      }
      yield "\n]}";
    },
    *matrix(answer) {
      const basis = answer.basis.map((tableau) => tableau.map((row) => row.map(String)));
      yield opening(all(answer, { reading: answer.reading, notes: answer.notes, basis }), "rows");
      yield* joined(answer.rows, (row) => `\n["${row.map((value) => writeValue(value)).join('","')}"]`, ",");
      yield "\n]}";
    },
  };
}

function* alone(answer: Single): Generator<string> {
  yield* writeWith(objects({}), answer);
  yield "\n";
}

/** What a result's `kind` says. */
function kindOf(answer: LineAnswer): string {
  const { kind } = answer;
  if (moduleOf(answer)) return "module";
  return kind === "decomposition"
    ? "character"
    : kind === "expansion"
      ? "function"
      : kind === "tabulation"
        ? "table"
        : kind;
}

export const json: Format = {
  title: "JSON",
  extension: "json",
  ...forEveryShape(alone),
  *results(answers) {
    yield '{"results":[\n';
    yield* separated(
      answers.map((answer) => writeWith(objects({ kind: kindOf(answer) }), answer)),
      ",\n",
    );
    yield "\n]}\n";
  },
};
