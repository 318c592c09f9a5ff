import { expect, test } from "vitest";
import { Fillings } from "../../../src/core/tableaux/fillings.ts";
import { explain } from "../../../src/library/index.ts";
import { all, irreducibleTable, permutationTable, total, upTo } from "../../support/plain.ts";

const listed = (kind, shape, content) => new Fillings(kind, content).page(shape, 0n, 1e6);

/** Checks a border-strip tableau against the definition, and returns its sign. */
function signOf({ rows }, content) {
  let sign = 1n;
  for (const [index, boxes] of content.entries()) {
    const cells = rows.flatMap((row, i) => row.flatMap((piece, j) => (piece === index + 1 ? [[i, j]] : [])));
    const diagonals = cells.map(([i, j]) => j - i);
    if (new Set(diagonals).size !== boxes || Math.max(...diagonals) - Math.min(...diagonals) !== boxes - 1)
      throw new Error(`No strip in ${rows}`);
    if (cells.some(([i, j]) => rows[i][j - 1] > index + 1 || rows[i - 1]?.[j] > index + 1))
      throw new Error(`Out of order: ${rows}`);
    if (new Set(cells.map(([i]) => i)).size % 2 === 0) sign = -sign;
  }
  return sign;
}

test.each(upTo(8))("the signed tableaux sum to every cell of S_%i, in either order of the content", (n) => {
  for (const order of [(cycles) => cycles, (cycles) => cycles.toReversed()]) {
    const sums = all(n).map((shape) =>
      all(n)
        .map(order)
        .map((content) => {
          const tableaux = listed("strips", shape, content);
          expect(new Set(tableaux.map((tableau) => String(tableau.rows))).size).toBe(tableaux.length);
          expect(tableaux.map((tableau) => BigInt(tableau.sign))).toEqual(
            tableaux.map((tableau) => signOf(tableau, content)),
          );
          return total(tableaux.map((tableau) => BigInt(tableau.sign)));
        }),
    );
    expect(sums).toEqual(irreducibleTable(n));
  }
});

test("the distinct dealings number the permutation character", () => {
  const counts = all(6).map((shape) =>
    all(6).map((cycles) => BigInt(new Set(listed("dealings", shape, cycles).map((each) => String(each.rows))).size)),
  );
  expect(counts).toEqual(permutationTable(6));
});

test("semistandard tableaux have strict columns", () => {
  expect(
    listed("semistandard", [3, 2], [2, 2, 1])
      .map((each) => each.rows.join("/"))
      .sort(),
  ).toEqual(["1,1,2/2,3", "1,1,3/2,2"]);
});

test("the order of the content changes the tableaux but not the value", () => {
  expect(explain([5, 4, 2], [6, 3, 2])).toMatchObject({ value: 0n, tableaux: 2n });
  expect(explain([5, 4, 2], [6, 2, 3])).toMatchObject({ value: 0n, tableaux: 0n });
});

test("trillions of tableaux are counted, and listed lazily", () => {
  const { tableaux, list } = explain([8, 6, 5, 4, 3, 2, 1, 1], "[2^5,1^20]");
  expect(tableaux).toBe(40920879240384n);
  const [first] = list();
  expect(first.rows.flat()).toHaveLength(30);
});
