import { gcd, lcm } from "../numbers/integers.ts";
import { centralizerOrder } from "../partitions/cycle-types.ts";
import { conjugate, type Partition } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { EVERY_SHAPE, meet, shapesWithin } from "./hulls.ts";
import { skewed, timesSchur } from "./littlewood-richardson.ts";
import { adjoint, divided, dot, type SchurSum, type SchurTerm, Total, truncated } from "./schur-sum.ts";
import { bySmallestPart, timesRibbons } from "./strips.ts";

/** Each c/z_ρ, over their common denominator. */
function overCentralizers(polynomial: readonly SchurTerm[]): [tops: SchurTerm[], bottom: bigint] {
  const bottom = polynomial.reduce((common, [rho, c]) => {
    const z = centralizerOrder(rho);
    return lcm(common, z / gcd(c, z));
  }, 1n);
  return [polynomial.map(([rho, c]) => [rho, (c * bottom) / centralizerOrder(rho)]), bottom];
}

/** p_k^⊥ f. */
function withoutRibbon(f: SchurSum, k: number, budget: Budget): SchurSum {
  return adjoint(f, k, (complement, box) => timesRibbons(complement, k, 1, box, budget), budget);
}

/**
 * The Kronecker product of f with the class function Σ c·∏_k C(X_k, m_k(ρ)), where X_k counts the k-cycles and m_k(ρ)
 * the parts k of ρ. The term of ρ acts as p_ρ·p_ρ^⊥/z_ρ: it takes border strips out, and puts others back.
 * The product must have integer coefficients.
 */
export function kroneckerByStrips(
  f: SchurSum,
  polynomial: readonly SchurTerm[],
  within: Partition,
  budget: Budget,
): SchurSum {
  const [weights, bottom] = overCentralizers(polynomial);
  const act = (g: SchurSum, terms: readonly SchurTerm[]): SchurSum => {
    const total = new Total(g.size, budget);
    if (g.count === 0) return total.sum;
    for (const [rho, c] of terms) if (rho.length === 0) total.add(truncated(g, within), c);
    for (const [k, group] of bySmallestPart(terms.filter(([rho]) => rho.length > 0))) {
      if (k > g.size) continue;
      total.add(timesRibbons(act(withoutRibbon(g, k, budget), group), k, 1, within, budget));
    }
    return total.sum;
  };
  return divided(act(f, weights), bottom);
}

/**
 * The Kronecker product of f with Σ c·h_μ, of the same degree, by Littlewood's f ∗ (h_k·g) = Σ_(α ⊢ k) s_α·(s_α^⊥ f ∗ g).
 * The largest part of μ is left to the last, where f ∗ h_n = f.
 */
export function kroneckerByRows(f: SchurSum, terms: readonly SchurTerm[], within: Partition, budget: Budget): SchurSum {
  const total = new Total(f.size, budget);
  for (const [mu, c] of terms) if (mu.length <= 1) total.add(truncated(f, within), c);
  const hull = meet(f.hull(), within);
  for (const [k, group] of bySmallestPart(terms.filter(([mu]) => mu.length > 1))) {
    const last = group.every(([mu]) => mu.length === 1);
    for (const alpha of shapesWithin(hull, k)) {
      const rest = skewed(f, alpha, last ? within : EVERY_SHAPE, budget);
      if (rest.count > 0) total.add(timesSchur(kroneckerByRows(rest, group, within, budget), alpha, within, budget));
    }
  }
  return total.sum;
}

/** The scalar product of g with what `kroneckerByStrips` gives. It is Σ c·⟨p_ρ^⊥ f, p_ρ^⊥ g⟩/z_ρ, with nothing put back. */
export function pairingByStrips(f: SchurSum, g: SchurSum, polynomial: readonly SchurTerm[], budget: Budget): bigint {
  const [weights, bottom] = overCentralizers(polynomial);
  const pair = (a: SchurSum, b: SchurSum, terms: readonly SchurTerm[]): bigint => {
    let total = 0n;
    for (const [rho, c] of terms) if (rho.length === 0) total += c * dot(a, b, budget);
    for (const [k, group] of bySmallestPart(terms.filter(([rho]) => rho.length > 0))) {
      const rest = withoutRibbon(a, k, budget);
      if (rest.count > 0) total += pair(rest, withoutRibbon(b, k, budget), group);
    }
    return total;
  };
  return pair(f, g, weights) / bottom;
}

/** The scalar product of g with what `kroneckerByRows` gives, by ⟨f ∗ (h_k·u), g⟩ = Σ_(α ⊢ k) ⟨s_α^⊥ f ∗ u, s_α^⊥ g⟩. */
export function pairingByRows(f: SchurSum, g: SchurSum, terms: readonly SchurTerm[], budget: Budget): bigint {
  let total = 0n;
  for (const [mu, c] of terms) if (mu.length <= 1) total += c * dot(f, g, budget);
  const longer = terms.filter(([mu]) => mu.length > 1);
  if (longer.length === 0) return total;
  const hull = meet(f.hull(), g.hull());
  for (const [k, group] of bySmallestPart(longer)) {
    const within = group.every(([mu]) => mu.length === 1) ? hull : EVERY_SHAPE;
    for (const alpha of shapesWithin(hull, k)) {
      const rest = skewed(f, alpha, within, budget);
      if (rest.count > 0) total += pairingByRows(rest, skewed(g, alpha, within, budget), group, budget);
    }
  }
  return total;
}

/** A sum g of hooks as Σ c·h_(n−k)·e_k, by k. Each such product is the sum of the hooks with legs k and k − 1. */
function byLegs(g: SchurSum): [k: number, c: bigint][] {
  const legs = new Map(g.terms().map(([shape, c]) => [Math.max(0, shape.length - 1), c]));
  const terms: [number, bigint][] = [];
  for (let k = Math.max(0, ...legs.keys()), c = 0n; k >= 0; k--) {
    c = (legs.get(k) ?? 0n) - c;
    if (c !== 0n) terms.push([k, c]);
  }
  return terms;
}

/** The Kronecker product of f with a sum g of hooks, by f ∗ (h_(n−k)·e_k) = Σ_(α ⊢ k) s_α′·s_α^⊥ f. */
export function kroneckerByHooks(f: SchurSum, g: SchurSum, within: Partition, budget: Budget): SchurSum {
  const total = new Total(f.size, budget);
  const hull = f.hull();
  for (const [k, c] of byLegs(g))
    for (const alpha of shapesWithin(hull, k))
      total.add(timesSchur(skewed(f, alpha, within, budget), conjugate(alpha), within, budget), c);
  return total.sum;
}

/** The scalar product of h with what `kroneckerByHooks` gives. */
export function pairingByHooks(f: SchurSum, h: SchurSum, g: SchurSum, budget: Budget): bigint {
  const [first, second] = [f.hull(), h.hull()];
  const within = meet(first, second);
  let total = 0n;
  for (const [k, c] of byLegs(g))
    for (const alpha of shapesWithin(meet(first, conjugate(second)), k))
      total += c * dot(skewed(f, alpha, within, budget), skewed(h, conjugate(alpha), within, budget), budget);
  return total;
}
