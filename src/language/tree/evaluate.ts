import { InputError, invariant } from "../../core/errors.ts";
import { runSynchronously, type Steps } from "../../core/work/steps.ts";
import { repeatedCall } from "./batch.ts";
import { type Call, callExpr, type Expr, timeOf, type Where, walk } from "./expr.ts";
import type { Overload } from "./operation.ts";
import { checkRows } from "./rows.ts";
import { reduce } from "./sweep.ts";
import type { List, Type, Value, ValueOf } from "./value.ts";
import type { Evaluator } from "./walk.ts";

/*
 * Every node keeps its last value. It is looked at again only once one of its variables has been set, and run again only
 * if an argument is then another value. So a name is computed once, and a loop never repeats what does not depend on it.
 */

/** Gives an error that has no place the place of this expression. */
function placed(error: unknown, { span }: Expr): unknown {
  if (error instanceof InputError) error.span ??= span;
  return error;
}

function isUnchanged({ keptFrom }: Call, args: readonly Value[]): boolean {
  if (!keptFrom) return false;
  for (let i = 0; i < args.length; i++) if (args[i] !== keptFrom[i]) return false;
  return true;
}

/** Whether the call has been made before, and its operation has a way for that. */
function isRepeated({ keptFrom, overload }: Call): boolean {
  return keptFrom !== undefined && (overload.batch ?? overload.again) !== undefined;
}

function* called(call: Call, args: readonly Value[]): Steps<Value | undefined> {
  const { overload } = call;
  const value = isRepeated(call) ? yield* repeatedCall(call, args) : undefined;
  return value ?? (overload.steps ? yield* overload.steps(args) : overload.run?.(args));
}

function run(call: Call): Value {
  const { overload } = call;
  const { stopsAt } = overload;
  if (stopsAt !== undefined) return call.args.some((each) => evaluateNow(each) === stopsAt) === stopsAt;
  const args = call.args.map(evaluateNow);
  if (isUnchanged(call, args)) return call.kept as Value;
  const value = overload.steps || isRepeated(call) ? runSynchronously(called(call, args)) : overload.run?.(args);
  invariant(value !== undefined, "an operation gives a value");
  if (call.variables.length > 0) call.keptFrom = args;
  return value;
}

/** The value of the expression, found on this thread at one go. */
export function evaluateNow(expr: Expr): Value {
  if (expr.kind === "variable") return expr.variable.value as Value;
  const time = timeOf(expr);
  if (expr.keptAt === time) return expr.kept as Value;
  try {
    if (expr.kind === "call") expr.kept = run(expr);
    else if (expr.kind === "name") expr.kept = evaluateNow(expr.of);
    else if (expr.kind === "sweep") expr.kept = runSynchronously(reduce(expr, EVALUATOR));
  } catch (error) {
    throw placed(error, expr);
  }
  expr.keptAt = time;
  return expr.kept as Value;
}

/** The same, where the long parts report their progress and may share their work. */
export function* evaluate(expr: Expr): Steps<Value> {
  const time = timeOf(expr);
  if (!expr.isDeferred || expr.keptAt === time) return evaluateNow(expr);
  try {
    if (expr.kind === "name") yield* evaluate(expr.of);
    if (expr.kind === "sweep") Object.assign(expr, { kept: yield* reduce(expr, EVALUATOR), keptAt: time });
    if (expr.kind === "call" && expr.overload.stopsAt === undefined) {
      const args: Value[] = [];
      for (const each of expr.args) args.push(yield* evaluate(each));
      if (expr.overload.steps && !isUnchanged(expr, args))
        Object.assign(expr, { kept: yield* called(expr, args), keptAt: time, keptFrom: args });
    }
  } catch (error) {
    throw placed(error, expr);
  }
  return evaluateNow(expr);
}

export const EVALUATOR: Evaluator = { now: evaluateNow, steps: evaluate };

/** A call. If it is quick and closed it is run at once, so that its errors are those of reading the line. */
export function apply(name: string, overload: Overload, args: readonly Expr[], where?: Where): Expr {
  const call = callExpr(name, overload, args, where);
  if (!call.isDeferred && call.variables.length === 0) evaluateNow(call);
  return call;
}

/** The value of an expression of this type, if it depends on no variable. */
export function known<T extends Type>(_type: T, expr: Expr | undefined): ValueOf<T> | undefined {
  return expr?.variables.length === 0 ? (evaluateNow(expr) as ValueOf<T>) : undefined;
}

/** About how many seconds the expression takes, apart from the rows of its loops. It refuses one that is past a limit. */
export function secondsOf(expr: Expr): number {
  let seconds = 0;
  walk(expr, (part) => {
    if (!part.isDeferred || part.keptAt === 0) return false;
    try {
      if (part.kind === "sweep")
        checkRows(part, (range) => (range.isDeferred ? undefined : (known(range.type, range) as List<Value>)));
      const isReady = part.kind === "call" && part.variables.length === 0 && !part.args.some(holdsSweep);
      if (isReady) seconds += part.overload.seconds?.(part.args.map(evaluateNow)) ?? 0;
    } catch (error) {
      throw placed(error, part);
    }
    return true;
  });
  return seconds;
}

/** Whether a loop that has not been run lies within the expression. */
export function holdsSweep(expr: Expr): boolean {
  let found = false;
  walk(expr, (part) => {
    const isWaiting = part.isDeferred && part.keptAt !== 0;
    found ||= isWaiting && part.kind === "sweep";
    return isWaiting && !found;
  });
  return found;
}
