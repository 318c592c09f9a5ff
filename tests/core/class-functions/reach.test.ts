import { afterEach, expect, test } from "vitest";
import { degree } from "../../../src/core/partitions/partition.ts";
import { LIMITS } from "../../../src/core/work/limits.ts";
import { fitToDevice } from "../../../src/core/work/memory.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { askLines, planLines } from "../../../src/questions/lines.ts";
import { refusal } from "../../support/answers.ts";

/* Questions past the dense transform, as they are typed, each held to an identity. */

const answer = (text) => runSynchronously(askLines(text)).results[0];
const entries = (text) => [...answer(text).entries];

afterEach(() => fitToDevice(undefined));

test.each([
  "[998,2]*[400,300,200,100]",
  "[88,12]*[50,30,20]",
  "[60,1^20]*[70,1^10]",
  "[2^50]*[2,1^98]",
  "(triv+sgn)*[50,30,20]",
  "sym(3,[98,2])",
  "sym(30,std) in S100",
  "schur([3,2],[2,1^98])",
  "adams(60,std) in S200",
  "res([400,300,200,100],S10)",
  "res([40,30,20,10],S80)",
  "ind([40,30,20],[10,5,5])",
  "M[90,1^10]",
  "[100,90,80/50,40]",
])("the terms of %s add up to its dimension", (text) => {
  const { solved } = answer(text);
  const total = [...solved.terms()].reduce((sum, [label, c]) => sum + c * degree(label.parameter), 0n);
  expect([total, total > 0n]).toEqual([solved.dimension, true]);
});

test.each([
  ["s[300]*s[2]", "s[302]+s[301,1]+s[300,2]"],
  ["plethysm(s[2],s[200]) + plethysm(s[1,1],s[200])", "s[200]^2"],
  [
    "plethysm(s[50,30],s[1]+1) - s[50,30] - skew(s[50,30],s[1])",
    `skew(s[50,30], ${Array.from({ length: 49 }, (_, k) => `h[${k + 2}]`).join("+")})`,
  ],
  ["rows(2,s[1]^200)", "rows(2,(s[2]+s[1,1])^100)"],
  ["rows(2,plethysm(s[9],s[14]))", "rows(2,plethysm(s[14],s[9]))"],
  ["plethysm(s[2],s[6^6]) + plethysm(s[1,1],s[6^6])", "s[6^6]^2"],
  ["plethysm(s[40,1],p[2])", "plethysm(s[2],s[40,1]) - plethysm(s[1,1],s[40,1])"],
  ["kron(q*p[97,1,1,1],s[99,1]) in p", "2*q*p[97,1,1,1] in p"],
  ["s[50,50] in h", "h[50,50]-h[51,49] in h"],
  ["res([30,20]x[3,1],S50)", "3*[30,20]"],
  ["res([97,1]x[2], S98xS1)", "[97,1]x[1]"],
  ["res([99,1], S98xS2)^2", "res([99,1]^2, S98xS2)"],
  ["res(res([99,1], S98xS2), S97xS2)", "res([99,1], S97xS2)"],
  ["sym(20, triv+sgn) in S100", "11*[100] + 10*[1^100]"],
  ["ind(E(3)*[100], [1])", "E(3)*[101] + E(3)*[100,1]"],
  ["adams(2, [98,2]/2)", "(sym(2, [98,2]) - ext(2, [98,2]))/2"],
  ["dual(E(3)*[39,1]^2) in A40", "E(3)^2*[39,1]^2 in A40"],
  ["dual([22,1^21]+) in A43", "[22,1^21]- in A43"],
  ["dual([21,1^20]+) in A41", "[21,1^20]+ in A41"],
  ["dual(values(i,i,i)) in S3", "-i*[3]"],
  ["sym(20, X.3) + ext(2, X.3)*sym(18, X.3) in Dih7", "X.3*sym(19, X.3) in Dih7"],
  ["sym(40, X.5+X.6) in GL(2,3)", "sym(40, X.5+X.6+X.2-X.2) in GL(2,3)"],
  ["[99,1]^2 in A100", "triv+[99,1]+[98,2]+[98,1,1] in A100"],
])("%s is %s", (left, right) => {
  expect(entries(left)).toEqual(entries(right));
  expect(entries(left)).not.toEqual([]);
});

/* The first two are from Baldoni, Vergne and Walter, and the third is from lrcalc 1.2. */
test.each([
  ["g([131,39,19,11],[110,90],[120,80])", 70n],
  ["g([100,60,20],[100,80],[110,70])", 191n],
  ["lr([40,32,24,16,8],[24,18,12,6],[24,18,12,6])", 11464n],
  ["kostka([40,30,20,10],[1^100])", degree([40, 30, 20, 10])],
  ["scalar(s[1]^100, s[40,30,20,10])", degree([40, 30, 20, 10])],
  ["g([30,25,20,15,10],[30,25,20,15,10],[99,1])", 4n],
])("%s", (text, value) => {
  expect(answer(text).value).toBe(value);
});

test.each([
  ["[20,18,15,12,10,8,6,5,3,2,1]^2", /too large to decompose in S100/],
  ["cosets(S4) in S70", /more terms than the limit/],
  ["sym(30, [98,2])", /at most 48/],
  ["cosets((1,2,3)) in S100", /only from its values/],
  ["reg in S100", /more terms than the limit/],
  ["plethysm(s[30],s[30])", /far past the limit/],
  ["s[1]^100", /3,000,000 terms/],
  ["scalar([13,12,11,10,9,8,7,6,5,4,3,2,1]^2, [13,12,11,10,9,8,7,6,5,4,3,2,1])", /a product needs a factor/],
  ["res([10,8,6,5,4,3,2,1,1]^2, S14xS13xS13)", /too many rows and columns/],
])("%s is refused before it is computed", (text, cause) => {
  expect(refusal(() => planLines(text, { basis: "s" })).message).toMatch(cause);
});

test("a small device has lower limits", () => {
  fitToDevice(0.5);
  expect(refusal(() => planLines("[12,10,9,7,6,5,4,3,2,1,1]^2")).message).toMatch(/200 MB/);
  expect(refusal(() => answer(`s[1]^${LIMITS.symmetric.row}`)).message).toMatch(/500,000 terms/);
});

test("a sparse route says what it is doing", () => {
  const stages = [...askLines("sym(4,[97,3])")];
  expect(stages.filter(({ fraction }) => fraction > 0 && fraction < 1).length).toBeGreaterThan(5);
});
