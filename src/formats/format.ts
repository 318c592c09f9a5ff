import { factorize } from "../core/arithmetic/integers.ts";
import type { Group, Label } from "../core/groups/group.ts";
import { listAll } from "../core/groups/listing.ts";
import { symmetric } from "../core/groups/symmetric.ts";
import type { Table } from "../core/groups/table.ts";
import { labelText } from "../language/write/labels.ts";
import { type ValueStyle, writeValue } from "../language/write/values.ts";
import type { ListAnswer, RecordAnswer, TableAnswer } from "../questions/answer.ts";

/** Writes each kind of answer, a piece at a time. */
export interface Format {
  table(answer: TableAnswer): Iterable<string>;
  list(answer: ListAnswer): Iterable<string>;
  record(answer: RecordAnswer): Iterable<string>;
}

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

export function classHeads(group: Group): ClassHead[] {
  return listAll(group.classes).map((label) => classHead(group, label));
}

/** The primes that divide the group's order. By Cauchy's theorem each is the order of an element. */
export function primesOf(heads: readonly ClassHead[]): number[] {
  const orders = new Set(heads.map((head) => Number(head.order)));
  return [...orders].filter((order) => factorize(order)[0]?.[0] === order).sort((a, b) => a - b);
}

export function characterLabels(table: Table): string[] {
  return listAll(table.characters).map((label) => labelText(table.group, label));
}

/** Each row of the table with its label and index, its values written out. */
export function* writtenRows(
  table: Table,
  style: ValueStyle,
): Generator<[label: string, values: string[], index: number]> {
  let i = 0;
  for (const values of table.rows()) {
    yield [labelText(table.group, table.characters.at(i)), values.map((value) => writeValue(value, style)), i];
    i++;
  }
}

/** Whether the answer's labels are partitions. */
export function hasPartitions(answer: ListAnswer): boolean {
  return answer.kind === "expansion" || !!answer.group.family.labelledByPartitions;
}

/** What a list's labels and numbers are. */
export function headings(answer: ListAnswer): [label: string, number: string] {
  if (answer.kind === "expansion") return [answer.basis, "coefficient"];
  return [answer.kind === "row" ? "class" : "character", answer.kind === "decomposition" ? "multiplicity" : "value"];
}

/** The letter before each label in a sum. */
export function termLetter(answer: ListAnswer): string {
  return answer.kind === "expansion" ? answer.basis : answer.group.family === symmetric ? "S" : "";
}

/** The named numbers of a short answer. Every format but text writes these. */
export function fieldsOf(answer: RecordAnswer, style: ValueStyle): [name: string, value: string][] {
  switch (answer.kind) {
    case "value":
      return [["value", writeValue(answer.value, style)]];
    case "stats":
      return Object.entries(answer.stats).map(([name, count]) => [name, String(count)]);
    case "explanation": {
      const { value, count } = answer.fillings.tally(answer.shape);
      return Object.entries({ value: String(value), tableaux: String(count) });
    }
    case "distinction":
      return Object.entries({
        class: `[${answer.cycleType}]`,
        first: String(answer.values[0]),
        second: String(answer.values[1]),
      });
  }
}

/** The items in runs whose widths sum to at most `room`; an item wider than that has a run to itself. */
export function* fitting<Item>(items: Iterable<Item>, width: (item: Item) => number, room: number): Generator<Item[]> {
  let [run, used]: [Item[], number] = [[], 0];
  for (const item of items) {
    const needed = width(item);
    if (run.length > 0 && used + needed > room) {
      yield run;
      [run, used] = [[], 0];
    }
    run.push(item);
    used += needed;
  }
  if (run.length > 0) yield run;
}

export function longest(texts: Iterable<string>): number {
  let most = 0;
  for (const text of texts) if (text.length > most) most = text.length;
  return most;
}

/** The reading on one short line, for a comment or a caption. */
export function caption(reading: string): string {
  return reading.length > 200 ? `${reading.slice(0, 200)}…` : reading;
}
