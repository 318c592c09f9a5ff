import { binomial } from "../numbers/integers.ts";
import { conjugate, contains, type Partition, repeated, size, sorted } from "../partitions/partition.ts";
import { grownHull, join, meet, productHull, reachable } from "./hulls.ts";
import type { SchurSum } from "./schur-sum.ts";

/** What is known of a sum before it is found. The bounds on its shapes are sure, and its number of terms is a guess. */
export interface SupportBound {
  readonly size: number;
  /** Every shape contains `inner` and is within `outer`. */
  readonly inner: Partition;
  readonly outer: Partition;
  readonly terms: number;
}

/** Below this, a closer count of the terms would change no choice. */
const FEW_TERMS = 50;
/** Past this many boxes, counting the ways to add them gives no useful bound. */
const MOST_ADDED = 60;

/** The number of partitions of n that contain `inner` and are within `outer`. */
export function countBetween(inner: Partition, outer: Partition, n: number): number {
  const spare = n - size(inner);
  if (spare < 0 || !contains(outer, inner)) return 0;
  if (outer.length > (outer[0] ?? 0)) return countBetween(conjugate(inner), conjugate(outer), n);
  // ways[(v − least)·width + e]: the rows so far, with e boxes outside `inner` and at least v in the last.
  const width = spare + 1;
  let [ways, least, most] = [new Float64Array(width).fill(1, 0, 1), n, n];
  for (const [row, cap] of outer.entries()) {
    const low = inner[row] ?? 0;
    const high = Math.min(cap, most, low + spare, Math.floor(n / (row + 1)));
    const next = new Float64Array((high - low + 2) * width);
    for (let v = high; v >= low; v--) {
      const [to, from] = [(v - low) * width, Math.max(0, v - least) * width - (v - low)];
      for (let e = 0; e <= spare; e++) next[to + e] = next[to + width + e] + (e >= v - low ? ways[from + e] : 0);
    }
    [ways, least, most] = [next, low, high];
  }
  return ways[spare];
}

/** The support bound with these bounds, and with no more terms than they leave room for. */
export function supportBound(
  n: number,
  inner: Partition,
  outer: Partition,
  terms: number = Number.POSITIVE_INFINITY,
): SupportBound {
  const hull = reachable(outer, n);
  // NaN is no terms, each of which would give endlessly many.
  return {
    size: n,
    inner,
    outer: hull,
    terms: Number.isNaN(terms) ? 0 : terms < FEW_TERMS ? terms : Math.min(terms, countBetween(inner, hull, n)),
  };
}

/** The support bound of a sum of sums. Its size is the largest of theirs. */
export function sumSupport(supports: readonly Omit<SupportBound, "size">[], n: number): SupportBound {
  const outer: number[] = [];
  const inner = [...(supports[0]?.inner ?? [])];
  let terms = 0;
  for (const each of supports) {
    for (let row = 0; row < each.outer.length; row++)
      outer[row] = Math.max(row < outer.length ? outer[row] : 0, each.outer[row]);
    if (inner.length > each.inner.length) inner.length = each.inner.length;
    for (let row = 0; row < inner.length; row++) inner[row] = Math.min(inner[row], each.inner[row]);
    terms += each.terms;
  }
  return supportBound(n, inner, outer, terms);
}

/** The support bound of s_λ. */
export function shapeSupport(shape: Partition): SupportBound {
  return { size: size(shape), inner: shape, outer: shape, terms: 1 };
}

/** The support bound of a sum that is in hand. */
export function supportOfSum(f: SchurSum): SupportBound {
  let inner: number[] | undefined;
  f.eachTerm((parts, rows) => {
    inner ??= Array.from(parts.subarray(0, rows));
    if (inner.length > rows) inner.length = rows;
    for (let row = 0; row < inner.length; row++) inner[row] = Math.min(inner[row], parts[row]);
  });
  return { size: f.size, inner: inner ?? [], outer: f.hull(), terms: Math.max(1, f.count) };
}

