import type { Group, Label } from "../core/groups/group.ts";
import { labelText } from "../language/write/labels.ts";

/** What a table says above a column. */
export interface ClassHead {
  readonly conjugacyClass: Label;
  readonly label: string;
  readonly size: bigint;
  readonly centralizer: bigint;
  readonly order: bigint;
}

export function classHead(group: Group, conjugacyClass: Label): ClassHead {
  const centralizer = group.centralizerOrder(conjugacyClass);
  const label = labelText(group, conjugacyClass);
  return {
    conjugacyClass,
    label,
    size: group.order / centralizer,
    centralizer,
    order: group.elementOrder(conjugacyClass),
  };
}
