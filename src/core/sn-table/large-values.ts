import { LimitError } from "../errors.ts";
import { range } from "../numbers/integers.ts";
import { quotientOf, tilingSign, weightOf } from "../partitions/abacus.ts";
import { keyOf, multiplicities, type Partition, size } from "../partitions/partition.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { deal } from "./dealing.ts";
import { RULES, type TableKind } from "./rules.ts";
import { ShapeGraph, type ShapeTerm } from "./shape-graph.ts";

/** Steps of the budget for each bead or runner of an abacus, and for each cycle of a hand. */
const [STEPS_PER_BEAD, STEPS_PER_CYCLE] = [20, 10];
/** Cycles are simply removed unless this many repeat an earlier one's length. */
const MANY_REPEATS = 4;
/** The most ways to fill one hand, among the runners of a quotient. */
const MOST_HANDS = 2 ** 14;

/** Each k ≥ 2 that divides a cycle's length, with how many such cycles there are and the points that they hold. */
function divisorsOf(cycles: Partition): { k: number; count: number; points: number }[] {
  const runs = multiplicities(cycles);
  return range(2, (cycles[0] ?? 0) + 1).flatMap((k) => {
    let [count, points] = [0, 0];
    for (const [length, run] of runs) {
      if (length % k > 0) continue;
      count += run;
      points += run * length;
    }
    return count > 0 ? [{ k, count, points }] : [];
  });
}

/** The lengths to take through the k-quotient: the multiples of k, shortest first, while dealing them stays short. */
function lengthsToDeal(cycles: Partition, k: number): Set<number> {
  const lengths = new Set<number>();
  let hands = 1;
  for (const [length, run] of multiplicities(cycles).reverse()) {
    if (length % k > 0) continue;
    // The shortest cycles make up whatever a hand lacks, so they add no choice.
    if (lengths.size > 0) hands *= run + 1;
    if (hands > MOST_HANDS) break;
    lengths.add(length);
  }
  return lengths;
}

/** Dealing row by row remembers the cycles that are left, and the graph remembers the room left in the rows. */
function dealsWell(shape: Partition, cycles: Partition): boolean {
  const hands = multiplicities(cycles)
    .slice(0, -1)
    .reduce((product, [, count]) => product * (count + 1), 1);
  const rooms = shape.slice(1).reduce((product, length) => product * (length + 1), 1);
  const moving = cycles.filter((length) => length > 1).length;
  return hands * (shape.length > 2 ? hands : 1) <= moving * rooms * shape.length;
}

/** Values by formulas where the class suits them, and by the graph elsewhere. */
export class Formulas {
  private readonly kind: TableKind;
  private readonly budget: Budget;
  private readonly graph: ShapeGraph;
  /** The values of the shapes on the runners, by shape and class. */
  private readonly known = new Map<string, bigint>();

  constructor(kind: TableKind, budget: Budget) {
    this.kind = kind;
    this.budget = budget;
    this.graph = new ShapeGraph(RULES[kind], budget);
  }

  /** Σ c·χ^λ or Σ c·M^λ at one class, if a formula suits it. */
  at(terms: readonly ShapeTerm[], cycles: Partition): bigint | undefined {
    if (this.kind === "irreducible") return this.irreducibleAt(terms, cycles);
    if (!terms.every(([shape]) => dealsWell(shape, cycles))) return undefined;
    return terms.reduce((total, [shape, c]) => total + c * deal(cycles, shape, this.budget), 0n);
  }

  /**
   * A strip of j·k boxes lowers the k-weight by j, so a shape whose k-weight is too small for the cycles gives 0.
   * Where most cycles have lengths that k divides, the others are removed first, and the k-quotient does the rest.
   */
  private irreducibleAt(all: readonly ShapeTerm[], cycles: Partition): bigint | undefined {
    const divisors = divisorsOf(cycles);
    const terms = all.filter(([shape]) =>
      divisors.every(({ k, points }) => {
        this.budget.spend(STEPS_PER_BEAD * (shape.length + k));
        return points <= k * weightOf(shape, k);
      }),
    );
    if (terms.length === 0) return 0n;
    const { k } = divisors.reduce((best, each) => (each.count >= best.count ? each : best), { k: 1, count: 0 });
    const dealt = lengthsToDeal(cycles, k);
    const shortened = cycles.filter((length) => dealt.has(length)).map((length) => length / k);
    const others = cycles.filter((length) => !dealt.has(length));
    if (k === 1 || shortened.length - dealt.size < MANY_REPEATS || 2 * others.length > shortened.length)
      return undefined;
    return this.graph
      .without(terms, others)
      .reduce((total, [shape, c]) => total + c * this.throughQuotient(shape, k, shortened), 0n);
  }

  /** By Littlewood, χ^λ(k·ν) is 0 unless λ has an empty k-core, and then it is ± Ind(∏ χ^quotient)(ν). */
  private throughQuotient(shape: Partition, k: number, shortened: Partition): bigint {
    this.budget.spend(STEPS_PER_BEAD * (shape.length + k));
    const sign = tilingSign(shape, k);
    if (sign === 0) return 0n;
    const quotient = quotientOf(shape, k).filter((part) => part.length > 0);
    return (
      BigInt(sign) * deal(shortened, quotient.map(size), this.budget, (i, hand) => this.onRunner(quotient[i], hand))
    );
  }

  private onRunner(shape: Partition, cycles: Partition): bigint {
    this.budget.spend(STEPS_PER_CYCLE * cycles.length);
    const key = keyOf([...shape, 0, ...multiplicities(cycles).flat()]);
    const terms: ShapeTerm[] = [[shape, 1n]];
    const value = this.known.get(key) ?? this.irreducibleAt(terms, cycles) ?? this.graph.values(terms, [cycles])[0];
    this.known.set(key, value);
    return value;
  }
}

/** Formulas may take this much work on top of the graph's budget. */
const FORMULA_STEPS = LIMITS.steps / 3;

/**
 * The values of each combination at each class, at any n. It is hard to foresee whether a formula will beat removing
 * strips, so where one runs out of steps the graph still has its whole budget.
 */
export function largeValues(
  kind: TableKind,
  combinations: readonly (readonly ShapeTerm[])[],
  classes: readonly Partition[],
  budget: Budget,
): bigint[][] {
  const graph = new ShapeGraph(RULES[kind], budget);
  let formulas: Formulas | undefined = new Formulas(kind, new Budget("", FORMULA_STEPS));
  function at(terms: readonly ShapeTerm[], cycles: Partition): bigint {
    try {
      const value = formulas?.at(terms, cycles);
      if (value !== undefined) return value;
    } catch (error) {
      if (!(error instanceof LimitError)) throw error;
      formulas = undefined;
    }
    return graph.values(terms, [cycles])[0];
  }
  return combinations.map((terms) => classes.map((cycles) => at(terms, cycles)));
}
