import { type Character, type Named, partsOf } from "../../core/class-functions/character.ts";
import { boxed, induced, restricted } from "../../core/class-functions/subgroups.ts";
import { InputError, LimitError, type Span } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating.ts";
import { specialize } from "../../core/groups/families.ts";
import type { Family, Group } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric.ts";
import { Budget, LIMITS } from "../../core/limits.ts";
import { descends, size } from "../../core/partitions/partition.ts";
import { pairLabel } from "../read/pair-label.ts";
import { checkUnambiguous, digitParts, toPartition, writtenSize } from "../read/partition.ts";
import { type CallSyntax, find, isPlain, type ShapeSyntax, type Syntax } from "../read/syntax.ts";
import { indexedLeaf, namedLeaf, shapeLeaf, valuesLeaf } from "./leaves.ts";
import { argumentsOf, integerOf, isNumber, numberOf } from "./numbers.ts";
import { BARE_DIGITS, restrictionTarget, sizeClaim } from "./sizes.ts";

/** Whether the expression restricts or induces, and so may end in another group than it starts in. */
function changesGroup(syntax: Syntax): boolean {
  return find(syntax, (part) => part.kind === "call" && (part.name === "res" || part.name === "ind")) !== undefined;
}

function partitionOrNumber(span: Span, partition: string, number: string): InputError {
  const mends = [partition, number].map((text) => ({ span, text }));
  return new InputError(`This has two readings: the partition ${partition}, or a number.`, span, mends);
}

/** Refuses a number such as 32 that stands where a character belongs, if its digits are a partition of n. */
function checkNotDigits(syntax: Syntax, character: Character): Character {
  const { family, parameter } = character.group;
  const digitsOf = (part: Syntax): number[] => (part.kind === "number" ? [...String(part.value)].map(Number) : []);
  const isShape = (digits: number[]): boolean => digits.length > 1 && size(digits) === parameter && descends(digits);
  const found =
    character.kind === "constant" && family.labelledByPartitions && find(syntax, (part) => isShape(digitsOf(part)));
  if (!found) return character;
  throw partitionOrNumber(found.span, `[${digitsOf(found)}]`, `(${digitsOf(found).join("")} triv)`);
}

/**
 * Gives each part of an expression its group. A part that names no n, such as std, takes it from the parts beside it
 * or around it, and failing those from the group that the user chose.
 */
class Binder {
  private readonly chosen: Group | undefined;
  private readonly source: string;
  private readonly stable: boolean;
  private readonly members = new Map<string, Group>();
  private readonly budget = new Budget("Use fewer terms.");

  constructor(source: string, { group, stable = false }: Setting) {
    this.source = source;
    this.chosen = group;
    this.stable = stable;
  }

  member(family: Family, n: number): Group {
    const key = `${family === alternating}${n}`;
    const group = this.members.get(key) ?? specialize(family, n);
    this.members.set(key, group);
    return group;
  }

  /** Binds an expression that nothing around it constrains. */
  free(syntax: Syntax, family: Family, n?: number): Character {
    const claim = sizeClaim(syntax, n === undefined && !this.chosen);
    if (claim?.doubt === BARE_DIGITS && syntax.kind === "shape") {
      if (n !== undefined && [claim.n, size(digitParts(syntax.outer) ?? [])].includes(n))
        return this.bind(syntax, this.member(family, n));
      checkUnambiguous(syntax.outer);
    }
    const settled = claim?.n ?? n;
    return this.bind(syntax, settled === undefined ? undefined : this.member(family, settled));
  }

  /** Binds the expression as a class function of `expected`, or if that is not given, of whatever group it leads to. */
  bind(syntax: Syntax, expected: Group | undefined): Character {
    switch (syntax.kind) {
      case "sum":
      case "product": {
        const operands = syntax.kind === "sum" ? syntax.terms : syntax.factors;
        const leader = operands.find((operand) => !isNumber(operand)) ?? operands[0];
        const first = this.bind(leader, expected);
        const parts = operands.map((operand) => (operand === leader ? first : this.bind(operand, first.group)));
        return this.folded(syntax, { kind: syntax.kind, group: first.group, parts });
      }
      case "negative": {
        const of = this.bind(syntax.of, expected);
        const { group } = of;
        return this.folded(syntax, { kind: "product", group, parts: [{ kind: "constant", group, value: -1n }, of] });
      }
      case "power": {
        const of = this.bind(syntax.of, expected);
        if (of.kind !== "constant" && syntax.exponent > LIMITS.power)
          throw new LimitError(`This power is too large: the limit is ${LIMITS.power}.`, syntax.span);
        return this.folded(syntax, { kind: "power", group: of.group, k: syntax.exponent, of });
      }
      case "call":
        if (syntax.name !== "values" && !isNumber(syntax)) return this.call(syntax, expected);
    }
    const group = expected ?? this.chosen;
    if (!group)
      throw new InputError(
        "Nothing here says which group this belongs to. Give the group, such as S5, or add a term that has a partition in numbers.",
        syntax.span,
      );
    this.budget.spend(group.family.labelledByPartitions ? group.parameter * (20 + group.parameter / 20) : 0);
    return this.leaf(syntax, group);
  }

