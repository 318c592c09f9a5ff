import { expect, test } from "vitest";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { readSheet } from "../../src/ui/state/sheet.ts";
import { EXAMPLE_SHEET, WHOLE_EXAMPLES } from "../../src/ui/worksheet/examples.ts";
import { needsOf, questionOf } from "../../src/ui/worksheet/needs.ts";
import { withModuleLines } from "../../src/ui/worksheet/statements.ts";
import { compareColumns } from "../../src/views/compare.ts";
import { show } from "../../src/views/shown.ts";
import { answerLine, askLine, planLine } from "../../src/views/worksheet.ts";
import { unpack } from "../../src/worker/packed.ts";
import { Pool } from "../../src/worker/pool.ts";

const all = (packed) => Array.from(packed.ends, (_, i) => unpack(packed, i));
const answer = (text, after = "") => runSynchronously(show(runSynchronously(askLine({ text, after })).at(-1)));

test.each(Object.entries({ "The first sheet": EXAMPLE_SHEET, ...WHOLE_EXAMPLES }))(
  "%s has no error and no warning",
  async (_, written) => {
    const texts = readSheet(written).lines.map(({ text }) => text);
    const parts = [];
    const context = { pool: new Pool(), report() {}, async pause() {}, send: async (part) => parts.push(part) };
    for (const [i, needs] of needsOf(texts).entries()) {
      const question = questionOf(texts[i], needs, "");
      if (!question) continue;
      expect(planLine(question).warnings).toEqual([]);
      await answerLine(question, context);
    }
    expect(parts.length).toBeGreaterThan(3);
  },
);

test("functions and variables serve the lines below", () => {
  const texts = ["a = 2", "f(k) = a*k", "variables(x, y)", "f(3)*x*y"];
  expect(answer(texts[3], needsOf(texts)[3].after).value).toBe("6xy");
});

test("a line that binds a name shows what it stands for, in its own group or basis", () => {
  expect(all(answer("W = ext(2, V) # a remark", "V = std in S4").column.labels)).toEqual(["[2,1,1]"]);
  expect(answer("f = s[2] in p").letter).toBe("p");
});

test.each(["w = (1,2)(3,4)", "w = (1,2,3)", "w = [2,3,1]", "V = S[300,200,100]^2"])(
  "%s is no fault, though it has no answer to show",
  (text) => {
    expect(planLine({ text, after: "" }).unshown).toMatch(/^. is defined for the lines below/);
    expect(runSynchronously(askLine({ text, after: "" }))).toEqual([]);
  },
);

test("a fault says whether it is in the line or in a definition", () => {
  expect(() => planLine({ text: "V = [2,1", after: "" })).toThrow(expect.objectContaining({ source: "V = [2,1" }));
  expect(() => planLine({ text: "V^2", after: "V = [2,1" })).toThrow(expect.objectContaining({ source: "V = [2,1" }));
});

test.each([
  // Sym⁴ of the 6-dimensional Sym²(C³) has dimension C(9,4).
  ["plethysm(h[4],h[2]) # a comment", undefined, 3, "126"],
  ["a = s[1]; f = a^3 in s", undefined, 2, "8"],
  ["module = s[1]; ch([2,1]^2)*module", undefined, 2, "12"],
  ["s[2] + q*s[1,1]", undefined, 2, "q+3"],
  ["s[2] + q*s[1,1]", "1/2", 2, "7/2"],
  ["e[3]", undefined, 2, "0"],
])("the saved setting of rows on %s, at q = %s, becomes a line in GL(%i)", (text, q, rows, dimension) => {
  const [first, added, ...others] = withModuleLines([{ text, rows }]);
  expect([first, others]).toEqual([{ text }, []]);
  const shown = runSynchronously(show(runSynchronously(askLine({ text: added.text, after: text, q }))[0]));
  expect(shown).toMatchObject({ kind: "module", group: `GL(${rows})`, dimension });
});

test.each([
  ["s[3] + 2*s[2,1]", "s[2,1]/2 + s[1,1,1]", ["1", "3/2", "-1"], [1, 1, 1], [2, 1, 0]],
  ["s[2]", "s[2]", ["0"], [0, 0, 1], [0, 0, 0]],
  ["q*s[2]", "s[2]", ["q-(1)"], [0, 0, 1], [0, 0, 1]],
])("%s beside %s", (a, b, differences, [left, right, both], [larger, smaller, unordered]) => {
  const found = runSynchronously(
    compareColumns({ kind: answer(a).rows, left: answer(a).column, right: answer(b).column }),
  );
  expect(all(found.difference.numbers)).toEqual(differences);
  expect(found).toMatchObject({ counts: { left, right, both }, signs: { larger, smaller, unordered } });
});
