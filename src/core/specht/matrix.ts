import { invariant } from "../errors.ts";
import type { Permutation } from "../groups/permutation.ts";
import { type Cyclotomic, sum } from "../numbers/value.ts";
import { degree, type Partition, size } from "../partitions/partition.ts";
import { checkMatrixDegree, standardBasis, tableauRows } from "./basis.ts";
import { naturalRows } from "./natural.ts";
import { orthogonalRows, seminormalRows } from "./seminormal.ts";

const FORMS = { seminormal: seminormalRows, natural: naturalRows, orthogonal: orthogonalRows };

export type MatrixForm = keyof typeof FORMS;
export const MATRIX_FORMS = Object.keys(FORMS) as MatrixForm[];

export interface RepresentationMatrix {
  /** The standard tableaux in last letter order, each a list of rows. */
  readonly basis: number[][][];
  /** Column T holds the image of the basis vector of T. */
  readonly rows: Cyclotomic[][];
}

/** About how many seconds a dense matrix takes. It refuses a shape that is past the limit. */
export function estimateMatrix(shape: Partition): number {
  checkMatrixDegree(shape);
  return 1e-6 * Number(degree(shape)) ** 2;
}

/** The matrix of w in the irreducible representation of shape λ. That of v∘w is the product of those of v and w. */
export function representationMatrix(shape: Partition, w: Permutation, form: MatrixForm): RepresentationMatrix {
  invariant(w.length === size(shape), "a permutation has a point for each box");
  const basis = standardBasis(shape);
  return { basis: basis.tableaux.map(tableauRows), rows: FORMS[form](basis, w) };
}

export function traceOf(rows: readonly (readonly Cyclotomic[])[]): Cyclotomic {
  return sum(rows.map((row, i) => row[i]));
}
