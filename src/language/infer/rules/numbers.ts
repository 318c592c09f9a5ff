import { InputError } from "../../../core/errors.ts";
import { symmetric } from "../../../core/groups/symmetric/family.ts";
import { variable } from "../../../core/numbers/coefficient.ts";
import { size } from "../../../core/partitions/partition.ts";
import { BASES } from "../../../core/symmetric-functions/bases.ts";
import { CHARACTER_POLYNOMIAL } from "../../operations/characters.ts";
import { COEFFICIENT_IN_BASIS } from "../../operations/coefficients.ts";
import { FREE_N } from "../../operations/numbers.ts";
import { toPartition } from "../../parse/partition.ts";
import { isPlain } from "../../parse/shapes.ts";
import type { CallSyntax, Syntax } from "../../parse/syntax.ts";
import { find, isCallOf, operandsOf, unbound } from "../../parse/syntax.ts";
import { known } from "../../tree/evaluate.ts";
import type { Expr } from "../../tree/expr.ts";
import { constant } from "../../tree/expr.ts";
import type { Operation } from "../../tree/operation.ts";
import { compactParts } from "../../write/labels.ts";
import { functionOrShape } from "../arithmetic.ts";
import { hintOf, longCyclesOf } from "../classes.ts";
import { NO_PARTS } from "../partitions.ts";
import type { Rule, Scope } from "../scope.ts";
import { textOf } from "../scope.ts";
import { isStable, stableDegree, stableGroup, valueInN } from "../stable.ts";
import { checkArity, isPadded, typeOf, WrongType } from "../types.ts";
import { UnknownWord } from "../unknown-words.ts";
import { operationNamed } from "../vocabulary.ts";

/* The numbers whose arguments have more than one reading. */

/** dim and value, which for all large n are polynomials. */
export const TRACE_RULE: Rule = {
  infer({ name, args: [of, at], args }, scope) {
    if (typeOf(of) === "function")
      throw new WrongType(
        `${name} takes a character, such as S[3,2]. For the dimension of a GL(d) module, use gldim(d, f).`,
        of.span,
        ["function", "character"],
      );
    if (args.length !== (name === "dim" ? 1 : 2) || !isStable(scope, of, at && hintOf(scope, at))) return undefined;
    return valueInN(scope, of, at ? longCyclesOf(scope, at) : NO_PARTS);
  },
};

/** GAP's ScalarProduct(t, A, B) names the group first. */
export const SCALAR_RULE: Rule = {
  infer(call, scope) {
    const [first, ...args] = call.args;
    return args.length === 2 && typeOf(first) === "group"
      ? scope.choosing(scope.as("group", first)).call({ ...call, args }, "number")
      : undefined;
  },
};

/** As in Sage, a bare partition asks for a coefficient in the basis that the function is written in: that of its first term. */
export const COEFFICIENT_RULE: Rule = {
  infer(call, scope) {
    const [of, wanted] = call.args;
    if (call.args.length !== 2 || typeOf(of) !== "function" || typeOf(wanted) !== "partition") return undefined;
    const letterOf = (part: Syntax): string | undefined =>
      part.kind === "shape" || part.kind === "list"
        ? typeOf(part) === "function"
          ? part.prefix
          : undefined
        : part.kind === "call"
          ? ({ sym: "h", ext: "e", adams: "p", schur: "s" }[part.name] ?? BASES.find((each) => each === part.name))
          : undefined;
    const first = find(
      of,
      (part) => letterOf(part) !== undefined,
      (part) => (typeOf(part) === "function" && !isCallOf(part, "ch") ? operandsOf(part) : []),
    );
    const basis = BASES.find((each) => first && each === letterOf(first)) ?? "s";
    if (basis !== "s") {
      const shape = known("partition", scope.as("partition", wanted));
      const text = `coefficient(${textOf(scope, of)}, s[${shape ?? textOf(scope, wanted)}])`;
      const message = `This is the coefficient of ${basis}${shape ? compactParts(shape) : `[${textOf(scope, wanted)}]`}, in the basis that the function is written in.`;
      scope.warn(message, wanted.span, [{ span: call.span, text }]);
    }
    return scope.apply(call, COEFFICIENT_IN_BASIS, [scope.as("function", of), functionOrShape(scope, wanted, basis)]);
  },
};

/** With padded shapes, or the irreducibles of any group, it is an inner product. */
export const KRONECKER_RULE: Rule = {
  infer(call, scope) {
    const { args, span } = call;
    if (
      args.length !== 3 ||
      !args.some((each) => isPadded(unbound(each)) || (each.kind === "variable" && typeOf(each) === "character"))
    )
      return undefined;
    const product: Syntax = { kind: "product", factors: args.slice(1), joints: [{ span, written: "*" }], span };
    return scope.call({ ...call, name: "scalar", args: [product, args[0]] }, "number");
  },
};

