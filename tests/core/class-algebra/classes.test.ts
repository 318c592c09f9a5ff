import { expect, test } from "vitest";
import { classCoefficient, solveClassSum } from "../../../src/core/class-algebra/solve.ts";
import { LimitError } from "../../../src/core/errors.ts";
import { listAll } from "../../../src/core/groups/listing.ts";
import { addRationals, fraction, multiplyRationals } from "../../../src/core/numbers/rational.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { readClass } from "../../../src/language/parse/class.ts";
import { labelText } from "../../../src/language/write/labels.ts";
import { readGroup } from "../../../src/questions/group.ts";
import fixtures from "../../fixtures/class-products.json";

function algebra(name) {
  const group = readGroup(name);
  return {
    group,
    C: (label) => ({ group, kind: "class", label: typeof label === "string" ? readClass(label, group) : label }),
    number: (value) => ({ group, kind: "constant", value }),
    plus: (...parts) => ({ group, kind: "sum", parts }),
    times: (...parts) => ({ group, kind: "product", parts }),
    power: (of, k) => ({ group, kind: "power", k, of }),
    solve: (x) =>
      Object.fromEntries(runSynchronously(solveClassSum(x)).map(([label, c]) => [labelText(group, label), c])),
  };
}

/** GAP wraps the labels of S_n, A_n and B_n in [1, …], and the sign of a half in a further list. */
const fromGap = (text, factor) =>
  /^[SAB]/.test(factor) ? text.slice(3, -1).replace(/^\[(.*),'([+-])'\]$/, "$1$2") : text;

test.each(fixtures.groups)("products of classes in $group are GAP's", ({ group: name, classes, products }) => {
  const { group, C, times, solve } = algebra(name);
  const named = new Map(listAll(group.classes).map((label) => [labelText(group, label), C(label)]));
  const labels = classes
    .map((list, f) => list.map((text) => fromGap(text, name.split("x")[f])))
    .reduce((left, right) => left.flatMap((a) => right.map((b) => `${a}x${b}`)));
  for (const [a, b, coefficients] of products) {
    const expected = coefficients.split(" ").flatMap((c, j) => (c === "0" ? [] : [[labels[j], BigInt(c)]]));
    expect(solve(times(named.get(labels[a]), named.get(labels[b])))).toEqual(Object.fromEntries(expected));
  }
});

test.each(["S7", "A7", "B3", "C15", "Dih24", "GL(2,4)", "S3xS4", "C3xDih5", "A4xC4"])(
  "in %s a power of a long sum is the sum of the products of its terms",
  (name) => {
    const { group, C, number, plus, times, power, solve } = algebra(name);
    const classes = listAll(group.classes);
    const terms = [...classes, ...classes.slice(0, 4)]
      .slice(-13)
      .map((label, j) => times(number(fraction(BigInt(j - 3), 2n)), C(label)));
    const square = plus(...terms.flatMap((a) => terms.map((b) => times(a, b))));
    expect(solve(power(plus(...terms), 2))).toEqual(solve(square));
  },
);

test("an n-cycle is a product of n − 1 transpositions in n^(n−2) ways, by Dénes", () => {
  const { C, power, solve } = algebra("S16");
  expect(solve(power(C("[2]"), 15))["[16]"]).toBe(16n ** 14n);
});

test("a power of a central element never grows", () => {
  const [cyclic, pair] = [algebra("C5"), algebra("S2")];
  expect(cyclic.solve(cyclic.power(cyclic.C("[1,1]"), 1e9 + 2))).toEqual({ "[1,2]": 1n });
  expect(pair.solve(pair.power(pair.C("[2]"), 1e12 - 1))).toEqual({ "[2]": 1n });
});

test("a high power takes many primes", () => {
  const { C, plus, power, solve } = algebra("C2");
  expect(solve(power(plus(C("[1,0]"), C("[1,1]")), 100))).toEqual({ "[1,0]": 2n ** 99n, "[1,1]": 2n ** 99n });
});

test("a sum with no product needs no table, and a number is a multiple of the identity", () => {
  const { C, number, plus, times, power, solve } = algebra("S900");
  const sum = plus(
    C("[900]"),
    times(number(2n), C("[900]")),
    number(5n),
    power(C("[2]"), 0),
    times(C("[3]"), number(0n)),
  );
  expect(Object.values(solve(sum))).toEqual([6n, 3n]);
  expect(() => solve(power(C("[40]"), 2))).toThrow(/S900 is too large/);
});

test.each(["S18", "A18"])("in %s classes that move few points multiply as they do by characters", (name) => {
  const { C, number, plus, times, power, solve } = algebra(name);
  const product = plus(times(C("[2,2]"), plus(C("[3]"), C("[2,2]"), number(2n))), power(C("[3]"), 2));
  // A factor of 1 that names a long class keeps the product from the smaller groups.
  const one = plus(number(1n), times(number(0n), C("[9,9]")));
  expect(Object.entries(solve(product))).toEqual(Object.entries(solve(times(product, one))));
});

test("in S_1000 two transpositions make the identity, two that are disjoint, or a 3-cycle", () => {
  const { C, power, solve } = algebra("S1000");
  expect(Object.values(solve(power(C("[2]"), 2)))).toEqual([499500n, 2n, 3n]);
});

test("coefficients past the limit are refused", () => {
  const { C, power, solve } = algebra("GL(2,5)");
  expect(() => solve(power(power(C("[2,1]"), 100), 100))).toThrow(/coefficients would be too large/);
});

test.each(["S5", "C6", "S2xS3", "S30"])("in %s a part that is used twice is found once", (name) => {
  const { group, C, number, plus, times, solve } = algebra(name);
  const x = C(group.classes.at(1));
  const doubled = (start) => Array.from({ length: 300 }).reduce((a) => plus(a, times(number(1n), a)), start);
  for (const start of [x, times(x, x)]) expect(solve(doubled(start))).toEqual(solve(times(number(2n ** 300n), start)));
});

test("squaring again and again is refused by the size of its numbers, unless they stay small", () => {
  const squared = ({ times }, start) => Array.from({ length: 5000 }).reduce((a) => times(a, a), start);
  const [S4, C7] = [algebra("S4"), algebra("C7")];
  for (const start of [S4.C("[2]"), S4.times(S4.number(fraction(1n, 2n)), S4.C("[1]"))])
    expect(() => S4.solve(squared(S4, start))).toThrow(LimitError);
  expect(C7.solve(squared(C7, C7.C("[1,1]")))).toEqual({ [`[1,${2n ** 5000n % 7n}]`]: 1n });
});

test("one coefficient is that of the whole sum, and after 1000 lazy transpositions they still sum to 1", () => {
  const { group, C, number, plus, times, power, solve } = algebra("S7");
  const law = power(plus(number(fraction(1n, 7n)), times(number(fraction(2n, 49n)), C("[2]"))), 1000);
  const classes = listAll(group.classes);
  const coefficients = classes.map((label) => runSynchronously(classCoefficient(law, label)));
  expect(coefficients).toEqual(Object.values(solve({ ...law })));
  const chances = classes.map((label, j) =>
    multiplyRationals(coefficients[j], group.order / group.centralizerOrder(label)),
  );
  expect(chances.reduce(addRationals)).toBe(1n);
  expect(runSynchronously(classCoefficient(power(C("[2]"), 2), classes[1]))).toBe(0n);
});
