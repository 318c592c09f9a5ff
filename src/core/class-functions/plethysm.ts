import { factorial, range } from "../numbers/integers.ts";
import { add, type Cyclotomic, divide, dotProduct, multiply, negate } from "../numbers/value.ts";
import { classSize } from "../partitions/cycle-types.ts";
import type { Partition } from "../partitions/partition.ts";
import { countPartitions, partitions } from "../partitions/ranking.ts";
import { RULES } from "../sn-table/rules.ts";
import { ShapeGraph } from "../sn-table/shape-graph.ts";

/*
 * The plethysm F[f] of a symmetric function F and a class function f. F is a polynomial in the power sums p_j, and at an
 * element g, p_j stands for the trace f(g^j). For a character, that is F at the eigenvalues of g.
 */

/** The symmetric function: h_k, e_k, p_k or s_λ, where k is the degree. */
export type Functor = { readonly degree: number } & (
  | { readonly name: "sym" | "ext" | "adams" }
  | { readonly name: "schur"; readonly shape: Partition }
);

/** The most factors p_j in one term of F. The factorial of that clears its denominators. With one, F is a map of rings. */
export function orderOf({ name, degree }: Functor): number {
  return name === "adams" ? 1 : degree;
}

/** A way to the value of F[f] at one element. */
export interface Formula {
  /** The j whose traces it takes. */
  readonly exponents: readonly number[];
  /** About how many multiplications it makes. */
  readonly products: number;
  /** The value times `scale`. With k! there, integers stay integers. */
  at(traces: readonly Cyclotomic[], scale: bigint): Cyclotomic;
}

/** scale·h_r for each r up to the number of traces, by Newton's identity r·h_r = Σ_(j=1..r) p_j·h_(r−j). */
function newton(traces: readonly Cyclotomic[], scale: bigint): Cyclotomic[] {
  const powers: Cyclotomic[] = [scale];
  for (let r = 1; r <= traces.length; r++) powers.push(divide(dotProduct(powers.toReversed(), traces), BigInt(r)));
  return powers;
}

/** Changes the sign of every second number, which turns h_r into e_r. */
function alternated(numbers: readonly Cyclotomic[]): Cyclotomic[] {
  return numbers.map((number, i) => (i % 2 === 0 ? number : negate(number)));
}

/** h_k of d eigenvalues from their first d traces, by h_r = Σ_(i=1..d) (−1)^(i−1)·e_i·h_(r−i). */
function byRecurrence(k: number, traces: readonly Cyclotomic[]): Cyclotomic {
  const coefficients = alternated(newton(alternated(traces), 1n).slice(1));
  let latest = traces.map((_, i): Cyclotomic => (i === 0 ? 1n : 0n));
  for (let r = 1; r <= k; r++) latest = [dotProduct(coefficients, latest), ...latest.slice(0, -1)];
  return latest[0];
}

/** The integers k!·χ^λ(ρ)/z_ρ by the rank of ρ, where s_λ = Σ_ρ χ^λ(ρ)/z_ρ·p_ρ and λ ⊢ k. */
export function schurWeights(shape: Partition, k: number): bigint[] {
  const character = new ShapeGraph(RULES.irreducible).row([[shape, 1n]], k);
  return [...partitions(k)].map((cycleType, rank) => character[rank] * classSize(cycleType));
}

function bySchurWeights(shape: Partition, k: number): Formula["at"] {
  let weights: bigint[];
  return (traces, scale) => {
    weights ??= schurWeights(shape, k);
    const onePowers: Cyclotomic[] = [1n];
    for (const m of range(0, k)) onePowers.push(multiply(onePowers[m], traces[0]));
    let rank = 0;
    // Horner's rule by largest part meets the cycle types in the order of their ranks.
    const horner = (m: number, largest: number): Cyclotomic => {
      let total = multiply(weights[rank++], onePowers[m]);
      for (let part = 2; part <= m && part <= largest; part++)
        total = add(total, multiply(traces[part - 1], horner(m - part, part)));
      return total;
    };
    return divide(horner(k, k), factorial(k) / scale);
  };
}

/** The recurrence takes k·d products to Newton's k²/2. It is used once k is this many times d. */
const RECURRENCE_FROM = 3;

/** The formula for F[f]. `dimension` is given only if f is a character, and is then at least its dimension. */
export function formulaOf(functor: Functor, dimension: number = Number.POSITIVE_INFINITY): Formula {
  const k = functor.degree;
  if (functor.name === "adams") return { exponents: [k], products: 0, at: ([trace]) => trace };
  const exponents = range(1, k + 1);
  if (functor.name === "schur")
    return { exponents, products: 2 * countPartitions(k) + 2 * k, at: bySchurWeights(functor.shape, k) };
  const products = (k * k) / 2 + 4 * k;
  if (functor.name === "ext")
    return dimension < k
      ? { exponents: [], products: 0, at: () => 0n }
      : { exponents, products, at: (traces, scale) => newton(alternated(traces), scale)[k] };
  const d = Math.max(1, Math.ceil(dimension));
  return RECURRENCE_FROM * d <= k
    ? { exponents: range(1, d + 1), products: k * (d + 2), at: (traces) => byRecurrence(k, traces) }
    : { exponents, products, at: (traces, scale) => newton(traces, scale)[k] };
}
