import type { TableKind } from "../characters/rules.ts";
import { pieceStats, type Stats } from "../characters/stats.ts";
import { multiplicitiesMod } from "../characters/transform.ts";

/** The independent pieces of a job, which any thread can do. */
export const PIECES = {
  pass: ({ n, values, primes }: { n: number; values: Int32Array; primes: readonly number[] }): Int32Array =>
    multiplicitiesMod(n, values, primes),
  count: ({ n, kind, fixedPoints }: { n: number; kind: TableKind; fixedPoints: number }): Stats =>
    pieceStats(n, kind, fixedPoints),
};

export type Pieces = typeof PIECES;
