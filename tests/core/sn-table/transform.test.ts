import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  adams,
  constant,
  exteriorPower,
  fromValues,
  namedCharacter,
  productOf,
  sumOf,
  symmetricPower,
  tensorPower,
} from "../../../src/core/class-functions/build.ts";
import { estimateDensely, solveDensely } from "../../../src/core/class-functions/dense/decompose.ts";
import { Evaluation } from "../../../src/core/class-functions/evaluate.ts";
import { symmetric, whole } from "../../../src/core/groups/symmetric/family.ts";
import { factorial, log2 } from "../../../src/core/numbers/integers.ts";
import { inBatches, primesFor, rebuild, residues } from "../../../src/core/numbers/modular.ts";
import { contains, degree } from "../../../src/core/partitions/partition.ts";
import { countPartitions, rank, unrank } from "../../../src/core/partitions/ranking.ts";
import { column } from "../../../src/core/sn-table/columns.ts";
import { decompose, finishDecomposition } from "../../../src/core/sn-table/decomposition.ts";
import { boundsOf, evaluateMod } from "../../../src/core/sn-table/expression.ts";
import { Layout } from "../../../src/core/sn-table/layout.ts";
import { block, row } from "../../../src/core/sn-table/rows.ts";
import { workspace } from "../../../src/core/sn-table/workspace.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { all, character, innerProduct, irreducibleTable, total, upTo } from "../../support/plain.ts";

const anyShape = (n) => fc.nat(countPartitions(n) - 1).map((i) => unrank(n, i));
const sample = (arbitrary, numRuns, seed) => fc.sample(arbitrary, { seed, numRuns });
const irreducible = (group, shape) => ({ group, kind: "irreducible", label: whole(shape) });
const solved = (of) => runSynchronously(solveDensely(of, new Evaluation(), ""));
const listed = (terms) => Array.from(terms, ([label, c]) => [label.parameter, c]);

test("the layout has each shape within the outer one once", () => {
  for (const outer of [undefined, [7, 7, 3, 2, 2, 1], [20], [4, 4, 4, 4, 4], [2, 1]]) {
    for (const n of [0, 1, 9, 16]) {
      const within = all(n).filter((shape) => !outer || contains(outer, shape));
      expect([...new Layout(n, outer).ranks.toSorted()]).toEqual(within.map(rank));
    }
  }
});

/** The values of Σ c·χ^λ on every class of S_n, from every c. Both are by rank. */
function rowOfRanks(n, coefficients) {
  // By Cauchy–Schwarz, as the squares of the degrees sum to n!.
  const primes = primesFor(log2(factorial(n) * coefficients.reduce((total, c) => total + c * c, 0n)) / 2);
  return rebuild(
    inBatches(primes).map((batch) => workspace(n).transform.valuesMod(residues(coefficients, batch), batch)),
    primes,
  );
}

test.each([0, 1, 2, 5, 12, 17])("both directions agree with the plain table at n = %i", (n) => {
  const table = irreducibleTable(n);
  for (const bits of [1n, 90n, 250n]) {
    const coefficients = sample(fc.bigInt(-(2n ** bits), 2n ** bits), table.length, n);
    const values = table.map((_, j) => total(table.map((each, i) => coefficients[i] * each[j])));
    expect(rowOfRanks(n, coefficients)).toEqual(values);
    expect(decompose(n, values)).toEqual(coefficients);
  }
});

test.each([36, 43])("rows and columns at n = %i agree with the plain rule at seeded places", (n) => {
  const [shapes, classes] = [sample(anyShape(n), 4, n), sample(anyShape(n), 6, n + 1)];
  const table = shapes.map((shape) => classes.map((cycles) => character(shape, cycles)));
  const rows = shapes.map((shape) => row(n, "irreducible", [[shape, 1n]]));
  expect(rows.map((values) => classes.map((cycles) => values[rank(cycles)]))).toEqual(table);
  const columns = classes.map((cycles) => column(n, "irreducible", cycles));
  expect(shapes.map((shape) => columns.map((values) => values[rank(shape)]))).toEqual(table);
});

test.each([36, 41])("cells at classes of many short cycles at n = %i agree with the plain rule", (n) => {
  const first = Math.floor(0.6 * countPartitions(n));
  const shapes = upTo(2).map((i) => unrank(n, first + 40 * i));
  const classes = [0, 1, 9, 200, 900, countPartitions(n) - 1].map((i) => unrank(n, i));
  const memo = new Map();
  const [a, b, c] = shapes.map((shape) => classes.map((cycles) => character(shape, cycles, memo)));
  const sum = [0, 2, 0].map((i, place) => [shapes[i], [3n, -(2n ** 70n), 1n][place]]);
  const expected = [b, classes.map(() => 0n), a.map((value, j) => 4n * value - 2n ** 70n * c[j])];
  expect(block(n, "irreducible", [[[shapes[1], 1n]], [], sum], classes)).toEqual(expected);
});

