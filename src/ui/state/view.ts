import type { TableKind } from "../../core/characters/rules.ts";
import { checkLimit, checkParameter, type FamilySymbol, OUTLINES } from "../../core/groups/outlines.ts";
import type { RowOrder } from "../../core/groups/table.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import { readGroupName } from "../../language/read/group.ts";

/** Links from before the worksheet say "functions", and open in it. */
export type ViewName = "table" | "explain" | "functions" | "worksheet";
export type Topic = "rule" | "card" | "strips" | "distinguish" | "matrix" | "lr" | "paths";

/** All that the user has chosen. A link holds each field under its name here, so the names are kept for good. */
export interface View {
  readonly view: ViewName;

  /** Always the plain name of a group that can be browsed. */
  readonly group: string;
  readonly table: TableKind;
  readonly order: RowOrder;
  /** The row and the column of the focused cell, from 1. */
  readonly row: number;
  readonly column: number;

  readonly expr: string;
  /** Whether padded partitions stand for all large n. */
  readonly stable: boolean;
  readonly powers: number;
  readonly show: "parts" | "values";
  readonly zeros: boolean;
  /** The column of the result to sort by, from 1, negative for ascending; 0 for none. */
  readonly sort: number;
  readonly find: string;

  readonly topic: Topic;
  readonly rule: TableKind;
  readonly shape: string;
  readonly content: string;
  /** The content of semistandard tableaux on the card. */
  readonly weight: string;
  /** The number of boxes in the strips that are added. */
  readonly strip: string;
  /** The shape to tell `shape` from. */
  readonly other: string;
  readonly french: boolean;

  readonly fn: string;
  readonly basis: Basis;
  readonly q: string;

  /** The lines of the worksheet, in its own stored form. */
  readonly sheet: string;
  /** Whether the result lists the irreducibles that do not occur. */
  readonly missing: boolean;
  /** The p of the blocks that mark the rows of S_n; 0 for none. */
  readonly blocks: number;

  /** The permutation whose matrix is shown, and in which of Young's forms. */
  readonly word: string;
  readonly form: "seminormal" | "natural" | "orthogonal";
  /** The p of the abacus on the card. */
  readonly runners: string;
  /** The μ and ν of a Littlewood–Richardson coefficient. */
  readonly inner: string;
  readonly factor: string;
  /** The sizes of the ribbons of a path power sum. */
  readonly paths: string;
}

/** A link leaves these out, so they too are kept for good. */
export const DEFAULT_VIEW: View = {
  view: "table",
  group: "S6",
  table: "irreducible",
  order: "standard",
  row: 1,
  column: 1,
  expr: "",
  stable: false,
  powers: 2,
  show: "parts",
  zeros: false,
  sort: 0,
  find: "",
  topic: "rule",
  rule: "irreducible",
  shape: "[5,4,2]",
  content: "(6,3,2)",
  weight: "",
  strip: "3",
  other: "[4,4,3]",
  french: false,
  fn: "s[2,1]*s[2,1]",
  basis: "s",
  q: "",
  sheet: "",
  missing: false,
  blocks: 0,
  word: "",
  form: "seminormal",
  runners: "3",
  inner: "",
  factor: "",
  paths: "",
};

export const MOST_POWERS = 20;

/** What the page's own thread knows of a group. Its table is known to the workers alone. */
export interface GroupOutline {
  readonly name: string;
  readonly symbol: FamilySymbol;
  readonly parameter: number;
  /** Whether it is labelled by partitions. */
  readonly partitions: boolean;
  /** The number of rows, and of columns. */
  readonly size: number;
  readonly orderDigits: number;
}

/** The group with this name, if its table can be browsed. */
export function browsableGroup(text: string): GroupOutline {
  const { symbol, parameter } = readGroupName(text);
  const { domain, name, order, classCount } = OUTLINES[symbol];
  checkParameter(domain, parameter);
  checkLimit(domain, name, parameter, "row");
  return {
    name: name(parameter),
    symbol,
    parameter,
    partitions: domain.labelledByPartitions,
    size: Number(classCount(parameter)),
    orderDigits: String(order(parameter)).length,
  };
}
