import type { Reach } from "../work/limits.ts";
import { LIMITS } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import { alternating } from "./alternating/family.ts";
import { cyclic } from "./cyclic/family.ts";
import { dihedral } from "./dihedral/family.ts";
import { generalLinear } from "./general-linear/family.ts";
import type { Family, Group } from "./group.ts";
import { hyperoctahedral } from "./hyperoctahedral/family.ts";
import { checkLimit, checkParameter, type FamilySymbol, type GroupOutline } from "./outlines.ts";
import { directProduct } from "./products/group.ts";
import { factorsOfGroup } from "./products/labels.ts";
import { checkClassCount } from "./products/reach.ts";
import { symmetric } from "./symmetric/family.ts";

export const FAMILIES: Record<FamilySymbol, Family> = {
  S: symmetric,
  A: alternating,
  C: cyclic,
  Dih: dihedral,
  B: hyperoctahedral,
  GL: generalLinear,
};

/** The member of a family with this parameter. */
export function specialize(family: Family, parameter: number): Group {
  checkParameter(family, parameter);
  return family.member(parameter);
}

/** The group with this outline. */
export function groupOf({ members }: GroupOutline): Group {
  return directProduct(members.map(({ symbol, parameter }) => FAMILIES[symbol].member(parameter)));
}

/** Refuses a job that needs more of the group than the limits allow. */
export function checkReach(group: Group, reach: Reach): void {
  for (const { family, parameter } of factorsOfGroup(group))
    checkLimit(family, (each) => family.member(each).name, parameter, reach);
  if (group.factors) checkClassCount(group.name, group.classes.count, reach);
}

/** Finds the table of each factor that has no formula for it, with progress. A table that was found is kept. */
export function* findTable(group: Group): Steps<void> {
  for (const factor of factorsOfGroup(group)) if (factor.findTable) yield* factor.findTable();
}

/** Whether `checkReach` would allow the job. */
export function hasReach(group: Group, reach: Reach): boolean {
  return (
    factorsOfGroup(group).every(({ family, parameter }) => parameter <= (family.limits?.[reach] ?? parameter)) &&
    (!group.factors || group.classes.count <= LIMITS.product[reach])
  );
}

/** The sizes a, b, … if the group is S_a × S_b × …, or one symmetric group. */
export function youngSizes(group: Group): number[] | undefined {
  const factors = factorsOfGroup(group);
  return factors.every(({ family }) => family === symmetric) ? factors.map(({ parameter }) => parameter) : undefined;
}
