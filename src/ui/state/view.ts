import { InputError, LimitError } from "../../core/errors.ts";
import { checkOutlineReach, type FamilySymbol, type GroupOutline } from "../../core/groups/outlines.ts";
import type { RowOrder } from "../../core/groups/table.ts";
import type { TableKind } from "../../core/sn-table/rules.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import { readOutline } from "../../language/parse/outline.ts";
import { type LabelForm, shownForm, termName } from "../../language/write/labels.ts";
import type { Described } from "../../views/groups.ts";
import type { Move, Picked, PickedFactor } from "../../views/picks.ts";

/** Links from before the worksheet say "functions", and open in it. */
export type ViewName = "table" | "explain" | "functions" | "worksheet";
export type Topic = "rule" | "card" | "strips" | "distinguish" | "matrix" | "lr" | "paths";

/** All that the user has chosen. A link holds each field under its name here, so the names are kept for good. */
export interface View {
  readonly view: ViewName;

  /** Always the plain name of a group. */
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

  /** The rows or columns that were clicked. They multiply `expr`, unless that is empty. */
  readonly pick: readonly PickedFactor[];
  /** The restrictions and inductions of that product. */
  readonly via: readonly Move[];
  /** Which powers are shown. */
  readonly kind: "all" | "ext" | "sym" | "power";
  /** Whether a product goes without its powers. */
  readonly fold: boolean;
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
  pick: [],
  via: [],
  kind: "all",
  fold: false,
};

export const MOST_POWERS = 20;

/** The `symbol` of a direct product. */
export const PRODUCT = "product";
/** The `symbol` of a group that is of no family, or has such a factor. */
export const ANY = "any";

/** What the page's own thread knows of a group. Its table is known to the workers alone. */
export interface ChosenGroup extends Pick<GroupOutline, "name" | "members" | "labels"> {
  /** Its family and its n or q; `PRODUCT` or `ANY`, and 0, for any other group. `ANY` has no `members`. */
  readonly symbol: FamilySymbol;
  readonly parameter: number;
  /** How people see the labels of its rows, and of its columns. */
  readonly forms: { readonly characters: LabelForm; readonly classes: LabelForm };
  /** Whether each label is one partition. */
  readonly partitions: boolean;
  /** Whether its table can be shown. If so, `size` is the number of its rows and of its columns, and otherwise 1. */
  readonly browsable: boolean;
  readonly size: number;
  /** Set until a worker has found the table of a group that is of no family. The rest is not yet true then. */
  readonly unfound?: boolean;
  /** The order of a group that is of no family, which its name may not tell. */
  readonly order?: string;
}

function canBrowse(outline: GroupOutline): boolean {
  try {
    checkOutlineReach(outline, "row");
    return true;
  } catch (error) {
    if (error instanceof LimitError) return false;
    throw error;
  }
}

/** What the workers have told of the groups of no family. There is an entry for each that this page has shown. */
export const DESCRIBED = new Map<string, Described>();

const UNFOUND = { labels: [], forms: { characters: [], classes: [] }, browsable: false, size: 1, unfound: true };

/** The group of no family with this name, which a worker has read or is yet to read. */
function otherGroup(name: string): ChosenGroup {
  return { name, members: [], symbol: ANY, parameter: 0, partitions: false, ...(DESCRIBED.get(name) ?? UNFOUND) };
}

/** The group with this name. Text that only a worker can read is taken on trust, if it looks like a name at all. */
export function chosenGroup(text: string): ChosenGroup {
  try {
    return familyGroup(text);
  } catch (error) {
    const isName = /^\p{L}[^<>&]*[\d)]$/u.test(text) && (text.includes("((") || !(error instanceof LimitError));
    if (error instanceof InputError && error.mends.length === 0 && isName) return otherGroup(text);
    throw error;
  }
}

/** A member of a family, or a product of such. */
export function familyGroup(text: string): ChosenGroup {
  const outline = readOutline(text);
  const { name, members, labels } = outline;
  const browsable = canBrowse(outline);
  return {
    name,
    members,
    labels,
    ...(members.length === 1 ? members[0] : { symbol: PRODUCT, parameter: 0 }),
    forms: { characters: shownForm(outline, "characters"), classes: shownForm(outline, "classes") },
    partitions: labels.join() === "partition",
    browsable,
    size: browsable ? Number(outline.classCount) : 1,
  };
}

/** A row or a column as people see it: S[3,2], M[3,2], χ₃ or C[r²]. */
export function pickName({ of, label }: Picked, { symbol, forms }: ChosenGroup): string {
  const letter = { irreducible: symbol === "S" ? "S" : "", permutation: "M", class: "C" }[of];
  return termName(letter, label, of === "class" ? forms.classes : forms.characters);
}

/** Whether the rows that are shown fall into p-blocks by their cores. */
export function hasBlocks(view: View, group: ChosenGroup): boolean {
  return group.symbol === "S" && group.parameter > 1 && view.table === "irreducible";
}

/** The p of the blocks that mark the rows, or 0. */
export function blocksIn(view: View, group: ChosenGroup): number {
  return hasBlocks(view, group) ? view.blocks : 0;
}
