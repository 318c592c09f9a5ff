import { writeDimension, writeValue } from "../language/write/values.ts";
import type { ListAnswer, RecordAnswer } from "../questions/answer.ts";
import { classHeads, type Format, fieldsOf, headings, writtenRows } from "./format.ts";

/* Labels and numbers hold no character that JSON escapes, so they are written as they are. */

/** An object's fields, left open for a last one that is a list. */
function opening(fields: object, list: string): string {
  return `${JSON.stringify(fields).slice(0, -1)},"${list}":[`;
}

function listFields(answer: ListAnswer): object {
  const { reading, notes } = answer;
  if (answer.kind === "expansion")
    return { basis: answer.basis, reading, jacobiTrudi: answer.determinant?.map((row) => row.map(String)) };
  if (answer.kind !== "decomposition") return { group: answer.group.name, reading, notes };
  const { dimension, nature, stableFrom } = answer;
  return {
    group: stableFrom === undefined ? answer.group.name : "Sn",
    dimension: writeDimension(dimension),
    stableFrom: stableFrom?.toString(),
    nature,
    reading,
    notes,
  };
}

function recordFields(answer: RecordAnswer): object {
  if (answer.kind === "distinction") return { class: `[${answer.cycleType}]`, values: answer.values.map(String) };
  const fields = Object.fromEntries(fieldsOf(answer, "gap"));
  if (answer.kind === "explanation") return { shape: `[${answer.shape}]`, content: `[${answer.content}]`, ...fields };
  return { group: answer.group.name, class: answer.kind === "value" ? answer.label : undefined, ...fields };
}

export const json: Format = {
  *table({ table }) {
    const { group } = table;
    yield opening({ group: group.name, order: String(group.order), table: table.kind }, "classes");
    yield classHeads(group)
      .map(
        ({ label, size, centralizer, order }) =>
          `\n{"label":"${label}","size":"${size}","centralizer":"${centralizer}","order":"${order}"}`,
      )
      .join();
    yield '\n],"characters":[';
    for (const [label, values, i] of writtenRows(table, "gap"))
      yield `${i > 0 ? "," : ""}\n{"label":"${label}","values":["${values.join('","')}"]}`;
    yield "\n]}\n";
  },
  *list(answer) {
    const [, field] = headings(answer);
    yield opening(listFields(answer), field === "value" ? "values" : "terms");
    for (const [i, { label, value }] of [...answer.entries].entries())
      yield `${i > 0 ? "," : ""}\n{"label":"${label}","${field}":"${writeValue(value)}"}`;
    yield "\n]}\n";
  },
  record: (answer) => [`${JSON.stringify({ ...recordFields(answer), reading: answer.reading })}\n`],
};
