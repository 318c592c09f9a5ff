import type { TableKind } from "../core/characters/rules.ts";
import { pieceStats, type Stats } from "../core/characters/stats.ts";
import { multiplicitiesMod } from "../core/characters/transform.ts";
import { workspace } from "../core/characters/workspace.ts";

/** The independent pieces of a job, which any thread can do. */
export const PIECES = {
  pass: ({ n, values, p }: { n: number; values: Int32Array; p: number }): Int32Array => multiplicitiesMod(n, values, p),
  count: ({ n, kind, fixedPoints }: { n: number; kind: TableKind; fixedPoints: number }): Stats =>
    pieceStats(n, kind, fixedPoints),
  /** Builds the operators of one degree, ahead of the passes. */
  prepare({ n, degree }: { n: number; degree: number }): void {
    workspace(n).strips.operator(degree, 1);
  },
};

export type Pieces = typeof PIECES;
