import { invariant } from "../errors.ts";
import type { Permutation } from "../groups/permutation.ts";
import { factorize, range, smallGcd } from "../numbers/integers.ts";
import type { Cyclotomic } from "../numbers/value.ts";
import { axialDistance, type Exchange, type TableauBasis } from "./basis.ts";
import { Fractions, type Ratio } from "./fractions.ts";

/*
 * Let s exchange i and i + 1, and let r be their axial distance in T. If they are neighbours, s·v_T = r·v_T. Otherwise let
 * T be the earlier of T and sT. Then for some u,
 *
 *   s·v_T = (1/r)·v_T + u·v_sT        s·v_sT = (1 − 1/r²)/u·v_T − (1/r)·v_sT.
 *
 * The seminormal form has u = 1, and the orthogonal form has u = √(1 − 1/r²). The latter is found with rationals alone, in a
 * basis whose vectors have squarefree squared lengths, and is scaled at the end.
 */

/** The action of s on v_T and v_sT, with up = u and down = (1 − 1/r²)/u. */
interface Block extends Exchange {
  readonly r: number;
  readonly up: Ratio;
  readonly down: Ratio;
}

function ratio(top: number, bottom: number): Ratio {
  invariant(Number.isSafeInteger(top) && Number.isSafeInteger(bottom), "the entries of a generator are below 2^53");
  const common = smallGcd(Math.abs(top), Math.abs(bottom)) * Math.sign(bottom);
  return { top: top / common, bottom: bottom / common };
}

const ZERO = ratio(0, 1);

/**
 * The matrices of the adjacent transpositions, times `sign`. That is −1 for a tall shape, so that either way a generator
 * leaves most entries of a vector alone when n is large.
 */
class Generators {
  readonly sign: number;
  private readonly blocks: { earlier: number; later: number; first: Ratio; second: Ratio; up: Ratio; down: Ratio }[][];
  private readonly negated: number[][];
  private readonly saved = new Fractions(1);

  constructor({ shape, tableaux }: TableauBasis, blocks: readonly Block[]) {
    const sign = shape.length > shape[0] ? -1 : 1;
    const signed = ({ top, bottom }: Ratio): Ratio => ({ top: sign * top, bottom });
    this.sign = sign;
    this.negated = range(1, tableaux[0].rows.length).map(() => []);
    this.blocks = this.negated.map(() => []);
    for (const [t, tableau] of tableaux.entries())
      for (let i = 0; i < this.negated.length; i++) if (axialDistance(tableau, i) === -sign) this.negated[i].push(t);
    for (const { i, earlier, later, r, up, down } of blocks) {
      const [first, second] = [ratio(sign, r), ratio(-sign, r)];
      this.blocks[i].push({ earlier, later, first, second, up: signed(up), down: signed(down) });
    }
  }

  /** Multiplies the vector by sign·(i, i + 1). */
  apply(i: number, vector: Fractions): void {
    const { saved } = this;
    for (const t of this.negated[i]) vector.negate(t);
    for (const { earlier, later, first, second, up, down } of this.blocks[i]) {
      if (vector.tops[earlier] === 0 && vector.tops[later] === 0) continue;
      saved.take(0, vector, earlier);
      vector.combine(earlier, first, down, vector, later);
      vector.combine(later, second, up, saved, 0);
    }
  }

  /** Multiplies the vector by sign·(a, b), which is a product of 2·|a − b| − 1 generators. */
  applyTransposition(a: number, b: number, vector: Fractions): void {
    const [low, high] = [Math.min(a, b), Math.max(a, b)];
    for (let i = high - 1; i > low; i--) this.apply(i, vector);
    for (let i = low; i < high; i++) this.apply(i, vector);
  }
}

/** w·v_T for the first T. Insertion sort writes w as a product of generators, from the right. */
function firstColumn(generators: Generators, w: Permutation, degree: number): Fractions {
  const column = new Fractions(degree);
  column.set(0, 1n);
  const images = [...w];
  let sign = 1;
  for (let end = 1; end < images.length; end++) {
    for (let i = end - 1; i >= 0 && images[i] > images[i + 1]; i--) {
      [images[i], images[i + 1]] = [images[i + 1], images[i]];
      generators.apply(i, column);
      sign *= generators.sign;
    }
  }
  if (sign < 0) for (let t = 0; t < degree; t++) column.negate(t);
  return column;
}

/**
 * Each column after the first comes from an earlier one. As v_sT = (s − 1/r)·v_T/u, and w·s is the transposition
 * t = (w(i), w(i + 1)) times w, we have w·v_sT = (t − 1/r)·w·v_T/u. So it takes under 2n generators, however long w is.
 */
