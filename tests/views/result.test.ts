import { expect, test } from "vitest";
import { exported } from "../../src/views/export.ts";
import { plan as planJob } from "../../src/views/plan.ts";
import { answer, column } from "../../src/views/result.ts";
import { unpack } from "../../src/worker/packed.ts";
import { Pool } from "../../src/worker/pool.ts";

const context = { pool: new Pool(), report() {}, async pause() {} };
const lines = (packed) => Array.from(packed.ends, (_, i) => unpack(packed, i));

const plan = ({ expression, group, ...rest }) => planJob({ asked: { expression, group }, ...rest });

async function answers(expression, group, moves) {
  const sent = [];
  await answer({ expression, group, moves }, { ...context, send: async (shown) => sent.push(shown) });
  return sent;
}

async function names(expression, choice) {
  return (await plan({ expression, group: "S5", powers: 2, ...choice })).columns.map(({ name }) => name);
}

test("one character has columns, named for what they are", async () => {
  expect(await names("std")).toEqual(["std", "Λ²(std)", "Sym²(std)", "⊗²(std)"]);
  expect(await names("V = std; sym(2, V)")).toEqual(["χ", "Λ²χ", "Sym²χ", "⊗²χ"]);
  for (const other of ["dim(std)", "std; sgn", "V = std"]) expect(await names(other)).toEqual([]);
});

test("the powers fold under a product alone, and one kind of them can be chosen", async () => {
  expect([await names("std*sgn", { fold: true }), await names("std^2", { fold: true })]).toEqual([["χ"], ["std²"]]);
  expect(await names("std", { fold: true })).toHaveLength(4);
  expect(await names("std*sgn", { powers: 4, kind: "sym" })).toEqual(["χ", "Sym²χ", "Sym³χ", "Sym⁴χ"]);
});

test("each line that binds no name has its place in the text, and its answer", async () => {
  const expression = "V = std; <V^2, V>; s[1]^2;";
  const { lines } = await plan({ expression, group: "S5", powers: 2 });
  expect(lines.map(({ span }) => expression.slice(span.start, span.end))).toEqual(["<V^2, V>", "s[1]^2"]);
  expect(await answers(expression, "S5")).toMatchObject([
    { kind: "number", value: "1", group: "S5" },
    { kind: "function" },
  ]);
});

test("what is a character only in the field is written out for the worksheet, and nothing else is", async () => {
  const expression = "V = std; V^2; 31; 3,1,-1,0,-1; dim(V); [3,1]'; sgn in S3";
  const { explicit } = await plan({ expression, group: "S4", powers: 1 });
  expect(explicit.split("; ")).toMatchObject({ 1: "V^2", 2: "S[3,1]", 4: "dim(V)", 5: "[3,1]'", 6: "sgn in S3" });
});

test("a power that is past a limit is left out, and the answer is not", async () => {
  const { columns, refused } = await plan({ expression: "[998,2]*[400,300,200,100]", group: "S1000", powers: 2 });
  expect([columns.length, refused.name]).toEqual([1, "Λ²χ"]);
});

test("the rows and classes of C_n and Dih_n go by names that tell them apart", async () => {
  const sides = async (expression, group) => {
    const [{ equation }] = await answers(expression, group);
    return [equation.left, equation.right].map((side) => side.map(({ name }) => name).join(" ")).join(" = ");
  };
  expect(await sides("[2,1]*[2,2]", "Dih5")).toBe("χ₃ χ₄ = χ₃ χ₄");
  expect(await sides("sym(2, [2,1])", "Dih4")).toBe("Sym²(χ₅) = χ₁ χ₃ χ₄");
  expect(await sides("C[2,0]^2", "Dih5")).toBe("C[s]² = C[e] C[r] C[r²]");
  expect(await sides("C[2,1]*C[1,1]", "Dih4")).toBe("C[sr] · C[r] = C[s]");
  expect(await sides("([1,1]x[1,1])^2", "C3xS2")).toBe("χ₂×[1²] χ₂×[1²] = χ₃×[2]");
});

test("a power's column follows the rows of the answer", async () => {
  const asked = { expression: "V = std; V", group: "S4" };
  const [{ column: first }] = await answers(asked.expression, asked.group);
  const power = { kind: "sym", k: 2 };
  const found = await column({ asked, name: "", power, show: "parts", earlier: [first.labels] }, context);
  expect([lines(found.labels), lines(found.numbers)]).toEqual([
    ["[4]", "[2,2]"],
    ["1", "1", "1"],
  ]);
});

test("an export takes the answer on screen, in any order, and works out one that is not kept", async () => {
  const asked = { expression: "std^2", group: "S4" };
  const power = { kind: "ext", k: 2 };
  async function text(question) {
    let written = "";
    const send = async (part) => (written += typeof part === "string" ? part : "");
    // Were it worked out again, this would be its text.
    await exported(
      { command: "decompose", args: ["sgn"], group: "S4", format: "text", ...question },
      { ...context, send },
    );
    return written.trim();
  }
  await answers(asked.expression, asked.group);
  expect(await text({ kept: { asked, parts: [0] } })).toBe("S[4] + S[3,1] + S[2²] + S[2,1²]");
  expect(await text({ kept: { asked, parts: [0] }, order: "gap" })).toBe("S[2,1²] + S[2²] + S[3,1] + S[4]");
  await column({ asked, name: "", power, show: "parts", earlier: [] }, context);
  expect(await text({ kept: { asked, parts: [power] } })).toBe("4 S[3,1] + 2 S[2²] + 6 S[2,1²] + 2 S[1⁴]");
  await answers("triv", "S4");
  expect(await text({ kept: { asked, parts: [0] } })).toBe("S[1⁴]");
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
  const { subgroups, supergroups, group: own } = await plan({ expression, group, powers: 1 });
  /** The answer after a move, which the text in the field must give too. */
  async function carried(call, name) {
    const moves = [{ call, group: name }];
    const { text } = await planJob({ asked: { expression, group, moves }, powers: 1 });
    const [moved, typed] = [await answers(expression, group, moves), await answers(text, group)];
    expect(typed[0].column, text).toEqual(moved[0].column);
    return moved;
  }
  const [{ dimension }] = await answers(expression, group);
  expect(Math.min(subgroups.length, supergroups.length)).toBeGreaterThan(0);
  for (const name of subgroups)
    expect(await carried("res", name)).toMatchObject([{ dimension, rows: { group: name } }]);
  for (const name of supergroups) {
    const [induced] = await carried("ind", name);
    const orders = await Promise.all([name, own].map((each) => answers("reg", each)));
    const [whole, part] = orders.map(([reg]) => BigInt(reg.dimension));
    expect([induced.rows.group, BigInt(induced.dimension)]).toEqual([name, (BigInt(dimension) * whole) / part]);
  }
});
