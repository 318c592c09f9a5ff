import { InputError } from "../../errors.ts";
import type { Group } from "../../groups/group.ts";
import { listAll } from "../../groups/listing.ts";
import { log2 } from "../../numbers/integers.ts";
import { isOdd } from "../../partitions/cycle-types.ts";
import { repeated, sorted } from "../../partitions/partition.ts";
import { listingSteps } from "../costs.ts";
import { CHARACTER, type ClassFunction, type Leaf } from "../graph.ts";
import { pointsInCycles, shapesOfCycles } from "./cycles.ts";
import { youngsRule } from "./shapes.ts";

export type Named = "triv" | "sgn" | "std" | "perm" | "reg";

/** The trivial or the regular character of any group; or the sign, the standard or the permutation character of S_n or A_n. */
export function namedCharacter(group: Group, name: Named): Leaf & { readonly named: Named } {
  const n = group.parameter;
  if (name === "std" && n === 0) throw new InputError("The group S0 has no standard character.");
  const linear = name === "triv" || name === "sgn";
  return {
    kind: "leaf",
    group,
    named: name,
    form: () => CHARACTER,
    numerators: (classes = listAll(group.classes)) =>
      classes.map((label) => {
        if (name === "reg") return group.elementOrder(label) === 1n ? group.order : 0n;
        if (linear) return name === "sgn" && isOdd(label.parameter) ? -1n : 1n;
        return pointsInCycles(label, 1) - (name === "std" ? 1n : 0n);
      }),
    cost: (asked) =>
      name === "reg"
        ? { bits: log2(group.order), steps: 2 * listingSteps(group, asked) }
        : { bits: linear ? 0 : Math.log2(n + 1), steps: listingSteps(group, asked) },
    shapes() {
      if (linear) return [[name === "sgn" ? repeated(1, n) : sorted([n]), 1n]];
      return name === "reg" ? undefined : shapesOfCycles(n, 1).filter(([shape]) => name === "perm" || shape.length > 1);
    },
    route: (within) => youngsRule(repeated(1, n), within),
    extension: (above) => (name === "reg" ? undefined : namedCharacter(above, name)),
  };
}

/** The name of a function that was made by its name. */
export function nameOf(f: ClassFunction): Named | undefined {
  return "named" in f ? (f.named as Named) : undefined;
}
