import { InputError, type Warning } from "../core/errors.ts";
import type { Steps } from "../core/work/steps.ts";
import type { Named } from "../formats/format.ts";
import { splitLines } from "../language/parse/lines.ts";
import type { LineAnswer } from "../questions/answer.ts";
import { askLines, type PlannedLine, planLines } from "../questions/lines.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { type Shown, show } from "./shown.ts";

/* The jobs behind a line of the worksheet. */

export interface LineQuestion {
  readonly text: string;
  /** The definitions that it rests on. */
  readonly after: string;
  readonly q?: string;
}

export interface LinePlan {
  readonly seconds: number;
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
  const plain = { asked: text, seconds: total(planned), warnings: planned.flatMap(({ warnings }) => warnings) };
  const { name, kind } = planned.at(-1) ?? {};
  if (name === undefined) return plain;
  const unshown = `${name} is defined for the lines below.`;
  if (kind === undefined || bindsList(text)) return { ...plain, unshown };
  try {
    const asked = `${text}\n;${name}`;
    return { ...plain, asked, name, seconds: total(planLines(asked, asking)) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...plain, unshown: `${unshown} It is not worked out here. ${error.message}` };
  }
}

/** Reads a line and estimates it, without computing anything. */
export function planLine(question: LineQuestion): LinePlan {
  const { seconds, warnings, unshown } = pose(question);
  return { seconds, warnings, unshown };
}

/** An answer for each statement that binds no name, and for the last, with its name, unless it is `unshown`. */
export function* askLine(question: LineQuestion): Steps<Named<LineAnswer>[]> {
  const [{ text, ...asking }, { asked, name }] = [question, pose(question)];
  try {
    const { results } = yield* askLines(asked, asking);
    return results.map((answer, i) => (name !== undefined && i === results.length - 1 ? { ...answer, name } : answer));
  } catch (error) {
    if (!(error instanceof InputError) || error.source !== asked) throw error;
    const beyond = (error.span?.start ?? 0) > text.length;
    throw Object.assign(beyond ? new InputError(error.message) : error, { source: text });
  }
}

export function* answersOf(question: LineQuestion): Steps<Shown[]> {
  const answers: Shown[] = [];
  for (const answer of yield* askLine(question)) answers.push(yield* show(answer));
  return answers;
}

export function answerLine(question: LineQuestion, context: Context): Promise<Shown[]> {
  return drive(answersOf(question), context);
}
