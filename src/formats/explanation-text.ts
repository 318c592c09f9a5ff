import { keyOf, sorted } from "../core/partitions/partition.ts";
import type { RowLengths, Tableau } from "../core/tableaux/fillings.ts";
import { compactParts } from "../language/write/labels.ts";
import type { ExplanationAnswer } from "../questions/answer.ts";

/** The most steps of the recursion, and the most tableaux, that are printed. */
const [MOST_STEPS, MOST_TABLEAUX] = [60, 12];

/** The recursion as an indented tree. A shape that has been met before is not opened again. */
function* tree({ table, shape, content, fillings }: ExplanationAnswer): Generator<string> {
  const opened = new Set<string>();
  function* steps(rows: RowLengths, pieces: number, indent: string): Generator<string> {
    const removals = [...fillings.removals(rows, pieces)];
    if (removals.length === 0 && pieces > 0)
      yield `${indent}└─ nothing of size ${content[pieces - 1]} can be removed\n`;
    for (const [i, { rest, height }] of removals.entries()) {
      const last = i === removals.length - 1;
      const left = sorted(rest);
      const how =
        table === "irreducible"
          ? `height ${height}`
          : `from row ${rest.findIndex((length, row) => length < rows[row]) + 1}`;
      const byFormula = pieces > 2 && content.slice(0, pieces - 1).every((part) => part === 1);
      const remark = byFormula
        ? " (its degree: only 1s remain)"
        : pieces > 2 && opened.has(keyOf(left))
          ? " (as above)"
          : "";
      yield `${indent}${last ? "└" : "├"}─ remove ${content[pieces - 1]}, ${how}: ${height % 2 === 0 ? "+" : "-"} ${compactParts(left)} = ${fillings.tally(rest, pieces - 1).value}${remark}\n`;
      opened.add(keyOf(left));
      if (!remark) yield* steps(rest, pieces - 1, indent + (last ? "   " : "│  "));
    }
  }
  yield `${compactParts(shape)} = ${fillings.tally(shape).value}\n`;
  let printed = 0;
  for (const step of steps(shape, content.length, "")) {
    if (++printed > MOST_STEPS) return yield `… (only the first ${MOST_STEPS} steps are shown)\n`;
    yield step;
  }
}

function picture({ rows, heights, sign }: Tableau, signed: boolean): string {
  const width = String(heights.length).length;
  const lines = rows.map((row) => `  ${row.map((piece) => String(piece).padStart(width)).join(" ")}\n`);
  return `\n${signed ? `sign ${sign > 0 ? "+" : "-"}, heights ${heights.join(" ")}\n` : ""}${lines.join("")}`;
}

/** The working of one value: the total, the recursion, and the first few tableaux. */
export function* explanationText(answer: ExplanationAnswer): Generator<string> {
  const { shape, fillings } = answer;
  const { count, value } = fillings.tally(shape);
  const signed = answer.table === "irreducible";
  yield `value     ${value}\ntableaux  ${count}${signed ? ` (${(count + value) / 2n} positive, ${(count - value) / 2n} negative)` : ""}\n\n`;
  yield* tree(answer);
  for (const tableau of fillings.page(shape, 0n, MOST_TABLEAUX)) yield picture(tableau, signed);
  if (count > MOST_TABLEAUX) yield `\n… and ${count - BigInt(MOST_TABLEAUX)} more\n`;
}
