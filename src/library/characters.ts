import { skewCharacter } from "../core/class-functions/build.ts";
import { valueAt } from "../core/class-functions/value.ts";
import { InputError } from "../core/errors.ts";
import type { Group } from "../core/groups/group.ts";
import { writePermutation } from "../core/groups/permutation.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import type { RowOrder } from "../core/groups/table.ts";
import type { Cyclotomic } from "../core/numbers/value.ts";
import { degree, size } from "../core/partitions/partition.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import type { Stats } from "../core/sn-table/stats.ts";
import { runSynchronously } from "../core/work/steps.ts";
import { classHeads } from "../formats/format.ts";
import { representatives } from "../formats/representatives.ts";
import { classOfType } from "../language/operations/classes.ts";
import { memberOf } from "../language/operations/groups.ts";
import { labelText } from "../language/write/labels.ts";
import { askDecomposition } from "../questions/decomposition.ts";
import { askStats } from "../questions/stats.ts";
import { askColumn, askRow, askTable, askValue } from "../questions/values.ts";
import { asDecomposition } from "./answers.ts";
import type { Decomposed } from "./results.ts";
import { asChoice, asGroup, asPartition, asText, groupAmong, type Written } from "./written.ts";

export interface GroupOptions {
  /** The group, where the other arguments do not settle it. */
  readonly group?: string | Group;
}

export interface TableOptions {
  /** The permutation characters M^λ of S_n, in place of the irreducibles. */
  readonly permutation?: boolean;
  /** "gap" for the rows in the order of GAP's library table. */
  readonly order?: "standard" | "gap";
}

export interface LabelledValue {
  readonly label: string;
  readonly value: Cyclotomic;
}

export interface CharacterTable {
  readonly group: string;
  readonly order: bigint;
  readonly classes: readonly {
    readonly label: string;
    readonly size: bigint;
    readonly centralizer: bigint;
    readonly order: bigint;
    /** One element, as cycles, in a group from generators. */
    readonly representative?: string;
  }[];
  /** Computed as they are taken, so a large table is never held whole. */
  readonly characters: Iterable<{ readonly label: string; readonly values: readonly Cyclotomic[] }>;
}

function kindOf(options: TableOptions): TableKind {
  groupAmong(options as GroupOptions);
  return options.permutation ? "permutation" : "irreducible";
}

function orderOf({ order }: TableOptions): RowOrder {
  return asChoice("order", order, ["standard", "gap"]) ?? "standard";
}

/** The whole table of a group. */
export function characterTable(group: string | Group, options: TableOptions = {}): CharacterTable {
  const { table } = askTable(asGroup(group), kindOf(options), orderOf(options));
  const elements = representatives(table.group);
  return {
    group: table.group.name,
    order: table.group.order,
    classes: classHeads(table.group).map(({ label, size, centralizer, order }, j) => ({
      label,
      size,
      centralizer,
      order,
      ...(elements && { representative: writePermutation(elements[j]) }),
    })),
    characters: {
      *[Symbol.iterator]() {
        let i = 0;
        for (const values of table.rows()) yield { label: labelText(table.group, table.characters.at(i++)), values };
      },
    },
  };
}

/** The value of a character at a class, found without the table. */
export function value(character: Written, conjugacyClass: Written, options: GroupOptions = {}): Cyclotomic {
  const [shape, cycleType] = groupAmong(options) ? [] : [asPartition(character), asPartition(conjugacyClass)];
  if (shape && cycleType && size(cycleType) <= size(shape)) {
    const group = memberOf(symmetric, size(shape));
    return valueAt(skewCharacter(group, shape, []), classOfType(cycleType, "", group));
  }
  const answer = askValue(asText(character), asText(conjugacyClass), groupAmong(options));
  if (answer.kind === "value") return answer.value;
  const error = new InputError(
    "With no group this is a polynomial in n. Give a group, or ask evaluate for dim(…) or value(…).",
  );
  throw Object.assign(error, { source: asText(character), span: { start: 0, end: asText(character).length } });
}

/** The value of a character at the identity. */
export function dimension(character: Written, options: GroupOptions = {}): Cyclotomic {
  const shape = !groupAmong(options) && asPartition(character);
  return shape ? degree(shape) : value(character, "id", options);
}

/** The value of a character on each class. */
export function row(character: Written, options: GroupOptions = {}): readonly LabelledValue[] {
  return askRow(asText(character), groupAmong(options)).entries;
}

/** The value of each character at a class. */
export function column(conjugacyClass: Written, options: GroupOptions & TableOptions = {}): readonly LabelledValue[] {
  return askColumn(asText(conjugacyClass), kindOf(options), orderOf(options), groupAmong(options)).entries;
}

/** The multiplicity ⟨f, χ⟩ of each irreducible χ in a character f. */
export function decompose(character: Written, options: GroupOptions & Pick<TableOptions, "order"> = {}): Decomposed {
  return asDecomposition(runSynchronously(askDecomposition(asText(character), groupAmong(options), orderOf(options))));
}

/** Counts over every entry of a table of S_n. */
export function stats(group: string | Group, options: Pick<TableOptions, "permutation"> = {}): Stats {
  return runSynchronously(askStats(asGroup(group), kindOf(options))).stats;
}
