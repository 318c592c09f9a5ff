import type { Power } from "../core/class-functions/build.ts";
import { InputError, type Warning } from "../core/errors.ts";
import { findTable } from "../core/groups/families.ts";
import type { RowOrder, Table } from "../core/groups/table.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import type { FormatName } from "../formats/formats.ts";
import { notationNotes } from "../formats/notation-note.ts";
import { orderFor, render } from "../formats/render.ts";
import type { Answer, LineAnswer } from "../questions/answer.ts";
import { askDecomposition } from "../questions/decomposition.ts";
import { askExpansion } from "../questions/expansion.ts";
import { optionalGroup, readGroup } from "../questions/group.ts";
import { askLines } from "../questions/lines.ts";
import { askDistinction, askExplanation } from "../questions/shapes.ts";
import { askStats } from "../questions/stats.ts";
import { askColumn, askRow, askTable, askValue } from "../questions/values.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import type { Kept } from "./kept.ts";
import { RowsAhead } from "./rows-ahead.ts";

export type Command =
  | "eval"
  | "table"
  | "value"
  | "dimension"
  | "row"
  | "column"
  | "decompose"
  | "stats"
  | "explain"
  | "distinguish"
  | "expand";

/** A command with its arguments as they were typed. The command line prints the answer, and the page exports it. */
export interface PrintRequest {
  readonly command: Command;
  readonly args: readonly string[];
  readonly format: FormatName;
  readonly group?: string;
  readonly kind?: TableKind;
  readonly order?: RowOrder;
  readonly basis?: Basis;
  readonly q?: string;
  /** For row and decompose: a power to take of the character first. */
  readonly power?: Power;
  /** For eval: as in `Asking`. */
  readonly prefer?: "character";
  readonly after?: string;
  readonly shard?: string;
  /** On the page: lines of the worksheet, each asked as it is there, in the place of `args`. */
  readonly lines?: readonly { readonly text: string; readonly after: string; readonly q?: string }[];
  /** On the page: where the worker that found the answer on screen may have it still. */
  readonly kept?: Kept;
  /** Whether each of their answers must say its question. */
  readonly headed?: boolean;
  /** The names of two such lines, whose sums are to be set side by side. */
  readonly compared?: readonly [string, string];
}

/** First how each question was read, then the text of the answer in chunks. */
export type Printed =
  { readonly reading: string; readonly notes: readonly string[]; readonly warnings: readonly Warning[] } | string;

const CHUNK_LENGTH = 2 ** 18;
/** A piece this long is sent alone. It is usually ASCII, which encodes several times slower once a label joins it. */
const LONG_PIECE = 2 ** 13;

export async function answerTo(question: PrintRequest, context: Context): Promise<Answer> {
  const {
    command,
    args: [first, second],
    kind = "irreducible",
    basis = "s",
    q,
    power,
  } = question;
  const [group, order] = [optionalGroup(question.group), orderFor(question.format, question.order ?? "standard")];
  if (group) await drive(findTable(group), context);
  switch (command) {
    case "eval":
      return drive(
        askLines(first, {
          group,
          order,
          basis,
          q,
          prefer: question.prefer,
          after: question.after,
          shard: question.shard,
        }),
        context,
      );
    case "table":
    case "stats": {
      const named = readGroup(first);
      if (group && group.name !== named.name)
        throw new InputError(`Two groups are given, ${named.name} and ${group.name}. Leave one out.`);
      if (command === "stats") return drive(askStats(named, kind), context);
      await drive(findTable(named), context);
      return askTable(named, kind, order);
    }
    case "value":
      return askValue(first, second, group);
    case "dimension":
      return askValue(first, "id", group);
    case "row":
      return askRow(first, group, power);
    case "column":
      return askColumn(first, kind, order, group);
    case "decompose":
      return drive(askDecomposition(first, group, order, power), context);
    case "explain":
      return askExplanation(first, second, kind, group);
    case "distinguish":
      return askDistinction(first, second, group);
    case "expand":
      return drive(askExpansion(first, { basis, q, group }), context);
  }
}

/** The same table, reporting how many of its rows or columns have been taken. */
function reporting(table: Table, context: Context): Table {
  let taken = 0;
  const step = (): void =>
    context.report({ stage: "Writing the table", fraction: (taken++ % table.size) / table.size });
  function* counted<Row>(rows: Iterable<Row>): Generator<Row> {
    for (const row of rows) {
      step();
      yield row;
    }
  }
  const { doubles } = table;
  return {
    ...table,
    column(conjugacyClass) {
      step();
      return table.column(conjugacyClass);
    },
    rows: () => counted(table.rows()),
    doubles: doubles && (() => counted(doubles())),
  };
}

/** Answers a question and streams the text. It holds one chunk at a time, however long the whole is. */
export async function print(question: PrintRequest, context: Context<Printed>): Promise<void> {
  await printAnswer(await answerTo(question, context), question.format, context);
}

export async function printAnswer(found: Answer, format: FormatName, context: Context<Printed>): Promise<void> {
  const tables: RowsAhead[] = [];
  const ahead = (line: LineAnswer): LineAnswer =>
    line.kind === "tabulation" ? tables[tables.push(new RowsAhead(line)) - 1].answer : line;
  const streamed: Answer =
    found.kind === "table"
      ? { ...found, table: reporting(found.table, context) }
      : found.kind === "results"
        ? { ...found, results: found.results.map(ahead) }
        : found;
  const pieces = render(streamed, format)[Symbol.iterator]();
  for (const { reading, notes, warnings = [] } of found.kind === "results" ? found.results : [found])
    await context.send({ reading, notes, warnings });
  if (format === "text") await context.send({ reading: "", notes: notationNotes(found), warnings: [] });
  let chunk = "";
  const flush = async (): Promise<void> => {
    const full = chunk;
    chunk = "";
    if (full !== "") await context.send(full);
  };
  try {
    for (;;) {
      const table = tables.find(({ isOver }) => !isOver);
      if (table?.isWaiting) await flush().then(() => table.fill(context));
      const { done, value: piece } = pieces.next();
      if (done) break;
      if (piece.length >= LONG_PIECE) await flush();
      chunk += piece;
      if (chunk.length >= CHUNK_LENGTH || piece.length >= LONG_PIECE) await flush();
    }
  } catch (error) {
    // The rows before one that has an error are kept.
    if (error instanceof InputError) await flush();
    throw error;
  }
  await flush();
}
