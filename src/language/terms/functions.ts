import type { Coefficient } from "../../core/numbers/coefficient.ts";
import { estimateExpansion, expandExpression } from "../../core/symmetric-functions/expand.ts";
import { type SymmetricExpression, symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { type Syntax, unbound } from "../parse/syntax.ts";
import type { Piece } from "../write/character.ts";
import type { Scope } from "./scope.ts";
import type { Later } from "./term.ts";

/** An argument that can only be a symmetric function, so that a bare partition there is a Schur function. */
export function functionOrShape(syntax: Syntax, scope: Scope): SymmetricExpression {
  const written = unbound(syntax);
  if (written.kind !== "shape" || written.prefix !== "" || written.asNumber || written.inner)
    return scope.formula(syntax);
  return symmetricExpression({ kind: "basis", basis: "s", shape: scope.shape(syntax), inner: [] }, syntax.span);
}

/** The number that a formula of degree 0 stands for. */
export function constantTerm(formula: SymmetricExpression, reading: Piece): Later<Coefficient> {
  return {
    reading,
    seconds: estimateExpansion(formula),
    *steps() {
      const [term] = yield* expandExpression(formula, "s");
      return term?.[1] ?? 0n;
    },
  };
}