  /** Arithmetic on constants alone becomes one constant. */
  private folded(syntax: Syntax, character: Character): Character {
    const parts = partsOf(character);
    return parts.every((part) => part.kind === "constant") ? this.constant(syntax, character.group) : character;
  }

  private constant(syntax: Syntax, group: Group): Character {
    return { kind: "constant", group, value: numberOf(syntax, this.budget) };
  }

  private leaf(syntax: Syntax, group: Group): Character {
    switch (syntax.kind) {
      case "shape":
        return syntax.asNumber && !this.readsAsShape(syntax, group)
          ? this.constant(syntax, group)
          : shapeLeaf(syntax, group);
      case "name":
        return namedLeaf(syntax.name as Named, syntax, group);
      case "indexed":
        return indexedLeaf(syntax.index, syntax, group);
      case "pair":
        if (group.family.labelledByPartitions)
          throw new InputError(`Characters of ${group.name} are partitions, such as [3,2].`, syntax.span);
        return {
          kind: "irreducible",
          group,
          label: pairLabel({ type: syntax.type, parameter: syntax.parameter }, group, "characters", syntax.span, false),
        };
      case "group":
        throw new InputError(
          "This is a group, where a character was expected. A character has its shape in brackets, as in S[5].",
          syntax.span,
        );
    }
    return syntax.kind === "call" && syntax.name === "values"
      ? valuesLeaf(syntax, group)
      : this.constant(syntax, group);
  }

  /** Whether a round group such as (5) or (2+3) is a partition here rather than a number. */
  private readsAsShape({ outer, span, asNumber }: ShapeSyntax, group: Group): boolean {
    if (!group.family.labelledByPartitions || this.stable) return false;
    if (!/[^\s$]/.test(this.source.slice(0, span.start) + this.source.slice(span.end))) return true;
    if (![writtenSize(outer), size(digitParts(outer) ?? [-1])].includes(group.parameter)) return false;
    if (asNumber?.kind !== "sum") return true;
    throw partitionOrNumber(span, `[${toPartition(outer)}]`, String(group.parameter));
  }

  private call(call: CallSyntax, expected: Group | undefined): Character {
    const { name } = call;
    if (name === "res") return this.restriction(call, expected);
    if (name === "ind") return this.induction(call, expected);
    const [first, second] = argumentsOf(call, [2], name === "schur" ? "schur([2,1], A)" : `${name}(k, A)`);
    if (name === "schur") {
      if (first.kind !== "shape" || !isPlain(first))
        throw new InputError("schur takes a partition first, as in schur([2,1], A).", first.span);
      const shape = toPartition(first.outer);
      if (size(shape) > LIMITS.schurFunctor)
        throw new LimitError(
          `This shape is too large: the limit for schur is ${LIMITS.schurFunctor} boxes.`,
          first.span,
        );
      const of = checkNotDigits(second, this.bind(second, expected));
      return { kind: "schur", group: of.group, shape, of };
    }
    const kind = name as "sym" | "ext" | "adams";
    const k = integerOf(first, `The k of ${name}(k, A)`, 0, kind === "adams" ? LIMITS.smallInteger : LIMITS.power);
    const of = checkNotDigits(second, this.bind(second, expected));
    return { kind, group: of.group, k, of };
  }

