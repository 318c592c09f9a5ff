import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import { solveClassSum } from "../core/class-algebra/solve.ts";
import { labelOf } from "../core/class-functions/build.ts";
import type { ClassFunction } from "../core/class-functions/character.ts";
import { solve } from "../core/class-functions/decompose.ts";
import { LimitError } from "../core/errors.ts";
import type { Group, Label } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { Coefficient } from "../core/numbers/coefficient.ts";
import { substitute } from "../core/numbers/coefficient.ts";
import type { Rational } from "../core/numbers/rational.ts";
import type { Basis } from "../core/symmetric-functions/bases.ts";
import { BASES } from "../core/symmetric-functions/bases.ts";
import { expandExpression } from "../core/symmetric-functions/expand.ts";
import type { SymmetricExpression } from "../core/symmetric-functions/expression.ts";
import { LIMITS } from "../core/work/limits.ts";
import { arithmeticBudget, metered } from "../core/work/meter.ts";
import type { Steps } from "../core/work/steps.ts";
import { runSynchronously } from "../core/work/steps.ts";
import { evaluate, evaluateNow } from "../language/tree/evaluate.ts";
import type { Expr, Sweep } from "../language/tree/expr.ts";
import { unnamed } from "../language/tree/expr.ts";
import { displayOf } from "../language/tree/reading.ts";
import { displayOfValue } from "../language/tree/show-value.ts";
import { REPORT_MILLISECONDS, Rows } from "../language/tree/sweep.ts";
import type { ConjugacyClass, ItemType, Type, Value } from "../language/tree/value.ts";
import type { Display } from "../language/write/display.ts";
import { writeDisplay } from "../language/write/display.ts";
import { labelForm, labelText, paddedText } from "../language/write/labels.ts";
import { signedFactor, writeValue } from "../language/write/values.ts";
import type { Batch, Cell, TabulationAnswer } from "./answer.ts";

/* The table of a `for`, a batch of rows at a time. */

/** How the cells of a table are written, and where its errors go. */
export interface Tabulating {
  readonly order?: RowOrder;
  readonly basis?: Basis;
  readonly q?: Rational;
  /** Gives the errors of the work their place in the text. */
  placed<Result>(steps: Steps<Result>): Steps<Result>;
}

/** A batch ends at this many rows, or once it is time to say how far the table is. */
const BATCH_ROWS = 4096;

function sumText(terms: Iterable<readonly [label: string, coefficient: Coefficient]>): string {
  const text = Array.from(terms, ([label, c]) => signedFactor(c, "gap", "*") + label).join(" ");
  return text.replace(/^\+ /, "").replace(/^- /, "-") || "0";
}

/** A value in machine spelling. A character, a function or a sum of classes is written out as its terms. */
export function* cellOf(
  type: Type,
  value: Value,
  { order, basis = "s", q }: Omit<Tabulating, "placed"> = {},
  isStable: boolean = false,
): Steps<Cell> {
  switch (type) {
    case "number": {
      const number = q === undefined ? (value as Coefficient) : substitute(value as Coefficient, new Map([["q", q]]));
      return { text: writeValue(number), value: number };
    }
    case "partition":
      return { text: `[${value}]`, value };
    case "class":
      return { text: labelText((value as ConjugacyClass).group, (value as ConjugacyClass).label), value };
    case "character": {
      const character = value as ClassFunction;
      const { group } = character;
      const write = (label: Label): string => (isStable ? paddedText(label.parameter) : labelText(group, label));
      const [label, letter] = [labelOf(character), group.family === symmetric ? "S" : ""];
      if (label) return { text: write(label), value };
      return {
        text: sumText(Array.from((yield* solve(character)).terms(order), ([each, c]) => [letter + write(each), c])),
        value,
      };
    }
    case "function":
      return {
        text: sumText(
          Array.from(yield* expandExpression(value as SymmetricExpression, basis, q), ([shape, c]) => [
            `${basis}[${shape}]`,
            c,
          ]),
        ),
        value,
      };
    case "classes": {
      const sum = value as ClassSum;
      return {
        text: sumText((yield* solveClassSum(sum)).map(([label, c]) => [classTerm(sum.group, label), c])),
        value,
      };
    }
    default:
      return { text: writeDisplay(displayOfValue(type, value)), value };
  }
}

function classTerm(group: Group, label: Label): string {
  const text = labelText(group, label);
  return labelForm(group).includes("numbered") ? `C[${text}]` : `C${text}`;
}

/** The basis that a column asks for, as h[k] in m does. */
function basisOf(column: Expr): Basis | undefined {
  const call = unnamed(column);
  return BASES.find((each) => call.kind === "call" && call.name === each && call.args[0].type === "function");
}

function opened(sweep: Sweep, tabulating: Tabulating): () => Steps<Batch | undefined> {
  const loop = new Rows(sweep, evaluateNow);
  const settings = sweep.body.map((column) => ({ ...tabulating, basis: basisOf(column) ?? tabulating.basis }));
  let [count, isDone]: [number, boolean] = [0, false];
  let failure: { error: unknown } | undefined;

  function* nextRow(): Steps<Cell[] | undefined> {
    const reached = metered(arithmeticBudget(), () => loop.next());
    isDone = reached === "end";
    if (reached !== "row") return undefined;
    if (++count > LIMITS.tableRows)
      throw new LimitError(`This table is too long: the limit is ${LIMITS.tableRows.toLocaleString("en")} rows.`);
    const row: Cell[] = [];
    for (const [i, column] of sweep.body.entries()) {
      const value = column.isDeferred
        ? yield* evaluate(column)
        : metered(arithmeticBudget(), () => evaluateNow(column));
      row.push(yield* cellOf(column.type, value, settings[i], column.group?.isSymbolic));
    }
    return row;
  }

  function* nextBatch(): Steps<Batch | undefined> {
    if (failure) throw failure.error;
    if (isDone) return undefined;
    const [rows, end]: [Cell[][], number] = [[], performance.now() + REPORT_MILLISECONDS];
    try {
      while (!isDone && rows.length < BATCH_ROWS && performance.now() < end) {
        const row = yield* nextRow();
        if (row) rows.push(row);
      }
    } catch (error) {
      failure = { error: loop.named(error) };
    }
    return { rows, fraction: isDone ? 1 : loop.fraction };
  }
  return () => tabulating.placed(nextBatch());
}

export function tabulationOf(
  sweep: Sweep,
  read: Omit<TabulationAnswer, "kind" | "columns" | "open" | "rows"> & { group?: Group },
  tabulating: Tabulating,
): TabulationAnswer {
  const columns = sweep.body.map((column) => {
    const isVariable = column.kind === "variable" && column.variable.name !== "";
    const display =
      column.kind === "variable" && !isVariable ? (read.display as Display) : displayOf(column, read.group);
    return { name: writeDisplay(display), display, type: column.type as ItemType, isVariable };
  });
  const open = (): (() => Steps<Batch | undefined>) => opened(sweep, tabulating);
  function* rows(): Generator<readonly Cell[]> {
    const next = open();
    for (let batch = runSynchronously(next()); batch; batch = runSynchronously(next())) yield* batch.rows;
  }
  return { ...read, kind: "tabulation", columns, open, rows: { [Symbol.iterator]: rows } };
}
