import { fraction, type Rational } from "../numbers/rational.ts";
import { centralizerOrder, isOdd } from "../partitions/cycle-types.ts";
import { conjugate, multinomial, multiplicities, type Partition } from "../partitions/partition.ts";
import { countPartitions, partitions } from "../partitions/ranking.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { inMonomialBasis } from "../schur/kostka.ts";
import { fromMonomialBasis, inCompleteBasis } from "../schur/rim-hooks.ts";
import { SchurSum } from "../schur/schur-sum.ts";
import { stripSteps } from "../schur/support.ts";
import { byCheaper } from "../work/choice.ts";
import { type Budget, LIMITS } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";
import { type Basis, fromBasis, LARGEST_DENSE, longNumberSteps, omega, toBasis } from "./bases.ts";
import { type Combination, combination, constant, degreeOf, largestBits, sumOf, withImages } from "./combination.ts";
import { denseSteps } from "./costs.ts";
import { monomialsInPowerSums, timesPowerSums } from "./monomials.ts";
import {
  countParts,
  gathered,
  homogeneous,
  inBasis,
  packed,
  type SymmetricFunction,
  supportIn,
  timesStrips,
  unpacked,
} from "./symmetric-function.ts";

/** ω f, in a basis where that is done term by term. */
export function omegaOf(f: SymmetricFunction, budget: Budget): SymmetricFunction {
  if (f.basis === "m") return omegaOf(converted(f, "s", EVERY_SHAPE, budget), budget);
  if (f.basis === "p") return inBasis("p", omega(f));
  if (f.basis !== "s") return inBasis(f.basis === "h" ? "e" : "h", f);
  budget.spend(30 * f.terms.length);
  const terms = f.terms.map((term) => ({ ...term, shape: conjugate(term.shape) }));
  return inBasis("s", { terms, denominator: f.denominator });
}

/** f with each x_k replaced by Σ c(μ)·x_μ over the partitions μ of k. */
function expanded(f: Combination, c: (parts: Partition) => Rational, budget: Budget): Combination {
  const image = (k: number): Combination => {
    checkTerms(countPartitions(k), countPartitions(k) * 2 * Math.sqrt(k));
    budget.spend(400 * countPartitions(k));
    return combination(Array.from(partitions(k), (parts) => [parts, c(parts)]));
  };
  return withImages(f, image, budget);
}

/** The coefficient of h_μ in e_|μ|, and of e_μ in h_|μ|: the number of orders of μ, with its sign. */
function signedOrders(parts: Partition): bigint {
  return (isOdd(parts) ? -1n : 1n) * multinomial(multiplicities(parts).map(([, count]) => count));
}

function sparselyInSchur(f: SymmetricFunction, within: Partition, budget: Budget): SymmetricFunction {
  const { basis } = f;
  if (basis === "s") return f;
  const parts = homogeneous(f).map(({ weight, degree, terms }) => ({
    weight,
    sum:
      basis === "m"
        ? fromMonomialBasis(degree, terms, within, budget)
        : timesStrips(SchurSum.single([]), basis, terms, 1, within, budget),
  }));
  return unpacked(parts, f.denominator, budget);
}

/** f in another basis, by a way whose cost follows the number of terms. */
function sparsely(f: SymmetricFunction, basis: Basis, within: Partition, budget: Budget): SymmetricFunction {
  if (f.basis === basis) return f;
  if (basis === "s") return sparselyInSchur(f, within, budget);
  const through = (middle: Basis): SymmetricFunction =>
    sparsely(sparsely(f, middle, within, budget), basis, within, budget);
  if (basis === "p") {
    if (f.basis === "m") return inBasis("p", monomialsInPowerSums(f, budget));
    if (f.basis === "s") return through(f.terms.every(({ shape }) => shape.length > shape[0]) ? "e" : "h");
    const sum = expanded(f, (parts) => fraction(1n, centralizerOrder(parts)), budget);
    return inBasis("p", f.basis === "h" ? sum : omega(sum));
  }
  if (f.basis === "p") {
    if (basis === "m") return inBasis("m", timesPowerSums(constant(1n), f, budget));
    checkTerms(countPartitions(f.terms.reduce((largest, { shape }) => Math.max(largest, shape[0] ?? 0), 0)), 0);
    return inBasis(basis, toBasis(basis, f, budget));
  }
  if (f.basis !== "s")
    return basis === "m" || f.basis === "m" ? through("s") : inBasis(basis, expanded(f, signedOrders, budget));
  const expand = basis === "m" ? inMonomialBasis : inCompleteBasis;
  const parts = packed(basis === "e" ? omegaOf(f, budget) : f, budget);
  return gathered(
    basis,
    parts.map(({ weight, sum }) => ({ weight, degree: sum.size, terms: expand(sum, budget) })),
    f.denominator,
  );
}

/** f in another basis, through its coefficient of every p_μ. */
function densely(f: SymmetricFunction, basis: Basis, budget: Budget): SymmetricFunction {
  if (f.basis === "p") return inBasis(basis, toBasis(basis, f, budget));
  const parts = homogeneous(f).map(({ weight, degree, terms }) => {
    const part = fromBasis(f.basis, degree, terms, budget);
    budget.spend(60 * part.terms.length);
    return { terms: part.terms.map((term) => ({ ...term, weight })), denominator: part.denominator * f.denominator };
  });
  return inBasis(basis, toBasis(basis, sumOf(parts), budget));
}

/** The steps for each homogeneous part of f to reach the power sums. */
export function stepsToPowerSums(f: SymmetricFunction): number {
  return countParts(f) * denseSteps(f.basis, degreeOf(f));
}

/** f in a basis. Only the Schur terms within the hull need come out right. */
export function converted(f: SymmetricFunction, basis: Basis, within: Partition, budget: Budget): SymmetricFunction {
  if (f.basis === basis) return f;
  const n = degreeOf(f);
  if (n <= 1) return inBasis(basis, f);
  const viaProducts = basis === "h" || basis === "e";
  // Between these two the dense way is the sparse one.
  if (f.basis === "p" && viaProducts) return sparsely(f, basis, within, budget);
  const parts = countParts(f);
  const steps =
    basis === "s" && f.basis !== "m" ? parts * stripSteps(f.terms.length / parts, supportIn(f, within)) : undefined;
  const dense =
    n > (basis === "p" && f.basis !== "m" ? LIMITS.symmetric.row : LARGEST_DENSE)
      ? undefined
      : {
          steps:
            stepsToPowerSums(f) +
            parts *
              (denseSteps(basis, n) +
                longNumberSteps(n, largestBits(f.terms)) +
                (viaProducts ? 10 * countPartitions(n) ** 2 : 0)),
          run: (budget: Budget) => densely(f, basis, budget),
        };
  // Many parts that each have most of the power sums gain nothing from a sparse route.
  if (dense && f.basis === "p" && parts > 4 && 4 * f.terms.length > parts * countPartitions(n))
    return dense.run(budget);
  return byCheaper({ steps, run: (budget) => sparsely(f, basis, within, budget) }, dense, budget);
}
