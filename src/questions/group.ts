import type { Group } from "../core/groups/group.ts";
import { readGroup } from "../language/parse/group.ts";

export { readGroup };

/** A group that may be given by name, given outright, or left out. */
export function optionalGroup(group: string | Group | undefined): Group | undefined {
  return typeof group === "string" ? readGroup(group) : group;
}
