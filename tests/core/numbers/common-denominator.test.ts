import fc from "fast-check";
import { expect, test } from "vitest";
import { fractionsOver, RationalSum } from "../../../src/core/numbers/common-denominator.ts";
import { addRationals, fraction } from "../../../src/core/numbers/rational.ts";

/** Products of high powers of a few primes, of which 257 is the first that is not tried. */
const powers = fc
  .array(fc.tuple(fc.constantFrom(2n, 3n, 13n, 251n, 257n), fc.bigInt(0n, 130n)), { maxLength: 3 })
  .map((pairs) => pairs.reduce((product, [p, k]) => product * p ** k, 1n));
const tops = fc.tuple(fc.bigInt(-99n, 99n), powers).map(([a, b]) => a * b);

test("fractions over one denominator are in lowest terms", () => {
  const holds = (top, bottom) => expect(fractionsOver(bottom)(top)).toEqual(fraction(top, bottom));
  fc.assert(
    fc.property(tops, powers, (top, bottom) => void holds(top, bottom)),
    { seed: 52, numRuns: 1000 },
  );
});

test("a sum over a common denominator is the sum by pairs", () => {
  const terms = fc.array(fc.tuple(tops, powers).map(([top, bottom]) => fraction(top, bottom)));
  const holds = (list) => {
    const sum = new RationalSum();
    for (const term of list) sum.add(term);
    expect(sum.value).toEqual(list.reduce(addRationals, 0n));
  };
  fc.assert(fc.property(terms, holds), { seed: 52, numRuns: 200 });
});
