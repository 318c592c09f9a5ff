import { InputError } from "../../core/errors.ts";
import type { Group } from "../../core/groups/group.ts";
import { groupNameOfClass } from "../parse/class-group.ts";
import { readGroup } from "./group.ts";

/** The group that a class's own label puts it in, if it says. */
export function impliedGroup(classText: string): Group | undefined {
  const name = groupNameOfClass(classText);
  try {
    return name === undefined ? undefined : readGroup(name);
  } catch (error) {
    // The name was never typed, so a fault in it has no place of its own.
    throw error instanceof InputError ? Object.assign(error, { source: undefined, span: undefined, mends: [] }) : error;
  }
}
