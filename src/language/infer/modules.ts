import { type Fix, InputError } from "../../core/errors.ts";
import { type LieGroup, lieGroupName, shapesOfDimension } from "../../core/symmetric-functions/modules.ts";
import { CONSTANT } from "../operations/arithmetic.ts";
import {
  DUAL_MODULE,
  HIGHEST_WEIGHT,
  IN_LIE_GROUP,
  MODULE,
  NAMED_MODULES,
  ON_MODULES,
  SCHUR_MODULE,
  TENSOR_POWER,
  TENSOR_PRODUCT,
} from "../operations/modules.ts";
import { toPartition } from "../parse/partition.ts";
import { type CallSyntax, find, isTensorSign, type Of, operandsOf, type Syntax } from "../parse/syntax.ts";
import { numberList } from "../parse/variables.ts";
import { known } from "../tree/evaluate.ts";
import { constant, type Expr, sweepExpr } from "../tree/expr.ts";
import type { Operation } from "../tree/operation.ts";
import type { Type } from "../tree/value.ts";
import { arithmeticOf } from "./arithmetic.ts";
import { asLoop, clausesOf, onlyBody } from "./lists.ts";
import { NO_PARTS, skewOf } from "./partitions.ts";
import { at, type Scope, scopeWithin, textOf } from "./scope.ts";
import { isPadded, isPlainNumber, overloadFor, typeOf, writtenParams, wrongType } from "./types.ts";
import { operationNamed } from "./vocabulary.ts";

/* Reads what is written as a character, in a line about GL(d) or SU(d). There it is a polynomial module. */

const isCharacter = (syntax: Syntax): boolean => ["character", "partition"].includes(typeOf(syntax));

/** The scope in which these characters are modules, if they are: as one of their parts says, or else as the line does. */
export function moduleScope(scope: Scope, syntaxes: readonly Syntax[]): Scope | undefined {
  const within = (part: Syntax): readonly Syntax[] =>
    part.kind === "loop" || isCharacter(part) ? operandsOf(part) : [];
  for (const syntax of syntaxes) {
    if (scope.lie && syntax.kind !== "module") break;
    const found = find(syntax, (part) => part.kind === "module" && isCharacter(part), within);
    if (found) return scopeWithin(scope, found as Of<"module">);
  }
  return scope.lie && scope;
}

function noMeaning(scope: Scope, syntax: Syntax, what: string, advice: string = ""): InputError {
  const group = known("lie", scope.lie);
  return new InputError(
    `${what} has no meaning for modules of ${group ? lieGroupName(group) : "GL(d) or SU(d)"}.${advice}`,
    syntax.span,
  );
}

/** Physicists name a module by its dimension, as in 8 ⊗ 8. That is refused, with the modules that have those dimensions. */
function checkNoDimensions(scope: Scope, numbers: readonly Syntax[], whole: Syntax): void {
  if (numbers.length === 0) return;
  const group = known("lie", scope.lie);
  const shapes = numbers.map((each) => (group && each.kind === "number" ? shapesOfDimension(group, each.value) : []));
  const [{ start }, { end }] = [numbers[0].span, numbers[numbers.length - 1].span];
  // The first reading takes the first module of each dimension. Each other differs from it in the last number that has a choice.
  const last = shapes.findLastIndex((each) => each.length > 1);
  const reading = (choice: number): string =>
    numbers
      .map(
        ({ span }, i) =>
          `${scope.source.slice(numbers[i - 1]?.span.end ?? start, span.start)}[${shapes[i][i === last ? choice : 0]}]`,
      )
      .join("");
  const texts = shapes.every((each) => each.length > 0)
    ? (shapes[last] ?? shapes[0]).map((_, choice) => reading(choice))
    : [];
  throw new InputError(
    "A dimension does not name one module. Write its partition, as in [2,1], or its Dynkin labels, as in weight(1,1). For a multiple, write 2*A.",
    whole.span,
    texts.map((text) => ({ span: { start, end }, text })),
  );
}

/** The numbers above 1 in plain arithmetic, as in 3 * 3 * 3 or 8^2. */
function dimensionsIn(syntax: Syntax): Syntax[] {
  const whole = syntax.kind === "shape" && syntax.asNumber ? syntax.asNumber : syntax;
  if (whole.kind === "number") return whole.value > 1n ? [whole] : [];
  return whole.kind === "bound" ? [] : operandsOf(whole).flatMap(dimensionsIn);
}

/** The line with "weight" before every list of so many numbers in round brackets that follows no name. */
function withWeights(source: string, count: number): Fix {
  const lists = new RegExp(String.raw`(?<![\w\]])\(\s*\d+(?:\s*,\s*\d+){${count - 1}}\s*\)`, "g");
  return { span: { start: 0, end: source.length }, text: source.replace(lists, "weight$&") };
}

