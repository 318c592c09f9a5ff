import { expect, test } from "vitest";
import { factorsOf, withFactor } from "../../src/language/parse/factors.ts";
import { readOutline } from "../../src/language/parse/outline.ts";

test.each([
  ["", "[3,2]", 1, "S[3,2]"],
  ["(3,2)*sym(2, std)", "[3,2]", 2, "(3,2)^2*sym(2, std)"],
  ["S[3,2]^2*M[3,2]", "[3,2]", 0, "M[3,2]"],
  ["32", "[3,2]", 0, ""],
  ["(5)", "[3,2]", 1, "[5]*S[3,2]"],
  ["2,1^3", "[3,2]", 1, "[2,1^3]*S[3,2]"],
  ["S[4,1]*", "[3,2]", 1, "S[4,1]*S[3,2]"],
  ["std + sgn", "[3,2]", 1, "(std + sgn)*S[3,2]"],
  ["std*std/2", "[4,1]", 1, "(std*std/2)*S[4,1]"],
  ["std \\oplus sgn", "[3,2]", 1, "(std \\oplus sgn)*S[3,2]"],
  ["<std*std,std>", "[3,2]", 1, "<std*std,std>*S[3,2]"],
  ["std # a*b (", "[3,2]", 1, "std*S[3,2] # a*b ("],
  ["A = std+sgn; A^2 in S5", "[3,2]", 1, "A = std+sgn; A^2*S[3,2] in S5"],
  ["A = std", "[3,2]", 1, "A = std; S[3,2]"],
  ["std  *  sgn", "[3,2]", 0, "std  *  sgn"],
  ["C[2,1^3]", "C[3,1,1]", 2, "C[2,1^3]*C[3,1,1]^2"],
])("in S5, %j with %s taken %i times is %j", (text, key, count, edited) => {
  expect(withFactor(text, readOutline("S5"), key, count)).toBe(edited);
});

test.each([
  ["S5", "triv*sgn*std^2*[n-2,2]*M[n-1,1]*reg", ["[5]", "[1,1,1,1,1]", "[4,1]", "[3,2]", "M[4,1]", undefined]],
  ["S5", "χ^{(3,1²)} ⊗ S_{[2 2 1]}²*[3,1]*(5)*[1^99999]", ["[3,1,1]", "[2,2,1]", undefined, undefined, undefined]],
  ["S5", "C[2]*C[3,1^2]^2", ["C[2,1,1,1]", "C[3,1,1]"]],
  ["A5", "sgn*[2,1,1,1]*[3,1,1]+^2*C[5]-", ["[5]", "[4,1]", "[3,1,1]+", "C[5]-"]],
  ["GL(2,5)", "[2,0]*[3,[1,2]]*std", ["[2,0]", "[3,[1,2]]", undefined]],
  ["B3", "[[1^3],[]]*C[[2],[1]]", ["[[1,1,1],[]]", "C[[2],[1]]"]],
  ["S3xC2", "([1^3]x[1,1])^2*[3]×[1,0]*[3]", ["[1,1,1]x[1,1]", "[3]x[1,0]", undefined]],
])("in %s, the factors of %s head rows and columns under any of their names", (group, text, keys) => {
  expect(factorsOf(text, readOutline(group)).map((factor) => factor.key)).toEqual(keys);
});
