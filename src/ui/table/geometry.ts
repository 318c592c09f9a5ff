import { rowHeight } from "../grid/sizes.ts";
import type { ChosenGroup } from "../state/view.ts";

export { rowHeight };

/** About how wide the longest label of the group is, in pixels. A partition of n has at most √(2n) distinct parts. */
export function labelWidth(group: ChosenGroup): number {
  if (!group.partitions) return 44 + 15 * String(group.parameter).length;
  const n = group.parameter;
  const distinct = (boxes: number): number => Math.floor(Math.sqrt(2 * boxes + 0.25) - 0.5);
  return Math.ceil(
    6 + 11.3 * distinct(n) + 5.5 * distinct(n / 2) + (n >= 10 ? 10 : 0) + (group.symbol === "S" ? 0 : 10),
  );
}
