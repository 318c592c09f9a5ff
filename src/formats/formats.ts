import { csv, csvWithSizes } from "./csv.ts";
import { gap } from "./gap.ts";
import { gapDisplay } from "./gap-display.ts";
import { json } from "./json.ts";
import { latex } from "./latex.ts";
import { latexFragment } from "./latex-fragment.ts";
import { markdown } from "./markdown.ts";
import { mathematica } from "./mathematica.ts";
import { numpy } from "./numpy.ts";
import { sage } from "./sage.ts";
import { svg } from "./svg.ts";
import { text } from "./text.ts";

/** Every format, by the name that `--format` takes. The page's own thread imports only the type of the names. */
export const FORMATS = {
  text,
  json,
  csv,
  "csv-sizes": csvWithSizes,
  markdown,
  "latex-fragment": latexFragment,
  latex,
  gap,
  "gap-display": gapDisplay,
  sage,
  mathematica,
  numpy,
  svg,
} as const;

export type FormatName = keyof typeof FORMATS;
