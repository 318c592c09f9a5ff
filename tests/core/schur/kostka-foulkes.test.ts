import fc from "fast-check";
import { expect, test } from "vitest";
import { univariate } from "../../../src/core/numbers/coefficient.ts";
import { horizontalStrips } from "../../../src/core/partitions/border-strips.ts";
import { kostkaFoulkes } from "../../../src/core/schur/kostka-foulkes.ts";
import { all, upTo } from "../../support/plain.ts";
import { free, holds, shapes } from "../../support/sparse.ts";

/** The semistandard tableaux of a shape and a content, as lists of rows. */
function tableaux(shape, content) {
  if (content.length === 0) return shape.length === 0 ? [[]] : [];
  return [...horizontalStrips(shape, content.at(-1))].flatMap((inner) =>
    tableaux(inner, content.slice(0, -1)).map((rows) =>
      shape.map((length, i) => Array.from({ length }, (_, j) => rows[i]?.[j] ?? content.length)),
    ),
  );
}

/** Lascoux and Schützenberger's charge: take out 1, 2, … reading leftwards in a circle, and count the turns so far. */
function charge(given) {
  const word = [...given];
  let total = 0;
  while (word.includes(1)) {
    for (let [letter, place, turns] = [1, word.length, 0]; word.includes(letter); letter++) {
      const before = word.slice(0, place).lastIndexOf(letter);
      if (before < 0) turns++;
      place = before < 0 ? word.lastIndexOf(letter) : before;
      word[place] = 0;
      total += turns;
    }
  }
  return total;
}

function expectCharges([shape, content]) {
  const counts = new Array(70).fill(0n);
  for (const rows of tableaux(shape, content)) counts[charge(rows.toReversed().flat())]++;
  expect(kostkaFoulkes(shape, content.toReversed(), free)).toEqual(univariate("q", counts));
}

test("a Kostka–Foulkes polynomial counts tableaux by charge, for all shapes of up to 7 boxes", () => {
  for (const n of [0, ...upTo(7)])
    for (const shape of all(n)) for (const content of all(n)) expectCharges([shape, content]);
});

test("and for random shapes of 12 boxes", () => {
  holds(60, fc.tuple(shapes(12), shapes(12)), expectCharges);
});
