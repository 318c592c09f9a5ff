import { describe, expect, test } from "vitest";
import { applyFix } from "../../src/core/errors.ts";
import { planLines } from "../../src/questions/lines.ts";
import { refusal } from "../support/answers.ts";
import { command } from "../support/command.ts";

const printed = async (...words) => (await command(...words)).output.trim().replace(/\s+/g, " ");
const evaluated = (text) => printed("eval", text);

/** What a command offers, whether it answers or refuses. */
async function offers(...words) {
  const texts = ({ source, mends }) => mends.map((mend) => applyFix(source, mend));
  return command(...words).then(
    ({ said }) => said.flatMap(({ warnings }) => warnings.flatMap(texts)),
    (error) => texts(error),
  );
}

test.each([
  ["s_{211}", "s[2,1,1]"],
  ["s_{321/21}", "s[3,2,1/2,1]"],
  ["s_{21^2} + s_{10}", "s[2,1,1] + s[10]"],
  ["s_2[s_3]", "plethysm(s[2], s[3])"],
  ["h_2 \\circ s_{2,1}", "plethysm(h[2], s[2,1])"],
  ["(s[2]+s[1,1])[p2]", "p[2,2]"],
  ["Λ^2(s_{(2,1)})", "plethysm(e[2], s[2,1])"],
  ["s_{2,1}^\\perp s_{3,2,1}", "s[3,2,1/2,1]"],
  ["s([2,1]).itensor(s([2,1]))", "ch([2,1]^2)"],
  ["(s[2,1]**2).coefficient([3,2,1])", "2"],
  ["m(s[2,1].omega())", "s[2,1] in m"],
  ["s[2,1](1+q)", "(1+q)*s[2,1]"],
  ["1\\\n2*s[3,1];", "12 s[3,1]"],
  ["\\chi^{321}((1,2,3)(4,5,6))", "-2"],
  ["\\chi^{(3,2)}_{(2,2,1)}", "1"],
  ["\\langle \\chi^{(3,1)}\\chi^{(3,1)}, \\chi^{(2,2)} \\rangle_{S_4}", "1"],
  ["c^{321}_{21,21} + K_{(3,2)(2,2,1)} + g_{21,21,21} + f^{(3,2)}", "10"],
  ["\\dim S^{(3,2)} / \\frac{5!}{\\binom{4}{2}}", "1/4"],
  ["V_{31} \\otimes \\ydiagram{2,2}", "[3,1]*[2,2]"],
  ["(2,0|1,0)^{\\oplus 2}", "2 [3,2]"],
  ["\\mathbb{S}_{(2,1)}(std) in S4", "schur([2,1], [3,1])"],
  ["[3,1]' + [3,1]^T + [3,1]^*", "2 [2,1,1] + [3,1]"],
  ["\\overline{X.2} * X.2 in C5", "triv in C5"],
  ["[2,1] \\uparrow S_4 + [3,2]↓S4", "ind([2,1]) + res([3,2])"],
  ['Character( CharacterTable( "Sym(5)" ), [ 4, 2, 0, 1, -1, 0, \\\n -1 ] )', "[4,1]"],
  ["X.4     3  1 -1  . -1", "[3,1]"],
  ["\\chi_3 & $3$ & 1 & -1 & 0 & -1 \\\\", "[3,1]"],
  ["{4,2,0,1,-1,0,-1}", "[4,1]"],
  ["values(1, 1, ζ₃, ω²) in A4", "[2,2]+"],
  ["values([1^4]: 3, (1,2): 1, [3,1]: 0, [4]: -1, (1,2)(3,4): -1)", "[3,1]"],
  ["value([3,1], 2b) + value([2,1], Permutation([2,3,1]))", "-2"],
  ["value([n-1,1], [2,1^(n-2)])", "n - 3"],
  ["1/√2 - Sqrt(1/2) + 2^-1 + i^2", "-1/2"],
  ["\\mathbf{1} + ε in S3", "[3] + [1,1,1]"],
  ["classsize([[1],[1]]) + classsize([2]x[2,1])", "5"],
  ["\\chi_{[1,1]} \\otimes \\chi_{[1,2]} in C5", "[1,3] in C5"],
  ["\\chi_{(3,1^{2})^{+}} \\oplus \\chi_{(4,1)}", "[3,1,1]+ + [4,1]"],
  ["\\chi_{((2),(1))} + \\chi_{((3),\\emptyset)}", "[[2],[1]] + [[3],[]]"],
  ["\\chi_{(2)\\times(2,1)}", "[2]x[2,1]"],
  ["S^{(n-1,1)} \\quad (n \\geq 4)", "[n-1,1]"],
  ["⊗²(S[2,1]) + [2,1] tensor [3]", "[2,1]^2 + [2,1]"],
  ["[3,1]  3  1  -1  0  -1", "[3,1]"],
  ["\\mathbb{C}[S_3] + [3,1]|_{S_3}", "reg + res([3,1])"],
  ["z_{(2,2,1)} + StandardTableaux([3,2]).cardinality() + dim(core(3,[3,1]))", "16"],
  ["Sym = SymmetricFunctions(QQ)\ns = Sym.schur()\ns[2].inner_tensor(s[1,1])", "s[1,1]"],
  ["matrix(std, (1,2)) in S3", "matrix([2,1], (1,2))"],
  ["[3,1]↓S2xS2", "res([3,1], S2xS2)"],
  ["([2,1] + [3])([2,1] - [3]) + ext(2,[2,1]) [2,1]", "[2,1]^2 - [3] + [2,1]"],
  ["(3) ⊗ [2,1] + (21)\\otimes sgn", "2 [2,1]"],
  ["(s[2])(s[2])", "s[2]^2"],
  ["3 1 1 in S5", "[3,1,1]"],
  ["std*std", "[n-1,1]^2"],
  ["<[2,1]^2,[3]> [2,1]", "[2,1]"],
])("%s is %s", async (form, plain) => {
  expect(await evaluated(form)).toBe(await evaluated(plain));
});

