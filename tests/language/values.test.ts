import { expect, test } from "vitest";
import { cycleMonomial } from "../../src/core/class-functions/character-polynomial.ts";
import { polynomialWith, univariate } from "../../src/core/numbers/coefficient.ts";
import { fraction } from "../../src/core/numbers/rational.ts";
import { equals, multiply, rootOfUnity } from "../../src/core/numbers/value.ts";
import { signedFactor, writeDimension, writeValue } from "../../src/language/write/values.ts";

const powers = (order) => Array.from({ length: order }, (_, k) => rootOfUnity(order, k));

test("a lone root of unity has the name that a book gives it", () => {
  expect(powers(6).map((root) => writeValue(root, "pretty"))).toEqual(["1", "ζ₆", "ζ₃", "-1", "ζ₃²", "ζ₆⁵"]);
  expect(writeValue(rootOfUnity(20, 3), "typeset")).toBe("\\zeta_{20}^{3}");
});

test("that name is of the same number", () => {
  for (let order = 1; order <= 60; order++)
    for (const root of powers(order)) {
      const [, sign, n, k = 1] = /^(-?)\\zeta_\{(\d+)\}(?:\^\{(\d+)\})?$/.exec(writeValue(root, "typeset")) ?? [];
      if (n) expect(equals(multiply(rootOfUnity(+n, +k), sign ? -1n : 1n), root)).toBe(true);
      else expect(writeValue(root, "typeset")).toMatch(/^-?[1i]$/);
    }
});

test("no fraction seems to divide by what follows it", () => {
  const polynomial = univariate("n", [fraction(1n, 4n), fraction(-3n, 2n), 0n, fraction(1n, 2n)]);
  expect(writeValue(polynomial)).toBe("1/2*n^3-3/2*n+1/4");
  expect(writeValue(polynomial, "pretty")).toBe("1/2·n³-3/2·n+1/4");
  expect(writeDimension("1/2*n^3-11/2*n^2+21*n+1/4", "pretty")).toBe("1/2·n³-11/2·n²+21n+1/4");
  expect(signedFactor(fraction(-1n, 2n), "pretty", "")).toBe("- 1/2·");
});

test("a character polynomial reads back, and has indeterminates for other programs", () => {
  const polynomial = polynomialWith([
    [cycleMonomial([2, 1, 1]), fraction(1n, 2n)],
    [[], -1n],
  ]);
  expect(["gap", "pretty", "latex", "sage"].map((style) => writeValue(polynomial, style))).toEqual([
    "1/2*cycles(1)^2*cycles(2)-1",
    "1/2·X₁²X₂-1",
    "\\frac{1}{2}X_{1}^{2}X_{2}-1",
    "1/2*X1^2*X2-1",
  ]);
});
