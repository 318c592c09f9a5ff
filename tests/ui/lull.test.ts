import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { lanes } from "../../src/ui/jobs/lanes.ts";
import { lull } from "../../src/ui/jobs/lull.ts";

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** When the lull comes, if jobs run between these times. */
async function lullAfter(jobs) {
  const start = Date.now();
  lanes.result.idle = Promise.resolve();
  for (const [from, to] of jobs)
    setTimeout(() => {
      lanes.result.idle = new Promise((resolve) => setTimeout(resolve, to - from));
    }, from);
  const came = lull(100, 2000).then(() => Date.now() - start);
  await vi.runAllTimersAsync();
  return came;
}

test("a lull waits for a whole chain of jobs, but not for ever", async () => {
  expect(await lullAfter([])).toBe(100);
  const chain = [50, 300, 550].map((from) => [from, from + 200]);
  expect(await lullAfter(chain)).toBeGreaterThanOrEqual(750);
  expect(await lullAfter([[50, 9000]])).toBe(2000);
});
