import fc from "fast-check";
import { expect, test } from "vitest";
import { fromClassTerms, gradedClassTerms, scalarClassSum } from "../../../src/core/class-algebra/graded.ts";
import { solveClassSum } from "../../../src/core/class-algebra/solve.ts";
import * as build from "../../../src/core/class-functions/build.ts";
import { solve } from "../../../src/core/class-functions/decompose.ts";
import { multiplesOf, scalarFunction, solveGraded } from "../../../src/core/class-functions/graded.ts";
import { partsOf } from "../../../src/core/class-functions/graph.ts";
import { valueAt } from "../../../src/core/class-functions/value.ts";
import { listAll } from "../../../src/core/groups/listing.ts";
import {
  coefficientPower,
  reciprocal,
  stretchedCoefficient,
  substitute,
  variable,
} from "../../../src/core/numbers/coefficient.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { rootOfUnity } from "../../../src/core/numbers/value.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { writeValue } from "../../../src/language/write/values.ts";
import { group } from "../../../src/library/index.ts";
import { minus, over, plus, times } from "../../support/expressions.ts";
import { all, centralizer, character } from "../../support/plain.ts";
import { holds } from "../../support/sparse.ts";

const [q, t] = ["q", "t"].map(variable);
const RATIONAL = [2n, q, coefficientPower(q, 2), minus(q, t), times(fraction(1n, 2n), t), reciprocal(minus(1n, q))];
const VALUES = new Map(Object.entries({ q: fraction(2n, 3n), t: -5n }));

const termsOf = (f) => [...runSynchronously(solveGraded(f)).terms()];

function graded(G, depth, numbers) {
  const irreducibles = fc.constantFrom(...listAll(G.characters)).map((label) => build.irreducible(G, label));
  const term = fc
    .tuple(fc.constantFrom(...numbers), irreducibles)
    .map(([c, f]) => build.productOf([scalarFunction(G, c), f]));
  if (depth === 0) return fc.array(term, { minLength: 1, maxLength: 2 }).map(build.sumOf);
  const part = graded(G, depth - 1, numbers);
  const operations = [
    (f, g) => build.sumOf([f, g]),
    (f, g) => build.productOf([f, g]),
    (f, _, k) => build.tensorPower(f, k),
    (f, _, k) => build.symmetricPower(f, k),
    (f, _, k) => build.exteriorPower(f, k),
    (f, _, k) => build.adams(f, k + 1),
    (f) => build.schurFunctor(f, [2, 1]),
  ];
  return fc
    .tuple(fc.constantFrom(...operations), part, part, fc.nat(3))
    .map(([operation, ...args]) => operation(...args));
}

/** The value at a class, from the definitions, with the variables raised to their kth powers. */
function plainly(f, label, k = 1) {
  const G = f.group;
  if (f.value !== undefined) return substitute(stretchedCoefficient(f.value, k), VALUES);
  if (f.kind === "irreducible") return G.value(f.label, label);
  if (f.kind === "power") return coefficientPower(plainly(f.of, label, k), f.k);
  if (f.kind !== "plethysm")
    return (f.kind === "sum" ? plus : times)(...partsOf(f).map((part) => plainly(part, label, k)));
  const { name, degree, shape = name === "ext" ? new Array(degree).fill(1) : [degree].filter(Boolean) } = f.functor;
  const trace = (j) => plainly(f.of, G.powerMap(label, j), j * k);
  if (name === "adams") return trace(degree);
  return plus(...all(degree).map((mu) => over(times(character(shape, mu), ...mu.map(trace)), centralizer(mu))));
}

test.each([
  ["S4", 2, RATIONAL],
  ["A4", 1, [...RATIONAL, times(rootOfUnity(3), q)]],
  ["C5", 1, RATIONAL],
])("in %s the terms of a graded character give its values at rationals", (name, depth, numbers) => {
  const G = group(name);
  holds(30, fc.tuple(graded(G, depth, numbers), fc.constantFrom(...listAll(G.classes))), ([f, label]) => {
    const terms = termsOf(f).map(([chi, c]) => times(substitute(c, VALUES), G.value(chi, label)));
    expect(minus(plus(...terms), plainly(f, label))).toBe(0n);
  });
});

test("restriction, induction, outer products and duals are linear in the variables", () => {
  const [G, H] = ["A4", "C3"].map(group);
  const [A, B] = listAll(H.characters)
    .slice(1)
    .map((label) => build.irreducible(H, label));
  const mixed = (c) => build.sumOf([A, build.productOf([scalarFunction(H, times(rootOfUnity(4), c)), B])]);
  for (const map of [build.dual, (f) => build.restricted(build.induced(f, G), H), (f) => build.boxed([f, f])]) {
    const [f, at7] = [map(mixed(q)), map(mixed(7n))];
    for (const label of listAll(f.group.classes)) {
      const value = plus(...multiplesOf(f).map(([c, part]) => times(c, valueAt(part, label))));
      expect(minus(substitute(value, new Map([["q", 7n]])), valueAt(at7, label))).toBe(0n);
    }
  }
});

test("a graded character of a large group needs no table, and one that is treated as plain is refused", () => {
  const G = group("S200");
  const f = build.symmetricPower(
    build.sumOf([scalarFunction(G, t), build.productOf([scalarFunction(G, q), build.namedCharacter(G, "std")])]),
    2,
  );
  expect(termsOf(f).map(([{ parameter }, c]) => `${parameter}: ${writeValue(c)}`)).toEqual([
    "200: q^2+t^2",
    "199,1: q^2+q*t",
    "198,2: q^2",
  ]);
  expect(() => runSynchronously(solve(f))).toThrow(/in its coefficients/);
});

test("a power of a sum of classes with variables agrees with its value at rationals", () => {
  const G = group("S5");
  const terms = fc.array(fc.tuple(fc.constantFrom(...listAll(G.classes)), fc.constantFrom(...RATIONAL)), {
    minLength: 1,
    maxLength: 3,
  });
  holds(25, fc.tuple(terms, fc.nat(5)), ([some, k]) => {
    const power = (list) => ({ kind: "power", group: G, k, of: fromClassTerms(G, list) });
    const at = (list) => list.map(([label, c]) => [label, substitute(c, VALUES)]).filter(([, c]) => c !== 0n);
    expect(at(runSynchronously(gradedClassTerms(power(some))))).toEqual(
      runSynchronously(solveClassSum(power(at(some)))),
    );
  });
  expect(() => scalarClassSum(G, times(q, rootOfUnity(3)))).toThrow(/rational/);
});
