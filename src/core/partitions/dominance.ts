import { conjugate, type Partition, size } from "./partition.ts";

/** Whether λ ⊵ μ: the two have one size, and each sum λ_0 + … + λ_i is at least μ_0 + … + μ_i. */
export function dominates(upper: Partition, lower: Partition): boolean {
  let lead = 0;
  for (let row = 0; row < lower.length && lead >= 0; row++) lead += (upper[row] ?? 0) - lower[row];
  return lead >= 0 && size(upper) === size(lower);
}

/**
 * The partitions just below λ in dominance order. By Brylawski, each comes from moving one box to the next row or to
 * the next column.
 */
export function justBelow(shape: Partition): Partition[] {
  const rows = [...shape, 0];
  return shape.flatMap((length, from) => {
    if (rows[from + 1] === length) return [];
    const to = rows.findIndex((part) => part <= length - 2);
    if (to < 0 || (to > from + 1 && rows[to] !== length - 2)) return [];
    return [
      rows
        .with(from, length - 1)
        .with(to, rows[to] + 1)
        .filter((part) => part > 0),
    ];
  });
}

/** The partitions just above λ in dominance order, which conjugation reverses. */
export function justAbove(shape: Partition): Partition[] {
  return justBelow(conjugate(shape)).map(conjugate);
}
