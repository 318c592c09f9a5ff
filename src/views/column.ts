import type { Group } from "../core/groups/group.ts";
import type { Steps } from "../core/work/steps.ts";
import { compactLabel, type LabelForm, shownForm } from "../language/write/labels.ts";
import { type Coefficient, writeValue } from "../language/write/values.ts";
import type { Entry } from "../questions/answer.ts";
import { type Packed, Packer, unpackAll } from "../worker/packed.ts";

/*
 * A long answer on the page is some columns over shared rows. Each column brings the rows that those before it lack, so
 * the terms of the first lead, and nothing is ever in proportion to the size of the group.
 */

/** What the labels of the rows are. */
export interface RowKind {
  /** "partitions" are those of no one group, as in a symmetric function. */
  readonly of: "characters" | "classes" | "partitions";
  /** Left out for all large n, where the labels are padded. */
  readonly group?: string;
  /** As people see them. */
  readonly form: LabelForm;
  /** If the rows have degrees or class sizes: the heading for those, and a bound on their digits. */
  readonly weight?: { readonly name: string; readonly digits: number };
}

/** The rows for a group's irreducibles or classes. A degree is below the square root of the group's order. */
export function rowsIn(group: Group, of: "characters" | "classes"): RowKind {
  const digits = String(group.order).length;
  const weight = of === "classes" ? { name: "class size", digits } : { name: "degree", digits: Math.ceil(digits / 2) };
  return { of, group: group.name, form: shownForm(group, of), weight };
}

export interface Labels {
  /** In full form. */
  readonly labels: Packed;
  /** Some of the longest as they are shown, for the page to measure. */
  readonly longestLabels: readonly string[];
}

export interface ShownColumn extends Labels {
  /** A number for each earlier row and then for each of its own. It has 0 in every later row. */
  readonly numbers: Packed;
  readonly longestNumbers: readonly string[];
}

/** The longest text need not be the widest, so several are measured. */
const MEASURED = 12;
/** Past so many rows, only one label in `SAMPLED` is looked at for its length. */
const [ALL_MEASURED, SAMPLED] = [40_000, 32];
const ROWS_A_STEP = 2 ** 14;

/** Puts the text among the longest so far, which are in decreasing order of length. */
function rank(longest: string[], text: string): void {
  if (longest.length === MEASURED && text.length <= longest[MEASURED - 1].length) return;
  if (longest.includes(text)) return;
  longest.push(text);
  longest.sort((a, b) => b.length - a.length).splice(MEASURED);
}

/** Gathers labels. */
export class LabelList {
  private readonly kind: RowKind;
  private readonly packer = new Packer();
  private readonly longest: string[] = [];

  constructor(kind: RowKind) {
    this.kind = kind;
  }

  /** Returns its place in the list. */
  add(label: string): number {
    const index = this.packer.count;
    this.packer.add(label);
    if (index < ALL_MEASURED || index % SAMPLED === 0) rank(this.longest, compactLabel(label, this.kind.form));
    return index;
  }

  finish(): Labels {
    return { labels: this.packer.finish(), longestLabels: this.longest };
  }
}

/** Does something for each of `count` items, and reports now and then. */
export function* eachOf<Item>(
  stage: string,
  items: Iterable<Item>,
  count: number,
  take: (item: Item, index: number) => void,
): Steps<void> {
  let index = 0;
  for (const item of items) {
    take(item, index++);
    if (index % ROWS_A_STEP === 0) yield { stage, fraction: index / count };
  }
}

/** The row of each label. */
export function rowsByLabel(labels: readonly Packed[]): Map<string, number> {
  const rows = new Map<string, number>();
  let row = 0;
  for (const segment of labels) for (const label of unpackAll(segment)) rows.set(label, row++);
  return rows;
}

/** The column of these entries, after the rows that are `earlier`. */
export function* columnOf(
  kind: RowKind,
  entries: Iterable<Entry<Coefficient>> & { readonly length: number },
  earlier: readonly Packed[] = [],
): Steps<ShownColumn> {
  const [rows, added, numbers] = [rowsByLabel(earlier), new LabelList(kind), new Packer()];
  const longestNumbers: string[] = [];
  // With no earlier rows the numbers come in their order, and are packed at once.
  const texts = new Array<string>(rows.size).fill("0");
  yield* eachOf("Listing the terms", entries, entries.length, ({ label, value }) => {
    const text = writeValue(value, "pretty");
    rank(longestNumbers, text);
    if (rows.size > 0) {
      texts[rows.get(label) ?? rows.size + added.add(label)] = text;
    } else {
      added.add(label);
      numbers.add(text);
    }
  });
  for (const text of texts) numbers.add(text);
  return { ...added.finish(), numbers: numbers.finish(), longestNumbers };
}

/** A column that adds no rows: it has one text for each of the earlier ones. */
export function columnBeside(texts: readonly string[]): ShownColumn {
  const [numbers, longestNumbers]: [Packer, string[]] = [new Packer(), []];
  for (const text of texts) {
    numbers.add(text);
    rank(longestNumbers, text);
  }
  return { labels: new Packer().finish(), longestLabels: [], numbers: numbers.finish(), longestNumbers };
}
