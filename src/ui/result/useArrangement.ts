import { useMemo } from "react";
import type { Arrangement } from "../../worker/jobs/arrange.ts";
import type { Plan, ResultColumn } from "../../worker/jobs/result.ts";
import { type Job, useJob } from "../jobs/useJob.ts";
import { useView } from "../state/store.ts";

/** The job that sorts and filters the rows of a result. Column 1 of `sort` is the degree or class size. */
export function useArrangement(plan: Plan, columns: readonly ResultColumn[], show: "parts" | "values"): Job<"arrange"> {
  const [order, zeros, search, sort] = [useView("order"), useView("zeros"), useView("find"), useView("sort")];
  const input = useMemo((): Arrangement => {
    const column = columns[Math.abs(sort) - 2];
    return {
      name: { group: plan.group, kind: "irreducible", order },
      of: show === "parts" ? "characters" : "classes",
      nonzero:
        show === "values" || (zeros && !plan.stable)
          ? undefined
          : columns.flatMap((each) => ("numbers" in each ? [each.nonzero] : [])),
      search,
      stable: plan.stable,
      sortBy: Math.abs(sort) === 1 ? "number" : column && "numbers" in column ? column.numbers : undefined,
      ascending: sort < 0,
    };
  }, [plan, columns, show, order, zeros, search, sort]);
  return useJob("quick", "arrange", input, JSON.stringify([plan, columns.length, show, order, zeros, search, sort]));
}
