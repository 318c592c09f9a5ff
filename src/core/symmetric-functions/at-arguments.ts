import { type Coefficient, multiplyCoefficients, sumCoefficients } from "../numbers/coefficient.ts";
import { keyOf, type Partition } from "../partitions/partition.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { charge, metered } from "../work/meter.ts";
import { checkHeld } from "../work/sizes.ts";
import type { Steps } from "../work/steps.ts";
import { expandExpression } from "./expand.ts";
import { type SymmetricExpression, symmetricExpression } from "./expression.ts";

type Term = readonly [shape: Partition, coefficient: Coefficient];

/**
 * Takes any number of boxes from one row of each shape, down to the length of the next row, with a factor x for each.
 * The shapes that differ in that row alone share one run of Horner's rule.
 */
function shortened(terms: readonly Term[], row: number, x: Coefficient): Term[] {
  const runs = new Map<string, { shape: Partition; byLength: Coefficient[] }>();
  const found: Term[] = [];
  for (const [shape, c] of terms) {
    charge(100 + 5 * shape.length);
    if (row >= shape.length) found.push([shape, c]);
    else {
      const key = keyOf(shape.with(row, 0));
      runs.set(key, runs.get(key) ?? { shape, byLength: [] });
      (runs.get(key) as { byLength: Coefficient[] }).byLength[shape[row]] = c;
    }
  }
  for (const { shape, byLength } of runs.values()) {
    let c: Coefficient = 0n;
    for (let length = byLength.length - 1; length >= (shape[row + 1] ?? 0); length--) {
      c = sumCoefficients([multiplyCoefficients(c, x), byLength[length] ?? 0n]);
      if (c !== 0n) found.push([length === 0 ? shape.slice(0, row) : shape.with(row, length), c]);
    }
    checkHeld(found.length * (200 + 8 * shape.length));
  }
  return found;
}

/** The terms with those of equal shapes added. */
function merged(terms: readonly Term[]): Term[] {
  const sums = new Map<string, Term>();
  for (const [shape, c] of terms)
    sums.set(keyOf(shape), [shape, sumCoefficients([c, sums.get(keyOf(shape))?.[1] ?? 0n])]);
  return [...sums.values()];
}

/** The expression without the Schur terms that have more than d rows. */
export function withRows(f: SymmetricExpression, d: number): SymmetricExpression {
  return d >= f.degree ? f : symmetricExpression({ kind: "rows", d, parts: [f] });
}

/**
 * f(x_1, …, x_m), by the branching rule: s_λ(x_1, …, x_m) = Σ x_m^|λ/μ|·s_μ(x_1, …, x_(m−1)), where λ/μ is a horizontal
 * strip. The strip is taken a row at a time, from the top.
 */
export function* atArguments(f: SymmetricExpression, xs: readonly Coefficient[]): Steps<Coefficient> {
  let terms: Term[] = [...(yield* expandExpression(withRows(f, xs.length), "s"))];
  const budget = new Budget("Fewer arguments, or numbers in place of variables, take less.", LIMITS.expansionSteps);
  for (let m = xs.length; m > 0; m--) {
    yield { stage: "Putting in the arguments", fraction: 1 - m / xs.length };
    metered(budget, () => {
      for (let row = 0; terms.some(([shape]) => shape.length > row); row++) terms = shortened(terms, row, xs[m - 1]);
      terms = merged(terms.filter(([shape]) => shape.length < m));
    });
  }
  return terms[0]?.[1] ?? 0n;
}
