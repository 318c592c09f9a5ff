import { append } from "../collections.ts";
import { InputError, LimitError } from "../errors.ts";
import {
  type Coefficient,
  hasRationalCoefficients,
  isCyclotomic,
  isPolynomial,
  quotient,
  variablesOf,
} from "../numbers/coefficient.ts";
import { factorial, lcm, range } from "../numbers/integers.ts";
import { compareVariables, cycleLength, fromTerms, type Monomial } from "../numbers/polynomial.ts";
import { denominator, numerator, type Rational } from "../numbers/rational.ts";
import { isRational } from "../numbers/value.ts";
import { horizontalStrips } from "../partitions/border-strips.ts";
import { conjugate, keyOf, multiplicities, type Partition, repeated, size } from "../partitions/partition.ts";
import { countPartitions, partitions } from "../partitions/ranking.ts";
import { row } from "../sn-table/rows.ts";
import { LIMITS } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import { estimateSolve, solve } from "./decompose.ts";
import type { ClassFunction } from "./graph.ts";

/** ∏ X_(α_i). */
export function cycleMonomial(alpha: Partition): Monomial {
  return multiplicities(alpha)
    .map(([k, count]) => [`cycles(${k})`, count] as const)
    .sort(([x], [y]) => compareVariables(x, y));
}

/** Whether it is a polynomial in the X_k alone, with rational coefficients, that is not constant. */
export function isCharacterPolynomial(a: Coefficient): boolean {
  return !isCyclotomic(a) && isPolynomial(a) && variablesOf(a).every(cycleLength) && hasRationalCoefficients(a);
}

/** Integer coefficients by partition. */
class Sum extends Map<string, [shape: Partition, coefficient: bigint]> {
  add(shape: Partition, coefficient: bigint): void {
    const key = keyOf(shape);
    const term = this.get(key);
    if (term) term[1] += coefficient;
    else this.set(key, [shape, coefficient]);
  }

  terms(): [Partition, bigint][] {
    return [...this.values()].filter(([, coefficient]) => coefficient !== 0n);
  }
}

/** falling[m][e] is the coefficient of x^e in x(x − 1)…(x − m + 1): a Stirling number of the first kind. */
function fallingFactorials(most: number): bigint[][] {
  const falling = [[1n]];
  for (let m = 0; m < most; m++)
    falling.push([...falling[m], 0n].map((c, e) => (falling[m][e - 1] ?? 0n) - BigInt(m) * c));
  return falling;
}

/**
 * The polynomial whose values are those of Σ c·χ^[n−|μ|,μ] for all large n, given each μ with its c.
 * By Frobenius's formula, that of one μ is Σ (−1)^|μ/ν|·χ^ν(α)·∏_k C(X_k, m_k(α)), over the ν for which μ/ν has no two
 * boxes in a row, and the α ⊢ |ν|.
 */
export function characterPolynomial(terms: readonly (readonly [tail: Partition, c: Rational])[]): Coefficient {
  const top = terms.reduce((most, [tail]) => Math.max(most, size(tail)), 0);
  const bottom = terms.reduce((common, [, c]) => lcm(common, denominator(c)), 1n);
  const inner = new Sum();
  for (const [tail, c] of terms) {
    const scaled = numerator(c) * (bottom / denominator(c));
    for (const k of range(0, tail.length + 1))
      for (const rest of horizontalStrips(conjugate(tail), k))
        inner.add(conjugate(rest), k % 2 === 0 ? scaled : -scaled);
  }
  const bySize = new Map<number, [Partition, bigint][]>();
  for (const term of inner.terms()) append(bySize, size(term[0]), term);

  // In products of falling factorials, over the denominator top!, which each ∏ m_k! divides.
  let sum = new Sum();
  for (const [m, shapes] of bySize) {
    const values = row(m, "irreducible", shapes);
    for (const [i, cycleType] of [...partitions(m)].entries()) {
      const scale = multiplicities(cycleType).reduce((rest, [, count]) => rest / factorial(count), factorial(top));
      sum.add(cycleType, values[i] * scale);
    }
  }
  // Then in powers, one variable at a time.
  const falling = fallingFactorials(top);
  for (let k = 1; 2 * k <= top; k++) {
    const next = new Sum();
    for (const [monomial, c] of sum.terms()) {
      const [before, after] = [monomial.filter((part) => part > k), monomial.filter((part) => part < k)];
      for (const [e, stirling] of falling[monomial.length - before.length - after.length].entries())
        if (stirling !== 0n) next.add([...before, ...repeated(k, e), ...after], c * stirling);
    }
    sum = next;
  }
  return quotient(fromTerms(sum.terms().map(([alpha, c]) => [cycleMonomial(alpha), c])), bottom * factorial(top));
}

/** About how many seconds `polynomialOf` takes, given a bound on the degree. It refuses a character that is past a limit. */
export function estimatePolynomial(character: ClassFunction, degree: number): number {
  if (degree > LIMITS.characterPolynomialDegree)
    throw new LimitError(
      `This polynomial is too large: it has degree ${degree}, and the limit is ${LIMITS.characterPolynomialDegree}.`,
    );
  return estimateSolve(character).seconds + 3e-4 * countPartitions(degree);
}

/** The polynomial of a class function of S_n, where n is so large that its decomposition no longer changes. */
export function* polynomialOf(character: ClassFunction): Steps<Coefficient> {
  const terms = Array.from((yield* solve(character)).terms(), ([{ parameter }, c]) => {
    if (isRational(c)) return [parameter.slice(1), c] as const;
    throw new InputError("The coefficients of a character polynomial must be rational.");
  });
  yield { stage: "Finding the polynomial" };
  return characterPolynomial(terms);
}
