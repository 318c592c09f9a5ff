import { InputError, LimitError } from "../errors.ts";
import type { Reach } from "../limits.ts";
import { alternating } from "./alternating.ts";
import { cyclic } from "./cyclic.ts";
import { generalLinear } from "./general-linear.ts";
import type { Family, Group } from "./group.ts";
import type { FamilySymbol } from "./names.ts";
import { symmetric } from "./symmetric.ts";

export const FAMILIES: Record<FamilySymbol, Family> = { S: symmetric, A: alternating, C: cyclic, GL: generalLinear };

/** The member of a family with this parameter. */
export function specialize(family: Family, parameter: number): Group {
  if (!Number.isInteger(parameter) || parameter < 0)
    throw new InputError(`A group's parameter is a whole number, not ${parameter}.`);
  const limit = family.limits?.value ?? Number.MAX_SAFE_INTEGER;
  if (parameter > limit)
    throw new LimitError(`${parameter} is too large: the limit for this family is ${limit}, even for one value.`);
  const fault = family.whyInvalid(parameter);
  if (fault) throw new InputError(fault);
  return family.member(parameter);
}

/** Refuses a job that needs more of the group than its family's limits allow, and says what would work. */
export function checkReach(group: Group, reach: Reach): void {
  const { limits } = group.family;
  if (!limits || group.parameter <= limits[reach]) return;
  const upTo = (each: Reach): string => group.family.member(limits[each]).name;
  const what = reach === "table" ? "a whole table" : "rows, columns and decompositions";
  const instead =
    group.parameter <= limits.row
      ? `Rows, columns and decompositions work up to ${upTo("row")}.`
      : "Single values and dimensions still work.";
  throw new LimitError(`${group.name} is too large for ${what}: the limit is ${upTo(reach)}. ${instead}`);
}
