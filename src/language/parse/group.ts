import { InputError } from "../../core/errors.ts";
import { groupOf } from "../../core/groups/families.ts";
import type { Group } from "../../core/groups/group.ts";
import { GENERATED, LONGEST_NAME, plainName, readOutline, WREATH } from "./outline.ts";

/** The group with this name. */
export function readGroup(text: string): Group {
  return groupOf(readOutline(text));
}

/** What an expression could also hold: S(3) and S^3 are characters, and A1*B1 and V1^2 may be made of bound names. */
const LIKE_AN_EXPRESSION = /^[Ss]\s*[({]|[*^]/;

/** Whether the text names a group, perhaps one that will be refused. Where no expression can stand, it is `alone`. */
export function isGroupName(text: string, alone: boolean = false): boolean {
  if (text.length > LONGEST_NAME || (!alone && LIKE_AN_EXPRESSION.test(text))) return false;
  const plain = plainName(text);
  if (WREATH.test(plain) || (!alone && GENERATED.test(plain))) return true;
  if (!/^[\p{L}\\]/u.test(plain)) return false;
  try {
    return readOutline(text) !== undefined;
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return error.mends.length > 0;
  }
}
