import { expect, test } from "vitest";
import { linearScale, logarithmicScale, ordinalScale } from "../../src/formats/picture/plot.ts";

const sized = (...numbers) => numbers.map((x) => ({ sign: Math.sign(x), log: Math.log10(Math.abs(x)) }));
const read = ({ places, ticks }) => [
  [...places].map((place) => Number(place.toFixed(6))),
  ticks.map(([, label]) => label).join(" "),
];

test.each([
  [[-3, 0, 7], true, [[0.083333, 0.333333, 0.916667], "-4 -2 0 2 4 6 8"]],
  [[1, 2], true, [[0, 1], "1 2"]],
  [[0.1, 0.3], false, [[0, 1], "0.1 0.15 0.2 0.25 0.3"]],
  [[5, 5], true, [[1, 1], "0 1 2 3 4 5"]],
  [[0], true, [[0], "0 1"]],
])("the scale of %j has round ticks that take in every point", (numbers, whole, expected) => {
  expect(read(linearScale(sized(...numbers), 6, whole))).toEqual(expected);
});

test("numbers far past a double have their places", () => {
  const huge = [{ sign: 1, log: 1000 }, { sign: 1, log: 1000 + Math.log10(3) }, undefined];
  expect(read(linearScale(huge, 2, true))).toEqual([
    [0, 1, Number.NaN],
    String.raw`1\times10^{1000} 2\times10^{1000} 3\times10^{1000}`,
  ]);
  expect(read(logarithmicScale([huge[0], { sign: 1, log: -500 }, ...sized(0, -1)], 3))).toEqual([
    [1, 0, Number.NaN, Number.NaN],
    "10^{-500} 1 10^{500} 10^{1000}",
  ]);
});

test("a label that comes again has the same place", () => {
  expect(read(ordinalScale(["a", "b", "a"], 5, String))).toEqual([[0.25, 0.75, 0.25], "a b"]);
});
