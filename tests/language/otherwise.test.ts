import { expect, test } from "vitest";
import { applyFix, tried } from "../../src/core/errors.ts";
import { decompose, evaluate } from "../../src/library/index.ts";
import { planLines } from "../../src/questions/lines.ts";
import { refusal } from "../support/answers.ts";
import { command } from "../support/command.ts";

const printed = async (text) => (await command("eval", text)).output.trim().replace(/\s+/g, " ");

function refused(text) {
  const { message, source, mends } = refusal(() => evaluate(text));
  return { message, offers: mends.map((mend) => applyFix(source, mend)) };
}

test.each([
  ["character table of S4", 'rimhook table "S4"', []],
  ["Hom([2,1], [2,1]^2)", "dual(A)*B", ["(dual([2,1])*([2,1]^2))", "<[2,1], [2,1]^2>"]],
  ["dim Hom_{S_5}(std, sym(2, std))", "<A, B>", ["<std, sym(2, std)>_{S_5}"]],
  ["End(std) in S4", "dual(A)*B", ["(dual(std)*std) in S4", "<std, std> in S4"]],
  ["trace(matrix([3,1], (1,2), natural))", "value of its character", ["value([3,1], (1,2))"]],
  ["hook_lengths([3,2])", "hooks(λ)", ["hooks([3,2])", "dim([3,2])"]],
  ["s([2]).inner_plethysm(s([2,1]))", "Schur functor", ["ch(schur([2], S[2,1]))"]],
  ["s[2,1].expand(3)", "monomial basis", ["s[2,1] in m"]],
  ["kronecker([2,1], [2,1])", "three partitions", ["[2,1]*[2,1]"]],
  ["lr([2,1], [1])", "three partitions", ["s[2,1]*s[1]"]],
  ["s[3,2]/s[1]", "A skew function", ["skew(s[3,2], s[1])"]],
  ["Lie_4", "cyclic group", ["ind(X.2, C4, S4)"]],
  ["(1,2,3)*(1,2)", "(1,3) from right to left, and (2,3) from left", ["C[(1,3)] in S3"]],
])("%s is told how it is asked", (text, cause, offers) => {
  expect(refused(text)).toEqual({ message: expect.stringContaining(cause), offers });
});

test.each([
  ["induce triv from S2 to S3", ["ind(triv, S2, S3)"]],
  ["the dimension of std in S4", ["dimension(std) in S4"]],
  ["multiplicity of triv in std^2 in S4", ["<triv, std^2> in S4"]],
  ["what is [3,1]*[2,2]?", ["[3,1]*[2,2]"]],
  ["[3,1]^2 = ?", ["[3,1]^2"]],
  ["decompose std^2 in S4", ["std^2 in S4"]],
  ["std^2 for n=5", ["std^2 in S5"]],
  ["e[3] in terms of power sums", ["e[3] in p"]],
  ["ext(std, 2) in S4", ["ext(2, std) in S4"]],
  ["(1,2)(3,4)", ["C[(1,2)(3,4)] in S4"]],
  ["s[2]*q^t", []],
  ["s[2] o s[2]", ["plethysm(s[2], s[2])"]],
  ["[2,1] o [2]", ["ind([2,1], [2])", "plethysm(s[2,1], s[2])"]],
  ["s[2].inner_tensor_power(s[2])", []],
  ["symmetric_power(2, [2,1])", ["sym(2, [2,1])"]],
])("%s is offered as %j", (text, offers) => {
  expect(refused(text).offers).toEqual(offers);
});

test.each([
  ["(1,2)*(1,2)", "C[()] in S2"],
  ["(1 2 3)", "C[(1 2 3)] in S3"],
  ["C(5,2)", "binomial(5,2)"],
])("%s is answered, with %s on offer", (text, offer) => {
  expect(evaluate(text).results[0].alternatives).toContain(offer);
});

test.each(["(3,2,1)", "(2,1)*(2,1)", "(12)", "(12)*(13)", "[1,2,3]", "C[5,2]"])(
  "%s is offered as no permutation or binomial",
  (text) => {
    expect(String(evaluate(text).results[0].alternatives)).not.toMatch(/C\[|binomial/);
  },
);

test.each([
  ["[3,1]", "S4"],
  ["-reg - 1", "S3"],
  ["[3,1,1]+", "A5"],
])("the printed row of %s in %s is offered as that character", async (character, group) => {
  const { output } = await command("row", "--group", group, "--", character);
  const expected = (await command("eval", "--group", group, "--", character)).output;
  for (const name of ["eval", "decompose"]) {
    const found = tried(() => (name === "eval" ? evaluate(output).results[0] : decompose(output)));
    const offer = found.alternatives?.[0] ?? applyFix(found.source, found.mends[0]);
    expect((await command("eval", offer)).output).toBe(expected);
  }
});

test("a ring between characters is a plethysm, with their product by induction on offer", () => {
  expect(evaluate("[2,1]∘[2]").results[0].alternatives).toEqual(["ind([2,1], [2])"]);
  expect(evaluate("s[2,1]∘s[2]").results[0].alternatives ?? []).toEqual([]);
});

test.each([
  ["\\chi_{(2,2)}^{(3,1)}", "-1"],
  ["\\chi_{(2,1)}^{2}", "S[3] + S[2,1] + S[1³]"],
  ["[3,1]^t", "S[2,1²]"],
  ["X.2^{\\vee} in C3", "[1,2] in C3"],
  ["[2,1]^⊗2", "S[3] + S[2,1] + S[1³]"],
  ["SymmetricFunctions(QQ).power()([2])", "s[2] - s[1²]"],
  ["multiplicity(triv, defining^2) in S4", "2"],
  ["v = (1,2); w = (2,3); value([2,1], v*w)", "-1"],
  ["v = (1,2); w = (2,3); matrix([2,1], v*w, natural)", "0 1 -1 -1"],
  ["matrix([2,1], (1,2,3), natural)", "0 1 -1 -1"],
])("%s is %s", async (text, answer) => {
  expect(await printed(text)).toBe(answer);
});

test("a product whose class depends on the order of its factors is refused with both", () => {
  expect(refused("value([3,1,1]+, (1,2)*(2,3,4,5))").offers).toEqual([
    "value([3,1,1]+, (1,2,3,4,5))",
    "value([3,1,1]+, (1,3,4,5,2))",
  ]);
});

test("a permutation that is given a name gets no warning", () => {
  const lines = planLines("v = (1,2); w = (1,2,3); matrix([2,1], w)");
  expect(lines.flatMap(({ warnings }) => warnings)).toEqual([]);
});

test("cycles that do not begin with their least point are offered as a class", () => {
  const { source, mends } = refusal(() => evaluate("(2,1)(4,3)", { group: "S4" }));
  expect(mends.map((mend) => applyFix(source, mend))).toContain("C[(2,1)(4,3)]");
});

test.each([
  ["Lie_4 = [3,1]; [2,1]*Lie_4", "size 4"],
  ["hook = [3,1]; hook((1,2,9))", "not a class of S4"],
  ["sdt + Hom(std, std)", "Did you mean std"],
])("no hint hides the fault in %s", (text, cause) => {
  expect(refused(text).message).toContain(cause);
});

test("a long product of cycles in a name is read once", async () => {
  const text = `w = ${"(1,2)".repeat(2000)}; value([2,1], ${"w ".repeat(200)})`;
  expect(await printed(text)).toBe("2");
});

test("a matrix from a spreadsheet, with tabs and CRLF, is a matrix", async () => {
  expect(await printed("1\t0\r\n-1\t-1\r\n")).toBe("1 0 -1 -1");
});