/** The support bound of a sum with at most d boxes below the first row. */
export function shallowSupport(n: number, d: number, within: Partition): SupportBound {
  return d >= n ? supportBound(n, [], within) : supportBound(n, [n - d], meet([n, ...repeated(d, d)], within));
}

/** The support bound of a sum with at most this many rows. */
export function rowsSupport(n: number, rows: number, within: Partition): SupportBound {
  return supportBound(n, [], meet(repeated(n, Math.min(rows, n)), within));
}

export function conjugateSupport(f: SupportBound): SupportBound {
  return { ...f, inner: conjugate(f.inner), outer: conjugate(f.outer) };
}

/** About how many corners a shape has. */
function cornersOf(f: SupportBound): number {
  return Math.max(1, Math.min(new Set(f.outer).size, Math.sqrt(2 * f.size)));
}

/** About how many ways there are to add k boxes at this many places: the coefficient of x^k in ∏ (1 − x^i)^−places. */
function waysToAdd(places: number, k: number): number {
  if (k > MOST_ADDED) return Number.POSITIVE_INFINITY;
  const divisorSums = new Float64Array(k + 1);
  for (let d = 1; d <= k; d++) for (let m = d; m <= k; m += d) divisorSums[m] += d;
  const ways = [1];
  for (let m = 1; m <= k; m++)
    ways.push((places / m) * ways.reduce((sum, each, i) => sum + each * divisorSums[m - i], 0));
  return ways[k];
}

/** A shape within every shape that is left when up to k boxes are taken from one that contains `inner`. */
function shrunk(inner: Partition, k: number): Partition {
  const rows = inner.map((_, row) => {
    let least = 0;
    for (let t = 0; t <= k && row + t < inner.length; t++)
      least = Math.max(least, inner[row + t] - Math.floor(k / (t + 1)));
    return least;
  });
  return rows.filter((part) => part > 0);
}

function isRectangle({ size: n, outer }: SupportBound): boolean {
  return n > 0 && outer.length * outer[0] === n;
}

/** The support bound of f·g. */
export function productSupport(f: SupportBound, g: SupportBound, within: Partition): SupportBound {
  if (f.size < g.size) return productSupport(g, f, within);
  // The product of two rectangles has one term for each shape that fits in both.
  const [rows, columns] = [Math.min(f.outer.length, g.outer.length), Math.min(f.outer[0], g.outer[0])];
  const terms = [f, g].every(isRectangle)
    ? Number(binomial(rows + columns, rows))
    : f.terms * waysToAdd(cornersOf(f) + 1, g.size);
  return supportBound(f.size + g.size, join(f.inner, g.inner), meet(productHull(f.outer, g.outer), within), terms);
}

/** Steps for the product f·g that has this support bound. A fit to the Littlewood–Richardson rule on staircases. */
export function productSteps(f: SupportBound, g: SupportBound, product: SupportBound): number {
  const rows = Math.min(...[f, g].flatMap(({ outer }) => [outer.length, outer[0] ?? 0]));
  return (
    Math.min(f.terms, g.terms) * 1000 +
    4 * Math.min(f.terms, g.terms) ** 0.8 * (product.terms + Math.max(f.terms, g.terms)) * (2 + rows)
  );
}

/** The support bound of g^⊥ f, where g has degree k. */
export function skewSupport(f: SupportBound, k: number, within: Partition): SupportBound {
  return supportBound(f.size - k, shrunk(f.inner, k), meet(f.outer, within), f.terms * waysToAdd(cornersOf(f), k));
}

/** The most boxes below the first row. */
export function depthOf(f: SupportBound): number {
  return Math.max(0, Math.min(f.size - (f.inner[0] ?? 0), size(f.outer.slice(1))));
}

/** The least pairs (a, b) for which the shape lies within a rows and b columns, of any length. */
function hooksAround(shape: Partition): (readonly [rows: number, columns: number])[] {
  return [...shape, 0].flatMap((part, row) => (part === shape[row - 1] ? [] : [[row, part] as const]));
}

