import { readGroup } from "../questions/group.ts";
import { askStats } from "../questions/stats.ts";
import type { Context } from "../worker/context.ts";
import { drive } from "../worker/drive.ts";

import type { TableName } from "./table.ts";

/** The counts over every entry of a table, by their names. */
export async function stats({ name }: { name: TableName }, context: Context): Promise<Record<string, string>> {
  const answer = await drive(askStats(readGroup(name.group), name.kind), context);
  return Object.fromEntries(Object.entries(answer.stats).map(([field, number]) => [field, String(number)]));
}
