import { InputError } from "../core/errors.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { ResultsAnswer } from "../questions/answer.ts";
import { type Format, type Single, separated, writeWith } from "./format.ts";
import { FORMATS, type FormatName } from "./formats.ts";

/** The order of rows to ask for. GAP's layout names them X.1, X.2, …, which mean its own order everywhere in Rimhook. */
export function orderFor(format: FormatName, wanted: RowOrder): RowOrder {
  return format === "gap-display" ? "gap" : wanted;
}

/** An answer as text, a piece at a time. A table is computed as it is written. A format that does not fit is refused at once. */
export function render(answer: Single | ResultsAnswer, name: FormatName): Iterable<string> {
  const format: Format = FORMATS[name];
  for (const each of answer.kind === "results" ? answer.results : [answer]) {
    const refusal = format.refusal?.(each);
    if (refusal) throw new InputError(refusal);
  }
  if (answer.kind !== "results") return writeWith(format, answer);
  const { results } = answer;
  return (
    format.results?.(results) ??
    separated(
      results.map((each) => writeWith(format, each)),
      "\n",
    )
  );
}
