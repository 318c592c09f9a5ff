import { Budget } from "../work/limits.ts";
import { abs } from "./integers.ts";
import { longGcd } from "./lehmer.ts";
import { accumulate, multiplyRationals, type Rational } from "./rational.ts";
import { squarefreePart } from "./squarefree.ts";

/**
 * An irrational sum Σ c·√d over distinct squarefree d, by increasing |d|. The rational part has d = 1, and √d is i√|d|
 * for d < 0. Such roots are linearly independent, so the form is unique.
 */
export interface SurdSum {
  readonly kind: "surds";
  readonly terms: readonly SurdTerm[];
}

export type SurdTerm = readonly [radicand: bigint, coefficient: Rational];

/** The sum of the terms, as a rational if it is one. */
export function surdSum(terms: Iterable<SurdTerm>): Rational | SurdSum {
  const sum = new Map<bigint, Rational>();
  for (const [d, c] of terms) accumulate(sum, d, c);
  if (sum.size === (sum.has(1n) ? 1 : 0)) return sum.get(1n) ?? 0n;
  return { kind: "surds", terms: [...sum].sort(([a], [b]) => Number(abs(a) - abs(b) || b - a)) };
}

/** √a·√b = ±g·√(ab/g²) with g = gcd(a, b), negative when both a and b are. */
export function multiplySurdTerms([a, x]: SurdTerm, [b, y]: SurdTerm): SurdTerm {
  const g = longGcd(a, b);
  return [(a / g) * (b / g), multiplyRationals(multiplyRationals(x, y), a < 0n && b < 0n ? -g : g)];
}

/** √n, for an integer of any size whose prime factors are within the limit. */
export function squareRoot(
  n: number | bigint,
  budget: Budget = new Budget("A square root takes less if its argument has no large prime factors."),
): Rational | SurdSum {
  if (BigInt(n) === 0n) return 0n;
  const [radicand, coefficient] = squarefreePart(abs(BigInt(n)), budget);
  return surdSum([[n < 0 ? -radicand : radicand, coefficient]]);
}
