import { expect, test } from "vitest";
import { MOST_PIXELS, ScaledAxis } from "../../src/ui/grid/scale.ts";

const axis = new ScaledAxis(204226 * 123, 800);

test("the browser's ends are the content's ends", () => {
  expect(axis.extent).toBe(MOST_PIXELS);
  expect(axis.follow(0, 0, MOST_PIXELS - 800)).toBe(204226 * 123 - 800);
  expect(axis.follow(5000, 100, 0)).toBe(0);
});

test("a small move is not scaled, and a large one is", () => {
  const native = axis.toNative(1e7);
  expect(axis.follow(1e7, native, native + 28)).toBeCloseTo(1e7 + 28);
  expect(axis.follow(0, 0, native)).toBeCloseTo(1e7);
});
