import type { Span } from "../../core/errors.ts";
import type { Overload } from "./operation.ts";
import type { ItemType, Type, Value } from "./value.ts";

/** The variable of a `for`. */
export interface Variable {
  readonly name: string;
  readonly type: ItemType;
  value?: Value;
  /** When it was last set, by a clock that all variables share. */
  setAt: number;
}

/** Counts the settings of all variables. A double counts exactly to 2^53, far past the limit on rows. */
let clock = 0;

export function setVariable(variable: Variable, value: Value): void {
  variable.value = value;
  variable.setAt = ++clock;
}

/** When the last of its variables was set. */
export function timeOf({ variables }: Expr): number {
  let time = 0;
  for (let i = 0; i < variables.length; i++) if (variables[i].setAt > time) time = variables[i].setAt;
  return time;
}

/** The values of an outermost variable whose places in its range, from 0, are `index` modulo `count`. */
export interface Shard {
  readonly index: number;
  readonly count: number;
}

/** One `for` or one `if`. */
export type Clause<Part> = { readonly variable: Variable; readonly range: Part } | { readonly condition: Part };

/** The row at which a `max`, `min`, `any` or `all` was settled. */
export type Witness = readonly (readonly [variable: Variable, value: Value])[];

interface Node {
  readonly type: Type;
  /** Its place in the line. Within a name's definition there is none. */
  readonly span?: Span;
  /** For a character or a sum of classes, its group. For anything else, the group that its arguments were read in. */
  readonly group?: Expr;
  /** The variables that it depends on. With none, it is closed. */
  readonly variables: readonly Variable[];
  /** Whether some of it is long work, which waits until it is asked for. */
  readonly isDeferred: boolean;
  /** Whether it rests on an n that stands for all large n, so that its value must not be shown in its place. */
  readonly isSymbolic: boolean;
  /** How many nodes it has with its names written out. */
  readonly weight: number;
  /** Its last value, and the time of its variables when that was found. */
  kept?: Value;
  keptAt: number;
}

export interface Call extends Node {
  readonly kind: "call";
  readonly name: string;
  readonly overload: Overload;
  readonly args: readonly Expr[];
  /** What `kept` was found from. */
  keptFrom?: readonly Value[];
}

/** The body for each row of the clauses, folded by a reducer. With no reducer it is a table, and has no one value. */
export interface Sweep extends Node {
  readonly kind: "sweep";
  readonly clauses: readonly Clause<Expr>[];
  readonly body: readonly Expr[];
  readonly reducer?: { readonly name: string; readonly overload: Overload };
  readonly shard?: Shard;
  /** Plain data from which another thread can read the same loop. Without it, the loop is not shared. */
  origin?: unknown;
  witness?: Witness;
}

/** A typed expression, in which nothing is left to guess. It is a graph, since a name is one node however often it is used. */
export type Expr =
  | Call
  | Sweep
  | (Node & { readonly kind: "constant" })
  | (Node & { readonly kind: "variable"; readonly variable: Variable })
  | (Node & { readonly kind: "name"; readonly name: string; readonly of: Expr });

export interface Where {
  readonly span?: Span;
  readonly group?: Expr;
}

const CLOSED: readonly Variable[] = [];

export function constant(type: Type, value: Value, group?: Expr, isSymbolic: boolean = false): Expr {
  const variables = CLOSED;
  return { kind: "constant", type, group, variables, isDeferred: false, isSymbolic, weight: 1, kept: value, keptAt: 0 };
}

export function variableExpr(variable: Variable): Expr {
  const { type } = variable;
  return {
    kind: "variable",
    variable,
    type,
    variables: [variable],
    isDeferred: false,
    isSymbolic: false,
    weight: 1,
    keptAt: -1,
  };
}

/** What a node has from those directly within it. */
function above(parts: readonly Expr[], type: Type, { span, group }: Where, isLong: boolean): Node {
  let [variables, isDeferred, isSymbolic, weight] = [CLOSED, isLong, false, 1];
  for (const part of parts) {
    for (const each of part.variables) if (!variables.includes(each)) variables = [...variables, each];
    isDeferred ||= part.isDeferred;
    isSymbolic ||= part.isSymbolic;
    weight += part.weight;
  }
  return { type, span, group, variables, isDeferred, isSymbolic, weight, kept: undefined, keptAt: -1 };
}

export function callExpr(name: string, overload: Overload, args: readonly Expr[], where: Where = {}): Call {
  const isLong = !overload.run || overload.seconds !== undefined;
  return Object.assign(above(args, overload.gives, where, isLong), { kind: "call" as const, name, overload, args });
}

export function nameExpr(name: string, of: Expr, span: Span | undefined): Expr {
  return { kind: "name", name, of, ...above([of], of.type, { span, group: of.group }, false) };
}

export function sweepExpr(
  clauses: readonly Clause<Expr>[],
  body: readonly Expr[],
  reducer: Sweep["reducer"],
  where: Where = {},
): Sweep {
  const node = above([...clauses.map(partOf), ...body], reducer?.overload.gives ?? body[0].type, where, true);
  const own = variablesIn(clauses);
  return {
    kind: "sweep",
    clauses,
    body,
    reducer,
    ...node,
    variables: node.variables.filter((each) => !own.includes(each)),
  };
}

export function partOf<Part>(clause: Clause<Part>): Part {
  return "range" in clause ? clause.range : clause.condition;
}

export function variablesIn<Part>(clauses: readonly Clause<Part>[]): Variable[] {
  return clauses.flatMap((clause) => ("variable" in clause ? [clause.variable] : []));
}

/** The expressions directly within one. */
export function partsOf(expr: Expr): readonly Expr[] {
  if (expr.kind === "sweep") return [...expr.clauses.map(partOf), ...expr.body];
  return expr.kind === "call" ? expr.args : expr.kind === "name" ? [expr.of] : [];
}

/** What the expression stands for, through any names. */
export function unnamed(expr: Expr): Expr {
  return expr.kind === "name" ? unnamed(expr.of) : expr;
}

/** Visits each node once, outermost first. It goes within a node only if `visit` returns true. */
export function walk(expr: Expr, visit: (part: Expr) => boolean, seen: Set<Expr> = new Set()): void {
  if (expr.kind === "name") {
    // Only names are shared, so nothing else need be remembered.
    if (seen.has(expr.of)) return;
    seen.add(expr.of);
  }
  if (visit(expr)) for (const part of partsOf(expr)) walk(part, visit, seen);
}
