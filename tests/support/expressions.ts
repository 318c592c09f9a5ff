import { productOfCoefficients, reciprocal, sumCoefficients } from "../../src/core/numbers/coefficient.ts";
import { expandExpression } from "../../src/core/symmetric-functions/expand.ts";
import { symmetricExpression } from "../../src/core/symmetric-functions/expression.ts";
import { runSynchronously } from "../../src/core/work/steps.ts";

/* Expressions in symmetric functions, in short. */

export const b = (basis, shape, inner = []) => symmetricExpression({ kind: "basis", basis, shape, inner });
export const s = (...shape) => b("s", shape);
export const of = (kind, ...parts) => symmetricExpression({ kind, parts });
export const number = (value) => symmetricExpression({ kind: "constant", value });
export const termsOf = (f, basis = "s") => [...runSynchronously(expandExpression(f, basis))];

/* Arithmetic on numbers that may have variables. */

export const plus = (...numbers) => sumCoefficients(numbers);
export const times = (...numbers) => productOfCoefficients(numbers);
export const minus = (a, ...others) => plus(a, times(-1n, plus(...others)));
export const over = (a, c) => times(a, reciprocal(c));
