import { invariant } from "../../errors.ts";
import { range } from "../../numbers/integers.ts";
import { descends, multiplicities, type Partition, repeated, size, sorted } from "../../partitions/partition.ts";
import { countPartitions, rank, unrank } from "../../partitions/ranking.ts";
import type { Label, Listing } from "../group.ts";

/** A class of B_n, by the lengths of its positive and of its negative cycles; or a character, by its two shapes. */
export type Bipartition = readonly [Partition, Partition];

/** The parameter lists the first partition, then 0, then the second. */
export function bipartitionLabel(first: Partition, second: Partition): Label {
  return { type: 1, parameter: [...first, 0, ...second] };
}

export function bipartitionOf({ parameter }: Label): Bipartition {
  const gap = parameter.indexOf(0);
  return [parameter.slice(0, gap), parameter.slice(gap + 1)];
}

function isLabelOf(n: number, label: Label): boolean {
  if (label.type !== 1 || size(label.parameter) !== n || !label.parameter.includes(0)) return false;
  return bipartitionOf(label).every(
    (parts) => descends(parts) && parts.every((part) => Number.isInteger(part) && part > 0),
  );
}

/** counts[m][k] is the number of bipartitions of m with parts at most k, for k ≤ m. It is below 2^53 for m ≤ 150. */
const counts: number[][] = [[1]];

/** How many bipartitions of m have parts at most k, and exactly `copies` parts k between them. */
function countWith(m: number, k: number, copies: number): number {
  return (copies + 1) * countBipartitions(m - copies * k, k - 1);
}

/** The number of pairs of partitions of total size n, with no part above `largest`. */
export function countBipartitions(n: number, largest: number = n): number {
  for (let m = counts.length; m <= n; m++) {
    const row = [0];
    counts.push(row);
    for (let k = 1; k <= m; k++) row.push(size(range(0, Math.floor(m / k) + 1).map((c) => countWith(m, k, c))));
  }
  return counts[n][Math.min(largest, n)];
}

/**
 * The place of a bipartition in GAP's order. That goes first by the partition of all the parts, increasing. Then it
 * counts, for each length, the parts that lie in the second partition: the longest length is the lowest digit.
 */
function rankOfBipartition([first, second]: Bipartition): number {
  let rest = size(first) + size(second);
  let [position, stride] = [0, 1];
  for (const [k, copies] of multiplicities(sorted([...first, ...second]))) {
    for (let c = 0; c < copies; c++) position += stride * countWith(rest, k, c);
    position += stride * second.filter((part) => part === k).length;
    stride *= copies + 1;
    rest -= k * copies;
  }
  return position;
}

function unrankBipartition(n: number, position: number): Bipartition {
  const runs: [part: number, copies: number][] = [];
  let [left, stride] = [position, 1];
  for (let rest = n, k = n; rest > 0; k--) {
    let copies = 0;
    while (left >= stride * countWith(rest, k, copies)) left -= stride * countWith(rest, k, copies++);
    if (copies > 0) runs.push([k, copies]);
    stride *= copies + 1;
    rest -= k * copies;
  }
  const [first, second]: number[][] = [[], []];
  for (const [k, copies] of runs) {
    const moved = left % (copies + 1);
    first.push(...repeated(k, copies - moved));
    second.push(...repeated(k, moved));
    left = (left - moved) / (copies + 1);
  }
  return [first, second];
}

function listing(n: number, at: (index: number) => Bipartition, indexOf: (pair: Bipartition) => number): Listing {
  const count = countBipartitions(n);
  return {
    count: BigInt(count),
    at(index) {
      invariant(Number.isInteger(index) && index >= 0 && index < count, "an index is in range");
      return bipartitionLabel(...at(index));
    },
    indexOf: (label) => (isLabelOf(n, label) ? indexOf(bipartitionOf(label)) : -1),
  };
}

/** The bipartitions of n in the order of GAP's classes and characters. */
export function inGapOrder(n: number): Listing {
  return listing(n, (index) => unrankBipartition(n, index), rankOfBipartition);
}

/** The bipartitions (λ, μ) of n by |λ|, then λ, then μ, all decreasing. So the trivial character comes first. */
export function bySize(n: number): Listing {
  const ends = [0];
  for (let b = 0; b <= n; b++) ends.push(ends[b] + countPartitions(n - b) * countPartitions(b));
  return listing(
    n,
    (index) => {
      const b = ends.findIndex((end) => end > index) - 1;
      const [place, width] = [ends[b + 1] - 1 - index, countPartitions(b)];
      return [unrank(n - b, Math.floor(place / width)), unrank(b, place % width)];
    },
    ([first, second]) => ends[size(second) + 1] - 1 - rank(first) * countPartitions(size(second)) - rank(second),
  );
}
