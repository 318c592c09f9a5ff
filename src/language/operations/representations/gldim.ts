import { InputError } from "../../../core/errors.ts";
import { univariate } from "../../../core/numbers/coefficient.ts";
import { type SymmetricExpression, symmetricExpression } from "../../../core/symmetric-functions/expression.ts";
import { estimateGlDimension, glDimensionOf } from "../../../core/symmetric-functions/gl-dimension.ts";
import { LIMITS } from "../../../core/work/limits.ts";
import { isPlain, type Syntax, unbound } from "../../parse/syntax.ts";
import type { NameSyntax, Operation } from "../../terms/operation.ts";
import type { Scope } from "../../terms/scope.ts";
import { quickly } from "../../terms/term.ts";
import { ATOM } from "../../write/character.ts";
import { writeFormula } from "../../write/formula.ts";
import { numberFirst } from "./arguments.ts";

export const d: Operation<NameSyntax> = {
  name: "d",
  free: ["d"],
  takes: "nothing",
  signatures: ["d"],
  help: "the variable in the dimensions of GL(d) modules",
  examples: [["gldim(d, [2]) + gldim(d, [1,1]) - d^2", "0"]],
  gives: "number",
  number: () => quickly(["d", ATOM], () => univariate("d", [0n, 1n])),
};

/** A number, or the letter d, or n where no group gives it a value. */
function readRank(syntax: Syntax, scope: Scope): bigint | "d" | "n" {
  const written = unbound(syntax);
  if (written.kind === "name" && (written.name === "d" || (written.name === "n" && !scope.chosen))) return written.name;
  return BigInt(scope.integer(syntax, "The d of GL(d), unless it is the letter d,", 0, LIMITS.smallInteger));
}

/** A partition, however it is written, stands for its Schur function. */
function readModule(syntax: Syntax, scope: Scope): SymmetricExpression {
  const written = unbound(syntax);
  if (scope.kindOf(syntax) === "function") return scope.formula(syntax);
  const { span } = syntax;
  const isShape =
    written.kind === "shape"
      ? isPlain(written) && written.prefix !== "M"
      : written.kind === "number" || (written.kind === "call" && ["conjugate", "core"].includes(written.name));
  if (isShape) return symmetricExpression({ kind: "basis", basis: "s", shape: scope.shape(syntax), inner: [] }, span);
  const typed = scope.source.slice(span.start, span.end);
  throw new InputError(
    "gldim takes a partition or a symmetric function. Write s[2,1]*s[1] for a tensor product of GL(d) modules, or ch(A) for the module that Schur–Weyl duality pairs with a character A.",
    span,
    [typed.replace(/(?<![a-zA-Z\]])S?\[/g, "s["), `ch(${typed})`]
      .filter((text) => text !== typed)
      .map((text) => ({ span, text })),
  );
}

export const gldim: Operation = {
  name: "gldim",
  signatures: ["gldim(3, λ)", "gldim(d, λ)", "gldim(3, f)"],
  arity: [2, 2],
  help: "the dimension of a GL(d) module, as a number or a polynomial in d",
  examples: [
    ["gldim(3, [2,1])", "8"],
    ["gldim(d, [2,1])", "1/3*d^3-1/3*d"],
  ],
  gives: "number",
  number(call, scope) {
    const [first, second] = numberFirst(call, scope);
    const [rank, formula] = [readRank(first, scope), readModule(second, scope)];
    return {
      reading: [`gldim(${rank}, ${writeFormula(formula)})`, ATOM],
      seconds: estimateGlDimension(formula),
      steps: () => glDimensionOf(formula, rank),
    };
  },
};
