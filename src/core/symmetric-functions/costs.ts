import { countPartitions } from "../partitions/ranking.ts";
import type { SupportBound } from "../schur/support.ts";
import { type Basis, transformSteps } from "./bases.ts";

/* Rough fits, in steps, for choosing between routes. */

/** A change of one homogeneous part between a basis and the power sums, through every partition of n. */
export function denseSteps(basis: Basis, n: number): number {
  return basis === "p" ? 0 : 2e4 + 800 * countPartitions(n) + transformSteps(n) / (basis === "m" ? 1 : 4);
}

/** A plethysm f[g] that has this support bound, where f has degree a. */
export function plethysmSteps(f: SupportBound, result: SupportBound): number {
  const smaller = f.outer.length === 1 || f.outer[0] === 1 ? 1 : f.size;
  return f.size * smaller * (1000 * f.size + 20 * Math.sqrt(f.terms) * result.terms);
}
