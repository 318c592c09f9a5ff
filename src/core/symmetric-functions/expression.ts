import type { ClassFunction } from "../class-functions/build.ts";
import { InputError, LimitError, type Span } from "../errors.ts";
import { type Coefficient, hasRationalCoefficients, variablesOf } from "../numbers/coefficient.ts";
import { compareVariables } from "../numbers/polynomial.ts";
import { type Partition, size } from "../partitions/partition.ts";
import { LIMITS } from "../work/limits.ts";
import type { Basis } from "./bases.ts";

export type SymmetricNode =
  | { readonly kind: "constant"; readonly value: Coefficient }
  | {
      readonly kind: "basis";
      readonly basis: Basis | "path" | "qp";
      readonly shape: Partition;
      readonly inner: Partition;
    }
  | { readonly kind: "ch"; readonly character: ClassFunction }
  | { readonly kind: "power"; readonly k: number; readonly parts: readonly SymmetricExpression[] }
  /** The Schur terms with at most d rows. */
  | { readonly kind: "rows"; readonly d: number; readonly parts: readonly SymmetricExpression[] }
  /** For "skew" the parts are f and g, in g^⊥ f. */
  | {
      readonly kind: "sum" | "product" | "negative" | "plethysm" | "kron" | "scalar" | "omega" | "skew";
      readonly parts: readonly SymmetricExpression[];
    };

/** An expression in symmetric functions that is within the limits. Parts may be shared, and each is then found once. */
export type SymmetricExpression = SymmetricNode & {
  /** At least its degree. */
  readonly degree: number;
  /** Those that its coefficients may have, in their order. */
  readonly variables: readonly string[];
  /** The length of its longest chain of parts. */
  readonly depth: number;
};

export function partsOfForm(form: SymmetricNode): readonly SymmetricExpression[] {
  return "parts" in form ? form.parts : [];
}

/** The expression and all that are within it, each with the number of times that it is used. */
export function usesOf(expression: SymmetricExpression): Map<SymmetricExpression, number> {
  const uses = new Map([[expression, 1]]);
  for (const each of uses.keys()) for (const part of partsOfForm(each)) uses.set(part, (uses.get(part) ?? 0) + 1);
  return uses;
}

function degreeOfForm(form: SymmetricNode): number {
  if (form.kind === "constant" || form.kind === "scalar") return 0;
  if (form.kind === "basis") return size(form.shape) - size(form.inner);
  if (form.kind === "ch") return form.character.group.parameter;
  const [f, g] = form.parts;
  if (form.kind === "power") return form.k * f.degree;
  if (form.kind === "plethysm") return f.degree * g.degree;
  if (form.kind === "skew") return f.degree;
  if (form.kind === "kron") return Math.min(f.degree, g.degree);
  return form.parts.reduce((n, part) => (form.kind === "product" ? n + part.degree : Math.max(n, part.degree)), 0);
}

function variablesOfForm(form: SymmetricNode): string[] {
  if (form.kind === "constant") return variablesOf(form.value);
  if (form.kind === "basis") return form.basis === "qp" ? ["q"] : [];
  return [...new Set(partsOfForm(form).flatMap((part) => part.variables))].sort(compareVariables);
}

/** The form as an expression. One that is past a limit, or has an irrational coefficient, is refused at `span`. */
export function symmetricExpression(form: SymmetricNode, span?: Span): SymmetricExpression {
  if (form.kind === "constant" && !hasRationalCoefficients(form.value))
    throw new InputError(
      "Coefficients of symmetric functions are rational, or have variables: no irrational number can be one.",
      span,
    );
  const degree = degreeOfForm(form);
  const depth = 1 + partsOfForm(form).reduce((most, part) => Math.max(most, part.depth), 0);
  const limits = LIMITS.sparse;
  if (degree > limits.degree)
    throw new LimitError(`This has degree ${degree}, which is too large: the limit is ${limits.degree}.`, span);
  if (depth > limits.depth)
    throw new LimitError(`This chain of operations is too long: the limit is ${limits.depth}, each on the last.`, span);
  return { ...form, degree, variables: variablesOfForm(form), depth };
}

/** c·f. */
export function multipleOfExpression(f: SymmetricExpression, c: Coefficient): SymmetricExpression {
  return symmetricExpression({ kind: "product", parts: [symmetricExpression({ kind: "constant", value: c }), f] });
}

/** Σ c·s_λ. */
export function fromSchurTerms(terms: readonly (readonly [Partition, Coefficient])[]): SymmetricExpression {
  const parts = terms.map(([shape, c]) =>
    multipleOfExpression(symmetricExpression({ kind: "basis", basis: "s", shape, inner: [] }), c),
  );
  return symmetricExpression(parts.length > 0 ? { kind: "sum", parts } : { kind: "constant", value: 0n });
}
