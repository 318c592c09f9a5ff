import type { TableKind } from "../core/characters/rules.ts";
import { mergeStats, pieceStats, type Stats, statsPieces } from "../core/characters/stats.ts";
import { InputError } from "../core/errors.ts";
import { checkReach } from "../core/groups/families.ts";
import type { Group } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric.ts";
import type { StatsAnswer } from "./answer.ts";

export function checkStats(group: Group): void {
  if (group.family !== symmetric) {
    throw new InputError(
      `stats counts signs and parities, so it is for the integer tables of S_n alone, not for ${group.name}.`,
    );
  }
  checkReach(group, "table");
}

export function answerStats(group: Group, kind: TableKind, pieces: readonly Stats[]): StatsAnswer {
  return {
    kind: "stats",
    group,
    stats: mergeStats(group.parameter, pieces),
    reading: `the ${kind} characters of ${group.name}`,
    notes: [],
  };
}

/** Counts on this thread alone. */
export function askStats(group: Group, kind: TableKind): StatsAnswer {
  checkStats(group);
  const n = group.parameter;
  return answerStats(
    group,
    kind,
    statsPieces(n).map(({ fixedPoints }) => pieceStats(n, kind, fixedPoints)),
  );
}
