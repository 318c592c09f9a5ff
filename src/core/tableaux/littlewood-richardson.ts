import { contains, keyOf, type Partition, size, sorted } from "../partitions/partition.ts";
import { Budget } from "../work/limits.ts";
import { Chains, type Stage } from "./chains.ts";

interface Filled extends Stage {
  /** For each row, how many of the last letter are in the rows above it. It is left out before the first letter. */
  readonly above?: readonly number[];
}

/** Each way to add `boxes` of the next letter within `outer`: no two in a column, and never ahead of the last letter. */
function* nextLetter(
  outer: Partition,
  { shape, above }: Filled,
  boxes: number,
  budget: Budget,
): Generator<[Filled, number]> {
  budget.spend(100 + 8 * outer.length);
  const lengths = outer.map((_, row) => shape[row] ?? 0);
  const room = outer.map((length, row) => Math.min(length, lengths[row - 1] ?? length) - lengths[row]);
  const open = [...outer.keys()].filter((row) => room[row] > 0);
  const added = outer.map(() => 0);
  function* from(place: number, used: number, roomLeft: number): Generator<[Filled, number]> {
    budget.spend(20 + 2 * place);
    if (place === open.length) {
      if (used < boxes) return;
      const counts = [0];
      for (let row = 1; row < outer.length; row++) counts.push(counts[row - 1] + added[row - 1]);
      const next = sorted(lengths.map((length, row) => length + added[row]));
      yield [{ shape: next, above: counts, key: keyOf([...counts, ...next]) }, 0];
      return;
    }
    const row = open[place];
    const most = Math.min(room[row], boxes - used, above ? above[row] - used : boxes);
    for (let count = most; count >= Math.max(0, boxes - used - roomLeft + room[row]); count--) {
      added[row] = count;
      yield* from(place + 1, used + count, roomLeft - room[row]);
    }
  }
  yield* from(0, 0, size(room));
}

/**
 * The Littlewood–Richardson tableaux of shape outer/inner with this content: the semistandard tableaux whose rows, read from
 * right to left and from the top down, never have more of a letter than of the one before. Their number is the coefficient
 * of s_outer in s_inner·s_content.
 */
export function littlewoodRichardsonTableaux(outer: Partition, inner: Partition, content: Partition): Chains<Filled> {
  const budget = new Budget("A content with fewer parts takes less.");
  const first = { shape: inner, key: "" };
  if (!contains(outer, inner) || size(inner) + size(content) !== size(outer))
    return new Chains(first, 1, () => [], budget);
  return new Chains<Filled>(
    first,
    content.length,
    (stage, piece) => nextLetter(outer, stage, content[piece], budget),
    budget,
  );
}
