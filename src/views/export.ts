import { InputError, LimitError } from "../core/errors.ts";
import type { RowOrder } from "../core/groups/table.ts";
import { range } from "../core/numbers/integers.ts";
import type { Steps } from "../core/work/steps.ts";
import type { Format, NamedAnswer } from "../formats/format.ts";
import { FORMATS, type FormatName } from "../formats/formats.ts";
import { pngOf } from "../formats/picture/files.ts";
import { type Headed, orderFor, render } from "../formats/render.ts";
import { bytesOf, estimateBytes, someRows } from "../formats/size.ts";
import { picture } from "../formats/svg.ts";
import type { Answer, Cell, LineAnswer, ResultsAnswer } from "../questions/answer.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { comparisonOf } from "./comparison.ts";
import { keptAnswers } from "./kept.ts";
import { answerTo, type Printed, type PrintRequest, printAnswer } from "./print.ts";
import { heldRows, takeRows } from "./sending.ts";
import { askLine } from "./worksheet.ts";

/* The jobs behind the page's export. */

export type About = Pick<Format, "title" | "extension" | "hint">;

/** The start of an export. An SVG is always whole. */
export interface Preview {
  readonly text: string;
  readonly whole: boolean;
}

export interface ExportSize {
  readonly bytes: number;
  readonly exact: boolean;
}

/** A preview's most lines, and the most characters in each. */
const [PREVIEW_LINES, PREVIEW_WIDTH] = [40, 400];
/** A table with more rows is not written out to be measured, and its preview has this many lines. */
const [MOST_MEASURED_ROWS, LINES_OF_LARGE] = [240, 14];
/** Measuring lets messages in after this many bytes. */
const BYTES_A_TURN = 2 ** 20;

export function formats(_: null): Record<FormatName, About> {
  const entries = Object.entries(FORMATS).map(([name, { title, extension, hint }]) => [
    name,
    { title, extension, hint },
  ]);
  return Object.fromEntries(entries) as Record<FormatName, About>;
}

/** The last answer, for the next format and for the export itself. It goes when the worker does. */
let last: { key: string; answer: Answer } | undefined;

/** The answers that lines of the worksheet show, or the table that compares two. */
function* sheetAnswer({ lines = [], headed, compared }: PrintRequest): Steps<ResultsAnswer & Headed> {
  const answers: NamedAnswer<LineAnswer>[][] = [];
  for (const line of lines) answers.push(yield* askLine(line));
  if (compared)
    return {
      kind: "results",
      results: [
        comparisonOf(
          answers.flatMap((each) => each.slice(-1)),
          compared,
        ),
      ],
      headed,
    };
  const results = answers
    .flat()
    .map((each) => (each.name ? { ...each, reading: `${each.name} = ${each.reading}` } : each));
  return { kind: "results", results, headed };
}

/** The answer with the rows of its tables found, so that they have progress and Cancel, and are found once for every format. */
async function withRows(answer: Answer, context: Context): Promise<Answer> {
  if (answer.kind !== "results") return answer;
  const results: LineAnswer[] = [];
  for (const each of answer.results) {
    const rows: (readonly Cell[])[] = [];
    if (each.kind === "tabulation" && (await takeRows(each, context, (more) => rows.push(...more))) === "cut")
      throw new LimitError("This table is too large to export from the page. The command line can write it.");
    results.push(each.kind === "tabulation" ? { ...each, ...heldRows(rows) } : each);
  }
  return { ...answer, results };
}

/** The answer that is on screen, if this worker found it and has it still. */
function onScreen({ command, kept }: PrintRequest, order: RowOrder): Answer | undefined {
  const results = kept && keptAnswers(kept, order);
  return command === "decompose" && results?.[0].kind === "decomposition"
    ? results[0]
    : results && { kind: "results", results };
}

async function keptAnswer(question: PrintRequest, context: Context): Promise<Answer> {
  const order = orderFor(question.format, question.order ?? "standard");
  const key = JSON.stringify({ ...question, format: "", order });
  const found = (): Promise<Answer> =>
    question.lines ? drive(sheetAnswer(question), context) : answerTo(question, context);
  if (last?.key !== key) last = { key, answer: await withRows(onScreen(question, order) ?? (await found()), context) };
  if (last.answer.kind === "results" && last.answer.results.length === 0)
    throw new InputError("There is no answer to export.");
  return last.answer;
}

function startOf(pieces: Iterable<string>, most: number): Preview {
  const lines = [""];
  let whole = true;
  for (const piece of pieces) {
    for (const [i, part] of piece.split("\n", most + 2).entries()) {
      const line = (i === 0 ? lines.pop() : "") + part.slice(0, PREVIEW_WIDTH + 1);
      whole &&= line.length <= PREVIEW_WIDTH;
      lines.push(line.length > PREVIEW_WIDTH ? `${line.slice(0, PREVIEW_WIDTH)}…` : line);
    }
    if (lines.length > most + 1 || lines[most])
      return { text: [...lines.slice(0, most), "…"].join("\n"), whole: false };
  }
  return { text: lines.join("\n").trimEnd(), whole };
}

/** Sends the start of an export, and then finds its size. */
export async function preview(question: PrintRequest, context: Context<Preview>): Promise<ExportSize> {
  const [answer, { format }] = [await keptAnswer(question, context), question];
  const pieces = render(answer, format);
  if (answer.kind === "table" && answer.table.size > MOST_MEASURED_ROWS) {
    const table = someRows(answer.table, range(0, LINES_OF_LARGE));
    await context.send(startOf(render({ ...answer, table }, format), LINES_OF_LARGE));
    context.report({ stage: "Measuring" });
    return { bytes: estimateBytes(answer, format), exact: false };
  }
  await context.send(format === "svg" ? { text: [...pieces].join(""), whole: true } : startOf(pieces, PREVIEW_LINES));
  context.report({ stage: "Measuring" });
  let [bytes, turns] = [0, 0];
  for (const piece of render(answer, format)) {
    bytes += bytesOf(piece);
    if (bytes < (turns + 1) * BYTES_A_TURN) continue;
    turns++;
    await context.pause();
  }
  return { bytes, exact: true };
}

/** As `print`, from the answer that was previewed. */
export async function exported(question: PrintRequest, context: Context<Printed>): Promise<void> {
  await printAnswer(await keptAnswer(question, context), question.format, context);
}

/** The picture that the format svg gives, on white. */
export async function png(question: PrintRequest, context: Context): Promise<Blob> {
  const answer = await keptAnswer(question, context);
  return pngOf(picture(answer.kind === "results" ? answer.results : [answer]));
}
