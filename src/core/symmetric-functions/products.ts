import { centralizerOrder } from "../partitions/cycle-types.ts";
import type { Partition } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { EVERY_SHAPE, join } from "../schur/hulls.ts";
import { pairedWithComplete } from "../schur/kostka.ts";
import { product, skew } from "../schur/littlewood-richardson.ts";
import { adjoint, conjugated, type SchurSum } from "../schur/schur-sum.ts";
import { productSteps, productSupport, stripSteps } from "../schur/support.ts";
import { block } from "../sn-table/rows.ts";
import { byCheaper, type Route } from "../work/choice.ts";
import type { Budget } from "../work/limits.ts";
import { type Basis, LARGEST_DENSE } from "./bases.ts";
import { type Combination, degreeOf, productOf, TermSum } from "./combination.ts";
import { converted, stepsToPowerSums } from "./convert.ts";
import { denseSteps } from "./costs.ts";
import { timesPowerSums } from "./monomials.ts";
import { paired, skew as skewPowerSums } from "./operations.ts";
import {
  bilinear,
  countParts,
  homogeneous,
  inBasis,
  isMultiplicative,
  type Multiplicative,
  packed,
  type SymmetricFunction,
  supportIn,
  timesStrips,
  unpacked,
} from "./symmetric-function.ts";

/** What is wanted of a result. It may come in another basis, and need only be right on the Schur terms within the hull. */
export interface WantedPart {
  readonly basis: Basis;
  readonly within: Partition;
}

type InPowerSums = (f: Combination, g: Combination, budget: Budget) => Combination;

/** An operation done in power sums. */
export function inPowerSums(
  f: SymmetricFunction,
  g: SymmetricFunction,
  operation: InPowerSums,
  budget: Budget,
): SymmetricFunction {
  const [a, b] = [f, g].map((each) => converted(each, "p", EVERY_SHAPE, budget));
  return inBasis("p", operation(a, b, budget));
}

/** The same as a route to a result of degree n, if the degrees allow it. Its steps include the way back. */
export function denseRoute(
  f: SymmetricFunction,
  g: SymmetricFunction,
  n: number,
  operation: InPowerSums,
): Route<SymmetricFunction> | undefined {
  if (Math.max(n, degreeOf(f), degreeOf(g)) > LARGEST_DENSE) return undefined;
  const [a, b] = [f, g].map((each) =>
    each.basis === "p" ? each.terms.length : countParts(each) * countPartitions(degreeOf(each)),
  );
  const back = Math.max(1, countParts(f) + countParts(g) - 1) * denseSteps("s", n);
  return {
    steps: stepsToPowerSums(f) + stepsToPowerSums(g) + 12 * a * b + back,
    run: (budget) => inPowerSums(f, g, operation, budget),
  };
}

/** The smallest shape that contains those of all the terms. */
export function hullOf(f: Combination): Partition {
  return f.terms.reduce<Partition>((hull, term) => join(hull, term.shape), []);
}

function schurProduct(
  f: SymmetricFunction,
  g: SymmetricFunction,
  within: Partition,
  budget: Budget,
): SymmetricFunction {
  const left = converted(f, "s", within, budget);
  const parts = packed(left, budget);
  const { basis } = g;
  if (isMultiplicative(basis)) {
    const result = bilinear(parts, homogeneous(g), (a, b) => timesStrips(a, basis, b.terms, 1, within, budget), budget);
    return unpacked(result, left.denominator * g.denominator, budget);
  }
  const right = converted(g, "s", within, budget);
  const result = bilinear(parts, packed(right, budget), (a, b) => product(a, b.sum, within, budget), budget);
  return unpacked(result, left.denominator * right.denominator, budget);
}

