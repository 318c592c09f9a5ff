import type { Jobs } from "../../views/index.ts";
import { Lane } from "../../worker/lane.ts";
import { spawn } from "./spawn.ts";

/** How long an idle worker keeps its memory. The quick one holds little, and any scroll would wait for its start. */
const REST_MILLISECONDS = { quick: 120_000, other: 20_000 };

const lane = (rest: number = REST_MILLISECONDS.other): Lane<Jobs> => new Lane<Jobs>(spawn, rest);

/** The page's workers. Each starts when it is needed and ends when idle, and long work in one never holds up another. */
export const lanes = {
  /** Visible cells, labels and reading: work that takes moments. */
  quick: lane(REST_MILLISECONDS.quick),
  /** The answer beside the table, and its powers. */
  result: lane(),
  overview: lane(),
  /** Explain, and the short lines of the worksheet. */
  study: lane(),
  /** The long lines of the worksheet. */
  long: lane(),
  /** Sorting and searching a long answer. */
  rows: lane(),
  /** The work of a dialog: exports and counts. It ends with the dialog. */
  errand: lane(),
};

export type LaneName = keyof typeof lanes;
