import { commonDenominator, isRational, type Value } from "../../core/arithmetic/value.ts";
import type { Span } from "../../core/errors.ts";
import { innerProducts } from "../../core/groups/class-functions.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { listAll } from "../../core/groups/listing.ts";
import { isOdd } from "../../core/partitions/cycle-types.ts";
import { compare, size } from "../../core/partitions/partition.ts";
import { natureOf } from "../../core/routes/solved.ts";
import type { Scope } from "../terms/scope.ts";
import { labelText, typedLabel } from "../write/labels.ts";
import { writeValue } from "../write/values.ts";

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

export function isCharacter(group: Group, values: readonly Value[]): boolean {
  return group.classes.count <= MOST_COLUMNS && natureOf(innerProducts(group, values)) === "character";
}

/** Where values are no character in our order of the columns, offers each order that makes them one. */
export function offerOtherOrders(values: readonly Value[], group: Group, span: Span, scope: Scope): void {
  const plain = values.every((value) => commonDenominator(value) <= (isRational(value) ? 1n : 2n));
  if (!group.family.labelledByPartitions || values.length > MOST_COLUMNS || !plain || isCharacter(group, values))
    return;
  const classes = listAll(group.classes);
  const offers = new Map<string, [order: string, text: string]>();
  for (const [name, key] of ORDERS) {
    const keys = classes.map((label, j) => key(label, group, j));
    const columns = classes.map((_, j) => j).sort((a, b) => compare(keys[a], keys[b]));
    const ours = classes.map((_, j) => values[columns.indexOf(j)]);
    const listed = ours.map((value) => writeValue(value)).join(", ");
    if (offers.has(listed) || !isCharacter(group, ours)) continue;
    const named = columns.map((j) => `${typedLabel(labelText(group, classes[j]))}: ${writeValue(ours[j])}`);
    offers.set(listed, [name, `values(${values.length <= MOST_NAMED ? named.join(", ") : listed})`]);
  }
  if (offers.size === 0) return;
  const orders = [...new Set([...offers.values()].map(([order]) => order))].join(" or ");
  const mends = [...offers.values()].map(([, text]) => ({ span, text }));
  scope.warn(
    `These values are no character in Rimhook's order of the classes, but they are one in ${orders}.`,
    span,
    mends,
  );
}
