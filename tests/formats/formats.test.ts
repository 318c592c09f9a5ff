import { expect, test } from "vitest";
import { group } from "../../src/library/index.ts";
import { askColumn, askRow, askTable } from "../../src/questions/values.ts";
import { decomposed } from "../support/answers.ts";
import { GENERAL, written } from "./samples.ts";

const table = (name, order = "standard") => askTable(group(name), "irreducible", order);

test("a table as text, Markdown and JSON", () => {
  expect(written(table("S3"), "text")).toBe(
    "class size     1      3    2\nS3          [1³]  [2,1]  [3]\n[3]            1      1    1\n[2,1]          2      0   -1\n[1³]           1     -1    1\n",
  );
  expect(written(table("A3"), "markdown")).toContain("| [2,1]+ | 1 | (-1+i√3)/2 | (-1-i√3)/2 |\n");
  expect(JSON.parse(written(table("C3"), "json"))).toMatchObject({
    group: "C3",
    order: "3",
    classes: [{ label: "[1,0]", size: "1", centralizer: "3", order: "1" }, {}, {}],
    characters: [{}, { label: "[1,1]", values: ["1", "E(3)", "E(3)^2"] }, {}],
  });
});

test("in CSV, nothing reads as a formula or a date", () => {
  expect(written(decomposed("values(1,-1,0)"), "csv")).toBe(
    'character,multiplicity\n"[3]",(-1/3)\n"[2,1]",(1/3)\n"[1,1,1]",(2/3)\n',
  );
  const cells = written(table("GL(2,5)"), "csv").split(/[,\n]/);
  expect(cells).toContain("(-E(4))");
  expect(cells.filter((cell) => /^[-+=@]/.test(cell) && !/^-\d+$/.test(cell))).toEqual([]);
});

test("the layout of Display is that of GAP 4.12", () => {
  expect(written(table("GL(2,3)", "gap"), "gap-display")).toContain(`
     2  4  4  1  1  2  3  3  3
     3  1  1  1  1  .  .  .  .

       1a 2a 3a 6a 2b 8a 4a 8b
    2P 1a 1a 3a 3a 1a 4a 2a 4a
    3P 1a 2a 1a 2a 2b 8a 4a 8b

X.1     1  1  1  1  1  1  1  1
`);
  expect(written(table("A5", "gap"), "gap-display")).toContain(
    "X.4     3 -1  .  A *A\nX.5     3 -1  . *A  A\n\nA = (1-Sqrt(5))/2\n",
  );
});

test("LaTeX names its packages and splits a wide table; GAP and Sage bind their names", () => {
  const latex = written(table("S9"), "latex");
  expect(latex).toMatch(/^% Needs the packages/);
  expect(latex.match(/begin\{longtable\}/g).length).toBeGreaterThan(1);
  expect(written(table("S3"), "gap")).toContain("ComputedPowerMaps := [,\n[1,1,3],\n[1,2,1]]");
  expect(written(decomposed("2 [2,1]"), "sage")).toContain("Partition([2,1]): 2,");
});

test("labels are written factor by factor", () => {
  expect(written(table("S2xC2"), "text")).toContain("\nS2xC2       [1²]x[1,0]  [1²]x[1,1]  [2]x[1,0]  [2]x[1,1]\n");
  expect(written(table("S2xC2"), "gap")).toContain("ClassParameters := [[[1,[1,1]],[1,0]],");
  expect(written(table("B2"), "gap")).toContain("ClassParameters := [[1,[[1,1],[]]],");
  expect(written(table("B2xS2"), "latex-fragment")).toContain(
    "$B_{2} \\times S_{2}$ & $((1^{2}),\\emptyset)\\times(1^{2})$",
  );
});

test.each(GENERAL)("%s writes every kind of answer in every family", (format) => {
  for (const name of ["S0", "S4", "A1", "A5", "C1", "C5", "GL(2,4)", "B2", "Dih5", "S2xA3xC3"]) {
    const G = group(name);
    for (const answer of [
      table(name),
      askRow("reg", G),
      askColumn("id", "irreducible", "gap", G),
      decomposed("X.1/2", G),
      decomposed("0", G),
    ]) {
      const text = written(answer, format);
      expect(text).toMatch(/\S.*\n$/);
      expect(text).not.toMatch(/undefined|NaN|object Object/);
      if (format === "json") expect(JSON.parse(text).group).toBe(name);
    }
  }
});
