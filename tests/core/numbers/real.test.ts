import { expect, test } from "vitest";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { decimal, floor, signOf } from "../../../src/core/numbers/real.ts";
import { squareRoot } from "../../../src/core/numbers/surds.ts";
import { add, multiply, power, rootOfUnity, subtract } from "../../../src/core/numbers/value.ts";

const twiceCosine = (n, k) => add(rootOfUnity(n, k), rootOfUnity(n, n - k));

test("sums of roots of unity round as doubles do", () => {
  for (const n of [5, 7, 9, 11, 16, 97])
    for (let k = 1; k < n; k++)
      expect(Number(decimal(twiceCosine(n, k), 12))).toBeCloseTo(2 * Math.cos((2 * Math.PI * k) / n), 10);
});

test("the floor is right however near a number is to an integer", () => {
  // φ^k + (−1/φ)^k is the Lucas number L_k, and φ^−400 is below 10^−83.
  let [lucas, next] = [2n, 1n];
  for (let k = 0; k < 400; k++) [lucas, next] = [next, lucas + next];
  for (const golden of [multiply(add(1n, squareRoot(5)), fraction(1n, 2n)), twiceCosine(10, 1)]) {
    expect([floor(power(golden, 400)), floor(power(golden, 401))]).toEqual([lucas - 1n, next]);
    expect(signOf(subtract(power(golden, 400), lucas))).toBe(-1);
  }
  expect(() => floor(rootOfUnity(3))).toThrow(/not real/);
});

test.each([
  [fraction(1n, 8n), 2, "0.12"],
  [fraction(3n, 8n), 2, "0.38"],
  [fraction(-9999n, 1000n), 3, "-10.0"],
  [999999n, 3, "1.00e6"],
  [123456n, 6, "123456"],
  [fraction(1n, 10000n), 2, "0.00010"],
  [fraction(1n, 30000n), 1, "3e-5"],
  [squareRoot(2), 20, "1.4142135623730950488"],
  [0n, 6, "0"],
])("case %#, to its digits, is rounded with ties to even", (number, digits, text) => {
  expect(decimal(number, digits)).toBe(text);
});
