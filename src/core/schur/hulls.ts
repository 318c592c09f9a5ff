import { type Partition, repeated } from "../partitions/partition.ts";
import { LIMITS } from "../work/limits.ts";

/*
 * A hull is a shape that contains every shape of a sum. The shapes that a hull does not contain span an ideal, so a
 * product can drop them as it goes and still be right on the rest. Every `within` in this folder is such a hull.
 */

/** The hull that drops nothing. */
export const EVERY_SHAPE: Partition = repeated(LIMITS.sparse.degree, LIMITS.sparse.degree);

/** The largest shape within both. */
export function meet(a: Partition, b: Partition): Partition {
  return a.length <= b.length ? a.map((part, row) => Math.min(part, b[row])) : meet(b, a);
}

/** The smallest shape that contains both. */
export function join(a: Partition, b: Partition): Partition {
  return a.length >= b.length ? a.map((part, row) => (row < b.length ? Math.max(part, b[row]) : part)) : join(b, a);
}

/** The hull cut down to what a partition of n can reach: row j has at most n/(j + 1) boxes. */
export function reachable(hull: Partition, n: number): Partition {
  return hull.slice(0, n).map((part, row) => Math.min(part, Math.floor(n / (row + 1))));
}

/** A hull for s_μ·s_ν from hulls for μ and ν, by Weyl's inequalities λ_(i+j) ≤ μ_i + ν_j. */
export function productHull(a: Partition, b: Partition): Partition {
  if (a.length < b.length) return productHull(b, a);
  const hull = new Array<number>(a.length + b.length).fill((a[0] ?? 0) + (b[0] ?? 0));
  for (let j = 0; j <= b.length; j++) {
    const part = j < b.length ? b[j] : 0;
    if (j > 0 && part === b[j - 1]) continue;
    for (let row = j; row < hull.length; row++)
      hull[row] = Math.min(hull[row], part + (row - j < a.length ? a[row - j] : 0));
  }
  return hull;
}

/** A hull for the shapes with up to k more boxes, anywhere: t rows that are level share them. */
export function grownHull(hull: Partition, k: number): Partition {
  return Array.from({ length: hull.length + k }, (_, row) => {
    let most = Number.POSITIVE_INFINITY;
    for (let t = 0; t <= row && t <= k; t++)
      most = Math.min(most, (row - t < hull.length ? hull[row - t] : 0) + Math.floor(k / (t + 1)));
    return most;
  });
}

/** The partitions of n within the hull, from the lexicographically largest down. */
export function* shapesWithin(hull: Partition, n: number): Generator<Partition> {
  const shape: number[] = [];
  for (let left = n, most = n; ; ) {
    // Fill the rows below greedily. If that leaves boxes over, so does any shorter last row.
    const kept = shape.length;
    for (let row = kept; left > 0 && row < hull.length; row++) {
      most = Math.min(most, left, hull[row]);
      shape.push(most);
      left -= most;
    }
    if (left === 0) yield shape.slice();
    else while (shape.length > kept) left += shape.pop() as number;
    do {
      if (shape.length === 0) return;
      most = (shape.pop() as number) - 1;
      left += most + 1;
    } while (most === 0);
  }
}

/** Hulls with the same key are equal. */
export function hullKey(hull: Partition): string {
  return hull === EVERY_SHAPE ? "" : `[${hull}]`;
}
