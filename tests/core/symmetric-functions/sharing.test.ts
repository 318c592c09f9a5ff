import { expect, test } from "vitest";
import { variable } from "../../../src/core/numbers/coefficient.ts";
import { estimateExpansion } from "../../../src/core/symmetric-functions/expand.ts";
import { estimateGlDimension, glDimensionOf } from "../../../src/core/symmetric-functions/gl-dimension.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { writeValue } from "../../../src/language/write/values.ts";
import { number, of, s, termsOf } from "../../support/expressions.ts";

const chain = (length, first, next) => new Array(length).fill(0).reduce(next, first);

test.each([
  ["sums", 999, (f) => of("sum", f, f)],
  ["conjugates", 300, (f) => of("sum", f, of("omega", f))],
  ["Kronecker products", 100, (f) => of("sum", f, of("kron", f, s(3)))],
  ["plethysms", 100, (f) => of("sum", of("plethysm", f, s(1)), of("plethysm", s(1), f))],
])("a chain of %s that uses each link twice is estimated, expanded and measured", (_, length, next) => {
  const f = chain(length, s(2, 1), next);
  expect(estimateExpansion(f, "s") + estimateGlDimension(f)).toBeLessThan(10);
  expect(termsOf(f)).toEqual([[[2, 1], 2n ** BigInt(length)]]);
  expect(runSynchronously(glDimensionOf(f, 3n))).toBe(8n << BigInt(length));
});

test("a chain past the limit is refused", () => {
  expect(() => chain(1000, s(1), (f) => of("negative", f))).toThrow(/chain.*1000/);
});

test("a kept value is right beside other variables", () => {
  const f = of("plethysm", s(2), of("product", number(variable("t")), s(1)));
  const written = (g) => termsOf(g).map(([shape, c]) => `${writeValue(c)} ${shape}`);
  expect([f, of("product", f, number(variable("q"))), f].map(written)).toEqual([["t^2 2"], ["q*t^2 2"], ["t^2 2"]]);
});
