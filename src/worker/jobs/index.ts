import { PIECES } from "../../core/routes/pieces.ts";
import { arrange } from "./arrange.ts";
import {
  addedStrips,
  branches,
  card,
  distinction,
  readFilling,
  readSemistandard,
  tableaux,
  totals,
} from "./explain.ts";
import { tableBytes } from "./export-size.ts";
import { expansion, planExpansion } from "./functions.ts";
import { print } from "./print.ts";
import { plan, result } from "./result.ts";
import { cells, details, heads, locate, overview, stats } from "./table.ts";

/** Every job that the page can give a worker, by name. */
export const JOBS = {
  ...PIECES,
  ...{ heads, cells, details, locate, overview, stats },
  ...{ plan, result, arrange },
  ...{ readFilling, readSemistandard, totals, branches, tableaux, card, addedStrips, distinction },
  ...{ planExpansion, expansion },
  ...{ print, tableBytes },
};

export type Jobs = typeof JOBS;
