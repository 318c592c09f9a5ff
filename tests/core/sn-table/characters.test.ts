import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { conjugate, degree, multinomial, repeated, size, sorted } from "../../../src/core/partitions/partition.ts";
import { countPartitions, rank, unrank } from "../../../src/core/partitions/ranking.ts";
import { column } from "../../../src/core/sn-table/columns.ts";
import { decompose } from "../../../src/core/sn-table/decomposition.ts";
import { distinguishingClass, recoverPartition } from "../../../src/core/sn-table/recovery.ts";
import { block, row } from "../../../src/core/sn-table/rows.ts";
import { RULES } from "../../../src/core/sn-table/rules.ts";
import { ShapeGraph } from "../../../src/core/sn-table/shape-graph.ts";
import { streamRows } from "../../../src/core/sn-table/whole-table.ts";
import { workspace } from "../../../src/core/sn-table/workspace.ts";
import { Fillings } from "../../../src/core/tableaux/fillings.ts";
import { stats, value } from "../../../src/library/index.ts";
import { parts } from "../../support/answers.ts";
import {
  all,
  centralizer,
  character,
  innerProduct,
  irreducibleTable,
  permutationTable,
  tableByUnitriangularity,
  total,
  upTo,
} from "../../support/plain.ts";

afterEach(() => vi.unstubAllGlobals());
const rowOf = (shape, kind = "irreducible") => row(size(shape), kind, [[shape, 1n]]);
const largest = (numbers) => numbers.toSorted((a, b) => Number(b - a))[0];
const times = (f, g) => f.map((x, j) => x * g[j]);

describe.each(upTo(9))("S_%i", (n) => {
  const [shapes, ranks] = [all(n), upTo(countPartitions(n) - 1)];

  test.each([
    ["irreducible", irreducibleTable],
    ["permutation", permutationTable],
  ])("every way to the %s table agrees with the plain one", (kind, plain) => {
    const table = plain(n);
    expect(shapes.map((shape) => rowOf(shape, kind))).toEqual(table);
    expect(shapes.map((cycles) => column(n, kind, cycles))).toEqual(ranks.map((j) => table.map((values) => values[j])));
    expect(
      block(
        n,
        kind,
        shapes.map((shape) => [[shape, 1n]]),
        shapes,
      ),
    ).toEqual(table);
    expect([...streamRows(n, kind, ranks, ranks, 4 * ranks.length)]).toEqual(table);
    expect(
      row(
        n,
        kind,
        shapes.map((shape, i) => [shape, BigInt(i - 2)]),
      ),
    ).toEqual(ranks.map((j) => total(table.map((values, i) => BigInt(i - 2) * values[j]))));
  });

  test("unitriangularity recovers the table, whose rows and columns are orthogonal", () => {
    const table = shapes.map((shape) => rowOf(shape));
    expect(tableByUnitriangularity(n)).toEqual(table);
    for (const i of ranks) {
      expect(table.map((other) => innerProduct(n, table[i], other))).toEqual(ranks.map((j) => BigInt(i === j)));
      expect(ranks.map((j) => total(table.map((values) => values[i] * values[j])))).toEqual(
        ranks.map((j) => (i === j ? centralizer(shapes[i]) : 0n)),
      );
    }
  });

  test("Young's rule: the multiplicities in M^μ are Kostka numbers", () => {
    for (const content of shapes) {
      const kostka = new Fillings("semistandard", content.toReversed());
      expect(decompose(n, rowOf(content, "permutation"))).toEqual(shapes.map((shape) => kostka.tally(shape).count));
    }
  });
});

describe("decomposition", () => {
  test.each([7, 15, 16])("agrees with inner products at n = %i, for multiplicities of any size", (n) => {
    const table = irreducibleTable(n);
    for (const power of [2n, 9n, 40n]) {
      const f = table[Math.floor(table.length * 0.6)].map((x, j) => x ** power - table[3][j]);
      expect(decompose(n, f)).toEqual(table.map((values) => innerProduct(n, f, values)));
    }
  });

  test("Kronecker coefficients are symmetric, and unchanged by conjugating two shapes", () => {
    const g = (a, b, c) => decompose(18, times(rowOf(a), rowOf(b)))[rank(c)];
    const shape = fc.nat(countPartitions(18) - 1).map((i) => unrank(18, i));
    fc.assert(
      fc.property(
        shape,
        shape,
        shape,
        (a, b, c) => new Set([g(a, b, c), g(b, c, a), g(c, a, b), g(conjugate(a), b, conjugate(c))]).size === 1,
      ),
      { seed: 2, numRuns: 40 },
    );
  });

  test("Sym² + Λ² = ⊗²", () => {
    for (const a of ["S[4,3,1]", "M[3,2,2]", "(S[3,2] - 2 S[4,1])", "S[8,6,5,4,3,2,1,1]"])
      expect(parts(`sym(2,${a}) + ext(2,${a})`)).toEqual(parts(`${a}*${a}`));
  });

  test("gives GAP's largest multiplicity at n = 30, with WebAssembly and without", () => {
    const square = () =>
      decompose(
        30,
        rowOf([8, 6, 5, 4, 3, 2, 1, 1]).map((x) => x * x),
      );
    const fast = square();
    expect(workspace(30).transform.heap.simd).toBe(true);
    expect(largest(fast)).toBe(24233221539853n);
    workspace(31);
    vi.stubGlobal("WebAssembly", undefined);
    expect(square()).toEqual(fast);
    expect(workspace(30).transform.heap.simd).toBe(false);
  });

  test("throws for a class function that is no virtual character", () => {
    expect(() => decompose(3, [1n, 0n, 0n])).toThrow("degrees of the parts");
  });

  test("keeps the operators of one large n, and lets go of them for another", () => {
    const { transform } = workspace(26);
    decompose(12, rowOf([6, 4, 2]));
    expect(workspace(26).transform === transform).toBe(true);
    workspace(27);
    expect(workspace(26).transform === transform).toBe(false);
  });
});

