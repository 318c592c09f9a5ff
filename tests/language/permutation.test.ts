import { expect, test } from "vitest";
import { applyFix } from "../../src/core/errors.ts";
import { readPermutation } from "../../src/language/parse/permutation.ts";

test.each([
  ["(1,2,3)", 3, "(1,2,3)"],
  ["(3 1 2)(4)", 5, "(1,2,3)"],
  ["(12)(34)", 4, "(1,2)(3,4)"],
  ["(1\\,10)", 10, "(1,10)"],
  ["(123)", 12, "(1,2,3)"],
  ["(1,2)*(2,3)", 3, "(1,2)(2,3) = (1,2,3), multiplied from right to left"],
  ["[2,3,1]", 4, "(1,2,3)"],
  ["Permutation([2, 3, 1])", 3, "(1,2,3)"],
  ["Permutation([3,2,1])", 6, "(1,3)"],
  ['Permutation("(1,2)(3,4)")', 4, "(1,2)(3,4)"],
  ["231", 3, "(1,2,3)"],
  ["[2,1]", 3, "(1,2)"],
  ["e", 3, "()"],
  ["()", 0, "()"],
])("%s on %i points is %s", (text, n, reading) => {
  expect(readPermutation(text, n).reading).toBe(reading);
});

test("the images count from 0", () => {
  expect(readPermutation("(1,2,3)", 4).images).toEqual([1, 2, 0, 3]);
});

test.each([
  ["(1,5)", 4, /4 boxes, so a permutation has no point 5/, []],
  ["[2,3,4,1]", 3, /permutes 4 points, but the shape has 3 boxes/, []],
  ["(0,1)", 4, /counted from 1/, []],
  ["(1,2,1)", 4, /twice/, []],
  ["(1,2", 4, /Expected a cycle/, []],
  ["(1,-2)", 4, /Expected a cycle/, []],
  ["w", 4, /Expected a permutation/, []],
  ["[2,2]", 4, /not to a cycle type/, ["(1,2)(3,4)"]],
  ["[3,2,1]", 6, /two readings/, ["(1,3)", "(1,2,3)(4,5)"]],
  ["(12)(3,4)", 12, /two readings/, ["(1,2)(3,4)", "()(3,4)"]],
])("%s on %i points is refused", (text, n, message, offers) => {
  const offered = { asymmetricMatch: (mends) => String(mends.map((mend) => applyFix(text, mend))) === String(offers) };
  expect(() => readPermutation(text, n)).toThrow(
    expect.objectContaining({ message: expect.stringMatching(message), mends: offered }),
  );
});
