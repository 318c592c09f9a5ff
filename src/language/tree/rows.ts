import { InputError, LimitError, tried } from "../../core/errors.ts";
import type { Partition } from "../../core/partitions/partition.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { writeDisplay } from "../write/display.ts";
import { type Block, InnerLoop } from "./blocks.ts";
import { type Clause, type Expr, partOf, type Sweep, setVariable, timeOf, type Variable } from "./expr.ts";
import { displayOfValue } from "./show-value.ts";
import { type Symmetry, symmetriesIn, weightOf } from "./symmetry.ts";
import type { List, Value } from "./value.ts";

function tooMany(count: bigint, isTable: boolean): LimitError {
  const [what, most] = isTable ? ["in a table", LIMITS.tableRows] : ["in one loop", LIMITS.sweptRows];
  return new LimitError(
    `This runs over ${count.toLocaleString("en")} values, which is too many: the limit ${what} is ${most.toLocaleString("en")}.`,
  );
}

/** Refuses a loop whose rows are seen to be past the limit. `rangeOf` gives a range that is known. */
export function checkRows(sweep: Sweep, rangeOf: (range: Expr) => List<Value> | undefined): void {
  let count = 1n;
  for (const [i, clause] of sweep.clauses.entries()) {
    if ("condition" in clause) break;
    const [values, shards] = [rangeOf(clause.range)?.count ?? 1n, BigInt((i === 0 && sweep.shard?.count) || 1)];
    count *= (values + shards - 1n) / shards;
  }
  const isTable = !sweep.reducer && sweep.clauses.every((clause) => "range" in clause);
  if (count > (isTable ? LIMITS.tableRows : LIMITS.sweptRows)) throw tooMany(count, isTable);
}

/** A `for` that is under way. */
interface Loop {
  /** Its index among the clauses. */
  readonly index: number;
  readonly variable: Variable;
  readonly range: List<Value>;
  readonly count: number;
  items: Iterator<Value>;
  /** The index in the range of the variable's value, and that at which it stops. */
  place: number;
  end: number;
  /** The rows that are left once its conditions have been taken all at once, and how many have been visited. */
  readonly block?: Block;
  taken: number;
}

/** A row; values that are passed over; the end; a block of rows; or a part that is to be evaluated before going on. */
export type Reached = "row" | "passed" | "end" | "block" | Expr;

/** Sets a loop's variables to each of its rows in turn, the leftmost outermost. */
export class Rows {
  /** How many rows this one stands for. */
  weight = 1;
  /** The rows that were reached together, with the column of the body. */
  block: Block | undefined;
  private readonly sweep: Sweep;
  private readonly evaluate: (expr: Expr) => Value;
  private readonly open: Loop[] = [];
  /** The index of the last `for`. */
  private readonly innermost: number;
  /** The index of the clause that comes next, or −1 if a variable is to move. */
  private index = 0;
  private visited = 0;
  private symmetries: readonly Symmetry[] = [];
  /** How many variables the symmetries move. */
  private symmetric = 0;
  /** The place at which the outermost variable began, and the sum of the weights since then. */
  private start = 0;
  private covered = 0;

  constructor(sweep: Sweep, evaluate: (expr: Expr) => Value) {
    this.sweep = sweep;
    this.evaluate = evaluate;
    this.innermost = sweep.clauses.findLastIndex((clause) => "range" in clause);
  }

  /** Takes one step. With `isSlow`, it gives back each long part for the caller to evaluate. */
  next(isSlow: boolean): Reached {
    const { clauses, body } = this.sweep;
    if (this.index < 0) {
      const moved = this.advance();
      if (moved) return moved;
    }
    while (this.index < clauses.length) {
      const clause = clauses[this.index];
      if (isSlow && isAwaited(partOf(clause))) return partOf(clause);
      const holds = "condition" in clause && this.evaluate(clause.condition) === true;
      const reached = holds ? undefined : "range" in clause ? this.enter(clause) : "passed";
      this.index = reached ? -1 : holds ? this.index + 1 : this.index;
      if (reached) return reached;
    }
    const awaited = isSlow && body.find(isAwaited);
    if (awaited) return awaited;
    this.index = -1;
    return "row";
  }

  private enter(clause: Extract<Clause<Expr>, { range: Expr }>): Reached | undefined {
    const { sweep, index } = this;
    const range = this.evaluate(clause.range) as List<Value>;
    if (range.count > LIMITS.sweptRows * ((index === 0 && sweep.shard?.count) || 1)) throw tooMany(range.count, false);
    const count = Number(range.count);
    if (index === 0) this.findSymmetries(range);
    const inner = InnerLoop.of(sweep, index, this.evaluate);
    const items = inner.itemsOf(range);
    const isWhole = index === this.innermost && index >= this.symmetric && (index > 0 || sweep.variables.length > 0);
    const block = isWhole ? inner.blockOf(range) : undefined;
    if (block?.values) {
      this.visited += count;
      this.block = block;
      return block.count > 0 ? "block" : "passed";
    }
    this.open.push({
      index,
      variable: clause.variable,
      range,
      count,
      items: items[Symbol.iterator](),
      place: -1,
      end: count,
      block,
      taken: 0,
    });
    return this.advance();
  }

