import type { Group } from "../core/groups/group.ts";
import { listAll } from "../core/groups/listing.ts";
import type { Permutation } from "../core/groups/permutation.ts";
import { factorsOfGroup, pointsOf } from "../core/groups/products/labels.ts";
import { elementOf } from "../core/groups/products/permutations.ts";
import { LIMITS } from "../core/work/limits.ts";

/** An element of each class, where a label such as 2a does not say what the class holds. */
export function representatives(group: Group): Permutation[] | undefined {
  const points = pointsOf(group) ?? Number.POSITIVE_INFINITY;
  if (points > LIMITS.generated.points || !factorsOfGroup(group).some((factor) => factor.generated)) return undefined;
  return listAll(group.classes).map((label) => elementOf(group, label));
}

const LONGEST_CORNER = 20;

/** The name in the corner of a table. A list of generators has no room there. */
export function cornerName({ name }: Group): string {
  return name.length > LONGEST_CORNER && name.includes("Group(") ? "G" : name;
}
