import { hasReach } from "../groups/families.ts";
import type { Group } from "../groups/group.ts";
import { listAll } from "../groups/listing.ts";
import { type Cyclotomic, complexConjugate, divide, dotProduct, multiply } from "../numbers/value.ts";
import { unlessTooLarge } from "../work/choice.ts";
import { arithmeticBudget, metered } from "../work/meter.ts";
import { factorsOf } from "./build.ts";
import { bytesOf } from "./costs.ts";
import { Evaluation } from "./evaluate.ts";
import type { ClassFunction } from "./graph.ts";
import { keptRows, rowOf } from "./kept.ts";
import { measure } from "./measure.ts";

/* ⟨a, b⟩ = Σ |K|·a(K)·b̄(K)/|G| over the classes K. In a small group, with the rows kept, that is quicker than any planning. */

type Row = readonly Cyclotomic[];

/** The most classes: S_25 has 1958. The sum then takes about as long as planning another route does. */
const MOST_CLASSES = 2000n;
/** The most steps for the values of a factor that is no irreducible, and the most terms in one of them. */
const [MOST_STEPS, MOST_TERMS] = [1e6, 8];
/** The most factors that are multiplied here, with no estimate of their product. */
const MOST_FACTORS = 4;

function classSizes(group: Group): Row {
  const sizes = (): Row => listAll(group.classes).map((label) => group.order / group.centralizerOrder(label));
  return keptRows.get(group.name) ?? keptRows.set(group.name, sizes(), 40 * Number(group.classes.count));
}

/** The values on every class, if they are kept or are quick to find. */
function quickRow(f: ClassFunction): Row | undefined {
  if (f.kind === "irreducible") return rowOf(f.group, f.label);
  const kept = keptRows.get(f);
  if (kept) return kept;
  const cost = unlessTooLarge(() => measure(f));
  if (!cost || cost.steps > MOST_STEPS || cost.terms > MOST_TERMS) return undefined;
  return keptRows.set(f, new Evaluation().values(f), Number(f.group.classes.count) * bytesOf(cost));
}

/** Rows whose product is f: those of its factors, if they are a few irreducibles. */
function rowsOf(f: ClassFunction): Row[] | undefined {
  const factors = factorsOf(f);
  const count = factors.reduce((total, [factor, k]) => total + (factor.kind === "irreducible" ? k : Number.NaN), 0);
  if (count <= MOST_FACTORS) return factors.flatMap(([factor, k]) => new Array<Row>(k).fill(quickRow(factor) as Row));
  const row = quickRow(f);
  return row && [row];
}

/** ⟨a, b⟩, if the group is small and both have values that are quick to find. */
export function definingSum(a: ClassFunction, b: ClassFunction): Cyclotomic | undefined {
  const { group } = a;
  if (group.classes.count > MOST_CLASSES || !hasReach(group, "row")) return undefined;
  const left = rowsOf(a);
  const right = left && rowsOf(b);
  if (!left || !right) return undefined;
  const { rational } = group.family;
  const conjugates = right.map((row) => (rational && b.kind === "irreducible" ? row : row.map(complexConjugate)));
  const [last = classSizes(group).map(() => 1n), ...others] = [...left, ...conjugates];
  return metered(arithmeticBudget(), () => {
    const weights = others.reduce((total, row) => total.map((x, j) => multiply(x, row[j])), classSizes(group));
    return divide(dotProduct(weights, last), group.order);
  });
}
