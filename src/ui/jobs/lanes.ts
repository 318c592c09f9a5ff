import type { Jobs } from "../../worker/jobs/index.ts";
import { Lane } from "../../worker/lane.ts";
import { spawn } from "./spawn.ts";

/** The page's workers. Each starts when first used, and long work in one never holds up another. */
export const lanes = {
  /** Visible cells, labels and reading: work that takes moments. */
  quick: new Lane<Jobs>(spawn),
  /** Decompositions. It keeps its operators for as long as the group stays the same. */
  result: new Lane<Jobs>(spawn),
  overview: new Lane<Jobs>(spawn),
  /** Explain and Symmetric functions. */
  study: new Lane<Jobs>(spawn),
  /** The work of a dialog: exports and counts. It ends with the dialog. */
  errand: new Lane<Jobs>(spawn),
};

export type LaneName = keyof typeof lanes;
