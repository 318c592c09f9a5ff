import { addProduct, type Compact, compact } from "../numbers/compact.ts";
import { degree, hookLengths, type Partition } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { checkTerms } from "../work/sizes.ts";
import { meet, reachable, shapesWithin } from "./hulls.ts";
import { SchurSum } from "./schur-sum.ts";
import { countBetween } from "./support.ts";

/* Sums whose coefficients count standard tableaux, and so come from hook lengths. */

/** Steps for the degree of one shape of n boxes. */
export function degreeSteps(n: number): number {
  return 50 + n * (2 + n / 200);
}

/** p_1^n, the characteristic of the regular character. */
export function regular(n: number, within: Partition, budget: Budget): SchurSum {
  const sum = new SchurSum(n, within);
  const count = countBetween([], sum.caps, n);
  checkTerms(count, 0);
  budget.spend(count * degreeSteps(n));
  for (const shape of shapesWithin(sum.caps, n)) sum.add(shape, compact(degree(shape)));
  return sum;
}

/** The shapes that can occur in Sym^k of the permutation character of S_n: each box of row i uses up i of k. */
export function symmetricPowerHull(n: number, k: number): Partition {
  const hull = [n];
  for (let row = 1; (row * (row + 1)) / 2 <= k; row++) hull.push(Math.floor((2 * k) / (row * (row + 1))));
  return reachable(hull, n);
}

/**
 * Sym^k of the permutation character of S_n, or with `reduced`, of the standard one. The multiplicity of χ^λ is the
 * coefficient of t^k in t^b/∏ (1 − t^hook), where b = Σ i·λ_i, and `reduced` leaves out one factor 1 − t.
 */
export function symmetricPowerOfPoints(
  n: number,
  k: number,
  reduced: boolean,
  within: Partition,
  budget: Budget,
): SchurSum {
  const sum = new SchurSum(n, meet(symmetricPowerHull(n, k), within));
  const visit = (tail: Partition, first: number, left: number): void => {
    // The hooks of the first row past these columns are 1, 2, …, and those above `left` change nothing.
    const shape = [Math.min(first, (tail[0] ?? 0) + left), ...tail];
    const hooks = hookLengths(shape)
      .flat()
      .filter((hook) => hook <= left);
    budget.spend(200 + 5 * (k + hooks.length * left));
    const series: Compact[] = [1, ...new Array<number>(left).fill(0)];
    for (const hook of reduced && left > 0 ? hooks.toSpliced(hooks.indexOf(1), 1) : hooks)
      for (let e = hook; e <= left; e++) series[e] = addProduct(series[e], series[e - hook], 1);
    sum.add([first, ...tail], series[left]);
    const row = tail.length + 1;
    for (let part = 1; row * part <= left && part <= (tail.at(-1) ?? n) && (tail[0] ?? part) <= first - part; part++)
      visit([...tail, part], first - part, left - row * part);
  };
  visit([], n, k);
  return sum;
}
