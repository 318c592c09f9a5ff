import { LimitError } from "../errors.ts";
import { range } from "../numbers/integers.ts";
import { degree, keyOf, type Partition, size } from "../partitions/partition.ts";
import { LIMITS } from "../work/limits.ts";

/** A standard tableau, as the row and the column of each of its entries 0, …, n − 1. */
export interface StandardTableau {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** Two tableaux that differ by exchanging i and i + 1. In the earlier one, i is in the higher row. */
export interface Exchange {
  readonly i: number;
  readonly earlier: number;
  readonly later: number;
}

/**
 * The standard tableaux of a shape in last letter order: of two, the earlier has the largest entry on which they differ in
 * a lower row. So the first is filled row by row, and the matrices of S_(n−1) fall into blocks.
 */
export interface TableauBasis {
  readonly shape: Partition;
  readonly tableaux: readonly StandardTableau[];
  /** In the order of their later tableaux. */
  readonly exchanges: readonly Exchange[];
}

/** c(i + 1) − c(i), where the content c of an entry is its column less its row. It is ±1 if the two are neighbours. */
export function axialDistance({ rows, columns }: StandardTableau, i: number): number {
  return columns[i + 1] - rows[i + 1] - columns[i] + rows[i];
}

function exchanged(list: readonly number[], i: number): number[] {
  return list.with(i, list[i + 1]).with(i + 1, list[i]);
}

/** Refuses a shape whose matrices are past the limit. */
export function checkMatrixDegree(shape: Partition): void {
  const count = degree(shape);
  if (count <= LIMITS.matrixDegree) return;
  const rows = count < 10n ** 24n ? count.toLocaleString("en") : `over 10^${String(count).length - 1}`;
  throw new LimitError(`This matrix is too large: it has ${rows} rows, and the limit is ${LIMITS.matrixDegree}.`);
}

/** Every standard tableau comes from the first by exchanges that each lead to a later one. */
export function standardBasis(shape: Partition): TableauBasis {
  checkMatrixDegree(shape);
  const found: StandardTableau[] = [
    {
      rows: shape.flatMap((length, row) => range(0, length).map(() => row)),
      columns: shape.flatMap((length) => range(0, length)),
    },
  ];
  const indices = new Map([[keyOf(found[0].rows.toReversed()), 0]]);
  const exchanges: Exchange[] = [];
  const n = size(shape);
  for (const [earlier, tableau] of found.entries()) {
    for (let i = 0; i + 1 < n; i++) {
      if (axialDistance(tableau, i) >= -1) continue;
      const rows = exchanged(tableau.rows, i);
      const key = keyOf(rows.toReversed());
      const later = indices.get(key) ?? found.push({ rows, columns: exchanged(tableau.columns, i) }) - 1;
      indices.set(key, later);
      exchanges.push({ i, earlier, later });
    }
  }
  const order = [...indices].sort(([a], [b]) => (a < b ? 1 : -1)).map(([, index]) => index);
  const positions = new Array<number>(order.length);
  for (const [position, index] of order.entries()) positions[index] = position;
  return {
    shape,
    tableaux: order.map((index) => found[index]),
    exchanges: exchanges
      .map(({ i, earlier, later }) => ({ i, earlier: positions[earlier], later: positions[later] }))
      .sort((a, b) => a.later - b.later),
  };
}

/** The tableau as a list of rows, with entries from 1. */
export function tableauRows({ rows }: StandardTableau): number[][] {
  const lists: number[][] = [];
  for (const [entry, row] of rows.entries()) {
    lists[row] ??= [];
    lists[row].push(entry + 1);
  }
  return lists;
}
