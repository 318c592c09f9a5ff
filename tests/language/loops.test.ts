import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate, formatValue, partitions } from "../../src/library/index.ts";
import { planLines } from "../../src/questions/lines.ts";
import { refusal } from "../support/answers.ts";
import { command } from "../support/command.ts";

const last = (text, group?) => evaluate(text, { group }).results.at(-1);
const column = (text, group?) => last(text, group).rows.map((row) => row.at(-1));
const printed = async (text) => (await command("eval", text)).output.trim();

/** Values for a variable, and expressions in it. */
const BODIES = [
  [
    "1..3",
    [
      "s[x]*h[x]",
      "dim([n-x,x])",
      "[n-x,x]*std",
      "<std^x, triv>",
      "ind(triv, C_x, S4)",
      "reg in S_x",
      "[1,x]^2 in C5",
      "C[x,1]^2",
      "X.x^2 in Dih5",
      "value(std, [2^x]) in S6",
      "res([3,2], x)",
      "ind([1^x], [n-x])",
    ],
  ],
  [
    "partitions(4)",
    [
      "x*std",
      "res(x)",
      "ind(x, [1])",
      "x ⊠ x'",
      "C[x]*C[2]",
      "M[x](x)",
      "g(x, x, [3,1])",
      "K([3,1], x)",
      "s[x] in m",
      "schur(x, [2,1])",
      "dim(x) in A4",
      "core(2, x) == []",
      "z_x",
    ],
  ],
];

test("each row of a table is what the expression gives with that value in a name", () => {
  for (const [range, bodies] of BODIES)
    for (const body of bodies) {
      const { rows } = last(`${body} for x in ${range}`);
      expect(rows.length).toBeGreaterThan(2);
      for (const [value, cell] of rows) {
        const alone = last(`x = ${value}; ${body}`);
        const group =
          alone.group && alone.group !== "Sn" ? ` in ${alone.group}` : alone.basis ? ` in ${alone.basis}` : "";
        expect({ ...last(cell + group), alternatives: 0 }, `${body} at ${value}`).toEqual({
          ...alone,
          alternatives: 0,
        });
      }
    }
});

test("a line's reading asks the same", () => {
  for (const [range, bodies] of BODIES)
    for (const text of bodies.filter((body) => !body.includes(" in m")).map((body) => `${body} for x in ${range}`))
      expect(column(planLines(text)[0].reading), text).toEqual(column(text));
});

test("partitions with at most r rows are those of the library, in the other order", () => {
  const check = (n, r) => {
    const expected = [...partitions(n)]
      .filter(({ length }) => length <= r)
      .map((shape) => `[${shape}]`)
      .reverse();
    expect(last(`partitions(${n}, ${r})`).labels).toEqual(expected);
    expect(last(`count(partitions(${n}, ${r}))`).value).toBe(BigInt(expected.length));
  };
  fc.assert(fc.property(fc.nat(14), fc.nat(15), check), { seed: 20 });
});

test.each([
  ["a*b for a in 1..2 for b in a..3 if a != b", ["2", "3", "6"]],
  ["k for k in [3,1,3]", ["3", "1", "3"]],
  ["x^2 for x in [-1/2, Sqrt(2)]", ["1/4", "2"]],
  ["order(G) for G in [S3, A4]", ["6", "12"]],
  ["value(std, w) in S4 for w in [(1,2), (1,2,3)]", ["1", "0"]],
  ["value(std, c) for c in classes(S3)", ["2", "0", "-1"]],
  ["dim(λ) for λ in [[2,1], [3,2]]", ["2", "5"]],
  ["k for k in 0..2 if k != 0 and 2/k == 1", ["2"]],
  ["F(G) = count(classes(G)); F(A_n) for n in 4..6", ["4", "5", "7"]],
  ["dim(std^k) for k in 1..2 if k > 1 in S4", ["9"]],
  ["multiplicities(C[2,1]^2)", ["3", "3"]],
])("%s, whatever group is chosen", (text, cells) => {
  for (const group of [undefined, "S6"].slice(0, text.includes("C[") ? 1 : 2))
    expect(column(text, group)).toEqual(cells);
});

test("a function heads its column as it was called", () => {
  expect(last("F(n) = sum(dim(λ) for λ in partitions(n)); F(2k) for k in 1..2").columns).toEqual(["k", "F(2k)"]);
});

test("a long sum of characters, of functions or of classes is gathered as it goes", async () => {
  expect(await printed("sum(k*std for k in 1..10000) in S3")).toBe("50005000 S[2,1]");
  expect(await printed("sum(s[mod(k, 2) + 1] for k in 1..10000)")).toBe("5000 s[2] + 5000 s[1]");
  expect(await printed("sum(C[3]/2 for k in 1..10000)")).toBe("5000 C[3]");
  expect(formatValue(last("sum(1/(k*(k+1)) for k in 1..1000)").value)).toBe("1000/1001");
});

test("max, min, any and all say where they were settled", () => {
  expect(last("max(dim(λ) for λ in partitions(5))")).toMatchObject({ value: 6n, at: { λ: "[3,1,1]" } });
  expect(last("min(abs(a - 2*b) for a, b in 1..4)")).toMatchObject({ value: 0n, at: { a: "2", b: "1" } });
  expect(last("any(k^2 > 10 for k in 1..10^9)")).toMatchObject({ value: true, at: { k: "4" } });
  expect(last("all(k > 0 for k in 1..3)")).toEqual({ kind: "truth", value: true });
});

test.each([
  ["1/(a-b) for a in 2..3 for b in 1..2", /^At a = 2, b = 2: This divides by zero/],
  ["sum(1/(k-3) for k in 1..5)", /^At k = 3/],
  ["sum(dim(λ) for λ in partitions(500))", /2,300,165,032,574,323,995,027 values/],
  ["k for k in 1..10^7+1", /limit in a table is 10,000,000/],
  ["f(k) = f(k-1)", /cannot call itself/],
  ["f(k) = k; f(1, 2)", /is written f\(k\)/],
  ["max(k for k in 1..0)", /no values/],
  ["max(E(3), 1)", /real/],
  ["decimal(2) + 1", /only for reading/],
  ["sum(λ for n in 2..3 for λ in partitions(n))", /different groups, S2 and S3/],
  ["k for k in S3", /cannot run over a group/],
  ["hooks(λ) for λ in partitions(3)", /cannot hold lists/],
])("%s is refused", (text, message) => {
  const error = refusal(() => evaluate(text));
  expect(error.message).toMatch(message);
  expect(error.span.end).toBeLessThanOrEqual(text.length);
});

test("a comparison may come before an inner product, and one inner product may open another", () => {
  expect(evaluate("a = [2,1]; length(a) < <a*a, a*a>").results[0].value).toBe(true);
  expect(evaluate("2<<std, perm>*std, std> in S3").results[0].value).toBe(2n);
});

test("a group after a function of a dimension is for the dimension, and leaves the answer a number", () => {
  expect(evaluate("binomial(dim(std), 2) in S5").results).toEqual([{ kind: "number", value: 6n }]);
  expect(evaluate("binomial(4, 2) in S5").results[0].kind).toBe("character");
});
