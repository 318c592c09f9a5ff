import fc from "fast-check";
import { expect, test } from "vitest";
import { partsOf, printedOf } from "../../src/ui/paper/parts.ts";

test("every column is in one part, and no part of several columns is wider than the paper", () => {
  const widths = fc.array(fc.double({ min: 1, max: 31, noNaN: true }), { minLength: 1, maxLength: 120 });
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 25 }), widths, (head, all) => {
      const { points, cuts } = partsOf(head, all);
      const parts = cuts.slice(1).map((end, i) => all.slice(cuts[i], end));
      expect(parts.flat()).toEqual(all);
      for (const part of parts) expect(points * part.reduce((sum, width) => sum + width, head)).toBeLessThan(500.001);
    }),
    { seed: 1 },
  );
});

test("parts are of about equal width", () => {
  expect(partsOf(4, Array(20).fill(3)).cuts).toEqual([0, 10, 20]);
});

test("a column with a value that is not known is left out, and rows stop at the limit", () => {
  const value = (row, column) => (column === 0 && row > 40 ? undefined : "1");
  const { rows, columns, unknown } = printedOf({ size: { rows: 1e6, columns: 3 }, value });
  expect([rows.length, columns, unknown]).toEqual([5000, [1, 2], [0]]);
  expect(printedOf({ size: { rows: 2000, columns: 2000 }, value }).rows).toHaveLength(208);
});
