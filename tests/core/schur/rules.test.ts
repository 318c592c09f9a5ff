import fc from "fast-check";
import { expect, test } from "vitest";
import { productOf as pointwise } from "../../../src/core/class-functions/build.ts";
import { polynomialOf, shallowly } from "../../../src/core/class-functions/sparse/shallow.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { contains, size, withOnes } from "../../../src/core/partitions/partition.ts";
import { EVERY_SHAPE, shapesWithin } from "../../../src/core/schur/hulls.ts";
import { inMonomialBasis, kostka } from "../../../src/core/schur/kostka.ts";
import {
  kroneckerByHooks,
  kroneckerByRows,
  kroneckerByStrips,
  pairingByHooks,
  pairingByRows,
  pairingByStrips,
} from "../../../src/core/schur/kronecker.ts";
import { coproduct, product, skew } from "../../../src/core/schur/littlewood-richardson.ts";
import { ofSquares, stretched } from "../../../src/core/schur/plethysm.ts";
import { fromMonomialBasis, inCompleteBasis } from "../../../src/core/schur/rim-hooks.ts";
import { SchurSum } from "../../../src/core/schur/schur-sum.ts";
import { timesRibbons } from "../../../src/core/schur/strips.ts";
import {
  countBetween,
  depthOf,
  kroneckerSupport,
  productSupport,
  supportOfSum,
} from "../../../src/core/schur/support.ts";
import { alphabetRoute } from "../../../src/core/symmetric-functions/alphabets.ts";
import { fromBasis, toBasis } from "../../../src/core/symmetric-functions/bases.ts";
import { combination, oneTerm, productOf } from "../../../src/core/symmetric-functions/combination.ts";
import { converted } from "../../../src/core/symmetric-functions/convert.ts";
import { kronecker, plethysm, skew as skewPowerSums } from "../../../src/core/symmetric-functions/operations.ts";
import { plethysmOf } from "../../../src/core/symmetric-functions/plethysm.ts";
import { inBasis } from "../../../src/core/symmetric-functions/symmetric-function.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { all } from "../../support/plain.ts";
import { back, byShape, dense, free, holds, hulls, shapes, sizes, sums } from "../../support/sparse.ts";

/* Each rule on sparse sums, held to the same operation in power sums. */

const anySum = (most) => sizes(0, most).chain(sums);
const within = (support, terms) =>
  terms.every(([shape]) => contains(support.outer, shape) && contains(shape, support.inner));

test("products by the Littlewood–Richardson rule, within their supports", () => {
  holds(100, fc.tuple(anySum(9), anySum(8), hulls), ([f, g, hull]) => {
    const found = product(f, g, hull, free).terms();
    expect(byShape(found, hull)).toEqual(back(productOf(dense(f), dense(g), free), hull));
    expect(within(productSupport(supportOfSum(f), supportOfSum(g), EVERY_SHAPE), found)).toBe(true);
  });
});

test("skew functions", () => {
  holds(100, fc.tuple(sizes(7, 13).chain(sums), anySum(7), hulls), ([f, g, hull]) => {
    expect(byShape(skew(f, g, hull, free).terms(), hull)).toEqual(back(skewPowerSums(dense(f), dense(g), free), hull));
  });
});

test("the coproduct is dual to the product", () => {
  holds(15, fc.tuple(sums(8), fc.constantFrom([3, 5], [2, 4, 2], [0, 7, 1])), ([f, degrees]) => {
    const expected = {};
    for (const list of degrees.reduce(
      (lists, k) => lists.flatMap((each) => all(k).map((shape) => [...each, shape])),
      [[]],
    )) {
      const whole = back(list.map((shape) => dense(SchurSum.single(shape))).reduce((a, b) => productOf(a, b, free)));
      const c = f.terms().reduce((total, [shape, each]) => total + each * (whole[`${shape}`] ?? 0n), 0n);
      if (c !== 0n) expected[list.join("|")] = c;
    }
    expect(Object.fromEntries(coproduct(f, degrees, free).map(([list, c]) => [list.join("|"), c]))).toEqual(expected);
  });
});

test("p_k[h_b] adds a horizontal strip of ribbons", () => {
  holds(100, fc.tuple(anySum(7), sizes(1, 4), sizes(1, 3), hulls), ([f, k, b, hull]) => {
    const factor = plethysm(oneTerm([k], 1n), dense(SchurSum.single([b])), free);
    expect(byShape(timesRibbons(f, k, b, hull, free).terms(), hull)).toEqual(
      back(productOf(dense(f), factor, free), hull),
    );
  });
});

test("the Kostka matrix and its inverse", () => {
  holds(
    60,
    sizes(1, 10).chain((n) => fc.tuple(sums(n), shapes(n), shapes(n))),
    ([f, shape, content]) => {
      expect(byShape(inMonomialBasis(f, free))).toEqual(back(dense(f), EVERY_SHAPE, "m"));
      expect(byShape(inCompleteBasis(f, free))).toEqual(back(dense(f), EVERY_SHAPE, "h"));
      expect(byShape(fromMonomialBasis(f.size, f.terms(), EVERY_SHAPE, free).terms())).toEqual(
        back(fromBasis("m", f.size, f.terms(), free)),
      );
      expect(kostka(shape, content.toReversed(), free)).toBe(
        back(fromBasis("h", f.size, [[content, 1n]], free))[`${shape}`] ?? 0n,
      );
    },
  );
});

