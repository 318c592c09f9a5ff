import { InputError, type Span } from "../../core/errors.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { bipartitionLabel } from "../../core/groups/hyperoctahedral/labels.ts";
import { size, sorted } from "../../core/partitions/partition.ts";
import { labelText } from "../write/labels.ts";
import type { RawShape } from "./shapes.ts";

/** A number, or a list of these. */
export type Nested = number | readonly Nested[];

function isNumbers(lists: Nested | undefined): lists is readonly number[] {
  return Array.isArray(lists) && lists.every((each) => Number.isSafeInteger(each) && each >= 0);
}

/** The label that [type,parameter] or [type,[a,b]] would be. */
function asPair(lists: Nested): Label | undefined {
  const numbers: Nested = typeof lists === "number" || typeof lists[0] !== "number" ? [] : lists.flat();
  return isNumbers(numbers) && numbers.length > 1 ? { type: numbers[0], parameter: numbers.slice(1) } : undefined;
}

/** The label that [α,β], or GAP's [1,[α,β]], would be. The cycles of a class may come in any order. */
function asBipartition(lists: Nested, of: "classes" | "characters"): Label | undefined {
  if (typeof lists === "number" || lists.length !== 2) return undefined;
  if (lists[0] === 1) return asBipartition(lists[1], of);
  if (!lists.every(isNumbers)) return undefined;
  const [first, second] = lists.map((parts) =>
    of === "classes" ? sorted(parts) : parts.slice(0, parts.findLastIndex((part) => part > 0) + 1),
  );
  return first.includes(0) ? undefined : bipartitionLabel(first, second);
}

/** The class or character that the lists name, in a group that is not S_n, A_n or a product. */
export function nestedLabel(lists: Nested, group: Group, of: "classes" | "characters", span: Span): Label {
  const listing = group[of];
  const bipartitions = group.family.labels === "bipartition";
  const label = bipartitions ? asBipartition(lists, of) : asPair(lists);
  if (label && !group.factors && !group.generated && listing.indexOf(label) >= 0) return label;
  const n = group.parameter;
  const textAt = (index: number): string => labelText(group, listing.at(index));
  const form = group.factors
    ? "They are one of each factor, joined by x."
    : group.generated
      ? `They run from ${textAt(0)} to ${textAt(Number(listing.count) - 1)}.`
      : !bipartitions
        ? `They are written [type,parameter], and run from ${textAt(0)} to ${textAt(Number(listing.count) - 1)}.`
        : label && size(label.parameter) !== n
          ? `Their two partitions have total size ${n}, and these have ${size(label.parameter)}.`
          : `They are pairs of partitions of total size ${n}, such as [[${n - 1 || ""}],[1]].`;
  throw new InputError(`This is not among the ${of} of ${group.name}. ${form}`, span);
}

/** The class or character [type,parameter] of a group that is not labelled by partitions. */
export function pairLabel(
  typed: Label | RawShape,
  group: Group,
  of: "classes" | "characters",
  span: Span,
  malformed: boolean,
): Label {
  const numbers =
    "type" in typed
      ? [typed.type, ...typed.parameter]
      : typed.parts.map((part) => (part.count === 1 ? Number(part.digits) : -1));
  return nestedLabel(malformed ? [] : numbers, group, of, span);
}
