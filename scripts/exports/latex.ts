import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripFigure, tableauFigure, toYtableau } from "../../src/ui/explain/figure.ts";
import { exported } from "./exported.ts";

const DOCUMENTS = [
  "table S0",
  "table S13",
  "table S9 --permutation",
  "table A9",
  "table C12",
  "table GL(2,7)",
  "table Dih11",
  "table B5",
  "table A5xC3xS2",
  "row [8,6,5,4]^9",
  "column [5]+",
  "decompose [6,5,4,3,2]^9",
  "decompose values(1,0,0)",
  "decompose [n-2,2]^2",
  "expand s[2]*qp[3] --basis p",
  "stats S9",
  "eval λ^2, dim(λ)/2, decimal(1/dim(λ)^9), dim(λ) > 1 for λ in partitions(4); k! for k in 1..60; all(k != 3 for k in 1..5)",
  "eval matrix([3,2],(1,4),orthogonal); matrix([4,2,1],(1,5,7),orthogonal); C[3,1,1]^3; block(3,[5,4]); dim([n-3,2,1])",
];

/** Each of these fits a slide. */
const FRAGMENTS = [
  "table S5",
  "table A5",
  "table C6",
  "table Dih5",
  "table B2",
  "table S2xS2",
  "row [3,1,1]+",
  "column [2,2]",
  "stats S5",
  "decompose [3,1]*[2,2]",
  "decompose [3,2]^3",
  "decompose sym(2,std)-ext(2,std) --group S4",
  "decompose values(1,0,0)",
  "decompose [n-1,1]^2",
  "decompose [[2],[1]]^2",
  "decompose X.5*X.6 --group S2xS3",
  "expand qp[3]/2 --basis p",
  "eval scalar([3,2]^2,[4,1])",
  "eval ind([2,1],S4)",
  "eval max(dim(λ) for λ in partitions(6))",
  "eval [3,1,1]+^2",
  "eval X.3^2 in Dih5",
  "eval [2,1]^2 in SU(3)",
  "eval (1+q)^2*p[2]/3",
  "eval res([3,2],S2xS3)",
  "eval C[2,1,1]^2",
  "eval molien([3,1,1]+)",
  "eval h[2][s[1]*(1-t)/(1-q)]",
  "eval [2,1]^2 in SU(3)",
  "eval e[2](x1, α, rate)",
  "eval matrix([3,2],(1,2,3),orthogonal)",
  "eval block(2,[3,1])",
  "eval gldim(d,[2,1])",
  "eval polynomial([n-2,2])",
];

function document(kind: string, body: readonly string[], preamble: string = ""): string {
  return `\\documentclass{${kind}}${preamble}\n\\begin{document}\n${body.join("\n")}\n\\end{document}\n`;
}

/** It needs pdflatex, with beamer and the packages that the format latex names. */
export function checkLatex(folder: string): void {
  function set(name: string, text: string): void {
    writeFileSync(join(folder, "export.tex"), text);
    const flags = ["-halt-on-error", "-interaction=nonstopmode"];
    const log = execFileSync("pdflatex", [...flags, "export.tex"], { cwd: folder, encoding: "utf8" });
    assert.doesNotMatch(log, /Overfull \\[hv]box.*/, `${name} runs off the page: see ${folder}`);
    console.log(`pdflatex sets ${name}`);
  }
  const pasted = FRAGMENTS.map((command) => exported(command, "latex-fragment")).map((fragment) =>
    fragment.includes("tabular")
      ? `\\begin{center}${fragment}\\end{center}`
      : `\\begin{center}$${fragment}$\\end{center}`,
  );
  set("the fragments in an article, with no package", document("article", pasted));
  const frames = pasted.map((each) => `\\begin{frame}{A slide}\n${each}\n\\end{frame}`);
  set("the fragments in beamer", document("beamer", frames));
  for (const command of DOCUMENTS) set(command, exported(command, "latex"));
  const figures = [
    toYtableau(
      tableauFigure(
        [
          [1, 1, 2],
          [1, 3],
        ],
        true,
      ),
      false,
    ),
    toYtableau(stripFigure([3, 2], [1], 1, "•"), true),
  ];
  set("diagrams", document("article", figures, "\\usepackage{ytableau}"));
}
