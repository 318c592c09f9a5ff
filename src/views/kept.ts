import type { Power } from "../core/class-functions/build.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { LineAnswer } from "../questions/answer.ts";
import { entriesOf } from "../questions/entries.ts";
import type { Asked } from "./picks.ts";

/* The answers that this worker last found for the screen, for an export to use. They go when the worker does. */

/** Some of those answers. */
export interface Kept {
  readonly asked: Asked;
  /** Each is a line of the question, from 0, or a power of its character. */
  readonly parts: readonly (number | Power)[];
}

/** The most terms that are kept: three decompositions in S_60. The first answers stay. */
const MOST_TERMS = 3e6;

let kept = { question: "", terms: 0, answers: new Map<string, LineAnswer>() };

/** Keeps an answer, and drops those to any other question. */
export function keep(asked: Asked, part: number | Power, answer: LineAnswer): void {
  const question = JSON.stringify(asked);
  if (kept.question !== question) kept = { question, terms: 0, answers: new Map() };
  kept.terms += "entries" in answer ? answer.entries.length : 0;
  // The terms of a character with variables cannot be put in another order.
  const isFixed = answer.kind === "decomposition" && !answer.solved;
  if (kept.terms <= MOST_TERMS && !isFixed) kept.answers.set(JSON.stringify(part), answer);
}

function inOrder(answer: LineAnswer, order: RowOrder): LineAnswer {
  if (answer.kind !== "decomposition" || !answer.solved) return answer;
  return { ...answer, entries: entriesOf(answer.group, answer.solved, order, answer.stableFrom !== undefined) };
}

/** The answers with their terms in this order, if all of them are kept. */
export function keptAnswers({ asked, parts }: Kept, order: RowOrder): LineAnswer[] | undefined {
  const found = parts.flatMap((part) => kept.answers.get(JSON.stringify(part)) ?? []);
  const whole = kept.question === JSON.stringify(asked) && found.length === parts.length;
  return whole ? found.map((answer) => inOrder(answer, order)) : undefined;
}
