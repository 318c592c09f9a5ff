import type { Span } from "../../core/errors.ts";
import { type Clause, partOf, type Variable } from "../tree/expr.ts";
import type { RawShape, RawSkew } from "./shapes.ts";
import type { TextSyntax } from "./verbatim.ts";

interface Lettered {
  readonly span: Span;
  /** The operation whose letter stands before the shape, or "". */
  readonly prefix: string;
  /** Which half of a split label of A_n. */
  readonly sign?: "+" | "-";
}

/** A shape in digits. */
export interface ShapeSyntax extends RawSkew, Lettered {
  readonly kind: "shape";
  /** The other reading of (5) or 2+3, which may be arithmetic. */
  readonly asNumber?: Syntax;
}

/** Expressions in brackets: the parts of a shape, as in s[2k,k]; one partition, as in M[μ]; or the items of a list. */
export interface ListSyntax extends Lettered {
  readonly kind: "list";
  readonly isRound: boolean;
  readonly items: readonly Syntax[];
}

export interface CallSyntax {
  readonly kind: "call";
  readonly span: Span;
  /** The operation's own name, however it was spelt. */
  readonly name: string;
  readonly args: readonly Syntax[];
  /** For f(g), the place before the bracket, where a product would have its sign. */
  readonly applied?: number;
}

/** What stands between two factors, as it was typed: "" if they are side by side. */
export interface Joint {
  readonly span: Span;
  readonly written: string;
}

export interface ProductSyntax {
  readonly kind: "product";
  readonly span: Span;
  readonly factors: readonly Syntax[];
  readonly joints: readonly Joint[];
}

/** What a name stands for. The spans of its syntax are in `text`. */
export interface Definition {
  readonly text: string;
  readonly syntax: Syntax;
  /** How deep it nests, with the names in it written out. */
  readonly depth: number;
  /** Whether it is a number that needs no group. Nothing then looks within it, so a chain of such names may be any length. */
  readonly isNumber?: boolean;
  /** Its own text, if that has no names, and so may be read as a class or a permutation. */
  readonly literal?: TextSyntax;
  /** The names that are variables in it though nothing declares them, as x and y are in s[2](x, y). */
  readonly variables?: readonly string[];
}

/** An expression as it was typed. Sums and products are flat, so only brackets add depth. */
export type Syntax = (
  | ShapeSyntax
  | ListSyntax
  | CallSyntax
  | TextSyntax
  | ProductSyntax
  | { readonly kind: "number"; readonly value: bigint }
  /** A name that an earlier line bound, a function's parameter, or the call of a function. */
  | { readonly kind: "bound"; readonly name: string; readonly definition: Definition }
  | { readonly kind: "variable"; readonly variable: Variable }
  | { readonly kind: "loop"; readonly body: readonly Syntax[]; readonly clauses: readonly Clause<Syntax>[] }
  /** X.3, or as a script X₃. */
  | { readonly kind: "indexed"; readonly index: Syntax; readonly scripted: boolean }
  /** [3,[1,2]] */
  | { readonly kind: "pair"; readonly type: number; readonly parameter: readonly number[] }
  /** [[2],[1]] */
  | { readonly kind: "bipartition"; readonly shapes: readonly RawShape[] }
  /** S_k, by its family's symbol. */
  | { readonly kind: "member"; readonly family: string; readonly of: Syntax }
  /** A in S5. Unless it is `exact`, the group is that of the parts that name none, and A may lead out of it. */
  | { readonly kind: "within"; readonly of: Syntax; readonly group: Syntax; readonly exact?: boolean }
  /** A in GL(3), or in SU(3). */
  | { readonly kind: "module"; readonly of: Syntax; readonly family: "GL" | "SU"; readonly d: Syntax }
  /** An entry of values(…) that names its class. */
  | { readonly kind: "labelled"; readonly label: Syntax; readonly of: Syntax }
  | { readonly kind: "sum"; readonly terms: readonly Syntax[] }
  | { readonly kind: "negative" | "reciprocal"; readonly of: Syntax }
  | { readonly kind: "power"; readonly of: Syntax; readonly exponent: Syntax }
) & {
  readonly span: Span;
  /** Whether it has round brackets of its own. */
  readonly isGrouped?: boolean;
};

export type Of<Kind extends Syntax["kind"]> = Syntax & { readonly kind: Kind };

/** The expressions directly within one whose kind and group may be its own. */
export function operandsOf(syntax: Syntax): readonly Syntax[] {
  if (syntax.kind === "sum") return syntax.terms;
  if (syntax.kind === "product") return syntax.factors;
  if (syntax.kind === "call") return syntax.args;
  if (syntax.kind === "loop") return syntax.body;
  if (syntax.kind === "bound") return syntax.definition.isNumber ? [] : [syntax.definition.syntax];
  return "of" in syntax && syntax.kind !== "member" ? [syntax.of] : [];
}

/** All the expressions directly within one. */
export function children(syntax: Syntax): readonly Syntax[] {
  if (syntax.kind === "list") return syntax.items;
  if (syntax.kind === "loop") return [...syntax.body, ...syntax.clauses.map(partOf)];
  if (syntax.kind === "power") return [syntax.of, syntax.exponent];
  if (syntax.kind === "within") return [syntax.of, syntax.group];
  if (syntax.kind === "module") return [syntax.of, syntax.d];
  return syntax.kind === "indexed" ? [syntax.index] : syntax.kind === "member" ? [syntax.of] : operandsOf(syntax);
}

/** The first expression within `syntax`, itself included, that passes the test. `within` says where to look next. */
export function find(
  syntax: Syntax,
  test: (part: Syntax) => boolean,
  within: (part: Syntax) => readonly Syntax[] = children,
  seen: Set<Definition> = new Set(),
): Syntax | undefined {
  if (test(syntax)) return syntax;
  if (syntax.kind === "bound" && seen.size === seen.add(syntax.definition).size) return undefined;
  for (const child of within(syntax)) {
    const found = find(child, test, within, seen);
    if (found) return found;
  }
  return undefined;
}

/** Every expression that is written in this line, outermost first. */
export function writtenWithin(syntax: Syntax): Syntax[] {
  const parts = syntax.kind === "power" || syntax.kind === "within" ? [syntax.of] : children(syntax);
  return [syntax, ...(syntax.kind === "bound" ? [] : parts.flatMap(writtenWithin))];
}

/** What a name stands for, through any others; anything else as it is. */
export function unbound(syntax: Syntax): Syntax {
  return syntax.kind === "bound" ? unbound(syntax.definition.syntax) : syntax;
}

export function isCallOf(syntax: Syntax, ...names: string[]): syntax is CallSyntax {
  return syntax.kind === "call" && names.includes(syntax.name);
}

export function isTensorSign({ written }: Joint): boolean {
  return written === "⊗" || written === "\\otimes";
}

/** Whether ⊗ joins two lone numbers in brackets, as in (3)⊗(21), which shows that they are partitions. */
export function tensorsShapes(syntax: Syntax): boolean {
  if (syntax.kind !== "product") return false;
  const isLone = (factor: Syntax): boolean => factor.kind === "shape" && factor.asNumber?.kind === "number";
  const { joints, factors } = syntax;
  return joints.some((joint, i) => isTensorSign(joint) && isLone(factors[i]) && isLone(factors[i + 1]));
}
