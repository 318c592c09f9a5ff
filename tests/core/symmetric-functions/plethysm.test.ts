import { expect, test } from "vitest";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { EVERY_SHAPE } from "../../../src/core/schur/hulls.ts";
import { toBasis } from "../../../src/core/symmetric-functions/bases.ts";
import { oneTerm } from "../../../src/core/symmetric-functions/combination.ts";
import { symmetricExpression } from "../../../src/core/symmetric-functions/expression.ts";
import { plethysmOf } from "../../../src/core/symmetric-functions/plethysm.ts";
import { inBasis } from "../../../src/core/symmetric-functions/symmetric-function.ts";
import { Budget } from "../../../src/core/work/limits.ts";
import { b, number, of, s, termsOf } from "../../support/expressions.ts";
import { all } from "../../support/plain.ts";

test("a plethysm cut to few rows is right where its inner function has no term so short", () => {
  const inner = [2, 3, 4].flatMap(all).flatMap((shape) => ["m", "e", "s"].map((basis) => b(basis, shape)));
  for (const g of [...inner, ...inner.map((each) => of("sum", each, s(1)))])
    for (const f of [s(2), b("p", [2, 1])])
      for (const d of [1, 2]) {
        const cut = termsOf(symmetricExpression({ kind: "rows", d, parts: [of("plethysm", f, g)] }));
        expect(cut).toEqual(termsOf(of("plethysm", f, g)).filter(([shape]) => shape.length <= d));
      }
});

test("numbers that a plethysm would make too long are refused before it starts", () => {
  const small = of("product", s(1), number(fraction(1n, 10n ** 10000n)));
  expect(() => termsOf(of("plethysm", b("h", [30]), small))).toThrow(/digits/);
  expect(termsOf(of("plethysm", b("p", [30]), small))[0]).toEqual([[30], fraction(1n, 10n ** 10000n)]);
});

test.each([
  ["a change of basis", (c, budget) => toBasis("s", oneTerm([3, 3, 2, 1], c), budget)],
  [
    "a plethysm",
    (c, budget) =>
      plethysmOf(
        inBasis("h", oneTerm([4], 1n)),
        inBasis("s", oneTerm([13], c)),
        { basis: "s", within: EVERY_SHAPE },
        budget,
      ),
  ],
])("the budget of %s counts the length of its numbers", (_, work) => {
  const stepsFor = (c) => {
    let spent = 0;
    work(c, Object.assign(Budget.unlimited(), { spend: (steps) => (spent += steps) }));
    return spent;
  };
  expect(stepsFor(10n ** 5000n)).toBeGreaterThan(10 * stepsFor(3n));
});
