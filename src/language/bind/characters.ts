import { multipleOf, productOf, restricted, sumOf, tensorPower } from "../../core/class-functions/build.ts";
import { type ClassFunction, partsOf } from "../../core/class-functions/character.ts";
import { InputError, LimitError } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import type { Group } from "../../core/groups/group.ts";
import { symmetric, whole } from "../../core/groups/symmetric/family.ts";
import { coefficientPower } from "../../core/numbers/coefficient.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import { size } from "../../core/partitions/partition.ts";
import { LIMITS } from "../../core/work/limits.ts";
import { nestedLabel, pairLabel } from "../parse/pair-label.ts";
import { checkUnambiguous, digitParts, toPartition, writtenSize } from "../parse/partition.ts";
import {
  find,
  isTensorSign,
  type ProductSyntax,
  type ShapeSyntax,
  type Syntax,
  tensorsShapes,
} from "../parse/syntax.ts";
import { checkNotDigits, partitionOrNumber } from "../terms/digits.ts";
import { BARE_DIGITS, groupFor, type Hint } from "../terms/scope.ts";
import { at, type Binding, checkedOperation, type Of, wrongKind } from "./binding.ts";
import { claimOf, hasSign, leaves, moves } from "./claims.ts";
import { isPlainNumber, kindOf } from "./vocabulary.ts";

/*
 * Gives each part of an expression its group. A part that names no n, such as std, takes it from the parts beside it
 * or around it, and failing those from the group that the user chose.
 */

function constant(binding: Binding, syntax: Syntax, group: Group): ClassFunction {
  const around = binding.stable
    ? binding.choosing(undefined)
    : binding.chosen || isPlainNumber(syntax)
      ? binding
      : binding.choosing(group);
  return { kind: "constant", group, value: around.value(syntax) };
}

/** Arithmetic on constants alone becomes one constant. */
function folded(binding: Binding, syntax: Syntax, character: ClassFunction): ClassFunction {
  const constants = partsOf(character).every((part) => part.kind === "constant") && kindOf(syntax) === "number";
  return constants ? constant(binding, syntax, character.group) : character;
}

function fitsAsShape({ outer }: ShapeSyntax, group: Group): boolean {
  return (
    group.family.labelledByPartitions === true &&
    [writtenSize(outer), size(digitParts(outer) ?? [-1])].includes(group.parameter)
  );
}

/** Whether a round group such as (5) or (2+3) is a partition here rather than a number. */
function readsAsShape({ source, stable }: Binding, syntax: ShapeSyntax, group: Group): boolean {
  const { outer, span, asNumber } = syntax;
  if (outer.bracket === "" && !stable) return true;
  if (!group.family.labelledByPartitions || stable) return false;
  if (![source.slice(0, span.start), source.slice(span.end)].some((rest) => /[^\s$]/.test(rest))) return true;
  if (!fitsAsShape(syntax, group)) return false;
  if (asNumber?.kind !== "sum") return true;
  throw partitionOrNumber(span, `[${toPartition(outer)}]`, String(group.parameter));
}

/** Whether the factor writes a character in some other way than as a bare partition in round brackets. */
function isUnlikeRoundShape(factor: Syntax): boolean {
  const round = (part: Syntax): boolean =>
    part.kind === "shape" && part.prefix === "" && part.outer.bracket === "(" && !part.asNumber;
  return kindOf(factor) !== "number" && !find(factor, round);
}

