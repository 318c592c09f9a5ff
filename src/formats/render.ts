import { InputError } from "../core/errors.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { LineAnswer, ResultsAnswer } from "../questions/answer.ts";
import { caption, type Format, type Single, separated, writeWith } from "./format.ts";
import { FORMATS, type FormatName } from "./formats.ts";

/** The order of rows to ask for. GAP's layout names them X.1, X.2, …, which mean its own order everywhere in Rimhook. */
export function orderFor(format: FormatName, wanted: RowOrder): RowOrder {
  return format === "gap-display" ? "gap" : wanted;
}

export interface Headed {
  /** Whether each answer must say its question. */
  readonly headed?: boolean;
}

/** An answer as text, a piece at a time. A table is computed as it is written. A format that does not fit is refused at once. */
export function render(answer: Single | (ResultsAnswer & Headed), name: FormatName): Iterable<string> {
  const format: Format = FORMATS[name];
  for (const each of answer.kind === "results" ? answer.results : [answer]) {
    const refusal = format.refusal?.(each);
    if (refusal) throw new InputError(refusal);
  }
  if (answer.kind !== "results") return writeWith(format, answer);
  const { results, headed } = answer;
  const { heading } = format;
  if (headed && heading) {
    const under = function* (each: LineAnswer): Generator<string> {
      yield heading(caption(each.reading));
      yield* render({ kind: "results", results: [each] }, name);
    };
    return separated(results.map(under), "\n");
  }
  return (
    format.results?.(results) ??
    separated(
      results.map((each) => writeWith(format, each)),
      "\n",
    )
  );
}
