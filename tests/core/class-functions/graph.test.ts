import { expect, test } from "vitest";
import * as build from "../../../src/core/class-functions/build.ts";
import { innerProduct } from "../../../src/core/class-functions/coefficients.ts";
import { estimateSolve, solve } from "../../../src/core/class-functions/decompose.ts";
import { solveDensely } from "../../../src/core/class-functions/dense/decompose.ts";
import { Evaluation } from "../../../src/core/class-functions/evaluate.ts";
import { measure } from "../../../src/core/class-functions/measure.ts";
import { planner } from "../../../src/core/class-functions/sparse/planner.ts";
import { dimensionOf, valueAt } from "../../../src/core/class-functions/value.ts";
import { whole } from "../../../src/core/groups/symmetric/family.ts";
import { LIMITS } from "../../../src/core/work/limits.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { group } from "../../../src/library/index.ts";
import { refusal } from "../../support/answers.ts";
import { free } from "../../support/sparse.ts";

/* Each node of these chains has two parents, so a pass that unfolds the graph would never end. */

const { productOf, sumOf, multipleOf, namedCharacter: named } = build;
const chi = (G, shape) => build.irreducible(G, whole(shape));
const terms = (steps) => [...runSynchronously(steps).terms()];
const minus = (a, b) => sumOf([a, multipleOf(b, -1n)]);

function chain(first, length, next) {
  let f = first;
  for (let i = 0; i < length; i++) f = next(f);
  return f;
}

test.each(["S7", "A7"])("a chain of a ⊗ std − a in %s is a ⊗ (std − 1)^k by every route", (name) => {
  const G = group(name);
  const [a, std] = [chi(G, [5, 2]), named(G, "std")];
  const f = chain(a, 200, (each) => minus(productOf([each, std]), each));
  const closed = productOf([a, build.tensorPower(minus(std, named(G, "triv")), 200)]);
  const expected = terms(solveDensely(closed, new Evaluation(), ""));
  expect(terms(solve(f))).toEqual(expected);
  expect(terms(planner().sparse(f).run(free))).toEqual(expected);
  expect(dimensionOf(f)).toBe(14n * 5n ** 200n);
  expect(runSynchronously(innerProduct(f, a))).toBe(runSynchronously(innerProduct(closed, a)));
});

test.each([
  ["a + a", (a) => sumOf([a, a]), 2n ** 300n],
  ["a ⊗ triv + a", (a) => sumOf([productOf([a, named(a.group, "triv")]), a]), 2n ** 300n],
  ["a ⊗ sgn − a", (a) => minus(productOf([a, named(a.group, "sgn")]), a), 2n ** 299n],
  ["3a − ψ¹a", (a) => minus(multipleOf(a, 3n), build.adams(a, 1)), 2n ** 300n],
])("a chain of %s is decomposed in S100", (_, next, multiplicity) => {
  expect(terms(solve(chain(chi(group("S100"), [98, 2]), 300, next)))[0]).toEqual([whole([98, 2]), multiplicity]);
});

test("a chain of plethysms asks each node once for each class", () => {
  const G = group("S100");
  const a = chi(G, [99, 1]);
  const f = chain(a, 100, (each) => sumOf([build.adams(each, 2), each]));
  // Every even power of a transposition is the identity.
  expect(valueAt(f, whole([2, ...new Array(98).fill(1)]))).toBe(97n + (2n ** 100n - 1n) * 99n);
});

test("a chain through other groups", () => {
  const [G, H, one] = ["S6", "S5", "S1"].map((name) => group(name));
  const through = (a) => {
    const box = build.boxed([build.restricted(a, H), named(one, "triv")]);
    return sumOf([build.induced(box, G), build.induced(box, G)]);
  };
  const closed = productOf([chi(G, [4, 2]), build.tensorPower(multipleOf(named(G, "perm"), 2n), 40)]);
  const f = chain(chi(G, [4, 2]), 40, through);
  expect(terms(solve(f))).toEqual(terms(solve(closed)));
  expect(terms(planner().sparse(f).run(free))).toEqual(terms(solve(closed)));
});

test("a shared node counts once in an estimate", () => {
  const G = group("S30");
  const square = build.tensorPower(named(G, "std"), 2);
  const [one, many] = [1, 20].map((k) => measure(chain(square, k, (a) => sumOf([a, a]))).steps);
  expect(many).toBeLessThan(20 * one);
});

test("the highest graph is answered by every route, and a higher one is refused", () => {
  const next = (a) => sumOf([productOf([a, named(a.group, "triv")]), a]);
  const highest = (G, shape) => chain(chi(group(G), shape), LIMITS.graphHeight / 2, next);
  const multiplicity = 2n ** BigInt(LIMITS.graphHeight / 2);
  for (const [G, shape] of [
    ["S5", [4, 1]],
    ["S100", [99, 1]],
    ["A100", [99, 1]],
  ]) {
    expect(estimateSolve(highest(G, shape)).seconds).toBeGreaterThan(0);
    expect(terms(solve(highest(G, shape)))).toEqual([[whole(shape), multiplicity]]);
  }
  expect(refusal(() => next(highest("S5", [4, 1]))).message).toMatch(/too deep/);
});
