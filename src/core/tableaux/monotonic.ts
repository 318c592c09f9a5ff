import { factorial } from "../numbers/integers.ts";
import { addedBorderStrips } from "../partitions/border-strips.ts";
import { contains, keyOf, multiplicities, type Partition, size } from "../partitions/partition.ts";
import { Budget } from "../work/limits.ts";
import { checkHeld } from "../work/sizes.ts";
import { Chains, type Stage } from "./chains.ts";

interface Tiled extends Stage {
  /** The sizes that are still to be used. */
  readonly sizes: Partition;
  /** The row of the last tail, and the column after it. */
  readonly row: number;
  readonly column: number;
}

/** The ways to add one ribbon and stay within `outer`. With `filling`, only those that can still fill it. */
function* nextRibbon(
  outer: Partition,
  filling: boolean,
  { shape, sizes, row, column }: Tiled,
  budget: Budget,
): Generator<[Tiled, number]> {
  for (const k of new Set(sizes)) {
    budget.spend(100 + 4 * (shape.length + k) ** 2);
    const left = sizes.toSpliced(sizes.indexOf(k), 1);
    for (const { shape: next, height } of addedBorderStrips(shape, k)) {
      const tailRow = next.findLastIndex((length, i) => length > (shape[i] ?? 0));
      const tailColumn = shape[tailRow] ?? 0;
      if (tailRow > row || tailColumn < column || !contains(outer, next)) continue;
      // No later ribbon reaches below this tail.
      if (filling && outer.some((length, i) => i > tailRow && length !== next[i])) continue;
      const key = keyOf([tailRow, tailColumn, ...next, 0, ...left]);
      yield [{ shape: next, sizes: left, row: tailRow, column: tailColumn + 1, key }, height];
    }
  }
}

/**
 * Hamaker and Rhoades's monotonic tilings of a shape by ribbons of these sizes, in any order. A ribbon's tail is its lowest
 * box on the left. Each tail lies to the right of the one before and no lower, and the ribbons so far always form a partition.
 * The coefficient of s_shape in the path power sum is the sum of their signs, times `pathSymmetries`.
 */
export function monotonicTilings(shape: Partition, sizes: Partition): Chains<Tiled> {
  const budget = new Budget("Fewer ribbons of different sizes take less.");
  const first: Tiled = { shape: [], sizes, row: shape.length, column: 0, key: "" };
  if (size(shape) !== size(sizes)) return new Chains(first, 1, () => [], budget);
  return new Chains(first, sizes.length, (stage) => nextRibbon(shape, true, stage, budget), budget);
}

/** The Schur terms of a path power sum that lie within a hull, from all the monotonic tilings at once. */
export function pathInSchur(sizes: Partition, within: Partition, budget: Budget): [Partition, bigint][] {
  const first: Tiled = { shape: [], sizes, row: size(sizes), column: 0, key: "" };
  let stages = new Map([["", { stage: first, c: pathSymmetries(sizes) }]]);
  for (let placed = 0; placed < sizes.length; placed++) {
    const grown: typeof stages = new Map();
    for (const { stage, c } of stages.values()) {
      for (const [next, height] of nextRibbon(within, false, stage, budget)) {
        budget.spend(100 + 8 * next.shape.length);
        grown.set(next.key, { stage: next, c: (grown.get(next.key)?.c ?? 0n) + (height % 2 === 0 ? c : -c) });
      }
      checkHeld(grown.size * (400 + 10 * stage.shape.length));
    }
    stages = grown;
  }
  return Array.from(stages.values(), ({ stage, c }) => [stage.shape, c]);
}

/** ∏ m_k!, where m_k ribbons have k boxes. */
export function pathSymmetries(sizes: Partition): bigint {
  return multiplicities(sizes).reduce((total, [, count]) => total * factorial(count), 1n);
}
