import type { Permutation } from "../../core/specht/basis.ts";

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

/** (1,2)(3,4,5), without the fixed points; () for the identity. */
export function writeCycles(cycles: readonly (readonly number[])[]): string {
  return cycles.map((cycle) => (cycle.length > 1 ? `(${cycle})` : "")).join("") || "()";
}

export function writePermutation(images: Permutation): string {
  return writeCycles(cyclesOf(images));
}
