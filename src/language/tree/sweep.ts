import { InputError, invariant, LimitError } from "../../core/errors.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { arithmeticBudget, metered } from "../../core/work/meter.ts";
import type { Steps } from "../../core/work/steps.ts";
import { writeDisplay } from "../write/display.ts";
import { type Expr, type Sweep, variablesIn } from "./expr.ts";
import { displayOfValue } from "./show-value.ts";
import type { List, Value } from "./value.ts";

type Evaluate = (expr: Expr) => Value;

/** Counts the settings of all variables. A double counts exactly to 2^53, far past the limit on rows. */
let clock = 0;

/** A loop says how far it is about this often. */
export const REPORT_MILLISECONDS = 50;

function tooMany(count: bigint, { reducer }: Sweep): LimitError {
  const most = reducer ? LIMITS.sweptRows : LIMITS.tableRows;
  const what = reducer ? `behind one ${reducer.name}` : "in a table";
  return new LimitError(
    `This runs over ${count.toLocaleString("en")} values, which is too many: the limit ${what} is ${most.toLocaleString("en")}.`,
  );
}

/** Refuses a loop whose rows are seen to be past the limit. `rangeOf` gives a range that is known. */
export function checkRows(sweep: Sweep, rangeOf: (range: Expr) => List<Value> | undefined): void {
  let count = 1n;
  for (const clause of sweep.clauses) {
    if ("condition" in clause) break;
    count *= rangeOf(clause.range)?.count ?? 1n;
  }
  const isWhole = !sweep.reducer && sweep.clauses.every((clause) => "range" in clause);
  if (count > (isWhole ? LIMITS.tableRows : LIMITS.sweptRows)) throw tooMany(count, sweep);
}

/** Sets a loop's variables to each of its rows in turn, the leftmost outermost. */
export class Rows {
  private readonly sweep: Sweep;
  private readonly evaluate: Evaluate;
  /** For each `for` that is under way: its place among the clauses, and how far it is. */
  private readonly open: { index: number; items: Iterator<Value>; count: number; taken: number }[] = [];
  private visited = 0;
  private isStarted = false;

  constructor(sweep: Sweep, evaluate: Evaluate) {
    this.sweep = sweep;
    this.evaluate = evaluate;
  }

  /** Takes one step: to a row, to values that an `if` passes over, or to the end. */
  next(): "row" | "passed" | "end" {
    const { clauses } = this.sweep;
    let index = this.isStarted ? this.advance() : 0;
    this.isStarted = true;
    for (; index >= 0 && index < clauses.length; ) {
      const clause = clauses[index];
      if ("condition" in clause) {
        if (!this.evaluate(clause.condition)) return "passed";
        index++;
        continue;
      }
      const range = this.evaluate(clause.range) as List<Value>;
      if (range.count > LIMITS.sweptRows) throw tooMany(range.count, this.sweep);
      if (range.count === 0n) return "passed";
      this.open.push({ index, items: range[Symbol.iterator](), count: Number(range.count), taken: 0 });
      index = this.advance();
    }
    return index < 0 ? "end" : "row";
  }

  /** Moves the innermost variable that has values left, and gives the index of the clause after its own; or −1. */
  private advance(): number {
    for (let loop = this.open.at(-1); loop; loop = this.open.at(-1)) {
      const { done, value } = loop.items.next();
      if (done) {
        this.open.pop();
        continue;
      }
      if (++this.visited > 2 * LIMITS.sweptRows) throw tooMany(BigInt(this.visited), this.sweep);
      const clause = this.sweep.clauses[loop.index];
      invariant("variable" in clause, "only a for has values");
      clause.variable.value = value;
      clause.variable.setAt = ++clock;
      loop.taken++;
      return loop.index + 1;
    }
    return -1;
  }

  /** About how much of the loop is done, from 0 to 1. */
  get fraction(): number {
    return this.open.reduceRight((inner, { taken, count }) => (taken - 1 + inner) / count, 1);
  }

  /** Makes an error name the row at which it arose. */
  named(error: unknown): unknown {
    const set = variablesIn(this.sweep.clauses)
      .slice(0, this.open.length)
      .filter(({ name }) => name !== "");
    if (!(error instanceof InputError) || set.length === 0) return error;
    const row = set.map(({ name, type, value }) => `${name} = ${writeDisplay(displayOfValue(type, value as Value))}`);
    return Object.assign(error, { message: `At ${row.join(", ")}: ${error.message}`, mends: [] });
  }
}

/** The value of a loop that has a reducer. Each row has a budget of its own. */
export function* reduce(sweep: Sweep, evaluate: Evaluate): Steps<Value> {
  const accumulator = sweep.reducer?.overload.start?.();
  invariant(accumulator !== undefined, "a table has no one value");
  checkRows(sweep, (range) =>
    range.variables.every((each) => sweep.variables.includes(each)) ? (evaluate(range) as List<Value>) : undefined,
  );
  const [rows, variables] = [new Rows(sweep, evaluate), variablesIn(sweep.clauses)];
  sweep.witness = undefined;

  /** Whether there may be more to do. */
  function step(): boolean {
    const reached = rows.next();
    if (reached !== "row") return reached !== "end";
    const said = accumulator?.add(evaluate(sweep.body[0]));
    if (said) sweep.witness = variables.map((variable) => [variable, variable.value as Value]);
    return said !== "stop";
  }

  // Reading the clock costs as much as a quick row, so it is read less often while the rows are quick.
  for (let [stride, isGoing, last] = [1, true, performance.now()]; isGoing; ) {
    try {
      for (let i = 0; i < stride && isGoing; i++) isGoing = metered(arithmeticBudget(), step);
    } catch (error) {
      throw rows.named(error);
    }
    const isDue = performance.now() - last > REPORT_MILLISECONDS;
    stride = isDue ? 1 : Math.min(2 * stride, 64);
    if (!isDue || !isGoing) continue;
    yield { stage: "Going through the rows", fraction: rows.fraction };
    last = performance.now();
  }
  return accumulator.result();
}
