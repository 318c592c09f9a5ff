import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { approximate } from "../../../src/core/numbers/approximate.ts";
import { addProduct } from "../../../src/core/numbers/compact.ts";
import { multiplyMod, product } from "../../../src/core/numbers/integers.ts";
import { inBatches, primesFor, rebuild, residues } from "../../../src/core/numbers/modular.ts";
import { power, sum } from "../../../src/core/numbers/value.ts";
import {
  add,
  complexConjugate,
  equals,
  formatValue,
  multiply,
  rootOfUnity,
  squareRoot,
} from "../../../src/library/index.ts";
import { upTo } from "../../support/plain.ts";

const seeded = { seed: 1, numRuns: 300 };

describe("numbers that stand in for bigint", () => {
  test("addProduct is exact on both sides of 2^53", () => {
    for (const sign of [1, -1]) {
      expect(addProduct(sign * (2 ** 53 - 3), sign, 2)).toBe(sign * (2 ** 53 - 1));
      expect(addProduct(sign * (2 ** 53 - 1), sign, 2)).toBe(BigInt(sign) * (2n ** 53n + 1n));
    }
    expect(addProduct(-(2 ** 53 - 1), 94906267, 94906267)).toBe(94906267n ** 2n - 2n ** 53n + 1n);
  });

  test("multiplyMod and product agree with BigInt, small and large", () => {
    const factor = fc.oneof(fc.integer({ min: 0, max: 2 ** 27 }), fc.maxSafeNat());
    fc.assert(
      fc.property(
        factor,
        factor,
        (a, b) => BigInt(multiplyMod(a, b, 999966000288)) === (BigInt(a) * BigInt(b)) % 999966000288n,
      ),
      seeded,
    );
    expect(product(new Array(40).fill(2 ** 20 - 1))).toBe((2n ** 20n - 1n) ** 40n);
  });

  test("residues rebuild to the same integers, up to the bound itself", () => {
    for (const bits of [0, 22, 23, 24, 49, 50, 53, 101, 102, 700]) {
      const values = [0n, 1n, -1n, 2n ** BigInt(bits), -(2n ** BigInt(bits)), 2n ** BigInt(bits) - 1n];
      const primes = primesFor(bits);
      expect(
        rebuild(
          inBatches(primes).map((batch) => residues(values, batch)),
          primes,
        ),
      ).toEqual(values);
    }
  });
});

describe("cyclotomic numbers", () => {
  const term = fc.tuple(fc.constantFrom(1, 3, 4, 5, 8, 9, 12, 15, 21, 35), fc.nat(40), fc.bigInt(-2n, 2n));
  const number = fc
    .array(term, { maxLength: 7 })
    .map((list) => sum(list.map(([n, k, c]) => multiply(rootOfUnity(n, k), c))));

  test("obey the ring laws, and agree with floating point", () => {
    fc.assert(
      fc.property(number, number, number, (a, b, c) => {
        expect(equals(multiply(a, add(b, c)), add(multiply(a, b), multiply(a, c)))).toBe(true);
        const [[x, y], [u, v]] = [a, b].map(approximate);
        expect(approximate(multiply(a, b))[0]).toBeCloseTo(x * u - y * v, 8);
        expect(approximate(complexConjugate(a))[1]).toBeCloseTo(-y, 8);
        expect(equals(a, b)).toBe(Math.hypot(x - u, y - v) < 1e-9);
      }),
      seeded,
    );
  });

  test("rationals are found, however they are written", () => {
    const moebius = { 30: -1n, 105: -1n, 210: 1n, 36: 0n, 1155: 1n };
    const coprime = (a, b) => (b === 0 ? a === 1 : coprime(b, a % b));
    for (const [n, mu] of Object.entries(moebius))
      expect(
        sum(
          upTo(+n)
            .filter((k) => coprime(k, +n))
            .map((k) => rootOfUnity(+n, k)),
        ),
      ).toBe(mu);
    expect(sum([2n, rootOfUnity(3), rootOfUnity(3, 2)])).toBe(1n);
    expect(power(add(rootOfUnity(8), rootOfUnity(8, 3)), 2)).toBe(-2n);
  });

  test("square roots meet roots of unity", () => {
    expect(equals(squareRoot(5), add(1n, multiply(2n, add(rootOfUnity(5), rootOfUnity(5, 4)))))).toBe(true);
    for (const d of [-15, -7, -2, -1, 2, 3, 6, 21, 45]) {
      const [mixed, [x, y]] = [approximate(multiply(squareRoot(d), rootOfUnity(4))), approximate(squareRoot(d))];
      expect(Math.hypot(mixed[0] + y, mixed[1] - x)).toBeLessThan(1e-9);
    }
  });

  test("stay short, and print as people write them", () => {
    expect(formatValue(add(rootOfUnity(999966000288), 1n))).toBe("1+E(999966000288)");
    expect(formatValue(rootOfUnity(5, 2), "pretty")).toBe("ζ₅²");
    expect(formatValue(add(rootOfUnity(8), rootOfUnity(8, 3)), "pretty")).toBe("i√2");
    expect(formatValue(add(rootOfUnity(10), rootOfUnity(10, 9)), "pretty")).toBe("(1+√5)/2");
  });
});
