import { LANES } from "../numbers/modular.ts";
import { countBounded } from "../partitions/ranking.ts";
import { type Expression, evaluateMod } from "./expression.ts";
import type { TableKind } from "./rules.ts";
import { pieceStats, type Stats } from "./stats.ts";
import type { Longest } from "./transform.ts";
import { workspace } from "./workspace.ts";

/** A class function of S_n modulo a batch of primes, and the classes whose share of its multiplicities is wanted. */
export interface Pass {
  readonly n: number;
  /** An expression, or the values as a batch by rank, which the pass may change. */
  readonly source: Expression | Int32Array;
  readonly primes: readonly number[];
  readonly longest: Longest;
}

function pass({ n, source, primes, longest }: Pass): Int32Array {
  const values = "kind" in source ? evaluateMod(n, source, primes, longest) : source;
  for (let k = 1; k <= n; k++)
    if (!longest.includes(k)) values.fill(0, LANES * countBounded(n, k - 1), LANES * countBounded(n, k));
  return workspace(n).transform.multiplicitiesMod(values, primes);
}

/** The independent pieces of a job, which any thread can do. */
export const PIECES = {
  pass,
  count: ({ n, kind, fixedPoints }: { n: number; kind: TableKind; fixedPoints: number }): Stats =>
    pieceStats(n, kind, fixedPoints),
};
