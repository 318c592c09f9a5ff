import { csv } from "./csv.ts";
import { gap } from "./gap.ts";
import { gapDisplay } from "./gap-display.ts";
import { json } from "./json.ts";
import { latex } from "./latex.ts";
import { markdown } from "./markdown.ts";
import { sage } from "./sage.ts";
import { text } from "./text.ts";

/** Every format, by the name that `--format` takes. The page's own thread imports only the type of the names. */
export const FORMATS = { text, json, csv, latex, markdown, sage, gap, "gap-display": gapDisplay } as const;

export type FormatName = keyof typeof FORMATS;
