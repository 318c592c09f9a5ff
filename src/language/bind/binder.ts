import type { ClassSum } from "../../core/class-algebra/class-sum.ts";
import type { ClassFunction } from "../../core/class-functions/character.ts";
import { type Fix, InputError, LimitError, type Span, type Warning } from "../../core/errors.ts";
import { alternating } from "../../core/groups/alternating/family.ts";
import { specialize } from "../../core/groups/families.ts";
import type { Family, Group } from "../../core/groups/group.ts";
import { symmetric } from "../../core/groups/symmetric/family.ts";
import { isCyclotomic, variablesOf } from "../../core/numbers/coefficient.ts";
import type { Cyclotomic } from "../../core/numbers/value.ts";
import { type Partition, withOnes } from "../../core/partitions/partition.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { Budget, LIMITS } from "../../core/work/limits.ts";
import { runSynchronously } from "../../core/work/steps.ts";
import { toPartition } from "../parse/partition.ts";
import { isPlain, type Kind, type Syntax, unbound } from "../parse/syntax.ts";
import { readGroup } from "../terms/group.ts";
import { type Claim, FIRM, type Hint, MAYBE_NUMBER, type Settled } from "../terms/scope.ts";
import type { Later, Stable } from "../terms/term.ts";
import type { Writable } from "../write/values.ts";
import { at, type Binding, checkedOperation, type Of } from "./binding.ts";
import { characterOf, groupClaimed, settled } from "./characters.ts";
import { claimOf, moves } from "./claims.ts";
import { classSumOf } from "./classes.ts";
import { functionOf } from "./formulas.ts";
import { asCoefficient, numberOf, plainValue } from "./numbers.ts";
import { asksStable, stableDegree } from "./stable.ts";
import { isPlainNumber, kindOf } from "./vocabulary.ts";

/** Reading a printed answer at n = 60 takes about this many steps. */
const READING_STEPS = 5 * LIMITS.steps;
/** A script may repeat one doubtful form in every term. */
const MOST_WARNINGS = 3;

/** What lasts from line to line: each group is made once, and each number that a name stands for is computed once. */
export class Memory {
  readonly members = new Map<Family, Map<number, Group>>();
  readonly numbers = new WeakMap<Syntax, Map<string, Later<Writable>>>();
}

interface Setting {
  readonly source: string;
  readonly chosen: Group | undefined;
  readonly stable: boolean;
  readonly budget: Budget;
  readonly memory: Memory;
  /** Left out within a name, whose own line has had its warnings. */
  readonly warnings: Warning[] | undefined;
}

/** The scope in which one line is read. */
export class Binder implements Binding {
  readonly source: string;
  readonly chosen: Group | undefined;
  readonly stable: boolean;
  readonly budget: Budget;
  private readonly setting: Setting;

  private constructor(setting: Setting) {
    this.setting = setting;
    this.source = setting.source;
    this.chosen = setting.chosen;
    this.stable = setting.stable;
    this.budget = setting.budget;
  }

  static of(source: string, chosen: Group | undefined, memory: Memory, warnings: Warning[]): Binder {
    const budget = new Budget("Use fewer terms, or smaller numbers.", READING_STEPS);
    return new Binder({ source, chosen, stable: false, budget, memory, warnings });
  }

  choosing(chosen: Group | undefined, stable: boolean = false): Binder {
    return new Binder({ ...this.setting, chosen, stable });
  }

  within({ group }: Of<"within">): Binder & { readonly chosen: Group } {
    return this.choosing(this.text(group, readGroup)) as Binder & { readonly chosen: Group };
  }

  inside<Result>({ name, of, source, span }: Of<"bound">, read: (binding: Binding, syntax: Syntax) => Result): Result {
    try {
      return read(new Binder({ ...this.setting, source, warnings: undefined }), of);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const message = `In ${name}: ${error.message.replace(/^In \w+: /, "")}`;
      throw Object.assign(error, { message, span, source: undefined, mends: [] });
    }
  }

  text<Result>(syntax: Syntax, read: (text: string) => Result): Result {
    const { start, end } = syntax.span;
    const typed = this.source.slice(start, end);
    const text = "text" in syntax ? syntax.text : syntax.kind === "bound" ? syntax.source : typed;
    try {
      return read(text);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const moved = (span: Span): Span => ({ start: start + span.start, end: start + span.end });
      // The text of a name is elsewhere, so only a mend of all of it can be made here.
      const mends =
        text === typed
          ? error.mends.map((mend) => ({ ...mend, span: moved(mend.span) }))
          : error.mends.flatMap((mend) =>
              mend.span.end - mend.span.start === text.length ? [{ ...mend, span: syntax.span }] : [],
            );
      throw Object.assign(error, {
        span: text === typed && error.span ? moved(error.span) : syntax.span,
        source: undefined,
        mends,
      });
    }
  }

  warn(message: string, span: Span, mends: readonly Fix[]): void {
    const { warnings, source } = this.setting;
    if (
      warnings &&
      warnings.length < MOST_WARNINGS &&
      !warnings.some((each) => each.span.start === span.start && each.message === message)
    )
      warnings.push({ message, source, span, mends });
  }

  member(family: Family, n: number): Group {
    const { members } = this.setting.memory;
    const made = members.get(family) ?? new Map<number, Group>();
    const group = made.get(n) ?? specialize(family, n);
    members.set(family, made.set(n, group));
    return group;
  }

  group(syntax: Syntax): Group | undefined {
    return unbound(syntax).kind === "group" ? this.text(syntax, readGroup) : undefined;
  }

  kindOf(syntax: Syntax): Kind {
    return kindOf(syntax);
  }

