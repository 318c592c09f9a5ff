import { expect, test } from "vitest";
import { aligner } from "../../src/formats/rows.ts";
import { group } from "../../src/library/index.ts";
import { askTable } from "../../src/questions/values.ts";
import { GENERAL, written } from "./samples.ts";

test.each(GENERAL)("%s writes a table from doubles as it does from its values", (format) => {
  const answer = askTable(group("B6"), "irreducible", "standard");
  expect(answer.table.doubles).toBeDefined();
  expect(written(answer, format)).toBe(written({ ...answer, table: { ...answer.table, doubles: undefined } }, format));
});

test("digits are right on both sides of 2³¹, and up to 2⁵³", () => {
  const sizes = [0, 9, 10, 2 ** 31 - 1, 2 ** 31, 10 * 2 ** 31 - 1, 10 * 2 ** 31, 10 ** 15, 2 ** 53 - 1];
  const numbers = [...sizes, ...sizes.map((x) => -x)];
  expect(aligner(numbers.map(() => 18))(Float64Array.from(numbers))).toBe(
    numbers.map((x) => String(BigInt(x)).padStart(18)).join(""),
  );
});
