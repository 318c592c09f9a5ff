import type { RowOrder } from "../core/groups/table.ts";
import type { Answer } from "../questions/answer.ts";
import { csv } from "./csv.ts";
import type { Format } from "./format.ts";
import { gap } from "./gap.ts";
import { gapDisplay } from "./gap-display.ts";
import { json } from "./json.ts";
import { latex } from "./latex.ts";
import { markdown } from "./markdown.ts";
import type { FormatName } from "./names.ts";
import { sage } from "./sage.ts";
import { text } from "./text.ts";

const WRITERS: Record<FormatName, Format> = { text, json, csv, latex, markdown, sage, gap, "gap-display": gapDisplay };

/** The order of rows to ask for. GAP's layout names them X.1, X.2, …, which mean its own order everywhere in Rimhook. */
export function orderFor(format: FormatName, wanted: RowOrder): RowOrder {
  return format === "gap-display" ? "gap" : wanted;
}

/** An answer as text, a piece at a time. A table is computed as it is written. */
export function render(answer: Answer, format: FormatName): Iterable<string> {
  const writer = WRITERS[format];
  if (answer.kind === "table") return writer.table(answer);
  return "entries" in answer ? writer.list(answer) : writer.record(answer);
}