  claim(syntax: Syntax): Claim | undefined {
    return claimOf(this, syntax);
  }

  moves(syntax: Syntax): boolean {
    return moves(syntax);
  }

  character(syntax: Syntax, expected: Group | undefined): ClassFunction {
    return characterOf(this, syntax, expected);
  }

  /** Whether the expression stands for all large n. A number in round brackets, as in (2)*[n-1,1], names no group. */
  isStable(syntax: Syntax, hint?: Hint): boolean {
    return (
      !this.chosen &&
      hint?.n === undefined &&
      asksStable(syntax) &&
      (this.claim(syntax)?.doubt ?? MAYBE_NUMBER) >= MAYBE_NUMBER
    );
  }

  settle(syntaxes: readonly Syntax[], hint?: Hint): Settled {
    const whole = together(syntaxes);
    if (this.isStable(whole, hint)) return this.stabilize(syntaxes);
    const { chosen } = this;
    const claim = chosen && this.claim(whole);
    if (
      chosen &&
      claim?.doubt === FIRM &&
      !claim.group &&
      (claim.n !== chosen.parameter || !chosen.family.labelledByPartitions) &&
      !moves(whole)
    )
      return this.choosing(undefined).settle(syntaxes, { split: chosen.family === alternating });
    const leader = (!chosen && syntaxes.find(moves)) || syntaxes[0];
    const first =
      syntaxes.length === 1 ? settled(this, leader, hint) : this.character(leader, groupClaimed(this, whole, hint));
    return {
      characters: syntaxes.map((each) => (each === leader ? first : this.character(each, first.group))),
      group: first.group,
    };
  }

  stabilize(syntaxes: readonly Syntax[]): Settled & { readonly stable: Stable } {
    const degree = stableDegree(this.choosing(undefined), together(syntaxes));
    const from = Math.max(1, 2 * degree);
    const inMember = (n: number): ClassFunction[] => {
      const binder = this.choosing(this.member(symmetric, n), true);
      return syntaxes.map((each) => binder.character(each, binder.chosen));
    };
    return { characters: inMember(from), group: this.member(symmetric, from), stable: { from, degree, at: inMember } };
  }

  classes(syntax: Syntax): ClassSum {
    return classSumOf(this, syntax);
  }

  formula(syntax: Syntax): SymmetricExpression {
    return functionOf(this, syntax);
  }

  number(syntax: Syntax): Later<Writable> {
    const { numbers } = this.setting.memory;
    const [known, key] = [numbers.get(syntax) ?? new Map<string, Later<Writable>>(), this.chosen?.name ?? ""];
    const later = known.get(key) ?? numberOf(this, syntax);
    numbers.set(syntax, known.set(key, later));
    return later;
  }

  value(syntax: Syntax): Cyclotomic {
    const number = isPlainNumber(syntax)
      ? plainValue(this, syntax)
      : at(syntax, () => asCoefficient(runSynchronously(this.number(syntax).steps())));
    if (isCyclotomic(number)) return number;
    const [variable] = variablesOf(number);
    const advice =
      variable === "n"
        ? "Give the group."
        : variable !== "q"
          ? ""
          : "Only symmetric functions have coefficients in q; for those use eval or expand.";
    throw new InputError(
      `This is a polynomial in ${variable}, where a plain number was expected. ${advice}`.trim(),
      syntax.span,
    );
  }

  integer(syntax: Syntax, what: string, least: number, most: number): number {
    const value = kindOf(syntax) === "number" ? this.value(syntax) : undefined;
    if (typeof value !== "bigint" || value < least)
      throw new InputError(`${what} must be a whole number${least < 0 ? "" : `, at least ${least}`}.`, syntax.span);
    if (value > most)
      throw new LimitError(`${what} is too large: the limit is ${most.toLocaleString("en")}.`, syntax.span);
    return Number(value);
  }

  shape(syntax: Syntax, n?: number): Partition {
    if (syntax.kind === "bound") return this.inside(syntax, (inner, of) => inner.shape(of, n));
    if (syntax.kind === "shape" && isPlain(syntax) && !syntax.sign && ["", "S", "s"].includes(syntax.prefix))
      return toPartition(syntax.outer, n);
    if (
      syntax.kind === "shape" &&
      syntax.outer.padding !== undefined &&
      this.chosen?.family === symmetric &&
      !this.stable
    ) {
      const character = this.character(syntax, this.chosen);
      if (character.kind === "irreducible") return character.label.parameter;
    }
    if (syntax.kind === "name" && this.chosen?.family === symmetric && !this.stable && this.chosen.parameter > 1) {
      const m = this.chosen.parameter;
      if (["triv", "std", "sgn"].includes(syntax.name))
        return withOnes(syntax.name === "sgn" ? [] : [syntax.name === "std" ? m - 1 : m], m);
    }
    const shape = at(syntax, () => checkedOperation(syntax)?.shape?.(syntax, this, n));
    if (shape) return shape;
    const digits = syntax.kind === "number" ? [...String(syntax.value)] : [];
    const mends = [...new Set([digits.join(), digits.join("")])]
      .filter(Boolean)
      .map((parts) => ({ span: syntax.span, text: `[${parts}]` }));
    throw new InputError("Expected a partition in brackets, such as [3,2].", syntax.span, mends);
  }
}

/** Expressions that must share a group, as one. */
function together(syntaxes: readonly Syntax[]): Syntax {
  const span = { start: syntaxes[0].span.start, end: syntaxes[syntaxes.length - 1].span.end };
  return syntaxes.length === 1 ? syntaxes[0] : { kind: "sum", terms: syntaxes, span };
}
