import fc from "fast-check";
import { expect, test } from "vitest";
import { coefficientPower, reciprocal, substitute, variable } from "../../../src/core/numbers/coefficient.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { hookLengths } from "../../../src/core/partitions/partition.ts";
import { atArguments } from "../../../src/core/symmetric-functions/at-arguments.ts";
import { BASES } from "../../../src/core/symmetric-functions/bases.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { writeValue } from "../../../src/language/write/values.ts";
import { b, minus, number, of, over, plus, s, termsOf, times } from "../../support/expressions.ts";
import { all } from "../../support/plain.ts";
import { holds, shapes, sizes } from "../../support/sparse.ts";

const [q, t] = ["q", "t"].map(variable);
const to = coefficientPower;
const at = (f, xs) => runSynchronously(atArguments(f, xs));
const rationals = fc.tuple(fc.bigInt(2n, 99n), fc.bigInt(100n, 199n)).map(([top, bottom]) => fraction(top, bottom));
const coefficients = fc.constantFrom(
  fraction(-1n, 2n),
  q,
  times(q, t),
  minus(1n, t),
  reciprocal(minus(1n, q)),
  over(minus(1n, t), minus(1n, q)),
  over(t, plus(2n, q)),
  reciprocal(times(q, plus(q, t))),
);
const elements = (most) =>
  fc.tuple(fc.constantFrom(...BASES), sizes(0, most).chain(shapes)).map(([basis, shape]) => b(basis, shape));
const functions = (most) =>
  fc
    .array(fc.tuple(coefficients, elements(most)), { minLength: 1, maxLength: 2 })
    .map((terms) => of("sum", ...terms.map(([c, f]) => of("product", number(c), f))));

/** The value where p_k is `power(k)` and the variables have these values, from the definition of plethysm. */
function plainly(f, power, values) {
  const parts = () => f.parts.map((part) => plainly(part, power, values));
  if (f.kind === "constant") return substitute(f.value, values);
  if (f.kind === "sum") return plus(...parts());
  if (f.kind === "product") return times(...parts());
  if (f.kind === "basis") return plus(...termsOf(f, "p").map(([shape, c]) => times(c, ...shape.map(power))));
  const raised = (k) => new Map([...values].map(([x, value]) => [x, to(value, k)]));
  return plainly(f.parts[0], (k) => plainly(f.parts[1], (j) => power(j * k), raised(k)), values);
}

test.each(BASES)("plethysms and products in the basis %s agree with their values at random rationals", (basis) => {
  const cases = fc.tuple(fc.constantFrom("plethysm", "plethysm", "product"), functions(3), functions(2));
  holds(
    25,
    fc.tuple(cases, fc.array(rationals, { minLength: 8, maxLength: 8 })),
    ([[kind, f, g], [x, y, ...powers]]) => {
      const [values, power] = [new Map(Object.entries({ q: x, t: y })), (k) => powers[k - 1]];
      const found = termsOf(of(kind, f, g), basis).map(([shape, c]) =>
        times(substitute(c, values), plainly(b(basis, shape), power, values)),
      );
      expect(plus(...found)).toEqual(plainly(of(kind, f, g), power, values));
    },
  );
});

test("h_n[X/(1 − q)] has the q-hook formula for its coefficients", () => {
  const found = termsOf(of("plethysm", b("h", [9]), of("product", s(1), number(reciprocal(minus(1n, q))))));
  const byHooks = (shape) =>
    over(
      times(...shape.map((part, row) => to(q, row * part))),
      times(
        ...hookLengths(shape)
          .flat()
          .map((h) => minus(1n, to(q, h))),
      ),
    );
  expect(Object.fromEntries(found.map(([shape, c]) => [shape, writeValue(c)]))).toEqual(
    Object.fromEntries(all(9).map((shape) => [shape, writeValue(byHooks(shape))])),
  );
});

test("the scalar, skew and Kronecker products multiply denominators", () => {
  const [f, g] = [q, t].map((x) => of("product", number(reciprocal(minus(1n, x))), s(2)));
  for (const kind of ["scalar", "skew", "kron"])
    expect(writeValue(termsOf(of(kind, f, g))[0][1])).toBe("1/((1-q)*(1-t))");
});

test("exponents are refused where they would carry into the next variable, and not before", () => {
  const names = [..."abcdefghijkl"];
  const many = number(times(...names.map(variable)));
  expect(writeValue(termsOf(of("plethysm", b("p", [10]), many))[0][1])).toBe(names.map((x) => `${x}^10`).join("*"));
  expect(() => termsOf(of("plethysm", b("p", [11]), many))).toThrow(/12 variables.*limit is 10/);
});

test("a function at some arguments is its value where each p_k is the sum of their kth powers", () => {
  const numbers = fc.oneof(rationals, fc.constantFrom(0n, 1n, -1n));
  holds(60, fc.tuple(functions(7), fc.array(numbers, { minLength: 1, maxLength: 5 }), rationals), ([f, xs, y]) => {
    const values = new Map(Object.entries({ q: y, t: 3n }));
    expect(substitute(at(f, xs), values)).toEqual(plainly(f, (k) => plus(...xs.map((x) => to(x, k))), values));
  });
  expect(writeValue(at(s(2, 1), ["x1", "x2"].map(variable)))).toBe("x1^2*x2+x1*x2^2");
});
