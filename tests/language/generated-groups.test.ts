import { expect, test } from "vitest";
import { withProgress } from "../../src/core/work/once.ts";
import { runSynchronously } from "../../src/core/work/steps.ts";
import { readGroup } from "../../src/language/parse/group.ts";
import { labelText } from "../../src/language/write/labels.ts";
import { askLines } from "../../src/questions/lines.ts";
import { refusal } from "../support/answers.ts";
import { command } from "../support/command.ts";

const printed = async (text) => (await command("eval", text)).output.trim();

test.each([
  ["G = Q8; order(G wr S3)", "3072"],
  ["G = Q8; H = S3; order((G x H) wr C2)", "4608"],
  ["a = (1,2,3); b = (2,3,4); G = Group(a, b); dim(X.4 in G)", "3"],
  ["product(order(Sylow(p, S8)) for p in [2,3,5,7])", "40320"],
  ["sum(count(classes(PSL(2,q))) for q in [4,5,7,8])", "25"],
  ["sum(order(Dic_k) + order(C_{6*k+1}:C3) for k in 2..3)", "116"],
  ["max(dim(x) for x in irreducibles(Q8 x S3))", "4"],
  ["sum(order(G) for G in [Q8, SL(2,3), C7:C3, S3 wr S2, Group((1,2))])", "127"],
  ["|Q8| + |SL(2,3)| + order(S₃ ≀ S₂) + order(C_7 ⋊ C_3)", "125"],
  ["Q8 = 1; M11 = 2; Group = 3; Sylow = 4; wr = 5; kernel = 6; Q8 + M11 + Group + Sylow + wr + kernel", "21"],
  ["dim(M_11) + dim(X.5 in M_11)", "13"],
  ["t := CharacterTable(Group((1,2,3),(1,2)));; dim(Irr(t)[3]);", "2"],
  ["w = (1,2,3,4,5); value(X.5, w^2) in F20", "-1"],
  ["cosets((1,2,3,4,5)) in F20", "X.1 + X.2 + X.3 + X.4 in F20"],
  ["Ind_{F20}^{S5} triv", "S[5] + S[2²,1]"],
  ["res(X.2 in M12, M11)", "X.1 + X.2 in M11"],
  ["indicator(X.4^2) in SL(2,3)", "1"],
  ["indicator(reg) in Q8", "2"],
  ["Sym^2(X.1) in S3 wr S2", "X.1 in S3 wr S2"],
  ["Irr(Q8)[5] in Q8", "X.5 in Q8"],
  ["Q8 = 1; Q8", "1"],
  ["indicator([500,500])", "1"],
  ["count(kernel(X.2 + X.7)) in SL(2,3)", "2"],
  ["all(dim(Irr(Q8xS3)[k]) <= dim(Irr(Q8xS3)[k+1]) for k in 1..14)", "true"],
])("%s is %s", async (text, answer) => {
  expect(await printed(text)).toBe(answer);
});

test("work that a reader asks for is done in steps, and then the reader starts again", () => {
  const stages = new Set();
  const steps = withProgress(() => readGroup("PGL(2,9)").classes.count);
  let next = steps.next();
  for (; !next.done; next = steps.next()) stages.add(next.value.stage);
  expect([next.value, stages.has("Checking the table")]).toEqual([11n, true]);
  // More groups than are kept.
  const counts = () => [...Array(20).keys()].map((i) => Number(readGroup(`Dic${i + 2}`).classes.count));
  expect(runSynchronously(withProgress(counts))).toEqual([...Array(20).keys()].map((i) => i + 5));
});

test.each(["SL(2,3)", "Q8xS3", "C3xF20", "Q8xQ8", "A4xQ8", "(S3 wr S2)xB2", "Group((1,2,3),(1,2))xGL(2,3)"])(
  "in %s, printed sums and their readings read back",
  async (name) => {
    const group = readGroup(name);
    const last = (of) => labelText(group, group[of].at(Number(group[of].count) - 1));
    for (const question of [`${last("characters")}^2 + reg`, `C[${last("classes")}]^3`]) {
      const text = `${question} in ${name}`;
      const answer = await printed(text);
      const [{ reading }] = JSON.parse((await command("eval", text, "--format", "json")).output).results;
      expect([await printed(answer), await printed(reading.replace(/, of dimension.*/, ""))]).toEqual([answer, answer]);
    }
  },
);

test("a question reports the finding of its group's table, and has a refusal in its place", () => {
  const stages = [...askLines("X.2^2 in PGL(2,13)")].map(({ stage }) => stage);
  expect(stages).toEqual(expect.arrayContaining(["Finding the classes", "Checking the table"]));
  const error = refusal(() => runSynchronously(askLines("1; X.2 in Group((1,2)) wr C14")));
  expect([error.message, error.span.start]).toEqual([expect.stringMatching(/1000 classes/), 3]);
});
