import { InputError, type Warning } from "../core/errors.ts";
import { withProgress } from "../core/work/once.ts";
import type { Steps } from "../core/work/steps.ts";
import type { NamedAnswer } from "../formats/format.ts";
import { splitLines } from "../language/parse/lines.ts";
import type { LineAnswer } from "../questions/answer.ts";
import { askLines, type PlannedLine, planLines } from "../questions/lines.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { type Part, sendAnswer } from "./sending.ts";

/* The jobs behind a line of the worksheet. */

export interface LineQuestion {
  readonly text: string;
  /** The definitions that it rests on. */
  readonly after: string;
  readonly q?: string;
}

export interface LinePlan {
  readonly seconds: number;
  /** Whether it has a `for`, whose time is not among the seconds. */
  readonly hasLoop: boolean;
  readonly warnings: readonly Warning[];
  /** Said in the place of an answer, where the last statement binds a name that has none to show. */
  readonly unshown?: string;
}

/** Whether it ends as w = (1,2,3) or w = [2,3,1] does. Only its use tells what such a list is, unless it is a plain partition. */
function bindsList(text: string): boolean {
  const { start, end } = splitLines(text).at(-1)?.body ?? {};
  const [, bracket, list = ""] = /^([[(])(\d+\s*,[\d\s,]*)[)\]]$/.exec(text.slice(start, end)) ?? [];
  return bracket === "(" || list.split(",").some((entry, i, all) => Number(entry) > Number(all[i - 1]));
}

/** What to ask so that a line that ends by binding a name shows what it stands for, if that can be shown. */
function pose({ text, ...asking }: LineQuestion): LinePlan & { readonly asked: string; readonly name?: string } {
  const total = (lines: readonly PlannedLine[]): number => lines.reduce((sum, { seconds }) => sum + seconds, 0);
  const planned = planLines(text, asking);
  const plain = {
    asked: text,
    seconds: total(planned),
    hasLoop: planned.some((line) => line.hasLoop),
    warnings: planned.flatMap(({ warnings }) => warnings),
  };
  const { name, kind } = planned.at(-1) ?? {};
  if (name === undefined) return plain;
  // One statement may declare several variables.
  const last = splitLines(text).filter((line, _, all) => line.span.start === all.at(-1)?.span.start);
  const names =
    last.length > 1 ? `${new Intl.ListFormat("en-GB").format(last.map((line) => line.name ?? ""))} are` : `${name} is`;
  const unshown = `${names} defined for the lines below.`;
  if (kind === undefined || bindsList(text)) return { ...plain, unshown };
  try {
    const asked = `${text}\n;${name}`;
    const shown = planLines(asked, asking);
    return { ...plain, asked, name, seconds: total(shown), hasLoop: shown.some((line) => line.hasLoop) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...plain, unshown: `${unshown} It is not worked out here. ${error.message}` };
  }
}

/** Reads a line and estimates it, without computing anything. */
export function planLine(question: LineQuestion): LinePlan {
  const { seconds, hasLoop, warnings, unshown } = pose(question);
  return { seconds, hasLoop, warnings, unshown };
}

/** An error in what was asked for a line, with its place in the line itself. */
function inLine(error: unknown, { text }: LineQuestion): unknown {
  if (!(error instanceof InputError) || !error.source?.startsWith(`${text}\n;`)) return error;
  const beyond = (error.span?.start ?? 0) > text.length;
  return Object.assign(beyond ? new InputError(error.message) : error, { source: text });
}

/** An answer for each statement that binds no name, and for the last, with its name, unless it is `unshown`. */
export function* askLine(question: LineQuestion): Steps<NamedAnswer<LineAnswer>[]> {
  const { asked, name } = yield* withProgress(() => pose(question));
  const { results } = yield* askLines(asked, question);
  return results.map((answer, i) => (name !== undefined && i === results.length - 1 ? { ...answer, name } : answer));
}

/** Sends those answers. */
export async function answerLine(question: LineQuestion, context: Context<Part>): Promise<void> {
  try {
    for (const answer of await drive(askLine(question), context)) await sendAnswer(answer, context);
  } catch (error) {
    throw inLine(error, question);
  }
}

/** A loop has this long to end in the worker of the short lines. */
const TRIAL_SECONDS = 0.6;

class TimeUp extends Error {}

/** The same, unless it takes long. Then it stops, and gives about how many seconds the whole would take. */
export async function tryLine(question: LineQuestion, context: Context<Part>): Promise<{ readonly seconds?: number }> {
  const start = performance.now();
  const elapsed = (): number => (performance.now() - start) / 1000;
  let done = 0;
  const watched: Context<Part> = {
    ...context,
    report({ fraction = done }) {
      done = fraction;
    },
    pause: () => (elapsed() > TRIAL_SECONDS && done < 1 ? Promise.reject(new TimeUp()) : context.pause()),
  };
  try {
    await answerLine(question, watched);
    return {};
  } catch (error) {
    if (error instanceof TimeUp) return { seconds: elapsed() / (done || 1) };
    throw error;
  }
}
