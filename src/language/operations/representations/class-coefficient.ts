import { estimateClassSum, solveClassSum } from "../../../core/class-algebra/solve.ts";
import { InputError } from "../../../core/errors.ts";
import { labelKey } from "../../../core/groups/listing.ts";
import type { CallSyntax, Syntax } from "../../parse/syntax.ts";
import type { Scope } from "../../terms/scope.ts";
import type { Later } from "../../terms/term.ts";
import { ATOM } from "../../write/character.ts";
import { writeClassSum } from "../../write/classes.ts";
import type { Writable } from "../../write/values.ts";

/** coefficient(C[2,1,1]^3, C[4]): the number of factorizations of one element. The second C may be left out. */
export function classCoefficient({ args: [of, wanted], span }: CallSyntax, scope: Scope): Later<Writable> {
  const named: Syntax =
    scope.kindOf(wanted) === "classes" ? wanted : { kind: "call", name: "C", args: [wanted], span: wanted.span };
  // As the terms of one sum, the two settle their group together.
  const both = scope.classes({ kind: "sum", terms: [of, named], span });
  const [sum, one] = both.kind === "sum" ? both.parts : [];
  if (one?.kind !== "class") throw new InputError("Expected one class, such as C[2,1].", wanted.span);
  return {
    reading: [`coefficient(${writeClassSum(sum)}, ${writeClassSum(one)})`, ATOM],
    group: sum.group,
    seconds: estimateClassSum(sum),
    *steps() {
      const key = labelKey(one.label);
      return (yield* solveClassSum(sum)).find(([label]) => labelKey(label) === key)?.[1] ?? 0n;
    },
  };
}
