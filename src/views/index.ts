import { fetched } from "./on-demand.ts";

type Job = (input: never, context: never) => unknown;

/** How to fetch the file of each job. */
const FILES = new Map<string, () => Promise<unknown>>();

/** The named jobs of a file that is fetched when one of them first runs. Every job is awaited, so their types stand. */
function onDemand<Name extends string, File extends Record<Name, Job>>(
  load: () => Promise<File>,
  ...names: Name[]
): Pick<File, Name> {
  for (const name of names) FILES.set(name, load);
  const job = (name: Name) => async (input: never, context: never) => {
    const file = await fetched(load());
    const { withGroups } = await fetched(import("./groups.ts"));
    return withGroups(() => file[name](input, context), context);
  };
  return Object.fromEntries(names.map((name) => [name, job(name)])) as Pick<File, Name>;
}

/** Every job that the page can give a worker, by name. */
export const JOBS = {
  /** Begins to fetch some jobs, and waits for none. The job that needs a file reports its failure. */
  prepare(names: readonly string[]): void {
    for (const name of names) FILES.get(name)?.().catch(() => undefined);
  },

  ...onDemand(async () => (await import("../core/sn-table/tasks.ts")).PIECES, "pass", "count"),
  ...onDemand(() => import("./sweep.ts"), "sweep"),

  ...onDemand(() => import("./table.ts"), "cells", "details", "overview"),
  ...onDemand(() => import("./groups.ts"), "plainName", "describe"),
  ...onDemand(() => import("./row-facts.ts"), "rowFacts"),
  ...onDemand(() => import("./locate.ts"), "locate"),
  ...onDemand(() => import("./counts.ts"), "stats"),
  ...onDemand(() => import("./reference.ts"), "reference"),
  ...onDemand(() => import("./survey.ts"), "survey", "notedHeads"),

  ...onDemand(() => import("./asked.ts"), "factors"),
  ...onDemand(() => import("./plan.ts"), "plan"),
  ...onDemand(() => import("./result.ts"), "answer", "column"),
  ...onDemand(() => import("./rows.ts"), "chooseRows", "sortRows", "weights"),
  ...onDemand(() => import("./find.ts"), "findRows"),

  ...onDemand(() => import("./explain.ts"), "readFilling", "readSemistandard", "totals", "branches", "tableaux"),
  ...onDemand(() => import("./explain.ts"), "card", "beads", "addedStrips", "distinction"),
  ...onDemand(() => import("./explain-fields.ts"), "fit"),
  ...onDemand(
    () => import("./explain-terms.ts"),
    "readProduct",
    "readPaths",
    "schurTerms",
    "readChained",
    "coefficient",
  ),
  ...onDemand(() => import("./explain-matrix.ts"), "readMatrix", "matrix"),

  ...onDemand(() => import("./worksheet.ts"), "planLine", "answerLine", "tryLine"),
  ...onDemand(() => import("./compare.ts"), "compare"),

  ...onDemand(() => import("./tabulated.ts"), "arrangeRows"),
  ...onDemand(() => import("./plot.ts"), "plot", "plotFile"),

  ...onDemand(() => import("./export.ts"), "formats", "preview", "exported", "png"),
};

export type Jobs = typeof JOBS;
