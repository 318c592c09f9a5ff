import { invariant } from "../../errors.ts";
import { range } from "../../numbers/integers.ts";
import { type Cyclotomic, complexConjugate, divide, dotProduct, multiply } from "../../numbers/value.ts";
import { rowsOf } from "../class-functions.ts";
import type { Group } from "../group.ts";
import { listAll } from "../listing.ts";

/** With this many classes or fewer, a factor's whole table is quicker than its fast path. */
const FEW_CLASSES = 16;

type Transform = (values: readonly Cyclotomic[]) => readonly Cyclotomic[];

/** Inner products with each irreducible, from the whole table. They take any class function. */
function byTable(group: Group): Transform {
  const sizes = listAll(group.classes).map((label) => group.order / group.centralizerOrder(label));
  const weights = Array.from(rowsOf(group, listAll(group.characters)), (row) =>
    row.map((value, j) => multiply(complexConjugate(value), sizes[j])),
  );
  return (values) => weights.map((row) => divide(dotProduct(row, values), group.order));
}

/**
 * The factors in the order in which they are decomposed, each with whether it has to go by its table.
 *
 * With the other coordinates held, a virtual character of the product is one of the factor if the tables that are
 * still to come are rational. So the irrational factors go first, and the largest of them last.
 */
export function decompositionOrder(factors: readonly Group[]): [factor: number, byTable: boolean][] {
  const [irrational, rational] = [false, true].map((wanted) =>
    range(0, factors.length).filter((f) => !!factors[f].family.rational === wanted),
  );
  irrational.sort((f, g) => Number(factors[f].classes.count - factors[g].classes.count));
  return [...irrational, ...rational].map((f, i) => [
    f,
    i < irrational.length - 1 || factors[f].classes.count <= FEW_CLASSES || !factors[f].fast?.decompose,
  ]);
}

/** The multiplicities in a virtual character of the product, found along one factor at a time. */
export function decomposeProduct(factors: readonly Group[], values: readonly Cyclotomic[]): bigint[] {
  const entries = [...values];
  const counts = factors.map((factor) => Number(factor.classes.count));
  for (const [f, plain] of decompositionOrder(factors)) {
    if (counts[f] === 1) continue;
    const transform: Transform = (!plain && factors[f].fast?.decompose) || byTable(factors[f]);
    const stride = counts.slice(f + 1).reduce((a, b) => a * b, 1);
    const offsets = range(0, counts[f]).map((j) => j * stride);
    for (let high = 0; high < entries.length; high += stride * counts[f]) {
      for (let first = high; first < high + stride; first++) {
        const line = offsets.map((offset) => entries[first + offset]);
        if (line.every((value) => value === 0n)) continue;
        for (const [i, multiplicity] of transform(line).entries()) entries[first + offsets[i]] = multiplicity;
      }
    }
  }
  invariant(
    entries.every((entry) => typeof entry === "bigint"),
    "a virtual character has integer multiplicities",
  );
  return entries;
}