/** In round brackets, d − 1 numbers are as often Dynkin labels. */
function shapeOf(scope: Scope, syntax: Of<"shape">, group: LieGroup | undefined): Expr {
  const { outer, span } = syntax;
  const labels =
    outer.bracket === "(" && syntax.prefix === "" && /^\(/.test(textOf(scope, syntax))
      ? outer.parts.map(({ digits }) => Number(digits))
      : [];
  const fixes = labels.length > 1 && labels.length + 1 === group?.d ? [withWeights(scope.source, labels.length)] : [];
  if (fixes.length > 0 && labels.some((label, i) => label > labels[i - 1]))
    throw new InputError("This is no partition. For Dynkin labels, write weight(…).", span, fixes);
  if (fixes.length > 0) scope.warn("This was read as a partition. It may be Dynkin labels.", span, fixes);
  return constant("partition", toPartition(outer));
}

function callOf(scope: Scope, call: CallSyntax): Expr {
  const { name, args } = call;
  const [lie, named] = [scope.lie as Expr, NAMED_MODULES[name]];
  if (named) return scope.apply(call, named, []);
  if (name === "weight")
    return scope.apply(call, HIGHEST_WEIGHT, [
      scope.as("number[]", typeOf(args[0]) === "number" ? numberList(args, call.span) : args[0]),
      lie,
    ]);
  const { params, start } = overloadFor(call, "character");
  if (name === "dual") return scope.apply(call, DUAL_MODULE, [characterOfModule(scope, args[0]), lie]);
  // What acts on a symmetric function by plethysm, or term by term, acts so on a module.
  const overload = (operationNamed(name) as Operation).overloads.find(
    (each) => each.gives === "function" && each.params.length === params.length,
  );
  if (!overload || name === "conjugate") throw noMeaning(scope, call, name);
  if (start) {
    const loop = asLoop(args[0]);
    const body = characterOfModule(scope, onlyBody(loop));
    return sweepExpr(clausesOf(scope, loop), [body], { name, overload }, { span: scope.spanOf(call) });
  }
  const read = (each: Syntax, i: number): Expr =>
    params[i] === "character" ? characterOfModule(scope, each) : scope.as(params[i], each);
  return scope.apply(call, overload, args.map(read));
}

/** The character of a module, as a symmetric function that may have terms of too many rows. */
function characterOfModule(scope: Scope, syntax: Syntax): Expr {
  const [type, lie] = [typeOf(syntax), scope.lie as Expr];
  const read = (part: Syntax): Expr => characterOfModule(scope, part);
  const irreducible = (shape: Expr, inner: Expr = NO_PARTS): Expr =>
    scope.apply(syntax, SCHUR_MODULE, [shape, inner, lie]);
  if (syntax.kind === "product") {
    const isTensored = (i: number): boolean => syntax.joints.slice(Math.max(0, i - 1), i + 1).some(isTensorSign);
    // In 2 A ⊗ B the number is a multiple.
    const isDimension = (each: Syntax, i: number): boolean =>
      each.kind === "number" && isTensored(i) && syntax.joints[i]?.written !== "";
    checkNoDimensions(scope, syntax.factors.filter(isDimension), syntax);
    // Beside ⊗, (2) is a partition.
    const factors = syntax.factors.map((each, i) =>
      each.kind === "shape" && each.asNumber?.kind === "number" && isTensored(i)
        ? { ...each, asNumber: undefined }
        : each,
    );
    if (type !== "number") return scope.apply(syntax, TENSOR_PRODUCT, factors.map(read));
  }
  if (type === "number" || syntax.kind === "reciprocal")
    return scope.apply(syntax, CONSTANT.function, [scope.as("number", syntax)]);
  if (syntax.kind === "power")
    return scope.apply(syntax, TENSOR_POWER, [read(syntax.of), scope.as("number", syntax.exponent)]);
  // A name that holds a symmetric function keeps its meaning, though it may be made from characters of S_n.
  if (syntax.kind === "bound" && type === "function") return scope.about(undefined).as(type, syntax);
  if (syntax.kind === "bound") return scope.named(syntax, "module", characterOfModule);
  if (syntax.kind === "module" && type === "character") {
    const inner = scopeWithin(scope, syntax);
    if (isPlainNumber(syntax.of)) checkNoDimensions(inner, dimensionsIn(syntax.of), syntax.of);
    return scope.apply(syntax, IN_LIE_GROUP, [characterOfModule(inner, syntax.of), inner.lie as Expr, lie]);
  }
  const combined = arithmeticOf(scope, "function", syntax, read);
  if (combined) return combined;
  if (type === "function") return scope.as(type, syntax);
  if (!isCharacter(syntax)) throw wrongType(syntax, "module");
  const isShape = (syntax.kind === "shape" || syntax.kind === "list") && syntax.prefix !== "M" && !syntax.sign;
  if (isShape && syntax.kind === "shape" && !syntax.inner && syntax.outer.padding === undefined)
    return irreducible(at(syntax, () => shapeOf(scope, syntax, known("lie", lie))));
  if (isShape && syntax.kind === "list" && !isPadded(syntax)) return irreducible(...skewOf(scope, syntax));
  if (type === "partition") return irreducible(scope.as("partition", syntax));
  if (syntax.kind === "call") return at(syntax, () => callOf(scope, syntax));
  throw noMeaning(scope, syntax, textOf(scope, syntax));
}

/** The expression as a module, in a scope that has a Lie group. */
export function moduleOf(scope: Scope, syntax: Syntax): Expr {
  return scope.apply(syntax, MODULE, [characterOfModule(scope, syntax), scope.lie as Expr]);
}

/** A call that takes characters and gives something else, if its characters are modules. */
export function callOnModules(around: Scope, call: CallSyntax, wanted: Type): Expr | undefined {
  // A character that names its finite group is no module.
  const scope =
    call.args.some(isCharacter) && !call.args.some(({ kind }) => kind === "within") && moduleScope(around, call.args);
  if (!scope) return undefined;
  const overload = ON_MODULES.get(call.name);
  if (overload?.params.length === call.args.length)
    return scope.apply(
      call,
      overload,
      call.args.map((each) => moduleOf(scope, each)),
    );
  if (!writtenParams(overloadFor(call, wanted), call.args.length).includes("character")) return undefined;
  throw noMeaning(
    scope,
    call,
    call.name,
    call.name === "constituents" ? " For their shapes, write constituents(ch(A))." : "",
  );
}
