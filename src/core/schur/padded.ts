import { invariant } from "../errors.ts";
import { compact } from "../numbers/compact.ts";
import { factorial, range } from "../numbers/integers.ts";
import type { Partition } from "../partitions/partition.ts";
import { partitions, rankOfUnion } from "../partitions/ranking.ts";
import { decompose } from "../sn-table/decomposition.ts";
import type { Budget } from "../work/limits.ts";
import { meet } from "./hulls.ts";
import { SchurSum, type SchurTerm } from "./schur-sum.ts";

/*
 * The depth of λ is the number of boxes below its first row. A sum of depth d is a polynomial of degree d in the numbers
 * X_k of k-cycles, where X_k has degree k, and that polynomial is known from its values on S_0, …, S_d.
 */

/** The values of a polynomial in the X_k, by size m ≤ d and by the rank of a partition of m. */
export type SmallValues = bigint[][];

/** c·s_(first, tail), brought into order by the Jacobi–Trudi rule s_(…, a, b, …) = −s_(…, b − 1, a + 1, …). */
function straightened(first: number, tail: Partition, c: bigint): SchurTerm[] {
  const shape = [first, ...tail];
  let row = 0;
  for (; row < tail.length && shape[row] < shape[row + 1]; row++) {
    if (shape[row] + 1 === shape[row + 1]) return [];
    [shape[row], shape[row + 1]] = [shape[row + 1] - 1, shape[row] + 1];
  }
  return shape[row] < 0 ? [] : [[shape.filter((part) => part > 0), row % 2 === 0 ? c : -c]];
}

/** The character of S_m that has the polynomial of these terms of S_n: each first row changes by m − n. */
export function resized(terms: readonly SchurTerm[], n: number, m: number): SchurTerm[] {
  return terms.flatMap(([shape, c]) => straightened((shape[0] ?? 0) + m - n, shape.slice(1), c));
}

/** For each k in turn, changes every line of the values at ρ, ρ ∪ [k], ρ ∪ [k,k], …, where ρ has no part k. */
function alongEachVariable(values: SmallValues, change: (line: bigint[], k: number) => void, budget: Budget): void {
  const top = values.length - 1;
  for (let k = 1; k <= top; k++) {
    for (let m = 0; m + k <= top; m++) {
      for (const rho of partitions(m)) {
        if (rho.includes(k)) continue;
        const [ranks, more]: number[][] = [[], []];
        for (let at = m; at <= top; at += k, more.push(k)) ranks.push(rankOfUnion(rho, more, at));
        budget.spend(ranks.length * (30 + 8 * ranks.length));
        const line = ranks.map((rank, j) => values[m + j * k][rank]);
        change(line, k);
        for (let j = 0; j < line.length; j++) values[m + j * k][ranks[j]] = line[j];
      }
    }
  }
}

/** Newton's forward differences: the values at 0, 1, … become the coefficients of C(X, 0), C(X, 1), …. */
function toBinomials(line: bigint[]): void {
  for (let i = 1; i < line.length; i++) for (let j = line.length - 1; j >= i; j--) line[j] -= line[j - 1];
}

/** The polynomial with these values, which it consumes, as Σ c·∏_k C(X_k, m_k(ρ)). m_k(ρ) counts the parts k of ρ. */
export function inBinomials(values: SmallValues, budget: Budget): SchurTerm[] {
  alongEachVariable(values, toBinomials, budget);
  return values.flatMap((each, m) =>
    Array.from(partitions(m), (rho, rank): SchurTerm => [rho, each[rank]]).filter(([, c]) => c !== 0n),
  );
}

/**
 * The virtual character of S_n whose polynomial has these values, which it consumes.
 *
 * With c(ρ) the coefficients above and G = Σ c(ρ)·p_ρ/z_ρ, the characteristics for all n sum to G·Σ h_j. So the
 * multiplicity of [n − |μ|, μ] is that of s_μ in Σ h_j^⊥ G, which is G with p_k + 1 for each p_k. That takes c(ρ) to
 * Σ_σ c(ρ ∪ σ)/z_σ, and each z_σ divides d!.
 */
export function fromSmallValues(values: SmallValues, n: number, within: Partition, budget: Budget): SchurSum {
  alongEachVariable(values, toBinomials, budget);
  const scale = factorial(values.length - 1);
  for (const each of values) for (let rank = 0; rank < each.length; rank++) each[rank] *= scale;
  const shift = (line: bigint[], k: number): void => {
    for (let i = 0; i < line.length; i++)
      for (let j = 1, z = BigInt(k); i + j < line.length; z *= BigInt(k * ++j)) line[i] += line[i + j] / z;
  };
  alongEachVariable(values, shift, budget);
  const depth = values.length - 1;
  const hull = [n, ...range(1, depth + 1).map((row) => Math.floor(depth / row))];
  const sum = new SchurSum(n, meet(hull, within));
  for (const [m, each] of values.entries()) {
    budget.spend(300 * each.length);
    invariant(
      each.every((value) => value % scale === 0n),
      "a virtual character has integer values",
    );
    const multiplicities = decompose(
      m,
      each.map((value) => value / scale),
    );
    let rank = 0;
    for (const tail of partitions(m)) {
      const c = multiplicities[rank++];
      if (c !== 0n) for (const [shape, signed] of straightened(n - m, tail, c)) sum.add(shape, compact(signed));
    }
  }
  return sum;
}
