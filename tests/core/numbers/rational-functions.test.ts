import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../../src/core/errors.ts";
import {
  coefficientPower,
  multiplyCoefficients,
  polynomialTerms,
  reciprocal,
  stretchedCoefficient,
  substitute,
  sumCoefficients,
  variable,
} from "../../../src/core/numbers/coefficient.ts";
import { sizeOf } from "../../../src/core/numbers/polynomial.ts";
import { polynomialGcd } from "../../../src/core/numbers/polynomial-gcd.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { seriesCoefficient } from "../../../src/core/numbers/series.ts";
import { squareRoot } from "../../../src/core/numbers/surds.ts";
import { equals, rootOfUnity } from "../../../src/core/numbers/value.ts";
import { Budget } from "../../../src/core/work/limits.ts";
import { metered } from "../../../src/core/work/meter.ts";
import { writeValue } from "../../../src/language/write/values.ts";
import { minus, over, plus, times } from "../../support/expressions.ts";
import { holds } from "../../support/sparse.ts";

const [q, t, d] = ["q", "t", "d"].map(variable);
const to = coefficientPower;
const rationals = fc.tuple(fc.bigInt(-999n, 999n), fc.bigInt(1n, 999n)).map(([a, b]) => fraction(a, b));

/** Arithmetic, as a function of what stands for each variable. */
function arithmetic(leaves, depth) {
  const leaf = fc.oneof(
    fc.constantFrom(...leaves).map((value) => () => value),
    fc.tuple(fc.constantFrom("q", "q", "t"), fc.integer({ min: 1, max: 4 })).map(
      ([x, k]) =>
        (at) =>
          to(at(x), k),
    ),
  );
  if (depth === 0) return leaf;
  const part = arithmetic(leaves, depth - 1);
  return fc.tuple(fc.constantFrom(plus, minus, times, over), part, part).map(
    ([op, a, b]) =>
      (at) =>
        op(a(at), b(at)),
  );
}

/** The result, unless it divides by zero. */
function attempt(work) {
  try {
    return work();
  } catch (error) {
    fc.pre(error.constructor !== InputError);
    throw error;
  }
}

test.each([
  ["rational", 300, [1n, 1n, -1n, 2n, fraction(2n, 3n)], 4],
  ["irrational", 100, [1n, -2n, rootOfUnity(3), rootOfUnity(4), squareRoot(2)], 2],
])("arithmetic with %s coefficients agrees with its values at random rationals", (_, runs, leaves, depth) => {
  holds(runs, fc.tuple(arithmetic(leaves, depth), rationals, rationals), ([f, a, b]) => {
    const values = new Map(Object.entries({ q: a, t: b }));
    const expected = attempt(() => f((x) => values.get(x)));
    expect(equals(substitute(f(variable), values), expected)).toBe(true);
  });
});

test("a quotient is in lowest terms, however it was reached", () => {
  const some = arithmetic([1n, -1n, 3n], 3);
  holds(150, fc.tuple(some, some), (pair) => {
    const [f, g] = attempt(() => pair.map((each) => each(variable)));
    fc.pre(g !== 0n);
    for (const again of [over(times(f, g), g), minus(plus(f, g), g)]) {
      expect(polynomialTerms(again)).toEqual(polynomialTerms(f));
      for (const [factor] of again.bottom ?? [])
        expect(sizeOf(polynomialGcd(again.top, factor.polynomial)).degrees.size).toBe(0);
    }
  });
});

test("a factor that is not known to be irreducible is split by what it meets", () => {
  const [a, b] = [plus(to(q, 3), q, 1n), plus(times(to(q, 2), to(t, 2)), q, t, 5n)];
  const whole = reciprocal(times(a, a, b));
  expect([times(whole, a, b), minus(whole, over(reciprocal(b), to(a, 2)))].map((each) => writeValue(each))).toEqual([
    "1/(1+q+q^3)",
    "0",
  ]);
});

