import type { Group, Label } from "../../groups/group.ts";
import { listAll } from "../../groups/listing.ts";
import { addedBorderStrips } from "../../partitions/border-strips.ts";
import { sorted } from "../../partitions/partition.ts";
import type { SchurTerm } from "../../schur/schur-sum.ts";
import { listingSteps } from "../costs.ts";
import { INTEGER, type Leaf } from "../graph.ts";

/** The number of points in the k-cycles of a permutation. */
export function pointsInCycles({ parameter }: Label, k: number): bigint {
  return BigInt(k * parameter.filter((part) => part === k).length);
}

/** The same as a sum of irreducibles of S_n. Its characteristic is p_k·h_(n−k). */
export function shapesOfCycles(n: number, k: number): SchurTerm[] {
  if (k > n) return [];
  return addedBorderStrips(sorted([n - k]), k).map(({ shape, height }) => [shape, height % 2 === 0 ? 1n : -1n]);
}

/** The number of k-cycles, in S_n or A_n. */
export function cycleCount(group: Group, k: number): Leaf {
  return {
    kind: "leaf",
    group,
    form: () => ({ denominator: BigInt(k), multiplicities: INTEGER }),
    numerators: (classes = listAll(group.classes)) => classes.map((label) => pointsInCycles(label, k)),
    cost: (asked) => ({ bits: Math.log2(group.parameter + 1), steps: listingSteps(group, asked) }),
    shapes: () => shapesOfCycles(group.parameter, k),
    extension: (above) => cycleCount(above, k),
  };
}
