import type { Span } from "../../core/errors.ts";
import type { RawShape, RawSkew } from "./shapes.ts";

/** What stands before a shape: nothing, a kind of character, or a kind of symmetric function. */
export const PREFIXES = ["S", "M", "s", "m", "p", "e", "h", "path", "qp"] as const;
export type Prefix = (typeof PREFIXES)[number] | "";

export interface ShapeSyntax extends RawSkew {
  readonly kind: "shape";
  readonly span: Span;
  readonly prefix: Prefix;
  /** Which half of a split label of A_n. */
  readonly sign?: "+" | "-";
  /** The other reading of a round group such as (2+3), which may be arithmetic. */
  readonly asNumber?: Syntax;
}

export interface CallSyntax {
  readonly kind: "call";
  readonly span: Span;
  /** In lower case. */
  readonly name: string;
  readonly args: readonly Syntax[];
}

/** An expression as it was typed, in either language. Sums and products are flat, so only brackets add depth. */
export type Syntax =
  | ShapeSyntax
  | CallSyntax
  | ({ readonly span: Span } & (
      | { readonly kind: "number"; readonly value: bigint }
      /** Such as std or q, in lower case. */
      | { readonly kind: "name"; readonly name: string }
      /** X.3 */
      | { readonly kind: "indexed"; readonly index: number }
      /** [3,[1,2]] */
      | { readonly kind: "pair"; readonly type: number; readonly parameter: readonly number[] }
      /** S4 or A5, as the target of res. */
      | { readonly kind: "group"; readonly symbol: "S" | "A"; readonly parameter: number }
      | { readonly kind: "sum"; readonly terms: readonly Syntax[] }
      | { readonly kind: "negative" | "reciprocal"; readonly of: Syntax }
      | { readonly kind: "product"; readonly factors: readonly Syntax[] }
      | { readonly kind: "power"; readonly of: Syntax; readonly exponent: number }
    ));

/** The expressions directly within one. */
export function children(syntax: Syntax): readonly Syntax[] {
  if (syntax.kind === "sum") return syntax.terms;
  if (syntax.kind === "product") return syntax.factors;
  if (syntax.kind === "call") return syntax.args;
  return "of" in syntax ? [syntax.of] : [];
}

/** The first expression within `syntax`, itself included, that passes the test. */
export function find(syntax: Syntax, test: (part: Syntax) => boolean): Syntax | undefined {
  if (test(syntax)) return syntax;
  for (const child of children(syntax)) {
    const found = find(child, test);
    if (found) return found;
  }
  return undefined;
}

/** The shape alone, for a place that takes no skew shape. */
export function isPlain(shape: RawSkew): shape is { outer: RawShape } {
  return shape.inner === undefined && shape.outer.padding === undefined;
}
