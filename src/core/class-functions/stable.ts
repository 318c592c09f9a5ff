import { range } from "../numbers/integers.ts";
import { interpolate } from "../numbers/interpolate.ts";
import { type Cyclotomic, multiply, sum } from "../numbers/value.ts";
import { degree } from "../partitions/partition.ts";
import type { Decomposition } from "./decomposition.ts";

/** The coefficients, by exponent of n, of the dimension of Σ c·χ^λ, where the first part of each λ ⊢ `from` grows with n. */
export function stableDimension(solved: Decomposition, from: number): Cyclotomic[] {
  const terms = Array.from(solved.terms(), ([label, c]) => [label.parameter, c] as const);
  const top = terms.reduce((most, [shape]) => Math.max(most, from - shape[0]), 0);
  const dimensions = range(0, top + 1).map((step) =>
    sum(terms.map(([shape, c]) => multiply(c, degree(shape.with(0, shape[0] + step))))),
  );
  return interpolate(dimensions, from);
}
