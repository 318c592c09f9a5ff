import { afterEach, expect, test, vi } from "vitest";
import { Pace } from "../../src/worker/time-left.ts";

afterEach(() => vi.restoreAllMocks());

test("the time left follows from the pace of the present stage", () => {
  const [pace, clock] = [new Pace(), vi.spyOn(performance, "now")];
  const at = (seconds, stage, fraction) => {
    clock.mockReturnValue(1000 * seconds);
    return pace.timeLeft({ stage, fraction });
  };
  expect([at(50, "a", 0.5), at(51, "a", 0.6), at(60, "a", 0.75)]).toEqual([undefined, undefined, "about 10 s left"]);
  expect([at(61, "b", 0), at(71, "b", 0), at(121, "b", 0.1)]).toEqual([undefined, undefined, "about 9 min left"]);
});
