import { fraction, type Rational } from "../numbers/rational.ts";
import { centralizerOrder, isOdd } from "../partitions/cycle-types.ts";
import { conjugate, multinomial, multiplicities, type Partition } from "../partitions/partition.ts";
import { countPartitions, partitions } from "../partitions/ranking.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { inMonomialBasis } from "../schur/kostka.ts";
import { stripSteps } from "../schur/outline.ts";
import { fromMonomialBasis, inCompleteBasis } from "../schur/rim-hooks.ts";
import { SchurSum } from "../schur/schur-sum.ts";
import { byCheaper } from "../work/choice.ts";
import { type Budget, LIMITS } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";
import { type Basis, fromBasis, LARGEST_DENSE, omega, toBasis } from "./bases.ts";
import { denseSteps } from "./costs.ts";
import { monomialsInPowerSums, timesPowerSums } from "./monomials.ts";
import { constant, degreeOf, type Polynomial, polynomial, substitute, sumOf } from "./polynomial.ts";
import {
  countParts,
  gathered,
  homogeneous,
  outlineIn,
  packed,
  timesStrips,
  unpacked,
  type Written,
  written,
} from "./symmetric-function.ts";

/** ω f, in a basis where that is done term by term. */
export function omegaOf(f: Written, budget: Budget): Written {
  if (f.basis === "m") return omegaOf(converted(f, "s", EVERY_SHAPE, budget), budget);
  if (f.basis === "p") return written("p", omega(f));
  if (f.basis !== "s") return written(f.basis === "h" ? "e" : "h", f);
  budget.spend(30 * f.terms.length);
  return { ...f, terms: f.terms.map((term) => ({ ...term, shape: conjugate(term.shape) })) };
}

/** f with each x_k replaced by Σ c(μ)·x_μ over the partitions μ of k. */
function expanded(f: Polynomial, c: (parts: Partition) => Rational, budget: Budget): Polynomial {
  const image = (k: number): Polynomial => {
    checkTerms(countPartitions(k), countPartitions(k) * 2 * Math.sqrt(k));
    budget.spend(400 * countPartitions(k));
    return polynomial(Array.from(partitions(k), (parts) => [parts, c(parts)]));
  };
  return substitute(f, image, budget);
}

/** The coefficient of h_μ in e_|μ|, and of e_μ in h_|μ|: the number of orders of μ, with its sign. */
function signedOrders(parts: Partition): bigint {
  return (isOdd(parts) ? -1n : 1n) * multinomial(multiplicities(parts).map(([, count]) => count));
}

function sparselyInSchur(f: Written, within: Partition, budget: Budget): Written {
  const { basis } = f;
  if (basis === "s") return f;
  const parts = homogeneous(f).map(({ q, degree, terms }) => ({
    q,
    sum:
      basis === "m"
        ? fromMonomialBasis(degree, terms, within, budget)
        : timesStrips(SchurSum.single([]), basis, terms, 1, within, budget),
  }));
  return unpacked(parts, f.denominator, budget);
}

/** f in another basis, by a way whose cost follows the number of terms. */
function sparsely(f: Written, basis: Basis, within: Partition, budget: Budget): Written {
  if (f.basis === basis) return f;
  if (basis === "s") return sparselyInSchur(f, within, budget);
  const through = (middle: Basis): Written => sparsely(sparsely(f, middle, within, budget), basis, within, budget);
  if (basis === "p") {
    if (f.basis === "m") return written("p", monomialsInPowerSums(f, budget));
    if (f.basis === "s") return through(f.terms.every(({ shape }) => shape.length > shape[0]) ? "e" : "h");
    const sum = expanded(f, (parts) => fraction(1n, centralizerOrder(parts)), budget);
    return written("p", f.basis === "h" ? sum : omega(sum));
  }
  if (f.basis === "p") {
    if (basis === "m") return written("m", timesPowerSums(constant(1n), f, budget));
    checkTerms(countPartitions(f.terms.reduce((largest, { shape }) => Math.max(largest, shape[0] ?? 0), 0)), 0);
    return written(basis, toBasis(basis, f, budget));
  }
  if (f.basis !== "s")
    return basis === "m" || f.basis === "m" ? through("s") : written(basis, expanded(f, signedOrders, budget));
  const expand = basis === "m" ? inMonomialBasis : inCompleteBasis;
  const parts = packed(basis === "e" ? omegaOf(f, budget) : f, budget);
  return gathered(
    basis,
    parts.map(({ q, sum }) => ({ q, degree: sum.size, terms: expand(sum, budget) })),
    f.denominator,
  );
}

/** f in another basis, through its coefficient of every p_μ. */
function densely(f: Written, basis: Basis, budget: Budget): Written {
  if (f.basis === "p") return written(basis, toBasis(basis, f, budget));
  const parts = homogeneous(f).map(({ q, degree, terms }) => {
    const part = fromBasis(f.basis, degree, terms, budget);
    budget.spend(60 * part.terms.length);
    return { terms: part.terms.map((term) => ({ ...term, q })), denominator: part.denominator * f.denominator };
  });
  return written(basis, toBasis(basis, sumOf(parts), budget));
}

/** The steps for each homogeneous part of f to reach the power sums. */
export function stepsToPowerSums(f: Written): number {
  return countParts(f) * denseSteps(f.basis, degreeOf(f));
}

/** f in a basis. Only the Schur terms within the hull need come out right. */
export function converted(f: Written, basis: Basis, within: Partition, budget: Budget): Written {
  if (f.basis === basis) return f;
  const n = degreeOf(f);
  if (n <= 1) return written(basis, f);
  const viaProducts = basis === "h" || basis === "e";
  // Between these two the dense way is the sparse one.
  if (f.basis === "p" && viaProducts) return sparsely(f, basis, within, budget);
  const parts = countParts(f);
  const steps =
    basis === "s" && f.basis !== "m" ? parts * stripSteps(f.terms.length / parts, outlineIn(f, within)) : undefined;
  const dense =
    n > (basis === "p" && f.basis !== "m" ? LIMITS.symmetric.row : LARGEST_DENSE)
      ? undefined
      : {
          steps:
            stepsToPowerSums(f) + parts * (denseSteps(basis, n) + (viaProducts ? 10 * countPartitions(n) ** 2 : 0)),
          run: (budget: Budget) => densely(f, basis, budget),
        };
  return byCheaper({ steps, run: (budget) => sparsely(f, basis, within, budget) }, dense, budget);
}
