import { expect, test } from "vitest";
import { characterPolynomial } from "../../../src/core/class-functions/character-polynomial.ts";
import { substitute, variable } from "../../../src/core/numbers/coefficient.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { partitions } from "../../../src/core/partitions/ranking.ts";
import { row } from "../../../src/core/sn-table/rows.ts";

const cycles = (cycleType, k) => BigInt(cycleType.filter((part) => part === k).length);
const valueAt = (polynomial, cycleType) =>
  substitute(polynomial, new Map([1, 2, 3, 4, 5, 6].map((k) => [`cycles(${k})`, cycles(cycleType, k)])));

test("the polynomial of each tail of up to 6 boxes gives its character in S_13", () => {
  const classes = [...partitions(13)];
  for (let d = 1; d <= 6; d++) {
    for (const tail of partitions(d)) {
      const polynomial = characterPolynomial([[tail, 1n]]);
      expect(classes.map((each) => valueAt(polynomial, each))).toEqual(
        row(13, "irreducible", [[[13 - d, ...tail], 1n]]),
      );
    }
  }
});

test("sums cancel, fractions carry through, and a constant is a number", () => {
  const half = fraction(1n, 2n);
  const terms = [
    [[], half],
    [[2], half],
    [[1, 1], fraction(-1n, 2n)],
  ];
  expect(characterPolynomial(terms)).toEqual(variable("cycles(2)"));
  expect([characterPolynomial([[[], 3n]]), characterPolynomial([])]).toEqual([3n, 0n]);
});
