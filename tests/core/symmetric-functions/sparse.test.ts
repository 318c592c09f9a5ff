import fc from "fast-check";
import { expect, test } from "vitest";
import { polynomialTerms, variable } from "../../../src/core/numbers/coefficient.ts";
import { fraction } from "../../../src/core/numbers/rational.ts";
import { centralizerOrder } from "../../../src/core/partitions/cycle-types.ts";
import { size } from "../../../src/core/partitions/partition.ts";
import { BASES, coefficientOf, fromBasis, omega, toBasis } from "../../../src/core/symmetric-functions/bases.ts";
import { constant, oneTerm, productOf, sumOf } from "../../../src/core/symmetric-functions/combination.ts";
import { expandExpression } from "../../../src/core/symmetric-functions/expand.ts";
import { symmetricExpression } from "../../../src/core/symmetric-functions/expression.ts";
import {
  kronecker,
  paired,
  plethysm,
  quantumPowerSum,
  skew,
} from "../../../src/core/symmetric-functions/operations.ts";
import { runSynchronously } from "../../../src/core/work/steps.ts";
import { free, holds, shapes, sizes } from "../../support/sparse.ts";

const element = (basis, shape) => fromBasis(basis, size(shape), [[shape, 1n]], free);

/** The formula in power sums, with no choice of route and nothing left out. */
function plainly(formula) {
  const parts = formula.parts?.map(plainly);
  const [f, g] = parts ?? [];
  const times = (a, b) => productOf(a, b, free);
  const fewRows = () => {
    const { terms, denominator } = toBasis("s", f, free);
    const kept = terms.filter(({ shape }) => shape.length <= formula.d);
    return sumOf(
      kept.map((term) =>
        times(element("s", term.shape), oneTerm([], fraction(term.coefficient, denominator), term.weight)),
      ),
    );
  };
  return {
    constant: () => (formula.variables.length > 0 ? oneTerm([], 1n, 1) : constant(formula.value)),
    basis: () =>
      formula.basis === "qp"
        ? quantumPowerSum(formula.degree, 1, free)
        : skew(element(formula.basis, formula.shape), element("s", formula.inner), free),
    sum: () => sumOf(parts),
    product: () => parts.reduce(times),
    negative: () => times(f, constant(-1n)),
    power: () => new Array(formula.k).fill(f).reduce(times, constant(1n)),
    omega: () => omega(f),
    rows: fewRows,
    plethysm: () => plethysm(f, g, free),
    kron: () => kronecker(f, g, free),
    skew: () => skew(f, g, free),
    scalar: () => paired(f, g, centralizerOrder, () => [], free),
  }[formula.kind]();
}

const made = (fields) => fc.record(fields).map((form) => symmetricExpression(form));
const is = fc.constant;

/** Formulas of degree at most n, most of whose terms have that degree. */
function formulas(n, depth) {
  const leaf = fc.oneof(
    {
      weight: 4,
      arbitrary: made({ kind: is("basis"), basis: fc.constantFrom("s", ...BASES), shape: shapes(n), inner: is([]) }),
    },
    { weight: 1, arbitrary: made({ kind: is("basis"), basis: is("s"), shape: shapes(n + 2), inner: shapes(2) }) },
    {
      weight: 1,
      arbitrary:
        n > 0
          ? made({ kind: is("basis"), basis: is("qp"), shape: is([n]), inner: is([]) })
          : made({
              kind: is("constant"),
              value: fc.constantFrom(variable("q"), variable("q"), 0n, -2n, fraction(3n, 2n)),
            }),
    },
  );
  if (depth === 0) return leaf;
  const of = (kind, degrees, more = {}) =>
    made({ kind: is(kind), parts: fc.tuple(...degrees.map((m) => formulas(m, depth - 1))), ...more });
  return fc
    .tuple(sizes(0, 11), sizes(0, n), sizes(1, 4))
    .chain(([choice, m, a]) =>
      [
        () => leaf,
        () => of("sum", [n, n]),
        () => of("sum", [n, m]),
        () => of("product", [m, n - m]),
        () => of("product", [0, n]),
        () => of(a < 3 ? "negative" : "omega", [n]),
        () => of("power", [Math.floor(n / a)], { k: is(a) }),
        () => of("rows", [n], { d: is(a) }),
        () => of("plethysm", [a, Math.floor(n / a)]),
        () => of("kron", [n, n]),
        () => of("skew", [n + a, a]),
        () => of("scalar", [n, n]),
      ][choice](),
    );
}

test.each(BASES)("any formula in the basis %s is what the power sums give", (basis) => {
  holds(
    80,
    sizes(0, 9).chain((n) => formulas(n, 3)),
    (formula) => {
      const expansion = runSynchronously(expandExpression(formula, basis));
      const found = [...expansion].flatMap(([shape, c]) =>
        polynomialTerms(c).map(([monomial, each]) => [`${shape} q^${monomial[0]?.[1] ?? 0}`, each]),
      );
      const expected = toBasis(basis, plainly(formula), free);
      expect(Object.fromEntries(found)).toEqual(
        Object.fromEntries(
          expected.terms.map((term) => [`${term.shape} q^${term.weight}`, coefficientOf(term, expected)]),
        ),
      );
      expect(expansion.length).toBe([...expansion].length);
    },
  );
});
