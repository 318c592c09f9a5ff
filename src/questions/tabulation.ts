import type { ClassSum } from "../core/class-algebra/class-sum.ts";
import { gradedClassTerms } from "../core/class-algebra/graded.ts";
import type { ClassFunction } from "../core/class-functions/build.ts";
import { labelOf } from "../core/class-functions/build.ts";
import { solveGraded } from "../core/class-functions/graded.ts";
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
import { lieGroupName, type Module, multiplicitiesIn } from "../core/symmetric-functions/modules.ts";
import { LIMITS } from "../core/work/limits.ts";
import type { Progress, Steps } from "../core/work/steps.ts";
import { isProgress, runSynchronously } from "../core/work/steps.ts";
import { EVALUATOR, evaluateNow } from "../language/tree/evaluate.ts";
import type { Expr, Sweep } from "../language/tree/expr.ts";
import { unnamed } from "../language/tree/expr.ts";
import { displayOf } from "../language/tree/reading.ts";
import { type Rows, setToPlaces } from "../language/tree/rows.ts";
import { SharedLoop } from "../language/tree/sharing.ts";
import { displayOfValue } from "../language/tree/show-value.ts";
import type { ConjugacyClass, ItemType, Type, Value } from "../language/tree/value.ts";
import type { Sink } from "../language/tree/walk.ts";
import type { Display } from "../language/write/display.ts";
import { writeDisplay } from "../language/write/display.ts";
import { labelForm, labelText, paddedText } from "../language/write/labels.ts";
import { signedFactor, writeValue } from "../language/write/values.ts";
import type { Cell, RowBatch, TabulationAnswer } from "./answer.ts";
import { termsAt } from "./graded.ts";

/* The table of a `for`, a batch of rows at a time. */

/** How the cells of a table are written. */
export interface Writing {
  readonly order?: RowOrder;
  readonly basis?: Basis;
  readonly q?: Rational;
}

export interface Tabulating extends Writing {
  /** Gives the errors of the work their place in the text. */
  placed<Result>(steps: Steps<Result>): Steps<Result>;
}

/** A batch ends at about this many rows, or after about this many milliseconds. */
const [BATCH_ROWS, BATCH_MILLISECONDS] = [2048, 50];

function sumText(terms: Iterable<readonly [label: string, coefficient: Coefficient]>): string {
  const text = Array.from(terms, ([label, c]) => signedFactor(c, "gap", "*") + label).join(" ");
  return text.replace(/^\+ /, "").replace(/^- /, "-") || "0";
}

/** A value in machine spelling. A character, a function or a sum of classes is written out as its terms. */
export function* cellOf(
  type: Type,
  value: Value,
  { order, basis = "s", q }: Writing = {},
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
        text: sumText(
          termsAt((yield* solveGraded(character, order)).terms(), q).map(([each, c]) => [letter + write(each), c]),
        ),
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
    case "module": {
      const terms = termsAt(yield* multiplicitiesIn(value as Module), q).map(
        ([shape, c]) => [`[${shape}]`, c] as const,
      );
      return { text: `${sumText(terms)} in ${lieGroupName((value as Module).group)}`, value };
    }
    case "classes": {
      const sum = value as ClassSum;
      return {
        text: sumText(termsAt(yield* gradedClassTerms(sum), q).map(([label, c]) => [classTerm(sum.group, label), c])),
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

/** A row as it crosses between threads: without the values that are not plain data, which are found again from its places. */
interface SentRow {
  readonly cells: readonly Partial<Cell>[];
  readonly places?: readonly number[];
}

const PLAIN_TYPES: readonly Type[] = ["number", "truth", "decimal", "word", "partition", "parts", "permutation"];

/** Gathers the rows of a table as cells. */
export class CellGatherer implements Sink<readonly SentRow[]> {
  held = 0;
  private found: Cell[][] = [];
  private places: number[][] = [];
  private readonly sweep: Sweep;
  private readonly settings: readonly Writing[];
  private readonly isPlain: boolean;

  constructor(sweep: Sweep, writing: Writing) {
    this.sweep = sweep;
    this.settings = sweep.body.map((column) => ({ ...writing, basis: basisOf(column) ?? writing.basis }));
    this.isPlain = sweep.body.every(({ type }) => PLAIN_TYPES.includes(type));
  }

  get waiting(): number {
    return this.found.length;
  }

  /** The rows that have come since it was last asked. */
  drain(): Cell[][] {
    const { found } = this;
    [this.found, this.places] = [[], []];
    return found;
  }

  take(rows: Rows): Steps<void> {
    const values = this.sweep.body.map(evaluateNow);
    if (!this.isPlain) this.places.push(rows.placesAt());
    return this.write(values);
  }

  private *write(values: readonly Value[]): Steps<void> {
    const row: Cell[] = [];
    for (const [i, { type, group }] of this.sweep.body.entries())
      row.push(yield* cellOf(type, values[i], this.settings[i], group?.isSymbolic));
    this.add(row);
  }

  private add(row: Cell[]): void {
    if (++this.held > LIMITS.tableRows)
      throw new LimitError(`This table is too long: the limit is ${LIMITS.tableRows.toLocaleString("en")} rows.`);
    this.found.push(row);
  }

  part(): SentRow[] {
    const sent = (cell: Cell, j: number): Partial<Cell> =>
      PLAIN_TYPES.includes(this.sweep.body[j].type) ? cell : { text: cell.text };
    return this.found.map((row, i) => ({ cells: row.map(sent), places: this.places[i] }));
  }

  merge(rows: readonly SentRow[]): undefined {
    const { sweep } = this;
    for (const { cells, places } of rows) {
      // The first columns are the variables.
      if (places)
        setToPlaces(
          sweep,
          places,
          evaluateNow,
          cells.map(({ value }) => value),
        );
      this.add(cells.map(({ text = "", value }, j) => ({ text, value: value ?? evaluateNow(sweep.body[j]) })));
    }
  }
}

function opened(sweep: Sweep, tabulating: Tabulating): () => Steps<RowBatch | undefined> {
  const cells = new CellGatherer(sweep, tabulating);
  const steps = new SharedLoop(sweep, cells, () => new CellGatherer(sweep, tabulating), EVALUATOR).run();
  let last: Progress = { stage: "" };
  let end: { readonly error?: unknown } | undefined;

  /** A batch ends where the loop reports, once it has some rows or has gone some time without. */
  function* nextBatch(): Steps<RowBatch | undefined> {
    if (end?.error) throw end.error;
    if (end) return undefined;
    const until = performance.now() + BATCH_MILLISECONDS;
    try {
      for (let next = steps.next(); ; next = steps.next(yield next.value)) {
        if (next.done) break;
        if (!isProgress(next.value)) continue;
        last = next.value;
        if (cells.waiting < BATCH_ROWS && performance.now() < until) continue;
        yield last;
        return { rows: cells.drain(), fraction: last.fraction ?? 0 };
      }
      end = {};
    } catch (error) {
      end = { error };
    }
    return { rows: cells.drain(), fraction: 1 };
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
  const open = (): (() => Steps<RowBatch | undefined>) => opened(sweep, tabulating);
  function* rows(): Generator<readonly Cell[]> {
    const next = open();
    for (let batch = runSynchronously(next()); batch; batch = runSynchronously(next())) yield* batch.rows;
  }
  return { ...read, kind: "tabulation", columns, open, rows: { [Symbol.iterator]: rows } };
}
