import type { Power } from "../core/class-functions/build.ts";
import { solve } from "../core/class-functions/decompose.ts";
import { Evaluation } from "../core/class-functions/evaluate.ts";
import { invariant, LimitError } from "../core/errors.ts";
import { labelText } from "../language/write/labels.ts";
import type { Entry, LineAnswer } from "../questions/answer.ts";
import type { Posed } from "../questions/sums.ts";
import { answerClassSum, answerDecomposition, answerFrom, posedPower } from "../questions/sums.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import type { Packed } from "../worker/packed.ts";
import { language, selected } from "./asked.ts";
import { columnOf, rowsIn, type ShownColumn } from "./column.ts";
import { keep } from "./kept.ts";
import type { Asked } from "./picks.ts";
import { posedProduct } from "./product.ts";
import { type Part, sendAnswer } from "./sending.ts";

/* The jobs behind the page's result: the field's answer, and a character's powers a column at a time. */

async function answersTo(asked: Asked, context: Context<Part>): Promise<readonly LineAnswer[]> {
  const product = (await selected(asked))?.product;
  if (product?.character)
    return [await drive(answerDecomposition(posedProduct(product.character, product), "standard"), context)];
  if (product) return [await drive(answerClassSum(product.classSum, product.shown.display), context)];
  return (await drive((await language()).askTyped(asked), context)).results;
}

/** Sends the answer to each line that binds no name. */
export async function answer(asked: Asked, context: Context<Part>): Promise<void> {
  for (const [line, result] of (await answersTo(asked, context)).entries()) {
    keep(asked, line, result);
    await sendAnswer(result, context);
  }
}

export interface ColumnQuestion {
  readonly asked: Asked;
  readonly name: string;
  readonly power?: Power;
  readonly show: "parts" | "values";
  /** The labels of the columns before it. */
  readonly earlier: readonly Packed[];
}

/** The character whose columns were last asked for, with the values that they share. It goes when the worker does. */
let last: { key: string; posed: Posed; evaluation: Evaluation } | undefined;

/** The multiplicities or the values of a power of the character, or why it turned out to be past a limit. */
export async function column(question: ColumnQuestion, context: Context): Promise<ShownColumn | { refusal: string }> {
  const { asked, name, power, earlier } = question;
  const key = JSON.stringify(asked);
  if (last?.key !== key) {
    const product = (await selected(asked))?.product ?? (await language()).readTyped(asked).lines[0];
    const { character } = product;
    invariant(character !== undefined, "only a character has columns");
    last = { key, posed: posedProduct(character, product), evaluation: new Evaluation(character) };
  }
  const [posed, { evaluation }] = [posedPower(last.posed, power), last];
  const { character } = posed;
  const { group } = character;
  try {
    if (question.show === "parts") {
      const solved = await drive(solve(character, evaluation, name), context);
      const found = answerFrom(posed, solved, "standard");
      keep(asked, power ?? 0, found);
      return await drive(columnOf(rowsIn(group, "characters"), found.entries, earlier), context);
    }
    context.report({ stage: `Finding the values of ${name}` });
    const values = evaluation.values(character);
    function* entries(): Generator<Entry> {
      for (const [j, value] of values.entries()) yield { label: labelText(group, group.classes.at(j)), value };
    }
    const listed = { length: values.length, [Symbol.iterator]: entries };
    return await drive(columnOf(rowsIn(group, "classes"), listed, earlier), context);
  } catch (error) {
    if (!(error instanceof LimitError)) throw error;
    // The evaluation may have spent its budget.
    last = undefined;
    return { refusal: error.message };
  }
}
