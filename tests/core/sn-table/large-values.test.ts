import fc from "fast-check";
import { expect, test } from "vitest";
import { conjugate, repeated, size, sorted } from "../../../src/core/partitions/partition.ts";
import { countPartitions, unrank } from "../../../src/core/partitions/ranking.ts";
import { deal } from "../../../src/core/sn-table/dealing.ts";
import { Formulas, largeValues } from "../../../src/core/sn-table/large-values.ts";
import { block } from "../../../src/core/sn-table/rows.ts";
import { RULES } from "../../../src/core/sn-table/rules.ts";
import { ShapeGraph } from "../../../src/core/sn-table/shape-graph.ts";
import { streamRows } from "../../../src/core/sn-table/whole-table.ts";
import { Budget } from "../../../src/core/work/limits.ts";
import { all, character, factorial, permutationTable, upTo } from "../../support/plain.ts";

const at = (kind, shape, cycles) => largeValues(kind, [[[shape, 1n]]], [cycles], Budget.unlimited())[0][0];

test("every irreducible value at n = 14 is the plain rule's", () => {
  const memo = new Map();
  for (const shape of all(14))
    expect(all(14).map((cycles) => at("irreducible", shape, cycles))).toEqual(
      all(14).map((cycles) => character(shape, cycles, memo)),
    );
});

test("so are seeded values at classes whose cycle lengths mostly share a factor", () => {
  const cases = fc.tuple(
    fc.integer({ min: 2, max: 4 }),
    fc.array(fc.constantFrom(1, 1, 1, 2, 2, 3), { minLength: 6, maxLength: 9 }),
    fc.array(fc.constantFrom(1, 1, 5), { maxLength: 3 }),
  );
  let nonzero = 0;
  for (const [i, [k, multiples, others]] of fc.sample(cases, { seed: 6, numRuns: 300 }).entries()) {
    const cycles = sorted([...multiples.map((length) => k * length), ...others]);
    const shape = unrank(size(cycles), Math.floor(((i * 0.618) % 1) * countPartitions(size(cycles))));
    const expected = new ShapeGraph(RULES.irreducible).values([[shape, 1n]], [cycles])[0];
    expect(at("irreducible", shape, cycles)).toBe(expected);
    nonzero += Number(Boolean(new Formulas("irreducible", Budget.unlimited()).at([[shape, 1n]], cycles)));
  }
  expect(nonzero).toBeGreaterThan(50);
});

test.each([0, 1, 10])("dealing gives the permutation table of S_%i, as does the choice of routes", (n) => {
  const table = (value) => all(n).map((shape) => all(n).map((cycles) => value(shape, cycles)));
  expect(table((shape, cycles) => deal(cycles, shape, Budget.unlimited()))).toEqual(permutationTable(n));
  expect(table((shape, cycles) => at("permutation", shape, cycles))).toEqual(permutationTable(n));
});

test("values near n = 1000 come within the budget", () => {
  const value = (kind, shape, cycles) => block(size(shape), kind, [[[shape, 1n]]], [cycles])[0][0];
  const staircase = upTo(44).slice(1).reverse();
  // A staircase has no hook of even length.
  expect(value("irreducible", staircase, [2, ...repeated(3, 200), ...repeated(1, 388)])).toBe(0n);
  const [shape, even] = [
    [200, 150, 150, 100, 100, 60, 40, 2],
    [4, 4, ...repeated(2, 396), 1, 1],
  ];
  expect(value("irreducible", shape, even)).not.toBe(0n);
  expect(value("irreducible", conjugate(shape), even)).toBe(value("irreducible", shape, even));
  expect(value("permutation", [500, 300, 200], repeated(2, 500))).toBe(
    factorial(500) / (factorial(250) * factorial(150) * factorial(100)),
  );
});

test("a value that no formula suits is under the budget", () => {
  const hard = [[upTo(44).slice(1).reverse(), 1n]];
  const cycles = [...repeated(3, 220), ...repeated(1, 330)];
  expect(() => largeValues("irreducible", [hard], [cycles], new Budget("", 1e6))).toThrow("limit on work");
});

test("the rows that start a large table join those of its walk", () => {
  const [ranks, classes] = [upTo(26).map((i) => 300 * i), [0, 5, 5, 4000]];
  const shapes = (list) => list.map((each) => unrank(32, each));
  const rows = shapes(ranks).map((shape) => [[shape, 1n]]);
  expect([...streamRows(32, "irreducible", ranks, classes)]).toEqual(block(32, "irreducible", rows, shapes(classes)));
});
