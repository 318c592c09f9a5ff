import { expect, test } from "vitest";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { OPERATIONS } from "../../src/language/operations/table.ts";
import { askLines, planLines } from "../../src/questions/lines.ts";
import { lineAt, needsOf } from "../../src/ui/worksheet/needs.ts";
import { operationAt } from "../../src/ui/worksheet/operation-at.ts";
import { inBasis, inGroup, pastedLines } from "../../src/ui/worksheet/statements.ts";
import { written } from "../formats/samples.ts";

test("a line rests on the latest definitions of its names, and on theirs, and on nothing else", () => {
  const needs = needsOf(["A = [2,1]", "B = A^2; x1 = 3", "A = [3]", "B*A", "x1 # not B", "A = A + A", "A"]);
  expect(needs.map(({ places }) => places.map(({ line }) => line))).toEqual([[], [0], [], [0, 1, 2], [1], [2], [2, 5]]);
  expect(needs[3].after.split(/[\n;]+/)).toEqual(["A = [2,1]", "B = A^2", "A = [3]"]);
});

test("pasted text is parted between statements, and keeps its remarks and empty lines", () => {
  expect(pastedLines("# mine\nvalues(1,\n 1)\n\nS[2] +\nS[1,1]")).toEqual([
    "# mine",
    "values(1,\n 1)",
    "",
    "S[2] +\nS[1,1]",
  ]);
});

test("a group or a basis is written after the statement, and before any remark", () => {
  expect(inGroup("std; sgn in S3; V = reg # all", "S4")).toBe("std in S4; sgn in S3; V = reg in S4 # all");
  expect(inBasis("f = s[2] in h # why", "p")).toBe("f = s[2] in p # why");
});

test.each(["ch(std) in S5", "f = ch(std) in S5; f", "ch(std in S5) in m", "ch(std)*2/2 in S5 # why"])(
  "%s takes one basis after another",
  (text) => {
    const [answer] = runSynchronously(askLines(inBasis(inBasis(text, "p"), "h"))).results;
    expect([...answer.entries].map(({ label, value }) => `${value} ${answer.basis}${label}`)).toEqual([
      "-1 h[5]",
      "1 h[4,1]",
    ]);
  },
);

test.each([
  [["A = [2,1]", "B = [3,,1]", "C = [3]", "A*B*C"], 1],
  [["A = [2,1", "B = A^2", "C = [3]", "B*C"], 0],
  [["A = [2,1]", "B = A^2", "C = B +", "B*C"], 2],
])("the last of %j waits for the line that is at fault", (texts, faulty) => {
  const needs = needsOf(texts).at(-1);
  const error = (() => {
    try {
      planLines(texts.at(-1), { after: needs.after });
    } catch (error) {
      return error;
    }
  })();
  expect([error.source, lineAt(needs, error.span.start)]).toEqual([needs.after, faulty]);
});

test.each([
  ["sym(2, ext(2, V), |", "sym"],
  ["sym(2, ext(2, (V|", "ext"],
  ["sym(2, st|d)", "std"],
  ["Wedge(|", "ext"],
  ["sym(2, V) + |", undefined],
])("the signature in %s is that of %s", (text, name) => {
  expect(operationAt(OPERATIONS, text.replace("|", ""), text.indexOf("|"))?.name).toBe(name);
});

test.each([
  "dim(std^k) for k in 1..2 if k > 1",
  "k, dim(std) + dim(λ) for k in 1..2 for λ in partitions(k)",
  "sum(dim(std^k) for k in 1..2)",
  "variables(x, y); x*dim(std)",
  "f(k) = std^k; dim(f(2))",
])("%s, sent to the worksheet, keeps the group that it was asked in", (text) => {
  const printed = (line, group) => written(runSynchronously(askLines(line, { group })), "text");
  expect(printed(inGroup(text, "S6"))).toBe(printed(text, "S6"));
});
