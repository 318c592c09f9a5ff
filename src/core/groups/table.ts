import { InputError } from "../errors.ts";
import { range } from "../numbers/integers.ts";
import type { Cyclotomic } from "../numbers/value.ts";
import type { TableKind } from "../sn-table/rules.ts";
import { blockOf, columnOf, rowsOf } from "./class-functions.ts";
import type { Group, Label, Listing } from "./group.ts";
import { listAll } from "./listing.ts";
import { symmetric, symmetricPaths } from "./symmetric/family.ts";

/** The order of the rows: Rimhook's own, or that of GAP's library table. The columns are the same in both. */
export type RowOrder = "standard" | "gap";

/** A table of a group as it is shown: which characters, in which order. Nothing is computed until it is asked for. */
export interface Table {
  readonly group: Group;
  readonly kind: TableKind;
  readonly order: RowOrder;
  /** The number of rows, and of columns. */
  readonly size: number;
  readonly characters: Listing;
  block(characters: readonly Label[], classes: readonly Label[]): Cyclotomic[][];
  column(conjugacyClass: Label): Cyclotomic[];
  rows(): Iterable<Cyclotomic[]>;
  /** The same rows as safe integers, where the family has them so. Each is overwritten by the next. */
  readonly doubles?: () => Iterable<Float64Array>;
}

/** The characters of the group in an order. */
export function charactersIn(group: Group, order: RowOrder): Listing {
  return (order === "gap" && group.gapCharacters) || group.characters;
}

/** For each character in an order, its index in the group's own listing. */
export function positionsIn(group: Group, order: RowOrder): number[] {
  const listing = charactersIn(group, order);
  if (listing === group.characters) return range(0, Number(listing.count));
  return listAll(listing).map((label) => group.characters.indexOf(label));
}

export function openTable(group: Group, kind: TableKind, order: RowOrder): Table {
  if (kind === "permutation" && group.family !== symmetric) {
    throw new InputError(
      `${group.name} has no permutation table: its rows M[λ] are indexed by the Young subgroups of S_n.`,
    );
  }
  const source: Group = kind === "permutation" ? { ...group, fast: symmetricPaths(group.parameter, kind) } : group;
  const characters = charactersIn(group, order);
  const doubles = source.fast?.doubles;
  let positions: number[] | undefined;
  return {
    group,
    kind,
    order,
    size: Number(characters.count),
    characters,
    block: (some, classes) => blockOf(source, some, classes),
    column(conjugacyClass) {
      const values = columnOf(source, conjugacyClass);
      if (characters === group.characters) return values;
      positions ??= positionsIn(group, order);
      return positions.map((position) => values[position]);
    },
    rows: () => rowsOf(source, listAll(characters)),
    doubles: doubles && (() => doubles(listAll(characters))),
  };
}