export const LR_RULE: Rule = {
  infer({ args, span }, scope) {
    const [lambda, mu, nu] = args.map((each) => known("partition", scope.as("partition", each)));
    if (lambda && mu && nu && size(nu) === size(lambda) + size(mu) && size(nu) !== size(lambda))
      scope.warn("This is 0, because lr takes the large partition first.", span, [
        { span, text: `lr([${nu}], [${lambda}], [${mu}])` },
      ]);
    return undefined;
  },
};

/** Its number comes first, or as in Sage second. A partition, however it is written, stands for its Schur function. */
export const GLDIM_RULE: Rule = {
  infer(call, scope) {
    checkArity(call, 2, 2);
    const [rank, of] =
      typeOf(call.args[0]) !== "number" && typeOf(call.args[1]) === "number" ? call.args.toReversed() : call.args;
    const [written, typed] = [unbound(of), textOf(scope, of)];
    const isShape =
      written.kind === "shape"
        ? isPlain(written) && written.prefix !== "M"
        : ["number", "list", "variable"].includes(written.kind) ||
          isCallOf(written, "conjugate") ||
          typeOf(of) === "partition";
    if (typeOf(of) !== "function" && !isShape)
      throw new InputError(
        "gldim takes a partition or a symmetric function. Write s[2,1]*s[1] for a tensor product of GL(d) modules, or ch(A) for the module that Schur–Weyl duality pairs with a character A.",
        of.span,
        [typed.replace(/(?<![a-zA-Z\]])S?\[/g, "s["), `ch(${typed})`]
          .filter((text) => text !== typed)
          .map((text) => ({ span: of.span, text })),
      );
    const module =
      typeOf(of) === "function"
        ? scope.as("function", of)
        : scope.apply(of, (operationNamed("s") as Operation).overloads[0], [scope.as("partition", of), NO_PARTS]);
    return scope.apply(call, (operationNamed("gldim") as Operation).overloads[0], [scope.as("number", rank), module]);
  },
};

/** S[2,1] in s is s[2,1]. */
export const SCHUR_BASIS_RULE: Rule = {
  infer({ args: [of] }, scope) {
    const written = unbound(of);
    const isShape = written.kind === "shape" && written.prefix === "S" && isPlain(written);
    return isShape
      ? scope.apply(of, (operationNamed("s") as Operation).overloads[0], [scope.as("partition", of), NO_PARTS])
      : undefined;
  },
};

/** With no group, n is a variable. */
export const N_RULE: Rule = {
  infer: (_, scope) => (scope.chosen ? undefined : constant("number", FREE_N, undefined, true)),
};

/** Some books index a character polynomial by the whole shape, and others by the rows after the first. */
function checkPadded(call: CallSyntax): void {
  checkArity(call, 1, 1);
  const [[of], written] = [call.args, unbound(call.args[0])];
  if (written.kind !== "shape" || !isPlain(written) || written.asNumber || written.sign) return;
  const [shape, letter] = [toPartition(written.outer), written.prefix === "M" ? "M" : "S"];
  const padded = [shape.slice(1), shape].map(
    (tail) => `${letter}[${tail.length > 0 ? `n-${size(tail)},${tail}` : "n"}]`,
  );
  throw new InputError(
    `A character polynomial is for all large n, so the first row must grow: ${padded.join(" or ")}.`,
    of.span,
    padded.map((text) => ({ span: of.span, text })),
  );
}

/** polynomial(A) is a polynomial where it is a whole line, and elsewhere the character A. */
export function characterPolynomialOf(scope: Scope, call: CallSyntax): Expr {
  checkPadded(call);
  const degree = stableDegree(scope, call.args[0]);
  const group = stableGroup(degree);
  return scope.apply(call, CHARACTER_POLYNOMIAL, [
    scope.choosing(group).inGroup("character", call.args[0], group),
    degree,
  ]);
}

export const POLYNOMIAL_RULE: Rule = { infer: (call) => void checkPadded(call) };

export const SCHUR_RULE: Rule = {
  infer({ args: [first] }) {
    if (first.kind === "number")
      throw new InputError("schur takes a partition first, as in schur([2,1], A).", first.span);
    return undefined;
  },
};

/** Outside S_n, one who conjugates a character may mean its dual. */
export const CONJUGATE_RULE: Rule = {
  infer({ args: [of, extra], span }, scope, expected) {
    const group = known("group", expected);
    if (extra || !group || group.family === symmetric) return undefined;
    const message = `conjugate transposes partitions, so it has no meaning in ${group.name}. The complex conjugate is dual(A).`;
    throw new InputError(message, span, [{ span, text: `dual(${textOf(scope, of)})` }]);
  },
};

/** A declared variable is this call on its name. */
export const VARIABLES_RULE: Rule = {
  infer({ args: [name], span }) {
    if (name.kind === "text") return constant("number", variable(name.text));
    throw new InputError("variables(x, y) stands on a line of its own, with only names in its brackets.", span);
  },
};

/** Outside a line about modules, V is a name that was never bound. */
export const V_RULE: Rule = {
  infer({ span }) {
    throw new UnknownWord(
      "“V” is not a name that Rimhook knows. To give it a meaning, put “V = …;” first. In a line that ends “in GL(3)” it is the defining module.",
      span,
    );
  },
};
