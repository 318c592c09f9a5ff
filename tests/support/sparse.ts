import fc from "fast-check";
import { contains } from "../../src/core/partitions/partition.ts";
import { EVERY_SHAPE } from "../../src/core/schur/hulls.ts";
import { SchurSum } from "../../src/core/schur/schur-sum.ts";
import { fromBasis, toBasis } from "../../src/core/symmetric-functions/bases.ts";
import { Budget } from "../../src/core/work/limits.ts";
import { all } from "./plain.ts";

export const free = Budget.unlimited();

/** A case in short, for the report of a failure. */
const shown = (key, value) =>
  key === "embedding"
    ? undefined
    : typeof value === "bigint"
      ? `${value}`
      : value === EVERY_SHAPE
        ? "all"
        : value instanceof SchurSum
          ? value.terms()
          : value?.family
            ? value.name
            : value;

export function holds(numRuns, arbitrary, check) {
  const { failed, counterexample, errorInstance } = fc.check(fc.property(arbitrary, check), { seed: 12, numRuns });
  if (failed) throw new Error(`It fails for ${JSON.stringify(counterexample, shown)}`, { cause: errorInstance });
}

export const shapes = (n) => fc.constantFrom(...all(n));
export const sizes = (min, max) => fc.integer({ min, max });

/** A few terms of degree n. Some coefficients are next to 2^53, where a table changes from doubles to BigInt. */
export const sums = (n) =>
  fc
    .array(fc.tuple(shapes(n), fc.constantFrom(1n, 1n, -1n, 2n, -3n, 2n ** 53n - 1n, -(2n ** 53n) - 1n)), {
      minLength: 1,
      maxLength: 3,
    })
    .map((terms) => SchurSum.of(n, terms));

export const hulls = fc.oneof(fc.constant(EVERY_SHAPE), sizes(8, 24).chain(shapes));

/** The terms within a hull, by shape. */
export const byShape = (terms, within = EVERY_SHAPE) =>
  Object.fromEntries(terms.filter(([shape]) => contains(within, shape)).map(([shape, c]) => [`${shape}`, c]));

/** A sum of Schur functions in power sums, by the dense transform. */
export const dense = (f) => fromBasis("s", f.size, f.terms(), free);

/** And back, to a basis. */
export const back = (f, within = EVERY_SHAPE, basis = "s") => {
  const { terms, denominator } = toBasis(basis, f, free);
  if (denominator !== 1n) throw new Error("The coefficients are not integers.");
  return byShape(
    terms.map((term) => [term.shape, term.coefficient]),
    within,
  );
};
