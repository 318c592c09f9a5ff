import { expect, test } from "vitest";
import { compareQuotients, quotientOf } from "../../src/formats/numerals.ts";

test("written numbers are ordered by their exact values, and those with none come first", () => {
  const ordered = ["√5", "-1.5e400", "-3/2", "-0.001", "0", "2.6e-400", "0.333333", "1/3", "1", "9".repeat(30), "1e30"];
  expect(ordered.toReversed().sort((a, b) => compareQuotients(quotientOf(a), quotientOf(b)))).toEqual(ordered);
});
