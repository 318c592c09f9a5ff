import type { ClassFunction } from "../core/class-functions/build.ts";
import type { Group } from "../core/groups/group.ts";
import { type Coefficient, variablesOf } from "../core/numbers/coefficient.ts";
import type { Term } from "../language/infer/term.ts";
import type { RingType } from "../language/operations/arithmetic.ts";
import { POWERS, PRODUCTS } from "../language/operations/arithmetic.ts";
import { evaluateNow, known } from "../language/tree/evaluate.ts";
import type { Expr } from "../language/tree/expr.ts";
import { unnamed, walk } from "../language/tree/expr.ts";
import { displayOf, groupOfLine, notesOn, placedDisplayOf } from "../language/tree/reading.ts";
import type { Display } from "../language/write/display.ts";
import { productDisplay, word, writeDisplay } from "../language/write/display.ts";
import type { ShownFactor } from "./answer.ts";
import type { Posed } from "./sums.ts";

/* What an answer takes from the term that was read. */

export function characterOfTerm({ expr }: Term): ClassFunction {
  return evaluateNow(expr) as ClassFunction;
}

/** For a character that stands for all large n, the n from which it does. */
export function stableFromOf({ kind, expr }: Term): number | undefined {
  return kind === "character" && expr.group?.isSymbolic ? known("group", expr.group)?.parameter : undefined;
}

/** How the line was read: the expression alone, and with its group. */
export function readingOf({ kind, expr }: Term): { display: Display; subject: string; reading: string; group?: Group } {
  const group = groupOfLine(expr);
  const shown = displayOf(expr, group);
  // A lone number could be read back as a partition.
  const display =
    kind === "character" && shown.kind === "number" && shown.value !== 0n
      ? productDisplay([shown, word("triv")], "·")
      : shown;
  const [subject, name] = [writeDisplay(display), kind === "character" && expr.group?.isSymbolic ? "S_n" : group?.name];
  return { display, subject, reading: declarationFor(expr) + (name ? `${subject} in ${name}` : subject), group };
}

/** The factors of a product of characters or of sums of classes, through its names and its powers. */
export function factorsOfExpr<Factor>(expr: Expr, exponent: number = 1): ShownFactor<Factor>[] {
  const whole = unnamed(expr);
  const ring = expr.type as RingType;
  if (whole.kind === "call" && whole.weight <= MOST_FACTORED) {
    if (whole.overload === PRODUCTS[ring]) return whole.args.flatMap((each) => factorsOfExpr<Factor>(each, exponent));
    if (whole.overload === POWERS[ring])
      return factorsOfExpr(whole.args[0], exponent * Number(evaluateNow(whole.args[1])));
  }
  return [{ factor: evaluateNow(expr) as Factor, exponent, display: placedDisplayOf(expr).display }];
}

/** A product with more nodes than this, its names written out, is taken as one factor. */
const MOST_FACTORED = 2000;

/** A term that is a character, as a question for its decomposition. */
export function posedOf(term: Term): Posed & { readonly notes: readonly string[] } {
  const [{ expr }, character] = [term, characterOfTerm(term)];
  const factors = expr.weight <= MOST_FACTORED ? factorsOfExpr<ClassFunction>(expr) : undefined;
  return { character, display: readingOf(term).display, factors, notes: notesOn(expr), stableFrom: stableFromOf(term) };
}

/** "variables(x, y); " if the expression has variables that are not built in, so that its reading is valid input. */
export function declarationFor(expr: Expr): string {
  const names = new Set<string>();
  walk(expr, (part) => {
    if (part.kind === "constant" && part.type === "number")
      for (const name of variablesOf(part.kept as Coefficient)) names.add(name);
    return true;
  });
  const declared = [...names].filter((name) => !/^[qtdn]$/.test(name));
  return declared.length === 0 ? "" : `variables(${declared.join(", ")}); `;
}
