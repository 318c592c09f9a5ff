import { LimitError } from "../errors.ts";
import { range } from "../numbers/integers.ts";
import { LIMITS } from "../work/limits.ts";
import { type Abacus, abacusOf, shapeOfBeads, weightOf } from "./abacus.ts";
import { compare, type Partition, size } from "./partition.ts";
import { partitions } from "./ranking.ts";

function shapeOfAbacus(runners: Abacus): Partition {
  const positions = runners.flatMap((levels, r) => levels.map((level) => r + runners.length * level));
  return shapeOfBeads(positions.sort((a, b) => b - a));
}

/** The abacus with every bead moved as far up its runner as it goes. */
export function pushedUp(runners: Abacus): Abacus {
  return runners.map((levels) => range(0, levels.length).reverse());
}

/** The p-core of λ: what is left when border strips of p boxes are removed for as long as there are any. */
export function coreOf(shape: Partition, p: number): Partition {
  return shapeOfAbacus(pushedUp(abacusOf(shape, p)));
}

/** The number of partitions in the p-block of λ: that of lists of p partitions whose sizes sum to its p-weight. */
export function blockSize(shape: Partition, p: number): bigint {
  const weight = weightOf(shape, p);
  const ways = range(0, weight + 1).map((w): bigint => (w === 0 ? 1n : 0n));
  for (let part = 1; part <= weight; part++)
    for (let runner = 0; runner < p; runner++) for (let w = part; w <= weight; w++) ways[w] += ways[w - part];
  return ways[weight];
}

/** Refuses a block that is too long to list. */
export function checkBlockSize(shape: Partition, p: number): void {
  const count = blockSize(shape, p);
  const most = Math.floor(LIMITS.boxesInBlock / Math.max(1, size(shape)));
  if (count > most) {
    throw new LimitError(
      `This block is too large to list: it has ${count.toLocaleString("en")} partitions, and the limit at n = ${size(shape)} is ${most.toLocaleString("en")}.`,
    );
  }
}

/** Each way to share a weight among the runners from `first` on, as the runners that get some, with their partitions. */
function* quotients(p: number, first: number, weight: number): Generator<[runner: number, shape: Partition][]> {
  if (weight === 0) yield [];
  for (let runner = first; runner < p && weight > 0; runner++)
    for (let own = runner === p - 1 ? weight : 1; own <= weight; own++)
      for (const rest of quotients(p, runner + 1, weight - own))
        for (const shape of partitions(own)) yield [[runner, shape], ...rest];
}

/**
 * The partitions with the size and the p-core of λ, in decreasing lexicographic order. For a prime p they label the
 * characters in the p-block of χ^λ, by Brauer and Robinson.
 */
export function blockOf(shape: Partition, p: number): Partition[] {
  checkBlockSize(shape, p);
  const weight = weightOf(shape, p);
  // With `weight` more beads on each runner, it has enough for any partition of the weight.
  const beads = abacusOf(coreOf(shape, p), p).map((levels) => levels.length + weight);
  const members: Partition[] = [];
  for (const quotient of quotients(p, 0, weight)) {
    const runners = beads.map((length) => range(0, length).reverse());
    for (const [runner, parts] of quotient) for (const [i, part] of parts.entries()) runners[runner][i] += part;
    members.push(shapeOfAbacus(runners));
  }
  return members.sort((a, b) => compare(b, a));
}
