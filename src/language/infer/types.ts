import type { Span } from "../../core/errors.ts";
import { InputError } from "../../core/errors.ts";
import type { Vocabulary } from "../parse/grammar.ts";
import { isPlain } from "../parse/shapes.ts";
import type { CallSyntax, Definition, ListSyntax, Syntax } from "../parse/syntax.ts";
import { children, find, isCallOf, operandsOf, tensorsShapes, unbound } from "../parse/syntax.ts";
import type { Operation, Overload } from "../tree/operation.ts";
import type { ItemType, Type } from "../tree/value.ts";
import { itemTypeOf, nounOf } from "../tree/value.ts";
import { unknownWord } from "./unknown-words.ts";
import { findWord, operationNamed } from "./vocabulary.ts";

/* The type that an expression has by its form, and the overload that a call fits best. */

/** An expression that stands where another type belongs. */
export class WrongType extends InputError {
  readonly types: readonly [found: Type, wanted: Type];

  constructor(message: string, span: Span, types: readonly [found: Type, wanted: Type]) {
    super(message, span);
    this.types = types;
  }
}

const ADVICE: Partial<Record<`${Type} ${Type}`, string>> = {
  "function character":
    "There * is the ordinary product. For the tensor product of characters write S[…] and M[…]; for symmetric functions alone, use eval or expand.",
  "character function": "Write s[…] for a Schur function, or ch(…) for the function of a character.",
  "character number": "For its dimension write dim(…).",
  "number monomial": "Name the variable, as in q^0.",
  "group character":
    "A character has its shape in brackets, as in S[5]. For the whole table, use the table command or the page's own group menu.",
  "number truth": "Compare it with another, as in k > 0.",
};

export function wrongType(syntax: Syntax, wanted: Type): InputError {
  const own = typeOf(syntax);
  const found = own === "partition" && wanted !== "character" ? "character" : own;
  if (found === wanted) return new InputError(`This has no meaning for ${nounOf(found)}.`, syntax.span);
  const advice = ADVICE[`${found} ${wanted}`];
  return new WrongType(
    `This is ${nounOf(found)}, where ${nounOf(wanted)} was expected.${advice ? ` ${advice}` : ""}`,
    syntax.span,
    [found, wanted],
  );
}

/** Whether it is the n that no name or loop has bound. */
export function isFreeN(syntax: Syntax): boolean {
  return isCallOf(syntax, "n");
}

/** Whether it is a shape whose parts are written with that n, as [n−2,2] is. */
export function isPadded(syntax: Syntax): boolean {
  if (syntax.kind === "shape") return syntax.outer.padding !== undefined;
  return (
    syntax.kind === "list" &&
    syntax.items.some((item) => find(item, isFreeN, (part) => (part.kind === "call" ? [] : children(part))))
  );
}

/** Whether round brackets are cycles: several side by side, or one that starts at its least point, as no partition does. */
export function looksLikeCycles(syntax: Syntax): boolean {
  const isRound = (part: Syntax): boolean =>
    part.kind === "list"
      ? part.isRound && part.prefix === ""
      : part.kind === "shape" && part.prefix === "" && part.outer.bracket === "(" && !part.asNumber;
  if (syntax.kind === "product")
    return syntax.factors.every(isRound) && syntax.joints.every(({ written }) => written === "");
  const [first, ...others] = syntax.kind === "shape" ? syntax.outer.parts.map(({ digits }) => Number(digits)) : [];
  return isRound(syntax) && (first === undefined ? syntax.kind === "shape" : others.every((point) => point > first));
}

const plain = new WeakMap<Definition, boolean>();

/** Whether the expression is arithmetic that costs nothing and needs no group. */
export function isPlainNumber(syntax: Syntax): boolean {
  switch (syntax.kind) {
    case "number":
      return true;
    case "shape":
      return syntax.asNumber !== undefined;
    case "call":
      return !!operationNamed(syntax.name)?.isPlain && typeOf(syntax) === "number";
    case "bound":
      if (!plain.has(syntax.definition)) plain.set(syntax.definition, isPlainNumber(syntax.definition.syntax));
      return plain.get(syntax.definition) as boolean;
    case "within":
    case "module":
    case "loop":
      return false;
    default:
      return !tensorsShapes(syntax) && operandsOf(syntax).length > 0 && children(syntax).every(isPlainNumber);
  }
}

