import { invariant } from "../errors.ts";
import { columnOf, combinationOf, multiplicitiesOf, rowsOf } from "../groups/class-functions.ts";
import type { Group, Label } from "../groups/group.ts";
import { listAll } from "../groups/listing.ts";
import { add, type Cyclotomic, complexConjugate, divide, multiply, power, sum } from "../numbers/value.ts";
import { Budget } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import { type ClassTerm, classSizeIn, type Element, imageOf } from "./class-sum.ts";

/** Past this many classes, one decomposition takes less than a column for each. */
export const MOST_COLUMNS = 12;
/** Steps of the budget for one entry of a row with an irrational weight. */
const STEPS_PER_ENTRY = 150;

/** Σ c·|K|·χ(K) for each χ. */
function weightedColumns(group: Group, terms: readonly ClassTerm[]): Cyclotomic[] {
  const zeros = new Array<Cyclotomic>(Number(group.classes.count)).fill(0n);
  if (terms.length <= MOST_COLUMNS) {
    return terms.reduce((total, [label, c]) => {
      const weight = c * classSizeIn(group, label);
      return columnOf(group, label).map((value, i) => add(total[i], multiply(value, weight)));
    }, zeros);
  }
  const values = zeros;
  for (const [label, c] of terms) {
    const j = group.classes.indexOf(label);
    values[j] = add(values[j], c);
  }
  return multiplicitiesOf(group, values, false).map((product) => multiply(complexConjugate(product), group.order));
}

/**
 * Frobenius's formula, for a table whose entries are nearly all integers. A class sum K acts on the module of χ as the scalar
 * ω_χ(K) = |K|·χ(K)/χ(1), so products are pointwise, and the coefficient of K in x is Σ_χ χ(1)·ω_χ(x)·χ̄(K)/|G|.
 * That sum is one combination of rows.
 */
export function* coefficientsExactly(group: Group, element: Element): Steps<bigint[]> {
  yield { stage: "Finding the columns" };
  const degrees = columnOf(group, group.classes.at(0)) as bigint[];
  const scalars = imageOf<Cyclotomic[]>(element, {
    terms: (terms) => weightedColumns(group, terms).map((value, i) => divide(value, degrees[i])),
    add: (a, b) => a.map((value, i) => add(value, b[i])),
    multiply: (a, b) => a.map((value, i) => multiply(value, b[i])),
    power: (a, k) => a.map((value) => power(value, k)),
  });
  yield { stage: "Summing over the characters" };
  // The coefficients are real, so the weights may be conjugated in the place of the rows.
  const weights = listAll(group.characters).map((label, i): [Label, Cyclotomic] => [
    label,
    multiply(complexConjugate(scalars[i]), degrees[i]),
  ]);
  const whole = weights.filter((term): term is [Label, bigint] => typeof term[1] === "bigint" && term[1] !== 0n);
  const others = weights.filter(([, weight]) => typeof weight !== "bigint");
  new Budget("A smaller group takes less.").spend(STEPS_PER_ENTRY * others.length * degrees.length);
  const totals = whole.length > 0 ? combinationOf(group, whole) : degrees.map(() => 0n);
  const rows =
    others.length > 0
      ? [
          ...rowsOf(
            group,
            others.map(([label]) => label),
          ),
        ]
      : [];
  return totals.map((total, j) => {
    const coefficient = divide(sum([total, ...rows.map((row, i) => multiply(row[j], others[i][1]))]), group.order);
    invariant(typeof coefficient === "bigint", "a product of class sums has integer coefficients");
    return coefficient;
  });
}