describe("values on both sides of 2^53", () => {
  test.each([
    [[8, 6, 5, 4, 3, 2, 1, 1], false],
    [[8, 6, 5, 4, 3, 3, 2, 1], true],
    [[11, 9, 7, 6, 5, 4, 3, 2, 2, 1], true],
  ])("%j", (shape, past) => {
    const n = size(shape);
    expect(degree(shape) > 2n ** 53n).toBe(past);
    const values = rowOf(shape);
    expect(values).toEqual(new ShapeGraph(RULES.irreducible).row([[shape, 1n]], n));
    expect(values[0]).toBe(degree(shape));
    for (const j of [1, 7, 900]) expect(column(n, "irreducible", unrank(n, j))[rank(shape)]).toBe(values[j]);
    expect(values[3000]).toBe(character(shape, unrank(n, 3000)));
  });

  test.each([13, 14, 18, 19, 24])("the identity column of the permutation table of S_%i", (n) => {
    expect(column(n, "permutation", repeated(1, n))).toEqual(all(n).map(multinomial));
  });

  test("one value at n = 1000 is a character polynomial's", () => {
    expect(value("[998,2]", "[5^100,2^100,1^300]")).toBe((300n * 297n) / 2n + 100n);
  });
});

test("streamed rows keep the columns of several limbs exact", () => {
  const [ranks, shape] = [upTo(countPartitions(24) - 1), [7, 6, 4, 3, 2, 1, 1]];
  for (const kind of ["irreducible", "permutation"]) {
    expect([...streamRows(24, kind, [rank(shape), rank(conjugate(shape))], ranks)]).toEqual([
      rowOf(shape, kind),
      rowOf([7, 5, 4, 3, 2, 2, 1], kind),
    ]);
  }
});

describe("whole-table counts", () => {
  test("are the published ones: OEIS A006907 for the zeros", () => {
    expect(stats("S30")).toMatchObject({
      entries: 5604n ** 2n,
      zeros: 11963861n,
      positive: 9795470n,
      negative: 9645485n,
      odd: 6553384n,
    });
    expect(stats("S27")).toMatchObject({ zeros: 3425849n, sum: 3045955783377644n, max: 12760912164000n });
  });

  test.each([
    [0, "irreducible"],
    [2, "irreducible"],
    [21, "irreducible"],
    [20, "permutation"],
  ])("of S_%i, %s, match the entries", (n, kind) => {
    const entries = all(n).flatMap((cycles) => column(n, kind, cycles));
    const count = (holds) => BigInt(entries.filter(holds).length);
    expect(stats(`S${n}`, { permutation: kind === "permutation" })).toEqual({
      entries: count(() => true),
      zeros: count((x) => x === 0n),
      positive: count((x) => x > 0n),
      negative: count((x) => x < 0n),
      odd: count((x) => x % 2n !== 0n),
      sum: total(entries),
      max: largest(entries),
    });
  });
});

describe("telling characters apart", () => {
  function expectRecovered(shape, oracle) {
    let queries = 0;
    const n = size(shape);
    const counted = (cycles) => {
      queries++;
      return oracle(cycles);
    };
    expect(recoverPartition(n, counted)).toEqual(shape);
    expect(queries).toBeLessThanOrEqual(n + Math.sqrt(n) + 1);
  }

  test("every λ through n = 14 is recovered from at most n + √n + 1 values", () => {
    const memo = new Map();
    for (const shape of upTo(14).flatMap(all)) expectRecovered(shape, (cycles) => character(shape, cycles, memo));
  });

  test("so are seeded shapes at n = 100 and beyond", () => {
    const large = fc
      .array(fc.integer({ min: 1, max: 30 }), { minLength: 15, maxLength: 30 })
      .map(sorted)
      .filter((shape) => size(shape) > 100);
    const shapes = [
      ...fc.sample(fc.nat(countPartitions(100) - 1), { seed: 3, numRuns: 15 }).map((i) => unrank(100, i)),
      ...fc.sample(large, { seed: 4, numRuns: 3 }),
    ];
    for (const shape of shapes) expectRecovered(shape, (cycles) => value(shape, cycles));
  });

  test("every pair at n = 9 differs on the class that is found", () => {
    for (const [i, a] of all(9).entries()) {
      for (const b of all(9).toSpliced(i, 1)) {
        const { cycleType, values } = distinguishingClass(a, b);
        expect(values).toEqual([character(a, cycleType), character(b, cycleType)]);
        expect(values[0]).not.toBe(values[1]);
      }
    }
  });

  test("a square is told from a staircase, whose values at the square's hooks are past the budget", () => {
    const [square, staircase] = [repeated(31, 31), [58, ...Array.from({ length: 42 }, (_, i) => 42 - i)]];
    expect(distinguishingClass(square, staircase).values).toEqual([degree(square), degree(staircase)]);
  });

  test("values that are not an irreducible's are refused", () => {
    for (const oracle of [() => 0n, () => 2n, (cycles) => value("M[4,2]", cycles)])
      expect(() => recoverPartition(6, oracle)).toThrow("not the values");
  });
});
