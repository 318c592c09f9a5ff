import { fromValues } from "../../core/class-functions/build.ts";
import { InputError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { Group } from "../../core/groups/group.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import { countPartitions } from "../../core/partitions/ranking.ts";
import { classHint, readClass } from "../parse/class.ts";
import type { CallSyntax, Syntax } from "../parse/syntax.ts";
import type { Operation } from "../terms/operation.ts";
import { BRACKETED_DIGITS, claimOfGroup, type Scope } from "../terms/scope.ts";
import { shownLabel } from "../write/labels.ts";
import { inOtherGroups, offerOtherReadings } from "./column-orders.ts";

type Labelled = Syntax & { readonly kind: "labelled" };

/** How many missing classes a message names. */
const NAMED_MISSING = 5;

/** The least n ≥ 1 whose S_n has so many classes or more. */
function sizeWithClasses(count: number): number {
  let n = 1;
  while (countPartitions(n) < count) n++;
  return n;
}

function noGroup({ args, span }: CallSyntax, scope: Scope): InputError {
  const n = sizeWithClasses(args.length);
  const near = [n - 1, n].filter((m) => m > 0).map((m) => `S${m} has ${countPartitions(m)}`);
  return new InputError(
    `No symmetric group has ${args.length} classes (${near.join(", ")}). Give one value for each class, or give the group.`,
    span,
    args.every((each) => scope.kindOf(each) === "number" && each.kind !== "labelled")
      ? inOtherGroups(
          args.map((each) => scope.value(each)),
          span,
          scope,
        )
      : [],
  );
}

function byLabel(entries: readonly Labelled[], { span }: CallSyntax, group: Group, scope: Scope): Cyclotomic[] {
  const values = new Map<number, Cyclotomic>();
  for (const { label, of } of entries) {
    const conjugacyClass = scope.text(label, (text) => readClass(text, group));
    const j = group.classes.indexOf(conjugacyClass);
    if (values.has(j))
      throw new InputError(`The class ${shownLabel(group, conjugacyClass)} is given twice.`, label.span);
    values.set(j, scope.value(of));
  }
  const missing: string[] = [];
  for (let j = 0; j < group.classes.count && missing.length <= NAMED_MISSING; j++)
    if (!values.has(j)) missing.push(missing.length < NAMED_MISSING ? shownLabel(group, group.classes.at(j)) : "…");
  if (missing.length > 0)
    throw new InputError(
      `Each class of ${group.name} needs a value, and there is none for ${missing.join(", ")}.`,
      span,
    );
  return [...values].sort(([i], [j]) => i - j).map(([, value]) => value);
}

export const values: Operation = {
  name: "values",
  takes: "values",
  signatures: ["values(4, 2, 0, 1, 0)", "values([1^3]: 2, (1,2): 0, [3]: -1)"],
  help: "any class function: in the order of the columns, or with each class named",
  examples: [
    ["values(4, 2, 0, 1, 0)", "S[4] + S[3,1]"],
    ["values((1,2,3): -1, (1,2): 0, e: 2)", "S[2,1]"],
  ],
  gives: "character",
  claim({ args }, scope) {
    const labelled = args.filter((each) => each.kind === "labelled");
    const hints = labelled.map(({ label }) => scope.text(label, classHint));
    const largest = hints.reduce((most, hint) => Math.max(most, hint.n ?? 0), 0);
    if (hints.some((hint) => hint.split)) return claimOfGroup(scope.member(alternating, largest));
    const n = sizeWithClasses(args.length);
    if (countPartitions(n) === args.length && n >= largest) return { n, doubt: BRACKETED_DIGITS };
    return largest > 0 ? { n: largest, doubt: BRACKETED_DIGITS } : undefined;
  },
  character(call, scope, expected) {
    const group = expected ?? scope.chosen;
    if (!group) throw noGroup(call, scope);
    const { args, span } = call;
    const labelled = args.filter((each) => each.kind === "labelled");
    if (labelled.length === 0 && BigInt(args.length) !== group.classes.count)
      throw new InputError(
        `The group ${group.name} has ${group.classes.count} classes, so it needs that many values, but there are ${args.length}.`,
        span,
      );
    checkReach(group, "row");
    if (labelled.length > 0) return fromValues(group, byLabel(labelled, call, group, scope));
    const listed = args.map((each) => scope.value(each));
    offerOtherReadings(listed, group, span, scope);
    return fromValues(group, listed);
  },
};
