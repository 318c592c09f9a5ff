import { InputError } from "../core/errors.ts";
import * as families from "../core/groups/families.ts";
import type { Family, Group } from "../core/groups/group.ts";
import { directProduct as productOf } from "../core/groups/products/group.ts";
import { asGroup } from "./written.ts";

/** The group with this name, such as "S5", "Q8" or "Group((1,2,3), (1,2))". */
export function group(name: string): Group {
  return asGroup(name);
}

/** The direct product of some groups, which may be of a family of your own. */
export function directProduct(groups: readonly (string | Group)[]): Group {
  if (!Array.isArray(groups) || groups.length === 0) throw new InputError("Expected an array of at least one group.");
  return productOf(groups.map(asGroup));
}

/** The member of a family with this parameter. */
export function specialize(family: Family, parameter: number): Group {
  return families.specialize(family, parameter);
}
