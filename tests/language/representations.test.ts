import { expect, test } from "vitest";
import { applyFix } from "../../src/core/errors.ts";
import { planLines } from "../../src/questions/lines.ts";
import { refusal } from "../support/answers.ts";
import { command } from "../support/command.ts";
import { all, upTo } from "../support/plain.ts";

const printed = async (text, ...flags) => (await command("eval", text, ...flags)).output.trim().replace(/\s+/g, " ");
const offers = ({ source, mends }) => mends.map((mend) => applyFix(source, mend));

test.each([
  ["C[3,1,1]*C[5]+", "C[3,1²] · C[5]+ in A5"],
  ["C[2]*C[3,1]", "C[2,1²] · C[3,1] in S4"],
  ["C[2]x[2,1]^2", "C[2]x[2,1]² in S2xS3"],
  ["C[[2],[]]*C[[],[1,1]]", "C[[2],[]] · C[[],[1²]] in B2"],
  ["C[(1,2)]*C((1,2)(3,4))*C(1,2,3)*C[e]*C[2b] in S4", "C[2,1²] · C[2²] · C[3,1] · C[1⁴] · C[2²] in S4"],
  ["C_{(2,1)}*C_{21} in S3", "C[2,1] · C[2,1] in S3"],
  ["C[3,[1,2]] in GL(2,5)", "C[3,[1,2]] in GL(2,5)"],
  ['w = (1,2)(2,3); matrix([2,1]\', w, "natural")', "matrix([2,1], (1,2,3), natural)"],
  ["matrix([n-1,1], [2,3,1]) in S3", "matrix([2,1], (1,2,3), seminormal)"],
  ["[7,5,4,2,1].core(3)", "core(3, [7,5,4,2,1])"],
  ["d = 4; gldim(d, core(2, [5,2]))", "gldim(4, s[1])"],
])("%s is read as %s", (text, reading) => {
  expect(planLines(text).at(-1).reading).toBe(reading);
});

test.each([
  ["gldim(10, [50,30,20,5])", "13197806737710708949355520"],
  ["coefficient(C[2^17]*C[3^11,1], C[6,6,6,5,4,4,3])", "2341440"],
  ["coefficient(C[2]^3, [4])", "16"],
  ["coefficient(C[2,1,1]^2, C[4])", "0"],
  ["gldim(n, [2,2])", "1/12*n^4-1/12*n^2"],
  ["gldim(3, s[2,1]^2)", "64"],
  ["polynomial(std^2)", "cycles(1)^2-2*cycles(1)+1"],
  ["polynomial([n-1,1])^2 - std^2 + triv", "S[n]"],
  ["2*cycles(2) in S5", "S[5] + S[3,2] - S[3,1²]"],
])("%s is %s", async (text, answer) => {
  expect(await printed(text)).toBe(answer);
});

test.each(upTo(5))("each polynomial of degree %i reads back as its character", async (d) => {
  for (const tail of all(d)) {
    const character = d === 0 ? "[n]" : `[n-${d},${tail}]`;
    expect(await printed(`${await printed(`polynomial(${character})`)} - ${character} + [n]`)).toBe("S[n]");
  }
});

test.each([
  "C[2,1,1]^3/4 - C[4]",
  "C[2,2,1] in A5",
  "C[5]+^2",
  "C[2]x[2,1]^2",
  "C[[1],[2]]^2",
  "C[2,0]^2 in Dih6",
  "C[4,1]^2 in GL(2,3)",
  "C[3] - C[3]",
  "gldim(d, [3,1])",
])("what %s prints reads back", async (text) => {
  const answer = await printed(text);
  const group = (each) => planLines(each)[0].group?.name;
  expect([await printed(answer), group(answer)]).toEqual([answer, group(text)]);
});

test.each([
  ["matrix([2,1], (1,4))", /3 boxes, so a permutation has no point 4/, []],
  ["matrix([8,6,5,4,3,2,1,1], (1,2))", /limit is 2000/, []],
  ["matrix([2,1], (1,2), specht)", /form must be one of/, ["matrix([2,1], (1,2), natural)"]],
  ["coefficient(C[3], 2*C[3])", /Expected one class/, []],
  ["core(1, [3])", /at least 2/, []],
  ["block(2, [100])", /too large to list/, []],
  ["cycles(2) in C4", /belongs to S_n and A_n/, []],
  ["polynomial([3,2])", /first row must grow/, ["polynomial(S[n-2,2])", "polynomial(S[n-5,3,2])"]],
  ["polynomial([n-41,41])", /limit is 40/, []],
  ["gldim(3, [2,1]*[1])", /partition or a symmetric function/, ["gldim(3, s[2,1]*s[1])"]],
  ["C_{21}^2", /two readings/, ["C_{[2,1]}^2", "C_{[21]}^2"]],
])("%s is refused before any work", (text, message, offered) => {
  const error = refusal(() => planLines(text));
  expect([error.message, offers(error)]).toEqual([expect.stringMatching(message), offered]);
});

test.each([
  ["matrix([2,1], (1,2)*(2,3))", ["matrix([2,1], (1,3,2))"]],
  ["matrix([3,1], (1,2)*(3,4))", []],
  ["C[21]*C[21]", ["C[2,1]*C[2,1]"]],
  ["C[21]*C[20,1]", []],
])("the other readings of %s are %j", (text, offered) => {
  expect(planLines(text)[0].warnings.flatMap(offers)).toEqual(offered);
});

test.each(["entries()", "entries(1, 2, 3)", "entries(1, 0, 0; 1)", "entries(1, 0, 0, 1)"])(
  "%s is no square",
  (text) => {
    expect(() => planLines(text)).toThrow("must be square");
  },
);

test("a matrix that was given by its entries has numbers in the place of tableaux", async () => {
  expect(await printed("entries(0, 1; 1, 0)", "--format", "markdown")).toMatch(/\| 1 \| 2 \|.*\| 2 \| 1 \| 0 \|$/);
});

test("decompose reads a square of numbers as one partition", async () => {
  expect((await command("decompose", "2  1\n1  1")).output).toBe("S[2,1³]\n");
});
