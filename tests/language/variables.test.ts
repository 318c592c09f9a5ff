import fc from "fast-check";
import { expect, test } from "vitest";
import { decompose, evaluate, expand, formatValue } from "../../src/library/index.ts";
import { planLines } from "../../src/questions/lines.ts";
import { refusal } from "../support/answers.ts";
import { command } from "../support/command.ts";
import { holds, shapes, sizes } from "../support/sparse.ts";

const printed = async (text, ...options) => (await command("eval", ...options, "--", text)).output.trimEnd();
const isTrue = (text) => expect(evaluate(text).results.at(-1), text).toMatchObject({ kind: "truth", value: true });

test.each([
  "1/((1-q^2)*(1-q^3)) - t/(2*q)",
  "molien([3,1,1]+)",
  "1/gldim(d, [2,2])",
  "h[3][s[1]*(1-t)/(1-q)]",
  "(triv + q*std)^2 in S4",
  "sym(2, triv/(1-q) + t*std)",
  "(1 + E(3)*q*X.2)^2/(1-t) in C3",
  "(1/(1-t) + q*C[2,1,1])^3",
  "[2,1] ⊗ [2,1] in SU(3)",
  "sym(6, weight(1,1)) - q*V in SU(3)",
  "Sym^2(Λ^2(V)) in GL(d)",
  "[1] - [1] in SU(2)",
  "coefficient((triv + q*t*std)^3, q^2) in S4",
  "substitute(s[2](x, y), x: q, y: 1/q)",
  "character(ch(q*std + triv in S3))",
])("what %s prints reads back, and so does its reading", async (text) => {
  const output = await printed(text);
  expect([await printed(output), await printed(planLines(text).at(-1).reading)]).toEqual([output, output]);
});

test("a printed polynomial in other variables says how to read it back", async () => {
  const { output, said } = await command("eval", "s[2,1](x1, x2, α)/(x1 - x2)");
  const [, declaration] = /“(.*)”/.exec(said.flatMap(({ notes }) => notes).join());
  expect(await printed(`${declaration} ${output}`)).toBe(output.trimEnd());
});

test.each([
  "t = 5; t*q == 5*q",
  "variables(x, y_1); f = s[2]*x; f[y_1*s[1]] == x*y_1^2*s[2]",
  "f = e[2](x, y, z); coefficient(f, x^1) == y + z",
  "all(coefficient(1/(1-q-q*t), q^k) == (1+t)^k for k in 0..3)",
  "coefficient(1/(1-q-t), q^2*t^0) == 1",
  "substitute(q - t, q = t, t: q) == t - q",
  "(q*s[2]).substitute(q=3) == 3*s[2]",
  "coefficient([2,1]^2, 1) == 1",
  "all(<(triv + q*std)^2, λ> == coefficient(ch((triv + q*std)^2 in S4), s[λ]) for λ in partitions(4))",
  "all(value(ext(2, 1 + q*std), c) == q*value(std, c) + q^2*value(ext(2, std), c) for c in classes(S4))",
  "dim(sym(2, triv + q*std)) == 1 + q*(n-1) + q^2*n*(n-1)/2",
  "value(character((1 + q*C[2,1])^2), [3]) == 3*q^2",
  "kostka([3,1], [1,1,2], 2) == 6",
  "A = [2,1]*[1] in SU(3); A == [3,1] + [2,2] + [1]",
  "[2,1,1] == [1] in SU(3)",
  "weight(1)^2 == weight(2) + weight(0) in SU(2)",
  "[2,1,1] != [1] in GL(3)",
  "all((dim(sym(2, V)) in SU(k)) == k*(k+1)/2 for k in 2..5)",
  "sum(dim(λ in S4)*λ for λ in partitions(4, 2)) == V^4 in GL(2)",
])("%s", isTrue);

test("in SU(d) a product has the dimensions of its factors, and duals move across an inner product", () => {
  const modules = (d) =>
    sizes(0, 5)
      .chain(shapes)
      .map((shape) => `[${shape.slice(0, d)}]`);
  const cases = sizes(2, 5).chain((d) => fc.tuple(fc.constant(d), modules(d), modules(d), modules(d)));
  holds(30, cases, ([d, A, B, C]) => {
    const [{ dimension, terms }] = evaluate(`${A}*${B} in SU(${d})`).results;
    expect(dimension).toBe(evaluate(`gldim(${d}, ${A})*gldim(${d}, ${B})`).results[0].value);
    expect(terms.every(({ label, weight }) => JSON.parse(label).length < d && weight.length === d - 1)).toBe(true);
    isTrue(`<${A}*${B}, ${C}*${A}> == <${B}*dual(${C}), ${A}*dual(${A})> in SU(${d})`);
  });
});

