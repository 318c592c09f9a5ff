import { expect, test } from "vitest";
import { contains, size } from "../../../src/core/partitions/partition.ts";
import { EVERY_SHAPE } from "../../../src/core/schur/hulls.ts";
import { estimateExpansion, expandExpression } from "../../../src/core/symmetric-functions/expand.ts";
import { symmetricExpression } from "../../../src/core/symmetric-functions/expression.ts";
import { littlewoodRichardsonTableaux } from "../../../src/core/tableaux/littlewood-richardson.ts";
import { monotonicTilings, pathInSchur, pathSymmetries } from "../../../src/core/tableaux/monotonic.ts";
import { Budget } from "../../../src/core/work/limits.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { all, factorial, total, upTo } from "../../support/plain.ts";

const basis = (name, shape) => symmetricExpression({ kind: "basis", basis: name, shape, inner: [] });
const listed = (chains) => Array.from({ length: Number(chains.tally().count) }, (_, i) => chains.tableau(BigInt(i)));

function coefficients(formula) {
  const terms = new Map([...runSynchronously(expandExpression(formula, "s"))].map(([shape, c]) => [String(shape), c]));
  return (shape) => terms.get(String(shape)) ?? 0n;
}

function isLittlewoodRichardson({ rows }, content) {
  const ordered = rows.every((row, i) => row.every((x, j) => x === 0 || !(row[j - 1] > x || rows[i - 1]?.[j] >= x)));
  const seen = [Number.POSITIVE_INFINITY, ...content.map(() => 0)];
  const lattice = rows.flatMap((row) => row.toReversed()).every((x) => x === 0 || ++seen[x] <= seen[x - 1]);
  return ordered && lattice && String(seen.slice(1)) === String(content);
}

test.each(upTo(8))(
  "the Littlewood–Richardson tableaux of %i boxes are distinct, valid, and as many as the coefficient",
  (n) => {
    for (const k of upTo(n)) {
      for (const [inner, content] of all(k).flatMap((a) => all(n - k).map((b) => [a, b]))) {
        const coefficient = coefficients(
          symmetricExpression({ kind: "product", parts: [basis("s", inner), basis("s", content)] }),
        );
        const found = all(n).map((outer) => listed(littlewoodRichardsonTableaux(outer, inner, content)));
        const valid = found.map((list) => list.filter((each) => isLittlewoodRichardson(each, content)));
        expect(valid.map((list) => BigInt(new Set(list.map(({ rows }) => rows.join("/"))).size))).toEqual(
          all(n).map(coefficient),
        );
        expect(valid).toEqual(found);
      }
    }
  },
);

test.each(upTo(8))("the signs of the monotonic tilings of %i boxes give the path power sums", (n) => {
  for (const sizes of all(n)) {
    const signs = all(n).map((shape) => total(listed(monotonicTilings(shape, sizes)).map(({ sign }) => BigInt(sign))));
    expect(signs.map((sum) => sum * pathSymmetries(sizes))).toEqual(all(n).map(coefficients(basis("path", sizes))));
    expect(all(n).map((shape) => monotonicTilings(shape, sizes).tally().value)).toEqual(signs);
  }
});

test("the tilings of all shapes at once give the terms that the power sums do, within any hull", () => {
  for (const sizes of upTo(8).flatMap(all))
    for (const hull of [EVERY_SHAPE, [5, 3, 1]]) {
      const [found, expected] = [pathInSchur(sizes, hull, Budget.unlimited()), coefficients(basis("path", sizes))];
      const shapes = all(size(sizes));
      expect(
        shapes.map((shape) => total(found.filter(([each]) => `${each}` === `${shape}`).map(([, c]) => c))),
      ).toEqual(shapes.map((shape) => (contains(hull, shape) ? expected(shape) : 0n)));
    }
});

test("a path power sum with many equal parts has its few Schur terms, and is refused in power sums", () => {
  const path = basis("path", new Array(60).fill(1));
  expect([...runSynchronously(expandExpression(path, "s"))]).toEqual([[[60], factorial(60)]]);
  expect(() => estimateExpansion(path, "p")).toThrow(/memory/);
});

test("shapes of the wrong size have no fillings", () => {
  const none = [
    littlewoodRichardsonTableaux([3], [1], [1]),
    littlewoodRichardsonTableaux([3], [1, 1], [1]),
    monotonicTilings([3], [2]),
  ];
  expect(none.map((chains) => chains.tally().count)).toEqual([0n, 0n, 0n]);
});
