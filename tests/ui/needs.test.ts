import { expect, test } from "vitest";
import { OPERATIONS } from "../../src/language/operations/table.ts";
import { needsOf } from "../../src/ui/worksheet/needs.ts";
import { operationAt } from "../../src/ui/worksheet/operation-at.ts";
import { inBasis, inGroup, pastedLines } from "../../src/ui/worksheet/statements.ts";

test("a line rests on the latest definitions of its names, and on theirs, and on nothing else", () => {
  const needs = needsOf(["A = [2,1]", "B = A^2; x1 = 3", "A = [3]", "B*A", "x1 # not B", "A = A + A", "A"]);
  expect(needs.map(({ lines }) => lines)).toEqual([[], [0], [], [0, 1, 2], [1], [2], [2, 5]]);
  expect(needs[3].after.split(/\n;?/)).toEqual(["A = [2,1]", "B = A^2", "A = [3]"]);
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

test.each([
  ["sym(2, ext(2, V), |", "sym"],
  ["sym(2, ext(2, (V|", "ext"],
  ["sym(2, st|d)", "std"],
  ["Wedge(|", "ext"],
  ["sym(2, V) + |", undefined],
])("the signature in %s is that of %s", (text, name) => {
  expect(operationAt(OPERATIONS, text.replace("|", ""), text.indexOf("|"))?.name).toBe(name);
});
