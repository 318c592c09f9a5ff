import { invariant } from "../../core/errors.ts";
import type { Steps } from "../../core/work/steps.ts";
import { type Sweep, variablesIn } from "./expr.ts";
import type { Accumulator, Overload } from "./operation.ts";
import { checkRows, type Rows, setToPlaces } from "./rows.ts";
import { SharedLoop } from "./sharing.ts";
import type { List, Value } from "./value.ts";
import type { Evaluator, Sink } from "./walk.ts";

/** What a reducer has made of some rows: nothing if there were none, or else its result and the row where that was settled. */
interface Folded {
  readonly result?: Value;
  readonly places?: readonly number[];
}

/** Folds the rows of a loop with its reducer. */
export class Fold implements Sink<Folded> {
  readonly held = 0;
  private readonly sweep: Sweep;
  private readonly reducer: Overload;
  private readonly accumulator: Accumulator;
  private readonly evaluator: Evaluator;
  private isEmpty = true;
  /** A sum of roots of unity has many spellings, so it is made in one order, by one thread. */
  private isPlain = true;
  private witness: { readonly places: readonly number[]; readonly values?: readonly Value[] } | undefined;

  constructor(sweep: Sweep, evaluator: Evaluator) {
    invariant(sweep.reducer?.overload.start !== undefined, "a table has no one value");
    this.sweep = sweep;
    this.reducer = sweep.reducer.overload;
    this.accumulator = sweep.reducer.overload.start();
    this.evaluator = evaluator;
  }

  take(rows: Rows, isBlock: boolean): "stop" | undefined {
    const { accumulator, reducer } = this;
    const condensed = isBlock ? reducer.condense?.(rows.block?.values as Float64Array) : undefined;
    const item = condensed ? condensed.result : this.evaluator.now(this.sweep.body[0]);
    this.isEmpty = false;
    this.isPlain &&=
      typeof item !== "object" || reducer.ignoresItems === true || ("kind" in item && item.kind === "fraction");
    const add = (condensed && accumulator.merge) || accumulator.add;
    const said = add(item);
    for (let i = 1; i < rows.weight && said !== "stop"; i++) add(item);
    if (said) this.witness = { places: rows.placesAt(condensed?.at), values: rows.valuesAt(condensed?.at) };
    return said === "stop" ? said : undefined;
  }

  part(): Folded | undefined {
    if (!this.isPlain) return undefined;
    return this.isEmpty ? {} : { result: this.accumulator.result(), places: this.witness?.places };
  }

  merge({ result, places }: Folded): "stop" | undefined {
    const said = result === undefined ? undefined : (this.accumulator.merge ?? this.accumulator.add)(result);
    if (said && places) this.witness = { places };
    return said === "stop" ? said : undefined;
  }

  /** The result, which leaves in the loop the row where it was settled. */
  finish(): Value {
    const { sweep, witness } = this;
    const values = witness && (witness.values ?? setToPlaces(sweep, witness.places, this.evaluator.now));
    sweep.witness = values && variablesIn(sweep.clauses).map((variable, i) => [variable, values[i]]);
    return this.accumulator.result();
  }
}

/** The value of a loop that has a reducer. */
export function* reduce(sweep: Sweep, evaluator: Evaluator): Steps<Value> {
  checkRows(sweep, (range) =>
    !range.isDeferred && range.variables.every((each) => sweep.variables.includes(each))
      ? (evaluator.now(range) as List<Value>)
      : undefined,
  );
  const fold = new Fold(sweep, evaluator);
  yield* new SharedLoop(
    sweep,
    fold,
    sweep.reducer?.overload.merges ? () => new Fold(sweep, evaluator) : undefined,
    evaluator,
  ).run();
  return fold.finish();
}
