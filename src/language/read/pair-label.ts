import { InputError, type Span } from "../../core/errors.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { labelText } from "../write/labels.ts";
import type { RawShape } from "./shapes.ts";

/** The class or character [type,parameter] of a group that is not labelled by partitions. */
export function pairLabel(
  typed: Label | RawShape,
  group: Group,
  of: "classes" | "characters",
  span: Span,
  malformed: boolean,
): Label {
  const listing = group[of];
  const numbers =
    "type" in typed
      ? [typed.type, ...typed.parameter]
      : typed.parts.map((part) => (part.count === 1 ? Number(part.digits) : -1));
  const label = { type: numbers[0], parameter: numbers.slice(1) };
  if (!malformed && numbers.length > 1 && numbers.every(Number.isSafeInteger) && listing.indexOf(label) >= 0)
    return label;
  const [first, last] = [0, Number(listing.count) - 1].map((index) => labelText(group, listing.at(index)));
  throw new InputError(
    `This is not among the ${of} of ${group.name}. They are written [type,parameter], and run from ${first} to ${last}.`,
    span,
  );
}
