import { combinationOf } from "../groups/class-functions.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey } from "../groups/listing.ts";
import type { Cyclotomic } from "../numbers/value.ts";
import { Cache } from "../work/cache.ts";
import { LIMITS } from "../work/limits.ts";
import type { ClassFunction } from "./graph.ts";

/** The lists of values on every class that this thread used last: those of a node, or those with a name. */
export const keptRows = new Cache<ClassFunction | string, readonly Cyclotomic[]>(LIMITS.keptBytes);

/** About the bytes of one entry of a table: an integer, or a sum of two roots of unity. */
const [INTEGER_BYTES, ROOTS_BYTES] = [40, 250];

/** An irreducible on every class. */
export function rowOf(group: Group, label: Label): readonly Cyclotomic[] {
  const key = `${group.name} ${labelKey(label)}`;
  const { rational, labelledByPartitions } = group.family;
  const each = rational || labelledByPartitions ? INTEGER_BYTES : ROOTS_BYTES;
  return (
    keptRows.get(key) ?? keptRows.set(key, combinationOf(group, [[label, 1n]]), each * Number(group.classes.count))
  );
}
