import { FAMILIES, specialize } from "../core/groups/families.ts";
import type { Group } from "../core/groups/group.ts";
import { readGroupName } from "../language/read/group.ts";
import { within } from "../language/read/tokens.ts";

/** The built-in group with this name. */
export function readGroup(text: string): Group {
  const { symbol, parameter } = readGroupName(text);
  return within(text, () => specialize(FAMILIES[symbol], parameter));
}

/** A group that may be given by name, given outright, or left out. */
export function optionalGroup(group: string | Group | undefined): Group | undefined {
  return typeof group === "string" ? readGroup(group) : group;
}
