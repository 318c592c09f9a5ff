import { append } from "../collections.ts";
import { invariant } from "../errors.ts";
import { type Coefficient, univariate } from "../numbers/coefficient.ts";
import { range } from "../numbers/integers.ts";
import { checkDegree } from "../numbers/polynomial.ts";
import { dominates } from "../partitions/dominance.ts";
import { type Partition, repeated, sorted } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { kostka } from "./kostka.ts";
import { SchurSum, type SchurTerm, Total } from "./schur-sum.ts";
import { timesRow } from "./strips.ts";

/** n(λ) = Σ (i − 1)·λ_i. */
function weightedSize(shape: Partition): number {
  return shape.reduce((total, part, row) => total + row * part, 0);
}

/**
 * One step of Morris's recurrence, at q = 2^bits. It takes out the first part m of the content, and takes s_λ to
 * Σ_i (−1)^(i−1)·q^k·h_k·s_ν, where k = λ_i − i + 1 − m, and ν is λ without row i and with a box more in each row above.
 */
function withoutFirstPart(f: SchurSum, [m, ...rest]: Partition, bits: number, budget: Budget): SchurSum {
  const byLength = new Map<number, SchurTerm[]>();
  for (const [shape, c] of f.terms()) {
    budget.spend(100 + 10 * f.stepsPerTerm);
    if (!dominates(shape, [m, ...rest])) continue;
    for (let i = 0; i < shape.length && shape[i] - i >= m; i++) {
      const nu = shape.toSpliced(i, 1).map((part, row) => (row < i ? part + 1 : part));
      append(byLength, shape[i] - i - m, [nu, i % 2 === 0 ? c : -c]);
    }
  }
  const size = f.size - m;
  const total = new Total(size, budget);
  for (const [k, terms] of byLength)
    total.add(timesRow(SchurSum.of(size - k, terms), k, repeated(size, rest.length), budget), 1n << BigInt(bits * k));
  return total.sum;
}

/**
 * The Kostka–Foulkes polynomial Σ q^charge over the semistandard tableaux of this shape and content. It is found at a
 * power of 2 that is above their number, so that its coefficients are the digits of the value.
 */
export function kostkaFoulkes(shape: Partition, content: readonly number[], budget: Budget): Coefficient {
  const mu = sorted(content);
  if (!dominates(shape, mu)) return 0n;
  const degree = weightedSize(mu) - weightedSize(shape);
  checkDegree("q", degree);
  const count = kostka(shape, mu, budget);
  const bits = count.toString(2).length;
  const last = mu.reduce((f, _, i) => withoutFirstPart(f, mu.slice(i), bits, budget), SchurSum.single(shape));
  const value = BigInt(last.coefficient([]));
  const digits = range(0, degree + 1).map((e) => BigInt.asUintN(bits, value >> BigInt(bits * e)));
  invariant(digits.reduce((a, b) => a + b) === count, "at q = 1 a Kostka–Foulkes polynomial is the Kostka number");
  return univariate("q", digits);
}
