import type { Group } from "../../groups/group.ts";
import { listAll } from "../../groups/listing.ts";
import { symmetric } from "../../groups/symmetric/family.ts";
import { log2 } from "../../numbers/integers.ts";
import { degree, multinomial, type Partition, size } from "../../partitions/partition.ts";
import { rank } from "../../partitions/ranking.ts";
import { skewSchur } from "../../schur/littlewood-richardson.ts";
import { SchurSum } from "../../schur/schur-sum.ts";
import { degreeSteps, regular } from "../../schur/standard.ts";
import { timesRow } from "../../schur/strips.ts";
import { basisSupport, skewShapeSteps, skewShapeSupport, stripSteps } from "../../schur/support.ts";
import { block, row, skewValues } from "../../sn-table/rows.ts";
import type { TableKind } from "../../sn-table/rules.ts";
import { type Budget, LIMITS } from "../../work/limits.ts";
import { combinationSteps, listingSteps } from "../costs.ts";
import { CHARACTER, type ClassFunction, type Leaf, type SchurRoute } from "../graph.ts";
import { shapesOfCycles } from "./cycles.ts";

/** The route to M^μ: a horizontal strip for each part, or for the regular character, hook lengths. */
export function youngsRule(shape: Partition, within: Partition): SchurRoute {
  const n = size(shape);
  const support = basisSupport("h", [shape], n, within);
  if (shape[0] === 1) {
    const steps = support.terms > LIMITS.sparse.terms ? Number.POSITIVE_INFINITY : support.terms * degreeSteps(n);
    return { stage: "Counting tableaux", support, steps, run: (budget) => regular(n, within, budget) };
  }
  return {
    stage: "Applying Young's rule",
    support,
    steps: stripSteps(1, support),
    run: (budget) => shape.reduce((f, k) => timesRow(f, k, within, budget), SchurSum.single([])),
  };
}

/** A character of S_n of at most this dimension, or its restriction to A_n. It is given at cycle types, or at all by rank. */
function byCycleTypes(group: Group, dimension: () => bigint, valuesAt: (cycleTypes?: Partition[]) => bigint[]): Leaf {
  return {
    kind: "leaf",
    group,
    form: () => CHARACTER,
    numerators(classes) {
      const values = valuesAt(classes?.map((label) => label.parameter));
      if (classes || group.family === symmetric) return values;
      return listAll(group.classes).map((label) => values[rank(label.parameter)]);
    },
    cost(asked) {
      const bits = log2(dimension());
      return { bits, steps: combinationSteps(group, 1, { bits, terms: 0 }, asked) + 5 * listingSteps(group, asked) };
    },
  };
}

function valuesOf(table: TableKind, shape: Partition, cycleTypes?: Partition[]): bigint[] {
  const n = size(shape);
  return cycleTypes ? block(n, table, [[[shape, 1n]]], cycleTypes)[0] : row(n, table, [[shape, 1n]]);
}

/** M^shape, the permutation character of S_n on the cosets of a Young subgroup, or its restriction to A_n. */
export function youngCharacter(group: Group, shape: Partition): Leaf & { readonly youngShape: Partition } {
  const valuesAt = (cycleTypes?: Partition[]): bigint[] => valuesOf("permutation", shape, cycleTypes);
  return {
    ...byCycleTypes(group, () => multinomial(shape), valuesAt),
    youngShape: shape,
    shapes: () => (shape.length === 2 && shape[1] === 1 ? shapesOfCycles(group.parameter, 1) : undefined),
    route: (within) => youngsRule(shape, within),
    extension: (above) => youngCharacter(above, shape),
  };
}

/** The λ of a function that was made as M^λ. */
export function youngShapeOf(f: ClassFunction): Partition | undefined {
  return "youngShape" in f ? (f.youngShape as Partition) : undefined;
}

/** χ^(shape/inner) of S_n, or its restriction to A_n. */
export function shapeCharacter(group: Group, shape: Partition, inner: Partition): Leaf {
  const straight = inner.length === 0;
  return {
    ...byCycleTypes(
      group,
      () => (straight ? degree(shape) : multinomial(shape.map((part, i) => part - (inner[i] ?? 0)))),
      (cycleTypes) => (straight ? valuesOf("irreducible", shape, cycleTypes) : skewValues(shape, inner, cycleTypes)),
    ),
    shapes: () => (straight ? [[shape, 1n]] : undefined),
    route(within) {
      const support = skewShapeSupport(shape, inner, within);
      const run = (budget: Budget): SchurSum => skewSchur(shape, inner, within, budget);
      return { stage: "Filling the skew shape", support, steps: skewShapeSteps(support), run };
    },
    extension: (above) => shapeCharacter(above, shape, inner),
  };
}
