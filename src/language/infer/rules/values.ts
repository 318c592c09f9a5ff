import { InputError } from "../../../core/errors.ts";
import { isCyclotomic } from "../../../core/numbers/coefficient.ts";
import type { Cyclotomic } from "../../../core/numbers/value.ts";
import { countPartitions } from "../../../core/partitions/ranking.ts";
import { IN_CLASS_ORDER, VALUES } from "../../operations/listed-values.ts";
import { LISTS } from "../../operations/lists.ts";
import type { CallSyntax, Of } from "../../parse/syntax.ts";
import { known } from "../../tree/evaluate.ts";
import type { Expr } from "../../tree/expr.ts";
import type { Overload } from "../../tree/operation.ts";
import { classOf, hintOf } from "../classes.ts";
import type { Rule, Scope } from "../scope.ts";
import { BRACKETED_DIGITS, FIRM, GroupMissing, memberExpr, numberExpr, ofSize } from "../scope.ts";
import { typeOf, typeOfItems } from "../types.ts";
import { inOtherGroups, offerOtherReadings } from "./column-orders.ts";

/* The operations that take rows of values. */

/** The least n ≥ 1 whose S_n has so many classes or more. */
function sizeWithClasses(count: number): number {
  let n = 1;
  while (countPartitions(n) < count) n++;
  return n;
}

function labelledIn({ args }: CallSyntax): Of<"labelled">[] {
  return args.filter((each) => each.kind === "labelled");
}

/** The values in the call, as a list. A lone list or loop among them is that list. */
function valuesIn(scope: Scope, call: CallSyntax): Expr {
  const entries = call.args.map((each) => (each.kind === "labelled" ? each.of : each));
  if (entries.length === 1 && typeOfItems(entries[0]) === "number") return scope.as("number[]", entries[0]);
  return scope.apply(
    call,
    LISTS.number as Overload,
    entries.map((each) => scope.as("number", each)),
  );
}

function knownValues(list: Expr): Cyclotomic[] | undefined {
  const values = [...(known("number[]", list) ?? [])];
  return values.length > 0 && values.every(isCyclotomic) ? values : undefined;
}

function countOf(scope: Scope, call: CallSyntax): number {
  return call.args.length === 1 ? Number(known("number[]", valuesIn(scope, call))?.count ?? 1) : call.args.length;
}

function noGroup(scope: Scope, call: CallSyntax): InputError {
  const [count, n] = [countOf(scope, call), sizeWithClasses(countOf(scope, call))];
  const near = [n - 1, n].filter((m) => m > 0).map((m) => `S${m} has ${countPartitions(m)}`);
  const values =
    call.args.every((each) => each.kind !== "labelled" && typeOf(each) === "number") &&
    knownValues(valuesIn(scope, call));
  const message = `No symmetric group has ${count} classes (${near.join(", ")}). Give one value for each class, or give the group.`;
  return Object.assign(new GroupMissing(call.span, message), {
    mends: values ? inOtherGroups(values, call.span, scope) : [],
  });
}

export const VALUES_RULE: Rule = {
  constraint(call, scope) {
    const hints = labelledIn(call).map(({ label }) => hintOf(scope.choosing(undefined), label));
    const largest = hints.reduce((most, hint) => Math.max(most, Number(known("number", hint.size) ?? 0n)), 0);
    if (hints.some((hint) => hint.split)) return { group: memberExpr("A", numberExpr(largest)), priority: FIRM };
    const count = countOf(scope, call);
    const n = sizeWithClasses(count);
    if (countPartitions(n) === count && n >= largest) return ofSize(n, BRACKETED_DIGITS);
    return largest > 0 ? ofSize(largest, BRACKETED_DIGITS) : undefined;
  },
  infer(call, scope, expected) {
    const group = expected ?? scope.chosen;
    if (!group) throw noGroup(scope, call);
    const classes = labelledIn(call).map(({ label }) => classOf(scope, label, group));
    const given = valuesIn(scope, call);
    const list =
      classes.length > 0
        ? scope.apply(call, IN_CLASS_ORDER, [scope.apply(call, LISTS.class as Overload, classes), given, group])
        : given;
    const character = scope.apply(call, VALUES, [list, group], group);
    const [values, fixed] = [classes.length === 0 && knownValues(list), known("group", group)];
    if (values && fixed && known("character", character)) offerOtherReadings(values, fixed, call.span, scope);
    return character;
  },
};

export const ENTRIES_RULE: Rule = {
  infer({ args, span }, scope) {
    const degree = Math.round(Math.sqrt(args.length));
    const beginsRow = (i: number): boolean =>
      /[;\r\n]/.test(scope.source.slice(args[i - 1].span.end, args[i].span.start));
    if (
      degree > 0 &&
      degree ** 2 === args.length &&
      args.every((_, i) => i === 0 || beginsRow(i) === (i % degree === 0))
    )
      return undefined;
    throw new InputError("A matrix must be square, with “;” or a line end after each row.", span);
  },
};
