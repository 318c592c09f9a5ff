import { expect, test } from "vitest";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { askLines } from "../../src/questions/lines.ts";
import { withoutLines } from "../../src/ui/worksheet/unanswered.ts";

function exported(texts, unanswered) {
  const { text, leftOut } = withoutLines(texts, unanswered);
  return { values: runSynchronously(askLines(text)).results.map(({ value }) => value), leftOut };
}

test("a faulty line does not stop the others", () => {
  expect(exported(["V = S[3,2]", "dim(V", "dim(V)", "-dim(V)"], [1])).toEqual({ values: [5n, -5n], leftOut: [2] });
});

test("a name never falls back on an earlier definition", () => {
  const texts = ["V = S[3,2]", "dim(V)", "V = S[3,1]; nonsense", "dim(V); W = S[2]", "dim(W)"];
  expect(exported(texts, [2])).toEqual({ values: [5n], leftOut: [3, 4, 5] });
});
