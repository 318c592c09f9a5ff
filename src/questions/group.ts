import { groupOf } from "../core/groups/families.ts";
import type { Group } from "../core/groups/group.ts";
import { readOutline } from "../language/read/group.ts";

/** The built-in group with this name. */
export function readGroup(text: string): Group {
  return groupOf(readOutline(text));
}

/** A group that may be given by name, given outright, or left out. */
export function optionalGroup(group: string | Group | undefined): Group | undefined {
  return typeof group === "string" ? readGroup(group) : group;
}
