import fc from "fast-check";
import { afterEach, expect, test } from "vitest";
import * as build from "../../../src/core/class-functions/build.ts";
import { solve } from "../../../src/core/class-functions/decompose.ts";
import { estimate } from "../../../src/core/class-functions/estimate.ts";
import { Evaluation } from "../../../src/core/class-functions/evaluate.ts";
import { denominatorOf, hasVirtualNumerator } from "../../../src/core/class-functions/form.ts";
import { measure } from "../../../src/core/class-functions/measure.ts";
import { innerProducts } from "../../../src/core/groups/class-functions.ts";
import { listAll } from "../../../src/core/groups/listing.ts";
import { BITS_OF_ALL_PRIMES } from "../../../src/core/groups/root-table.ts";
import { approximate } from "../../../src/core/numbers/approximate.ts";
import { primesFor } from "../../../src/core/numbers/modular.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import {
  add,
  complexConjugate,
  divide,
  equals,
  multiply,
  negate,
  power,
  sum,
} from "../../../src/core/numbers/value.ts";
import { fitToDevice, fitToHeap } from "../../../src/core/work/memory.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { decompose, group, rootOfUnity } from "../../../src/library/index.ts";
import { parts, refusal } from "../../support/answers.ts";

/** One value, straight from the definitions, with a fraction at every step. */
function plain(f, g) {
  const at = (k) => plain(f.of, f.group.powerMap(g, k));
  const newton = (k, sign) =>
    k === 0
      ? 1n
      : divide(
          sum(
            Array.from({ length: k }, (_, j) =>
              multiply(multiply(at(j + 1), sign ** BigInt(j)), newton(k - j - 1, sign)),
            ),
          ),
          BigInt(k),
        );
  return {
    constant: () => f.value,
    irreducible: () => f.group.value(f.label, g),
    leaf: () => f.numbers?.[f.group.classes.indexOf(g)] ?? BigInt(g.parameter.filter((part) => part === f.k).length),
    dual: () => complexConjugate(at(1)),
    sum: () => f.parts.map((part) => plain(part, g)).reduce(add),
    product: () => f.parts.map((part) => plain(part, g)).reduce(multiply),
    power: () => power(at(1), f.k),
    adams: () => at(f.functor.degree),
    sym: () => newton(f.functor.degree, 1n),
    ext: () => newton(f.functor.degree, -1n),
    schur: () => divide(add(power(at(1), 3), negate(at(3))), 3n),
  }[f.functor?.name ?? f.kind]();
}

function characters(G) {
  const rational = fc.tuple(fc.bigInt(-9n, 9n), fc.bigInt(1n, 12n)).map(([a, b]) => fraction(a, b));
  const number = fc.oneof(
    { weight: 5, arbitrary: rational },
    rational.map((c) => multiply(c, rootOfUnity(3))),
  );
  const count = Number(G.classes.count);
  const irreducible = fc.constantFrom(...listAll(G.characters)).map((label) => build.irreducible(G, label));
  const constant = number.map((value) => build.constant(G, value));
  const leaf = fc.oneof(
    irreducible,
    constant,
    fc.tuple(constant, irreducible).map(build.productOf),
    fc.array(number, { minLength: count, maxLength: count }).map((values) => build.fromValues(G, values)),
    G.family.labelledByPartitions
      ? fc.integer({ min: 1, max: 3 }).map((k) => ({ ...build.cycleCount(G, k), k }))
      : irreducible,
  );
  const powers = fc.constantFrom(build.tensorPower, build.adams, build.symmetricPower, build.exteriorPower);
  const over = (of) =>
    fc.oneof(
      fc
        .tuple(fc.constantFrom(build.sumOf, build.productOf), fc.array(of, { minLength: 2, maxLength: 3 }))
        .map(([join, parts]) => join(parts)),
      fc.tuple(powers, of, fc.nat(3)).map(([raise, f, k]) => raise(f, k)),
      of.map((f) => build.schurFunctor(f, [2, 1])),
      of.map(build.dual),
    );
  return over(fc.oneof(leaf, over(leaf)));
}

test.each(["S4", "A5", "C6", "B2", "Dih5", "C3xS2"])(
  "one denominator gives what a fraction at each step does, in %s",
  (name) => {
    const G = group(name);
    const classes = listAll(G.classes);
    fc.assert(
      fc.property(characters(G), (f) => {
        const expected = classes.map((g) => plain(f, g));
        for (const found of [new Evaluation().values(f), new Evaluation().values(f, classes)])
          expect(found.every((value, j) => equals(value, expected[j]))).toBe(true);
        const multiplicities = innerProducts(G, expected);
        const terms = [...runSynchronously(solve(f)).terms()];
        expect(terms.length).toBe(multiplicities.filter((m) => m !== 0n).length);
        expect(terms.every(([label, m]) => equals(m, multiplicities[G.characters.indexOf(label)]))).toBe(true);
        const scale = denominatorOf(f);
        if (hasVirtualNumerator(f))
          expect(multiplicities.every((m) => typeof multiply(m, scale) === "bigint")).toBe(true);
        const largest = Math.max(...expected.map((value) => Math.hypot(...approximate(multiply(value, scale)))));
        expect(Math.log2(largest)).toBeLessThanOrEqual(measure(f).bits + 1e-9);
      }),
      { seed: 15, numRuns: 25 },
    );
  },
);

test("a rational combination of characters is decomposed in a group too large for plain inner products", () => {
  expect(parts("(X.100^2+adams(2,X.100))/2", "GL(2,41)")).toEqual(parts("sym(2,X.100)", "GL(2,41)"));
});

test("numbers too long for the primes of a cyclic group are decomposed without them", () => {
  const { terms } = decompose("(reg^100)^100", { group: "C997" });
  const expected = 997n ** 9999n;
  expect(terms.filter(({ multiplicity }) => multiplicity === expected).length).toBe(997);
  // Induced from the trivial character of C4, times a long number.
  const long = 1n << 90000n;
  const values = Array.from({ length: 1000 }, (_, k) => (k % 250 === 0 ? 250n * long : 0n));
  expect(
    group("C1000")
      .fast.decompose(values)
      .every((m, l) => m === (l % 4 === 0 ? long : 0n)),
  ).toBe(true);
});

test.each([997, 4093, 4095])("there are as many primes for roots of order %i as are counted on", (order) => {
  expect(primesFor(BITS_OF_ALL_PRIMES / order, order).every((p) => p % order === 1)).toBe(true);
});

const S30 = group("S30");
const sym = (k, of) => build.symmetricPower(of, k);

test("a denominator that would be too long is refused before it is made", () => {
  const third = build.constant(S30, fraction(1n, 3n));
  const tower = sym(100, sym(100, sym(100, sym(100, sym(100, third)))));
  expect(refusal(() => estimate(tower, "value")).message).toMatch(/numbers would be too large/);
});

afterEach(() => fitToDevice(undefined));

test("a job that would not fit in this device's memory is refused first", () => {
  const large = build.tensorPower(build.namedCharacter(group("S50"), "std"), 20);
  const { megabytes } = estimate(large, "row");
  fitToHeap(() => 1e6 * megabytes);
  expect(refusal(() => estimate(large, "row")).message).toMatch(/the limit here is/);
});
