import { binomial } from "../numbers/integers.ts";
import { keyOf, multiplicities, type Partition, repeated } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";

/** Steps of the budget for one hand: a product of numbers of up to a few thousand digits, and a look-up. */
const STEPS_PER_HAND = 120;

/**
 * The value at one class of a character induced from a Young subgroup: the sum, over the ways to deal the cycles into
 * hands with these sizes, of the product of `factor` each hand. Without `factor` that is M^sizes. Equal cycles are
 * dealt together, by binomials, and deals that leave the same cycles are merged.
 */
export function deal(
  cycles: Partition,
  sizes: readonly number[],
  budget: Budget,
  factor?: (hand: number, cycles: Partition) => bigint,
): bigint {
  const runs = multiplicities(cycles);
  const lengths = runs.map(([length]) => length);
  const binomials = new Map<number, bigint>();
  function choose(count: number, taken: number): bigint {
    if (taken === 0 || taken === count) return 1n;
    const key = count * (cycles.length + 1) + taken;
    if (!binomials.has(key)) {
      budget.spend(4 * count);
      binomials.set(key, binomial(count, taken));
    }
    return binomials.get(key) as bigint;
  }

  /** By the cycles that are left: how many there are of each length, and the sum so far. */
  let deals = new Map([["", { left: runs.map(([, count]) => count), total: 1n }]]);
  for (const [hand, boxes] of sizes.entries()) {
    const next: typeof deals = new Map();
    const values = new Map<string, bigint>();
    const taken = lengths.map(() => 0);
    const factorOfHand = (): bigint => {
      if (!factor) return 1n;
      const key = keyOf(taken);
      if (!values.has(key))
        values.set(
          key,
          factor(
            hand,
            taken.flatMap((count, i) => repeated(lengths[i], count)),
          ),
        );
      return values.get(key) as bigint;
    };
    for (const { left, total } of deals.values()) {
      /** The hand still needs `wanted` points, from the runs from i on, which hold `held`. */
      const take = (i: number, wanted: number, held: number, ways: bigint): void => {
        budget.spend(i < lengths.length ? 5 : STEPS_PER_HAND + 2 * i);
        if (i === lengths.length) {
          const term = ways * factorOfHand();
          if (term === 0n) return;
          const rest = left.map((count, j) => count - taken[j]);
          const key = keyOf(rest);
          next.set(key, { left: rest, total: term + (next.get(key)?.total ?? 0n) });
          return;
        }
        const later = held - lengths[i] * left[i];
        const most = Math.min(left[i], Math.floor(wanted / lengths[i]));
        for (taken[i] = Math.max(0, Math.ceil((wanted - later) / lengths[i])); taken[i] <= most; taken[i]++)
          take(i + 1, wanted - lengths[i] * taken[i], later, ways * choose(left[i], taken[i]));
      };
      const held = left.reduce((points, count, i) => points + count * lengths[i], 0);
      take(0, boxes, held, total);
    }
    deals = next;
  }
  return deals.values().next().value?.total ?? 0n;
}
