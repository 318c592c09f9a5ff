import { addProduct } from "../numbers/compact.ts";
import { keyOf, multiplicities, type Partition, size } from "../partitions/partition.ts";
import type { Budget } from "../work/limits.ts";
import { checkHeld } from "../work/sizes.ts";
import { meet } from "./hulls.ts";
import { SchurSum, type SchurTerm, Total } from "./schur-sum.ts";

/*
 * The inverse of the Kostka matrix. Expanding the Jacobi–Trudi determinant of λ, with ℓ rows, by its last column gives
 * s_λ = Σ_i (−1)^(ℓ−1−i)·h_(λ_i + ℓ−1−i)·s_ν, where ν is λ without row i and with each later row one box shorter.
 * The boxes of λ/ν are a special rim hook: a border strip that starts in the first column.
 */

/** f as Σ c·h_μ. */
export function inCompleteBasis(f: SchurSum, budget: Budget): SchurTerm[] {
  const known = new Map<string, SchurTerm[]>([["", [[[], 1n]]]]);
  let held = 0;
  const expand = (terms: readonly SchurTerm[], n: number, rows: number): SchurTerm[] => {
    const sum = new SchurSum(n, new Array<number>(rows).fill(n));
    for (const [shape, c] of terms) {
      for (const [i, part] of shape.entries()) {
        const k = part + shape.length - 1 - i;
        const sign = (k - part) % 2 === 0 ? c : -c;
        const rest = shape.flatMap((each, row) => (row < i ? each : row > i && each > 1 ? each - 1 : []));
        const key = keyOf(rest);
        const minor = known.get(key) ?? expand([[rest, 1n]], n - k, rest.length);
        known.set(key, minor);
        budget.spend(50 + 2 * rows + minor.length * (40 + rows));
        for (const [parts, weight] of minor) {
          const at = parts.findLastIndex((each) => each >= k) + 1;
          sum.add(parts.toSpliced(at, 0, k), addProduct(0, sign, weight));
        }
      }
    }
    held += sum.count * (100 + 4 * rows);
    checkHeld(held);
    return sum.terms();
  };
  return f.size === 0 ? f.terms() : expand(f.terms(), f.size, f.hull().length);
}

/** Adds a special rim hook of k boxes to each shape in every way, with its sign. */
function withRimHook(f: SchurSum, k: number, within: Partition, budget: Budget): SchurSum {
  const hull = f.hull();
  const sum = new SchurSum(
    f.size + k,
    meet(new Array<number>(hull.length + k).fill(Math.max(k, (hull[0] ?? 0) + 1)), within),
  );
  const shape = new Int32Array(hull.length + k);
  f.eachTerm((parts, rows, c) => {
    const part = (row: number): number => (row < rows ? parts[row] : 0);
    for (let i = 0; i <= rows; i++) {
      // The hook ends in row i, and goes down through `height` more rows.
      for (let height = Math.max(rows - i, i === 0 ? 0 : k - part(i - 1)); k - height > part(i); height++) {
        if (i + height >= sum.caps.length) break;
        for (let row = 0; row <= i + height; row++)
          shape[row] = row < i ? part(row) : row === i ? k - height : part(row - 1) + 1;
        budget.spend(sum.stepsPerTerm + i + height);
        sum.add(shape, height % 2 === 0 ? c : -c, i + height + 1);
      }
    }
    budget.spend(f.stepsPerTerm);
  });
  return sum;
}

/** Σ c·m_μ, over partitions μ of n, in Schur functions: by duality, m_μ has the tilings by rim hooks of sizes μ. */
export function fromMonomialBasis(n: number, terms: readonly SchurTerm[], within: Partition, budget: Budget): SchurSum {
  const known = new Map<string, SchurSum>([["", SchurSum.single([])]]);
  let held = 0;
  const tilings = (parts: Partition): SchurSum => {
    const key = keyOf(parts);
    let sum = known.get(key);
    if (sum) return sum;
    const total = new Total(size(parts), budget);
    for (const [k] of multiplicities(parts)) {
      budget.spend(1000 + 20 * parts.length);
      total.add(withRimHook(tilings(parts.toSpliced(parts.indexOf(k), 1)), k, within, budget));
    }
    sum = total.sum;
    held += sum.tally.bytes;
    checkHeld(held);
    known.set(key, sum);
    return sum;
  };
  return terms.reduce((total, [shape, c]) => total.add(tilings(shape), c), new Total(n, budget)).sum;
}