/** f·g. */
export function multiplied(
  f: SymmetricFunction,
  g: SymmetricFunction,
  { basis, within }: WantedPart,
  budget: Budget,
): SymmetricFunction {
  const [m, n] = [degreeOf(f), degreeOf(g)];
  if (m === 0 || n === 0) return inBasis(m === 0 ? g.basis : f.basis, productOf(f, g, budget));
  // Products of long polynomials could not drop the shapes that are not wanted.
  const stays = within === EVERY_SHAPE || Math.min(f.terms.length, g.terms.length) === 1;
  if (f.basis === g.basis && isMultiplicative(f.basis) && stays) return inBasis(f.basis, productOf(f, g, budget));
  if (isMultiplicative(basis))
    return inBasis(basis, productOf(converted(f, basis, within, budget), converted(g, basis, within, budget), budget));
  const dense = denseRoute(f, g, m + n, productOf);
  if (basis === "m" && [f, g].every((each) => each.basis === "m" || each.basis === "p")) {
    const rows = (each: SymmetricFunction): number => (each.basis === "p" ? 0 : hullOf(each).length);
    const [long, short] = rows(f) >= rows(g) ? [f, g] : [g, f];
    const run = (budget: Budget): SymmetricFunction =>
      inBasis("m", timesPowerSums(converted(long, "m", within, budget), converted(short, "p", within, budget), budget));
    return byCheaper({ run }, dense, budget);
  }
  // A factor in a multiplicative basis goes in strip by strip.
  const swap = isMultiplicative(f.basis) && (!isMultiplicative(g.basis) || m < n);
  const [left, right] = swap ? [g, f] : [f, g];
  const [a, b] = [left, right].map((each) => supportIn(each, within));
  const result = productSupport(a, b, within);
  const each = isMultiplicative(right.basis) ? stripSteps(right.terms.length, result) : productSteps(a, b, result);
  const steps = countParts(f) * countParts(g) * each;
  return byCheaper({ steps, run: (budget) => schurProduct(left, right, within, budget) }, dense, budget);
}

function schurSkew(f: SymmetricFunction, g: SymmetricFunction, within: Partition, budget: Budget): SymmetricFunction {
  const left = converted(f, "s", EVERY_SHAPE, budget);
  const parts = packed(left, budget);
  const { basis } = g;
  if (isMultiplicative(basis)) {
    const result = bilinear(
      parts,
      homogeneous(g),
      (a, b) => adjoint(a, b.degree, (rest, box) => timesStrips(rest, basis, b.terms, 1, box, budget), budget),
      budget,
    );
    return unpacked(result, left.denominator * g.denominator, budget);
  }
  const right = converted(g, "s", hullOf(left), budget);
  const result = bilinear(
    parts,
    packed(right, budget),
    (a, b) => (b.sum.size > a.size ? undefined : skew(a, b.sum, within, budget)),
    budget,
  );
  return unpacked(result, left.denominator * right.denominator, budget);
}

/** g^⊥ f. */
export function skewedBy(
  f: SymmetricFunction,
  g: SymmetricFunction,
  { basis, within }: WantedPart,
  budget: Budget,
): SymmetricFunction {
  if (f.basis === "p" && (g.basis === "p" || basis === "p")) return inPowerSums(f, g, skewPowerSums, budget);
  return byCheaper(
    { run: (budget) => schurSkew(f, g, within, budget) },
    denseRoute(f, g, degreeOf(f), skewPowerSums),
    budget,
  );
}

/** ⟨f, b_μ⟩ for a multiplicative basis b, with nothing added to a shape. For p it is a value of a character. */
function pairedWithProduct(f: SchurSum, basis: Multiplicative, mu: Partition, budget: Budget): bigint {
  if (basis !== "p") return pairedWithComplete(basis === "e" ? conjugated(f, budget) : f, mu, budget);
  // A value has a budget of its own, so it is charged here at a flat rate.
  budget.spend(2e6 + 1000 * f.count);
  return block(f.size, "irreducible", [f.terms()], [mu])[0][0];
}

/** Up to this many terms on each side, a scalar product is taken a product at a time. */
const FEW_TERMS = 20;

/** The Hall scalar product. The Schur functions are orthonormal, h is dual to m, and ⟨p_μ, p_μ⟩ = z_μ. */
export function scalarProduct(f: SymmetricFunction, g: SymmetricFunction, budget: Budget): Combination {
  const pair = (a: Combination, b: Combination, weight = (_: Partition): bigint => 1n): Combination =>
    paired(a, b, weight, () => [], budget);
  if (f.basis === "p" && g.basis === "p") return pair(f, g, centralizerOrder);
  if ([f.basis + g.basis, g.basis + f.basis].includes("mh")) return pair(f, g);
  // The one that is likely to have the fewer Schur terms is written in those.
  const length = (each: SymmetricFunction): number => (each.basis === "s" ? 0 : supportIn(each, EVERY_SHAPE).terms);
  const [short, long] = length(f) <= length(g) ? [f, g] : [g, f];
  const known = converted(short, "s", EVERY_SHAPE, budget);
  const { basis } = long;
  if (
    !isMultiplicative(basis) ||
    long.terms.length > FEW_TERMS ||
    (basis === "p" && known.terms.length > 50 * FEW_TERMS)
  )
    return pair(converted(long, "s", hullOf(known), budget), known);
  const total = new TermSum();
  for (const { weight, sum } of packed(known, budget))
    for (const term of long.terms)
      if (term.degree === sum.size)
        total.add([], weight + term.weight, term.coefficient * pairedWithProduct(sum, basis, term.shape, budget));
  return total.over(known.denominator * long.denominator);
}
