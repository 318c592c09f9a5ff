import { abs, log2 } from "../numbers/integers.ts";
import { inBatches, LANES, primesFor, rebuild, reduce, residues } from "../numbers/modular.ts";
import { degree, type Partition, size } from "../partitions/partition.ts";
import { countPartitions, rank } from "../partitions/ranking.ts";
import { skewDegree } from "../partitions/skew.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { largeValues } from "./large-values.ts";
import { RULES, skewRule, type TableKind } from "./rules.ts";
import { ShapeGraph, type ShapeTerm } from "./shape-graph.ts";
import type { Transform } from "./transform.ts";
import { workspace } from "./workspace.ts";

/** From this n, it repays setting up a transform for the shapes within an outer one of at most so many times n boxes. */
const [WITHIN_FROM_N, WITHIN_BOXES] = [36, 3];

/** The least shape that holds these shapes of n boxes, if a transform within it is worth setting up. */
function outerShape(n: number, terms: readonly ShapeTerm[]): Partition | undefined {
  if (n < WITHIN_FROM_N || terms.length === 0) return undefined;
  const outer: number[] = [];
  for (const [shape] of terms) for (const [i, part] of shape.entries()) outer[i] = Math.max(outer[i] ?? 0, part);
  return size(outer) > WITHIN_BOXES * n ? undefined : outer;
}

/** The quickest transform that has the rows of these shapes of n boxes. */
export function transformFor(n: number, terms: readonly ShapeTerm[]): Transform {
  const outer = outerShape(n, terms);
  return outer ? workspace(n).transformWithin(outer) : workspace(n).transform;
}

/** The coefficients of a sum of shapes of n boxes, as a batch by rank. */
export function coefficientsMod(n: number, terms: readonly ShapeTerm[], primes: readonly number[]): Int32Array {
  const batch = new Int32Array(LANES * countPartitions(n));
  const given = residues(
    terms.map(([, c]) => c),
    primes,
  );
  for (const [i, [shape]] of terms.entries()) {
    const at = LANES * rank(shape);
    for (const [lane, p] of primes.entries())
      batch[at + lane] = reduce(batch[at + lane] + given[LANES * i + lane], p, 1 / p);
  }
  return batch;
}

/** The values of Σ c·χ^λ, or of Σ c·M^λ, on every class of S_n, by rank. */
export function row(n: number, kind: TableKind, terms: readonly ShapeTerm[]): bigint[] {
  if (kind === "permutation") return workspace(n).graph(kind).row(terms, n);
  const transform = transformFor(n, terms);
  // No value of a character is larger than its degree.
  const primes = primesFor(log2(terms.reduce((total, [shape, c]) => total + abs(c) * degree(shape), 0n)));
  return rebuild(
    inBatches(primes).map((batch) => transform.valuesMod(coefficientsMod(n, terms, batch), batch)),
    primes,
  );
}

/** The budget for values past the reach of whole rows. One value is #P-hard in general. */
export function valueBudget(): Budget {
  return new Budget("Classes with fewer short cycles, and shapes with fewer corners, take less.");
}

/** Up to this many classes are taken one at a time, by formulas: enough for any power at one class. More share a graph. */
const FEW_CLASSES = 100;

/** Removing many short cycles meets most of the shapes within a shape, which the transform holds far more cheaply. */
function hasManyShortCycles(cycles: Partition): boolean {
  return cycles[0] <= 8 && size(cycles.filter((k) => k > 1)) >= 12;
}

/** The values of sums of irreducibles at some classes, from their columns. */
function blockByColumns(
  transform: Transform,
  combinations: readonly (readonly ShapeTerm[])[],
  classes: readonly Partition[],
): bigint[][] {
  const shapes = combinations.flat().map(([shape]) => shape);
  const primes = primesFor(shapes.reduce((bits, shape) => Math.max(bits, log2(degree(shape))), 0));
  const ranks = shapes.map((shape) => rank(shape));
  const entries = rebuild(
    inBatches(primes).map((batch) => transform.entriesMod(ranks, classes, batch)),
    primes,
  );
  let end = 0;
  return combinations.map((terms) => {
    const start = end;
    end += terms.length;
    return classes.map((_, j) => terms.reduce((sum, [, c], i) => sum + c * entries[j * ranks.length + start + i], 0n));
  });
}

/** The values of each combination at each of the classes of S_n. Past the reach of rows, the work is under a budget. */
export function block(
  n: number,
  kind: TableKind,
  combinations: readonly (readonly ShapeTerm[])[],
  classes: readonly Partition[],
): bigint[][] {
  if (n > LIMITS.symmetric.row && classes.length <= FEW_CLASSES)
    return largeValues(kind, combinations, classes, valueBudget());
  const suitsColumns = kind === "irreducible" && n <= LIMITS.symmetric.row && classes.length <= FEW_CLASSES;
  const outer = suitsColumns && classes.some(hasManyShortCycles) && outerShape(n, combinations.flat());
  if (outer) return blockByColumns(workspace(n).transformWithin(outer), combinations, classes);
  const graph = n <= LIMITS.symmetric.row ? workspace(n).graph(kind) : new ShapeGraph(RULES[kind], valueBudget());
  return combinations.map((terms) => graph.values(terms, classes));
}

/** The values of the skew character χ^(outer/inner) at the classes, or at every class by rank. */
export function skewValues(outer: Partition, inner: Partition, classes?: readonly Partition[]): bigint[] {
  const budget = size(outer) <= LIMITS.symmetric.row ? undefined : valueBudget();
  const few = budget && classes && classes.length <= FEW_CLASSES;
  const graph = new ShapeGraph(skewRule(inner, few ? (shape) => skewDegree(shape, inner, budget) : undefined), budget);
  return classes ? graph.values([[outer, 1n]], classes) : graph.row([[outer, 1n]], size(outer) - size(inner));
}