  /** Binds an argument of res or ind, in S_n for the n that it claims, or else the n that the result calls for. */
  private operand(call: CallSyntax, syntax: Syntax, calledFor: number | undefined): Character {
    if (this.chosen && !this.chosen.family.labelledByPartitions) {
      throw new InputError(
        `${call.name} moves between symmetric groups, so it has no meaning in ${this.chosen.name}.`,
        call.span,
      );
    }
    const toAlternating = call.args[1]?.kind === "group" && call.args[1].symbol === "A";
    if (namesAlternating(syntax) || (this.chosen?.family === alternating && !(toAlternating && sizeClaim(syntax)))) {
      throw new InputError(
        `${call.name} takes characters of a symmetric group, so choose one. In an alternating group, a partition such as [3,2] already means its restriction.`,
        call.span,
      );
    }
    const n = sizeClaim(syntax)?.n ?? calledFor ?? (changesGroup(syntax) ? undefined : this.chosen?.parameter);
    if (n !== undefined && n < 0)
      throw new InputError("The groups here do not match: the result would be in too small a group.", call.span);
    const character = this.bind(syntax, n === undefined ? undefined : this.member(symmetric, n));
    if (character.group.family === symmetric) return character;
    throw new InputError(
      `${call.name} takes characters of a symmetric group, not of ${character.group.name}.`,
      syntax.span,
    );
  }

  private restriction(call: CallSyntax, expected: Group | undefined): Character {
    const [argument, target] = argumentsOf(call, [1, 2], "res(A) or res(A, m)");
    const toAlternating = target?.kind === "group" && target.symbol === "A";
    const alone = !this.chosen && toAlternating ? restrictionTarget(target) : undefined;
    const of = this.operand(call, argument, target ? alone : expected && expected.parameter + 1);
    const m = target ? restrictionTarget(target) : of.group.parameter - 1;
    if (m < 0 || m > of.group.parameter) {
      throw new InputError(
        m < 0
          ? "The group S0 has no smaller group to restrict to."
          : `The group ${of.group.name} has no subgroup on ${m} points.`,
        call.span,
      );
    }
    return this.placed(call, restricted(of, this.member(toAlternating ? alternating : symmetric, m)), expected);
  }

  private induction(call: CallSyntax, expected: Group | undefined): Character {
    const [first, second] = argumentsOf(call, [1, 2], "ind(A) or ind(A, B)");
    const rest = (other: number | undefined): number | undefined =>
      expected && other !== undefined ? expected.parameter - other : undefined;
    const left = this.operand(call, first, rest(second ? sizeClaim(second)?.n : 1));
    const right = second
      ? this.operand(call, second, rest(left.group.parameter))
      : namedLeaf("triv", call, this.member(symmetric, 1));
    const group = this.member(symmetric, left.group.parameter + right.group.parameter);
    return this.placed(call, induced(second ? boxed([left, right]) : left, group), expected);
  }

  /** The result of res or ind where `expected` is called for. In A_n, a character of S_n restricts. */
  private placed(call: CallSyntax, character: Character, expected: Group | undefined): Character {
    const { group } = character;
    if (!expected || expected.name === group.name) return character;
    if (expected.parameter === group.parameter && expected.family === alternating)
      return restricted(character, expected);
    throw new InputError(`This is a character of ${group.name}, but the group here is ${expected.name}.`, call.span);
  }
}

/** What is known of the group before the character is read. */
export interface Setting {
  /** The group that the user chose. */
  readonly group?: Group;
  /** What another argument suggests: its n, whether it has a sign, and an n for bare digits such as 311. */
  readonly hint?: { readonly n: number | undefined; readonly split: boolean; readonly ifDigits?: number };
  /** Whether the group only stands in for every large n. */
  readonly stable?: boolean;
}

function namesAlternating(syntax: Syntax): boolean {
  return (
    find(syntax, (part) => (part.kind === "shape" && !!part.sign) || (part.kind === "group" && part.symbol === "A")) !==
    undefined
  );
}

/** The character that the syntax, read from `source`, stands for. */
export function bind(source: string, syntax: Syntax, setting: Setting): Character {
  const { group, hint } = setting;
  const binder = new Binder(source, setting);
  if (group && !(group.family.labelledByPartitions && changesGroup(syntax)))
    return checkNotDigits(syntax, binder.bind(syntax, group));
  const family = hint?.split || namesAlternating(syntax) ? alternating : (group?.family ?? symmetric);
  const claim = sizeClaim(syntax);
  // With res or ind, the chosen group is that of the parts that name none, and the result may lie elsewhere.
  if (group && !claim) return binder.bind(syntax, undefined);
  return binder.free(syntax, family, hint?.n ?? (claim?.doubt === BARE_DIGITS ? hint?.ifDigits : undefined));
}
