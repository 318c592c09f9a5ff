import { useMemo } from "react";
import type { Arrangement } from "../../worker/jobs/arrange.ts";
import type { Plan, ResultColumn } from "../../worker/jobs/result.ts";
import { type Job, useJob } from "../jobs/useJob.ts";
import { useView } from "../state/store.ts";

/** Marks the rows that are not 0 in some column. */
function nonzeroRows(columns: readonly ResultColumn[]): Uint8Array | undefined {
  let marks: Uint8Array | undefined;
  for (const column of columns) {
    if (!("numbers" in column)) continue;
    const { text, ends } = column.numbers;
    marks ??= new Uint8Array(ends.length);
    // Only a zero begins with the digit 0.
    for (let i = 0, start = 0; i < ends.length; start = ends[i++]) if (text[start] !== "0") marks[i] = 1;
  }
  return marks;
}

/** The job that sorts and filters the rows of a result. Column 1 of `sort` is the degree or class size. */
export function useArrangement(plan: Plan, columns: readonly ResultColumn[], show: "parts" | "values"): Job<"arrange"> {
  const [order, zeros, search, sort] = [useView("order"), useView("zeros"), useView("find"), useView("sort")];
  const input = useMemo((): Arrangement => {
    const column = columns[Math.abs(sort) - 2];
    return {
      name: { group: plan.group, kind: "irreducible", order },
      of: show === "parts" ? "characters" : "classes",
      keep: show === "values" || (zeros && !plan.stable) ? undefined : nonzeroRows(columns),
      search,
      stable: plan.stable,
      sortBy: Math.abs(sort) === 1 ? "number" : column && "numbers" in column ? column.numbers : undefined,
      ascending: sort < 0,
    };
  }, [plan, columns, show, order, zeros, search, sort]);
  return useJob("quick", "arrange", input, input);
}
