import fc from "fast-check";
import * as build from "../../src/core/class-functions/build.ts";
import { alternating } from "../../src/core/groups/alternating/family.ts";
import { cyclic } from "../../src/core/groups/cyclic/family.ts";
import { directProduct } from "../../src/core/groups/products/group.ts";
import { symmetric } from "../../src/core/groups/symmetric/family.ts";
import { fraction } from "../../src/core/numbers/rational.ts";
import { rootOfUnity } from "../../src/core/numbers/value.ts";
import { contains } from "../../src/core/partitions/partition.ts";
import { shapes, sizes } from "./sparse.ts";

const [S, A] = [symmetric.member, alternating.member];

function leaves(group) {
  const n = group.parameter;
  const count = Number(group.characters.count);
  // The first and the last characters are those of small depth.
  const index = fc.oneof(
    sizes(0, count - 1),
    sizes(0, Math.min(3, count - 1)),
    sizes(Math.max(0, count - 3), count - 1),
  );
  const irreducible = index.map((i) => build.irreducible(group, group.characters.at(i)));
  const named = (...names) => fc.constantFrom(...names).map((name) => build.namedCharacter(group, name));
  if (!group.family.labelledByPartitions) return fc.oneof({ weight: 6, arbitrary: irreducible }, named("triv", "reg"));
  return fc.oneof(
    { weight: 4, arbitrary: irreducible },
    named("triv", "sgn", "std", "perm", "reg"),
    sizes(1, n + 1).map((k) => build.cycleCount(group, k)),
    shapes(n).map((shape) => build.youngCharacter(group, shape)),
    fc
      .tuple(shapes(n + 3), shapes(3))
      .filter(([shape, inner]) => contains(shape, inner))
      .map(([shape, inner]) => build.skewCharacter(group, shape, inner)),
  );
}

/** Class functions of S_n, A_n or a Young subgroup, of every kind of node, to this depth. */
export function characters(group, depth) {
  if (depth === 0) return leaves(group);
  const n = group.parameter;
  const inner = (other = group) => characters(other, depth - 1);
  const number = fc.constantFrom(-1n, 3n, 0n, fraction(-2n, 3n), rootOfUnity(3)).map((c) => build.constant(group, c));
  const raised = (make, argument) => () => fc.tuple(inner(), argument).map(([f, each]) => make(f, each));
  const ways = [
    () => leaves(group),
    () => fc.tuple(inner(), fc.oneof(inner(), number)).map(build.sumOf),
    () => fc.tuple(inner(), inner()).map(build.productOf),
    () => fc.tuple(number, inner()).map(build.productOf),
    () => fc.tuple(inner(), inner()).map(([f, g]) => build.sumOf([build.productOf([f, g]), f])),
    () => inner().map(build.dual),
    ...[build.tensorPower, build.symmetricPower, build.exteriorPower, build.adams].map((make) =>
      raised(make, sizes(0, 3)),
    ),
    raised(build.schurFunctor, shapes(3)),
  ];
  const down = (above) => () => inner(above).map((each) => build.restricted(each, group));
  const up = (below) => () => inner(below).map((each) => build.induced(each, group));
  const points = group.factors?.reduce((total, factor) => total + factor.parameter, 0);
  if (group.factors)
    ways.push(down(S(points)), down(S(points + 1)), () =>
      fc.tuple(...group.factors.map((factor) => inner(factor))).map((parts) => build.boxed(parts)),
    );
  else if (group.family === alternating) ways.push(down(S(n)), down(S(n + 2)), down(A(n + 1)));
  else {
    ways.push(down(S(n + 1)), down(S(n + 5)));
    if (n > 3) {
      const [left, right] = [S(n - 3), S(3)];
      ways.push(up(S(n - 1)), up(S(n - 2)), up(A(n)), up(directProduct([left, right])));
      ways.push(() =>
        fc.tuple(inner(left), leaves(cyclic.member(3))).map((parts) => build.induced(build.boxed(parts), group)),
      );
    }
  }
  return sizes(0, ways.length - 1).chain((way) => ways[way]());
}
