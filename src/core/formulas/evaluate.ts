import { lcm } from "../arithmetic/integers.ts";
import { denominator, fraction, multiplyRationals, numerator, type Rational } from "../arithmetic/rational.ts";
import { isRational } from "../arithmetic/value.ts";
import { Evaluation } from "../class-functions/evaluate.ts";
import { append } from "../collections.ts";
import { InputError } from "../errors.ts";
import type { Budget } from "../limits.ts";
import { type Partition, size } from "../partitions/partition.ts";
import {
  type Basis,
  characteristic,
  fromBasis,
  omega,
  type SymmetricFunction,
  toBasis,
} from "../symmetric-functions/bases.ts";
import {
  kronecker,
  pathPowerSum,
  plethysm,
  quantumPowerSum,
  scalarProduct,
  skew,
  skewSchur,
} from "../symmetric-functions/operations.ts";
import { constant, homogeneousParts, polynomial, productOf, sumOf } from "../symmetric-functions/polynomial.ts";
import type { Formula } from "./formula.ts";

/** c·b_shape. */
interface Multiple {
  readonly basis: Basis;
  readonly shape: Partition;
  readonly c: Rational;
}

/** The formula as a rational multiple of one element of a basis, if it is written as one. */
function asMultiple(formula: Formula): Multiple | undefined {
  if (formula.kind === "basis") {
    const { basis, shape, inner } = formula;
    return basis === "path" || basis === "qp" || inner.length > 0 ? undefined : { basis, shape, c: 1n };
  }
  if (formula.kind !== "product" && formula.kind !== "negative") return undefined;
  const others = formula.parts.filter((part) => part.kind !== "constant");
  const multiple = others.length === 1 ? asMultiple(others[0]) : undefined;
  const sign: Rational = formula.kind === "negative" ? -1n : 1n;
  const factor = formula.parts.reduce<Rational>(
    (total, part) => (part.kind === "constant" ? multiplyRationals(total, part.value) : total),
    sign,
  );
  return multiple && { ...multiple, c: multiplyRationals(multiple.c, factor) };
}

/** Multiples in one basis and degree are gathered first, as one transform converts them all. */
function sum(parts: readonly Formula[], budget: Budget): SymmetricFunction {
  const gathered = new Map<string, Multiple[]>();
  let total = constant(0n);
  for (const part of parts) {
    const multiple = asMultiple(part);
    if (multiple) append(gathered, multiple.basis + size(multiple.shape), multiple);
    else total = add(total, evaluateFormula(part, budget), budget);
  }
  for (const multiples of gathered.values()) {
    const [{ basis, shape }] = multiples;
    const bottom = multiples.reduce((common, { c }) => lcm(common, denominator(c)), 1n);
    const f = fromBasis(
      basis,
      size(shape),
      multiples.map((each) => [each.shape, numerator(each.c) * (bottom / denominator(each.c))]),
      budget,
    );
    total = add(total, { ...f, denominator: f.denominator * bottom }, budget);
  }
  return total;
}

function add(f: SymmetricFunction, g: SymmetricFunction, budget: Budget): SymmetricFunction {
  budget.spend(60 * (f.terms.length + g.terms.length));
  return sumOf([f, g]);
}

export function evaluateFormula(formula: Formula, budget: Budget): SymmetricFunction {
  const part = (i: number): SymmetricFunction => evaluateFormula(("parts" in formula ? formula.parts : [])[i], budget);
  switch (formula.kind) {
    case "constant":
      return constant(formula.value);
    case "q":
      return polynomial([[[], 1n, 1]]);
    case "basis": {
      const { basis, shape, inner, degree } = formula;
      if (basis === "qp") return quantumPowerSum(degree);
      if (basis === "path") return pathPowerSum(shape, budget);
      return inner.length > 0 ? skewSchur(shape, inner) : fromBasis(basis, degree, [[shape, 1n]], budget);
    }
    case "ch": {
      const values = new Evaluation().values(formula.character);
      if (!values.every(isRational)) throw new InputError("ch takes a class function with rational values.");
      return characteristic(formula.degree, values);
    }
    case "sum":
      return sum(formula.parts, budget);
    case "negative":
      return productOf(part(0), constant(-1n), budget);
    case "product":
      return formula.parts.reduce((total, _, i) => productOf(total, part(i), budget), constant(1n));
    case "power": {
      const base = part(0);
      let total = constant(1n);
      for (let i = 0; i < formula.k; i++) total = productOf(total, base, budget);
      return total;
    }
    case "omega":
      return omega(part(0));
    case "plethysm":
      return plethysm(part(0), part(1), budget);
    case "kron":
      return kronecker(part(0), part(1));
    case "skew":
      return skew(part(0), part(1), budget);
    case "rows": {
      const { terms, denominator } = toBasis("s", part(0), budget);
      const kept = terms.filter((term) => term.shape.length <= formula.d);
      const parts = homogeneousParts({ terms: kept, denominator }).map((each) =>
        productOf(
          fromBasis(
            "s",
            each[0].degree,
            each.map((term) => [term.shape, term.coefficient]),
            budget,
          ),
          polynomial([[[], fraction(1n, denominator), each[0].q]]),
          budget,
        ),
      );
      return sumOf(parts);
    }
    case "scalar":
      return scalarProduct(part(0), part(1));
  }
}
