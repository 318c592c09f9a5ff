import { partitions, rank } from "../partitions/ranking.ts";
import { RULES } from "./rules.ts";

/**
 * Multiplication by p_k in the monomial basis, each operator built when first used.
 * An operator lists (target rank, source rank, weight). The weights into one target sum to at most its number of parts.
 */
export class MonomialOperators {
  private readonly operators: Int32Array[][] = [];

  /** Multiplication by p_k into degree m. */
  operator(m: number, k: number): Int32Array {
    this.operators[m] ??= [];
    this.operators[m][k] ??= build(m, k);
    return this.operators[m][k];
  }
}

function build(m: number, k: number): Int32Array {
  const entries: number[] = [];
  let target = 0;
  for (const shape of partitions(m)) {
    for (const [rest, weight] of RULES.permutation.removals(shape, k)) entries.push(target, rank(rest), weight);
    target++;
  }
  return Int32Array.from(entries);
}
