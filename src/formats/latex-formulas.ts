import type { Value } from "../core/arithmetic/value.ts";
import { latexLabel } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import type { LineAnswer } from "../questions/answer.ts";
import { hasPartitions, joined, type Summed, termLetter } from "./format.ts";

/* Pieces of LaTeX's mathematics mode that need no package. */

export function latexGroup(name: string): string {
  return name
    .replace(/\b([SABC]|Dih)(\d+|n)|(?<=x)([SABC]|Dih)(\d+)/g, "$1$3_{$2$4}")
    .replaceAll("x", " \\times ")
    .replace(/GL|Dih/g, "\\mathrm{$&}");
}

/** Writes the terms of a sum from their labels: S^{(2,1)}, \chi_{[1,2]}, C_{(3)}, s_{(2,1)}. */
export function latexTerm(answer: Summed): (label: string) => string {
  const [letter, partitions] = [termLetter(answer), hasPartitions(answer)];
  const symbol = letter === "S" ? "S^" : `${letter || "\\chi"}_`;
  return (label) => `${symbol}{${latexLabel(label, partitions)}}`;
}

export function leftSide(_answer: LineAnswer): string {
  return "";
}

export function* latexMatrix(rows: readonly (readonly Value[])[]): Generator<string> {
  yield `\\left(\\begin{array}{${"r".repeat(rows.length)}}\n`;
  yield* joined(rows, (row) => row.map((value) => writeValue(value, "latex")).join(" & "), " \\\\[2pt]\n");
  yield "\n\\end{array}\\right)";
}
