import { conjugate, contains, type Partition, size } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";
import { Filling } from "./filling.ts";
import { EVERY_SHAPE, meet, productHull, shapesWithin } from "./hulls.ts";
import { adjoint, conjugated, SchurSum, Total, truncated } from "./schur-sum.ts";
import { timesRow, transposed } from "./strips.ts";

/** f·s_(outer/inner), where outer contains inner. */
function filled(f: SchurSum, outer: Partition, inner: Partition, within: Partition, budget: Budget): SchurSum {
  const rows = outer.flatMap((end, row) => (end > (inner[row] ?? 0) ? [[inner[row] ?? 0, end]] : []));
  if (rows.length === 0) return truncated(f, within);
  const caps = meet(productHull(f.hull(), outer.slice(0, rows.length)), within);
  const product = new SchurSum(f.size + size(outer) - size(inner), caps);
  budget.spend(500 + f.count * f.stepsPerTerm);
  // Only the letters that have a box below them are counted.
  const widest = Math.max(0, ...rows.slice(1).map(([, end], above) => end - rows[above][0]));
  if (size(product.caps) >= product.size)
    new Filling(product.caps, widest, budget).run(
      f,
      rows.map((row) => row[1]),
      rows.map((row) => row[0]),
      product,
    );
  return product;
}

/** f·s_λ. */
export function timesSchur(f: SchurSum, shape: Partition, within: Partition, budget: Budget): SchurSum {
  if (shape.length <= 1) return timesRow(f, size(shape), within, budget);
  if (shape.length > shape[0] && f.caps.length > (f.caps[0] ?? 0))
    return transposed(f, within, (g, hull) => timesSchur(g, conjugate(shape), hull, budget), budget);
  return filled(f, shape, [], within, budget);
}

/** f·g. The terms of one are filled, each starting from the whole of the other. */
export function product(f: SchurSum, g: SchurSum, within: Partition, budget: Budget): SchurSum {
  const labour = (each: SchurSum): number => each.count * each.size * Math.min(each.caps.length, each.caps[0] ?? 0);
  if (labour(f) < labour(g)) return product(g, f, within, budget);
  const terms = truncated(g, within).terms();
  if (terms.length === 1 && terms[0][1] === 1n) return timesSchur(f, terms[0][0], within, budget);
  const total = new Total(f.size + g.size, budget);
  for (const [shape, c] of terms) total.add(timesSchur(f, shape, within, budget), c);
  return total.sum;
}

/** s_(outer/inner), which is 0 unless outer contains inner. */
export function skewSchur(outer: Partition, inner: Partition, within: Partition, budget: Budget): SchurSum {
  if (!contains(outer, inner)) return new SchurSum(Math.max(0, size(outer) - size(inner)), []);
  if (outer.length > 2 * outer[0])
    return conjugated(skewSchur(conjugate(outer), conjugate(inner), conjugate(within), budget), budget);
  return filled(SchurSum.single([]), outer, inner, within, budget);
}

/** s_α^⊥ f. */
export function skewed(f: SchurSum, alpha: Partition, within: Partition, budget: Budget): SchurSum {
  const k = size(alpha);
  // Taking a small shape out of many at once merges their fillings.
  if (f.count > 1 && (2 * k <= f.size || alpha.length === 1))
    return truncated(
      adjoint(f, k, (rest, box) => timesSchur(rest, alpha, box, budget), budget),
      within,
    );
  const total = new Total(Math.max(0, f.size - k), budget);
  const only = f.count === 1 && k <= f.size ? f.term(0) : undefined;
  if (only?.[1] === 1n) return skewSchur(only[0], alpha, within, budget);
  budget.spend(f.count * f.stepsPerTerm);
  for (const [shape, c] of f.terms()) total.add(skewSchur(shape, alpha, within, budget), c);
  return total.sum;
}

/** g^⊥ f, for g of no higher degree. */
export function skew(f: SchurSum, g: SchurSum, within: Partition, budget: Budget): SchurSum {
  const total = new Total(f.size - g.size, budget);
  for (const [alpha, c] of truncated(g, f.hull()).terms()) total.add(skewed(f, alpha, within, budget), c);
  return total.sum;
}

/**
 * The part of the coproduct of f in these degrees, which sum to f's: Σ c·s_α ⊗ s_β ⊗ …. It is the restriction to a
 * Young subgroup. The largest degree is left to the last, so that its shapes are found and not listed.
 */
export function coproduct(f: SchurSum, degrees: readonly number[], budget: Budget): [Partition[], bigint][] {
  const order = [...degrees.keys()].sort((i, j) => degrees[i] - degrees[j]);
  const shapes = degrees.map((): Partition => []);
  const terms: [Partition[], bigint][] = [];
  const split = (rest: SchurSum, level: number): void => {
    const place = order[level];
    if (level + 1 === order.length) {
      budget.spend(rest.count * (30 + degrees.length));
      for (const [shape, c] of rest.terms()) terms.push([shapes.with(place, shape), c]);
      checkTerms(terms.length, 2 * terms.length * degrees.length);
      return;
    }
    for (const alpha of shapesWithin(rest.hull(), degrees[place])) {
      shapes[place] = alpha;
      split(skewed(rest, alpha, EVERY_SHAPE, budget), level + 1);
    }
  };
  split(f, 0);
  return terms;
}
