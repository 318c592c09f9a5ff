import { useEffect, useRef, useState } from "react";
import type { Jobs } from "../../views/index.ts";
import type { ColumnCells, Heading, ShownBatch } from "../../views/tabulated.ts";
import type { InputOf } from "../../worker/lane.ts";
import { identify } from "../jobs/identify.ts";
import { type Job, useJob } from "../jobs/useJob.ts";

/** The rows of a table that have come so far. */
export interface Filled {
  readonly headings: readonly Heading[];
  readonly batches: readonly ShownBatch[];
}

export function rowCount({ batches }: Filled): number {
  return batches.reduce((total, { cells }) => total + cells[0].ends.length, 0);
}

export function columnAt({ headings, batches }: Filled, index: number): ColumnCells {
  return { heading: headings[index], cells: batches.map(({ cells }) => cells[index]) };
}

/** How long a job's answer stands before it is found again for the rows that have come since. */
const REST_MILLISECONDS = 400;

/** A job on a table that may still be filling. New rows never interrupt it. `key` stands for all its input but the rows. */
export function useFilling<Name extends keyof Jobs>(
  name: Name,
  table: Filled,
  inputOf: ((table: Filled) => InputOf<Jobs[Name]>) | undefined,
  key: unknown,
): Job<Name> {
  const [[taken, setTaken], latest] = [useState(table.batches.length), useRef(0)];
  latest.current = table.batches.length;
  const batches = table.batches.slice(0, taken);
  const job = useJob("rows", name, inputOf?.({ ...table, batches }), JSON.stringify([identify(batches.at(-1)), key]));
  const behind = taken !== latest.current && job.phase !== "running";
  useEffect(() => {
    const timer = behind ? setTimeout(() => setTaken(latest.current), inputOf ? REST_MILLISECONDS : 0) : undefined;
    return () => clearTimeout(timer);
  }, [behind, taken]);
  return job;
}
