import type { Reach } from "../limits.ts";
import { alternating } from "./alternating/family.ts";
import { cyclic } from "./cyclic/family.ts";
import { generalLinear } from "./general-linear/family.ts";
import type { Family, Group } from "./group.ts";
import { checkLimit, checkParameter, type FamilySymbol } from "./outlines.ts";
import { symmetric } from "./symmetric/family.ts";

export const FAMILIES: Record<FamilySymbol, Family> = { S: symmetric, A: alternating, C: cyclic, GL: generalLinear };

/** The member of a family with this parameter. */
export function specialize(family: Family, parameter: number): Group {
  checkParameter(family, parameter);
  return family.member(parameter);
}

/** Refuses a job that needs more of the group than its family's limits allow. */
export function checkReach({ family, parameter }: Group, reach: Reach): void {
  checkLimit(family, (each) => family.member(each).name, parameter, reach);
}
