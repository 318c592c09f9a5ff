import { size } from "../../core/partitions/partition.ts";
import { TRANSPOSE } from "../operations/partitions.ts";
import type { CallSyntax, Syntax } from "../parse/syntax.ts";
import { known } from "../tree/evaluate.ts";
import type { Expr } from "../tree/expr.ts";
import type { Overload } from "../tree/operation.ts";
import type { Type } from "../tree/value.ts";
import { functionOrShape } from "./arithmetic.ts";
import { checkNotDigits } from "./characters.ts";
import { classOf, groupOfLoneClass, hintOf } from "./classes.ts";
import { asOne, inferGroup } from "./constraints.ts";
import { reductionOf } from "./lists.ts";
import type { Scope } from "./scope.ts";
import { FIRM, GroupMissing, groupFor, knownSize } from "./scope.ts";
import { overloadFor, typeOf, writtenParams } from "./types.ts";

/* Reads the arguments of a call by the types of its overload. */

/** Among partitions of one size, one that is written with commas settles how the digits of the others read. */
function sizeAmong(scope: Scope, args: readonly Syntax[]): number | undefined {
  return knownSize(
    args.map((each) => scope.choosing(undefined).constraint(each)).find((each) => each?.priority === FIRM),
  );
}

/** The arguments that lie in one group, each at its index, and that group. */
function groupedArguments(
  scope: Scope,
  call: CallSyntax,
  overload: Overload,
  expected: Expr | undefined,
): [args: Map<Syntax, Expr>, group?: Expr] {
  const params = writtenParams(overload, call.args.length);
  const [characters, sums, classes] = ["character", "classes", "class"].map((type) =>
    call.args.filter((_, i) => params[i] === type),
  );
  const read = new Map<Syntax, Expr>();
  let group = overload.inGroup ? groupFor(scope, expected, call.span) : undefined;
  if (overload.gives === "character") {
    for (const each of characters) {
      const character = scope.inGroup("character", each, group ?? expected);
      read.set(each, call.args.length > 1 ? checkNotDigits(each, character) : character);
      group = read.get(each)?.group;
    }
  } else if (characters.length > 0) {
    const exprs = scope.together(characters, classes[0] && hintOf(scope, classes[0]));
    for (const [i, each] of characters.entries()) read.set(each, exprs[i]);
    group = exprs[0].group;
    if (exprs[0].group.isSymbolic && !scope.chosen && !overload.allowsStable)
      throw new GroupMissing(
        call.span,
        `${call.name} needs one group, and this stands for all large n. Give the group.`,
      );
  }
  if (sums.length > 0) {
    // Beside a sum of classes, a class may leave out its C.
    const terms = sums.map(
      (each): Syntax =>
        ["classes", "number"].includes(typeOf(each))
          ? each
          : { kind: "call", name: "C", args: [each], span: each.span },
    );
    group = (overload.gives === "classes" && expected) || groupFor(scope, inferGroup(scope, asOne(terms)), call.span);
    for (const [i, each] of sums.entries()) read.set(each, scope.inGroup("classes", terms[i], group));
  }
  for (const each of classes) {
    group ??= expected ?? groupFor(scope, classes.map((one) => groupOfLoneClass(scope, one)).find(Boolean), each.span);
    read.set(each, classOf(scope, each, group));
  }
  return [read, group];
}

/** A call, by the overload that fits it. `n` settles how the digits of a partition read, where the call gives a partition. */
export function callByTypes(
  scope: Scope,
  call: CallSyntax,
  wanted: Type,
  expected: Expr | undefined,
  n: number | undefined,
): Expr {
  const overload = overloadFor(call, wanted);
  if (overload.start) return reductionOf(scope, call.args[0], { name: call.name, overload }, expected);
  const [grouped, group] = groupedArguments(scope, call, overload, expected);
  const params = writtenParams(overload, call.args.length);
  let boxes =
    overload.sizedBy === "each other"
      ? sizeAmong(scope, call.args)
      : overload.sizedBy
        ? known("group", scope.chosen)?.parameter
        : overload === TRANSPOSE
          ? n
          : undefined;
  const args = call.args.map((each, i) => {
    const expr =
      grouped.get(each) ?? (params[i] === "function" ? functionOrShape(scope, each) : scope.as(params[i], each, boxes));
    const shape = overload.sizedBy === "each other" && params[i + 1] === "parts" && known("partition", expr);
    if (shape) boxes = size(shape);
    return expr;
  });
  return scope.apply(call, overload, overload.inGroup ? [...args, group as Expr] : args, group);
}
