import type { Rational } from "../../core/arithmetic/rational.ts";
import { isRational } from "../../core/arithmetic/value.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric.ts";
import { LIMITS } from "../../core/limits.ts";
import { type Partition, size, sorted } from "../../core/partitions/partition.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import { bind } from "../characters/bind.ts";
import type { Character } from "../characters/character.ts";
import { estimate } from "../characters/estimate.ts";
import { argumentsOf, isNumber, numberOf } from "../characters/numbers.ts";
import { checkIsCharacter } from "../characters/read.ts";
import { toSkew, writtenParts } from "../read/partition.ts";
import { type CallSyntax, isPlain, type ShapeSyntax, type Syntax } from "../read/syntax.ts";

type Form =
  | { readonly kind: "constant"; readonly value: Rational }
  | { readonly kind: "q" }
  | {
      readonly kind: "basis";
      readonly basis: Basis | "path" | "qp";
      readonly shape: Partition;
      readonly inner: Partition;
    }
  | { readonly kind: "ch"; readonly character: Character }
  | { readonly kind: "power"; readonly k: number; readonly parts: readonly Formula[] }
  | {
      readonly kind: "sum" | "product" | "negative" | "plethysm" | "kron" | "scalar" | "omega";
      readonly parts: readonly Formula[];
    };

/** An expression in symmetric functions that is within the limits, with bounds on its degree and its degree in q. */
export type Formula = Form & { readonly degree: number; readonly qDegree: number };

function degrees(form: Form): [degree: number, qDegree: number] {
  if (form.kind === "constant" || form.kind === "q") return [0, form.kind === "q" ? 1 : 0];
  if (form.kind === "basis")
    return [size(form.shape) - size(form.inner), form.basis === "qp" ? size(form.shape) - 1 : 0];
  if (form.kind === "ch") return [form.character.group.parameter, 0];
  const [f, g] = form.parts;
  if (form.kind === "power") return [form.k * f.degree, form.k * f.qDegree];
  if (form.kind === "plethysm") return [f.degree * g.degree, f.qDegree + f.degree * g.qDegree];
  if (form.kind === "kron" || form.kind === "scalar")
    return [form.kind === "kron" ? Math.min(f.degree, g.degree) : 0, f.qDegree + g.qDegree];
  const combine = form.kind === "product" ? (a: number, b: number): number => a + b : Math.max;
  return form.parts.reduce<[number, number]>(
    ([d, q], part) => [combine(d, part.degree), combine(q, part.qDegree)],
    [0, 0],
  );
}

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
    const bound = form(syntax);
    const [degree, qDegree] = degrees(bound);
    if (degree > LIMITS.degree)
      throw new LimitError(
        `This has degree ${degree}, which is too large: the limit is ${LIMITS.degree}.`,
        syntax.span,
      );
    if (qDegree > LIMITS.degreeInQ)
      throw new LimitError(
        `This has degree ${qDegree} in q, which is too large: the limit is ${LIMITS.degreeInQ}.`,
        syntax.span,
      );
    return { ...bound, degree, qDegree };
  }

  return formula(whole);
}
