import { expect, test } from "vitest";
import { bytesOf, estimateBytes } from "../../src/formats/size.ts";
import { group } from "../../src/library/index.ts";
import { askTable } from "../../src/questions/values.ts";
import { written } from "./samples.ts";

test.each([
  ["S16", "latex"],
  ["S16", "latex-fragment"],
  ["S16", "text"],
  ["GL(2,11)", "markdown"],
  ["B8", "json"],
])("the size of the table of %s as %s is estimated to within a fifth", (name, format) => {
  const answer = askTable(group(name), "irreducible", "standard");
  const ratio = estimateBytes(answer, format) / bytesOf(written(answer, format));
  expect(Math.abs(ratio - 1)).toBeLessThan(0.2);
});
