import { expect, test } from "vitest";
import { plan } from "../../src/views/plan.ts";
import { answer, column } from "../../src/views/result.ts";
import { unpack } from "../../src/worker/packed.ts";
import { Pool } from "../../src/worker/pool.ts";

const context = { pool: new Pool(), report() {}, async pause() {} };
const lines = (packed) => Array.from(packed.ends, (_, i) => unpack(packed, i));

async function answers(expression, group) {
  const sent = [];
  await answer({ expression, group }, { ...context, send: async (shown) => sent.push(shown) });
  return sent;
}

test("one character has columns, named for what they are", () => {
  const names = (expression) => plan({ expression, group: "S5", powers: 2 }).columns.map(({ name }) => name);
  expect(names("std")).toEqual(["std", "Λ²(std)", "Sym²(std)", "⊗²(std)"]);
  expect(names("V = std; sym(2, V)")).toEqual(["χ", "Λ²χ", "Sym²χ", "⊗²χ"]);
  expect([names("dim(std)"), names("std; sgn"), names("V = std")]).toEqual([[], [], []]);
});

test("each line that binds no name has its place in the text, and its answer", async () => {
  const expression = "V = std; <V^2, V>; s[1]^2;";
  const { asked } = plan({ expression, group: "S5", powers: 2 });
  expect(asked.map(({ span }) => expression.slice(span.start, span.end))).toEqual(["<V^2, V>", "s[1]^2"]);
  expect(await answers(expression, "S5")).toMatchObject([
    { kind: "number", value: "1", group: "S5" },
    { kind: "function" },
  ]);
});

test("what is a character only as a whole line is written out for use elsewhere, and nothing else is", () => {
  const { asked } = plan({
    expression: "V = std; V^2; 31; 3,1,-1,0,-1; dim(V); [3,1]'; sgn in S3",
    group: "S4",
    powers: 1,
  });
  expect(asked.map(({ explicit }) => explicit ?? "")).toEqual(["", "S[3,1]", "values(3, 1, -1, 0, -1)", "", "", ""]);
});

test("a power that is past a limit is left out, and the answer is not", () => {
  const { columns, refused } = plan({ expression: "[998,2]*[400,300,200,100]", group: "S1000", powers: 2 });
  expect([columns.length, refused.name]).toEqual([1, "Λ²χ"]);
});

test("a power's column follows the rows of the answer", async () => {
  const asked = { expression: "V = std; V", group: "S4" };
  const [{ column: first }] = await answers(asked.expression, asked.group);
  const power = { kind: "sym", k: 2 };
  const found = await column({ ...asked, name: "", power, show: "parts", earlier: [first.labels] }, context);
  expect([lines(found.labels), lines(found.numbers)]).toEqual([
    ["[4]", "[2,2]"],
    ["1", "1", "1"],
  ]);
});

test.each([
  ["std", "S6"],
  ["[3,1,1]+", "A5"],
  ["X.2", "C6"],
  ["X.3", "Dih4"],
  ["[[1],[1]]", "B2"],
  ["[1,1]x[2,1]", "S2xS3"],
  ["std*sgn in S4", "S6"],
  ["res(std, S2xS2)", "S4"],
  ["ind(sgn, S5)", "S3"],
  ["[n-1,1]", "S5"],
  ["32", "S5"],
  ["3,1,-1,0,-1", "S4"],
])("%s in %s can be carried to each group that is offered", async (expression, group) => {
  const { subgroups, supergroups, asked, group: own } = plan({ expression, group, powers: 1 });
  const operand = asked[0].explicit ?? expression;
  const [{ dimension }] = await answers(expression, group);
  expect(Math.min(subgroups.length, supergroups.length)).toBeGreaterThan(0);
  for (const name of subgroups)
    expect(await answers(`res(${operand}, ${name})`, group)).toMatchObject([{ dimension, rows: { group: name } }]);
  for (const name of supergroups) {
    const [induced] = await answers(`ind(${operand}, ${name})`, group);
    const orders = await Promise.all([name, own].map((each) => answers("reg", each)));
    const [whole, part] = orders.map(([reg]) => BigInt(reg.dimension));
    expect([induced.rows.group, BigInt(induced.dimension)]).toEqual([name, (BigInt(dimension) * whole) / part]);
  }
});