test("Kronecker products and their coefficients, by every route", () => {
  holds(
    80,
    sizes(0, 8).chain((n) => fc.tuple(sums(n), sums(n), sums(n), hulls)),
    ([f, g, h, hull]) => {
      const expected = back(kronecker(dense(f), dense(g), free));
      const [combination, rows] = [polynomialOf(g, free), inCompleteBasis(g, free)];
      const depth = depthOf(supportOfSum(f)) + depthOf(supportOfSum(g));
      const whole = kroneckerByStrips(f, combination, EVERY_SHAPE, free).terms();
      expect(byShape(whole)).toEqual(expected);
      expect(within(kroneckerSupport(supportOfSum(f), supportOfSum(g), EVERY_SHAPE), whole)).toBe(true);
      for (const found of [
        kroneckerByStrips(f, combination, hull, free),
        kroneckerByRows(f, rows, hull, free),
        runSynchronously(shallowly(pointwise, [f, g], depth, hull, free)),
      ])
        expect(byShape(found.terms(), hull)).toEqual(byShape(whole, hull));
      const coefficient = h.terms().reduce((total, [shape, c]) => total + c * (expected[`${shape}`] ?? 0n), 0n);
      expect([pairingByStrips(f, h, combination, free), pairingByRows(f, h, rows, free)]).toEqual([
        coefficient,
        coefficient,
      ]);
    },
  );
});

test("the shapes between two are listed and counted", () => {
  holds(100, fc.tuple(sizes(0, 4).chain(shapes), sizes(0, 20).chain(shapes), sizes(0, 12)), ([inner, outer, n]) => {
    const inside = all(n).filter((shape) => contains(outer, shape));
    expect([...shapesWithin(outer, n)]).toEqual(inside.toReversed());
    expect(countBetween(inner, outer, n)).toBe(
      inside.filter((shape) => size(inner) <= n && contains(shape, inner)).length,
    );
  });
});

test("Kronecker products with a sum of hooks", () => {
  const hooks = (n) =>
    fc.array(fc.tuple(sizes(0, n - 1), fc.constantFrom(1n, -2n)), { minLength: 1, maxLength: 2 }).map((legs) =>
      SchurSum.of(
        n,
        legs.map(([k, c]) => [withOnes([n - k], n), c]),
      ),
    );
  holds(
    60,
    sizes(1, 11).chain((n) => fc.tuple(sums(n), hooks(n), shapes(n))),
    ([f, g, shape]) => {
      const expected = back(kronecker(dense(f), dense(g), free));
      const found = kroneckerByHooks(f, g, EVERY_SHAPE, free).terms();
      expect(byShape(found)).toEqual(expected);
      expect(within(kroneckerSupport(supportOfSum(f), supportOfSum(g), EVERY_SHAPE), found)).toBe(true);
      expect(pairingByHooks(f, SchurSum.single(shape), g, free)).toBe(expected[`${shape}`] ?? 0n);
    },
  );
});

test("Littlewood's four plethysms of degree 2", () => {
  holds(
    60,
    fc.tuple(fc.constantFrom("h", "e"), sizes(1, 8), fc.constantFrom("h", "e"), hulls),
    ([outer, a, inner, hull]) => {
      const expected = plethysm(fromBasis(outer, a, [[[a], 1n]], free), fromBasis(inner, 2, [[[2], 1n]], free), free);
      expect(byShape(ofSquares(outer, a, inner, hull, free).terms())).toEqual(back(expected, hull));
    },
  );
});

test("plethysm by letters and by Newton's identity", () => {
  const term = fc.tuple(fc.constantFrom([], [], [1]), fc.constantFrom(1n, 1n, -1n, 2n), sizes(0, 2));
  const byTerm = ({ terms, denominator }) =>
    Object.fromEntries(
      terms.map(({ shape, weight, coefficient }) => [`${shape} ${weight}`, fraction(coefficient, denominator)]),
    );
  holds(100, fc.tuple(anySum(7), fc.array(term, { maxLength: 4 })), ([f, terms]) => {
    const [outer, inner] = [inBasis("s", combination(f.terms())), inBasis("s", combination(terms))];
    const found =
      alphabetRoute(outer, inner)?.(free) ?? plethysmOf(outer, inner, { basis: "s", within: EVERY_SHAPE }, free);
    expect(byTerm(converted(found, "s", EVERY_SHAPE, free))).toEqual(
      byTerm(toBasis("s", plethysm(dense(f), inner, free), free)),
    );
  });
});

test("p_k of a sum, through quotients", () => {
  holds(40, fc.tuple(anySum(6), sizes(2, 4), hulls), ([g, k, hull]) => {
    expect(byShape(stretched(g, k, hull, free).terms())).toEqual(
      back(plethysm(oneTerm([k], 1n), dense(g), free), hull),
    );
  });
});
