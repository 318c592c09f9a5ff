// @vitest-environment jsdom
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { followHistory } from "../../src/ui/state/history.ts";
import { change, useStore } from "../../src/ui/state/store.ts";

let stop = () => undefined;
beforeEach(() => {
  vi.useFakeTimers();
  history.replaceState(null, "", "/");
  stop = followHistory();
});
afterEach(() => {
  stop();
  vi.restoreAllMocks();
  vi.useRealTimers();
});

function refuse() {
  throw new DOMException("Too many calls", "SecurityError");
}

test.each([
  ["throws", refuse],
  ["does nothing", () => undefined],
])("the address catches up after a browser that %s, and the step is still one for Back", (_, throttled) => {
  const steps = history.length;
  const push = vi.spyOn(history, "pushState").mockImplementation(throttled);
  change({ group: "S7" });
  change({ row: 3 });
  vi.advanceTimersByTime(10_000);
  expect(location.hash).toBe("");
  push.mockRestore();
  vi.advanceTimersByTime(10_000);
  expect([location.hash, history.length]).toEqual(["#group=S7&row=3", steps + 1]);
});

test("an address that is never taken is not tried for ever", () => {
  vi.spyOn(history, "pushState").mockImplementation(refuse);
  change({ group: "S7" });
  vi.advanceTimersByTime(100_000);
  expect(vi.getTimerCount()).toBe(0);
});

test("a view that is too long for an address says so, and leaves no older text there", () => {
  change({ view: "worksheet", sheet: "1\nstd" });
  change({ sheet: `1\n${"⊗".repeat(120_000)}` });
  vi.advanceTimersByTime(1000);
  expect([location.hash, useStore.getState().overlong]).toEqual(["#view=worksheet", true]);
  change({ sheet: "1\nsgn" });
  vi.advanceTimersByTime(1000);
  expect([location.hash, useStore.getState().overlong]).toEqual(["#view=worksheet&sheet=1%0Asgn", false]);
});
