import fc from "fast-check";
import { expect, test } from "vitest";
import { inBatches, MixedRadix, primesFor, residues } from "../../src/core/numbers/modular.ts";
import { writeSum } from "../../src/formats/text.ts";
import { compactLabel, PARTITIONS } from "../../src/language/write/labels.ts";
import { RankedTerms } from "../../src/language/write/ranked-terms.ts";
import { all } from "../support/plain.ts";

/** Numbers at the edges of a decimal limb and of a prime, and seeded ones of every length. */
function numbers(count, bits) {
  const primes = primesFor(bits).map(BigInt);
  const edges = [1n, 10n ** 7n, 10n ** 14n, 10n ** 21n, primes[0], primes[0] / 2n, primes[0] * (primes[1] ?? 1n)]
    .flatMap((x) => [x - 1n, x, x + 1n, 1n - x, -x])
    .filter((x) => x * x <= 4n ** BigInt(bits));
  const top = 2n ** BigInt(bits);
  const seeded = fc.sample(fc.bigInt(-top, top), { seed: 1, numRuns: count }).map((x, i) => x >> BigInt(i % bits));
  return [-top, top, ...edges, ...seeded].slice(0, count);
}

test.each([
  [0, 5],
  [1, 5],
  [12, 24],
  [12, 2000],
  [24, 130],
])("terms written as bytes at n = %i, with %i bits, are those that BigInt prints", (n, bits) => {
  const shapes = all(n);
  const values = numbers(shapes.length, bits);
  const primes = primesFor(bits);
  const held = new MixedRadix(
    inBatches(primes).map((batch) => residues(values, batch)),
    primes,
  );
  const terms = shapes.flatMap((shape, i) => (values[i] === 0n ? [] : [`<[${shape}]=${values[i]}>`]));
  const written = (order) => [...new RankedTerms(n, held, order).framed(["<", "=", ">", ", "])].join("");
  expect(written("gap")).toBe(terms.join(", "));
  expect(written("standard")).toBe(terms.toReversed().join(", "));
  if (n < 2) return;
  const entries = shapes.map((shape, i) => ({ label: `[${shape}]`, value: values[i] })).filter(({ value }) => value);
  for (const [order, listed] of Object.entries({ gap: entries, standard: entries.toReversed() })) {
    const plain = [...writeSum(listed, (label) => `S${compactLabel(label, PARTITIONS)}`)].join("");
    expect([...new RankedTerms(n, held, order).summed("S")].join("")).toBe(plain);
  }
});