/**
 * The support bound of the Kronecker product. A factor of depth d moves at most d boxes of the other. The numbers of rows and
 * of columns multiply as the even and odd dimensions of a tensor product do, as GL(a|b) × GL(c|e) lies in GL(ac+be|ae+bc).
 */
export function kroneckerSupport(f: SupportBound, g: SupportBound, within: Partition): SupportBound {
  const d = depthOf(g);
  if (depthOf(f) < d) return kroneckerSupport(g, f, within);
  const n = f.size;
  const hull = [...repeated(n, n)];
  for (const [a, b] of hooksAround(f.outer))
    for (const [c, e] of hooksAround(g.outer))
      if (a * c + b * e < n) hull[a * c + b * e] = Math.min(hull[a * c + b * e], a * e + b * c);
  for (let row = 1; row < n; row++) hull[row] = Math.min(hull[row], hull[row - 1]);
  const box = hull.filter((part) => part > 0);
  const terms = f.terms * waysToAdd(cornersOf(f), d) * waysToAdd(cornersOf(f) + 1, d);
  return supportBound(n, shrunk(f.inner, d), meet(meet(grownHull(f.outer, d), box), within), terms);
}

/** The support bound of the Schur terms of Σ c·b_λ over some shapes of size at most n. */
export function basisSupport(
  basis: "s" | "m" | "p" | "e" | "h",
  shapes: readonly Partition[],
  n: number,
  within: Partition,
): SupportBound {
  if (basis === "e") return conjugateSupport(basisSupport("h", shapes, n, conjugate(within)));
  const own = sumSupport(shapes.map(shapeSupport), n);
  const [rows, columns] = [own.outer.length, own.outer[0] ?? 0];
  if (basis === "s") return supportBound(n, own.inner, meet(own.outer, within), own.terms);
  // h_λ has the shapes that dominate λ, m_λ those that it dominates, and p_λ those tiled by ℓ(λ) border strips.
  if (basis === "h") return supportBound(n, own.inner.slice(0, 1), meet(repeated(n, rows), within));
  if (basis === "m") return supportBound(n, repeated(1, own.inner.length), meet(repeated(columns, n), within));
  const tilings = shapes.reduce((total, shape) => total + shape.reduce((ways, k, i) => ways * (k + 2 * i), 1), 0);
  return supportBound(n, [], meet([...repeated(n, rows), ...repeated(rows, n)], within), tilings);
}

/** Multiplying by a polynomial of this many terms, strip by strip, to reach this support bound. */
export function stripSteps(terms: number, result: SupportBound): number {
  return 500 * terms + 30 * cornersOf(result) * result.terms * terms ** 0.4;
}

/** The support bound of s_(outer/inner). Its shapes lie between its sorted rows and its sorted columns in dominance. */
export function skewShapeSupport(outer: Partition, inner: Partition, within: Partition): SupportBound {
  if (inner.length === 0 || !contains(outer, inner))
    return inner.length === 0 ? shapeSupport(outer) : supportBound(0, [], [], 0);
  const lengths = (a: Partition, b: Partition): Partition => sorted(a.map((part, row) => part - (b[row] ?? 0)));
  const [rows, columns] = [lengths(outer, inner), lengths(conjugate(outer), conjugate(inner))];
  const taken = skewSupport(shapeSupport(outer), size(inner), meet(repeated(columns.length, rows.length), within));
  // A rectangle less a shape is one shape, and otherwise the terms are fewer the fewer the corners.
  const terms = new Set(outer).size === 1 ? 1 : taken.terms;
  return supportBound(
    taken.size,
    join(taken.inner, join(rows.slice(0, 1), repeated(1, columns[0] ?? 0))),
    taken.outer,
    terms,
  );
}

/** Steps for filling a skew shape whose function has this support bound. */
export function skewShapeSteps(result: SupportBound): number {
  return 2000 + 10 * result.terms * Math.min(result.outer.length, result.outer[0] ?? 0) ** 1.5;
}
