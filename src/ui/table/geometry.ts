import { CELL_PADDING, DIGIT_WIDTH } from "../grid/Grid.tsx";
import { rowHeight } from "../grid/sizes.ts";
import type { Geometry } from "../grid/useGrid.ts";
import type { GroupOutline } from "../state/view.ts";

const MOST_DIGITS = 14;

export { rowHeight };

/** About how wide the longest label of the group is, in pixels. A partition of n has at most √(2n) distinct parts. */
export function labelWidth(group: GroupOutline): number {
  if (!group.partitions) return 44 + 15 * String(group.parameter).length;
  const n = group.parameter;
  const distinct = (boxes: number): number => Math.floor(Math.sqrt(2 * boxes + 0.25) - 0.5);
  return Math.ceil(
    6 + 11.3 * distinct(n) + 5.5 * distinct(n / 2) + (n >= 10 ? 10 : 0) + (group.symbol === "S" ? 0 : 10),
  );
}

/** Room for the widest values and class sizes of a small table; in a large one those are shortened. */
function digitsNeeded(group: GroupOutline): number {
  const { orderDigits } = group;
  if (group.symbol === "S") return Math.max(3, orderDigits);
  if (group.partitions) return Math.max(group.parameter < 10 ? 10 : 12, orderDigits);
  return group.symbol === "C"
    ? 3 + 2 * String(group.parameter).length
    : group.parameter < 4
      ? 5
      : group.parameter < 11
        ? 11
        : 17;
}

export function tableGeometry(group: GroupOutline, narrow: boolean): Geometry {
  const size = group.size;
  const { partitions } = group;
  const label = labelWidth(group);
  const valueWidth = Math.min(digitsNeeded(group), partitions ? MOST_DIGITS - (narrow ? 3 : 0) : 20) * DIGIT_WIDTH;
  const wraps = partitions && group.parameter > 14 && label > valueWidth + 4;
  return {
    rows: size,
    columns: size,
    rowHeight: rowHeight(narrow),
    columnWidth: Math.ceil(Math.max(valueWidth + CELL_PADDING, wraps ? label / 2 + 30 : label + 12)),
    headWidth: narrow ? Math.min(150, Math.max(100, label + 50)) : label + (partitions ? 86 : 140),
    headHeight: wraps || group.symbol === "GL" ? 68 : 50,
  };
}
