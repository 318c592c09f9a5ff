import type { TableKind } from "../characters/rules.ts";
import { mergeStats, type Stats, statsPieces } from "../characters/stats.ts";
import { PIECES } from "./pieces.ts";
import { type Steps, share } from "./steps.ts";

/** Below this, starting a helper takes longer than the work that it would save. */
const SHARED_FROM_N = 31;

/** Visits every entry of a table of S_n. */
export function* countEntries(n: number, kind: TableKind): Steps<Stats> {
  const pieces = statsPieces(n);
  const counts = yield* share({
    stage: "Visiting every entry",
    task: { name: "count", run: PIECES.count },
    count: pieces.length,
    inputOf: (i) => ({ n, kind, fixedPoints: pieces[i].fixedPoints }),
    fractionOf: (i) => pieces[i].share,
    helpers: n >= SHARED_FROM_N - (kind === "permutation" ? 2 : 0) ? pieces.length : 0,
  });
  return mergeStats(n, counts);
}
