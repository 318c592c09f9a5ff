import { prettyCell } from "../formats/cells.ts";
import type { Cell, LineAnswer, TabulationAnswer } from "../questions/answer.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { pack } from "../worker/packed.ts";
import { type Shown, show } from "./shown.ts";
import type { ShownBatch } from "./tabulated.ts";

/* An answer on its way to the page. */

/** An answer, or more rows for the table before it. */
export type Part = Shown | ShownBatch;

/** The most that the page holds of one table. */
const MOST = { rows: 1_000_000, characters: 100_000_000 };

/**
 * Takes the table's rows as they come, and reports how far the whole table is. Gives whether that was all of them, or
 * whether the page can hold no more.
 */
export async function takeRows(
  table: TabulationAnswer,
  context: Context,
  take: (rows: readonly (readonly Cell[])[]) => unknown,
): Promise<"whole" | "cut"> {
  const [next, stage] = [table.open(), "Filling the table"];
  // The progress within a row would hide that of the table.
  const quiet = { ...context, report: () => undefined };
  let [count, characters] = [0, 0];
  context.report({ stage, fraction: 0 });
  for (let batch = await drive(next(), quiet); batch; batch = await drive(next(), quiet)) {
    const rows = characters > MOST.characters ? [] : batch.rows.slice(0, MOST.rows - count);
    count += rows.length;
    for (const row of rows) for (const { text } of row) characters += text.length;
    if (rows.length > 0) await take(rows);
    if (rows.length < batch.rows.length) return "cut";
    context.report({ stage, fraction: batch.fraction });
    await context.pause();
  }
  return "whole";
}

/** The rows of a table that are all at hand. */
export function heldRows(rows: readonly (readonly Cell[])[]): Pick<TabulationAnswer, "rows" | "open"> {
  function open(): ReturnType<TabulationAnswer["open"]> {
    const left = [{ rows, fraction: 1 }];
    return function* () {
      yield { stage: "Writing the table" };
      return left.pop();
    };
  }
  return { rows, open };
}

function batchOf({ columns }: TabulationAnswer, rows: readonly (readonly Cell[])[]): ShownBatch {
  const texts = columns.map(({ type }, j) => rows.map((row) => prettyCell(row[j], type)));
  return {
    kind: "rows",
    cells: columns.map(({ type }, j) => pack(type === "partition" ? rows.map((row) => row[j].text) : texts[j])),
    longest: texts.map((column) => column.reduce((most, text) => (text.length > most.length ? text : most), "")),
  };
}

/** Sends the answer, and after a table its rows. */
export async function sendAnswer(answer: LineAnswer, context: Context<Part>): Promise<void> {
  await context.send(await drive(show(answer), context));
  if (answer.kind !== "tabulation") return;
  const end = await takeRows(answer, context, (rows) => context.send(batchOf(answer, rows)));
  await context.send({ ...batchOf(answer, []), end });
}