function columnsOf(basis: TableauBasis, blocks: readonly Block[], w: Permutation): Fractions[] {
  const degree = basis.tableaux.length;
  const generators = new Generators(basis, blocks);
  const reach = ({ i }: Block): number => Math.abs(w[i] - w[i + 1]);
  const shortest: Block[] = [];
  for (const block of blocks)
    if (!shortest[block.later] || reach(block) < reach(shortest[block.later])) shortest[block.later] = block;
  const columns = [firstColumn(generators, w, degree)];
  for (const { i, earlier, r, up } of shortest.slice(1)) {
    const [from, column] = [columns[earlier], columns[earlier].copy()];
    generators.applyTransposition(w[i], w[i + 1], column);
    const [a, b] = [ratio(generators.sign * up.bottom, up.top), ratio(-up.bottom, r * up.top)];
    for (let s = 0; s < degree; s++) if (column.tops[s] !== 0 || from.tops[s] !== 0) column.combine(s, a, b, from, s);
    columns.push(column);
  }
  return columns;
}

/** How many recent entries are remembered, so that equal ones mostly share one value. It is a prime. */
const REMEMBERED = 65_521;

/** The matrix with the entries c·√d, from the columns of the c. */
function rowsOf(columns: readonly Fractions[], radicand: (s: number, t: number) => number): Cyclotomic[][] {
  const slots = Math.min(REMEMBERED, columns.length ** 2);
  const [keys, values] = [new Float64Array(3 * slots), new Array<Cyclotomic>(slots)];
  return columns.map((_, s) =>
    columns.map((column, t) => {
      const top = column.tops[s];
      if (top === 0) return 0n;
      const bottom = column.bottoms[s];
      const d = radicand(s, t);
      const slot = ((Math.imul(top, 40_503) ^ Math.imul(bottom, 69_069) ^ d) >>> 1) % slots;
      if (keys[3 * slot] !== top || keys[3 * slot + 1] !== bottom || keys[3 * slot + 2] !== d) {
        keys[3 * slot] = top;
        keys[3 * slot + 1] = bottom;
        keys[3 * slot + 2] = d;
        values[slot] = d === 1 ? column.get(s) : { kind: "surds", terms: [[BigInt(d), column.get(s)]] };
      }
      return values[slot];
    }),
  );
}

/** Young's seminormal form, which is rational. */
export function seminormalRows(basis: TableauBasis, w: Permutation): Cyclotomic[][] {
  const blocks = basis.exchanges.map((exchange): Block => {
    const r = axialDistance(basis.tableaux[exchange.earlier], exchange.i);
    return { ...exchange, r, up: ratio(1, 1), down: ratio(r * r - 1, r * r) };
  });
  return rowsOf(columnsOf(basis, blocks, w), () => 1);
}

/** The squarefree part of the product of two squarefree numbers. */
function squarefreeProduct(a: number, b: number): number {
  const common = smallGcd(a, b);
  const product = (a / common) * (b / common);
  invariant(Number.isSafeInteger(product), "a radicand is below 2^53");
  return product;
}

/** Young's orthogonal form. Each entry is a rational multiple of one square root. */
export function orthogonalRows(basis: TableauBasis, w: Permutation): Cyclotomic[][] {
  // v_T has the squared length norms[T]. With r² − 1 = k²·f, that of v_sT is the squarefree part of f·norms[T].
  const norms = [1];
  const blocks = basis.exchanges.map((exchange): Block => {
    const { i, earlier, later } = exchange;
    const r = axialDistance(basis.tableaux[earlier], i);
    const f = factorize(r * r - 1).reduce((part, [p, e]) => part * p ** (e % 2), 1);
    const [k, common] = [Math.sqrt((r * r - 1) / f), smallGcd(f, norms[earlier])];
    norms[later] = squarefreeProduct(f, norms[earlier]);
    return { ...exchange, r, up: ratio(k * common, -r), down: ratio((k * f) / common, -r) };
  });
  const columns = columnsOf(basis, blocks, w);
  // In the orthonormal basis, an entry is √(norms[S]/norms[T]) times as large.
  for (const [t, column] of columns.entries()) {
    for (let s = 0; s < norms.length; s++) {
      if (column.tops[s] !== 0)
        column.combine(s, { top: 1, bottom: norms[t] / smallGcd(norms[s], norms[t]) }, ZERO, column, s);
    }
  }
  return rowsOf(columns, (s, t) => squarefreeProduct(norms[s], norms[t]));
}
