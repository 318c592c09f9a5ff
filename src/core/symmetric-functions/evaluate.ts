import type { ClassFunction } from "../class-functions/character.ts";
import { solveWithin } from "../class-functions/decompose.ts";
import { estimate } from "../class-functions/estimate.ts";
import { Evaluation } from "../class-functions/evaluate.ts";
import { characterOf } from "../class-functions/sparse/scaled.ts";
import { append } from "../collections.ts";
import { InputError } from "../errors.ts";
import { abs, factorial, range } from "../numbers/integers.ts";
import type { Rational } from "../numbers/rational.ts";
import { type Cyclotomic, isRational } from "../numbers/value.ts";
import { conjugate, contains, multiplicities, type Partition, repeated, withOnes } from "../partitions/partition.ts";
import { EVERY_SHAPE, meet } from "../schur/hulls.ts";
import { skewSchur } from "../schur/littlewood-richardson.ts";
import type { Budget } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import { type Basis, characteristic, LARGEST_DENSE } from "./bases.ts";
import { converted, omegaOf } from "./convert.ts";
import { guessSeconds } from "./estimate.ts";
import type { SymmetricExpression } from "./expression.ts";
import { kronecker, quantumPowerSum } from "./operations.ts";
import { plethysmOf } from "./plethysm.ts";
import { constant, degreeOf, monomial, type Polynomial, polynomial, productOf, sumOf } from "./polynomial.ts";
import { hullOf, inPowerSums, multiplied, scalarProduct, skewedBy, type Wanted } from "./products.ts";
import { homogeneous, isMultiplicative, unpacked, type Written, written } from "./symmetric-function.ts";

const EVERY_TERM: Wanted = { basis: "s", within: EVERY_SHAPE };
/** Past this many pairs of homogeneous parts, a Kronecker product is cheaper with each part changed to power sums once. */
const FEW_PAIRS = 3;

const scalar = (f: Polynomial): Written => written("s", f);

function rational(value: Cyclotomic): Rational {
  if (isRational(value)) return value;
  throw new InputError("ch takes a class function with rational values.");
}

/**
 * The path power sum of Hamaker and Rhoades: Σ_w p_(totals of the cycles of w), over the permutations w of the parts.
 * With the sign of w inserted, that sum is the augmented monomial m̃_μ, so drop the signs from its coefficients.
 */
function pathPowerSum(parts: Partition, budget: Budget): Written {
  const scale = multiplicities(parts).reduce((total, [, count]) => total * factorial(count), 1n);
  const augmented = converted(written("m", monomial(parts, scale)), "p", EVERY_SHAPE, budget);
  return { ...augmented, terms: augmented.terms.map((term) => ({ ...term, coefficient: abs(term.coefficient) })) };
}

function leaf(
  { basis, shape, inner, degree }: SymmetricExpression & { kind: "basis" },
  wanted: Wanted,
  budget: Budget,
): Written {
  if (basis === "path") return pathPowerSum(shape, budget);
  if (basis !== "qp") {
    if (inner.length === 0) return written(basis, monomial(shape, 1n));
    return unpacked([{ q: 0, sum: skewSchur(shape, inner, wanted.within, budget) }], 1n, budget);
  }
  if (wanted.basis === "p" && degree <= LARGEST_DENSE) return written("p", quantumPowerSum(degree, budget));
  return written(
    "s",
    polynomial(range(0, degree).map((q) => [withOnes([degree - q], degree), q % 2 === 0 ? 1n : -1n, q])),
  );
}

function* schurTermsOf(character: ClassFunction, within: Partition): Steps<Polynomial> {
  const found = yield* solveWithin(character, within);
  return polynomial(Array.from(found.terms(), ([label, c]) => [label.parameter, rational(c)]));
}

function* characteristicOf(character: ClassFunction, { basis, within }: Wanted): Steps<Written> {
  const n = character.group.parameter;
  if (basis !== "p" || n > LARGEST_DENSE) return written("s", yield* schurTermsOf(character, within));
  estimate(character, "row");
  return written("p", characteristic(n, new Evaluation().values(character).map(rational)));
}

function* kroneckerOf(f: Written, g: Written, { basis, within }: Wanted, budget: Budget): Steps<Written> {
  const inReach = Math.max(degreeOf(f), degreeOf(g)) <= LARGEST_DENSE;
  const either = f.basis === "p" || g.basis === "p" || basis === "p";
  if ((f.basis === "p" && g.basis === "p") || (inReach && either)) return inPowerSums(f, g, kronecker, budget);
  if (f.basis === "p" || g.basis === "p") {
    // p_μ ∗ g = ⟨p_μ, g⟩·p_μ.
    const [powers, other] = f.basis === "p" ? [f, g] : [g, f];
    const summands = powers.terms.map((term) =>
      productOf(
        { terms: [term], denominator: powers.denominator },
        scalarProduct(written("p", monomial(term.shape, 1n)), other, budget),
        budget,
      ),
    );
    return written("p", sumOf(summands));
  }
  const [left, right] = [f, g].map((each) => converted(each, "s", EVERY_SHAPE, budget));
  const others = homogeneous(right);
  const pairs = homogeneous(left).flatMap((a) => others.filter((b) => a.degree === b.degree).map((b) => [a, b]));
  if (inReach && pairs.length > FEW_PAIRS) return inPowerSums(f, g, kronecker, budget);
  const summands: Polynomial[] = [];
  for (const [a, b] of pairs) {
    budget.spend(1e6);
    const parts = [a, b].map(({ degree, terms }) => characterOf(degree, terms));
    const product = yield* schurTermsOf({ kind: "product", group: parts[0].group, parts }, within);
    const factor = { ...monomial([], 1n, a.q + b.q), denominator: left.denominator * right.denominator };
    summands.push(productOf(product, factor, budget));
  }
  return written("s", sumOf(summands));
}

