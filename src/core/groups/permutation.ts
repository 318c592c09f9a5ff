import { range } from "../numbers/integers.ts";
import { type Partition, sorted } from "../partitions/partition.ts";

/** The image of each point. Points are counted from 0 here, and from 1 where they are written. */
export type Permutation = readonly number[];

/** A permutation as it is written: cycles of points from 1, which multiply from right to left. */
export type Cycles = readonly (readonly number[])[];

/** The permutation of n points that takes each to `imageOf` it. */
export function mapping(n: number, imageOf: (point: number) => number): Permutation {
  return range(0, n).map(imageOf);
}

/** The product of the cycles, on n points. */
export function fromCycles(cycles: Cycles, n: number): Permutation {
  const images = range(0, n);
  for (const cycle of cycles) {
    const before = cycle.map((point) => images[point - 1]);
    for (const [i, point] of cycle.entries()) images[point - 1] = before[(i + 1) % cycle.length];
  }
  return images;
}

/** The cycles of a permutation, with points from 1, each from its least point. Fixed points are cycles too. */
export function cyclesOf(images: Permutation): number[][] {
  const seen = new Set<number>();
  return images.flatMap((_, start) => {
    const cycle: number[] = [];
    for (let point = start; !seen.has(point); point = images[point]) {
      seen.add(point);
      cycle.push(point + 1);
    }
    return cycle.length > 0 ? [cycle] : [];
  });
}

export function cycleTypeOf(images: Permutation): Partition {
  return sorted(cyclesOf(images).map((cycle) => cycle.length));
}

/** Cycles of these lengths, on the points 1, 2, … in order. */
export function standardCycles(lengths: readonly number[]): number[][] {
  let next = 1;
  return lengths.map((length) => {
    next += length;
    return range(next - length, next);
  });
}

/** (1,2)(3,4,5), without the fixed points; () for the identity. */
export function writeCycles(cycles: Cycles): string {
  return cycles.map((cycle) => (cycle.length > 1 ? `(${cycle})` : "")).join("") || "()";
}

export function writePermutation(images: Permutation): string {
  return writeCycles(cyclesOf(images));
}

const LONGEST_QUOTED = 120;

/** A permutation, or a name that lists some, cut to fit in a message. */
export function quoted(text: string): string {
  return text.length <= LONGEST_QUOTED ? text : `${text.slice(0, LONGEST_QUOTED / 2)}…`;
}
