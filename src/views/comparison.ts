import { invariant } from "../core/errors.ts";
import { type Coefficient, multiplyCoefficients, sumCoefficients } from "../core/numbers/coefficient.ts";
import { headings, isStable, isSum, termLetter } from "../formats/format.ts";
import { word } from "../language/write/display.ts";
import { writeValue } from "../language/write/values.ts";
import type { Cell, Entry, LineAnswer, TabulationAnswer } from "../questions/answer.ts";
import { heldRows } from "./sending.ts";

/* Two sums side by side, as a table that any format can write. */

function entriesOf(answer: LineAnswer): Iterable<Entry<Coefficient>> {
  if (answer.kind === "partitions") return answer.labels.map((label) => ({ label, value: 1n }));
  invariant(isSum(answer), "only sums are compared");
  return answer.entries;
}

/** A row for each term of either, with its two coefficients and their difference. */
export function comparisonOf([left, right]: readonly LineAnswer[], names: readonly [string, string]): TabulationAnswer {
  const terms = new Map<string, Coefficient[]>();
  for (const [side, answer] of [left, right].entries())
    for (const { label, value } of entriesOf(answer))
      terms.set(label, (terms.get(label) ?? [0n, 0n]).with(side, value));
  const rows = Array.from(terms, ([label, [a, b]]): Cell[] => [
    { text: label, value: label },
    ...[a, b, sumCoefficients([a, multiplyCoefficients(b, -1n)])].map((value) => ({ text: writeValue(value), value })),
  ]);
  const arePartitions = !isSum(left) || (termLetter(left) !== "" && left.kind !== "classes" && !isStable(left));
  const columns = [isSum(left) ? headings(left)[0] : "partition", ...names, "difference"].map((name, j) => ({
    name,
    display: word(name),
    type: j > 0 ? ("number" as const) : arePartitions ? ("partition" as const) : ("word" as const),
    isVariable: j === 0,
  }));
  const reading = `${names[0]}: ${left.reading}; ${names[1]}: ${right.reading}`;
  return { kind: "tabulation", reading, notes: [], columns, ...heldRows(rows) };
}
