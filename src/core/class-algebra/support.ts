import { hasReach } from "../groups/families.ts";
import type { Group, Label } from "../groups/group.ts";
import { symmetric, whole } from "../groups/symmetric/family.ts";
import { binomial, range } from "../numbers/integers.ts";
import { keyOf, type Partition, size, withOnes } from "../partitions/partition.ts";
import { countPartitions } from "../partitions/ranking.ts";
import { LIMITS } from "../work/limits.ts";
import { type ClassTerm, type Element, imageOf, withTerms } from "./class-sum.ts";

/*
 * Classes that move few points, after Farahat and Higman. Let the factors move at most m points between them, and let w
 * move s. If g_j products equal w and involve a given j further points, the coefficient of w in S_n is Σ g_j·C(n − s, j),
 * over j ≤ m − s. So the products in S_0, …, S_m give it for every n. They serve for A_n too, since a class that fixes two
 * points does not split.
 */

/** S_0, …, S_m together take about as long as the group on this many more points. */
const MARGIN = 10;

function longCycles({ parameter }: Label): Partition {
  return parameter.filter((length) => length > 1);
}

/** The element in S_k, where a class that moves over k points is empty. */
function onPoints(element: Element, k: number): Element {
  return withTerms(element, (terms) =>
    terms
      .filter(([label]) => size(longCycles(label)) <= k)
      .map(([label, c]) => [whole(withOnes(longCycles(label), k)), c]),
  );
}

/** The same element in each of S_0, …, S_m, if those are the better way to it. */
export function smallerGroups(group: Group, element: Element): [Group, Element][] | undefined {
  if (!group.family.labelledByPartitions) return undefined;
  const m = imageOf<number>(element, {
    terms: (terms) => terms.reduce((most, [label]) => Math.max(most, size(longCycles(label))), 0),
    add: Math.max,
    multiply: (a, b) => a + b,
    power: (a, k) => a * k,
  });
  const n = group.parameter;
  if (m > Math.min(LIMITS.symmetric.row, n - (hasReach(group, "row") ? MARGIN : 2))) return undefined;
  if (countPartitions(m) * n > LIMITS.partsInClasses) return undefined;
  return range(0, m + 1).map((k) => [symmetric.member(k), onPoints(element, k)]);
}

/** The terms on n points, from those on 0, …, m. The g_j are the forward differences of a coefficient, from S_s on. */
export function extrapolated(n: number, byPoints: readonly (readonly ClassTerm[])[]): ClassTerm[] {
  const found = new Map<string, [cycles: Partition, coefficients: bigint[]]>();
  for (const [k, terms] of byPoints.entries()) {
    for (const [label, c] of terms) {
      const cycles = longCycles(label);
      const entry = found.get(keyOf(cycles)) ?? [cycles, range(size(cycles), byPoints.length).map(() => 0n)];
      entry[1][k - size(cycles)] += c;
      found.set(keyOf(cycles), entry);
    }
  }
  return Array.from(found.values(), ([cycles, coefficients]) => {
    let total = 0n;
    for (let [j, row] = [0, coefficients]; row.length > 0; j++) {
      if (row[0] !== 0n) total += row[0] * binomial(n - size(cycles), j);
      row = row.slice(1).map((next, i) => next - row[i]);
    }
    return [whole(withOnes(cycles, n)), total];
  });
}
