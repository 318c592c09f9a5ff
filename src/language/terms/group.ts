import { groupOf } from "../../core/groups/families.ts";
import type { Group } from "../../core/groups/group.ts";
import { readOutline } from "../parse/group.ts";

/** The built-in group with this name. */
export function readGroup(text: string): Group {
  return groupOf(readOutline(text));
}
