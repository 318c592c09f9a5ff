import { indicatorOf, kernelOf } from "../core/groups/irreducibles.ts";
import { labelText } from "../language/write/labels.ts";
import { type TableName, tableNamed } from "./table.ts";

export interface RowFacts {
  /** The Frobenius–Schur indicator. */
  readonly indicator: number;
  /** The kernel's order, how many classes it has, and the first of them. */
  readonly kernel: { readonly order: string; readonly count: number; readonly classes: readonly string[] };
}

const MOST_NAMED = 12;

/** The job behind the Details of a row of the irreducible table. */
export function rowFacts({ name, row }: { name: TableName; row: number }): RowFacts {
  const { group, characters } = tableNamed(name);
  const character = characters.at(row);
  const kernel = kernelOf(group, character);
  const order = kernel.reduce((total, label) => total + group.order / group.centralizerOrder(label), 0n);
  const classes = kernel.slice(0, MOST_NAMED).map((label) => labelText(group, label));
  return { indicator: indicatorOf(group, character), kernel: { order: String(order), count: kernel.length, classes } };
}
