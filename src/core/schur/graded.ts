import type { Budget } from "../work/limits.ts";
import { checkHeld } from "../work/sizes.ts";
import { type SchurSum, Total } from "./schur-sum.ts";

/** A monomial in the variables, given by its weight, times a sum of one degree. A function with integer coefficients is a list of these. */
export interface GradedPart {
  readonly weight: number;
  readonly sum: SchurSum;
}

/** The memory that the parts take. */
export function bytesOf(parts: readonly GradedPart[]): number {
  return parts.reduce((bytes, { sum }) => bytes + sum.tally.bytes, 0);
}

/** A sum of parts of any degrees, under construction. */
export class GradedTotal {
  /** By weight and degree, which is below 1024. A lone summand is not copied until it is joined by another. */
  private readonly totals = new Map<number, Total | SchurSum>();
  private readonly budget: Budget;
  private bytes = 0;

  constructor(budget: Budget) {
    this.budget = budget;
  }

  /** Adds c·f at this weight, which is left as it is. */
  add(weight: number, f: SchurSum, c: bigint = 1n): void {
    if (f.count === 0) return;
    const key = weight * 1024 + f.size;
    const before = this.totals.get(key);
    this.bytes -= before ? sumIn(before).tally.bytes : 0;
    let after: Total | SchurSum = f;
    if (before instanceof Total) after = before.add(f, c);
    else if (before) after = new Total(f.size, this.budget).add(before).add(f, c);
    else if (c !== 1n) after = new Total(f.size, this.budget).add(f, c);
    this.totals.set(key, after);
    this.bytes += sumIn(after).tally.bytes;
    checkHeld(this.bytes);
  }

  /** The parts, each with its own degree and weight. */
  parts(): GradedPart[] {
    return Array.from(this.totals, ([key, total]) => ({ weight: Math.floor(key / 1024), sum: sumIn(total) }));
  }
}

function sumIn(total: Total | SchurSum): SchurSum {
  return total instanceof Total ? total.sum : total;
}
