import { abs, factorial, log2 } from "../arithmetic/integers.ts";
import { primesFor, rebuild, residues } from "../arithmetic/modular.ts";
import { Budget, LIMITS } from "../limits.ts";
import { type Partition, size } from "../partitions/partition.ts";
import { countPartitions, rank } from "../partitions/ranking.ts";
import { RULES, skewRule, type TableKind } from "./rules.ts";
import { ShapeGraph, type ShapeTerm } from "./shape-graph.ts";
import { valuesMod } from "./transform.ts";
import { workspace } from "./workspace.ts";

/** Up to this many irreducibles reach few enough shapes for the shape graph to beat the dense transform. */
const FEW_TERMS = 12;

/** The values of Σ c·χ^λ, or of Σ c·M^λ, on every class of S_n, by rank. */
export function row(n: number, kind: TableKind, terms: readonly ShapeTerm[]): bigint[] {
  if (kind === "permutation" || terms.length <= FEW_TERMS) return workspace(n).graph(kind).row(terms, n);
  const coefficients = new Array<bigint>(countPartitions(n)).fill(0n);
  for (const [shape, coefficient] of terms) coefficients[rank(shape)] += coefficient;
  // No degree passes √(n!).
  const primes = primesFor(log2(coefficients.reduce((total, c) => total + abs(c), 0n)) + log2(factorial(n)) / 2);
  return rebuild(
    primes.map((p) => valuesMod(n, residues(coefficients, p), p)),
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

/** The values of the skew character χ^(outer/inner) at the classes, or at every class by rank. */
export function skewValues(outer: Partition, inner: Partition, classes?: readonly Partition[]): bigint[] {
  const graph = new ShapeGraph(skewRule(inner), size(outer) <= LIMITS.symmetric.row ? undefined : valueBudget());
  return classes ? graph.values([[outer, 1n]], classes) : graph.row([[outer, 1n]], size(outer) - size(inner));
}
