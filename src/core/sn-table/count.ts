import { type Steps, share } from "../work/steps.ts";
import type { TableKind } from "./rules.ts";
import { mergeStats, type Stats, statsPieces } from "./stats.ts";
import { PIECES } from "./tasks.ts";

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
