import { dominates } from "../partitions/dominance.ts";
import { degree, type Partition, repeated, sorted } from "../partitions/partition.ts";
import { countBounded } from "../partitions/ranking.ts";
import type { Budget } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";
import { adjoint, SchurSum, type SchurTerm } from "./schur-sum.ts";
import { degreeSteps } from "./standard.ts";
import { timesRow } from "./strips.ts";

/** h_k^⊥ f. */
function withoutRow(f: SchurSum, k: number, budget: Budget): SchurSum {
  return adjoint(f, k, (rest, box) => timesRow(rest, k, box, budget), budget);
}

/** Σ c·(the number of standard tableaux of λ), which is ⟨f, h_1^n⟩. */
export function dimensionOf(f: SchurSum, budget: Budget): bigint {
  budget.spend(f.count * degreeSteps(f.size));
  let total = 0n;
  f.eachTerm((parts, rows, c) => {
    total += BigInt(c) * degree(Array.from(parts.subarray(0, rows)));
  });
  return total;
}

/** ⟨f, h_μ⟩. The longest rows come off the rim first, as they have the fewest ways to. */
export function pairedWithComplete(f: SchurSum, mu: Partition, budget: Budget): bigint {
  return dimensionOf(
    mu.filter((k) => k > 1).reduce((rest, k) => withoutRow(rest, k, budget), f),
    budget,
  );
}

/** K(λ, content) = ⟨s_λ, h_content⟩, for a content of the same size in any order. */
export function kostka(shape: Partition, content: readonly number[], budget: Budget): bigint {
  const mu = sorted(content);
  if (!dominates(shape, mu)) return 0n;
  if (mu.length > shape.length + 1 || mu.length === 0) return pairedWithComplete(SchurSum.single(shape), mu, budget);
  // With few letters, the shapes that the first ones fill have few rows. The last letter must fill a horizontal strip.
  const before = mu.slice(1).reduce((f, k) => timesRow(f, k, shape, budget), SchurSum.single([]));
  let total = 0n;
  before.eachTerm((parts, rows, c) => {
    if (shape.every((part, row) => row === 0 || (row <= rows && parts[row - 1] >= part))) total += BigInt(c);
  });
  return total;
}

/** f as Σ c·m_μ, where c = ⟨f, h_μ⟩. The parts of μ are taken out from the largest down, until nothing is left. */
export function inMonomialBasis(f: SchurSum, budget: Budget): SchurTerm[] {
  // Where nothing can cancel, every μ occurs whose parts are at most the mean part of some λ.
  const listed = f.terms();
  if (listed.every(([, c]) => c > 0n))
    for (const [shape] of listed) checkTerms(countBounded(f.size, Math.floor(f.size / Math.max(1, shape.length))), 0);
  const terms: SchurTerm[] = [];
  let parts = 0;
  const visit = (rest: SchurSum, taken: Partition): void => {
    const widest = Math.min(rest.hull()[0] ?? 0, taken.at(-1) ?? f.size);
    for (let k = widest; k > 1; k--) visit(withoutRow(rest, k, budget), [...taken, k]);
    const c = dimensionOf(rest, budget);
    if (c === 0n) return;
    terms.push([[...taken, ...repeated(1, rest.size)], c]);
    parts += taken.length + rest.size;
    checkTerms(terms.length, parts);
  };
  visit(f, []);
  return terms;
}
