import { expect, test } from "vitest";
import { randomQuestions } from "../../../bench/random-expressions.ts";
import { estimateSolve, solve } from "../../../src/core/class-functions/decompose.ts";
import { unlessTooLarge } from "../../../src/core/work/choice.ts";
import { Budget } from "../../../src/core/work/limits.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { group } from "../../../src/library/index.ts";
import { planLines } from "../../../src/questions/lines.ts";

/* Sparse routes and irrational arithmetic count their steps, so their estimates can be checked on any machine. */

const read = (text, name) => planLines(text, { group: name && group(name) })[0].character;

/** The steps that the decomposition spends from all its budgets. */
function countedSteps(f) {
  const { spend } = Budget.prototype;
  let count = 0;
  Budget.prototype.spend = function (steps) {
    if (!this.whole) count += steps;
    spend.call(this, steps);
  };
  try {
    runSynchronously(solve(f));
  } finally {
    Budget.prototype.spend = spend;
  }
  return count;
}

test.each([
  "[998,2]*[400,300,200,100]",
  "[88,12]*[50,30,20]",
  "[60,1^20]*[70,1^10]",
  "[98,2]^8",
  "sym(5,[97,3])",
  "sym(40,std) in S100",
  "res([400,300,200,100],S10)",
  "res([40,30,20,10],S80)",
  "res([50,30,20],S90xS10)",
  "ind([40,30,20],[10,5,5])",
  "M[90,1^10]",
  "[100,90,80/50,40]",
  "cosets(S4) in S30",
  "sym(100,X.20) in Dih50",
  "sym(12,X.20+X.3-X.7) in C60",
  "(X.30+X.31)^12 in GL(2,7)",
])("the estimate for %s is near the steps that it takes", (text) => {
  const f = read(text);
  const ratio = countedSteps(f) / estimateSolve(f).steps;
  // Roots of unity cancel, and a dense route counts only its irrational arithmetic.
  expect(ratio).toBeGreaterThan(f.group.family.rational ? 1 / 20 : 1 / 100);
  expect(ratio).toBeLessThan(3);
});

test("no random function takes far more steps than its estimate", () => {
  const trials = randomQuestions(3, 80).flatMap(([text, name]) => {
    const f = unlessTooLarge(() => read(text, name));
    const steps = f && unlessTooLarge(() => estimateSolve(f).steps);
    return steps < 5e6 ? [{ text: `${text} in ${name}`, ratio: countedSteps(f) / Math.max(steps, 1e5) }] : [];
  });
  expect(trials.length).toBeGreaterThan(40);
  expect(trials.filter(({ ratio }) => ratio > 3)).toEqual([]);
});
