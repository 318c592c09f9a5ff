import { charactersIn, type RowOrder } from "../core/groups/table.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import { degree, type Partition } from "../core/partitions/partition.ts";
import { compareQuotients, type Numeral, quotientOf } from "../formats/numerals.ts";
import { labelText } from "../language/write/labels.ts";
import { writeValue } from "../language/write/values.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";
import { countOf, numberAt, type Packed, unpackFrom } from "../worker/packed.ts";
import { eachOf, LabelList, type Labels, type RowKind, rowsByLabel } from "./column.ts";
import { degreeOf } from "./equation.ts";
import { groupNamed } from "./groups.ts";
import { labelOfText } from "./label-text.ts";

/*
 * The jobs that choose and order the rows of a long answer. Each is sent only the text that it reads, since the page's
 * own thread must copy it.
 */

/** Some rows, by their places among all the labels. Left out, they are the first `count`. */
export interface Chosen {
  readonly rows?: Int32Array;
  readonly count: number;
}

export function placesOf({ rows, count }: Chosen): Int32Array {
  return rows ?? new Int32Array(count).map((_, i) => i);
}

/** The rows that some column has; every irreducible; or the irreducibles that the first column lacks. */
export type Which = "occurring" | "all" | "missing";

/** Chooses rows by going through the group's irreducibles in an order. `labels` are those of each column. */
export async function chooseRows(
  { kind, order, labels, which }: { kind: RowKind; order: RowOrder; labels: readonly Packed[]; which: Which },
  context: Context,
): Promise<Labels & { rows: Int32Array }> {
  const group = groupNamed(kind.group ?? "");
  const listing = charactersIn(group, order);
  const [known, added, all] = [rowsByLabel(labels), new LabelList(kind), new Int32Array(Number(listing.count))];
  const steps = eachOf("Listing the irreducibles", all.keys(), all.length, (i) => {
    const label = labelText(group, listing.at(i));
    all[i] = known.get(label) ?? (which === "occurring" ? -1 : known.size + added.add(label));
  });
  await drive(steps, context);
  if (which !== "occurring")
    return { ...added.finish(), rows: which === "all" ? all : all.filter((row) => row >= countOf(labels.slice(0, 1))) };
  // The terms of the first column still come before those that only later ones have.
  const [own, rows] = [countOf(labels.slice(0, 1)), new Int32Array(known.size)];
  rows.set(all.filter((row) => row >= 0 && row < own));
  rows.set(
    all.filter((row) => row >= own),
    own,
  );
  return { ...added.finish(), rows };
}

/** The degree of a character or a partition, or the size of a class, by its label in full form. */
function weigher({ of, group: name, form }: RowKind): (label: string) => Cyclotomic {
  if (name === undefined) return (label) => degree(JSON.parse(label) as Partition);
  const group = groupNamed(name);
  if (of === "classes") return (label) => group.order / group.centralizerOrder(labelOfText(label, form));
  return (label) => degreeOf(group, labelOfText(label, form));
}

export function weights({ kind, labels }: { kind: RowKind; labels: readonly string[] }): string[] {
  const weigh = weigher(kind);
  return labels.map((label) => writeValue(weigh(label)));
}

/** A column of numbers, or the labels whose weights are meant. */
export type SortedBy = { readonly numbers: Packed } | { readonly kind: RowKind; readonly labels: readonly Packed[] };

function readerOf(by: SortedBy): (row: number) => string {
  if ("numbers" in by) return (row) => numberAt(by.numbers, row);
  const weigh = weigher(by.kind);
  return (row) => writeValue(weigh(unpackFrom(by.labels, row)));
}

/** The rows in the order of their numbers. Equal ones keep their order. */
export async function sortRows(
  input: Chosen & { by: SortedBy; ascending: boolean },
  context: Context,
): Promise<Int32Array> {
  const { by, ascending } = input;
  const [rows, textAt] = [placesOf(input), readerOf(by)];
  const keys: (Numeral | undefined)[] = [];
  await drive(
    eachOf("Sorting", rows, rows.length, (row) => keys.push(quotientOf(textAt(row)))),
    context,
  );
  const places = Array.from(keys.keys()).sort((i, j) => (ascending ? 1 : -1) * compareQuotients(keys[i], keys[j]));
  return Int32Array.from(places, (place) => rows[place]);
}
