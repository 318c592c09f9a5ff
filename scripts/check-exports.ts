import { checkGap } from "./exports/gap.ts";
import { checkGenerated } from "./exports/generated.ts";
import { checkLatex } from "./exports/latex.ts";
import { checkNumpy, checkSage } from "./exports/python.ts";
import { checkSpreadsheet } from "./exports/spreadsheet.ts";
import { scratchFolder } from "./programs.ts";

// Reads exported files into the real programs: those that are named, or else all of them.

const CHECKS: Record<string, (folder: string) => void> = {
  gap: checkGap,
  generated: checkGenerated,
  latex: checkLatex,
  numpy: checkNumpy,
  sage: checkSage,
  libreoffice: checkSpreadsheet,
};

const named = process.argv.slice(2);
for (const name of named.length > 0 ? named : Object.keys(CHECKS)) {
  if (!(name in CHECKS))
    throw new Error(`There is no check named ${name}. Choose from ${Object.keys(CHECKS).join(", ")}.`);
  CHECKS[name](scratchFolder());
}