test.each([
  [over(minus(1n, to(q, 3)), minus(1n, q)), "q^2+q+1"],
  [reciprocal(times(minus(1n, to(q, 2)), minus(1n, to(q, 3)))), "1/((1-q^2)*(1-q^3))"],
  [reciprocal(minus(q, 1n)), "-1/(1-q)"],
  [over(2n, times(d, minus(to(d, 2), 1n), minus(to(d, 2), 4n))), "2/(d*(d-1)*(d+1)*(d-2)*(d+2))"],
  [reciprocal(times(minus(1n, q), minus(1n, t), minus(1n, times(q, t)))), "1/((1-q)*(1-t)*(1-q*t))"],
  [over(plus(q, 1n), times(-6n, to(t, 2), minus(to(t, 2), to(q, 4)))), "(q+1)/(6*t^2*(q^2-t)*(q^2+t))"],
  [reciprocal(to(minus(1n, q, to(q, 2)), 2)), "1/(1-q-q^2)^2"],
  [reciprocal(times(minus(1n, times(2n, q)), minus(1n, times(3n, q)))), "1/((1-2*q)*(1-3*q))"],
  [stretchedCoefficient(over(t, plus(1n, q)), 3), "t^3/((1+q)*(1-q+q^2))"],
  [reciprocal(minus(1n, times(rootOfUnity(4), q))), "(E(4)*q+1)/(1+q^2)"],
  [reciprocal(plus(1n, squareRoot(2))), "-1+Sqrt(2)"],
])("a denominator is written in its factors, case %#", (a, text) => {
  expect(writeValue(a)).toBe(text);
});

test("a quotient is set over a bar in LaTeX, and variables keep their indices", () => {
  const a = over(times(-1n, variable("x1"), variable("alpha")), minus(1n, to(q, 2)));
  expect(["pretty", "latex", "sage"].map((style) => writeValue(a, style))).toEqual([
    "-x₁·α/(1-q²)",
    "-\\frac{x_{1}\\,{\\alpha}}{1-q^{2}}",
    "-x1*alpha/(1-q^2)",
  ]);
});

test("the coefficients of a series, summed, are the function up to that order", () => {
  holds(60, arithmetic([1n, -1n, 2n], 3), (make) => {
    const f = times(
      attempt(() => make(variable)),
      to(t, 40),
    );
    const coefficient = (a, k) => seriesCoefficient(a, [["t", k]]);
    const lowest = polynomialTerms(f).reduce((low, [monomial]) => Math.min(low, new Map(monomial).get("t") ?? 0), 99);
    const start = [0, 1, 2, 3, 4].map((k) => times(coefficient(f, lowest + k), to(t, lowest + k)));
    expect(substitute(over(minus(f, ...start), to(t, lowest + 4)), new Map([["t", 0n]]))).toBe(0n);
  });
});

test("series coefficients: far out, below 0, and in two variables", () => {
  const change = reciprocal(times(...[1, 5, 10, 25, 50].map((k) => minus(1n, to(q, k)))));
  expect(seriesCoefficient(change, [["q", 100]])).toBe(292n);
  expect([-3, -2, 0].map((k) => seriesCoefficient(over(to(q, -2), minus(2n, q)), [["q", k]]))).toEqual([
    0n,
    fraction(1n, 2n),
    fraction(1n, 8n),
  ]);
  const both = Object.entries({ q: 4, t: 3 });
  expect(seriesCoefficient(reciprocal(minus(1n, q, t)), both)).toBe(35n);
  expect(() => seriesCoefficient(reciprocal(minus(q, t)), both)).toThrow(/one variable at a time/);
});

test("zero, poles and sizes past a limit are refused", () => {
  expect(() => reciprocal(minus(q, q))).toThrow(/zero/);
  expect(() => substitute(reciprocal(minus(1n, q)), new Map([["q", 1n]]))).toThrow(/pole/);
  expect(writeValue(to(q, 10_000))).toBe("q^10000");
  for (const k of [10_001, -10_001]) expect(() => to(q, k)).toThrow(/degree 10001 in q.*10000/);
  const many = (letter) => sumCoefficients([...Array(3000).keys()].map((k) => to(variable(letter), k)));
  expect(() => multiplyCoefficients(many("q"), many("t"))).toThrow(/500,000 terms/);
  expect(() => metered(new Budget("", 1e6), () => to(plus(1n, q, t, d), 100))).toThrow(/work/);
});
