import { InputError } from "../../errors.ts";
import { keyOf, type Partition, repeated, withOnes } from "../../partitions/partition.ts";
import { Budget } from "../../work/limits.ts";
import { type Cycles, fromCycles, writeCycles } from "../permutation.ts";
import type { Images, StabilizerChain } from "./chain.ts";
import { chainWithinLimit } from "./size.ts";

/** A node of a tree whose paths are cycle types, with an edge for each length that occurs and its number of cycles. */
interface Tally {
  count: number;
  readonly next: Map<number, Tally>;
}

/** The subgroup of S_n that some permutations generate, known by its cycle types alone. It may have any number of classes. */
export class CycleCounts {
  readonly generators: readonly Cycles[];
  /** How many points the generators name. The chain is on these alone. */
  readonly moved: number;
  private readonly n: number;
  private readonly chain: StabilizerChain;
  private counts: Map<string, number> | undefined;

  constructor(generators: readonly Cycles[], n: number) {
    const places = new Map<number, number>();
    for (const cycle of generators.flat()) {
      const stray = cycle.find((point, i) => !(point >= 1 && point <= n) || cycle.indexOf(point) < i);
      if (stray !== undefined) {
        const fault =
          stray >= 1 && stray <= n ? "occurs twice in one cycle" : `is not among the points 1 to ${n} of S${n}`;
        throw new InputError(`The point ${stray} ${fault}.`);
      }
      for (const point of cycle) places.set(point, places.get(point) ?? places.size);
    }
    [this.generators, this.moved, this.n] = [generators, places.size, n];
    const renumbered = generators.map((cycles) =>
      fromCycles(
        cycles.map((cycle) => cycle.map((point) => (places.get(point) as number) + 1)),
        places.size,
      ),
    );
    this.chain = chainWithinLimit(`Group(${generators.map(writeCycles)})`, renumbered, places.size);
  }

  get order(): number {
    return Number(this.chain.order);
  }

  /** How many elements have this cycle type in S_n. The first call visits every element. */
  countOfType(cycleType: Partition): number {
    this.counts ??= this.countAll();
    return this.counts.get(keyOf(cycleType)) ?? 0;
  }

  private countAll(): Map<string, number> {
    const { moved } = this;
    new Budget("Use a smaller group, or fewer points.").spend((this.order * moved) / 2);
    const root: Tally = { count: 0, next: new Map() };
    const [seen, cycles] = [new Int32Array(moved), new Int32Array(moved + 1)];
    let mark = 0;
    const tally = (element: Images): void => {
      mark++;
      let longest = 0;
      for (let start = 0; start < moved; start++) {
        let length = 0;
        for (let point = start; seen[point] !== mark; point = element[point], length++) seen[point] = mark;
        cycles[length]++;
        if (length > longest) longest = length;
      }
      let node = root;
      for (let length = longest; length > 1; length--) {
        if (cycles[length] === 0) continue;
        const edge = length * moved + cycles[length];
        if (!node.next.has(edge)) node.next.set(edge, { count: 0, next: new Map() });
        node = node.next.get(edge) as Tally;
        cycles[length] = 0;
      }
      node.count++;
    };
    this.chain.each(tally);

    const counts = new Map<string, number>();
    const collect = (node: Tally, parts: Partition): void => {
      if (node.count > 0) counts.set(keyOf(withOnes(parts, this.n)), node.count);
      for (const [edge, next] of node.next)
        collect(next, [...parts, ...repeated(Math.floor(edge / moved), edge % moved)]);
    };
    collect(root, []);
    return counts;
  }
}
