import { InputError } from "../../core/errors.ts";
import { runSynchronously } from "../../core/work/steps.ts";
import { planOf, QUICK_BATCH_SECONDS } from "./batch.ts";
import { type Call, type Expr, setVariable, unnamed, type Variable } from "./expr.ts";
import type { Value } from "./value.ts";

/** The values of an expression as one variable runs over its range. It has at least one of these. */
export interface LoopColumn {
  /** The one value that they all are. */
  readonly same?: Value;
  readonly items?: readonly Value[];
  /** For whole numbers below 2^53 in size, and for truths as 0 and 1. */
  doubles?: Float64Array;
}

/** What is kept for one node. */
interface Kept {
  /** What its column was found from: the range, and then the column of each argument. */
  inputs: readonly LoopColumn[];
  column?: LoopColumn;
  /** Where its arithmetic is written. */
  buffer?: Float64Array;
  /** Where the items of an argument lie in the batches that have this order. They are left out if each lies at its own index. */
  placed?: { readonly items: readonly Value[]; readonly order: string; readonly places?: Int32Array };
  /** Infinite once listing it is seen not to repay. */
  timesListed: number;
}

/** Listing a node's values one at a time cannot be interrupted, so it is given up after this long. */
const LISTING_MILLISECONDS = 200;

function asDouble(value: Value): number {
  const double = typeof value === "bigint" || typeof value === "boolean" ? Number(value) : Number.NaN;
  return Number.isSafeInteger(double) ? double : Number.NaN;
}

export function columnOfItems(items: readonly Value[]): LoopColumn {
  if (items.every((item) => item === items[0])) return { same: items[0] };
  return {
    items,
    doubles: items.some((item) => Number.isNaN(asDouble(item))) ? undefined : Float64Array.from(items, asDouble),
  };
}

/** Sets out[i] = f(a[i], b[i]), and says whether each is below 2^53 in size. */
function combine(f: (a: number, b: number) => number, a: Float64Array, b: Float64Array, out: Float64Array): boolean {
  for (let i = 0; i < out.length; i++) {
    out[i] = f(a[i], b[i]);
    if (!(Math.abs(out[i]) <= Number.MAX_SAFE_INTEGER)) return false;
  }
  return true;
}

/**
 * Evaluates expressions for all the values of an innermost variable at once. A call that has a batch takes its column from
 * that, and arithmetic runs along typed arrays. Any other node is listed one value at a time, which repays only if the
 * list serves again, as that of dim(c) does for every a and b. There is no column wherever a row would be refused.
 */
export class LoopColumns {
  private readonly variable: Variable;
  private readonly evaluate: (expr: Expr) => Value;
  private readonly kept = new Map<Expr, Kept>();
  private range: LoopColumn = {};
  private count = 0;
  private starts = 0;

  constructor(variable: Variable, evaluate: (expr: Expr) => Value) {
    this.variable = variable;
    this.evaluate = evaluate;
  }

  /** Begins a pass over a range that is not empty. */
  start(range: LoopColumn, count: number): void {
    [this.range, this.count] = [range, count];
    this.starts++;
    setVariable(this.variable, this.valueAt(0));
  }

  valueAt(i: number): Value {
    const { same, items, doubles } = this.range;
    return same ?? items?.[i] ?? BigInt((doubles as Float64Array)[i]);
  }

  of(expr: Expr): LoopColumn | undefined {
    try {
      return this.columnOf(expr);
    } catch (error) {
      if (error instanceof InputError) return undefined;
      throw error;
    }
  }

  doublesOf(column: LoopColumn | undefined): Float64Array | undefined {
    if (column?.same !== undefined && !column.doubles && !Number.isNaN(asDouble(column.same)))
      column.doubles = new Float64Array(this.count).fill(asDouble(column.same));
    return column?.doubles;
  }

