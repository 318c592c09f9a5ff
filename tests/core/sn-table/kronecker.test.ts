import fc from "fast-check";
import { expect, test } from "vitest";
import { primesFor } from "../../../src/core/numbers/modular.ts";
import { degree } from "../../../src/core/partitions/partition.ts";
import { countPartitions, partitions, rank, unrank } from "../../../src/core/partitions/ranking.ts";
import { decompose } from "../../../src/core/sn-table/decomposition.ts";
import { kroneckerTable, MOST_IN_DOUBLES } from "../../../src/core/sn-table/kronecker.ts";
import { row } from "../../../src/core/sn-table/rows.ts";

const plainRow = (n, i) => row(n, "irreducible", [[unrank(n, countPartitions(n) - 1 - i), 1n]]);
const indexOf = (n, shape) => countPartitions(n) - 1 - rank(shape);

function expectPlain(n, i, j) {
  const [a, b] = [plainRow(n, i), plainRow(n, j)];
  const product = a.map((value, k) => value * b[k]);
  expect(Array.from(kroneckerTable(n).product(i, j), BigInt).join()).toBe(decompose(n, product).reverse().join());
  expect(Array.from(kroneckerTable(n).row(j), BigInt).join()).toBe(b.join());
}

test.each([0, 1, 2, 3, 6, 8])("every product in S%i is the one that is found alone", (n) => {
  for (let i = 0; i < countPartitions(n); i++) for (let j = 0; j < countPartitions(n); j++) expectPlain(n, i, j);
});

test("so is each in a run, whichever factor moves, where lanes hold numbers of one prime and of two", () => {
  const run = fc.tuple(fc.integer({ min: 17, max: 23 }), fc.nat(), fc.nat(), fc.constantFrom([0, 1], [1, 0], [1, 1]));
  const holds = ([n, first, second, [di, dj]]) => {
    const [i, j] = [first, di === dj ? first : second].map((k) => k % (countPartitions(n) - 6));
    for (let k = 0; k < 6; k++) expectPlain(n, i + k * di, j + k * dj);
  };
  fc.assert(fc.property(run, holds), { seed: 20, numRuns: 20 });
});

test("the largest degree fits two primes up to the limit, and not past it", () => {
  const [p, q] = primesFor(50).map(BigInt);
  const largest = (n) => [...partitions(n)].reduce((a, b) => (degree(b) > degree(a) ? b : a));
  const widest = largest(MOST_IN_DOUBLES);
  expect(degree(widest) + p).toBeLessThan((p * q) / 2n);
  expect(degree(largest(MOST_IN_DOUBLES + 1))).toBeGreaterThan((p * q) / 2n);
  expect(() => kroneckerTable(MOST_IN_DOUBLES + 1)).toThrow();
  expectPlain(MOST_IN_DOUBLES, indexOf(MOST_IN_DOUBLES, widest), indexOf(MOST_IN_DOUBLES, widest));
});

test.each([20, 21, 22])("the squares of highest degree in S%i, whose multiplicities come to pass one prime", (n) => {
  const shapes = [...partitions(n)].sort((a, b) => Number(degree(b) - degree(a)));
  for (const shape of shapes.slice(0, 6)) expectPlain(n, indexOf(n, shape), indexOf(n, shape));
});
