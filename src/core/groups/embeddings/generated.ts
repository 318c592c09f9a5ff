import { InputError, LimitError } from "../../errors.ts";
import { keyOf, type Partition, repeated, withOnes } from "../../partitions/partition.ts";
import { Budget, LIMITS } from "../../work/limits.ts";

/** A permutation as it is written: cycles of points from 1, which multiply from right to left. */
export type Cycles = readonly (readonly number[])[];

/** The image of each point, from 0. */
type Images = Uint16Array;

/** One step of a chain of stabilizers. */
interface Level {
  readonly base: number;
  readonly generators: Images[];
  /** For each point of the base's orbit, an element that takes the base there, and its inverse. */
  readonly transversal: Map<number, readonly [element: Images, inverse: Images]>;
}

/** a∘b, written into `target`. */
function compose(a: Images, b: Images, target: Images = new Uint16Array(a.length)): Images {
  for (let i = 0; i < b.length; i++) target[i] = a[b[i]];
  return target;
}

function withInverse(element: Images): [Images, Images] {
  const inverse = new Uint16Array(element.length);
  for (let i = 0; i < element.length; i++) inverse[element[i]] = i;
  return [element, inverse];
}

/** A node of a tree whose paths are cycle types, with an edge for each length that occurs and its number of cycles. */
interface Tally {
  count: number;
  readonly next: Map<number, Tally>;
}

/** The subgroup of S_n that some permutations generate, held as a chain of stabilizers by the Schreier–Sims algorithm. */
export class GeneratedGroup {
  readonly generators: readonly Cycles[];
  /** How many points the generators name. The chain is on these alone. */
  readonly moved: number;
  private readonly n: number;
  private readonly identity: Images;
  private readonly levels: Level[] = [];
  private readonly budget = new Budget("Use fewer generators, or fewer points.");
  private counts: Map<string, number> | undefined;

  /** It refuses a group past the limit as soon as the orbits found so far show that. */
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
    this.identity = new Uint16Array(places.size).map((_, i) => i);
    for (const cycles of generators) {
      const images = this.identity.slice();
      for (const cycle of cycles) {
        const points = cycle.map((point) => places.get(point) as number);
        const after = points.map((_, i) => images[points[(i + 1) % points.length]]);
        for (const [i, point] of points.entries()) images[point] = after[i];
      }
      this.include(images, 0);
    }
  }

  get order(): number {
    return this.levels.reduce((order, level) => order * level.transversal.size, 1);
  }

  /** How many elements have this cycle type in S_n. The first call visits every element. */
  countOfType(cycleType: Partition): number {
    this.counts ??= this.countAll();
    return this.counts.get(keyOf(cycleType)) ?? 0;
  }

  /** Whether the element, which fixes the bases before `depth`, is in the group that the levels from there describe. */
  private contains(element: Images, depth: number): boolean {
    let rest = element;
    for (const { base, transversal } of this.levels.slice(depth)) {
      const found = transversal.get(rest[base]);
      if (!found) return false;
      rest = compose(found[1], rest);
    }
    return rest.every((image, i) => image === i);
  }

  /** Enlarges the group at this depth by an element. The orbit comes first, as that is what shows a group too large. */
  private include(element: Images, depth: number): void {
    this.budget.spend((this.levels.length - depth + 2) * (20 + this.moved / 4));
    if (this.contains(element, depth)) return;
    const base = element.findIndex((image, i) => image !== i);
    this.levels[depth] ??= { base, generators: [], transversal: new Map([[base, withInverse(this.identity)]]) };
    const level = this.levels[depth];
    const pending = [...level.transversal.values()].map(([coset]) => compose(element, coset));
    level.generators.push(element);
    const stabilizing: Images[] = [];
    for (const product of pending) {
      const found = level.transversal.get(product[level.base]);
      if (found) stabilizing.push(compose(found[1], product));
      else {
        level.transversal.set(product[level.base], withInverse(product));
        for (const generator of level.generators) pending.push(compose(generator, product));
      }
    }
    if (this.order > LIMITS.generated.order) {
      const limit = LIMITS.generated.order.toLocaleString("en");
      throw new LimitError(
        `These generate too large a group: the limit on its order is ${limit}. A named subgroup may be larger, as in ind(triv, S6xS6, S12).`,
      );
    }
    for (const each of stabilizing) this.include(each, depth + 1);
  }

  private countAll(): Map<string, number> {
    const { levels, moved } = this;
    new Budget("Use a smaller group, or fewer points.").spend((this.order * moved) / 2);
    const root: Tally = { count: 0, next: new Map() };
    const [seen, cycles] = [new Int32Array(moved), new Int32Array(moved + 1)];
    const products = levels.map(() => new Uint16Array(moved));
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
    const visit = (element: Images, depth: number): void => {
      if (depth === levels.length) tally(element);
      else
        for (const [coset] of levels[depth].transversal.values())
          visit(compose(element, coset, products[depth]), depth + 1);
    };
    visit(this.identity, 0);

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
