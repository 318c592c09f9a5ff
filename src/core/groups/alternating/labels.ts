import { isOdd } from "../../partitions/cycle-types.ts";
import { compare, conjugate, type Partition, size } from "../../partitions/partition.ts";
import { partitions, rank, unrank } from "../../partitions/ranking.ts";
import type { Label, Listing } from "../group.ts";
import { outline } from "./outline.ts";

/** The types of label in A_n: a partition that stays whole, and the two halves of one that splits. */
export const [WHOLE, PLUS, MINUS] = [1, 2, 3];

/** Whether the class of S_n splits in A_n: its cycles have distinct odd lengths. */
export function classSplits(cycleType: Partition): boolean {
  return size(cycleType) > 1 && cycleType.every((part, i) => part % 2 === 1 && part !== cycleType[i + 1]);
}

/** Whether χ^λ splits on A_n: λ is self-conjugate. */
export function characterSplits(shape: Partition): boolean {
  return size(shape) > 1 && compare(shape, conjugate(shape)) === 0;
}

/** Whichever of λ and λ′ is lexicographically larger, which names their common restriction. */
export function representative(shape: Partition): Partition {
  const other = conjugate(shape);
  return compare(shape, other) >= 0 ? shape : other;
}

function labelsOf(parameter: Partition, splits: boolean): Label[] {
  return (splits ? [PLUS, MINUS] : [WHOLE]).map((type) => ({ type, parameter }));
}

/**
 * A listing whose count comes from a formula. Positions among conjugate pairs have none, so the first use of an index
 * builds a table of codes, 3·rank + type − 1, from the labels that `labelsAt` gives each partition in turn.
 */
function indexedListing(n: number, labelsAt: (shape: Partition) => Label[], decreasing: boolean): Listing {
  const code = ({ type, parameter }: Label): number => 3 * rank(parameter) + type - 1;
  let table: { codes: number[]; indices: Map<number, number> } | undefined;
  const built = (): NonNullable<typeof table> => {
    if (table) return table;
    const shapes = [...partitions(n)];
    const codes = (decreasing ? shapes.reverse() : shapes).flatMap(labelsAt).map(code);
    table = { codes, indices: new Map(codes.map((each, index) => [each, index])) };
    return table;
  };
  return {
    count: outline.classCount(n),
    at: (index) => ({
      type: (built().codes[index] % 3) + 1,
      parameter: unrank(n, Math.floor(built().codes[index] / 3)),
    }),
    indexOf: (label) =>
      size(label.parameter) === n && label.type <= MINUS ? (built().indices.get(code(label)) ?? -1) : -1,
  };
}

/** The classes of A_n with this cycle type: none, one or two. */
export function classesOfType(cycleType: Partition): Label[] {
  return isOdd(cycleType) ? [] : labelsOf(cycleType, classSplits(cycleType));
}

/** The even cycle types, increasing. */
export function alternatingClasses(n: number): Listing {
  return indexedListing(n, classesOfType, false);
}

/** The characters by the larger of λ and λ′, decreasing; or in GAP's order, by the smaller, increasing. */
export function alternatingCharacters(n: number, order: "standard" | "gap"): Listing {
  const labelsAt = (shape: Partition): Label[] => {
    const side = compare(shape, conjugate(shape));
    return (order === "gap" ? side > 0 : side < 0) ? [] : labelsOf(representative(shape), characterSplits(shape));
  };
  return indexedListing(n, labelsAt, order === "standard");
}

/**
 * The label in A_n of the even permutation with these disjoint cycles, which hold every point. The + half of a split
 * class holds (1, …, μ₁)(μ₁ + 1, …)…, so the half is the sign of the points as read along the cycles, longest first.
 */
export function classOfCycles(cycles: readonly (readonly number[])[]): Label {
  const longestFirst = cycles.toSorted((a, b) => b.length - a.length);
  const parameter = longestFirst.map((cycle) => cycle.length);
  if (!classSplits(parameter)) return { type: WHOLE, parameter };
  const points = longestFirst.flat();
  const inversions = points.reduce(
    (count, point, i) => count + points.filter((other, j) => j < i && other > point).length,
    0,
  );
  return { type: inversions % 2 === 0 ? PLUS : MINUS, parameter };
}

/** The cycles of one element of the class: (1, …, μ₁)(μ₁ + 1, …)…, with 1 and 2 exchanged for a − half. */
export function cyclesOfClass({ type, parameter }: Label): number[][] {
  let last = 0;
  const nextPoint = (): number => (++last <= 2 && type === MINUS ? 3 - last : last);
  return parameter.map((length) => Array.from({ length }, nextPoint));
}
