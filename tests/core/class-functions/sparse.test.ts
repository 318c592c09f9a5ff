import fc from "fast-check";
import { expect, test } from "vitest";
import * as build from "../../../src/core/class-functions/build.ts";
import { innerProduct, planInnerProduct } from "../../../src/core/class-functions/coefficients.ts";
import { solveDensely } from "../../../src/core/class-functions/dense/decompose.ts";
import { Evaluation } from "../../../src/core/class-functions/evaluate.ts";
import { planner } from "../../../src/core/class-functions/sparse/planner.ts";
import { dimensionOf } from "../../../src/core/class-functions/value.ts";
import { alternating } from "../../../src/core/groups/alternating/family.ts";
import { labelKey } from "../../../src/core/groups/listing.ts";
import { directProduct } from "../../../src/core/groups/products/group.ts";
import { symmetric } from "../../../src/core/groups/symmetric/family.ts";
import { add, complexConjugate, equals, multiply } from "../../../src/core/numbers/value.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { characters } from "../../support/class-functions.ts";
import { free, holds, sizes } from "../../support/sparse.ts";

const [S, A] = [symmetric.member, alternating.member];
const RUNS = 80;

const densely = (character) => runSynchronously(solveDensely(character, new Evaluation(), ""));

test.each([
  ["S_n", sizes(1, 8).map(S)],
  ["A_n", sizes(2, 8).map(A)],
  ["a Young subgroup", fc.constantFrom([4, 3], [2, 3, 2], [1, 6]).map((each) => directProduct(each.map(S)))],
])("the sparse plan for a character of %s agrees with the dense transform", (_, groups) => {
  let planned = 0;
  holds(
    RUNS,
    fc.tuple(
      groups.chain((group) => characters(group, 2)),
      fc.constantFrom("standard", "gap"),
    ),
    ([character, order]) => {
      const plan = planner().sparse(character);
      if (!plan || plan.steps > 1e7) return;
      planned++;
      const [found, expected] = [runSynchronously(plan.run(free)), densely(character)];
      const [ours, theirs] = [found, expected].map((each) => [...each.terms(order)]);
      expect(ours.map(([label]) => label)).toEqual(theirs.map(([label]) => label));
      expect(ours.filter(([, c], i) => !equals(c, theirs[i][1]))).toEqual([]);
      expect([found.count, found.nature]).toEqual([expected.count, expected.nature]);
      expect(equals(dimensionOf(character), expected.dimension)).toBe(true);
    },
  );
  expect(planned).toBeGreaterThan(RUNS / 3);
});

test("an inner product by any route is that of the decompositions", () => {
  const groups = fc.oneof(sizes(1, 12).map(S), sizes(8, 12).map(S), sizes(3, 6).map(A));
  holds(
    RUNS,
    groups.chain((group) => fc.tuple(characters(group, 1), characters(group, 1))),
    ([a, b]) => {
      const right = new Map(Array.from(densely(b).terms(), ([label, c]) => [labelKey(label), c]));
      const products = Array.from(densely(a).terms(), ([label, c]) =>
        multiply(c, complexConjugate(right.get(labelKey(label)) ?? 0n)),
      );
      for (const steps of [innerProduct(a, b), planInnerProduct(a, b).run(free)])
        expect(equals(runSynchronously(steps), products.reduce(add, 0n))).toBe(true);
    },
  );
});

test.each([
  ["sym", build.symmetricPower],
  ["ext", build.exteriorPower],
  ["adams", build.adams],
])("the formulas for %s of std and perm", (_, raise) => {
  holds(25, fc.tuple(sizes(2, 12), sizes(2, 30), fc.constantFrom("std", "perm")), ([n, k, name]) => {
    const character = raise(build.namedCharacter(S(n), name), k);
    expect([...runSynchronously(planner().sparse(character).run(free)).terms()]).toEqual([
      ...densely(character).terms(),
    ]);
  });
});

test("restriction and induction between Young subgroups", () => {
  const young = (each) => directProduct(each.map(S));
  const pairs = fc
    .constantFrom(
      [
        [3, 4],
        [4, 4],
      ],
      [
        [2, 3, 3],
        [5, 3],
      ],
      [[5], [5, 3]],
      [
        [2, 2, 3],
        [2, 6],
      ],
    )
    .map((both) => both.map(young));
  let planned = 0;
  holds(
    40,
    pairs.chain(([below, above]) =>
      fc.oneof(
        characters(above, 1).map((each) => build.restricted(each, below)),
        characters(below, 1).map((each) => build.induced(each, above)),
      ),
    ),
    (character) => {
      const plan = planner().sparse(character);
      if (!plan) return;
      planned++;
      expect([...runSynchronously(plan.run(free)).terms()]).toEqual([...densely(character).terms()]);
    },
  );
  expect(planned).toBeGreaterThan(10);
});