test.each([
  [["expand", "s[2](s[2])"], "s[2]*(s[2])"],
  [["expand", "(s[2]+s[1])(s[2])"], "(s[2]+s[1])@(s[2])"],
  [["expand", "s_{21}*s_{1}"], "s[21]*s_{1}"],
  [["expand", "p_{22}"], "p[2,2]"],
  [["expand", "s[2,1]⊗s[2,1]"], "kron(s[2,1], s[2,1])"],
  [["expand", "s_{2,1} * s_{2,1}"], "kron(s_{2,1}, s_{2,1})"],
  [["expand", "{2}\\otimes{21}"], "plethysm(s_{21}, s_{2})"],
  [["expand", "L^2*s[5]-L*s[3,2]"], "q^2*s[5]-q*s[3,2]"],
  [["expand", "[2,1]*[2]"], "s[2,1]*s[2]"],
  [["decompose", "[21] ⊗ [21]"], "[2,1] ⊗ [2,1]"],
  [["decompose", "[31]*[22]"], "[3,1]*[2,2]"],
  [["decompose", "[4,2,0,1,0]"], "values(4,2,0,1,0)"],
  [["decompose", "(5)*S[3,2]"], "[5]*S[3,2]"],
  [["decompose", "ext(3, 3+3+1)", "--group", "S7"], "ext(3, [3,3,1])"],
  [["decompose", "std x std", "--group", "S4"], "std ⊠ std"],
  [["decompose", "Sym^2(perm)"], "Sym^2(M[n-1,1])"],
  [["decompose", "[2,1]^2", "--group", "S5"], "[2,1]^2 in S3"],
  [["decompose", "\\chi_2^2", "--group", "S3"], "X.2^2"],
  [["decompose", "values(3,1,0,-1,-1)"], "values([1^4]: 3, [2,1,1]: 1, [3,1]: 0, [4]: -1, [2,2]: -1)"],
  [["decompose", "values(-1,0,-1,1,3)"], "values([4]: -1, [3,1]: 0, [2,2]: -1, [2,1,1]: 1, [1^4]: 3)"],
  [
    ["decompose", "values(4,0,1,-1,2,0,-1)"],
    "values([1^5]: 4, [2,2,1]: 0, [3,1,1]: 1, [5]: -1, [2,1^3]: 2, [4,1]: 0, [3,2]: -1)",
  ],
  [["decompose", "values(1,1,ω,ω²)"], "values(1,1,ω,ω²) in A4"],
  [["eval", "s_{2,1}(1^d)"], "gldim(d, s_{2,1})"],
  [["eval", "3 1 0 -1 -1"], "values([1^4]: 3, [2,1,1]: 1, [3,1]: 0, [4]: -1, [2,2]: -1)"],
  [["eval", "(1 2)(3 4)", "--group", "S4"], "C[(1 2)(3 4)]"],
  [["eval", "induce sgn from S3 to S4"], "ind(sgn, S3, S4)"],
  [["column", "[21]"], "[2,1]"],
  [["value", "[2,1]", "[2,3,1]"], "(1,2,3)"],
  [["value", "[3,1]", "2A"], "[2,2]"],
  [["eval", "g(21,21,21)"], "g([2,1],[2,1],[2,1])"],
  [["eval", "dim(3,2,1)"], "dim([3,2,1])"],
  [["eval", "lr([2,1],[2,1],[3,2,1])"], "lr([3,2,1], [2,1], [2,1])"],
  [["eval", "(χ^(3,1), χ^(2,2))"], "<χ^(3,1), χ^(2,2)>"],
  [["eval", "a = 2; kostak([2],[1,1])"], "a = 2; kostka([2],[1,1])"],
])("%j offers %s", async (words, other) => {
  expect(await offers(...words)).toContain(other);
});

