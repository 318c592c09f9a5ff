import { expect, test } from "vitest";
import {
  block,
  characterPolynomial,
  classProduct,
  core,
  glDimension,
  quotient,
  representationMatrix,
} from "../../src/library/representations.ts";
import { refusal } from "../support/answers.ts";

test("an array is the images of a permutation, even where it could be a cycle type", () => {
  expect(representationMatrix([5, 1], [3, 2, 1], { form: "natural" })).toEqual(
    representationMatrix("[5,1]", "(1,3)", { form: "natural" }),
  );
});

test("classes settle their group, or take the one given", () => {
  expect(classProduct([[2], [2, 1]])).toEqual({
    group: "S3",
    terms: [
      { label: "[1,1,1]", coefficient: 3n },
      { label: "[3]", coefficient: 3n },
    ],
  });
  expect(classProduct([[3, 1, 1], "[5]+"]).group).toBe("A5");
  expect(classProduct([], { group: "C3" }).terms).toEqual([{ label: "[1,0]", coefficient: 1n }]);
});

test("a polynomial is a list of monomials, even when it is constant", () => {
  expect(characterPolynomial("cycles(1)^2*cycles(3) - 4")).toEqual([
    { exponents: [2, 0, 1], coefficient: 1n },
    { exponents: [], coefficient: -4n },
  ]);
  expect([characterPolynomial("triv"), characterPolynomial("std - std")]).toEqual([
    [{ exponents: [], coefficient: 1n }],
    [],
  ]);
});

test("an array of parts is never split into digits", () => {
  expect([glDimension(2, [21]), core(2, [21]), quotient(2, [21]).flat(), block(22, [21])]).toEqual([
    22n,
    [1],
    [10],
    [[21]],
  ]);
});

test.each([
  [() => representationMatrix([2, 1], "(1,2)", { form: "young" }), /form must be one of/],
  [() => representationMatrix([2, 1], [2, 3, 4, 1]), /permutes 4 points/],
  [() => representationMatrix([2, 1], [0, 1, 2]), /images of 1 to 3/],
  [() => representationMatrix([9, 8, 7], "(1,2)"), /limit is 2000/],
  [() => representationMatrix([2, 1], "(1,2)", "natural"), /Expected options/],
  [() => classProduct("[2,1]"), /array of classes/],
  [() => classProduct(["(1,2)(3,4)"]), /Give the group/],
  [() => glDimension(1.5, [2]), /whole number/],
  [() => core(1, [2]), /at least 2/],
  [() => block(2, [1, 3, 2]), /in order/],
  [() => characterPolynomial("[3,2]"), /first row must grow/],
])("bad input %# is refused with its cause", (run, message) => {
  expect(refusal(run).message).toMatch(message);
});
