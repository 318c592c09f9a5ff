import { log2 } from "../../core/arithmetic/integers.ts";
import { checkReach } from "../../core/groups/families.ts";
import type { FormatName } from "../../formats/formats.ts";
import { type TableName, tableNamed } from "./table.ts";

/** Bytes around each entry. The aligned formats pad it to the width of its column instead. */
const PUNCTUATION: Partial<Record<FormatName, number>> = {
  text: 2,
  json: 3,
  csv: 1,
  latex: 5,
  markdown: 3,
  sage: 2,
  gap: 1,
  "gap-display": 4,
};

/** About how many bytes a whole table takes in a format. Throws if the table is past its limit. */
export function tableBytes({ name, format }: { name: TableName; format: FormatName }): number {
  const { group, size } = tableNamed(name);
  checkReach(group, "table");
  const orderDigits = log2(group.order) * Math.log10(2);
  const partitions = group.family.labelledByPartitions;
  const digits = partitions ? 1.3 + orderDigits / 40 : 10;
  const padded = partitions ? Math.max(3, 0.8 * orderDigits) : 22;
  return size * (size * ((format === "text" ? padded : digits) + (PUNCTUATION[format] ?? 3)) + 60);
}
