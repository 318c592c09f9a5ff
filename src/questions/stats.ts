import { InputError } from "../core/errors.ts";
import { checkReach } from "../core/groups/families.ts";
import type { Group } from "../core/groups/group.ts";
import { symmetric } from "../core/groups/symmetric/family.ts";
import { countEntries } from "../core/sn-table/count.ts";
import type { TableKind } from "../core/sn-table/rules.ts";
import type { Steps } from "../core/work/steps.ts";
import type { StatsAnswer } from "./answer.ts";

export function* askStats(group: Group, kind: TableKind): Steps<StatsAnswer> {
  if (group.family !== symmetric) {
    throw new InputError(
      `stats counts signs and parities, so it is for the integer tables of S_n alone, not for ${group.name}.`,
    );
  }
  checkReach(group, "table");
  const stats = yield* countEntries(group.parameter, kind);
  return { kind: "stats", group, stats, reading: `the ${kind} characters of ${group.name}`, notes: [] };
}