test.each([
  "[30]",
  "[12,10]",
  "[21]*[20,1]",
  "[21] in S21",
  "[21] in S3",
  "(3,1)*(2,2)",
  "[3,1,0,0]",
  "s[2]*(s[2]+s[1,1])",
  "s[21]*s[2,1]",
  "p[22]",
  "s[2]⊗s[1]",
  "values(4,2,0,1,0)",
])("%s has no other reading", async (text) => {
  expect(await offers("eval", text)).toEqual([]);
});

describe("lines and names", () => {
  test.each([
    ["V = [4,1]; W = ext(2, V); dim(V*W)", "24"],
    ["a = [2,1]^2\nb = [3,1]^2 # another group\n<a,a> + <b,b>", "7"],
    ["f := s[2]; g := s[1,1];\nscalar(f[g], s[2,2]);", "1"],
    ["V = std; dim(V) in S4; dim(V) in S9", "3 8"],
    ["λ = (3,2); μ = (2,2,1); K_{λμ}; χ^λ(μ); S[λ']", "2 1 S[2²,1]"],
    ["w = (1,2)(3,4); G = S4; value(std, w) in G", "-1"],
    ["x1 = 2; x1 = x1 + 1; x1 [2,1]^x1 - 9 [2,1]", "3 S[3] + 3 S[1³]"],
    ["S[3]\n+ S[2,1]\n- S[1³]\n-S[3]", "S[3] + S[2,1] - S[1³] -S[3]"],
    ["[3,1,1]+\n[4,1]", "[3,1²]+ S[4,1]"],
  ])("%j", async (text, answers) => {
    expect(await evaluated(text)).toBe(answers);
  });

  test.each([
    ["std = 3", /built in/, "std"],
    ["a = a + 1", /“a” is not a name/, "a"],
    ["1; A = [2,1] + [4]; 2", /size 4/, "[4]"],
    ["V = std; V*V + sgn", /which group/, "V"],
    ["A = [2,1]; A + [3,1]", /size 4/, "[3,1]"],
    ["<[2,1],[3,1]>", /size 4.*S3/, "[3,1]"],
    ["[2,1] + s[2,1]", /symmetric function/, "s[2,1]"],
    ["values([1^3]: 2, (1,2): 0)", /none for \[3\]/, "values([1^3]: 2, (1,2): 0)"],
    ["[2]x[3] in S2xS2", /S2xS3.*S2xS2/, "[2]x[3]"],
    ["adams(0, [n-1,1])", /all large n/, "adams(0, [n-1,1])"],
  ])("%j is refused at its place", (text, cause, place) => {
    const { message, source, span } = refusal(() => planLines(text));
    expect([message, source, text.slice(span.start, span.end)]).toEqual([expect.stringMatching(cause), text, place]);
  });

  test("names that double a line at each step leave its reading short", () => {
    const doubling = Array.from({ length: 60 }, (_, i) => `a${i + 1} = a${i} + a${i}`).join("; ");
    expect(planLines(`a0 = [2,1]; ${doubling}; a60`).at(-1).reading).toBe("a60 in S3");
  });

  test("earlier lines lend their names, and decompose takes one question", async () => {
    expect(planLines("V^2", { after: "V = [2,1]; nonsense(" })[0].reading).toBe("S[2,1]² in S3");
    expect(await printed("decompose", "V = [2,1]; V^0")).toBe("S[3]");
    await expect(printed("decompose", "V = [2,1]; V; V")).rejects.toThrow(/one question/);
    await expect(printed("decompose", "dim(std)", "--group", "S3")).rejects.toThrow(/is a number/);
  });
});
