import { invariant } from "../errors.ts";
import type { Permutation } from "../groups/permutation.ts";
import { range } from "../numbers/integers.ts";
import { conjugate } from "../partitions/partition.ts";
import type { StandardTableau, TableauBasis } from "./basis.ts";

/** The sign of the arrangement of 0, …, k − 1 in the first k places of `list`, which it sorts; or 0 if they hold no such. */
function signOf(list: Int32Array, k: number): number {
  let sign = 1;
  for (let i = 0; i < k; i++) {
    while (list[i] !== i) {
      const place = list[i];
      if (place >= k || list[place] === place) return 0;
      list[i] = list[place];
      list[place] = place;
      sign = -sign;
    }
  }
  return sign;
}

/**
 * The coefficient of each standard tabloid {S} in the polytabloid of wT. It is not 0 only if S has the entries of each
 * column of wT in its top rows, one in each, and is then the sign of that rearrangement.
 */
function tabloidCoefficients(
  { shape, tableaux }: TableauBasis,
  tableau: StandardTableau,
  w: Permutation,
): Float64Array {
  const columns = conjugate(shape).map((): number[] => []);
  for (const [entry, column] of tableau.columns.entries()) columns[column].push(w[entry]);
  // Most S fail, and they do so soonest on the short columns; but nearly all pass the columns of one box in a long row.
  const tall = columns.filter((column) => column.length > 1);
  const ordered =
    shape.length > shape[0] ? columns.toReversed() : [...tall.toReversed(), ...columns.slice(tall.length)];
  const list = new Int32Array(shape.length);
  return Float64Array.from(tableaux, ({ rows }) => {
    let sign = 1;
    for (let j = 0; j < ordered.length && sign !== 0; j++) {
      const column = ordered[j];
      for (let i = 0; i < column.length; i++) list[i] = rows[column[i]];
      sign *= signOf(list, column.length);
    }
    return sign;
  });
}

/**
 * Young's natural form: w acts on the standard polytabloids by w·e_T = e_(wT). After Clifton, e_(wT) is written in them by
 * comparing the coefficients of the standard tabloids, since e_S holds {S} once and no earlier standard tabloid.
 * The work is in doubles, which is exact under the bound that is checked below.
 */
export function naturalRows(basis: TableauBasis, w: Permutation): bigint[][] {
  const { tableaux } = basis;
  const identity = range(0, w.length);
  const polytabloids = tableaux.map((tableau, s) => {
    const coefficients = tabloidCoefficients(basis, tableau, identity);
    const later = range(s + 1, tableaux.length).filter((t) => coefficients[t] !== 0);
    return { later, signs: later.map((t) => coefficients[t]) };
  });
  const rows = tableaux.map(() => new Array<bigint>(tableaux.length).fill(0n));
  for (const [t, tableau] of tableaux.entries()) {
    const rest = tabloidCoefficients(basis, tableau, w);
    for (let s = 0; s < rest.length; s++) {
      if (rest[s] === 0) continue;
      // An entry of `rest` is a sum of fewer than 2^11 of these.
      invariant(Math.abs(rest[s]) < 2 ** 42, "the entries of the natural form are small");
      rows[s][t] = BigInt(rest[s]);
      const { later, signs } = polytabloids[s];
      for (let e = 0; e < later.length; e++) rest[later[e]] -= signs[e] * rest[s];
    }
  }
  return rows;
}