/** The same down to the arguments of its calls. In binomial(dim(std), 2) in S4, the group is for std and makes no character. */
function isArithmetic(syntax: Syntax): boolean {
  return isPlainNumber(syntax) && (["shape", "bound"].includes(syntax.kind) || children(syntax).every(isArithmetic));
}

/** Whether the expression is the same number in every group, down to the arguments of its calls. */
export function needsNoGroup(syntax: Syntax): boolean {
  if (syntax.kind === "bound") return syntax.definition.isNumber === true;
  return isPlainNumber(syntax) && !isPadded(syntax) && children(syntax).every(needsNoGroup);
}

/** The type of the items of a list. Numbers in brackets are its items there, and a pair of partitions is a list of two. */
export function typeOfItems(syntax: Syntax): ItemType | undefined {
  const written = unbound(syntax);
  if (written.kind === "bipartition")
    return written.shapes.every(({ bracket }) => bracket === "(") ? "permutation" : "partition";
  if (written.kind !== "list" || written.prefix !== "")
    return typeOf(syntax) === "partition" ? "number" : itemTypeOf(typeOf(syntax));
  const types = written.items.map((item) => (looksLikeCycles(unbound(item)) ? "permutation" : typeOf(item)));
  const type =
    types.find((each) => each !== "number" && each !== "partition") ??
    types.find((each) => each !== "number") ??
    "number";
  return itemTypeOf(type) ? undefined : (type as ItemType);
}

function typeOfList(syntax: ListSyntax): Type {
  const { prefix, sign, items } = syntax;
  if (prefix !== "" || sign) return prefix === prefix.toUpperCase() ? "character" : "function";
  const isSkew =
    items.length === 1 &&
    items[0].kind === "product" &&
    items[0].factors.every((each) => typeOf(each) !== "number") &&
    items[0].factors[1].kind === "reciprocal";
  const item = typeOfItems(syntax);
  if (isSkew || (item === "number" && isPadded(syntax))) return "character";
  if (item === "number" || (item === "partition" && items.length === 1)) return "partition";
  if (item) return `${item}[]`;
  throw new InputError("A list cannot hold lists.", syntax.span);
}

/** In a sum or a product, a partition is its irreducible, and a class its sum. */
function inArithmetic(type: Type): Type {
  return type === "partition" ? "character" : type === "class" ? "classes" : type;
}

function findType(syntax: Syntax): Type {
  switch (syntax.kind) {
    case "list":
      return typeOfList(syntax);
    case "call": {
      const overloads = operationNamed(syntax.name)?.overloads;
      return overloads ? (bestOverload(syntax, overloads) ?? overloads[0]).gives : "group";
    }
    case "loop": {
      const type = typeOf(syntax.body[0]);
      if (itemTypeOf(type))
        throw new InputError(
          `Each row of this is ${nounOf(type)}, and a list cannot hold lists. Run over it with a second “for”, or take its sum or count.`,
          syntax.body[0].span,
        );
      return `${type as ItemType}[]`;
    }
    case "bound":
      return typeOf(syntax.definition.syntax);
    case "module":
      return isPlainNumber(syntax.of) ||
        (["partition", "function"].includes(typeOf(syntax.of)) && !isCallOf(syntax.of, "ch"))
        ? "character"
        : typeOf(syntax.of);
    case "within":
      return isArithmetic(syntax.of) || typeOf(syntax.of) === "partition" ? "character" : typeOf(syntax.of);
    default:
      if (tensorsShapes(syntax)) return "character";
      return inArithmetic(
        operandsOf(syntax)
          .map(typeOf)
          .find((type) => type !== "number") ?? "number",
      );
  }
}

/** Each entry lasts as long as its syntax. */
const types = new WeakMap<Syntax, Type>();

export function typeOf(syntax: Syntax): Type {
  switch (syntax.kind) {
    case "number":
      return "number";
    case "shape":
      if (syntax.asNumber) return "number";
      if (syntax.prefix === "") return isPlain(syntax) && !syntax.sign ? "partition" : "character";
      return syntax.prefix === "S" || syntax.prefix === "M" ? "character" : "function";
    case "variable":
      return syntax.variable.type;
    case "group":
    case "member":
      return "group";
    case "text":
      return "class";
    case "indexed":
    case "pair":
    case "bipartition":
      return "character";
  }
  const type = types.get(syntax) ?? findType(syntax);
  if (syntax.kind !== "product" || syntax.factors.length > 2 || syntax.factors[1].kind !== "shape")
    types.set(syntax, type);
  return type;
}

