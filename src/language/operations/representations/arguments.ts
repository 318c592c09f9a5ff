import type { CallSyntax, Syntax } from "../../parse/syntax.ts";
import type { Scope } from "../../terms/scope.ts";

/** The two arguments of gldim(3, λ) or core(3, λ), the number first. Sage's λ.core(3) has it second. */
export function numberFirst({ args: [first, second] }: CallSyntax, scope: Scope): [number: Syntax, other: Syntax] {
  return scope.kindOf(first) !== "number" && scope.kindOf(second) === "number" ? [second, first] : [first, second];
}
