import { abs, log2 } from "../arithmetic/integers.ts";
import { inBatches, primesFor, rebuild, residues } from "../arithmetic/modular.ts";
import { Budget, LIMITS } from "../limits.ts";
import { degree, type Partition, size } from "../partitions/partition.ts";
import { countPartitions, rank } from "../partitions/ranking.ts";
import { skewDegree } from "../partitions/skew.ts";
import { RULES, skewRule, type TableKind } from "./rules.ts";
import { ShapeGraph, type ShapeTerm } from "./shape-graph.ts";
import { valuesMod } from "./transform.ts";
import { workspace } from "./workspace.ts";

/** A few irreducibles of small degree reach so few shapes that the shape graph beats building the operators. */
const [FEW_TERMS, SMALL_DEGREE] = [4, 2 ** 24];

/** The values of Σ c·χ^λ, or of Σ c·M^λ, on every class of S_n, by rank. */
export function row(n: number, kind: TableKind, terms: readonly ShapeTerm[]): bigint[] {
  const sparse =
    kind === "permutation" || (terms.length <= FEW_TERMS && terms.every(([shape]) => degree(shape) < SMALL_DEGREE));
  if (sparse) return workspace(n).graph(kind).row(terms, n);
  const coefficients = new Array<bigint>(countPartitions(n)).fill(0n);
  for (const [shape, c] of terms) coefficients[rank(shape)] += c;
  // No value of a character is larger than its degree.
  const primes = primesFor(log2(terms.reduce((total, [shape, c]) => total + abs(c) * degree(shape), 0n)));
  return rebuild(
    inBatches(primes).map((batch) => valuesMod(n, residues(coefficients, batch), batch)),
    primes,
  );
}

/** The budget for values past the reach of whole rows. One value is #P-hard in general. */
export function valueBudget(): Budget {
  return new Budget("Classes with fewer short cycles, and shapes with fewer corners, take less.");
}

/** The values of each combination at each of the classes of S_n. Past the reach of rows, the work is under a budget. */
export function block(
  n: number,
  kind: TableKind,
  combinations: readonly (readonly ShapeTerm[])[],
  classes: readonly Partition[],
): bigint[][] {
  const graph = n <= LIMITS.symmetric.row ? workspace(n).graph(kind) : new ShapeGraph(RULES[kind], valueBudget());
  return combinations.map((terms) => graph.values(terms, classes));
}

/** Up to this many classes of a large skew shape end in a determinant: enough for the dimension of any power. */
const FEW_CLASSES = 100;

/** The values of the skew character χ^(outer/inner) at the classes, or at every class by rank. */
export function skewValues(outer: Partition, inner: Partition, classes?: readonly Partition[]): bigint[] {
  const budget = size(outer) <= LIMITS.symmetric.row ? undefined : valueBudget();
  const few = budget && classes && classes.length <= FEW_CLASSES;
  const graph = new ShapeGraph(skewRule(inner, few ? (shape) => skewDegree(shape, inner, budget) : undefined), budget);
  return classes ? graph.values([[outer, 1n]], classes) : graph.row([[outer, 1n]], size(outer) - size(inner));
}
