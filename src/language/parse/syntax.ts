import type { Span } from "../../core/errors.ts";
import type { RawShape, RawSkew } from "./shapes.ts";
import type { TextSyntax } from "./verbatim.ts";

/** What an expression stands for. */
export type Kind = "number" | "character" | "function" | "classes" | "partitions" | "matrix";

export interface ShapeSyntax extends RawSkew {
  readonly kind: "shape";
  readonly span: Span;
  /** The operation whose letter stands before the shape, or "". */
  readonly prefix: string;
  /** Which half of a split label of A_n. */
  readonly sign?: "+" | "-";
  /** The other reading of (5) or 2+3, which may be arithmetic. */
  readonly asNumber?: Syntax;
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

/** An expression as it was typed. Sums and products are flat, so only brackets add depth. */
export type Syntax =
  | ShapeSyntax
  | CallSyntax
  | TextSyntax
  | ProductSyntax
  | ({ readonly span: Span } & (
      | { readonly kind: "number"; readonly value: bigint }
      /** An operation that takes no arguments, such as std or q. */
      | { readonly kind: "name"; readonly name: string }
      /** A name that an earlier line bound. The spans in `of` are in `source`, that line's text. */
      | { readonly kind: "bound"; readonly name: string; readonly of: Syntax; readonly source: string }
      /** X.3, or as a script X₃. */
      | { readonly kind: "indexed"; readonly index: number; readonly scripted: boolean }
      /** [3,[1,2]] */
      | { readonly kind: "pair"; readonly type: number; readonly parameter: readonly number[] }
      /** [[2],[1]] */
      | { readonly kind: "bipartition"; readonly shapes: readonly RawShape[] }
      /** A in S5. Unless it is `exact`, the group is that of the parts that name none, and A may lead out of it. */
      | { readonly kind: "within"; readonly of: Syntax; readonly group: TextSyntax; readonly exact?: boolean }
      /** An entry of values(…) that names its class. */
      | { readonly kind: "labelled"; readonly label: TextSyntax; readonly of: Syntax }
      | { readonly kind: "sum"; readonly terms: readonly Syntax[] }
      | { readonly kind: "negative" | "reciprocal"; readonly of: Syntax }
      | { readonly kind: "power"; readonly of: Syntax; readonly exponent: number }
    ));

/** The expressions directly within one. */
export function children(syntax: Syntax): readonly Syntax[] {
  if (syntax.kind === "sum") return syntax.terms;
  if (syntax.kind === "product") return syntax.factors;
  if (syntax.kind === "call") return syntax.args;
  return "of" in syntax ? [syntax.of] : [];
}

/** The first expression within `syntax`, itself included, that passes the test. It looks only into those that `enter` allows. */
export function find(
  syntax: Syntax,
  test: (part: Syntax) => boolean,
  enter: (part: Syntax) => boolean = () => true,
): Syntax | undefined {
  if (test(syntax)) return syntax;
  if (!enter(syntax)) return undefined;
  for (const child of children(syntax)) {
    const found = find(child, test, enter);
    if (found) return found;
  }
  return undefined;
}

/** Every expression that is written in this line, outermost first. */
export function writtenWithin(syntax: Syntax): Syntax[] {
  return [syntax, ...(syntax.kind === "bound" ? [] : children(syntax).flatMap(writtenWithin))];
}

/** What a bound name stands for, as if it were written in the name's place; anything else as it is. */
export function unbound(syntax: Syntax): Syntax {
  return syntax.kind === "bound" ? unbound({ ...syntax.of, span: syntax.span }) : syntax;
}

/** The shape alone, for a place that takes no skew shape. */
export function isPlain(shape: RawSkew): shape is { outer: RawShape } {
  return shape.inner === undefined && shape.outer.padding === undefined;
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
