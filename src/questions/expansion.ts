import { InputError } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import type { Coefficient } from "../core/numbers/coefficient.ts";
import type { Rational } from "../core/numbers/rational.ts";
import { isRational } from "../core/numbers/value.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import { estimateExpansion, expandExpression } from "../core/symmetric-functions/expand.ts";
import type { SymmetricExpression } from "../core/symmetric-functions/expression.ts";
import { jacobiTrudi } from "../core/symmetric-functions/operations.ts";
import { LIMITS } from "../core/work/limits.ts";
import type { Steps } from "../core/work/steps.ts";
import type { Term } from "../language/infer/term.ts";
import { readPlainNumber, Sheet } from "../language/lines.ts";
import { stepsWithin, within } from "../language/parse/tokens.ts";
import { evaluateNow } from "../language/tree/evaluate.ts";
import { displayOf } from "../language/tree/reading.ts";
import type { Display } from "../language/write/display.ts";
import { writeDisplay } from "../language/write/display.ts";
import { writeValue } from "../language/write/values.ts";
import type { Entries, ExpansionAnswer } from "./answer.ts";

export interface ExpansionOptions {
  /** The basis of the answer, unless the text names one. */
  readonly basis?: Basis;
  /** A rational number to put in the place of q, once all else is done. */
  readonly q?: string;
  /** The group of characters within ch(…). */
  readonly group?: Group;
}

/** Reads the value of q. */
export function readQ(text: string): Rational {
  return within(text, () => {
    const q = /^[^a-z[]*\d[^a-z[]*$/i.test(text.normalize("NFKC")) ? readPlainNumber(text) : undefined;
    if (q === undefined || !isRational(q)) throw new InputError("q must be a rational number, such as 2 or -1/3.");
    return q;
  });
}

/** What a reading says of the value of q. */
export function atQ(q: Rational | undefined): string {
  return q === undefined ? "" : ` at q = ${writeValue(q)}`;
}

export function* answerExpansion(
  formula: SymmetricExpression,
  display: Display,
  basis: Basis,
  q: string | undefined,
): Steps<ExpansionAnswer> {
  const number = q === undefined ? undefined : readQ(q);
  const terms = yield* expandExpression(formula, basis, number);
  const entries: Entries<Coefficient> = {
    length: terms.length,
    *[Symbol.iterator]() {
      for (const [shape, value] of terms) yield { label: JSON.stringify(shape), value };
    },
  };
  const determinant =
    formula.kind === "basis" && formula.basis === "s" && formula.shape.length <= LIMITS.degree
      ? jacobiTrudi(formula.shape, formula.inner)
      : undefined;
  const subject = writeDisplay(display);
  return {
    kind: "expansion",
    basis,
    entries,
    determinant,
    display,
    subject,
    q: number,
    reading: subject + atQ(number),
    notes: [],
  };
}

export function* askExpansion(text: string, { basis, q, group }: ExpansionOptions): Steps<ExpansionAnswer> {
  const formulaOf = ({ expr }: Term): SymmetricExpression => evaluateNow(expr) as SymmetricExpression;
  const check = (term: Term): unknown => estimateExpansion(formulaOf(term), term.basis ?? basis ?? "s");
  const { term, warnings } = new Sheet().question(text, { kind: "function", group, check });
  const answer = answerExpansion(formulaOf(term), displayOf(term.expr, undefined), term.basis ?? basis ?? "s", q);
  return { ...(yield* stepsWithin(text, answer)), warnings };
}
