import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Heap } from "../../../src/core/numbers/kernel.ts";
import { inBatches, MixedRadix, MOST_SUMMANDS, primesFor, residues } from "../../../src/core/numbers/modular.ts";
import { total } from "../../support/plain.ts";

const primes = primesFor(100);
const HALF = (primes[0] + 1) / 2;
const draw = (most, count, seed) => fc.sample(fc.integer({ min: -most, max: most }), { seed, numRuns: count });

describe.each([true, false])("the kernel (SIMD: %s)", (simd) => {
  function heapWith(...vectors) {
    const heap = new Heap(vectors.flat().length, simd);
    expect(heap.simd).toBe(simd);
    heap.setPrimes(primes);
    const addresses = vectors.map((vector) => heap.allocate(vector.length));
    for (const [i, vector] of vectors.entries()) heap.words.set(vector, addresses[i] / 4);
    return [heap, ...addresses];
  }

  test("reduces the largest sums and products exactly", () => {
    expect(MOST_SUMMANDS * (HALF + 1)).toBeLessThan(2 ** 31);
    const [x, y, factors] = [draw(MOST_SUMMANDS * HALF, 64, 1), draw(HALF, 64, 2), [HALF, -HALF, 1, 12345678]];
    const [heap, slot, other] = heapWith(x, y);
    heap.scalar.set(factors);
    heap.kernel.addMultiple(slot, other, other);
    for (const [i, residue] of heap.words.subarray(slot / 4, other / 4).entries()) {
      expect((BigInt(x[i] - residue) + BigInt(factors[i % 4]) * BigInt(y[i])) % BigInt(primes[i % 4])).toBe(0n);
      expect(Math.abs(residue)).toBeLessThanOrEqual(HALF);
    }
  });

  test("pairs vectors whose scalar product passes 2^63", () => {
    const x = draw(1000, 80_000, 3).map((offset) => HALF - 2000 + offset);
    const [heap, slot, other] = heapWith(x, x);
    expect(heap.kernel.reduceAndPair(slot, other, other)).not.toBe(0);
    for (const [lane, p] of primes.entries()) {
      const product = total(x.filter((_, i) => i % 4 === lane).map((each) => BigInt(each) ** 2n));
      expect(product).toBeGreaterThan(2n ** 63n);
      expect((product - BigInt(heap.scalar[lane])) % BigInt(p)).toBe(0n);
    }
  });

  test("knows a vector that reduces to 0", () => {
    const [heap, slot, other] = heapWith(primes, primes);
    expect(heap.kernel.reduceAndPair(slot, other, other)).toBe(0);
  });
});

test("mixed-radix digits give signs and values up to the most that their primes are chosen for", () => {
  for (const count of [1, 2, 3, 4, 5, 9]) {
    const some = primesFor(300).slice(0, count);
    const most = (some.reduce((product, p) => product * BigInt(p), 1n) * 49n) / 100n;
    expect(primesFor(Math.log2(Number(most)))).toHaveLength(count + 1);
    const values = [0n, most, -most, ...fc.sample(fc.bigInt(-most, most), { seed: count, numRuns: 200 })];
    const found = new MixedRadix(
      inBatches(some).map((batch) => residues(values, batch)),
      some,
    );
    expect(found.all()).toEqual(values);
    expect(values.map((_, i) => found.sign(i))).toEqual(values.map((value) => Math.sign(Number(value))));
  }
});
