import { InputError } from "../../core/errors.ts";
import { sorted } from "../../core/partitions/partition.ts";
import { BASES } from "../../core/symmetric-functions/bases.ts";
import { type Form, symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { partsOfSize, toSkew } from "../parse/partition.ts";
import type { CallSyntax, ShapeSyntax } from "../parse/syntax.ts";
import type { Operation } from "../terms/operation.ts";

type Letter = (Form & { kind: "basis" })["basis"];

function typedForm(basis: Letter, syntax: ShapeSyntax): Form {
  if (basis !== "s" && (syntax.inner || syntax.outer.padding !== undefined))
    throw new InputError("Only s[…] takes a skew shape, and every part must be a whole number.", syntax.span);
  // Products of power sums and the like do not depend on the order of their parts.
  const [shape, inner] =
    basis === "s" || basis === "m" ? toSkew(syntax) : [sorted(partsOfSize(syntax.outer, undefined)), []];
  return { kind: "basis", basis, shape, inner };
}

function basis(
  name: Letter,
  help: string,
  example: readonly [string, string],
  ...others: string[]
): Operation<ShapeSyntax | CallSyntax> {
  const converts = BASES.some((each) => each === name);
  return {
    name,
    takes: "shape",
    signatures: [name === "qp" ? "qp[r]" : `${name}[2,1]`, ...others],
    arity: [1, 1],
    help,
    examples: [example],
    gives: "function",
    formula(use, scope) {
      // As in Sage, s(f) is f itself, and asks for it in this basis.
      if (use.kind === "call" && converts && scope.kindOf(use.args[0]) !== "character")
        return scope.formula(use.args[0]);
      const form: Form =
        use.kind === "shape"
          ? typedForm(name, use)
          : { kind: "basis", basis: name, shape: scope.shape(use.args[0]), inner: [] };
      if (name === "qp" && form.kind === "basis" && form.shape.length !== 1)
        throw new InputError("qp takes one positive number, as in qp[3].", use.span);
      return symmetricExpression(form, use.span);
    },
  };
}

export const BASIS_OPERATIONS = [
  basis("s", "a Schur function, or a skew one", ["s[2,1] * s[1]", "s[3,1] + s[2²] + s[2,1²]"], "s[5,4/2]"),
  basis(
    "m",
    "a monomial function; “in m” asks for this basis, and so for the others",
    ["s[2,1] in m", "m[2,1] + 2 m[1³]"],
    "f in m",
  ),
  basis("p", "a product of power sums", ["p[2]", "s[2] - s[1²]"]),
  basis("e", "a product of elementary functions", ["e[2,1]", "s[2,1] + s[1³]"]),
  basis("h", "a product of complete functions", ["s[2,1] in h", "-h[3] + h[2,1]"]),
  basis("path", "the sum, over the permutations of the parts, of p at the totals of the cycles", [
    "path[2,1] in p",
    "p[3] + p[2,1]",
  ]),
  basis("qp", "the quantum power sum Σ (−q)^(r−k) s[k,1^(r−k)]", ["qp[2]", "s[2] - q s[1²]"]),
];
