import { range } from "../numbers/integers.ts";
import { fraction } from "../numbers/rational.ts";
import { keyOf, multiplicities, type Partition, sorted } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import type { Budget } from "../work/limits.ts";
import { checkHeld } from "../work/sizes.ts";
import { type BasisTerm, type Combination, constant, oneTerm, productOf, sumOf, TermSum } from "./combination.ts";

/* The monomial basis, term by term. These are quick while the shapes have few parts, at any degree. */

/** p_k·m_ν = Σ c·m_λ, where k joins one part of ν or is a new part, and c counts the parts of λ that equal the result. */
function withPart(shape: Partition, k: number): [Partition, bigint][] {
  return [0, ...new Set(shape)].map((part) => {
    const grown = sorted(part === 0 ? [...shape, k] : shape.with(shape.indexOf(part), part + k));
    return [grown, BigInt(grown.lastIndexOf(part + k) - grown.indexOf(part + k) + 1)];
  });
}

/** f·g in the monomial basis, for f in that basis and g in power sums. */
export function timesPowerSums(f: Combination, g: Combination, budget: Budget): Combination {
  const times = (terms: readonly BasisTerm[], k: number): BasisTerm[] => {
    const sum = new TermSum();
    for (const { shape, weight, coefficient } of terms) {
      const grown = withPart(shape, k);
      budget.spend(grown.length * (80 + 6 * shape.length));
      for (const [each, c] of grown) sum.add(each, weight, c * coefficient);
    }
    return sum.terms();
  };
  const total = new TermSum();
  for (const { shape, weight, coefficient } of g.terms) {
    for (const term of shape.reduce(times, f.terms))
      total.add(term.shape, term.weight + weight, term.coefficient * coefficient);
    budget.spend(30 * f.terms.length);
  }
  return total.over(f.denominator * g.denominator);
}

const bytesPerTerm = (parts: number): number => 100 + 4 * parts;

/** Σ c·m_λ in power sums, by solving the product above for its term with the most parts. */
export function monomialsInPowerSums(f: Combination, budget: Budget): Combination {
  // The way to a shape with j equal parts passes through one with i of them, for each i ≤ j, which has p(i) terms or more.
  const repeats = f.terms
    .flatMap(({ shape }) => multiplicities(shape))
    .reduce((most, [, count]) => Math.max(most, count), 0);
  checkHeld(range(0, repeats + 1).reduce((bytes, i) => bytes + countPartitions(i) * bytesPerTerm(i), 0));
  const known = new Map<string, Combination>([["", constant(1n)]]);
  let held = 0;
  const sum = (summands: readonly Combination[]): Combination => {
    budget.spend(summands.reduce((steps, each) => steps + 300 + 150 * each.terms.length, 0));
    return sumOf(summands);
  };
  const expand = (shape: Partition): Combination => {
    let result = known.get(keyOf(shape));
    if (result) return result;
    const [rest, k] = [shape.slice(0, -1), shape[shape.length - 1]];
    budget.spend(20 * shape.length);
    const [[, own], ...others] = withPart(rest, k);
    result = sum([
      productOf(expand(rest), oneTerm([k], fraction(1n, own)), budget),
      ...others.map(([each, c]) => productOf(expand(each), constant(fraction(-c, own)), budget)),
    ]);
    held += result.terms.length * bytesPerTerm(shape.length);
    checkHeld(held);
    known.set(keyOf(shape), result);
    return result;
  };
  return sum(
    f.terms.map(({ shape, weight, coefficient }) =>
      productOf(expand(shape), oneTerm([], fraction(coefficient, f.denominator), weight), budget),
    ),
  );
}
