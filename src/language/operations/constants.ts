import { InputError } from "../../core/errors.ts";
import { univariate } from "../../core/numbers/coefficient.ts";
import { denominator, fraction, numerator } from "../../core/numbers/rational.ts";
import { squareRoot } from "../../core/numbers/surds.ts";
import { isRational, multiply, rootOfUnity } from "../../core/numbers/value.ts";
import { symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
import type { Syntax } from "../parse/syntax.ts";
import type { NameSyntax, Operation } from "../terms/operation.ts";
import { quickly } from "../terms/term.ts";
import { ATOM } from "../write/character.ts";

const root: Operation = {
  name: "E",
  signatures: ["E(n)", "ζ₃"],
  arity: [1, 1],
  help: "the root of unity exp(2πi/n)",
  examples: [["E(3) + E(3)^2", "-1"]],
  gives: "number",
  constant({ args }, scope) {
    const n = scope.integer(args[0], "This n", 1, LIMITS.smallInteger);
    scope.budget.spend(Math.sqrt(n));
    return rootOfUnity(n);
  },
};

const sqrt: Operation = {
  name: "Sqrt",
  spellings: ["ER"],
  signatures: ["Sqrt(n)", "√5"],
  arity: [1, 1],
  help: "a square root of a rational number",
  examples: [["(1 + Sqrt(5))/2 * (1 - Sqrt(5))/2", "-1"]],
  gives: "number",
  constant({ args }, scope) {
    const radicand = scope.value(args[0]);
    if (!isRational(radicand)) throw new InputError("Sqrt takes a rational number.", args[0].span);
    const bottom = denominator(radicand);
    return multiply(squareRoot(numerator(radicand) * bottom), fraction(1n, bottom));
  },
};

const imaginary: Operation<NameSyntax> = {
  name: "i",
  spellings: ["I"],
  free: ["i", "I"],
  takes: "nothing",
  signatures: ["i"],
  help: "the imaginary unit, E(4)",
  examples: [["(1 + i)^4", "-4"]],
  gives: "number",
  constant: () => rootOfUnity(4),
};

const q: Operation<NameSyntax> = {
  name: "q",
  spellings: ["Q"],
  free: ["Q"],
  takes: "nothing",
  signatures: ["q"],
  help: "the variable in the coefficients of symmetric functions",
  examples: [["(1 + q)^2", "q^2+2*q+1"]],
  gives: "number",
  number: () => quickly(["q", ATOM], () => univariate("q", [0n, 1n])),
  formula: ({ span }) => symmetricExpression({ kind: "constant", value: univariate("q", [0n, 1n]) }, span),
};

const n: Operation<NameSyntax> = {
  name: "n",
  takes: "nothing",
  signatures: ["n"],
  help: "the n of the group, or with no group a variable",
  examples: [["dim([n-2,2]) - n*(n-3)/2", "0"]],
  gives: "number",
  number({ span }, { chosen }) {
    if (chosen?.factors) throw new InputError(`${chosen.name} is a product, so it has no one n.`, span);
    return quickly(["n", ATOM], () => (chosen ? BigInt(chosen.parameter) : univariate("n", [0n, 1n])), chosen);
  },
};

export const CONSTANTS: readonly Operation<Syntax>[] = [root, sqrt, imaginary, q, n];
