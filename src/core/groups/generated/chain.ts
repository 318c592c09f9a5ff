import { Budget } from "../../work/limits.ts";
import type { Permutation } from "../permutation.ts";

/** A permutation, packed. */
export type Images = Uint16Array;

/** One step of a chain: a group, with the orbit of the least point that it moves. The next is that point's stabilizer. */
export interface Level {
  readonly base: number;
  readonly generators: Images[];
  /** For each point of the base's orbit, an element that takes the base there, and its inverse. */
  readonly transversal: Map<number, readonly [element: Images, inverse: Images]>;
}

/** a∘b, written into `target`. */
export function compose(a: Images, b: Images, target: Images = new Uint16Array(a.length)): Images {
  for (let i = 0; i < b.length; i++) target[i] = a[b[i]];
  return target;
}

export function inverseOf(element: Images): Images {
  const inverse = new Uint16Array(element.length);
  for (let i = 0; i < element.length; i++) inverse[element[i]] = i;
  return inverse;
}

export function identityOn(points: number): Images {
  return new Uint16Array(points).map((_, i) => i);
}

function firstMoved(element: Images): number {
  for (let i = 0; i < element.length; i++) if (element[i] !== i) return i;
  return -1;
}

/**
 * A group of permutations as a chain of stabilizers, by the Schreier–Sims algorithm. Each element is u₁∘u₂∘… for exactly
 * one u from each level's transversal. The bases increase, so two elements first differ at a base.
 */
export class StabilizerChain {
  readonly points: number;
  readonly levels: Level[] = [];
  private readonly budget: Budget;

  constructor(points: number, budget: Budget = new Budget("Use fewer generators, or fewer points.")) {
    this.points = points;
    this.budget = budget;
  }

  get order(): bigint {
    return this.levels.reduce((order, level) => order * BigInt(level.transversal.size), 1n);
  }

  /** Enlarges the group by these. It gives false, and the chain is of no more use, once the order passes `most`. */
  generate(generators: readonly (Permutation | Images)[], most: number = Number.POSITIVE_INFINITY): boolean {
    return generators.every((generator) => this.include(Uint16Array.from(generator), 0, most));
  }

  /** Whether the element, which fixes the bases before `depth`, is in the group at that depth. */
  contains(element: Images, depth: number = 0): boolean {
    const rest = element.slice();
    for (const { base, transversal } of this.levels.slice(depth)) {
      if (rest[base] === base) continue;
      const found = transversal.get(rest[base]);
      if (!found) return false;
      compose(found[1], rest, rest);
    }
    return firstMoved(rest) < 0;
  }

  /** Visits each element in the dictionary order of their lists of images, until told to stop. Each overwrites the last. */
  each(stops: (element: Images) => unknown): void {
    const { levels, points } = this;
    const products = levels.map(() => new Uint16Array(points));
    const cosets = levels.map(({ transversal }) => [...transversal.values()].map(([coset]) => coset));
    const visit = (prefix: Images, depth: number): unknown => {
      if (depth === levels.length) return stops(prefix);
      const { base } = levels[depth];
      return cosets[depth]
        .sort((a, b) => prefix[a[base]] - prefix[b[base]])
        .some((coset) => visit(compose(prefix, coset, products[depth]), depth + 1));
    };
    visit(identityOn(points), 0);
  }

  /** Enlarges the group at this depth by an element. The orbit comes first, as that is what shows a group too large. */
  private include(element: Images, depth: number, most: number): boolean {
    const stepsPerProduct = 20 + this.points / 4;
    this.budget.spend((this.levels.length - depth + 2) * stepsPerProduct);
    if (this.contains(element, depth)) return true;
    const base = firstMoved(element);
    const below: Level | undefined = this.levels[depth];
    if (!below || base < below.base) {
      const identity = identityOn(this.points);
      const generators = [...(below?.generators ?? [])];
      this.levels.splice(depth, 0, { base, generators, transversal: new Map([[base, [identity, identity]]]) });
    }
    const level = this.levels[depth];
    const pending = [...level.transversal.values()].map(([coset]) => compose(element, coset));
    level.generators.push(element);
    const stabilizing: Images[] = [];
    for (const product of pending) {
      this.budget.spend(2 * stepsPerProduct);
      const found = level.transversal.get(product[level.base]);
      if (found) stabilizing.push(compose(found[1], product, product));
      else {
        level.transversal.set(product[level.base], [product, inverseOf(product)]);
        for (const generator of level.generators) pending.push(compose(generator, product));
      }
    }
    return this.order <= most && stabilizing.every((each) => this.include(each, depth + 1, most));
  }
}
