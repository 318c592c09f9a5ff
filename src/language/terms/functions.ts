import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { estimateFormula, expandFormula } from "../../core/symmetric-functions/expand.ts";
import { type Formula, formulaOf } from "../../core/symmetric-functions/expression.ts";
import { type Syntax, unbound } from "../parse/syntax.ts";
import type { Piece } from "../write/character.ts";
import type { Scope } from "./scope.ts";
import type { Later } from "./term.ts";

/** An argument that can only be a symmetric function, so that a bare partition there is a Schur function. */
export function functionOrShape(syntax: Syntax, scope: Scope): Formula {
  const written = unbound(syntax);
  if (written.kind !== "shape" || written.prefix !== "" || written.asNumber || written.inner)
    return scope.formula(syntax);
  return formulaOf({ kind: "basis", basis: "s", shape: scope.shape(syntax), inner: [] }, syntax.span);
}

/** The number that a formula of degree 0 stands for. */
export function constantTerm(formula: Formula, reading: Piece): Later<Coefficient> {
  return {
    reading,
    seconds: estimateFormula(formula),
    *steps() {
      const [term] = yield* expandFormula(formula, "s");
      return term?.[1] ?? 0n;
    },
  };
}
