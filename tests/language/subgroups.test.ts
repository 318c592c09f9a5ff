import { describe, expect, test } from "vitest";
import { applyFix } from "../../src/core/errors.ts";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { render } from "../../src/formats/render.ts";

import { askLines, planLines } from "../../src/questions/lines.ts";
import { refusal } from "../support/answers.ts";

/** A question is a text, with its chosen group after " @ ". */
function ask(question) {
  const [text, chosen] = question.split(" @ ");
  return runSynchronously(askLines(text, { group: chosen }));
}

const printed = (question) => [...render(ask(question), "text")].join("").replace(/\s+/g, " ").trim();

describe.each([
  [
    "[2]x[2] + [2]x[1²] + [1²]x[2] in S2xS2",
    ...["S2xS2", "S_2 \\times S_2", "S2*S2", "S2^2"].map((H) => `res([3,1], ${H})`),
    "res(std, S2xS2)",
    "\\operatorname{Res}_{S_2\\times S_2}^{S_4} std",
    "H = S2xS2; res([3,1], H)",
  ],
  ["2 S[3] + S[2,1]", "res(std, S5, S3)", "res(std, 3) @ S5", "res(res([4,1]))", "Res^{S_5}_{S_3} std"],
  ["[1,1] + [1,4] in C5", "res([2,1], C5) @ Dih5", "res([2,1] in Dih5, C5)", "res([2,1], Dih5, Z/5)"],
  ["[3,1] in A4", "res([3,1,1]+)", "res([3,1,1]-, A4)", "ind([1,1], V4, A4)"],
  ["[[2],[]] + [[1],[1]] in B2", "res([[2],[1]])", "res([[2],[1]], S2 wr S2)"],
  [
    "S[3,1] + S[2²] + S[2,1²]",
    "ind([2,1])",
    "ind([2,1], 4)",
    "ind([2,1], 4) @ S3",
    "ind(std, 3, 4)",
    "Ind^{S_4} [2,1]",
  ],
  ["S[3,2] + S[2²,1]", "ind([3,2], S5) @ A5", "ind([3,2], A5, S5)"],
  ["S[3,1] + S[2,1²]", "ind([1,1], S4) @ C4", "ind(X.2, C4, S4)", "ind([[1],[1]], S4)", "ind([2], [1,1])"],
  [
    "S[3,1²] + S[2,1³]",
    ...["triv \\boxtimes sgn", "triv \\otimes sgn", "1 ⊠ sgn", "[2] × [1^3]"].map(
      (A) => `Ind_{S_2\\times S_3}^{S_5} (${A})`,
    ),
    "ind([2], sgn, S5)",
    "ind(triv, sgn, S2xS3, S5)",
    "ind([2]x[1,1,1])",
  ],
  ["S[2²,1] + S[2,1³] + S[1⁵]", "ind(sgn, S2xS3, S5)", "Ind_{S_2\\times S_3}^{S_5} (triv * sgn)"],
  ["[[1],[2]] in B3", "ind([[1],[]], [[],[2]])"],
  ["[1,0]x[1,3] in C3xC9", "[1,1]x[1,2]*[1,2]x[1,1] in C3xC9", "X.4 @ C3xC9"],
  ["[1,1]x[2,1] in C3xS3", "box(X.2 in C3, [2,1])", "X.2 ⊠ std in C3xS3"],
  ["[4,1]x[1²] + [3,2]x[1²] in A5xS2", "[3,1,1]+x[2]*[3,1,1]-x[1,1]"],
  ["[1,0] + [2,1] + [2,2] in Dih5", "perm in Dih5", "ind(triv, C2, Dih5)"],
  [
    "S[4] + S[2²]",
    ...[
      "(1,2,3,4),(1,3)",
      "Group((1,2,3,4),(1,3))",
      "[(1234),(13)], S4",
      "<(1 2 3 4), (1 3)>",
      "[2,3,4,1], [3,2,1]",
      "Dih4",
    ].map((H) => `cosets(${H})`),
    "a = (1,2,3,4); b = (1,3); cosets(a, b)",
    "ind(1, B2, S4)",
    "PermutationCharacter(SymmetricGroup(4), Group((1,2,3,4),(1,3)))",
  ],
  ["S[4] + S[3,1]", "cosets((1,2,3),(1,2)) @ S4", "cosets((1,2,3),(1,2)) * [4]", "cosets(S3, S4)"],
])("%s", (answer, ...questions) => {
  test("reads back", () => expect(printed(answer)).toBe(answer));

  test.each(questions)("is %s, and so is its reading", (question) => {
    expect(printed(question)).toBe(answer);
    const [text, chosen] = question.split(" @ ");
    const { character, subject } = planLines(text, { group: chosen }).at(-1);
    expect(printed(`${subject} @ ${character.group.name}`)).toBe(answer);
  });
});

test.each([
  ["res([3,2], S3xS3)", /S3xS3 does not fit as a subgroup of S5/],
  ["res([2,1], S5)", /S5 does not fit as a subgroup of S3/, "ind([2,1], S5)"],
  ["res([3,1], [2,2])", /Expected a group/, "res([3,1], S2xS2)"],
  ["res([3,2], S3, S2)", /of S5, and not of S3/, "res([3,2], S3xS2)"],
  ["res([3,1], D4)", /more than one meaning/, "res([3,1], Dih4)", "res([3,1], Dih2)"],
  ["res(X.2) @ C6", /which subgroup of C6/, "res(X.2, C3)", "res(X.2, C2)"],
  ["ind([2,1], S4, S5)", /of S3, and not of S4/],
  ["ind([2]x[3], S2xS2, S4)", /of S2xS3, but the group here is S2xS2/],
  ["ind([3,1], S3)", /S4 does not fit as a subgroup of S3/, "res([3,1], S3)"],
  ["ind(triv, S4, C4)", /S4 does not fit as a subgroup of C4/, "ind(triv, C4, S4)"],
  ["ind(triv, C4) @ S4", /S4 does not fit as a subgroup of C4/, "ind(triv, C4, S4)"],
  ["ind(triv, S4)", /which subgroup of S4/, "ind(triv, S3, S4)"],
  ["ind([3,1,1]+)", /from A5/, "ind([3,1,1]+, S5)", "ind([3,1,1]+, A6)"],
  ["ind(sgn, Dih4, S4)", /two meanings/, "ind([1,1], Dih4, S4)", "ind(res(sgn in S4, Dih4), Dih4, S4)"],
  ["cosets((1,5)) @ S4", /5 is not among the points 1 to 4 of S4/],
  ["cosets((1,2,3)) @ C4", /does not fit as a subgroup of C4/],
  ["cosets([3,2])", /M\[3,2\]/],
  ["cosets((1,1001))", /limit is 1000/],
])("%s is refused", (question, message, ...offers) => {
  const error = refusal(() => ask(question));
  expect(error.message).toMatch(message);
  expect(error.mends.map((mend) => applyFix(error.source, mend))).toEqual(offers);
});

test("cycles that overlap multiply from right to left, and the other order is offered", () => {
  const [{ message, source, mends }] = ask("cosets((1,2)(2,3), (3,4))").results[0].warnings;
  expect(message).toContain("to (1,2,3)");
  expect(applyFix(source, mends[0])).toBe("cosets((1,3,2), (3,4))");
});
