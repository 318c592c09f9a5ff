import { useMemo } from "react";
import type { Arrangement } from "../../worker/jobs/arrange.ts";
import type { Plan, ResultColumn } from "../../worker/jobs/result.ts";
import { type Job, useJob } from "../jobs/useJob.ts";
import { useView } from "../state/store.ts";

/** Marks each row with the number, from 1, of the first column where it is not 0. */
function firstNonzero(columns: readonly ResultColumn[]): Uint8Array | undefined {
  let marks: Uint8Array | undefined;
  for (const [index, column] of columns.entries()) {
    if (!("numbers" in column)) continue;
    const { text, ends } = column.numbers;
    marks ??= new Uint8Array(ends.length);
    // Only a zero begins with the digit 0.
    for (let i = 0, start = 0; i < ends.length; start = ends[i++])
      if (marks[i] === 0 && text[start] !== "0") marks[i] = index + 1;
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
      keep: show === "values" || (zeros && !plan.stable) ? undefined : firstNonzero(columns),
      search,
      stable: plan.stable,
      sortBy: Math.abs(sort) === 1 ? "number" : column && "numbers" in column ? column.numbers : undefined,
      ascending: sort < 0,
    };
  }, [plan, columns, show, order, zeros, search, sort]);
  return useJob("quick", "arrange", input, input);
}
