import { expect, test } from "vitest";
import { addedBorderStrips, borderStrips } from "../../../src/core/partitions/border-strips.ts";
import { classSize, elementOrder, powerMap } from "../../../src/core/partitions/cycle-types.ts";
import { dominates, justAbove, justBelow } from "../../../src/core/partitions/dominance.ts";
import { compare, conjugate, contains, degree, hookLengths, repeated } from "../../../src/core/partitions/partition.ts";
import { countPartitions, partitionNumber, rank, unrank } from "../../../src/core/partitions/ranking.ts";
import { skewDegree } from "../../../src/core/partitions/skew.ts";
import { skewValues } from "../../../src/core/sn-table/rows.ts";
import { Budget } from "../../../src/core/work/limits.ts";
import { all, factorial, total, upTo } from "../../support/plain.ts";

test.each(upTo(16))("the partitions of %i rank in order, and their degrees and classes add up", (n) => {
  const shapes = all(n);
  expect(shapes.toSorted(compare)).toEqual(shapes);
  expect(shapes.map(rank)).toEqual(upTo(countPartitions(n) - 1));
  expect(shapes.map((_, i) => unrank(n, i))).toEqual(shapes);
  expect(shapes.map((shape) => conjugate(conjugate(shape)))).toEqual(shapes);
  expect(total(shapes.map((shape) => degree(shape) ** 2n))).toBe(factorial(n));
  expect(total(shapes.map(classSize))).toBe(factorial(n));
});

test("counts are exact below 2^53, and a rank past it is refused", () => {
  // OEIS A000041.
  expect(partitionNumber(1000)).toBe(24061467864032622473692149727991n);
  expect(BigInt(countPartitions(299))).toBe(partitionNumber(299));
  expect(rank(unrank(1000, 2 ** 53 - 1))).toBe(2 ** 53 - 1);
  expect(() => rank([300])).toThrow("2^53");
});

test("hooks, orders and powers", () => {
  expect(hookLengths([3, 2])).toEqual([
    [4, 3, 1],
    [2, 1],
  ]);
  expect(elementOrder([6, 4, 1])).toBe(12n);
  expect(powerMap([6, 4, 1], 2)).toEqual([3, 3, 2, 2, 1]);
  expect(powerMap([6, 4, 1], 0)).toEqual(repeated(1, 11));
});

test("neighbours in dominance order are its covering relations", () => {
  const shapes = all(10);
  const above = (a, b) => a !== b && dominates(a, b);
  const covers = (a, b) => above(a, b) && !shapes.some((c) => above(a, c) && above(c, b));
  for (const shape of shapes) {
    expect(justBelow(shape).sort(compare)).toEqual(shapes.filter((other) => covers(shape, other)));
    expect(justAbove(shape).sort(compare)).toEqual(shapes.filter((other) => covers(other, shape)));
  }
});

test("adding a strip undoes removing one", () => {
  for (const k of [1, 2, 3, 5, 9]) {
    const removed = all(9).flatMap((shape) =>
      borderStrips(shape, k).map((strip) => `${shape}/${strip.shape}/${strip.height}`),
    );
    const added = all(9 - k).flatMap((shape) =>
      addedBorderStrips(shape, k).map((strip) => `${strip.shape}/${shape}/${strip.height}`),
    );
    expect(added.sort()).toEqual(removed.sort());
  }
});

test("Aitken's determinant counts what removing boxes one at a time does", () => {
  for (const outer of all(9)) {
    for (const inner of upTo(9).flatMap((n) => all(n).filter((shape) => contains(outer, shape))))
      expect(skewDegree(outer, inner, Budget.unlimited())).toBe(skewValues(outer, inner)[0]);
  }
  // Between two staircases lie boxes that do not touch, so every order of them is a tableau.
  const staircase = (n) => upTo(n - 1).map((i) => n - i);
  expect(skewValues(staircase(44), staircase(43), [repeated(1, 44)])).toEqual([factorial(44)]);
});
