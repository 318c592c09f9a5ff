import { natureOf } from "../../../core/class-functions/decomposition.ts";
import type { Fix, Span } from "../../../core/errors.ts";
import { alternating } from "../../../core/groups/alternating/family.ts";
import { innerProducts } from "../../../core/groups/class-functions.ts";
import { cyclic } from "../../../core/groups/cyclic/family.ts";
import { dihedral } from "../../../core/groups/dihedral/family.ts";
import type { Group, Label } from "../../../core/groups/group.ts";
import { listAll } from "../../../core/groups/listing.ts";
import { range } from "../../../core/numbers/integers.ts";
import type { Cyclotomic } from "../../../core/numbers/value.ts";
import { commonDenominator, isRational, termCount } from "../../../core/numbers/value.ts";
import { isOdd } from "../../../core/partitions/cycle-types.ts";
import { compare, size } from "../../../core/partitions/partition.ts";
import { memberOf } from "../../operations/groups.ts";
import { labelText, typedLabel } from "../../write/labels.ts";
import { writeValue } from "../../write/values.ts";
import type { Scope } from "../scope.ts";

/** No book prints a wider table than that of S_14, which has this many classes. */
export const MOST_COLUMNS = 135;
/** An offer names the classes up to this many, and past it gives the values in our order. */
const MOST_NAMED = 11;

const longCycles = ({ parameter }: Label): number[] => parameter.filter((length) => length > 1);
const transpositions = (label: Label): number => size(longCycles(label)) - longCycles(label).length;
const orderThenSize = (label: Label, group: Group): number[] => [
  Number(group.elementOrder(label)),
  -Number(group.centralizerOrder(label)),
];

/** The orders in which others list the classes of S_n and A_n, each by a key to sort on. Ties keep our order. */
const ORDERS: readonly (readonly [name: string, key: (label: Label, group: Group, index: number) => number[]])[] = [
  ["a textbook's order", (label) => [longCycles(label).length]],
  ["a textbook's order", (label) => [transpositions(label), size(longCycles(label))]],
  ["a textbook's order", (label) => [size(longCycles(label))]],
  ["a textbook's order", (label) => [size(longCycles(label)), longCycles(label).length]],
  ["the ATLAS's order", (label, group) => [Number(isOdd(label.parameter)), ...orderThenSize(label, group)]],
  ["the order of the elements", orderThenSize],
  ["the reverse order", (_label, _group, index) => [-index]],
];

export function isCharacter(group: Group, values: readonly Cyclotomic[]): boolean {
  return group.classes.count <= MOST_COLUMNS && natureOf(innerProducts(group, values)) === "character";
}

/** Each other order of the columns in which the values are a character of the group, with the text that says so. */
function inOtherOrders(values: readonly Cyclotomic[], group: Group): [order: string, text: string][] {
  if (!group.family.labelledByPartitions) return [];
  const classes = listAll(group.classes);
  const found = new Map<string, [order: string, text: string]>();
  for (const [name, key] of ORDERS) {
    const keys = classes.map((label, j) => key(label, group, j));
    const columns = classes.map((_, j) => j).sort((a, b) => compare(keys[a], keys[b]));
    const ours = classes.map((_, j) => values[columns.indexOf(j)]);
    const listed = ours.map((value) => writeValue(value)).join(", ");
    if (found.has(listed) || !isCharacter(group, ours)) continue;
    const named = columns.map((j) => `${typedLabel(labelText(group, classes[j]))}: ${writeValue(ours[j])}`);
    found.set(listed, [name, `values(${values.length <= MOST_NAMED ? named.join(", ") : listed})`]);
  }
  return [...found.values()];
}

/** Whether the values are short algebraic integers, as those in a printed table are. */
function mayBePrinted(values: readonly Cyclotomic[]): boolean {
  const isShort = (value: Cyclotomic): boolean =>
    typeof value === "bigint" || (!isRational(value) && commonDenominator(value) <= 2n && termCount(value) <= 4);
  return values.length <= MOST_COLUMNS && values.every(isShort);
}

/** For values that name no group, each small alternating, cyclic or dihedral group in which they are a character. */
export function inOtherGroups(values: readonly Cyclotomic[], span: Span, scope: Scope): Fix[] {
  if (scope.chosen || values.length > MOST_NAMED + 3 || !mayBePrinted(values)) return [];
  const typed = scope.source.slice(span.start, span.end);
  const groups = [alternating, cyclic, dihedral].flatMap((family) =>
    range(family === alternating ? 4 : 3, 2 * values.length).map((n) => memberOf(family, n)),
  );
  return groups
    .filter(({ classes }) => classes.count === BigInt(values.length))
    .flatMap((group) => {
      const texts = isCharacter(group, values)
        ? [typed]
        : inOtherOrders(values, group)
            .slice(0, 1)
            .map(([, text]) => text);
      return texts.map((text) => ({
        span,
        text: typed === scope.source.trim() ? `${text} in ${group.name}` : `(${text} in ${group.name})`,
      }));
    });
}

/** Where values are no character as they were read, offers each order of the columns, or group, that makes them one. */
export function offerOtherReadings(values: readonly Cyclotomic[], group: Group, span: Span, scope: Scope): void {
  if (!group.family.labelledByPartitions || !mayBePrinted(values) || isCharacter(group, values)) return;
  const [orders, groups] = [inOtherOrders(values, group), inOtherGroups(values, span, scope)];
  const where = [...new Set(orders.map(([order]) => order)), ...(groups.length > 0 ? ["another group"] : [])].join(
    " or ",
  );
  const message = `These values are no character of ${group.name} in Rimhook's order of the classes, but they are one in ${where}.`;
  if (where) scope.warn(message, span, [...orders.map(([, text]) => ({ span, text })), ...groups]);
}
