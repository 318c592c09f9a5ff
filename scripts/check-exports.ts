import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripFigure, tableauFigure, toYtableau } from "../src/ui/explain/figure.ts";
import { gap, rimhook, scratchFolder } from "./programs.ts";

// Reads exported files into real GAP, pdflatex and Sage. It needs all three, and the ytableau package.

const folder = scratchFolder();

function inGap(args: readonly string[], claim: string): void {
  const file = join(folder, "export.g");
  writeFileSync(file, rimhook(...args, "--format", "gap"));
  assert.equal(gap(`Read("${file}"); Print(${claim}, "\\n");`, folder).trim(), "true", args.join(" "));
  console.log(`GAP reads ${args.join(" ")}`);
}

/** Sage is slow to start, so one run loads every file, and prints whether each claim holds. */
function inSage(claims: Readonly<Record<string, string>>): void {
  const script = Object.entries(claims).map(([command, claim], i) => {
    writeFileSync(join(folder, `export${i}.sage`), rimhook(...command.split(" "), "--format", "sage"));
    return `reset()\nload("export${i}.sage")\nprint(bool(${claim}))\n`;
  });
  writeFileSync(join(folder, "claims.sage"), script.join(""));
  const verdicts = execFileSync("sage", ["claims.sage"], { cwd: folder, encoding: "utf8" }).split("\n");
  for (const [i, command] of Object.keys(claims).entries()) {
    assert.equal(verdicts[i], "True", command);
    console.log(`Sage reads ${command}`);
  }
}

function inLatex(name: string, document: string): void {
  writeFileSync(join(folder, "export.tex"), document);
  const log = execFileSync("pdflatex", ["-halt-on-error", "-interaction=nonstopmode", "export.tex"], {
    cwd: folder,
    encoding: "utf8",
  });
  assert.doesNotMatch(log, /Overfull \\hbox/, `${name} runs off the page`);
  console.log(`pdflatex sets ${name}`);
}

for (const [group, library] of [
  ["S1", '"Symmetric", 1'],
  ["S12", '"Symmetric", 12'],
  ["A21", '"Alternating", 21'],
  ["C30", '"Cyclic", 30'],
  ["GL(2,9)", '"GL2", 9'],
  ["GL(2,11)", '"GL2", 11'],
]) {
  const facts =
    "t -> [List(Irr(t), ValuesOfClassFunction), SizesCentralizers(t), OrdersClassRepresentatives(t), List([2, 3, 5], p -> PowerMap(t, p))]";
  inGap(
    ["table", group, "--order", "gap"],
    `IsInternallyConsistent(tbl) and Size(Set([tbl, CharacterTable(${library})], ${facts})) = 1`,
  );
}
inGap(["table", "S6", "--permutation"], "ScalarProduct(permchars[2], permchars[3]) = 2");
inGap(["decompose", "[3,1,1]+^2"], "result.entries[3] = [[[3,1,1],'+'],1]");
inGap(["expand", "qp[2]"], "result.entries[2][2] = -q");
inGap(["stats", "S9"], "result.zeros = 307");

// GAP's own first line is the table's name, which differs.
const body = (text: string): string => text.slice(text.indexOf("\n")).trimEnd();
assert.equal(
  body(rimhook("table", "S9", "--format", "gap-display")),
  body(gap('Display(CharacterTable("Symmetric", 9));', folder)),
);
console.log("The layout of S9 is that of GAP's Display");

const DOCUMENTS = [
  "table S0",
  "table S13",
  "table S9 --permutation",
  "table A9",
  "table C12",
  "table GL(2,7)",
  "row [8,6,5,4]^9",
  "column [5]+",
  "decompose [6,5,4,3,2]^9",
  "decompose values(1,0,0)",
  "decompose [n-2,2]^2",
  "expand s[2]*qp[3] --basis p",
  "stats S9",
];
for (const command of DOCUMENTS) inLatex(command, rimhook(...command.split(" "), "--format", "latex"));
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
inLatex(
  "diagrams",
  `\\documentclass{article}\\usepackage{ytableau}\\begin{document}\n${figures.join("\n")}\\end{document}`,
);

const ORTHOGONAL = "table * diagonal_matrix(class_sizes) * table.conjugate_transpose() == sum(class_sizes)";
inSage({
  "table S0": ORTHOGONAL,
  "table S8 --order gap": "table == SymmetricGroup(8).character_table()",
  "table S5 --permutation": "table[1, 0] == 5 and characters[1] == Partition([4, 1])",
  "table A7": ORTHOGONAL,
  "table C12": ORTHOGONAL,
  "table GL(2,5)": ORTHOGONAL,
  "decompose [4,2]*[3,2,1]": "result == basis[4, 2].itensor(basis[3, 2, 1])",
  "decompose values(1,0,0)": "result == basis[1]^3 / 6",
  "decompose [2,1]-[2,1]": "result == 0",
  "decompose [n-1,1]^2": 'result["[n-2,2]"] == 1',
  "row [3,1,1]+": 'result["[5]-"] == golden_ratio',
  "column [1,1] --group C5": 'result["[1,2]"] == E(5)^2',
  "expand plethysm(s[3],s[2])/2 --basis m": "result == SymmetricFunctions(R).s()[3](SymmetricFunctions(R).s()[2]) / 2",
  "expand qp[2]": "result == basis[2] - q * basis[1, 1]",
  "stats S9": 'result["zeros"] == 307',
});
