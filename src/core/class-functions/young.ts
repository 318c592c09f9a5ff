import { binomial } from "../numbers/integers.ts";
import { add, type Cyclotomic, divide, multiply } from "../numbers/value.ts";
import { classSize } from "../partitions/cycle-types.ts";
import type { Partition } from "../partitions/partition.ts";
import { countPartitions, partitions, rankOfUnion } from "../partitions/ranking.ts";

/*
 * Induction from S_a × S_b to S_(a+b): Ind(f × g)(ρ) = Σ z_ρ/(z_μ·z_ν)·f(μ)·g(ν), over the ways to split the cycles of
 * ρ into μ ⊢ a and ν ⊢ b.
 */

/** The classes of S_n where the function is not 0, each with value × class size. */
function weightedSupport(n: number, values: readonly Cyclotomic[]): [Partition, Cyclotomic][] {
  return [...partitions(n)].flatMap((cycleType, rank): [Partition, Cyclotomic][] =>
    values[rank] === 0n ? [] : [[cycleType, multiply(values[rank], classSize(cycleType))]],
  );
}

/** The induced function on every class, from f and g on every class. All are by rank. */
export function induce(a: number, f: readonly Cyclotomic[], b: number, g: readonly Cyclotomic[]): Cyclotomic[] {
  const totals = new Array<Cyclotomic>(countPartitions(a + b)).fill(0n);
  const right = weightedSupport(b, g);
  for (const [mu, x] of weightedSupport(a, f)) {
    for (const [nu, y] of right) {
      const rank = rankOfUnion(mu, nu, a + b);
      totals[rank] = add(totals[rank], multiply(x, y));
    }
  }
  const index = binomial(a + b, a);
  return [...partitions(a + b)].map((rho, rank) =>
    totals[rank] === 0n ? 0n : divide(multiply(totals[rank], index), classSize(rho)),
  );
}
