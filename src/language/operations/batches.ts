import { irreducible, labelOf, productOf } from "../../core/class-functions/build.ts";
import { estimateSolve, solve } from "../../core/class-functions/decompose.ts";
import { estimate } from "../../core/class-functions/estimate.ts";
import { Evaluation } from "../../core/class-functions/evaluate.ts";
import { isGraded } from "../../core/class-functions/graded.ts";
import type { ClassFunction } from "../../core/class-functions/graph.ts";
import {
  indexOfShape,
  isTabulated,
  tabulatedMultiplicities,
  tabulatedProduct,
  tabulatedRow,
} from "../../core/class-functions/tabulated.ts";
import { columnOf } from "../../core/groups/class-functions.ts";
import { hasReach } from "../../core/groups/families.ts";
import type { Group, Label } from "../../core/groups/group.ts";
import { labelKey } from "../../core/groups/listing.ts";
import { symmetric, whole } from "../../core/groups/symmetric/family.ts";
import { type Cyclotomic, complexConjugate } from "../../core/numbers/value.ts";
import { keyOf, type Partition, size } from "../../core/partitions/partition.ts";
import type { Basis } from "../../core/symmetric-functions/bases.ts";
import { estimateExpansion, expandExpression } from "../../core/symmetric-functions/expand.ts";
import type { SymmetricExpression } from "../../core/symmetric-functions/expression.ts";
import { atOnce } from "../../core/work/choice.ts";
import type { Steps } from "../../core/work/steps.ts";
import type { Batch, BatchPlan } from "../tree/operation.ts";
import type { ConjugacyClass, Value } from "../tree/value.ts";
import { memberOf } from "./groups.ts";

/* Batches: one decomposition, row, column or expansion, of which a loop picks the entries. */

/** About the seconds for one entry of a column: in S_n, and in any other group. */
const [SYMMETRIC_ENTRY_SECONDS, ENTRY_SECONDS] = [1.5e-6, 2e-5];

/** A batch that is at hand already, so that it has no progress to report. */
function ready(batch: Batch): BatchPlan {
  return {
    seconds: 0,
    // biome-ignore lint/correctness/useYield: it takes no steps.
    *run() {
      return batch;
    },
  };
}

/** From the terms that are not 0. An item that has no key is to be asked alone. */
function sparse(
  terms: Iterable<readonly [key: string, value: Value]>,
  keyOfItem: (item: never) => string | undefined,
): Batch {
  const [values, places]: [Value[], Map<string, number>] = [[0n], new Map()];
  for (const [key, value] of terms) places.set(key, values.push(value) - 1);
  return {
    values,
    placeOf(item) {
      const key = keyOfItem(item as never);
      return key === undefined ? -1 : (places.get(key) ?? 0);
    },
  };
}

function decomposed(
  f: ClassFunction,
  labelOfItem: (item: never) => Label | undefined,
  change: (c: Cyclotomic) => Cyclotomic = (c) => c,
): BatchPlan {
  return {
    seconds: estimateSolve(f).seconds,
    *run(): Steps<Batch> {
      const terms = Array.from((yield* solve(f)).terms(), ([label, c]) => [labelKey(label), change(c)] as const);
      return sparse(terms, (item) => {
        const label = labelOfItem(item);
        return label && labelKey(label);
      });
    },
  };
}

function labelIn(group: Group, f: ClassFunction): Label | undefined {
  return f.group.name === group.name ? labelOf(f) : undefined;
}

/** The values of a batch that has one for each irreducible of the group. */
function byIrreducible(group: Group, values: Batch["values"]): Batch {
  const placeOf = (item: Value): number => {
    const label = labelIn(group, item as ClassFunction);
    return label ? group.characters.indexOf(label) : -1;
  };
  return { values, placeOf, order: group.name };
}

/** g(λ, μ, ν) as one of them moves, from the product of the other two. */
export function kroneckerBatch(shapes: readonly Partition[], moving: number): BatchPlan | undefined {
  const [a, b] = [shapes[moving === 0 ? 1 : 0], shapes[moving === 2 ? 1 : 2]];
  const [n, values] = [size(a), tabulatedProduct(a, b)];
  if (values) return ready({ values, placeOf: (shape) => indexOfShape(n, shape as Partition), order: String(n) });
  if (size(b) !== n) return undefined;
  const product = productOf([a, b].map((shape) => irreducible(memberOf(symmetric, n), whole(shape))));
  return decomposed(product, (shape: Partition) => (size(shape) === n ? whole(shape) : undefined));
}

export function kroneckerAgain([a, b, c]: readonly Partition[]): bigint | undefined {
  const value = tabulatedProduct(a, b)?.[indexOfShape(size(a), c)];
  return value === undefined ? undefined : BigInt(value);
}

/** ⟨f, χ⟩ or ⟨χ, f⟩ as χ runs over irreducibles, from the decomposition of f. */
export function innerProductBatch(pair: readonly ClassFunction[], moving: number): BatchPlan | undefined {
  if (!labelOf(pair[moving]) || isGraded(pair[1 - moving])) return undefined;
  const f = pair[1 - moving];
  const values = tabulatedMultiplicities(f);
  if (values) return ready(byIrreducible(f.group, values));
  return decomposed(f, (item: ClassFunction) => labelIn(f.group, item), moving === 0 ? complexConjugate : undefined);
}

export function innerProductAgain([a, b]: readonly ClassFunction[]): bigint | undefined {
  const [f, label] = labelOf(b) ? [a, labelOf(b)] : [b, labelOf(a)];
  const values = label && tabulatedMultiplicities(f);
  return values && BigInt(values[f.group.characters.indexOf(label)]);
}

/** A row of values as the class moves, and a column of the table as the character does. */
export function valueBatch(
  [f, { label }]: readonly [ClassFunction, ConjugacyClass],
  moving: number,
): BatchPlan | undefined {
  const [{ group }, own] = [f, labelOf(f)];
  if (!hasReach(group, "row") || isGraded(f)) return undefined;
  if (moving === 0) {
    const find = (): Batch => {
      const column = columnOf(group, label);
      return byIrreducible(group, isTabulated(group) ? Float64Array.from(column, Number) : column);
    };
    const each = group.family === symmetric ? SYMMETRIC_ENTRY_SECONDS : ENTRY_SECONDS;
    return own && { seconds: each * Number(group.classes.count), run: () => atOnce("Finding a column", find) };
  }
  const byClass = (values: Batch["values"]): Batch => ({
    values,
    placeOf: (item) => group.classes.indexOf((item as ConjugacyClass).label),
    order: group.name,
  });
  if (own && isTabulated(group)) return ready(byClass(tabulatedRow(group, own)));
  const find = (): Batch => byClass(new Evaluation().values(f));
  return { seconds: estimate(f, "row").seconds, run: () => atOnce("Finding the values", find) };
}

/** The coefficients of f in a basis, for the items that have a shape. */
export function expansionBatch<Item>(
  f: SymmetricExpression,
  basis: Basis,
  shapeOf: (item: Item) => Partition | undefined,
): BatchPlan {
  return {
    seconds: estimateExpansion(f, basis),
    *run(): Steps<Batch> {
      const terms = Array.from(yield* expandExpression(f, basis), ([shape, c]) => [keyOf(shape), c] as const);
      return sparse(terms, (item) => {
        const shape = shapeOf(item);
        return shape && keyOf(shape);
      });
    },
  };
}
