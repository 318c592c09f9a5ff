import type { Group, Label } from "../../groups/group.ts";
import { listAll } from "../../groups/listing.ts";
import { addedBorderStrips } from "../../partitions/border-strips.ts";
import { sorted } from "../../partitions/partition.ts";
import type { SchurTerm } from "../../schur/schur-sum.ts";
import { listingSteps } from "../costs.ts";
import { type Classes, type Form, INTEGER, type Leaf } from "../graph.ts";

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
export class CycleCount implements Leaf {
  readonly kind = "leaf";
  readonly group: Group;
  readonly k: number;

  constructor(group: Group, k: number) {
    this.group = group;
    this.k = k;
  }

  form(): Form {
    return { denominator: BigInt(this.k), multiplicities: INTEGER };
  }

  numerators(classes: Classes): bigint[] {
    return (classes ?? listAll(this.group.classes)).map((label) => pointsInCycles(label, this.k));
  }

  cost(asked: number | undefined): { bits: number; steps: number } {
    return { bits: Math.log2(this.group.parameter + 1), steps: listingSteps(this.group, asked) };
  }

  shapes(): SchurTerm[] {
    return shapesOfCycles(this.group.parameter, this.k);
  }

  extension(group: Group): Leaf {
    return new CycleCount(group, this.k);
  }
}
