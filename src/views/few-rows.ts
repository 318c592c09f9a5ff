import { invariant } from "../core/errors.ts";
import { type Coefficient, multiplyCoefficients, sumCoefficients } from "../core/numbers/coefficient.ts";
import { glDimension } from "../core/symmetric-functions/gl-dimension.ts";
import type { Steps } from "../core/work/steps.ts";
import { splitLines } from "../language/parse/lines.ts";
import { PARTITIONS } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import type { Entry } from "../questions/answer.ts";
import { askLines } from "../questions/lines.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { type Column, columnOf, eachOf, type RowKind } from "./column.ts";
import type { LineQuestion } from "./worksheet.ts";

/* A Schur expansion as a module for GL(d). */

export interface FewRows {
  readonly kind: RowKind;
  /** The terms with at most d rows. */
  readonly coefficients: Column;
  readonly dimensions: Column;
  readonly products: Column;
  /** The sum of the products, which is also f(1^d). */
  readonly total: string;
}

type Question = LineQuestion & { readonly d: number };

const KIND: RowKind = { of: "partitions", form: PARTITIONS };
const UNNAMED = "theLastLine";

/** The earlier definitions and the line itself, whose last statement is given a name if it has none. */
function named({ text, after }: LineQuestion): { name: string; after: string } {
  const last = splitLines(text).at(-1);
  invariant(last !== undefined, "a line with an expansion has a statement");
  const { start } = last.span;
  const bound = last.name ? text : `${text.slice(0, start)}${UNNAMED} = ${text.slice(start)}`;
  return { name: last.name ?? UNNAMED, after: `${after}\n;${bound}` };
}

/** The terms are found by expanding, and f(1^d) by putting d for each p_k, so each checks the other. */
export function* fewRowsOf(question: Question): Steps<FewRows> {
  const [{ name, after }, { d, q }] = [named(question), question];
  const { results } = yield* askLines(`rows(${d}, ${name}) in s; gldim(${d}, ${name})`, { after, q });
  const [expansion, whole] = results;
  invariant(expansion.kind === "expansion" && whole.kind === "number", "rows and gldim give a function and a number");
  const [dimensions, products]: [Entry<Coefficient>[], Entry<Coefficient>[]] = [[], []];
  yield* eachOf("Finding the dimensions", expansion.entries, expansion.entries.length, ({ label, value }) => {
    const dimension = glDimension(JSON.parse(label), BigInt(d));
    dimensions.push({ label, value: dimension });
    products.push({ label, value: multiplyCoefficients(value, dimension) });
  });
  const total = writeValue(sumCoefficients(products.map(({ value }) => value)), "pretty");
  invariant(total === writeValue(whole.value, "pretty"), "the dimensions of the terms add up to that of the whole");
  const coefficients = yield* columnOf(KIND, expansion.entries);
  return {
    kind: KIND,
    coefficients,
    dimensions: yield* columnOf(KIND, dimensions, [coefficients.labels]),
    products: yield* columnOf(KIND, products, [coefficients.labels]),
    total,
  };
}

export function fewRows(question: Question, context: Context): Promise<FewRows> {
  return drive(fewRowsOf(question), context);
}