/** In (5)*S[3,2], as a script writes it, the (5) is a coefficient even where it could be a partition. */
function withCoefficients(binding: Binding, product: ProductSyntax, group: Group): readonly Syntax[] {
  return product.factors.map((factor, i) => {
    if (factor.kind === "shape" && !binding.chosen && tensorsShapes(product)) return { ...factor, asNumber: undefined };
    if (factor.kind !== "shape" || factor.asNumber?.kind !== "number" || !product.factors.some(isUnlikeRoundShape))
      return factor;
    // Where nothing else could settle the group, as in (5)*std, it is the partition that does.
    if (!binding.chosen && !/[[{^_]/.test(binding.source)) return factor;
    if (product.joints.slice(Math.max(0, i - 1), i + 1).some(isTensorSign)) return factor;
    if (fitsAsShape(factor, group) && group.parameter > 1 && !binding.stable) {
      const text = `[${toPartition({ ...factor.outer, bracket: "[" }, group.parameter)}]`;
      binding.warn(`This was read as a coefficient. It may be the partition ${text}.`, factor.span, [
        { span: factor.span, text },
      ]);
    }
    return factor.asNumber;
  });
}

/** Two characters side by side could be a sum or a product, so they are refused, but for a paper's χχ. */
function checkJoints({ source }: Binding, { factors, joints }: ProductSyntax): void {
  for (const [i, { span, written }] of joints.entries()) {
    if (written !== "" || kindOf(factors[i]) !== "character" || kindOf(factors[i + 1]) !== "character") continue;
    if (/^ ?(?:\\chi|χ)/.test(source.slice(span.start, span.start + 5))) continue;
    // After a bracket or a call, as in (A + B)(C + D), it is plainly a product.
    const left = factors[i].kind === "power" ? (factors[i] as Of<"power">).of : factors[i];
    if (!["shape", "name", "indexed", "pair", "bipartition", "bound"].includes(left.kind)) continue;
    const mends = [" * ", " + "].map((text) => ({ span, text }));
    throw new InputError(
      "An operator is missing: put * for a tensor product, or + for a sum.",
      { start: span.end, end: span.end + 1 },
      mends,
    );
  }
}

function combined(binding: Binding, syntax: Of<"sum" | "product">, expected: Group | undefined): ClassFunction {
  if (syntax.kind === "product") checkJoints(binding, syntax);
  const written = syntax.kind === "sum" ? syntax.terms : syntax.factors;
  const leader =
    (!expected && !binding.chosen && written.find(moves)) ||
    (written.find((operand) => kindOf(operand) !== "number") ?? written[0]);
  const first = characterOf(binding, leader, expected);
  const operands = syntax.kind === "sum" ? written : withCoefficients(binding, syntax, first.group);
  const parts = operands.map((operand) => (operand === leader ? first : characterOf(binding, operand, first.group)));
  return folded(binding, syntax, (syntax.kind === "sum" ? sumOf : productOf)(parts));
}

function labelled(syntax: Of<"pair" | "bipartition">, group: Group): ClassFunction {
  if (group.family.labelledByPartitions)
    throw new InputError(`Characters of ${group.name} are partitions, such as [3,2].`, syntax.span);
  const label =
    syntax.kind === "pair"
      ? pairLabel({ type: syntax.type, parameter: syntax.parameter }, group, "characters", syntax.span, false)
      : nestedLabel(
          syntax.shapes.map((raw) => toPartition(raw)),
          group,
          "characters",
          syntax.span,
        );
  return { kind: "irreducible", group, label };
}

/** A character where one of `expected` is called for. In A_n, a character of S_n restricts. */
function placed({ span }: Syntax, character: ClassFunction, expected: Group | undefined): ClassFunction {
  const { group } = character;
  if (!expected || expected === group || expected.name === group.name) return character;
  if (expected.parameter === group.parameter && expected.family === alternating && group.family === symmetric)
    return restricted(character, expected);
  throw new InputError(`This is a character of ${group.name}, but the group here is ${expected.name}.`, span);
}

/** The expression as a class function of `expected`, or if that is not given, of whatever group it leads to. */
export function characterOf(binding: Binding, syntax: Syntax, expected: Group | undefined): ClassFunction {
  const kind = kindOf(syntax);
  if (syntax.kind === "group") throw wrongKind(syntax, "character");
  switch (syntax.kind) {
    case "sum":
    case "product":
      return combined(binding, syntax, expected);
    case "negative": {
      const of = characterOf(binding, syntax.of, expected);
      return folded(binding, syntax, multipleOf(of, -1n));
    }
    case "power": {
      const of = characterOf(binding, syntax.of, expected);
      if (of.kind !== "constant" && syntax.exponent < 0)
        throw new InputError("A power of a character cannot be negative.", syntax.span);
      if (of.kind !== "constant" && syntax.exponent > LIMITS.power)
        throw new LimitError(`This power is too large: the limit is ${LIMITS.power}.`, syntax.span);
      if (of.kind !== "constant") return tensorPower(of, syntax.exponent);
      return { ...of, value: at(syntax, () => coefficientPower(of.value, syntax.exponent)) as Cyclotomic };
    }
    case "reciprocal":
      return constant(binding, syntax, groupFor(binding, expected, syntax.span));
    case "pair":
    case "bipartition":
      return labelled(syntax, groupFor(binding, expected, syntax.span));
  }
  if (kind === "number") {
    const group = groupFor(binding, expected, syntax.span);
    if (syntax.kind !== "shape" || !readsAsShape(binding, syntax, group)) return constant(binding, syntax, group);
  }
  if (syntax.kind === "bound") return binding.inside(syntax, (inner, of) => characterOf(inner, of, expected));
  if (syntax.kind === "within") {
    const inner = binding.within(syntax);
    return placed(
      syntax,
      syntax.exact ? characterOf(inner, syntax.of, inner.chosen) : settled(inner, syntax.of),
      expected,
    );
  }
  const operation = checkedOperation(syntax);
  if (operation?.shape && !operation.character) {
    const shape = binding.shape(syntax);
    return placed(
      syntax,
      { kind: "irreducible", group: binding.member(symmetric, size(shape)), label: whole(shape) },
      expected,
    );
  }
  const character = kind !== "function" && at(syntax, () => operation?.character?.(syntax, binding, expected));
  if (!character) throw wrongKind(syntax, "character");
  const { family, parameter } = character.group;
  binding.budget.spend(family.labelledByPartitions ? parameter * (20 + parameter / 20) : 0);
  return placed(syntax, character, expected);
}

/** The group that an expression claims, or that a hint or the user's choice gives it. None, if it leads to its own. */
export function groupClaimed(binding: Binding, syntax: Syntax, hint: Hint = {}): Group | undefined {
  const { chosen } = binding;
  if (chosen && !leaves(syntax, chosen)) return chosen;
  const claim = claimOf(binding, syntax);
  if (claim?.group) return claim.group;
  const family = hint.split || hasSign(syntax) || chosen?.family === alternating ? alternating : symmetric;
  const bare = claim?.doubt === BARE_DIGITS;
  const n = hint.n ?? (bare ? hint.ifDigits : undefined);
  if (bare && syntax.kind === "shape") {
    if (n !== undefined && [claim.n, size(digitParts(syntax.outer) ?? [])].includes(n))
      return binding.member(family, n);
    checkUnambiguous(syntax.outer);
  }
  const settledN = claim?.n ?? n;
  return settledN === undefined ? undefined : binding.member(family, settledN);
}

/** A character that nothing around it constrains. */
export function settled(binding: Binding, syntax: Syntax, hint?: Hint): ClassFunction {
  const character = characterOf(binding, syntax, groupClaimed(binding, syntax, hint));
  return binding.chosen ? checkNotDigits(syntax, character) : character;
}
