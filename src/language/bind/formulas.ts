import { InputError, LimitError } from "../../core/errors.ts";
import { type Form, type SymmetricExpression, symmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { runSynchronously } from "../../core/work/steps.ts";
import { type ProductSyntax, type Syntax, tensorsShapes } from "../parse/syntax.ts";
import { at, type Binding, checkedOperation, wrongKind } from "./binding.ts";
import { asCoefficient, plainValue } from "./numbers.ts";
import { isPlainNumber, kindOf } from "./vocabulary.ts";

/** The signs that papers write for the Kronecker product. */
const KRONECKER_SIGNS = ["⊗", "∗", "\\otimes", "\\ast", "⋆", "\\star"];

function numberForm(binding: Binding, syntax: Syntax): Form {
  const number = isPlainNumber(syntax)
    ? plainValue(binding, syntax)
    : asCoefficient(runSynchronously(binding.number(syntax).steps()));
  return { kind: "constant", value: number };
}

/** Between functions of one degree, ⊗ and ∗ may be the Kronecker product. */
function offerKronecker(
  binding: Binding,
  { factors, joints }: ProductSyntax,
  parts: readonly SymmetricExpression[],
): void {
  // In LaTeX, a plain * is Macdonald's sign for it.
  const isScripted = ({ span }: Syntax): boolean => binding.source.slice(span.start, span.start + 4).includes("_{");
  const isKronecker = (i: number): boolean =>
    (KRONECKER_SIGNS.includes(joints[i]?.written) || (joints[i]?.written === "*" && isScripted(factors[i]))) &&
    parts[i].degree > 0 &&
    parts[i].degree === parts[i + 1].degree;
  const first = joints.findIndex((_, i) => isKronecker(i));
  if (first < 0) return;
  let last = first + 1;
  while (isKronecker(last)) last++;
  const run = factors.slice(first, last + 1).map(({ span }) => binding.source.slice(span.start, span.end));
  const mend = {
    span: { start: factors[first].span.start, end: factors[last].span.end },
    text: run.reduce((f, g) => `kron(${f}, ${g})`),
  };
  binding.warn("This was read as the ordinary product. It may be the Kronecker product.", joints[first].span, [mend]);
}

function formOf(binding: Binding, syntax: Syntax): Form {
  const of = (part: Syntax): SymmetricExpression => functionOf(binding, part);
  if (isPlainNumber(syntax) || syntax.kind === "reciprocal") return numberForm(binding, syntax);
  switch (syntax.kind) {
    case "sum":
      return { kind: "sum", parts: syntax.terms.map(of) };
    case "negative":
      return { kind: "negative", parts: [of(syntax.of)] };
    case "product": {
      if (tensorsShapes(syntax)) throw wrongKind(syntax, "function");
      const parts = syntax.factors.map(of);
      offerKronecker(binding, syntax, parts);
      return { kind: "product", parts };
    }
    case "power":
      if (syntax.exponent < 0 && kindOf(syntax) === "number") return numberForm(binding, syntax);
      if (syntax.exponent < 0) throw new InputError("A power of a symmetric function cannot be negative.", syntax.span);
      if (syntax.exponent > LIMITS.degreeInQ)
        throw new LimitError(`This power is too large: the limit is ${LIMITS.degreeInQ}.`, syntax.span);
      return { kind: "power", k: syntax.exponent, parts: [of(syntax.of)] };
    case "bound":
      return binding.inside(syntax, functionOf);
    case "within":
      return functionOf(binding.within(syntax), syntax.of);
  }
  const operation = checkedOperation(syntax);
  const ofCharacters = syntax.kind === "call" && syntax.args.every((each) => kindOf(each) === "character");
  if (operation?.gives === "number" && (!operation.formula || ofCharacters)) return numberForm(binding, syntax);
  const formula = at(syntax, () => operation?.formula?.(syntax, binding));
  if (formula) return formula;
  throw wrongKind(syntax, "function");
}

export function functionOf(binding: Binding, syntax: Syntax): SymmetricExpression {
  return symmetricExpression(formOf(binding, syntax), syntax.span);
}
