import fc from "fast-check";
import { expect, test } from "vitest";
import { innerProduct } from "../../../src/core/class-functions/coefficients.ts";
import { solveDensely } from "../../../src/core/class-functions/dense/decompose.ts";
import { Evaluation } from "../../../src/core/class-functions/evaluate.ts";
import { dimensionOf } from "../../../src/core/class-functions/sparse/dimension.ts";
import { planSparsely } from "../../../src/core/class-functions/sparse/planner.ts";
import { boxed, induced, restricted } from "../../../src/core/class-functions/subgroups.ts";
import { alternating } from "../../../src/core/groups/alternating/family.ts";
import { cyclic } from "../../../src/core/groups/cyclic/family.ts";
import { labelKey } from "../../../src/core/groups/listing.ts";
import { directProduct } from "../../../src/core/groups/products/group.ts";
import { symmetric } from "../../../src/core/groups/symmetric/family.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { add, complexConjugate, equals, multiply, rootOfUnity } from "../../../src/core/numbers/value.ts";
import { contains } from "../../../src/core/partitions/partition.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { free, holds, shapes, sizes } from "../../support/sparse.ts";

const [S, A] = [symmetric.member, alternating.member];
const is = fc.constant;
const RUNS = 80;

function leaves(group) {
  const n = group.parameter;
  const count = Number(group.characters.count);
  const of = (kind, fields) => fc.record({ kind: is(kind), group: is(group), ...fields });
  // The first and the last characters are those of small depth.
  const index = fc.oneof(
    sizes(0, count - 1),
    sizes(0, Math.min(3, count - 1)),
    sizes(Math.max(0, count - 3), count - 1),
  );
  const irreducible = of("irreducible", { label: index.map(group.characters.at) });
  if (!group.family.labelledByPartitions) return irreducible;
  return fc.oneof(
    { weight: 4, arbitrary: irreducible },
    of("named", { name: fc.constantFrom("triv", "sgn", "std", "perm", "reg") }),
    of("cycles", { k: sizes(1, n + 1) }),
    of("shape", { table: is("permutation"), shape: shapes(n), inner: is([]) }),
    of("shape", { table: is("irreducible"), shape: shapes(n + 3), inner: shapes(3) }).filter(({ shape, inner }) =>
      contains(shape, inner),
    ),
  );
}

function characters(group, depth) {
  if (depth === 0) return leaves(group);
  const n = group.parameter;
  const inner = (other = group) => characters(other, depth - 1);
  const of = (kind, fields) => fc.record({ kind: is(kind), group: is(group), ...fields });
  const number = of("constant", { value: fc.constantFrom(-1n, 3n, 0n, fraction(-2n, 3n), rootOfUnity(3)) });
  const ways = [
    () => leaves(group),
    () => of("sum", { parts: fc.tuple(inner(), fc.oneof(inner(), number)) }),
    () => of("product", { parts: fc.tuple(inner(), inner()) }),
    () => of("product", { parts: fc.tuple(number, inner()) }),
    () => of("power", { k: sizes(0, 3), of: inner() }),
    () => fc.constantFrom("sym", "ext", "adams").chain((kind) => of(kind, { k: sizes(0, 3), of: leaves(group) })),
    () => of("schur", { shape: shapes(3), of: leaves(group) }),
  ];
  const down = (above) => () => inner(above).map((each) => restricted(each, group));
  const up = (below) => () => inner(below).map((each) => induced(each, group));
  const points = group.factors?.reduce((total, factor) => total + factor.parameter, 0);
  if (group.factors)
    ways.push(down(S(points)), down(S(points + 1)), () => fc.tuple(...group.factors.map(inner)).map(boxed));
  else if (group.family === alternating) ways.push(down(S(n)), down(S(n + 2)), down(A(n + 1)));
  else {
    ways.push(down(S(n + 1)), down(S(n + 5)));
    if (n > 3) {
      const [left, right] = [S(n - 3), S(3)];
      ways.push(up(S(n - 1)), up(S(n - 2)), up(A(n)), up(directProduct([left, right])));
      ways.push(() => fc.tuple(inner(left), leaves(cyclic.member(3))).map((parts) => induced(boxed(parts), group)));
    }
  }
  return sizes(0, ways.length - 1).chain((way) => ways[way]());
}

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
      const plan = planSparsely(character);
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
      expect(equals(runSynchronously(innerProduct(a, b)), products.reduce(add, 0n))).toBe(true);
    },
  );
});

test.each(["sym", "ext", "adams"])("the formulas for %s of std and perm", (kind) => {
  holds(25, fc.tuple(sizes(2, 12), sizes(2, 30), fc.constantFrom("std", "perm")), ([n, k, name]) => {
    const character = { kind, k, group: S(n), of: { kind: "named", name, group: S(n) } };
    expect([...runSynchronously(planSparsely(character).run(free)).terms()]).toEqual([...densely(character).terms()]);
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
        characters(above, 1).map((each) => restricted(each, below)),
        characters(below, 1).map((each) => induced(each, above)),
      ),
    ),
    (character) => {
      const plan = planSparsely(character);
      if (!plan) return;
      planned++;
      expect([...runSynchronously(plan.run(free)).terms()]).toEqual([...densely(character).terms()]);
    },
  );
  expect(planned).toBeGreaterThan(10);
});
