import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { range } from "../../../src/core/numbers/integers.ts";
import { addRationals, fraction, multiplyRationals } from "../../../src/core/numbers/rational.ts";
import { multiply, sum } from "../../../src/core/numbers/value.ts";
import { size } from "../../../src/core/partitions/partition.ts";
import { Fractions } from "../../../src/core/specht/fractions.ts";
import { MATRIX_FORMS, representationMatrix, traceOf } from "../../../src/core/specht/matrix.ts";
import { writeValue } from "../../../src/language/write/values.ts";
import { all, character, upTo } from "../../support/plain.ts";

const times = (a, b) =>
  a.map((row) => {
    const support = range(0, row.length).filter((k) => row[k] !== 0n);
    return row.map((_, j) => sum(support.filter((k) => b[k][j] !== 0n).map((k) => multiply(row[k], b[k][j]))));
  });
const identity = (degree) => range(0, degree).map((i) => range(0, degree).map((j) => (i === j ? 1n : 0n)));
const texts = (rows) => rows.map((row) => row.map((value) => writeValue(value)).join(" ")).join("; ");
const adjacent = (n, i) =>
  range(0, n)
    .with(i, i + 1)
    .with(i + 1, i);
const permutations = (n) => fc.shuffledSubarray(range(0, n), { minLength: n });

/** A permutation of the cycle type, whose cycles are not on consecutive points. */
function scattered(cycleType) {
  const n = size(cycleType);
  const [points] = fc.sample(permutations(n), { seed: n, numRuns: 1 });
  const w = [];
  for (const length of cycleType)
    points.splice(0, length).forEach((point, i, cycle) => {
      w[point] = cycle[(i + 1) % length];
    });
  return w;
}

describe.each(MATRIX_FORMS)("the %s form", (form) => {
  const matrix = (shape, w) => representationMatrix(shape, w, form).rows;

  test.each(upTo(7))("keeps the Coxeter relations of S_%i, and its trace is the character", (n) => {
    for (const shape of all(n)) {
      const s = range(1, n).map((i) => matrix(shape, adjacent(n, i - 1)));
      for (const [i, a] of s.entries()) {
        expect(texts(times(a, a))).toBe(texts(identity(a.length)));
        for (const [j, b] of s.slice(0, i).entries()) {
          const [ab, ba] = [times(a, b), times(b, a)];
          expect(texts(j === i - 1 ? times(ab, a) : ab)).toBe(texts(j === i - 1 ? times(ba, b) : ba));
        }
      }
      for (const cycleType of all(n))
        expect(traceOf(matrix(shape, scattered(cycleType)))).toBe(character(shape, cycleType));
    }
  });

  test.each([[[3, 2, 1]], [[2, 2, 1, 1]], [[4, 3]], [[19, 1]], [[2, ...Array(14).fill(1)]]])(
    "of %j multiplies as functions do",
    (shape) => {
      const n = size(shape);
      const law = (v, w) =>
        texts(
          matrix(
            shape,
            w.map((i) => v[i]),
          ),
        ) === texts(times(matrix(shape, v), matrix(shape, w)));
      fc.assert(fc.property(permutations(n), permutations(n), law), { seed: 14, numRuns: 6 });
    },
  );

  test("of degree 768 has the character as its trace", () => {
    expect(traceOf(matrix([4, 3, 2, 1], scattered([5, 5])))).toBe(character([4, 3, 2, 1], [5, 5]));
  });
});

test("the conventions, on the shape [2,1]", () => {
  const written = (form) => [0, 1].map((i) => texts(representationMatrix([2, 1], adjacent(3, i), form).rows));
  expect(written("seminormal")).toEqual(["1 0; 0 -1", "-1/2 3/4; 1 1/2"]);
  expect(written("orthogonal")).toEqual(["1 0; 0 -1", "-1/2 Sqrt(3)/2; Sqrt(3)/2 1/2"]);
  expect(written("natural")).toEqual(["1 0; -1 -1", "0 1; 1 0"]);
});

test("the basis is in last letter order", () => {
  const { basis } = representationMatrix([3, 2], range(0, 5), "natural");
  expect(basis.map((rows) => rows[1].join(""))).toEqual(["45", "35", "25", "34", "24"]);
});

test("the orthogonal form is orthogonal", () => {
  const { rows } = representationMatrix([4, 2, 1], scattered([7]), "orthogonal");
  expect(
    times(
      rows,
      rows.map((_, j) => rows.map((row) => row[j])),
    ),
  ).toEqual(identity(35));
});

test("a degree past the limit is refused", () => {
  expect(() => representationMatrix([5, 3, 2, 1], range(0, 11), "natural")).toThrow(
    /2,310 rows, and the limit is 2000/,
  );
});

test("fractions are exact on both sides of 2^53", () => {
  const near = fc
    .constantFrom(0n, 20n, 26n, 27n, 50n, 52n, 53n, 54n, 70n)
    .chain((bits) => fc.bigInt(2n ** bits, 2n ** bits + 9n));
  const rational = fc
    .tuple(near, near, fc.constantFrom(-1n, 0n, 1n))
    .map(([top, bottom, sign]) => fraction(sign * top, bottom));
  const ratio = fc.record({ top: fc.integer({ min: -9, max: 9 }), bottom: fc.integer({ min: 1, max: 9 }) });
  const scaled = ({ top, bottom }, x) => multiplyRationals(fraction(BigInt(top), BigInt(bottom)), x);
  const law = (x, y, a, b) => {
    const [vector, other] = [new Fractions(2), new Fractions(1)];
    vector.set(0, x);
    vector.set(1, y);
    other.take(0, vector.copy(), 1);
    other.negate(0);
    vector.combine(0, a, b, other, 0);
    expect(vector.get(0)).toEqual(addRationals(scaled(a, x), scaled(b, multiplyRationals(y, -1n))));
  };
  fc.assert(fc.property(rational, rational, ratio, ratio, law), { seed: 14, numRuns: 2000 });
});