describe("sums, products and powers on residues", () => {
  const n = 9;
  const [group, table] = [symmetric.member(n), irreducibleTable(n)];
  const { expression } = fc.letrec((tie) => ({
    expression: fc.oneof(
      { maxDepth: 3 },
      anyShape(n).map((shape) => irreducible(group, shape)),
      fc.bigInt(-9n, 9n).map((value) => constant(group, value)),
      fc.constantFrom("triv", "sgn", "std", "perm", "reg").map((name) => namedCharacter(group, name)),
      fc
        .tuple(fc.constantFrom(sumOf, productOf), fc.array(tie("expression"), { minLength: 2, maxLength: 3 }))
        .map(([build, parts]) => build(parts)),
      fc
        .tuple(fc.constantFrom(tensorPower, symmetricPower, exteriorPower, adams), fc.nat(9), tie("expression"))
        .map(([build, k, of]) => build(of, k)),
    ),
  }));

  test("decompose as their values do by inner products", () => {
    for (const of of sample(expression, 150, 5)) {
      const values = new Evaluation().values(of);
      const terms = all(n)
        .map((shape, i) => [shape, innerProduct(n, values, table[i])])
        .filter(([, c]) => c !== 0n);
      const found = solved(of);
      expect(listed(found.terms("gap"))).toEqual(terms);
      expect(listed(found.terms())).toEqual(terms.toReversed());
      const nature = terms.some(([, c]) => c < 0n) ? "virtual character" : "character";
      expect(found).toMatchObject({ count: terms.length, dimension: values[0], nature });
    }
  });

  test("too few primes are caught by the check on degrees", () => {
    const power = { kind: "power", k: 12, of: { kind: "terms", terms: [[[4, 3, 2], 1n]] } };
    const primes = primesFor(200);
    const values = rebuild(
      inBatches(primes).map((batch) => evaluateMod(n, power, batch)),
      primes,
    );
    const few = primesFor(20);
    const pass = Int32Array.from(decompose(n, values).flatMap((c) => [Number(c % BigInt(few[0])), 0, 0, 0]));
    expect(() => finishDecomposition(n, boundsOf(power).dimension, few, [pass])).toThrow("degrees of the parts");
  });
});

describe("work that is shared out by classes", () => {
  const n = 48;
  const group = symmetric.member(n);

  test("gives Weyl's dimensions for GL(3), from the values 3^cycles", () => {
    const values = all(n).map((cycles) => 3n ** BigInt(cycles.length));
    const weyl = ([a, b = 0, c = 0]) => BigInt(((a - b + 1) * (b - c + 1) * (a - c + 2)) / 2);
    const shapes = all(n).filter((shape) => shape.length <= 3);
    expect(listed(solved(fromValues(group, values)).terms("gap"))).toEqual(shapes.map((s) => [s, weyl(s)]));
  });

  test("gives a Kronecker coefficient alike from two of its sides", () => {
    const [a, b, c] = [
      [11, 9, 7, 6, 5, 4, 3, 2, 1],
      [12, 12, 8, 8, 4, 4],
      [9, 8, 8, 7, 5, 5, 3, 1, 1, 1],
    ];
    const g = (x, y, z) => {
      const product = solved(productOf([irreducible(group, x), irreducible(group, y)]));
      expect(product.dimension).toBe(degree(x) * degree(y));
      for (const [label, multiplicity] of product.terms()) if (rank(label.parameter) === rank(z)) return multiplicity;
    };
    const first = g(a, b, c);
    expect(first).toBeGreaterThan(2n ** 53n);
    expect(g(b, c, a)).toBe(first);
  });

  test("gives an exterior power of std, which is a hook", () => {
    const power = solved(exteriorPower(irreducible(group, [n - 1, 1]), 3));
    expect(listed(power.terms())).toEqual([[[n - 3, 1, 1, 1], 1n]]);
  });
});

test("a product is within reach at n = 66, and not beyond or to a high power", () => {
  const power = (shape, k, build = tensorPower) => {
    const group = symmetric.member(shape.reduce((a, b) => a + b));
    return build(irreducible(group, shape), k);
  };
  const staircase = upTo(11).slice(1).reverse();
  expect(estimateDensely(power(staircase, 2)).megabytes).toBeLessThan(2000);
  expect(estimateDensely(power(staircase, 2, exteriorPower)).megabytes).toBeLessThan(2000);
  expect(() => estimateDensely(power(staircase, 50))).toThrow("too large");
  expect(() => estimateDensely(power([...staircase, 1], 2))).toThrow("too large");
});
