import { expect, test } from "vitest";
import { Cache } from "../../../src/core/work/cache.ts";
import { byCheaper } from "../../../src/core/work/choice.ts";
import { Budget } from "../../../src/core/work/limits.ts";
import { charge, metered, paced } from "../../../src/core/work/meter.ts";

test("a cache keeps what is in use, and drops the rest at its bound", () => {
  const cache = new Cache(1e5);
  cache.set("used", 1, 1e4);
  for (let i = 0; i < 100; i++) {
    cache.set(i, i, 1e4);
    expect(cache.get("used")).toBe(1);
  }
  cache.set("huge", 2, 1e5);
  expect([0, 90, "huge", 99].map((key) => cache.get(key))).toEqual([undefined, undefined, undefined, 99]);
});

test("paced work that fits its budget is done, and work that would not is stopped after a sample", () => {
  let done = 0;
  const work = (steps) =>
    metered(new Budget("", 1000), () =>
      paced(1000, (i) => {
        done++;
        charge(steps);
        return i;
      }),
    );
  expect(work(1)).toEqual(Array.from({ length: 1000 }, (_, i) => i));
  done = 0;
  expect(() => work(2)).toThrow("limit on work");
  expect(done).toBeLessThan(30);
});

test.each([
  [10, 10, "sparse"],
  [10, 1000, "dense"],
  [1000, 10, "dense"],
])(
  "beside a dense route of 100 steps, a sparse one estimated at %i that takes %i leads to the %s one",
  (steps, taken, name) => {
    const run = (budget) => budget.spend(taken) ?? "sparse";
    expect(byCheaper({ steps, run }, { steps: 100, run: () => "dense" }, Budget.unlimited())).toBe(name);
  },
);