  /** Symmetries serve a reducer that takes its rows in any order, unless a shard has only a part of each orbit. */
  private findSymmetries({ partitionsOf: n }: List<Value>): void {
    const { clauses, reducer, shard } = this.sweep;
    if (n === undefined || !reducer?.overload.merges || shard) return;
    const [first, second] = clauses;
    const other =
      "range" in first &&
      second &&
      "range" in second &&
      !second.range.variables.includes(first.variable) &&
      second.range;
    const isPair = other && !other.isDeferred && (tried(() => this.evaluate(other)) as List<Value>).partitionsOf === n;
    const count = isPair ? 2 : 1;
    this.symmetries = symmetriesIn(this.sweep, count);
    // A pair that is moved in its first variable alone leaves the second free to be taken all at once.
    const movesSecond = this.symmetries.some((symmetry) => symmetry[1] && (symmetry[1][0] !== 1 || symmetry[1][1]));
    if (isPair && !movesSecond) this.symmetries = symmetriesIn(this.sweep, 1);
    this.symmetric = this.symmetries.length > 1 ? this.symmetries[0].length : 0;
  }

  /** Moves the innermost variable that has values left. It gives nothing if the clauses after it are to be taken. */
  private advance(): "passed" | "end" | undefined {
    const { open, sweep } = this;
    const loop = open[open.length - 1];
    if (!loop) return "end";
    const { block } = loop;
    if (block ? loop.taken === block.count : loop.place + 1 >= loop.end) {
      if (open.length === 1) return "end";
      open.pop();
      return "passed";
    }
    if (++this.visited > 2 * LIMITS.sweptRows) throw tooMany(BigInt(this.visited), false);
    loop.place = block ? block.placeOf(loop.taken++) : loop.place + 1;
    setVariable(loop.variable, block ? block.valueAt(loop.place) : loop.items.next().value);
    if (sweep.shard && open.length === 1 && loop.place % sweep.shard.count !== sweep.shard.index) return "passed";
    if (open.length === this.symmetric) {
      this.weight = weightOf(
        this.symmetries,
        open.map(({ variable }) => variable.value as Partition),
      );
      this.covered += this.weight;
      if (this.weight === 0) return "passed";
    }
    this.index = block ? sweep.clauses.length : loop.index + 1;
    return undefined;
  }

  /** The outermost loop, once it is under way and if its values are taken one at a time. */
  get outer(): { readonly count: number; readonly place: number; end: number } | undefined {
    return this.open[0]?.block ? undefined : this.open[0];
  }

  /** Leaves the row in hand, and goes on to those where the outermost variable has the places from `from` up to `to`. */
  restrict(from: number, to: number): void {
    if (this.open.length === 0) {
      const [{ variable, range: expr }] = this.sweep.clauses as readonly Extract<Clause<Expr>, { range: Expr }>[];
      const range = this.evaluate(expr) as List<Value>;
      this.findSymmetries(range);
      this.open.push({
        index: 0,
        variable,
        range,
        count: Number(range.count),
        items: itemsFrom(range, from),
        place: from - 1,
        end: to,
        taken: 0,
      });
    }
    const [loop] = this.open;
    if (loop.place >= from || loop.range.from) loop.items = itemsFrom(loop.range, from);
    else for (let place = loop.place + 1; place < from; place++) loop.items.next();
    Object.assign(loop, { place: from - 1, end: to });
    [this.open.length, this.index, this.start, this.covered, this.weight] = [1, -1, from, 0, 1];
  }

  /** The place of each variable's value in its range. In a block, that of the last is for its ith row. */
  placesAt(i?: number): number[] {
    const places = this.open.map(({ place }) => place);
    return i === undefined ? places : [...places, (this.block as Block).placeOf(i)];
  }

  /** The value of each variable, likewise. */
  valuesAt(i?: number): Value[] {
    const [values, block] = [this.open.map(({ variable }) => variable.value as Value), this.block as Block];
    return i === undefined ? values : [...values, block.valueAt(block.placeOf(i))];
  }

  /** About what part of the whole loop has been done since the start. Each orbit counts for all of its rows. */
  get fraction(): number {
    const { open, symmetric, weight } = this;
    if (open.length === 0) return 0;
    const within = (loops: readonly Loop[]): number =>
      loops.reduceRight((inner, { place, count }) => Math.max(0, place + inner) / count, 1);
    if (symmetric === 0) return within(open) - this.start / open[0].count;
    return Math.max(0, this.covered - weight * (1 - within(open.slice(symmetric)))) / open[0].count ** symmetric;
  }

  /** Makes an error name the row at which it arose. */
  named(error: unknown): unknown {
    const set = this.open.map(({ variable }) => variable).filter(({ name }) => name !== "");
    if (!(error instanceof InputError) || set.length === 0) return error;
    const row = set.map(({ name, type, value }) => `${name} = ${writeDisplay(displayOfValue(type, value as Value))}`);
    return Object.assign(error, { message: `At ${row.join(", ")}: ${error.message}`, mends: [] });
  }
}

function isAwaited(part: Expr): boolean {
  return part.isDeferred && part.keptAt !== timeOf(part);
}

function itemsFrom(range: List<Value>, place: number): Iterator<Value> {
  const items = range.from?.(place) ?? range[Symbol.iterator]();
  for (let i = 0; i < place && !range.from; i++) items.next();
  return items;
}

/** Sets a loop's variables to the row that has these places, and gives their values. Those that are known need no search. */
export function setToPlaces(
  { clauses }: Sweep,
  places: readonly number[],
  evaluate: (expr: Expr) => Value,
  known: readonly (Value | undefined)[] = [],
): Value[] {
  return clauses
    .flatMap((clause) => ("range" in clause ? [clause] : []))
    .map(({ variable, range }, i) => {
      setVariable(variable, known[i] ?? itemsFrom(evaluate(range) as List<Value>, places[i]).next().value);
      return variable.value as Value;
    });
}
