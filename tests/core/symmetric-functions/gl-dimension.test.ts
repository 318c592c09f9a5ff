import { expect, test } from "vitest";
import { substitute } from "../../../src/core/numbers/coefficient.ts";
import { multiply, sum } from "../../../src/core/numbers/value.ts";
import { expandExpression } from "../../../src/core/symmetric-functions/expand.ts";
import { symmetricExpression } from "../../../src/core/symmetric-functions/expression.ts";
import { glDimension, glDimensionOf } from "../../../src/core/symmetric-functions/gl-dimension.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { fractionParts } from "../../../src/language/write/polynomials.ts";
import { writeValue } from "../../../src/language/write/values.ts";
import { b, number, of, s } from "../../support/expressions.ts";
import { all, centralizer, character, factorial, total, upTo } from "../../support/plain.ts";

const gldim = (d, formula) => runSynchronously(glDimensionOf(formula, d));

test("the hook content formula is the average of χ(g)·d^(cycles of g)", () => {
  for (const n of upTo(7))
    for (const shape of all(n))
      for (const d of [0n, 1n, 3n, 10n ** 20n]) {
        const terms = all(n).map(
          (type) => (character(shape, type) * d ** BigInt(type.length) * factorial(n)) / centralizer(type),
        );
        expect(glDimension(shape, d)).toBe(total(terms) / factorial(n));
      }
});

test.each([
  ...["s", "h", "e", "p", "m", "path"].map((basis) => [basis, b(basis, [3, 1, 1])]),
  ["a skew shape", b("s", [4, 3, 1], [2, 1])],
  ["a sum", of("sum", s(2, 1), of("negative", b("p", [2])), number(7n))],
  ["a product", of("product", s(2, 1), symmetricExpression({ kind: "power", k: 3, parts: [b("m", [1, 1])] }))],
  ["a plethysm", of("plethysm", of("sum", s(2, 1), b("m", [2])), of("sum", s(2), of("negative", s(1)), number(2n)))],
  ["a Kronecker product in a plethysm", of("plethysm", of("kron", s(2, 1), s(2, 1)), of("omega", s(2)))],
])("the dimension of %s is the sum of those of its Schur terms, as a number and as a polynomial", (_, formula) => {
  const inD = gldim("d", formula);
  for (const d of [0n, 2n, 5n]) {
    const expected = sum(
      [...runSynchronously(expandExpression(formula, "s"))].map(([shape, c]) => multiply(c, glDimension(shape, d))),
    );
    expect([gldim(d, formula), substitute(inD, new Map([["d", d]]))]).toEqual([expected, expected]);
  }
});

test("q stays beside a number for d, and beside the letter", () => {
  expect(writeValue(gldim(3n, b("qp", [2])))).toBe("-3*q+6");
  expect(writeValue(gldim("d", b("qp", [2])))).toBe("-1/2*d^2*q+1/2*d^2+1/2*d*q+1/2*d");
});

test.each([
  [s(2, 1), "d(d-1)(d+1)", "3"],
  [s(2, 2), "d²(d-1)(d+1)", "12"],
  [of("plethysm", s(2), s(2)), "d(d+1)(d²+d+2)", "8"],
  [of("product", number(-4n), s(1, 1)), "-2d(d-1)", "1"],
  [of("sum", s(1), number(100n)), "d+100", "1"],
  [number(3n), "3", "1"],
])("a dimension is factored, case %#", (formula, top, bottom) => {
  expect(fractionParts(gldim("d", formula), true)).toEqual({ top, bottom });
});
