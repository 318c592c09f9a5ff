import type { Group } from "../../groups/group.ts";
import { listAll } from "../../groups/listing.ts";
import { symmetric } from "../../groups/symmetric/family.ts";
import { log2 } from "../../numbers/integers.ts";
import { degree, multinomial, type Partition, size } from "../../partitions/partition.ts";
import { rank } from "../../partitions/ranking.ts";
import { skewSchur } from "../../schur/littlewood-richardson.ts";
import { basisOutline, skewShapeOutline, skewShapeSteps, stripSteps } from "../../schur/outline.ts";
import { SchurSum, type SchurTerm } from "../../schur/schur-sum.ts";
import { degreeSteps, regular } from "../../schur/standard.ts";
import { timesRow } from "../../schur/strips.ts";
import { block, row, skewValues } from "../../sn-table/rows.ts";
import type { TableKind } from "../../sn-table/rules.ts";
import { LIMITS } from "../../work/limits.ts";
import { combinationSteps, listingSteps } from "../costs.ts";
import { CHARACTER, type Classes, type Form, type Leaf, type SchurRoute } from "../graph.ts";
import { shapesOfCycles } from "./cycles.ts";

/** The route to M^μ: a horizontal strip for each part, or for the regular character, hook lengths. */
export function youngsRule(shape: Partition, within: Partition): SchurRoute {
  const n = size(shape);
  const support = basisOutline("h", [shape], n, within);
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

/** χ^(shape/inner) or M^shape of S_n, restricted if the group is A_n. */
export class ShapeCharacter implements Leaf {
  readonly kind = "leaf";
  readonly group: Group;
  readonly table: TableKind;
  readonly shape: Partition;
  readonly inner: Partition;

  constructor(group: Group, table: TableKind, shape: Partition, inner: Partition) {
    this.group = group;
    this.table = table;
    this.shape = shape;
    this.inner = inner;
  }

  form(): Form {
    return CHARACTER;
  }

  numerators(classes: Classes): bigint[] {
    const { group, table, shape, inner } = this;
    const n = group.parameter;
    const cycleTypes = classes?.map((label) => label.parameter);
    if (cycleTypes)
      return inner.length > 0 ? skewValues(shape, inner, cycleTypes) : block(n, table, [[[shape, 1n]]], cycleTypes)[0];
    const values = inner.length > 0 ? skewValues(shape, inner) : row(n, table, [[shape, 1n]]);
    return group.family === symmetric ? values : listAll(group.classes).map((label) => values[rank(label.parameter)]);
  }

  cost(asked: number | undefined): { bits: number; steps: number } {
    const { group, table, shape, inner } = this;
    const straight = table === "irreducible" && inner.length === 0;
    const bits = log2(straight ? degree(shape) : multinomial(shape.map((part, i) => part - (inner[i] ?? 0))));
    return { bits, steps: combinationSteps(group, 1, { bits, terms: 0 }, asked) + 5 * listingSteps(group, asked) };
  }

  shapes(): SchurTerm[] | undefined {
    const { group, table, shape, inner } = this;
    if (table === "irreducible") return inner.length === 0 ? [[shape, 1n]] : undefined;
    return shape.length === 2 && shape[1] === 1 ? shapesOfCycles(group.parameter, 1) : undefined;
  }

  route(within: Partition): SchurRoute {
    const { table, shape, inner } = this;
    if (table === "permutation") return youngsRule(shape, within);
    const support = skewShapeOutline(shape, inner, within);
    return {
      stage: "Filling the skew shape",
      support,
      steps: skewShapeSteps(support),
      run: (budget) => skewSchur(shape, inner, within, budget),
    };
  }

  extension(group: Group): Leaf {
    return new ShapeCharacter(group, this.table, this.shape, this.inner);
  }
}
