import type { Budget } from "../limits.ts";
import { degree, type Partition, repeated, sorted } from "../partitions/partition.ts";
import { checkTerms } from "./limits.ts";
import { adjoint, SchurSum, type SchurTerm } from "./schur-sum.ts";
import { timesRow } from "./strips.ts";

/** h_k^⊥ f. */
function withoutRow(f: SchurSum, k: number, budget: Budget): SchurSum {
  return adjoint(f, k, (rest, box) => timesRow(rest, k, box, budget), budget);
}

/** Σ c·(the number of standard tableaux of λ), which is ⟨f, h_1^n⟩. */
export function dimensionOf(f: SchurSum, budget: Budget): bigint {
  budget.spend(f.count * (50 + f.size * (2 + f.size / 200)));
  let total = 0n;
  f.eachTerm((parts, rows, c) => {
    total += BigInt(c) * degree(Array.from(parts.subarray(0, rows)));
  });
  return total;
}

/** K(λ, content) = ⟨s_λ, h_content⟩, for a content of the same size in any order. */
export function kostka(shape: Partition, content: readonly number[], budget: Budget): bigint {
  const long = sorted(content).filter((k) => k > 1);
  // The longest rows come off the rim first, as they have the fewest ways to.
  return dimensionOf(
    long.reduce((f, k) => withoutRow(f, k, budget), SchurSum.single(shape)),
    budget,
  );
}

/** f as Σ c·m_μ, where c = ⟨f, h_μ⟩. The parts of μ are taken out from the largest down, until nothing is left. */
export function inMonomialBasis(f: SchurSum, budget: Budget): SchurTerm[] {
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
