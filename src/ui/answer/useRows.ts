import { useMemo } from "react";
import type { RowOrder } from "../../core/groups/table.ts";
import type { Labels, RowKind, ShownColumn } from "../../views/column.ts";
import type { Which } from "../../views/rows.ts";
import { countOf } from "../../worker/packed.ts";
import { useLastGood } from "../common/useLastGood.ts";
import { identify } from "../jobs/identify.ts";
import { type JobStatus, useJob } from "../jobs/useJob.ts";

/** Which rows are shown, and in what order. */
export interface Arrangement {
  readonly which: Which;
  /** GAP's order is only for the irreducibles of a group that can be listed. */
  readonly order: RowOrder;
  readonly find: string;
  /** 1 for the degrees or class sizes, and from 2 for the columns; negative for ascending; 0 for none. */
  readonly sort: number;
}

export interface TermRows {
  /** The columns that they were arranged for. A later one may number the rows past these differently. */
  readonly columns: readonly (ShownColumn | undefined)[];
  /** The labels of every row there is, shown or not. */
  readonly segments: readonly Labels[];
  readonly count: number;
  /** For each row that is shown, its place among the labels. Left out, they are all shown, in their own order. */
  readonly places?: Int32Array;
}

/** So many rows are arranged in a moment, and need no worker of their own. */
const FEW_ROWS = 6000;

/**
 * Chooses, searches and sorts the rows of some columns, each by a job if it is asked for. Until that is done the rows
 * stay as they were, but those that occur never stand in for the missing. `waiting` is the job that they wait for.
 */
export function useRows(
  kind: RowKind,
  columns: readonly (ShownColumn | undefined)[],
  { which, order, find, sort }: Arrangement,
  irreducibles: number,
): { rows: TermRows | undefined; waiting: JobStatus | undefined } {
  const present = columns.filter((column) => column !== undefined);
  const filled = present.filter((column, i) => i === 0 || countOf([column.labels]) > 0);
  const own = filled.map((column) => column.labels);
  // The rows that several later columns bring are put in the table's order, where that takes a moment.
  const mixed = own.length > 2 && kind.of === "characters" && irreducibles > 0 && irreducibles <= FEW_ROWS;
  const asTheyAre = which === "occurring" && order === "standard" && !mixed;
  const lane = Math.max(countOf(own), asTheyAre ? 0 : irreducibles) <= FEW_ROWS ? "quick" : "rows";

  const everyKey = JSON.stringify([identify(...filled), which, order]);
  const every = useJob(lane, "chooseRows", asTheyAre ? undefined : { kind, order, labels: own, which }, everyKey);
  const segments = every.output ? [...filled, every.output] : filled;
  const labels = segments.map((segment) => segment.labels);
  const [count, search] = [countOf(labels), find.trim()];

  const listed = asTheyAre || every.output !== undefined;
  const foundKey = JSON.stringify([everyKey, search]);
  const searching = listed && search !== "" ? { kind, labels, search, count, rows: every.output?.rows } : undefined;
  const found = useJob(lane, "findRows", searching, foundKey);
  const chosen = found.output ?? every.output?.rows;

  const column = columns[Math.abs(sort) - 2];
  const by = Math.abs(sort) === 1 && kind.weight ? { kind, labels } : column && { numbers: column.numbers };
  const sorting =
    listed && (!searching || found.output) && by ? { by, count, rows: chosen, ascending: sort < 0 } : undefined;
  const sorted = useJob(lane, "sortRows", sorting, JSON.stringify([foundKey, sort, identify(column)]));

  const waiting = [every, found, sorted].find(({ phase }) => phase !== "idle" && phase !== "done");
  const places = sorted.output ?? chosen;
  // These settle the segments and the count.
  const rows = useMemo(
    () => (waiting ? undefined : { columns, segments, count: places?.length ?? count, places }),
    [identify(...columns), every.output, places, !waiting],
  );
  return { rows: useLastGood(rows, `${identify(present[0])} ${which === "missing"}`), waiting };
}
