import fc from "fast-check";
import { expect, test } from "vitest";
import * as build from "../../../src/core/class-functions/build.ts";
import { solve } from "../../../src/core/class-functions/decompose.ts";
import { valueAt } from "../../../src/core/class-functions/value.ts";
import { factorsOfGroup, productLabel } from "../../../src/core/groups/products/labels.ts";
import { whole } from "../../../src/core/groups/symmetric/family.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { equals, multiply, rootOfUnity, sum } from "../../../src/core/numbers/value.ts";
import { conjugate, withOnes } from "../../../src/core/partitions/partition.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { group } from "../../../src/library/index.ts";
import { holds, sizes } from "../../support/sparse.ts";

/* Short answers in groups that have far too many classes, held to the values of the same functions. */

const BELOW = { S70: ["S69", "S68xS2"], S68xS2: ["S67xS2", "S68xS1", "S68", "S66xS2xS1"] };
const ABOVE = { S70: ["S71", "S70xS2"], S68xS2: ["S70", "S69xS2", "S68xS3"] };

function irreducibles(G) {
  const shapes = ({ parameter: n }) =>
    fc
      .tuple(fc.constantFrom([n], n > 1 ? [n - 1, 1] : [n]), fc.boolean())
      .map(([shape, tall]) => whole(tall ? conjugate(shape) : shape));
  return fc.tuple(...factorsOfGroup(G).map(shapes)).map((labels) => build.irreducible(G, productLabel(labels)));
}

function functions(G, depth) {
  const number = fc.constantFrom(1n, 1n, -2n, fraction(1n, 2n), rootOfUnity(3));
  const term = fc.tuple(irreducibles(G), number).map(([f, c]) => build.multipleOf(f, c));
  const summand = fc.oneof(
    { weight: 5, arbitrary: term },
    number.map((c) => build.constant(G, c)),
  );
  if (depth === 0) return fc.array(summand, { minLength: 1, maxLength: 2 }).map(build.sumOf);
  const inner = (name) => functions(name ? group(name) : G, depth - 1);
  const raise = fc.constantFrom(build.tensorPower, build.symmetricPower, build.exteriorPower, build.adams);
  return fc.oneof(
    fc.tuple(inner(), inner()).map(build.productOf),
    fc.tuple(raise, inner(), sizes(0, 2)).map(([make, f, k]) => make(f, k)),
    functions(G, 0).map((f) => build.schurFunctor(f, [2, 1])),
    inner().map(build.dual),
    ...(BELOW[G.name] ?? []).map((name) => inner(name).map((f) => build.induced(f, G))),
    ...(ABOVE[G.name] ?? []).map((name) => inner(name).map((f) => build.restricted(f, G))),
  );
}

test.each(["S70", "S68xS2"])("sums of wide and tall shapes with any coefficients are multiplied out in %s", (name) => {
  const G = group(name);
  const classes = [[], [2], [4, 3, 2, 2]].map((cycles) =>
    productLabel(factorsOfGroup(G).map(({ parameter: n }) => whole(withOnes(n > 2 ? cycles : cycles.slice(-1), n)))),
  );
  holds(40, functions(G, 2), (f) => {
    const terms = [...runSynchronously(solve(f)).terms()];
    for (const g of classes)
      expect(equals(sum(terms.map(([label, c]) => multiply(c, G.value(label, g)))), valueAt(f, g))).toBe(true);
  });
});
