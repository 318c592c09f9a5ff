import { append } from "../collections.ts";
import type { Compact } from "../numbers/compact.ts";
import { conjugate, type Partition, repeated } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { checkHeld } from "../work/sizes.ts";
import { meet, productHull } from "./hulls.ts";
import { conjugated, SchurSum, type SchurTerm, Total, truncated } from "./schur-sum.ts";
import { Tally } from "./tally.ts";

/**
 * h_b·f, by Pieri's rule: add b boxes, no two in a column.
 *
 * The boxes go in one at a time, from the bottom row up, so that a row may grow until it is level with the row above
 * as that was. layers[t] holds the shapes with t new boxes so far, merged. The top row takes those that are left.
 */
export function timesRow(f: SchurSum, b: number, within: Partition, budget: Budget): SchurSum {
  if (b === 0) return truncated(f, within);
  const product = new SchurSum(f.size + b, meet(productHull(f.hull(), [b]), within));
  const { caps, layout } = product;
  const key = new Int32Array(layout.words);
  const layers = [new Tally(layout.words)];
  budget.spend(200 + f.count * f.stepsPerTerm);
  f.eachTerm((parts, rows, c) => {
    key.fill(0);
    for (let row = 0; row < rows; row++) {
      if (row === caps.length || parts[row] > caps[row]) return;
      layout.change(key, row, parts[row]);
    }
    layers[0].add(key, c);
  });
  for (let row = caps.length - 1; row > 0; row--) {
    for (let t = 0, held = 0; t < b && t < layers.length; t++) {
      const from = layers[t];
      held += from.bytes;
      checkHeld(held);
      let moved = 0;
      for (let entry = 0; entry < from.count; entry++) {
        const part = layout.read(from.keys, entry * layout.words, row);
        if (part === caps[row] || part === layout.read(from.keys, entry * layout.words, row - 1)) continue;
        if (t + 1 === layers.length) layers.push(new Tally(layout.words));
        from.readKey(entry, key);
        layout.change(key, row, 1);
        layers[t + 1].add(key, from.value(entry));
        moved++;
      }
      budget.spend(1 + from.count + moved * from.stepsPerEntry);
    }
  }
  for (const [t, from] of caps.length > 0 ? layers.entries() : []) {
    budget.spend(from.count * from.stepsPerEntry);
    for (let entry = 0; entry < from.count; entry++) {
      from.readKey(entry, key);
      if (layout.read(key, 0, 0) + b - t > caps[0]) continue;
      layout.change(key, 0, b - t);
      product.tally.add(key, from.value(entry));
    }
  }
  return product;
}

/** An operation on the conjugates: ω(times(ω f)). */
export function transposed(
  f: SchurSum,
  within: Partition,
  times: (f: SchurSum, within: Partition) => SchurSum,
  budget: Budget,
): SchurSum {
  return conjugated(times(conjugated(f, budget), conjugate(within)), budget);
}

/**
 * p_k[h_b]·f, by the plethystic Murnaghan–Nakayama rule. With b = 1 it is p_k·f, which adds a border strip.
 *
 * On an abacus of k runners, row j has a bead at λ_j − j. The beads make b steps of k in all, and none reaches the
 * place that the next bead on its runner started from. Each bead passed changes the sign.
 */
export function timesRibbons(f: SchurSum, k: number, b: number, within: Partition, budget: Budget): SchurSum {
  if (k === 1 || b === 0) return timesRow(f, b, within, budget);
  const product = new SchurSum(f.size + k * b, meet(productHull(f.hull(), repeated(k * b, k)), within));
  const { caps } = product;
  const shape = new Int32Array(caps.length);
  /** By row: the steps that its bead may make, and the steps that it and all those below may. */
  const [room, roomFrom] = [new Int32Array(caps.length), new Int32Array(caps.length + 1)];
  /** By runner: the lowest bead so far, counted so that none is negative. */
  const lowest = new Int32Array(k);
  const signed: Compact[] = [0, 0];
  let beads = 0;

  /** The bead of this row changes places with that of the row above. */
  const swap = (row: number): void => {
    const above = shape[row - 1];
    shape[row - 1] = shape[row] - 1;
    shape[row] = above + 1;
  };
  const move = (first: number, left: number, passed: number): void => {
    budget.spend(2 + beads - first);
    for (let from = first; from < beads && roomFrom[from] >= left; from++) {
      let [row, steps, fits] = [from, 0, true];
      while (fits && steps < room[from] && steps < left) {
        steps++;
        shape[row] += k;
        for (; row > 0 && shape[row] > shape[row - 1]; row--) {
          swap(row);
          fits &&= shape[row] <= caps[row];
        }
        fits &&= shape[row] <= caps[row];
        if (fits && steps === left) {
          budget.spend(product.stepsPerTerm);
          product.add(shape, signed[(passed + from - row) & 1], beads);
        } else if (fits && roomFrom[from + 1] >= left - steps) move(from + 1, left - steps, passed + from - row);
      }
      for (; row < from; row++) swap(row + 1);
      shape[from] -= steps * k;
    }
  };

  f.eachTerm((parts, rows, c) => {
    if (rows > caps.length) return;
    beads = Math.min(rows + k, caps.length);
    budget.spend(2 * beads + k / 8);
    lowest.fill(-1);
    for (let row = 0; row < beads; row++) {
      shape[row] = row < rows ? parts[row] : 0;
      if (shape[row] > caps[row]) return;
      const bead = shape[row] + beads - row;
      room[row] = lowest[bead % k] < 0 ? b : (lowest[bead % k] - bead) / k - 1;
      lowest[bead % k] = bead;
    }
    roomFrom[beads] = 0;
    for (let row = beads - 1; row >= 0; row--) roomFrom[row] = roomFrom[row + 1] + room[row];
    signed[0] = c;
    signed[1] = -c;
    move(0, b, 0);
  });
  return product;
}

/** The terms by their smallest part, each with that part taken off. No shape may be empty. */
export function bySmallestPart(terms: readonly SchurTerm[]): Map<number, SchurTerm[]> {
  const groups = new Map<number, SchurTerm[]>();
  for (const [shape, c] of terms) append(groups, shape[shape.length - 1], [shape.slice(0, -1), c]);
  return groups;
}

/**
 * f·Σ c·x_λ, where x_λ = ∏ x_(λ_i) and `times` multiplies by x_k. The shapes are distinct, of one size, and at least one.
 * It is Horner's rule with the smallest parts outermost, as those are the cheapest to add to the longest sums.
 */
export function timesPolynomial(
  f: SchurSum,
  terms: readonly SchurTerm[],
  times: (f: SchurSum, k: number) => SchurSum,
  budget: Budget,
): SchurSum {
  const [[shape, c]] = terms;
  if (shape.length === 0) return c === 1n ? f : new Total(f.size, budget).add(f, c).sum;
  budget.spend(terms.length * (10 + shape.length / 4));
  const groups = bySmallestPart(terms);
  let total: Total | undefined;
  for (const [k, group] of groups) {
    const part = times(timesPolynomial(f, group, times, budget), k);
    if (groups.size === 1) return part;
    total = (total ?? new Total(part.size, budget)).add(part);
  }
  return (total as Total).sum;
}
