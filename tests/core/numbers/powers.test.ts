import fc from "fast-check";
import { expect, test } from "vitest";
import { binomial } from "../../../src/core/numbers/integers.ts";
import { polynomialIn, raisedTo, times } from "../../../src/core/numbers/polynomial.ts";
import { evaluate } from "../../../src/library/index.ts";

test("a power of a polynomial in integers is the repeated product", () => {
  const coefficients = fc.array(fc.oneof(fc.constant(0n), fc.bigInt(-9n, 9n)), { maxLength: 7 });
  fc.assert(
    fc.property(coefficients, fc.nat(9), (list, k) => {
      const f = polynomialIn("q", list);
      expect(raisedTo(f, k)).toEqual(new Array(k).fill(f).reduce((a, b) => times(a, b), 1n));
    }),
    { seed: 4, numRuns: 400 },
  );
});

test("a power at the limit on degree is within the budget", () => {
  expect(evaluate("coefficient((1+q)^10000, q^4000)").results[0].value).toBe(binomial(10000, 4000));
});
