import { columnOfItems, type LoopColumn, LoopColumns } from "./columns.ts";
import { type Clause, type Expr, partOf, type Sweep, type Variable } from "./expr.ts";
import type { List, Value } from "./value.ts";

/** The rows of one pass of an innermost loop that meet its conditions. It lasts until the next pass. */
export interface Block {
  readonly count: number;
  /** The body in each, where the reducer can take them all at once. */
  readonly values?: Float64Array;
  /** The place in the range of the ith row, and the variable's value at a place. */
  placeOf(i: number): number;
  valueAt(place: number): Value;
}

/** A range is held whole if it comes again and has at most this many values. With fewer than the least, columns do not repay. */
const [LEAST_ITEMS, MOST_ITEMS] = [8, 100_000];

const loops = new WeakMap<Clause<Expr>, InnerLoop>();

/** What is kept between the passes of one `for`. */
export class InnerLoop {
  private readonly sweep: Sweep;
  private readonly conditions: readonly Expr[];
  private readonly columns: LoopColumns;
  private last: { readonly range: List<Value>; items?: readonly Value[]; column?: LoopColumn } | undefined;
  /** The passes that went by columns, less those that could not. Once that is too low they are no longer tried. */
  private credit = 2;
  private places = new Int32Array(0);
  private chosen = new Float64Array(0);

  static of(sweep: Sweep, index: number, evaluate: (expr: Expr) => Value): InnerLoop {
    const clause = sweep.clauses[index] as { variable: Variable; range: Expr };
    if (!loops.has(clause)) loops.set(clause, new InnerLoop(sweep, index, new LoopColumns(clause.variable, evaluate)));
    return loops.get(clause) as InnerLoop;
  }

  private constructor(sweep: Sweep, index: number, columns: LoopColumns) {
    this.sweep = sweep;
    this.conditions = sweep.clauses.slice(index + 1).map(partOf);
    this.columns = columns;
  }

  /** Begins a pass. The items of a range that comes again are the same objects, so what rests on them is not found anew. */
  itemsOf(range: List<Value>): Iterable<Value> {
    if (this.last?.range !== range) this.last = { range };
    else if (range.count <= MOST_ITEMS) this.last.items ??= [...range];
    return this.last.items ?? range;
  }

  /** The pass as a block, if the loop is innermost and its conditions or its body have columns. */
  blockOf(range: List<Value>): Block | undefined {
    const { last, columns, conditions, sweep } = this;
    const count = Number(range.count);
    const condense = sweep.reducer?.overload.condense;
    if (!last || this.credit < 0 || count < LEAST_ITEMS || (!condense && conditions.length === 0)) return undefined;
    last.column ??= range.doubles ? { doubles: range.doubles() } : last.items && columnOfItems(last.items);
    if (!last.column) return undefined;
    columns.start(last.column, count);
    const rows = this.meeting(count);
    const body = rows && condense && rows.count > 0 ? columns.of(sweep.body[0]) : undefined;
    // A count needs only that its body is not refused.
    const all = body && (sweep.reducer?.overload.ignoresItems ? this.chosen : columns.doublesOf(body));
    const isDone = rows !== undefined && (all !== undefined || rows.count === 0);
    this.credit += isDone || (rows && conditions.length > 0) ? 1 : -1;
    if (!rows || (!isDone && conditions.length === 0)) return undefined;
    if (all && conditions.length > 0) for (let i = 0; i < rows.count; i++) this.chosen[i] = all[this.places[i]];
    return { ...rows, values: all && (conditions.length > 0 ? this.chosen.subarray(0, rows.count) : all) };
  }

  private meeting(total: number): Block | undefined {
    const { columns, conditions } = this;
    if (this.places.length !== total) [this.places, this.chosen] = [new Int32Array(total), new Float64Array(total)];
    const { places } = this;
    let count = total;
    for (const [k, condition] of conditions.entries()) {
      const holds = count === 0 ? this.chosen : columns.doublesOf(columns.of(condition));
      if (!holds) return undefined;
      let kept = 0;
      for (let i = 0; i < count; i++) {
        const place = k === 0 ? i : places[i];
        places[kept] = place;
        kept += holds[place];
      }
      count = kept;
    }
    return {
      count,
      placeOf: (i) => (conditions.length > 0 ? places[i] : i),
      valueAt: (place) => columns.valueAt(place),
    };
  }
}
