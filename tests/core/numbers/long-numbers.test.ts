import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import { gcd } from "../../../src/core/numbers/integers.ts";
import { longGcd } from "../../../src/core/numbers/lehmer.ts";
import { addRationals, fraction, multiplyRationals } from "../../../src/core/numbers/rational.ts";
import { inField } from "../../../src/core/numbers/roots.ts";
import { squareRoot } from "../../../src/core/numbers/surds.ts";
import { add, equals, multiply, power, rootOfUnity, sum } from "../../../src/core/numbers/value.ts";
import { Budget } from "../../../src/core/work/limits.ts";
import { checkMemory, fitToDevice, fitToHeap, memoryLimit } from "../../../src/core/work/memory.ts";
import { metered } from "../../../src/core/work/meter.ts";

const long = fc.nat(1500).chain((bits) => fc.bigInt(-(1n << BigInt(bits)), 1n << BigInt(bits)));
const nonzero = long.filter((a) => a !== 0n);

test("Lehmer's gcd is Euclid's", () => {
  fc.assert(
    fc.property(long, long, long, (a, b, c) => longGcd(a * c, b * c) === gcd(a * c, b * c)),
    { seed: 15, numRuns: 500 },
  );
  // Fibonacci numbers have every quotient 1, and gcd(F_m, F_n) = F_gcd(m,n).
  const F = [0n, 1n];
  while (F.length <= 3000) F.push(F.at(-1) + F.at(-2));
  expect([longGcd(F[3000], F[2999]), longGcd(F[3000], F[2600])]).toEqual([1n, F[200]]);
  expect(longGcd(2n ** 900n - 1n, 2n ** 780n - 1n)).toBe(2n ** 60n - 1n);
});

test("sums and products of fractions are in lowest terms", () => {
  fc.assert(
    fc.property(long, nonzero, long, nonzero, nonzero, (a, b, c, d, e) => {
      const [x, y] = [fraction(a, b * e), fraction(c * b, d * e)];
      expect(addRationals(x, y)).toEqual(fraction(a * d + c * b * b, b * d * e));
      expect(multiplyRationals(x, y)).toEqual(fraction(a * c, d * e * e));
      expect(addRationals(x, fraction(-a, b * e))).toBe(0n);
    }),
    { seed: 15 },
  );
});

test("the root of a long product is the product of the roots", () => {
  for (const factors of [
    [-997, 991, 983, 977, 971, 967, 953, 12, 991],
    [999999999989, 1000003, 1000033, 1000003],
    [999999937, 999999929, 2 ** 39],
  ]) {
    const product = factors.reduce((total, each) => total * BigInt(each), 1n);
    expect(squareRoot(product)).toEqual(factors.map((each) => squareRoot(each)).reduce(multiply));
  }
  expect(() => squareRoot(1000000000039n)).toThrow(/prime factor.*10\^12/);
  expect(() => squareRoot((2n ** 61n - 1n) * (2n ** 89n - 1n), new Budget("", 1e7))).toThrow(/limit on work/);
});

test("arithmetic on irrational numbers stops at the budget that it is charged to, and no other", () => {
  const work = () => power(add(rootOfUnity(101), 2n), 40);
  expect(() => metered(new Budget("", 1000), work)).toThrow(/limit on work/);
  expect(work().terms.length).toBe(41);
});

test("a number of a smaller field is written in that field, whatever vanishing sums it holds", () => {
  const exponent = fc.nat(10000);
  const draws = fc.tuple(fc.constantFrom(3, 4, 6, 21), fc.constantFrom(2, 5, 9, 35, 50), exponent, exponent, exponent);
  fc.assert(
    fc.property(draws, ([m, other, a, b, shift]) => {
      const order = m * other;
      const vanishing = Array.from({ length: other }, (_, j) => [(shift + j * m) % order, 7n]);
      const terms = [[(a % m) * other, 2n], [(b % m) * other, -3n], ...vanishing];
      const total = (n, some) => sum(some.map(([k, c]) => multiply(c, rootOfUnity(n, k))));
      return equals(total(m, inField({ order, terms }, m)), total(order, terms));
    }),
    { seed: 15 },
  );
});

afterEach(() => fitToDevice(undefined));

test("the limit on memory follows the device", () => {
  const limitOn = (gigabytes) => {
    fitToDevice(gigabytes);
    return memoryLimit();
  };
  expect([0.25, 2, 32, undefined].map(limitOn)).toEqual([200, 500, 2000, 2000]);
  fitToHeap(() => 5e8);
  checkMemory(400, "");
  expect(() => checkMemory(401, "")).toThrow(/about 401 MB, and the limit here is 400 MB/);
});