  private columnOf(named: Expr): LoopColumn | undefined {
    const expr = unnamed(named);
    if (expr.kind === "variable" && expr.variable === this.variable) return this.range;
    const kept = this.kept.get(expr) ?? { inputs: [], timesListed: 0 };
    if (kept.inputs.length === 0) this.kept.set(expr, kept);
    const inputs = [this.range];
    if (!expr.variables.includes(this.variable)) return this.constant(expr, kept, inputs);
    if (expr.kind !== "call" && expr.variables.length > 1) return undefined;
    for (const arg of expr.kind === "call" ? expr.args : []) {
      const column = this.columnOf(arg);
      if (!column) return undefined;
      inputs.push(column);
    }
    if (inputs.every((input, i) => input === kept.inputs[i])) return kept.column;
    const args = inputs.slice(1);
    if (expr.kind === "call" && args.every(({ same }) => same !== undefined)) return this.constant(expr, kept, inputs);
    kept.inputs = [];
    kept.column =
      (expr.kind === "call" && (this.computed(expr, args, kept) ?? this.batched(expr, args, kept))) ||
      this.listed(expr, kept);
    kept.inputs = inputs;
    return kept.column;
  }

  /** A value that has not changed keeps its column, and so do the nodes above it. */
  private constant(expr: Expr, kept: Kept, inputs: readonly LoopColumn[]): LoopColumn {
    const same = this.evaluate(expr);
    if (!kept.column || kept.column.same !== same || kept.inputs[0] !== this.range) kept.column = { same };
    kept.inputs = inputs;
    return kept.column;
  }

  private computed({ overload: { onDoubles } }: Call, args: readonly LoopColumn[], kept: Kept): LoopColumn | undefined {
    const [first, ...others] = onDoubles ? args.map((column) => this.doublesOf(column)) : [];
    if (!onDoubles || !first || (others.length === 0 && onDoubles.length > 1)) return undefined;
    const doubles = this.bufferOf(kept);
    const isExact = (others.length > 0 ? others : [first]).every(
      (next, i) => next && combine(onDoubles, i === 0 ? first : doubles, next, doubles),
    );
    return isExact ? { doubles } : undefined;
  }

  private batched(call: Call, args: readonly LoopColumn[], kept: Kept): LoopColumn | undefined {
    const moving = args.findIndex(({ same }) => same === undefined);
    const { items } = args[moving];
    if (!items || args.findLastIndex(({ same }) => same === undefined) !== moving) return undefined;
    const plan = planOf(
      call,
      args.map(({ same }) => same ?? items[0]),
      moving,
    );
    if (!plan || plan.seconds > QUICK_BATCH_SECONDS) return undefined;
    const { values, placeOf, order } = runSynchronously(plan.run());
    if (!(values instanceof Float64Array) || order === undefined) return undefined;
    if (kept.placed?.items !== items || kept.placed.order !== order) {
      const places = Int32Array.from(items, (item) => placeOf(item));
      if (places.includes(-1)) return undefined;
      const isInOrder = places.length === values.length && places.every((place, i) => place === i);
      kept.placed = { items, order, places: isInOrder ? undefined : places };
    }
    const { places } = kept.placed;
    if (!places) return { doubles: values };
    const doubles = this.bufferOf(kept);
    for (let i = 0; i < places.length; i++) doubles[i] = values[places[i]];
    return { doubles };
  }

  private listed(expr: Expr, kept: Kept): LoopColumn | undefined {
    if (++kept.timesListed > 2 + this.starts / 8) kept.timesListed = Number.POSITIVE_INFINITY;
    if (!Number.isFinite(kept.timesListed)) return undefined;
    const [items, end]: [Value[], number] = [[], performance.now() + LISTING_MILLISECONDS];
    for (let i = 0; i < this.count && performance.now() < end; i++) {
      setVariable(this.variable, this.valueAt(i));
      items.push(this.evaluate(expr));
    }
    if (items.length === this.count) return columnOfItems(items);
    kept.timesListed = Number.POSITIVE_INFINITY;
    return undefined;
  }

  private bufferOf(kept: Kept): Float64Array {
    if (kept.buffer?.length !== this.count) kept.buffer = new Float64Array(this.count);
    return kept.buffer;
  }
}
