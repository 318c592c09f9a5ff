import { expect, test } from "vitest";
import { expandExpression } from "../../../src/core/symmetric-functions/expand.ts";
import { symmetricExpression } from "../../../src/core/symmetric-functions/expression.ts";
import { littlewoodRichardsonTableaux } from "../../../src/core/tableaux/littlewood-richardson.ts";
import { monotonicTilings, pathSymmetries } from "../../../src/core/tableaux/monotonic.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { all, total, upTo } from "../../support/plain.ts";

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

test("shapes of the wrong size have no fillings", () => {
  const none = [
    littlewoodRichardsonTableaux([3], [1], [1]),
    littlewoodRichardsonTableaux([3], [1, 1], [1]),
    monotonicTilings([3], [2]),
  ];
  expect(none.map((chains) => chains.tally().count)).toEqual([0n, 0n, 0n]);
});
