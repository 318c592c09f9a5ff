import fc from "fast-check";
import { expect, test } from "vitest";
import { Track } from "../../src/ui/grid/track.ts";

test("items of unequal sizes are in view if any pixel of them is", () => {
  const track = new Track(4, [10, 50, 20, 30]);
  expect([track.length, track.start(2), track.size(1)]).toEqual([110, 60, 50]);
  expect([track.visible(0, 10), track.visible(9, 52), track.visible(60, 500), track.visible(5, 0)]).toEqual([
    [0, 1],
    [0, 3],
    [2, 4],
    [0, 0],
  ]);
});

test("one size for all is the same as that size for each, and any item can be shown whole", () => {
  const [even, listed] = [new Track(200, 28), new Track(200, Array(200).fill(28))];
  fc.assert(
    fc.property(fc.nat(5000), fc.integer({ min: 28, max: 900 }), fc.nat(199), (offset, room, index) => {
      expect(listed.visible(offset, room)).toEqual(even.visible(offset, room));
      const next = listed.showing(offset, room, index);
      expect(next).toBe(even.showing(offset, room, index));
      expect(next <= 28 * index && 28 * (index + 1) <= next + room).toBe(true);
    }),
    { seed: 3 },
  );
});