/** Summands in one basis are added there, so that one change of basis serves them all. */
function* sum(parts: readonly SymmetricExpression[], wanted: Wanted, budget: Budget): Steps<Written> {
  const byBasis = new Map<Basis | undefined, Polynomial[]>();
  for (const part of parts) {
    const f = yield* evaluateExpression(part, wanted, budget);
    budget.spend(60 * f.terms.length);
    append(byBasis, degreeOf(f) <= 1 ? undefined : f.basis, f);
  }
  // Up to degree 1 the bases are all the same.
  const bases = [...byBasis.keys()].filter((basis) => basis !== undefined);
  const basis = bases.length === 1 ? bases[0] : wanted.basis;
  const totals = Array.from(byBasis, ([own, summands]) =>
    converted(written(own ?? basis, sumOf(summands)), basis, wanted.within, budget),
  );
  return totals.length === 1 ? totals[0] : written(basis, sumOf(totals));
}

function power(base: Written, k: number, wanted: Wanted, budget: Budget): Written {
  const [only] = base.terms;
  if (base.terms.length === 1 && only.degree === 0 && only.coefficient === base.denominator)
    return scalar(monomial([], 1n, only.q * k));
  // Powers of s_1 stay as they are, as hook lengths give their Schur terms.
  const factor = degreeOf(base) === 1 && !isMultiplicative(wanted.basis) ? written("p", base) : base;
  let total = scalar(constant(1n));
  for (let i = 0; i < k; i++) total = multiplied(total, factor, wanted, budget);
  return total;
}

/** Finds f first, and then only the terms of g that can meet those of f. */
function* pairOf(
  first: SymmetricExpression,
  second: SymmetricExpression,
  basis: Basis,
  budget: Budget,
): Steps<[Written, Written]> {
  const f = yield* evaluateExpression(first, { basis, within: EVERY_SHAPE }, budget);
  const wanted: Wanted = f.basis === "s" ? { basis: "s", within: hullOf(f) } : { basis, within: EVERY_SHAPE };
  return [f, yield* evaluateExpression(second, wanted, budget)];
}

/** The formula's value, in the wanted basis or in one that was nearer to hand. */
export function* evaluateExpression(formula: SymmetricExpression, wanted: Wanted, budget: Budget): Steps<Written> {
  const value = (part: SymmetricExpression, as: Wanted = wanted): Steps<Written> =>
    evaluateExpression(part, as, budget);
  const { within } = wanted;
  // The operands of these are seldom short in the bases m, e and h.
  const whole: Wanted = wanted.basis === "p" ? { basis: "p", within: EVERY_SHAPE } : EVERY_TERM;
  switch (formula.kind) {
    case "constant":
      return scalar(constant(formula.value));
    case "q":
      return scalar(monomial([], 1n, 1));
    case "basis":
      return leaf(formula, wanted, budget);
    case "ch":
      return yield* characteristicOf(formula.character, wanted);
    case "sum":
      return yield* sum(formula.parts, wanted, budget);
    case "negative":
      return multiplied(yield* value(formula.parts[0]), scalar(constant(-1n)), wanted, budget);
    case "product": {
      let total = yield* value(formula.parts[0]);
      for (const part of formula.parts.slice(1)) total = multiplied(total, yield* value(part), wanted, budget);
      return total;
    }
    case "power":
      return power(yield* value(formula.parts[0]), formula.k, wanted, budget);
    case "omega": {
      const basis = ({ s: "s", m: "s", p: "p", e: "h", h: "e" } as const)[wanted.basis];
      return omegaOf(
        yield* value(formula.parts[0], { basis, within: within === EVERY_SHAPE ? within : conjugate(within) }),
        budget,
      );
    }
    case "rows": {
      const hull = meet(within, repeated(formula.degree, Math.min(formula.d, formula.degree)));
      const f = converted(yield* value(formula.parts[0], { basis: "s", within: hull }), "s", hull, budget);
      return { ...f, terms: f.terms.filter((term) => contains(hull, term.shape)) };
    }
    case "plethysm": {
      const f = yield* value(formula.parts[0], whole);
      return plethysmOf(f, yield* value(formula.parts[1], { ...whole, within }), wanted, budget);
    }
    case "kron":
      return yield* kroneckerOf(
        yield* value(formula.parts[0], whole),
        yield* value(formula.parts[1], whole),
        wanted,
        budget,
      );
    case "skew":
      return skewedBy(...(yield* pairOf(formula.parts[0], formula.parts[1], whole.basis, budget)), wanted, budget);
    case "scalar": {
      const [first, second] = formula.parts.toSorted((a, b) => guessSeconds(a, "s") - guessSeconds(b, "s"));
      return scalar(scalarProduct(...(yield* pairOf(first, second, "s", budget)), budget));
    }
  }
}
