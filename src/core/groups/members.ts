import { factorize, range } from "../numbers/integers.ts";
import type { Member, Members } from "./group.ts";

/* Short ways for a family to list its relatives. */

/** A list offers at most this many ways to part the points in two, or divisors. */
export const MOST_OF_A_KIND = 5;

/** The member as a list of one group, or of none unless the condition holds. */
export function only(symbol: string, parameter: number, condition: boolean = true): Members[] {
  return condition ? [[{ symbol, parameter }]] : [];
}

/** The ways to write n as a + b with a ≥ b ≥ `least`: the most uneven, and the most even. */
export function halves(symbol: string, n: number, least: number): Members[] {
  const smaller = range(least, Math.floor(n / 2) + 1);
  return smaller
    .filter((_, i) => i < MOST_OF_A_KIND - 1 || i === smaller.length - 1)
    .map((b) => [n - b, b].map((parameter): Member => ({ symbol, parameter })));
}

/** The members whose parameters are n/p for a prime p. */
export function maximalDivisors(symbol: string, n: number): Members[] {
  return factorize(n)
    .slice(0, MOST_OF_A_KIND)
    .flatMap(([p]) => only(symbol, n / p));
}
