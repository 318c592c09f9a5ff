import type { Fix, Span, Warning } from "../../core/errors.ts";
import { inDefinition } from "../parse/names.ts";
import type { CallSyntax, Of, Syntax } from "../parse/syntax.ts";
import { apply } from "../tree/evaluate.ts";
import type { Expr } from "../tree/expr.ts";
import { nameExpr } from "../tree/expr.ts";
import type { Overload } from "../tree/operation.ts";
import type { Type } from "../tree/value.ts";
import { itemTypeOf } from "../tree/value.ts";
import { classSumOf, functionOf, monomialOf, numberOf, plainOf } from "./arithmetic.ts";
import { callByTypes } from "./calls.ts";
import { characterOf, charactersTogether, unconstrained } from "./characters.ts";
import { classOf, groupOfLoneClass, permutationsOf } from "./classes.ts";
import { constraintOf } from "./constraints.ts";
import { groupExprOf } from "./groups.ts";
import { listExprOf } from "./lists.ts";
import { callOnModules, moduleOf, moduleScope } from "./modules.ts";
import { partitionOf } from "./partitions.ts";
import { RULES } from "./rules/table.ts";
import type { Constraint, Hint, Rule, Scope } from "./scope.ts";
import { at, groupFor, keyOfGroup, withGroup } from "./scope.ts";
import { isStable } from "./stable.ts";

/** A script may repeat one doubtful form in every term. */
const MOST_WARNINGS = 3;

/** What has been read of each definition and each loop, by what was asked of it. An entry lasts as long as its syntax. */
const memory = new WeakMap<object, Map<string, unknown>>();

function remembered<Result>(owner: object, key: string, work: () => Result): Result {
  const results = memory.get(owner) ?? new Map<string, unknown>();
  memory.set(owner, results);
  if (!results.has(key)) results.set(key, work());
  return results.get(key) as Result;
}

interface Place {
  readonly source: string;
  readonly chosen: Expr | undefined;
  readonly lie?: Expr;
  readonly assumesStable: boolean;
  /** Left out within a name, whose own line has had its warnings. */
  readonly warnings: Warning[] | undefined;
}

/** The scope in which a line is read. It hands each type to the reader of that type. */
export class LineScope implements Scope {
  readonly source: string;
  readonly chosen: Expr | undefined;
  readonly lie: Expr | undefined;
  readonly assumesStable: boolean;
  private readonly warnings: Warning[] | undefined;

  constructor({ source, chosen, lie, assumesStable, warnings }: Place) {
    this.source = source;
    this.chosen = chosen;
    this.lie = lie;
    this.assumesStable = assumesStable;
    this.warnings = warnings;
  }

  choosing(chosen: Expr | undefined): Scope {
    const { source, assumesStable, warnings } = this;
    const lie = chosen ? undefined : this.lie;
    return chosen === this.chosen ? this : new LineScope({ source, chosen, lie, assumesStable, warnings });
  }

  about(lie: Expr | undefined): Scope {
    const { source, assumesStable, warnings } = this;
    return new LineScope({ source, chosen: undefined, lie, assumesStable, warnings });
  }

  ruleFor({ name }: CallSyntax): Rule | undefined {
    return RULES.get(name);
  }

  as(type: Type, syntax: Syntax, n?: number): Expr {
    switch (type) {
      case "number":
        return numberOf(this, syntax);
      case "partition":
      case "parts":
        return partitionOf(this, syntax, type, n);
      case "character": {
        const about = syntax.kind !== "within" && moduleScope(this, [syntax]);
        if (about) return moduleOf(about, syntax);
        return withGroup(isStable(this, syntax) ? this.together([syntax])[0] : unconstrained(this, syntax));
      }
      case "monomial":
        return monomialOf(this, syntax);
      case "function":
        return functionOf(this, syntax);
      case "classes":
        return this.inGroup(type, syntax, undefined);
      case "class":
        return classOf(this, syntax, groupFor(this, groupOfLoneClass(this, syntax), syntax.span));
      case "permutation":
        return permutationsOf(this, syntax, n)[0];
      case "group":
        return groupExprOf(this, syntax);
      default: {
        const item = itemTypeOf(type);
        return item ? listExprOf(this, syntax, item) : plainOf(this, type, syntax);
      }
    }
  }

  inGroup(type: "character" | "classes", syntax: Syntax, expected: Expr | undefined): Expr & { readonly group: Expr } {
    return withGroup((type === "character" ? characterOf : classSumOf)(this, syntax, expected));
  }

  together(syntaxes: readonly Syntax[], hint?: Hint): (Expr & { readonly group: Expr })[] {
    return charactersTogether(this, syntaxes, hint).map(withGroup);
  }

  call(call: CallSyntax, wanted: Type, expected?: Expr, n?: number): Expr {
    return at(
      call,
      () =>
        callOnModules(this, call, wanted) ??
        this.ruleFor(call)?.infer?.(call, this, expected) ??
        callByTypes(this, call, wanted, expected, n),
    );
  }

  constraint(syntax: Syntax): Constraint | undefined {
    return constraintOf(this, syntax);
  }

  apply(syntax: Syntax, overload: Overload, args: readonly Expr[], group?: Expr): Expr {
    return at(syntax, () =>
      apply(syntax.kind === "call" ? syntax.name : "", overload, args, { span: this.spanOf(syntax), group }),
    );
  }

  inside<Result>(
    { name, definition, span }: Of<"bound">,
    key: string,
    read: (scope: Scope, syntax: Syntax) => Result,
  ): Result {
    const { chosen, lie, assumesStable } = this;
    return remembered(definition, this.keyHere(key), () =>
      inDefinition(name, span, definition.text, () =>
        read(
          new LineScope({ source: definition.text, chosen, lie, assumesStable, warnings: undefined }),
          definition.syntax,
        ),
      ),
    );
  }

  named(bound: Of<"bound">, key: string, read: (scope: Scope, syntax: Syntax) => Expr): Expr {
    return nameExpr(bound.name, this.inside(bound, key, read), this.spanOf(bound));
  }

  once<Result>(syntax: Syntax, key: string, work: () => Result): Result {
    return remembered(syntax, this.keyHere(key), work);
  }

  private keyHere(key: string): string {
    return `${key}|${keyOfGroup(this.chosen ?? this.lie)}|${this.assumesStable}`;
  }

  spanOf({ span }: Syntax): Span | undefined {
    return this.warnings && span;
  }

  warn(message: string, span: Span, mends: readonly Fix[]): void {
    const { warnings, source } = this;
    const isNew = warnings?.every((each) => each.span.start !== span.start || each.message !== message);
    if (warnings && isNew && warnings.length < MOST_WARNINGS) warnings.push({ message, source, span, mends });
  }
}
