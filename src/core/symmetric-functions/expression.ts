import type { ClassFunction } from "../class-functions/character.ts";
import { LimitError, type Span } from "../errors.ts";
import type { Rational } from "../numbers/rational.ts";
import { type Partition, size } from "../partitions/partition.ts";
import { LIMITS } from "../work/limits.ts";
import type { Basis } from "./bases.ts";

export type Form =
  | { readonly kind: "constant"; readonly value: Rational }
  | { readonly kind: "q" }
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

/** An expression in symmetric functions that is within the limits, with bounds on its degree and its degree in q. */
export type SymmetricExpression = Form & { readonly degree: number; readonly qDegree: number };

function degrees(form: Form): [degree: number, qDegree: number] {
  if (form.kind === "constant" || form.kind === "q") return [0, form.kind === "q" ? 1 : 0];
  if (form.kind === "basis")
    return [size(form.shape) - size(form.inner), form.basis === "qp" ? size(form.shape) - 1 : 0];
  if (form.kind === "ch") return [form.character.group.parameter, 0];
  const [f, g] = form.parts;
  if (form.kind === "power") return [form.k * f.degree, form.k * f.qDegree];
  if (form.kind === "plethysm") return [f.degree * g.degree, f.qDegree + f.degree * g.qDegree];
  if (form.kind === "skew") return [f.degree, f.qDegree + g.qDegree];
  if (form.kind === "kron" || form.kind === "scalar")
    return [form.kind === "kron" ? Math.min(f.degree, g.degree) : 0, f.qDegree + g.qDegree];
  const combine = form.kind === "product" ? (a: number, b: number): number => a + b : Math.max;
  return [
    form.parts.reduce((total, part) => combine(total, part.degree), 0),
    form.parts.reduce((total, part) => combine(total, part.qDegree), 0),
  ];
}

/** The form with its degrees. One that is past a limit is refused, at `span`. */
export function symmetricExpression(form: Form, span?: Span): SymmetricExpression {
  const [degree, qDegree] = degrees(form);
  if (degree > LIMITS.sparse.degree)
    throw new LimitError(`This has degree ${degree}, which is too large: the limit is ${LIMITS.sparse.degree}.`, span);
  if (qDegree > LIMITS.degreeInQ)
    throw new LimitError(
      `This has degree ${qDegree} in q, which is too large: the limit is ${LIMITS.degreeInQ}.`,
      span,
    );
  return { ...form, degree, qDegree };
}
