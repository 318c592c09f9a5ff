import { InputError, tried } from "../../core/errors.ts";
import type { Steps } from "../../core/work/steps.ts";
import type { Call } from "./expr.ts";
import type { Batch, BatchPlan } from "./operation.ts";
import type { Value } from "./value.ts";

/** A batch that takes no more seconds than this is made at once. */
export const QUICK_BATCH_SECONDS = 0.01;

/** Calls in a row that differ in one argument alone. */
interface Run {
  readonly args: readonly Value[];
  readonly moving: number;
  /** When the calls will have taken as long as their batch would. */
  readonly due: number;
  plan?: BatchPlan;
  batch?: Batch;
}

const runs = new WeakMap<Call, Run>();

function agreeBut(a: readonly Value[], b: readonly Value[], moving: number): boolean {
  for (let i = 0; i < a.length; i++) if (i !== moving && a[i] !== b[i]) return false;
  return true;
}

/** The plan for a batch, unless the whole would be refused. Then each call answers, or is refused, for itself. */
export function planOf({ overload }: Call, args: readonly Value[], moving: number): BatchPlan | undefined {
  const plan = tried(() => overload.batch?.(args, moving));
  return plan instanceof InputError ? undefined : plan;
}

function runOf(call: Call, before: readonly Value[], args: readonly Value[]): Run | undefined {
  const last = runs.get(call);
  if (last && agreeBut(last.args, args, last.moving)) return last;
  const moving = args.findIndex((value, i) => value !== before[i]);
  if (!agreeBut(before, args, moving)) return undefined;
  const plan = planOf(call, args, moving);
  const run = { args, moving, plan, due: performance.now() + 1000 * ((plan?.seconds ?? 0) - QUICK_BATCH_SECONDS) };
  runs.set(call, run);
  return run;
}

/**
 * The value of a call that has been made before, by the ways that its operation has for loops, if they apply. A batch is
 * made once the single calls have cost as much as it will, so no loop takes much over twice as long as the better way.
 */
export function* repeatedCall(call: Call, args: readonly Value[]): Steps<Value | undefined> {
  const { overload, keptFrom } = call;
  const run = overload.batch && keptFrom && runOf(call, keptFrom, args);
  if (run?.plan && performance.now() >= run.due) {
    const { plan } = run;
    run.plan = undefined;
    try {
      run.batch = yield* plan.run();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  const value = run?.batch?.values[run.batch.placeOf(args[run.moving])];
  return typeof value === "number" ? BigInt(value) : (value ?? overload.again?.(args));
}