/** The types that may stand where another is wanted, each with how far-fetched that is. */
const CONVERSIONS: Partial<Record<Type, Partial<Record<Type, number>>>> = {
  character: { partition: 1, number: 2 },
  function: { partition: 2, number: 2 },
  classes: { class: 1, partition: 3, character: 4, number: 4, permutation: 2 },
  partition: { character: 3, function: 3, class: 3, number: 5 },
  parts: { partition: 0, character: 3, function: 3, class: 3, number: 5 },
  class: { permutation: 1, partition: 1, character: 3, number: 3 },
  permutation: { class: 2, partition: 2, character: 3, number: 3 },
  word: { class: 1 },
};

function distance(syntax: Syntax, param: Type): number | undefined {
  const [type, item] = [typeOf(syntax), itemTypeOf(param)];
  if (type === param) return 0;
  if (param === "monomial") return type === "number" && !isPlainNumber(syntax) ? 0 : undefined;
  // The brackets of C[c] only hold the class.
  if (param === "class" && syntax.kind === "list" && syntax.items.length === 1) return 1;
  if (param === "partition" && syntax.kind === "shape" && syntax.asNumber) return 1;
  if (!item) return CONVERSIONS[param]?.[type];
  const own = typeOfItems(syntax);
  return own === item
    ? 1
    : own === "partition" && item === "character"
      ? 2
      : own === "class" && item === "classes"
        ? 2
        : undefined;
}

/** The parameters that are written, for so many arguments. */
export function writtenParams({ params, repeats, inGroup }: Overload, count: number): readonly Type[] {
  return repeats ? new Array<Type>(count).fill(params[0]) : inGroup ? params.slice(0, -1) : params;
}

/** The overload that the arguments fit best. A `for` is folded as it goes, where any other list need not be walked at all. */
export function bestOverload({ args }: CallSyntax, overloads: readonly Overload[]): Overload | undefined {
  let [best, least]: [Overload | undefined, number] = [undefined, Number.POSITIVE_INFINITY];
  for (const overload of overloads) {
    const params = writtenParams(overload, args.length);
    if (params.length !== args.length) continue;
    const holdsLoop = !overload.start && args[0]?.kind === "loop" ? 0.5 : 0;
    const total = params.reduce(
      (sum, param, i) => sum + (distance(args[i], param) ?? Number.POSITIVE_INFINITY),
      holdsLoop,
    );
    if (total < least) [best, least] = [overload, total];
  }
  return best;
}

export function checkArity(call: CallSyntax, least: number, most: number): void {
  const count = call.args.length;
  if (count >= least && count <= most) return;
  const forms = operationNamed(call.name)?.signatures.filter((each, i) => i === 0 || each.startsWith(`${call.name}(`));
  throw new InputError(
    `${call.name} is written ${forms?.join(" or ")}, but here it has ${count} argument${count === 1 ? "" : "s"}.`,
    call.span,
  );
}

/** The overload for a call, among those that give the wanted type if one of them fits. It refuses a call that fits none. */
export function overloadFor(call: CallSyntax, wanted?: Type): Overload {
  const { overloads } = operationNamed(call.name) as Operation;
  const found =
    bestOverload(
      call,
      overloads.filter(({ gives }) => gives === wanted),
    ) ?? bestOverload(call, overloads);
  if (found) return found;
  const candidates = overloads
    .map((each) => writtenParams(each, call.args.length))
    .filter(({ length }) => length === call.args.length);
  if (candidates.length === 0) checkArity(call, 1, 0);
  const misfits = candidates.map(
    (params) => [params, params.findIndex((param, i) => distance(call.args[i], param) === undefined)] as const,
  );
  const [params, index] = misfits.reduce((best, each) => (each[1] > best[1] ? each : best));
  throw wrongType(call.args[index], params[index]);
}

export const VOCABULARY: Vocabulary = {
  find: findWord,
  typeOf,
  unknown: unknownWord,
  itemTypeOf(range) {
    const type = typeOfItems(range);
    if (type) return type;
    const advice =
      typeOf(range) === "group"
        ? "Write irreducibles(G) or classes(G)."
        : "Write a list, such as 1..5, [9,4,6] or partitions(6).";
    throw new WrongType(`A “for” cannot run over ${nounOf(typeOf(range))}. ${advice}`, range.span, [
      typeOf(range),
      "number[]",
    ]);
  },
};
