import { addProduct, type Compact, compact } from "../numbers/compact.ts";
import { keyOf, type Partition, size } from "../partitions/partition.ts";
import { countBounded, countPartitions } from "../partitions/ranking.ts";
import { Budget } from "../work/limits.ts";
import type { RemovalRule } from "./rules.ts";

/** A term c·f^λ of a combination of class functions. */
export type ShapeTerm = readonly [shape: Partition, coefficient: bigint];

interface Shape {
  readonly parts: Partition;
  /** By strip size: where the removals lead, found when first needed. */
  readonly removals: (Combination<number> | undefined)[];
  atIdentity: Compact | undefined;
  /** Scratch for `remove`: the shape is at `position` in the combination that step number `step` builds. */
  step: number;
  position: number;
}

interface Combination<Coefficient = Compact> {
  readonly shapes: Shape[];
  readonly coefficients: Coefficient[];
}

/** Steps of the budget for finding one removal, and for each row that it copies. */
const STEPS_PER_REMOVAL = 120;
const STEPS_PER_ROW = 2;

/**
 * Values with no table: remove the cycles of the class from the shape, largest first, and finish with a formula once
 * only 1s remain. The graph remembers each shape that it meets and its removals, so neighbouring cells share the work.
 * Classes that begin alike share the partial sums too.
 */
export class ShapeGraph {
  private readonly shapes = new Map<string, Shape>();
  private readonly rule: RemovalRule;
  private readonly budget: Budget;
  private step = 0;

  constructor(rule: RemovalRule, budget: Budget = Budget.unlimited()) {
    this.rule = rule;
    this.budget = budget;
  }

  /** How many shapes the graph holds. */
  get size(): number {
    return this.shapes.size;
  }

  /** Σ c·f^λ at each of the classes. It is quickest when they are in lexicographic order. */
  values(terms: readonly ShapeTerm[], classes: readonly Partition[]): bigint[] {
    // partial[i] is what is left after the first i cycles of `previous`.
    const partial = [this.start(terms)];
    let previous: Partition = [];
    return classes.map((cycles) => {
      let i = 0;
      while (i + 1 < partial.length && cycles[i] === previous[i]) i++;
      partial.length = i + 1;
      for (; i < cycles.length && cycles[i] > 1; i++) partial.push(this.remove(partial[i], cycles[i]));
      previous = cycles;
      return BigInt(this.atIdentity(partial[i]));
    });
  }

  /** Σ c·f^λ at every class of S_n, by rank. */
  row(terms: readonly ShapeTerm[], n: number): bigint[] {
    const values = new Array<bigint>(countPartitions(n)).fill(0n);
    const fill = (left: Combination, m: number, largest: number, first: number): void => {
      if (left.shapes.length === 0) return;
      values[first] = BigInt(this.atIdentity(left));
      for (let k = 2; k <= Math.min(m, largest); k++)
        fill(this.remove(left, k), m - k, k, first + countBounded(m, k - 1));
    };
    fill(this.start(terms), n, n, 0);
    return values;
  }

  /** What is left of Σ c·f^λ once these cycles, 1s and all, are taken out of the class. */
  without(terms: readonly ShapeTerm[], cycles: Partition): ShapeTerm[] {
    const { shapes, coefficients } = cycles.reduce((left, k) => this.remove(left, k), this.start(terms));
    return shapes.map(({ parts }, i): ShapeTerm => [parts, BigInt(coefficients[i])]).filter(([, c]) => c !== 0n);
  }

  private start(terms: readonly ShapeTerm[]): Combination {
    return { shapes: terms.map(([parts]) => this.shape(parts)), coefficients: terms.map(([, c]) => compact(c)) };
  }

  private shape(parts: Partition): Shape {
    const key = keyOf(parts);
    let shape = this.shapes.get(key);
    if (!shape) {
      shape = { parts, removals: [], atIdentity: undefined, step: 0, position: 0 };
      this.shapes.set(key, shape);
    }
    return shape;
  }

  private findRemovals(shape: Shape, k: number): Combination<number> {
    const found = this.rule.removals(shape.parts, k);
    this.budget.spend((found.length + 1) * (STEPS_PER_REMOVAL + STEPS_PER_ROW * shape.parts.length));
    const removals = { shapes: found.map((pair) => this.shape(pair[0])), coefficients: found.map((pair) => pair[1]) };
    shape.removals[k] = removals;
    return removals;
  }

  /** Takes a k-cycle out of every shape of the combination, and gathers equal shapes. */
  private remove(from: Combination, k: number): Combination {
    const step = ++this.step;
    const shapes: Shape[] = [];
    const coefficients: Compact[] = [];
    for (let i = 0; i < from.shapes.length; i++) {
      const coefficient = from.coefficients[i];
      if (coefficient === 0) continue;
      const removals = from.shapes[i].removals[k] ?? this.findRemovals(from.shapes[i], k);
      for (let j = 0; j < removals.shapes.length; j++) {
        const rest = removals.shapes[j];
        if (rest.step !== step) {
          rest.step = step;
          rest.position = shapes.length;
          shapes.push(rest);
          coefficients.push(0);
        }
        coefficients[rest.position] = addProduct(coefficients[rest.position], coefficient, removals.coefficients[j]);
      }
    }
    this.budget.spend(from.shapes.length + shapes.length);
    return { shapes, coefficients };
  }

  private atIdentity({ shapes, coefficients }: Combination): Compact {
    let total: Compact = 0;
    for (let i = 0; i < shapes.length; i++) {
      if (coefficients[i] !== 0)
        total = addProduct(total, coefficients[i], shapes[i].atIdentity ?? this.finish(shapes[i]));
    }
    return total;
  }

  private finish(shape: Shape): Compact {
    const boxes = size(shape.parts);
    const known = this.rule.atIdentity(shape.parts);
    // A formula multiplies a number of about `boxes` digits by each of `boxes` factors.
    if (known !== undefined) this.budget.spend(boxes * (2 + boxes / 200));
    shape.atIdentity =
      known === undefined ? this.atIdentity(shape.removals[1] ?? this.findRemovals(shape, 1)) : compact(known);
    return shape.atIdentity;
  }
}
