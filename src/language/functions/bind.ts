import { isRational } from "../../core/arithmetic/value.ts";
import { estimate } from "../../core/class-functions/estimate.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { type Form, type Formula, formulaOf } from "../../core/formulas/formula.ts";
import type { Group } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric.ts";
import { LIMITS } from "../../core/limits.ts";
import { sorted } from "../../core/partitions/partition.ts";
import { bind } from "../characters/bind.ts";
import { argumentsOf, isNumber, numberOf } from "../characters/numbers.ts";
import { checkIsCharacter } from "../characters/read.ts";
import { toSkew, writtenParts } from "../read/partition.ts";
import { type CallSyntax, isPlain, type ShapeSyntax, type Syntax } from "../read/syntax.ts";

function basisForm(syntax: ShapeSyntax): Form {
  const { prefix, span, outer } = syntax;
  if (prefix === "" || prefix === "S" || prefix === "M") {
    throw new InputError(
      `${prefix ? "A capital letter names a character" : "A partition needs a basis"}. Write s[…] for a Schur function, or ch(…) for the function of a character.`,
      span,
    );
  }
  if (prefix !== "s" && !isPlain(syntax))
    throw new InputError("Only s[…] takes a skew shape, and every part must be a whole number.", span);
  // Products of power sums and the like do not depend on the order of their parts.
  const [shape, inner] = prefix === "s" || prefix === "m" ? toSkew(syntax) : [sorted(writtenParts(outer)), []];
  if (prefix === "qp" && shape.length !== 1) throw new InputError("qp takes one positive number, as in qp[3].", span);
  return { kind: "basis", basis: prefix, shape, inner };
}

/** Checks an expression in symmetric functions, read from `source`. `group` is for characters within ch(…). */
export function bindFormula(source: string, whole: Syntax, group: Group | undefined): Formula {
  function callForm(call: CallSyntax): Form {
    const { name } = call;
    if (name === "omega") return { kind: name, parts: argumentsOf(call, [1], "omega(f)").map(formula) };
    if (name === "plethysm" || name === "kron" || name === "scalar")
      return { kind: name, parts: argumentsOf(call, [2], `${name}(f, g)`).map(formula) };
    if (name !== "ch")
      throw new InputError(`${name} works on characters. Put it within ch(…), or use decompose.`, call.span);
    const [argument] = argumentsOf(call, [1], "ch(A)");
    checkIsCharacter(source, argument);
    const character = bind(source, argument, { group });
    if (character.group.family !== symmetric)
      throw new InputError(`ch takes a character of a symmetric group, not of ${character.group.name}.`, call.span);
    if (character.group.parameter <= LIMITS.degree) estimate(character, "decomposition");
    return { kind: "ch", character };
  }

  function form(syntax: Syntax): Form {
    if (isNumber(syntax) || syntax.kind === "reciprocal") {
      const value = numberOf(syntax);
      if (isRational(value)) return { kind: "constant", value };
      throw new InputError("Coefficients of symmetric functions are rational, or polynomials in q.", syntax.span);
    }
    if (syntax.kind === "shape") return basisForm(syntax);
    if (syntax.kind === "call") return callForm(syntax);
    if (syntax.kind === "sum") return { kind: "sum", parts: syntax.terms.map(formula) };
    if (syntax.kind === "product") return { kind: "product", parts: syntax.factors.map(formula) };
    if (syntax.kind === "negative") return { kind: "negative", parts: [formula(syntax.of)] };
    if (syntax.kind === "power") {
      if (syntax.exponent > LIMITS.degreeInQ)
        throw new LimitError(`This power is too large: the limit is ${LIMITS.degreeInQ}.`, syntax.span);
      return { kind: "power", k: syntax.exponent, parts: [formula(syntax.of)] };
    }
    if (syntax.kind === "name" && syntax.name === "q") return { kind: "q" };
    throw new InputError("This is not a symmetric function. A character goes within ch(…).", syntax.span);
  }

  function formula(syntax: Syntax): Formula {
    return formulaOf(form(syntax), syntax.span);
  }

  return formula(whole);
}
