import { arithmeticBudget, metered } from "../../core/work/meter.ts";
import type { Progress, Steps } from "../../core/work/steps.ts";
import type { Expr } from "./expr.ts";
import type { Rows } from "./rows.ts";
import type { Value } from "./value.ts";

/** The two ways to evaluate, which a loop is given since they call it in turn. */
export interface Evaluator {
  now(expr: Expr): Value;
  steps(expr: Expr): Steps<Value>;
}

/** What is done with the rows of a loop. A `Part` is what it has made of some of them, as plain data. */
export interface Sink<Part = unknown> {
  /** Takes the row that the variables are set to, or the block that was reached. "stop" if no later row can matter. */
  take(rows: Rows, isBlock: boolean): "stop" | undefined | Steps<void>;
  /** How many rows it has been given to hold. */
  readonly held: number;
  /** Nothing, if what it has cannot cross between threads. */
  part(): Part | undefined;
  /** Takes what another sink has made of the rows that come next. */
  merge(part: Part): "stop" | undefined;
}

/** What a walk yields between its rows, as against the progress of a long part of one row. */
export const BETWEEN_ROWS: Progress = { stage: "Going through the rows" };

/** A walk yields about this often. */
const TURN_MILLISECONDS = 15;
/** While steps take longer than this, the long parts of each row are evaluated so that they can report and be cancelled. */
const SLOW_MILLISECONDS = 0.1;
/** Reading the clock costs as much as a quick step, so it is read only after this many. */
const QUICK_STRIDE = 32;

/** Gives the sink each row that is left, and says whether it stopped before the end. Each step has a budget of its own. */
export function* walk(rows: Rows, sink: Sink, evaluator: Evaluator): Steps<boolean> {
  let [isSlow, count, since] = [true, 0, performance.now()];
  function step(): ReturnType<Sink["take"]> | "end" {
    const reached = rows.next(isSlow);
    if (typeof reached === "object") return evaluator.steps(reached) as Steps<never>;
    if (reached === "row" || reached === "block") return sink.take(rows, reached === "block");
    return reached === "end" ? reached : undefined;
  }
  try {
    for (;;) {
      const said = metered(arithmeticBudget(), step);
      if (typeof said === "string") return said === "stop";
      if (said) yield* said;
      if (++count % QUICK_STRIDE !== 0 && !isSlow) continue;
      const spent = performance.now() - since;
      if (count >= QUICK_STRIDE) isSlow = spent > SLOW_MILLISECONDS * count;
      if (spent < TURN_MILLISECONDS) continue;
      yield BETWEEN_ROWS;
      [isSlow, count, since] = [spent > SLOW_MILLISECONDS * count, 0, performance.now()];
    }
  } catch (error) {
    throw rows.named(error);
  }
}
