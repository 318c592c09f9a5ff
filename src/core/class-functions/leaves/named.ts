import type { Group } from "../../groups/group.ts";
import { listAll } from "../../groups/listing.ts";
import { log2 } from "../../numbers/integers.ts";
import { isOdd } from "../../partitions/cycle-types.ts";
import { type Partition, repeated, sorted } from "../../partitions/partition.ts";
import type { SchurTerm } from "../../schur/schur-sum.ts";
import { listingSteps } from "../costs.ts";
import { CHARACTER, type Classes, type ClassFunction, type Form, type Leaf, type SchurRoute } from "../graph.ts";
import { pointsInCycles, shapesOfCycles } from "./cycles.ts";
import { youngsRule } from "./shapes.ts";

export type Named = "triv" | "sgn" | "std" | "perm" | "reg";

/** The trivial or the regular character of any group; or the sign, the standard or the permutation character of S_n or A_n. */
export class NamedCharacter implements Leaf {
  readonly kind = "leaf";
  readonly group: Group;
  readonly name: Named;

  constructor(group: Group, name: Named) {
    this.group = group;
    this.name = name;
  }

  form(): Form {
    return CHARACTER;
  }

  numerators(classes: Classes): bigint[] {
    const { group, name } = this;
    return (classes ?? listAll(group.classes)).map((label) => {
      if (name === "reg") return group.elementOrder(label) === 1n ? group.order : 0n;
      if (name === "sgn") return isOdd(label.parameter) ? -1n : 1n;
      return name === "triv" ? 1n : pointsInCycles(label, 1) - (name === "std" ? 1n : 0n);
    });
  }

  cost(asked: number | undefined): { bits: number; steps: number } {
    const { group, name } = this;
    const steps = listingSteps(group, asked);
    if (name === "reg") return { bits: log2(group.order), steps: 2 * steps };
    return { bits: name === "triv" || name === "sgn" ? 0 : Math.log2(group.parameter + 1), steps };
  }

  shapes(): SchurTerm[] | undefined {
    const [n, { name }] = [this.group.parameter, this];
    if (name === "reg") return undefined;
    if (name === "triv" || name === "sgn") return [[name === "sgn" ? repeated(1, n) : sorted([n]), 1n]];
    return shapesOfCycles(n, 1).filter(([shape]) => name === "perm" || shape.length > 1);
  }

  route(within: Partition): SchurRoute {
    return youngsRule(repeated(1, this.group.parameter), within);
  }

  extension(group: Group): Leaf | undefined {
    return this.name === "reg" ? undefined : new NamedCharacter(group, this.name);
  }
}

/** The name of a function that was made as a named character. */
export function nameOf(f: ClassFunction): Named | undefined {
  return f instanceof NamedCharacter ? f.name : undefined;
}