test("a value of q is put into characters, classes and modules once all else is done", async () => {
  expect(await printed("adams(2, q*std) in S3; q*C[2,1]; sym(2, q*V) in GL(2)", "--q", "3")).toBe(
    "9 S[3] + 9 S[2,1] - 9 S[1³]\n3 C[2,1]\n9 [2] in GL(2)  # 9*3",
  );
});

test.each([
  ["1/(q-q)", /divides by zero/],
  ["substitute(s[2]/(1-q), q: 1)", /pole/],
  ["substitute(q, q: 1, q: 2)", /two values/],
  ["coefficient(1/(1-q), 2*q)", /product of powers/],
  ["q^10001", /degree 10001 in q/],
  ["character(s[2] + s[1])", /degrees 1 and 2/],
  ["molien(-std) in S3", /negative/],
  ["molien(q*std) in S3", /q in its coefficients/],
  ["[1,1,1,1] in SU(3)", /4 rows.*SU\(3\)/],
  ["weight(1) in SU(3)", /2 Dynkin labels/],
  ["weight(1,1)", /in SU\(3\)/],
  ["dual(V) in GL(3)", /not polynomial/],
  ["V in SU(d)", /whole number/],
  ["sgn in SU(3)", /no meaning for modules of SU\(3\)/],
  ["(V in SU(2))*(V in SU(3))", /SU\(3\).*SU\(2\)/],
  ...["SO(3)", "Sp(4)", "E8", "G_2"].map((group) => [`std^2 in ${group}`, /only GL\(d\) and SU\(d\)/]),
])("%s is refused with its cause", (text, cause) => {
  expect(refusal(() => evaluate(text)).message).toMatch(cause);
});

test.each([
  ["8 ⊗ 8 in SU(3)", "[2,1] ⊗ [2,1] in SU(3)"],
  ["3 ⊗ 3 in SU(3)", "[1] ⊗ [1,1] in SU(3)"],
  ["(1,0) ⊗ (0,1) in SU(3)", "weight(1,0) ⊗ weight(0,1) in SU(3)"],
  ["\\yng(2,1) \\otimes \\yng(1)", "\\yng(2,1) \\otimes \\yng(1) in GL(d)"],
])("%s offers %s", (text, other) => {
  const { mends, source } = refusal(() => evaluate(text));
  expect(mends.map(({ span, text }) => source.slice(0, span.start) + text + source.slice(span.end))).toContain(other);
});

test("the library keeps its old shapes where they fit, and has new kinds for the rest", () => {
  const results = evaluate("q^2+1; t/(1-q)^2; t*s[2]; q*std in S3; q*C[2]; V in SU(2)").results;
  expect(results.map(({ kind, of }) => of ?? kind)).toEqual([
    "number",
    "rational function",
    "function",
    "character",
    "classes",
    "module",
  ]);
  expect(results[1].value).toEqual({
    kind: "rational function",
    numerator: [{ exponents: { t: 1 }, coefficient: 1n }],
    denominator: [
      {
        terms: [
          { exponents: { q: 1 }, coefficient: 1n },
          { exponents: {}, coefficient: -1n },
        ],
        power: 2,
      },
    ],
  });
  expect([formatValue(results[1].value), formatValue(results[2].terms[0].coefficient)]).toEqual(["t/(1-q)^2", "t"]);
  for (const ask of [() => expand("t*s[2]"), () => decompose("q*[2,1]")])
    expect(refusal(ask).message).toMatch(/Ask evaluate/);
});

test("a module has its dimensions and Dynkin labels in JSON and CSV", async () => {
  expect(JSON.parse(await printed("V^2 in SU(3)", "--format", "json")).results[0]).toMatchObject({
    kind: "module",
    group: "SU(3)",
    dimension: "9",
    terms: [
      { label: "[2]", multiplicity: "1", dimension: "6", weight: "[2,0]" },
      { label: "[1,1]", multiplicity: "1", dimension: "3", weight: "[0,1]" },
    ],
  });
  expect(await printed("V in SU(3)", "--format", "csv")).toBe(
    'module,multiplicity,dimension,weight\n"[1]",1,3,"[1,0]"',
  );
});
