import { expect, test } from "vitest";
import { render } from "../../src/formats/render.ts";
import { group } from "../../src/library/index.ts";
import { askTable } from "../../src/questions/values.ts";
import { decomposed, refusal } from "../support/answers.ts";
import { CLASSES, GENERAL, MATRIX, number, PARTITIONS, results, written } from "./samples.ts";

const table = (name) => askTable(group(name), "irreducible", "standard");

test.each([
  ["[3,1]*[2,2]", "S4", String.raw`S^{(3,1)} \otimes S^{(2^{2})} = S^{(3,1)} \oplus S^{(2,1^{2})}`],
  ["sym(2,std)", "S3", String.raw`\mathrm{Sym}^{2}(\mathrm{std}) = S^{(3)} \oplus S^{(2,1)}`],
  ["[2]^2 - 3*[1,1]", "S2", String.raw`(S^{(2)})^{\otimes 2} - 3 \cdot S^{(1^{2})} = S^{(2)} - 3\,S^{(1^{2})}`],
  ["X.2*X.3", "C5", String.raw`\chi_{2} \otimes \chi_{3} = \chi_{4}`],
  ["ind([2],S3)", "S3", String.raw`\mathrm{Ind}_{S_{2}}^{S_{3}}\,S^{(2)} = S^{(3)} \oplus S^{(2,1)}`],
  ["res(2*[3],C3)", "S3", String.raw`\mathrm{Res}_{C_{3}}^{S_{3}}(2 \cdot S^{(3)}) = 2\,\chi_{1}`],
  ["std^2", "S2", String.raw`\mathrm{std}^{\otimes 2} = S^{(2)}`],
  [Array(30).fill("[2]").join("+"), "S2", String.raw`30\,S^{(2)}`],
])("the fragment for %s is an equation if the question is short", (text, name, latex) => {
  expect(written(decomposed(text, group(name)), "latex-fragment")).toBe(`${latex}\n`);
});

test("a question with a sign that means something to TeX is left out", () => {
  for (const subject of ["a_b", "\\input", "50%", "{", "$", "é"])
    expect(written({ ...number(1n), subject }, "latex-fragment")).toBe("1\n");
});

test("one line's fragment is bare, and several are pasted as they are", () => {
  expect(written(results(number(1n)), "latex-fragment")).toBe("1\n");
  expect(written(results(number(1n), PARTITIONS), "latex-fragment")).toBe("$1$\n\n$(3),\\ (1^{3})$\n");
});

test("a table's fragment is a tabular", () => {
  expect(written(table("C6"), "latex-fragment")).toContain(
    String.raw`$\chi_{2}$ & $1$ & $\zeta_{6}$ & $\zeta_{3}$ & $-1$ & $\zeta_{3}^{2}$ & $\zeta_{6}^{5}$ \\`,
  );
});

test("Mathematica gets one expression", () => {
  expect(written(table("C3"), "mathematica")).toContain("\n{1, Exp[2*Pi*I/3], Exp[4*Pi*I/3]},\n");
  const all = written(results({ ...number(2n), reading: "*) (*" }, CLASSES, MATRIX), "mathematica");
  expect(all.replace(/\(\*.*?\*\)|\s/g, "")).toBe("{2,<|{1,1,1}->3,{3}->3|>,{{-1/2,Sqrt[3]/2},{Sqrt[3]/2,1/2}}}");
});

test("NumPy takes only matrices, and says when it has rounded", () => {
  expect(written(MATRIX, "numpy")).toMatch(/# Not exact.*\n.*\n {4}\[-0.5, 0.866025403784438\d\],\n/);
  const whole = written({ ...MATRIX, rows: [[2n ** 63n - 1n]] }, "numpy");
  expect(whole).toContain("[9223372036854775807],\n], dtype=np.int64)");
  expect(whole).not.toContain("Not exact");
  expect(written({ ...MATRIX, rows: [[2n ** 63n]] }, "numpy")).toContain("Not exact");
  expect(refusal(() => render(results(MATRIX, number(1n)), "numpy")).message).toMatch(/for matrices/);
});

test.each(GENERAL)("%s writes every kind of line", (format) => {
  for (const answer of [number(7n), CLASSES, PARTITIONS, MATRIX]) {
    const text = written(results(answer), format);
    expect(text).toMatch(/[37].*\n$/s);
    expect(text).not.toMatch(/undefined|NaN|object Object/);
  }
});
