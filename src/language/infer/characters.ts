import type { ClassFunction } from "../../core/class-functions/build.ts";
import { irreducible, labelOf } from "../../core/class-functions/build.ts";
import type { Span } from "../../core/errors.ts";
import { InputError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import { size } from "../../core/partitions/partition.ts";
import { charge } from "../../core/work/meter.ts";
import { CONSTANT, looksLikeShape } from "../operations/arithmetic.ts";
import { CYCLES, LABELLED, NUMBERED, SHAPE_CHARACTERS } from "../operations/characters.ts";
import { SIBLING } from "../operations/groups.ts";
import { SIZE } from "../operations/partitions.ts";
import { nestedLabel, pairLabel } from "../parse/pair-label.ts";
import { digitParts, toPartition, toSkew, writtenSize } from "../parse/partition.ts";
import { isPlain } from "../parse/shapes.ts";
import type { CallSyntax, Of, ProductSyntax, ShapeSyntax, Syntax } from "../parse/syntax.ts";
import { find, isTensorSign, operandsOf, tensorsShapes } from "../parse/syntax.ts";
import { apply, known } from "../tree/evaluate.ts";
import type { Expr } from "../tree/expr.ts";
import { constant } from "../tree/expr.ts";
import { overload } from "../tree/operation.ts";
import type { Type } from "../tree/value.ts";
import { word } from "../write/display.ts";
import { writeValue } from "../write/values.ts";
import { arithmeticOf, placedIn, plainOf } from "./arithmetic.ts";
import { asOne, inferGroup, moves } from "./constraints.ts";
import { NO_PARTS, ordered, paddedShape, skewOf } from "./partitions.ts";
import type { Hint, Scope } from "./scope.ts";
import { FIRM, groupExpr, groupFor, keyOfGroup, knownSize, memberExpr, textOf, withGroup } from "./scope.ts";
import { isStable, stableDegree, stableGroup } from "./stable.ts";
import { isPadded, isPlainNumber, overloadFor, typeOf, wrongType } from "./types.ts";

/* Reads characters, each part in its group. */

/** Reading one label costs about this many steps for each box. */
const STEPS_PER_BOX = 20;

function partitionOrNumber(span: Span, partition: string, number: string): InputError {
  const fixes = [partition, number].map((text) => ({ span, text }));
  return new InputError(`This has two readings: the partition ${partition}, or a number.`, span, fixes);
}

/** Refuses a number such as 32 that stands where a character belongs, if its digits are a partition of n. */
export function checkNotDigits<Read extends Expr>(syntax: Syntax, character: Read): Read {
  const group = typeOf(syntax) === "number" ? known("group", character.group) : undefined;
  if (!group?.family.labelledByPartitions) return character;
  const digitsOf = (part: Syntax): number[] => (part.kind === "number" ? [...String(part.value)].map(Number) : []);

  const found =
    isConstant(character) &&
    find(
      syntax,
      (part) => part.kind === "number" && looksLikeShape(part.value, group.parameter),
      (part) => (part.kind === "bound" || part.kind === "call" ? [] : operandsOf(part)),
    );
  if (!found) return character;
  throw partitionOrNumber(found.span, `[${digitsOf(found)}]`, `(${digitsOf(found).join("")} triv)`);
}

export function isConstant(expr: Expr): boolean {
  return expr.kind === "call" && expr.overload === CONSTANT.character;
}

function constantOf(scope: Scope, syntax: Syntax, group: Expr): Expr {
  const around = scope.chosen?.isSymbolic
    ? scope.choosing(undefined)
    : scope.chosen || isPlainNumber(syntax)
      ? scope
      : scope.choosing(group);
  return scope.apply(syntax, CONSTANT.character, [around.as("number", syntax), group], group);
}

function fitsAsShape({ outer }: ShapeSyntax, group: Group | undefined): boolean {
  return (
    group?.family.labelledByPartitions === true &&
    [writtenSize(outer), size(digitParts(outer) ?? [-1])].includes(group.parameter)
  );
}

/** Whether a round group such as (5) or (2+3) is a partition here rather than a number. */
function readsAsShape(scope: Scope, syntax: ShapeSyntax, expected: Expr): boolean {
  const [{ outer, span, asNumber }, group] = [syntax, known("group", expected)];
  if (expected.isSymbolic) return outer.padding !== undefined;
  if (outer.bracket === "") return true;
  if (!group?.family.labelledByPartitions) return false;
  if (![scope.source.slice(0, span.start), scope.source.slice(span.end)].some((rest) => /[^\s$]/.test(rest)))
    return true;
  if (!fitsAsShape(syntax, group)) return false;
  if (asNumber?.kind === "sum") throw partitionOrNumber(span, `[${toPartition(outer)}]`, String(group.parameter));

  return true;
}

/** Whether the factor writes a character in some other way than as a bare partition in round brackets. */
function isUnlikeRoundShape(factor: Syntax): boolean {
  const round = (part: Syntax): boolean =>
    part.kind === "shape" && part.prefix === "" && part.outer.bracket === "(" && !part.asNumber;
  return typeOf(factor) !== "number" && !find(factor, round, operandsOf);
}

/** In (5)*S[3,2], as a script writes it, the (5) is a coefficient even where it could be a partition. */
function withCoefficients(scope: Scope, product: ProductSyntax, expected: Expr): readonly Syntax[] {
  return product.factors.map((factor, i) => {
    if (factor.kind !== "shape" || !factor.asNumber) return factor;
    if (!scope.chosen && tensorsShapes(product)) return { ...factor, asNumber: undefined };
    if (
      factor.asNumber.kind === "power" &&
      fitsAsShape(factor, known("group", expected)) &&
      product.factors.some(isUnlikeRoundShape)
    ) {
      const text = writeValue(known("number", scope.as("number", factor.asNumber)) ?? 0n);
      scope.warn(`This was read as a partition. It may be the coefficient ${text}.`, factor.span, [
        { span: factor.span, text },
      ]);
    }
    // What is divided is a coefficient.
    if (
      product.factors[i + 1]?.kind === "reciprocal" &&
      factor.asNumber.kind === "sum" &&
      product.factors.some(isUnlikeRoundShape)
    )
      return factor.asNumber;
    if (factor.asNumber.kind !== "number" || !product.factors.some(isUnlikeRoundShape)) return factor;
    // Where nothing else could settle the group, as in (5)*std, it is the partition that does.
    if (!scope.chosen && !/[[{^_]/.test(scope.source) && !find(product, ({ kind }) => kind === "variable"))
      return factor;
    if (product.joints.slice(Math.max(0, i - 1), i + 1).some(isTensorSign)) return factor;
    const group = known("group", expected);
    if (group && fitsAsShape(factor, group) && group.parameter > 1 && !expected.isSymbolic) {
      const text = `[${toPartition({ ...factor.outer, bracket: "[" }, group.parameter)}]`;
      scope.warn(`This was read as a coefficient. It may be the partition ${text}.`, factor.span, [
        { span: factor.span, text },
      ]);
    }
    return factor.asNumber;
  });
}

/** Two characters side by side could be a sum or a product, so they are refused, but for a paper's χχ. */
function checkJoints({ source }: Scope, { factors, joints }: ProductSyntax): void {
  const isCharacter = (factor: Syntax): boolean => ["character", "partition"].includes(typeOf(factor));
  for (const [i, { span, written }] of joints.entries()) {
    if (written !== "" || !isCharacter(factors[i]) || !isCharacter(factors[i + 1])) continue;
    if (/^ ?(?:\\chi|χ)/.test(source.slice(span.start, span.start + 5))) continue;
    // After a bracket or a call, as in (A + B)(C + D), it is plainly a product.
    const factor = factors[i];
    const left = factor.kind === "power" ? factor.of : factor;
    if (left.kind === "call" ? left.args.length > 0 : left.kind !== "bound" && operandsOf(left).length > 0) continue;
    const fixes = [" * ", " + "].map((text) => ({ span, text }));
    throw new InputError(
      "An operator is missing: put * for a tensor product, or + for a sum.",
      { start: span.end, end: span.end + 1 },
      fixes,
    );
  }
}

/** A sum, a product or a power. One part leads, and the others take its group. Arithmetic on numbers alone is one number. */
function combined(scope: Scope, syntax: Syntax, expected: Expr | undefined): Expr {
  if (syntax.kind === "product") checkJoints(scope, syntax);
  const written = operandsOf(syntax);
  const leader =
    (!expected && !scope.chosen && written.find(moves)) ||
    (written.find((each) => typeOf(each) !== "number") ?? written[0]);
  const first = withGroup(characterOf(scope, leader, expected));
  const settled =
    syntax.kind === "product" ? { ...syntax, factors: withCoefficients(scope, syntax, first.group) } : syntax;
  const parts = operandsOf(settled).map((each) => (each === leader ? first : characterOf(scope, each, first.group)));
  if (parts.every(isConstant) && typeOf(syntax) === "number") return constantOf(scope, syntax, first.group);
  let next = 0;
  return arithmeticOf(scope, "character", settled, () => parts[next++]) as Expr;
}

function irreducibleExpr(group: Expr, label: Label): Expr {
  return constant("character", irreducible(known("group", group) as Group, label), group);
}

/** The character of a partition. `letter` is "" where it may be a label [type,parameter]. */
export function shapeExpr(
  scope: Scope,
  syntax: Syntax,
  letter: string,
  [outer, inner = NO_PARTS]: [Expr, Expr?],
  group: Expr,
): Expr {
  const sign = ("sign" in syntax && syntax.sign) || "";
  const isBare = letter === "" && sign === "" && inner === NO_PARTS && outer.type === "parts";
  const expr = isBare
    ? scope.apply(syntax, LABELLED, [outer, group], group)
    : scope.apply(
        syntax,
        SHAPE_CHARACTERS[letter || "S"],
        [ordered(scope, syntax, outer), inner, constant("word", sign), group],
        group,
      );
  const label =
    !expr.isSymbolic &&
    !expr.isDeferred &&
    expr.variables.length === 0 &&
    labelOf(known("character", expr) as ClassFunction);
  return label ? constant("character", expr.kept as ClassFunction, group) : expr;
}

/** A shape in digits, with or without S or M before it. Outside S_n and A_n it is a label [type,parameter]. */
function literalShape(scope: Scope, syntax: ShapeSyntax, expected: Expr): Expr {
  const [{ outer, prefix, sign, span }, group] = [syntax, known("group", expected)];
  if (group && !group.family.labelledByPartitions && prefix === "")
    return irreducibleExpr(expected, pairLabel(outer, group, "characters", span, !isPlain(syntax) || !!sign));
  charge((group?.parameter ?? 0) * (STEPS_PER_BOX + (group?.parameter ?? 0) / STEPS_PER_BOX));
  if (syntax.inner)
    return shapeExpr(
      scope,
      syntax,
      prefix,
      toSkew(syntax).map((each) => constant("partition", each)) as [Expr, Expr],
      expected,
    );
  if (outer.padding !== undefined)
    return shapeExpr(scope, syntax, prefix, [paddedShape(scope, syntax, expected)], expected);
  if (!group && prefix === "" && outer.parts.length === 2 && outer.parts.every(({ count }) => count === 1))
    return shapeExpr(
      scope,
      syntax,
      prefix,
      [
        constant(
          "parts",
          outer.parts.map(({ digits }) => Number(digits)),
        ),
      ],
      expected,
    );
  return shapeExpr(scope, syntax, prefix, [constant("partition", toPartition(outer, group?.parameter))], expected);
}

function pairOrBipartition(scope: Scope, syntax: Of<"pair" | "bipartition">, expected: Expr): Expr {
  const labelIn = (group: Group): Label => {
    if (group.family.labelledByPartitions)
      throw new InputError(`Characters of ${group.name} are partitions, such as [3,2].`, syntax.span);
    if (syntax.kind === "pair")
      return pairLabel({ type: syntax.type, parameter: syntax.parameter }, group, "characters", syntax.span, false);
    return nestedLabel(
      syntax.shapes.map((raw) => toPartition(raw)),
      group,
      "characters",
      syntax.span,
    );
  };
  const group = known("group", expected);
  if (group) return irreducibleExpr(expected, labelIn(group));
  // The group changes from row to row, so the label is read in each.
  return scope.apply(
    syntax,
    overload(["group"], "character", ([each]) => irreducible(each, labelIn(each)), {
      show: () => word(textOf(scope, syntax)),
    }),
    [expected],
    expected,
  );
}

/** X.k. With no group, X₂ is the number of 2-cycles, as the page writes it in a character polynomial. */
function numbered(scope: Scope, syntax: Of<"indexed">, group: Expr): Expr {
  const index = scope.as("number", syntax.index);
  if (group.isSymbolic) return apply("cycles", CYCLES, [index, group], { group });
  const [k, { span }] = [known("number", index), syntax];
  if (syntax.scripted && known("group", group)?.family === symmetric && typeof k === "bigint")
    scope.warn(`This was read as X.${k}, an irreducible. It may be the number of ${k}-cycles.`, span, [
      { span, text: `cycles(${k})` },
    ]);
  return numberedIn(scope, syntax, index, group);
}

function numberedIn(scope: Scope, syntax: Syntax, index: Expr, group: Expr): Expr {
  const expr = scope.apply(syntax, NUMBERED, [index, group], group);
  return expr.variables.length === 0 ? constant("character", known("character", expr) as ClassFunction, group) : expr;
}

/** χ₃ is the third character of a group whose labels are no partitions. */
function asNumbered(scope: Scope, syntax: ShapeSyntax, group: Expr): Expr | undefined {
  const { outer, prefix } = syntax;
  const isIndex =
    prefix === "S" &&
    outer.scripted &&
    outer.parts.length === 1 &&
    isPlain(syntax) &&
    /^\\?(?:chi|χ)/.test(textOf(scope, syntax));
  const isNumbered = isIndex && !known("group", group)?.family.labelledByPartitions && group.variables.length === 0;
  return isNumbered ? numberedIn(scope, syntax, constant("number", BigInt(outer.parts[0].digits)), group) : undefined;
}

/** The expression as a class function of `expected`, or if that is not given, of whatever group it leads to. */
export function characterOf(scope: Scope, syntax: Syntax, expected: Expr | undefined): Expr {
  const type = typeOf(syntax);
  const here = (): Expr => groupFor(scope, expected, syntax.span);
  if (["sum", "product", "negative", "power"].includes(syntax.kind) && type !== "group")
    return combined(scope, syntax, expected);
  if (syntax.kind === "reciprocal") return constantOf(scope, syntax, here());
  if (type === "number" && (syntax.kind !== "shape" || !readsAsShape(scope, syntax, here())))
    return constantOf(scope, syntax, here());
  if (type !== "number" && type !== "character" && type !== "partition") throw wrongType(syntax, "character");
  switch (syntax.kind) {
    case "module":
      throw new InputError(
        "This is a module of a Lie group, where a character of a finite group was expected.",
        syntax.span,
      );
    case "shape":
      return asNumbered(scope, syntax, here()) ?? literalShape(scope, syntax, here());
    case "list":
      return shapeExpr(
        scope,
        syntax,
        syntax.prefix,
        skewOf(isPadded(syntax) ? scope.choosing(here()) : scope, syntax),
        here(),
      );
    case "pair":
    case "bipartition":
      return pairOrBipartition(scope, syntax, here());
    case "indexed":
      return numbered(scope, syntax, here());
    case "bound":
      return scope.named(syntax, `character ${keyOfGroup(expected)}`, (inner, of) =>
        withGroup(characterOf(inner, of, expected)),
      );
    case "within": {
      const inner = scope.choosing(scope.as("group", syntax.group));
      return placedIn(
        scope,
        syntax,
        syntax.exact ? characterOf(inner, syntax.of, inner.chosen) : unconstrained(inner, syntax.of),
        expected,
      );
    }
  }
  if (syntax.kind === "call" && overloadGives(scope, syntax) === "character")
    return placedIn(scope, syntax, scope.call(syntax, "character", expected), expected);
  if (type === "character") return placedIn(scope, syntax, plainOf(scope, type, syntax), expected);
  const shape = scope.as("partition", syntax);
  return shapeExpr(scope, syntax, "S", [shape], expected ?? memberExpr("S", scope.apply(syntax, SIZE, [shape])));
}

function overloadGives(scope: Scope, call: CallSyntax): Type {
  return scope.ruleFor(call) && typeOf(call) === "character" ? "character" : overloadFor(call, "character").gives;
}

/** A character that nothing around it constrains. */
export function unconstrained(scope: Scope, syntax: Syntax, hint?: Hint): Expr {
  const character = characterOf(scope, syntax, inferGroup(scope, syntax, hint));
  return scope.chosen ? checkNotDigits(syntax, character) : character;
}

/** The scope of characters that a partition among them takes out of the chosen group, and a hint for it. */
function ownGroupOf(scope: Scope, whole: Syntax): [Scope, Hint?] | undefined {
  const group = known("group", scope.chosen);
  const constraint = group && scope.constraint(whole);
  if (!group || constraint?.priority !== FIRM || !constraint.size || moves(whole)) return undefined;
  const [n, { family, name }] = [knownSize(constraint), group];
  if (family.labelledByPartitions && n === undefined)
    return [scope.choosing(apply("member", SIBLING, [constraint.size, groupExpr(group)]))];
  if (family.labelledByPartitions && n === group.parameter) return undefined;
  if (!family.labelledByPartitions && n !== undefined)
    scope.warn(`${name} has no character with this label, so it was read as a partition, in S${n}.`, whole.span, []);
  return [scope.choosing(undefined), { split: family === alternating }];
}

/** Characters of one group that nothing around them constrains. A partition among them outweighs the chosen group. */
export function charactersTogether(around: Scope, syntaxes: readonly Syntax[], given: Hint | undefined): Expr[] {
  const whole = asOne(syntaxes);
  if (isStable(around, whole, given)) {
    const scope = around.choosing(stableGroup(stableDegree(around, whole)));
    return syntaxes.map((each) => characterOf(scope, each, scope.chosen));
  }
  const [scope, hint] = given?.group ? [around.choosing(given.group)] : (ownGroupOf(around, whole) ?? [around, given]);
  const leader = (!scope.chosen && syntaxes.find(moves)) || syntaxes[0];
  const first = withGroup(
    syntaxes.length === 1
      ? unconstrained(scope, leader, hint)
      : characterOf(scope, leader, inferGroup(scope, whole, hint)),
  );
  return syntaxes.map((each) => (each === leader ? first : characterOf(scope, each, first.group)));
}
