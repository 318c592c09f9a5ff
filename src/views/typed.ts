import { applyFix, InputError, type Span, type Warning } from "../core/errors.ts";
import { embed } from "../core/groups/embeddings/find.ts";
import type { Steps } from "../core/work/steps.ts";
import { splitLines } from "../language/parse/lines.ts";
import type { ResultsAnswer } from "../questions/answer.ts";
import { askLines, type PlannedLine, planLines } from "../questions/lines.ts";
import { groupNamed } from "./groups.ts";
import { type Asked, type PickedFactor, withMoves } from "./picks.ts";
import { type Product, picksText, productWith, subjectOfProduct } from "./product.ts";
import { columnOfSum, picksAndRest, rowOf } from "./typed-factors.ts";

/* All that the table's tab needs of the language. A worker fetches it only once something is typed. */

/** Typed text as the table sees it. */
export interface TypedFactors {
  /** Those of its factors that are rows or columns. */
  readonly picks: readonly PickedFactor[];
  /** The product of the others, as text; "" if there are none. */
  readonly rest: string;
  /** What in the table it can be multiplied by, if anything. */
  readonly takes?: "rows" | "columns";
}

/** A line that asks something, and its place in the text. */
export type AskedLine = PlannedLine & { readonly span: Span };

/** A longer line is a printed sum, which reads the same anywhere. */
const LONGEST_REREAD = 20_000;

/** Nothing, for a text that has an error. */
function unlessWrong<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** Reads the field, where a bare 32 is a partition. `named` is the last name that is bound and has a value. */
export function readTyped({ expression, group }: Asked): { lines: AskedLine[]; named?: string; warnings: Warning[] } {
  const all = planLines(expression, { group, prefer: "character" });
  const spans = splitLines(expression).filter(({ name }) => !name);
  return {
    lines: all.filter(({ name }) => !name).map((line, i) => ({ ...line, span: spans[i].span })),
    named: all.findLast(({ name, kind }) => name && kind)?.name,
    warnings: all.flatMap((line) => line.warnings),
  };
}

export function askTyped({ expression, group }: Asked): Steps<ResultsAnswer> {
  return askLines(expression, { group, prefer: "character" });
}

/** The one character, or the one sum of classes, that the lines ask for. */
function productIn(lines: readonly PlannedLine[]): Product | undefined {
  const [{ character, classSum, stableFrom, shown, factors } = {} as Partial<PlannedLine>] = lines;
  if (lines.length !== 1 || stableFrom !== undefined || !shown || !factors) return undefined;
  return character ? { character, shown, factors } : classSum && { classSum, shown, factors };
}

export function typedFactors(expression: string, chosen: string): TypedFactors {
  const { name } = groupNamed(chosen);
  const lines = unlessWrong(() => readTyped({ expression, group: chosen }).lines);
  const { character, classSum, factors = [] } = (lines && productIn(lines)) ?? {};
  if (classSum?.group.name === name) return { ...picksAndRest(factors, "·", columnOfSum), takes: "columns" };
  if (character?.group.name === name) {
    const { picks, rest } = picksAndRest(factors, "⊗", rowOf);
    // In 2 · triv the row cannot be taken out.
    return { picks: rest === expression ? [] : picks, rest, takes: "rows" };
  }
  const inSubgroup = character && unlessWrong(() => embed(character.group, groupNamed(chosen)));
  return { picks: [], rest: expression, takes: inSubgroup && "rows" };
}

/** The text with one line replaced by the first of `texts` that a worksheet reads as `subject`, or failing that by `last`. */
function rewritten({ expression, group }: Asked, span: Span, subject: string, texts: string[], last: string): string {
  const after = expression.slice(0, span.start);
  const readsRight = (text: string): boolean =>
    text.length > LONGEST_REREAD || unlessWrong(() => planLines(text, { group, after })[0].subject) === subject;
  return applyFix(expression, { span, text: texts.find(readsRight) ?? last });
}

/** The text with each character written out that is one only in this field: a bare 32, or a bare row of values. */
export function explicitText(asked: Asked, lines: readonly AskedLine[]): string {
  return lines.reduceRight((expression, { character, stableFrom, span, subject, reading, group }) => {
    if (!character || stableFrom !== undefined) return expression;
    const own = expression.slice(span.start, span.end);
    return rewritten({ ...asked, expression }, span, subject, [own], group?.name === asked.group ? subject : reading);
  }, asked.expression);
}

/** What was typed, times the picks and then moved; and all of that as text, with what was typed kept as it is if it can be. */
export function typedProduct(asked: Asked): { product: Product; text: string } {
  const [{ lines }, { expression, picks = [], moves = [] }] = [readTyped(asked), asked];
  const [typed, table] = [productIn(lines), groupNamed(asked.group ?? "")];
  if (!typed) throw new InputError("Only one character, or one product of classes, can be multiplied by the table.");
  const product = productWith(typed, table, picks, moves);
  const [{ span, group }, subject] = [lines[0], subjectOfProduct(product)];
  const restriction = group && group.name !== table.name ? [{ call: "res", group: group.name } as const] : [];
  const rows = picks.length > 0 ? [withMoves(picksText(picks, table), restriction)] : [];
  const own = expression.slice(span.start, span.end);
  const texts = [own, `(${own})`].map((first) => withMoves([first, ...rows].join("*"), moves));
  const reading = `${subject} in ${(product.character ?? product.classSum).group.name}`;
  return { product, text: rewritten(asked, span, subject, texts, reading) };
}
