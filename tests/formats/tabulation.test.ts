import { expect, test } from "vitest";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { askLines } from "../../src/questions/lines.ts";
import { written } from "./samples.ts";

const as = (text, format) => written(runSynchronously(askLines(text)), format);
const TABLE = "-dim(λ)/2, decimal(1/10^7), dim(λ) > 1, λ^2 for λ in partitions(3) if length(λ) == 2";

test.each([
  ["csv", '\n"[2,1]",-1,1.00000e-7,true,"S[3] + S[2,1] + S[1,1,1]"\n'],
  ["markdown", "| [2,1] | -1 | 1.00000e-7 | true | S[3] + S[2,1] + S[1³] |\n"],
  ["gap", 'Add(result.rows, [[2,1],-1,1.00000e-7,true,"S[3] + S[2,1] + S[1,1,1]"]);;\n'],
  ["sage", 'result["rows"].append([Partition([2,1]), -1, 1.00000e-7, True, "S[3] + S[2,1] + S[1,1,1]"])\n'],
  ["mathematica", /\{<\|"λ" -> \{2,1\}, ".*" -> -1, ".*" -> 1.00000\*\^-7, ".*" -> True, /],
  ["latex-fragment", String.raw`$(2,1)$ & $-1$ & $1.00000 \times 10^{-7}$ & $\mathrm{true}$ &`],
  ["latex", /\\begin\{longtable\}\{lrrll\}\n\\toprule\n\$\\lambda\$ & /],
])("a table of every kind of cell as %s", (format, row) => {
  expect(as(TABLE, format)).toMatch(row);
});

test("no heading or cell of a CSV reads as a formula or a date", () => {
  expect(as("-k, 1/k, decimal(-k, 2), -k*s[1] for k in 2..2", "csv")).toMatch(
    /^"k","\(−k\)",.*\n2,-2,\(1\/2\),-2.0,"\(-2\*s\[1\]\)"\n$/,
  );
});

test("a program is given each variable before the first row that has it", () => {
  expect(as("q^k for k in 0..2", "gap")).toMatch(
    /\[0,1\]\);;\nq := Indeterminate.*\n.*\[1,q\]\);;\n.*\[2,q\^2\]\);;\n/,
  );
});

test("NumPy takes a table of numbers, and a picture one of 30 rows", () => {
  expect(as("k^2 for k in 1..2", "numpy")).toContain("    [1, 1],\n    [2, 4],\n], dtype=np.int64)");
  expect(as("decimal(1/k, 2) for k in 3..3", "numpy")).toContain("    [3, 0.33],\n], dtype=np.float64)");
  expect(() => as("q^k for k in 0..1", "numpy")).toThrow(/cannot hold the polynomial q/);
  expect(as("k for k in 1..30", "svg")).toMatch(/^<svg/);
  expect(() => as("k for k in 1..1000000", "svg")).toThrow(/too large for a picture/);
});

test("a decimal has a point for GAP, which would take 1e9 for a name", () => {
  expect(as("decimal(10^9, 1); decimal(k*10^9, 1) for k in -1..-1", "gap")).toMatch(/value := 1\.e9\).*\[-1,-1\.e9\]/s);
});
