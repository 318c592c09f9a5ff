import { InputError } from "../../core/errors.ts";
import { CYCLE } from "../operations/classes.ts";
import { GATHERED, LISTS } from "../operations/lists.ts";
import { ITEMS_OF_PARTS, RUNS } from "../operations/partitions.ts";
import { toPartition, writtenParts } from "../parse/partition.ts";
import type { Of, Syntax } from "../parse/syntax.ts";
import type { Clause, Expr, Sweep } from "../tree/expr.ts";
import { constant, sweepExpr, variableExpr, variablesIn } from "../tree/expr.ts";
import type { Overload } from "../tree/operation.ts";
import type { ItemType, Type } from "../tree/value.ts";
import { itemTypeOf } from "../tree/value.ts";
import { plainOf } from "./arithmetic.ts";
import { numbersIn } from "./partitions.ts";
import type { Scope } from "./scope.ts";
import { keyOfGroup, numberExpr } from "./scope.ts";
import { typeOf, VOCABULARY } from "./types.ts";

/* Reads lists and loops. */

export function clausesOf(scope: Scope, { clauses }: Of<"loop">): Clause<Expr>[] {
  return clauses.map((clause) =>
    "range" in clause
      ? {
          variable: clause.variable,
          range: scope.once(clause.range, "range", () => scope.as(`${clause.variable.type}[]`, clause.range)),
        }
      : { condition: scope.as("truth", clause.condition) },
  );
}

export function onlyBody({ body }: Of<"loop">): Syntax {
  if (body.length === 1) return body[0];
  throw new InputError("Only a table, which is a whole line, has several columns.", body[1].span);
}

/** Any list as a loop over its items. */
export function asLoop(list: Syntax): Of<"loop"> {
  if (list.kind === "loop") return list;
  const [variable, { span }] = [{ name: "", type: VOCABULARY.itemTypeOf(list), setAt: 0 }, list];
  return { kind: "loop", body: [{ kind: "variable", variable, span }], clauses: [{ variable, range: list }], span };
}

/** A list folded by a reducer. Its characters take the `expected` group, unless their own changes with the row. */
export function reductionOf(
  scope: Scope,
  list: Syntax,
  reducer: NonNullable<Sweep["reducer"]>,
  expected: Expr | undefined,
): Expr {
  const [loop, type] = [asLoop(list), itemTypeOf(reducer.overload.params[0]) as ItemType];
  const [term, variables] = [onlyBody(loop), variablesIn(loop.clauses)];
  const isOwn = (expr: Expr | undefined): boolean => variables.some((each) => expr?.variables.includes(each));
  const isPlaced = type === "character" || type === "classes";
  const constraint = isPlaced ? scope.constraint(term) : undefined;
  const group = isOwn(constraint?.group ?? constraint?.size) ? undefined : expected;
  // The same sum may be read for its group and then for itself, and is computed once.
  return scope.once(list, `${reducer.name} ${keyOfGroup(group)}`, () => {
    const body = isPlaced && group ? scope.inGroup(type, term, group) : scope.as(type, term);
    const own = reducer.overload.gives === type && isPlaced && !isOwn(body.group) ? body.group : undefined;
    return sweepExpr(clausesOf(scope, loop), [body], reducer, { span: scope.spanOf(list), group: own });
  });
}

export function listExprOf(scope: Scope, syntax: Syntax, item: ItemType): Expr {
  const type: Type = `${item}[]`;
  if (syntax.kind === "bound") return scope.named(syntax, type, (inner, of) => inner.as(type, of));
  if (syntax.kind === "module") return plainOf(scope, type, syntax);
  if (syntax.kind === "loop")
    return reductionOf(scope, syntax, { name: "", overload: GATHERED[item] as Overload }, undefined);
  if (syntax.kind === "list" && item === "number") return numbersIn(scope, syntax, syntax.items);
  if (syntax.kind === "list")
    return scope.apply(
      syntax,
      LISTS[item] as Overload,
      syntax.items.map((each) => scope.as(item, each)),
    );
  if (syntax.kind === "bipartition") {
    const items = syntax.shapes.map((raw) =>
      item === "permutation"
        ? scope.apply(syntax, CYCLE, [constant("parts", writtenParts(raw))])
        : constant("partition", toPartition(raw)),
    );
    return scope.apply(syntax, LISTS[item] as Overload, items);
  }
  if (item !== "number" || typeOf(syntax) !== "partition") return plainOf(scope, type, syntax);
  if (syntax.kind !== "shape") return scope.apply(syntax, ITEMS_OF_PARTS, [scope.as("partition", syntax)]);
  const runs = syntax.outer.parts.flatMap(({ digits, count }) => [
    constant("number", BigInt(digits)),
    numberExpr(count),
  ]);
  return scope.apply(syntax, RUNS, runs);
}

/** A `for`, or any other list, as a table: a column for each variable, and then for each expression that is not just one. */
export function tableOf(scope: Scope, syntax: Syntax): Sweep {
  const loop = asLoop(syntax);
  const variables = variablesIn(loop.clauses);
  const written = loop.body.filter((each) => each.kind !== "variable" || !variables.includes(each.variable));
  const columns = written.map((each) => {
    if (typeOf({ ...loop, body: [each] }) === "matrix[]")
      throw new InputError("A table cannot hold matrices.", each.span);
    return scope.as(typeOf(each), each);
  });
  return sweepExpr(clausesOf(scope, loop), [...variables.map(variableExpr), ...columns], undefined, {
    span: scope.spanOf(syntax),
  });
}
