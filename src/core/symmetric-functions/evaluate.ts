import { type ClassFunction, productOf as tensorProduct } from "../class-functions/build.ts";
import { solveWithin } from "../class-functions/decompose.ts";
import { estimate } from "../class-functions/estimate.ts";
import { Evaluation } from "../class-functions/evaluate.ts";
import { characterOf } from "../class-functions/sparse/scaled.ts";
import { append } from "../collections.ts";
import { InputError } from "../errors.ts";
import { asQuotient } from "../numbers/coefficient.ts";
import { powerOfFactors, productOfFactors } from "../numbers/denominators.ts";
import type { Factors } from "../numbers/factoring.ts";
import { abs, range } from "../numbers/integers.ts";
import type { Rational } from "../numbers/rational.ts";
import { type Cyclotomic, isRational } from "../numbers/value.ts";
import { conjugate, contains, type Partition, repeated, size, withOnes } from "../partitions/partition.ts";
import { EVERY_SHAPE, hullKey, meet } from "../schur/hulls.ts";
import { skewSchur } from "../schur/littlewood-richardson.ts";
import { pathInSchur, pathSymmetries } from "../tableaux/monotonic.ts";
import { byCheaper } from "../work/choice.ts";
import type { Budget } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import { type Basis, characteristic, LARGEST_DENSE } from "./bases.ts";
import { type Combination, combination, constant, degreeOf, oneTerm, productOf, sumOf } from "./combination.ts";
import { converted, omegaOf } from "./convert.ts";
import { denseSteps } from "./costs.ts";
import { guessSeconds } from "./estimate.ts";
import { type SymmetricExpression, type SymmetricNode, usesOf } from "./expression.ts";
import { kronecker, quantumPowerSum } from "./operations.ts";
import { plethysmOf } from "./plethysm.ts";
import { hullOf, inPowerSums, multiplied, scalarProduct, skewedBy, type WantedPart } from "./products.ts";
import { overAlphabet, overOneBottom, type Quotient } from "./quotients.ts";
import { homogeneous, inBasis, isMultiplicative, type SymmetricFunction, unpacked } from "./symmetric-function.ts";
import { Weights } from "./weights.ts";

const EVERY_TERM: WantedPart = { basis: "s", within: EVERY_SHAPE };
/** Past this many pairs of homogeneous parts, a Kronecker product is cheaper with each part changed to power sums once. */
const FEW_PAIRS = 3;
/** A path power sum with this many parts has at most 877 power sums. */
const FEW_PARTS = 7;

const scalar = (f: Combination): SymmetricFunction => inBasis("s", f);

function rational(value: Cyclotomic): Rational {
  if (isRational(value)) return value;
  throw new InputError("ch takes a class function with rational values.");
}

/**
 * The path power sum of Hamaker and Rhoades: Σ_w p_(totals of the cycles of w), over the permutations w of the parts.
 * With the sign of w inserted, that sum is the augmented monomial m̃_μ, so drop the signs from its coefficients.
 */
function pathInPowerSums(parts: Partition, budget: Budget): SymmetricFunction {
  const augmented = converted(inBasis("m", oneTerm(parts, pathSymmetries(parts))), "p", EVERY_SHAPE, budget);
  return { ...augmented, terms: augmented.terms.map((term) => ({ ...term, coefficient: abs(term.coefficient) })) };
}

/** The same, or its Schur terms by tilings. With many parts those may be far fewer than its power sums. */
function pathPowerSum(parts: Partition, { basis, within }: WantedPart, budget: Budget): SymmetricFunction {
  if (basis === "p" || parts.length <= FEW_PARTS) return pathInPowerSums(parts, budget);
  const n = size(parts);
  return byCheaper(
    { run: (budget) => inBasis("s", combination(pathInSchur(parts, within, budget))) },
    n > LARGEST_DENSE ? undefined : { steps: 2 * denseSteps("m", n), run: (budget) => pathInPowerSums(parts, budget) },
    budget,
  );
}

function leaf(
  { basis, shape, inner, degree }: SymmetricExpression & { kind: "basis" },
  wanted: WantedPart,
  weights: Weights,
  budget: Budget,
): SymmetricFunction {
  if (basis === "path") return pathPowerSum(shape, wanted, budget);
  if (basis !== "qp") {
    if (inner.length === 0) return inBasis(basis, oneTerm(shape, 1n));
    return unpacked([{ weight: 0, sum: skewSchur(shape, inner, wanted.within, budget) }], 1n, budget);
  }
  const q = weights.of([["q", degree - 1]]) / Math.max(1, degree - 1);
  if (wanted.basis === "p" && degree <= LARGEST_DENSE) return inBasis("p", quantumPowerSum(degree, q, budget));
  return inBasis(
    "s",
    combination(range(0, degree).map((e) => [withOnes([degree - e], degree), e % 2 === 0 ? 1n : -1n, e * q])),
  );
}

function* schurTermsOf(character: ClassFunction, within: Partition): Steps<Combination> {
  const found = yield* solveWithin(character, within);
  return combination(Array.from(found.terms(), ([label, c]) => [label.parameter, rational(c)]));
}

function* characteristicOf(character: ClassFunction, { basis, within }: WantedPart): Steps<SymmetricFunction> {
  const n = character.group.parameter;
  if (basis !== "p" || n > LARGEST_DENSE) return inBasis("s", yield* schurTermsOf(character, within));
  estimate(character, "row");
  return inBasis("p", characteristic(n, new Evaluation().values(character).map(rational)));
}

function* kroneckerOf(
  f: SymmetricFunction,
  g: SymmetricFunction,
  { basis, within }: WantedPart,
  budget: Budget,
): Steps<SymmetricFunction> {
  const inReach = Math.max(degreeOf(f), degreeOf(g)) <= LARGEST_DENSE;
  const either = f.basis === "p" || g.basis === "p" || basis === "p";
  if ((f.basis === "p" && g.basis === "p") || (inReach && either)) return inPowerSums(f, g, kronecker, budget);
  if (f.basis === "p" || g.basis === "p") {
    // p_μ ∗ g = ⟨p_μ, g⟩·p_μ.
    const [powers, other] = f.basis === "p" ? [f, g] : [g, f];
    const summands = powers.terms.map((term) =>
      productOf(
        { terms: [term], denominator: powers.denominator },
        scalarProduct(inBasis("p", oneTerm(term.shape, 1n)), other, budget),
        budget,
      ),
    );
    return inBasis("p", sumOf(summands));
  }
  const [left, right] = [f, g].map((each) => converted(each, "s", EVERY_SHAPE, budget));
  const others = homogeneous(right);
  const pairs = homogeneous(left).flatMap((a) => others.filter((b) => a.degree === b.degree).map((b) => [a, b]));
  if (inReach && pairs.length > FEW_PAIRS) return inPowerSums(f, g, kronecker, budget);
  const summands: Combination[] = [];
  for (const [a, b] of pairs) {
    budget.spend(1e6);
    const parts = [a, b].map(({ degree, terms }) => characterOf(degree, terms));
    const product = yield* schurTermsOf(tensorProduct(parts), within);
    const factor = { ...oneTerm([], 1n, a.weight + b.weight), denominator: left.denominator * right.denominator };
    summands.push(productOf(product, factor, budget));
  }
  return inBasis("s", sumOf(summands));
}

/** Summands in one basis are added there, so that one change of basis serves them all. */
function sum(parts: readonly SymmetricFunction[], wanted: WantedPart, budget: Budget): SymmetricFunction {
  const byBasis = new Map<Basis | undefined, Combination[]>();
  for (const f of parts) {
    budget.spend(60 * f.terms.length);
    append(byBasis, degreeOf(f) <= 1 ? undefined : f.basis, f);
  }
  // Up to degree 1 the bases are all the same.
  const bases = [...byBasis.keys()].filter((basis) => basis !== undefined);
  const basis = bases.length === 1 ? bases[0] : wanted.basis;
  const totals = Array.from(byBasis, ([own, summands]) =>
    converted(inBasis(own ?? basis, sumOf(summands)), basis, wanted.within, budget),
  );
  return totals.length === 1 ? totals[0] : inBasis(basis, sumOf(totals));
}

function power(base: SymmetricFunction, k: number, wanted: WantedPart, budget: Budget): SymmetricFunction {
  const [only] = base.terms;
  if (base.terms.length === 1 && only.degree === 0 && only.coefficient === base.denominator)
    return scalar(oneTerm([], 1n, only.weight * k));
  // Powers of s_1 stay as they are, as hook lengths give their Schur terms.
  const factor = degreeOf(base) === 1 && !isMultiplicative(wanted.basis) ? inBasis("p", base) : base;
  let total = scalar(constant(1n));
  for (let i = 0; i < k; i++) total = multiplied(total, factor, wanted, budget);
  return total;
}

/** An expression's value with no term left out, and what it was asked for in. */
interface Kept {
  readonly basis: Basis;
  readonly variables: string;
  readonly value: Quotient;
}

/** The last whole value of each expression that was a question or is costly. It lives as long as the expression. */
const kept = new WeakMap<SymmetricExpression, Kept>();

const COSTLY: readonly SymmetricNode["kind"][] = ["ch", "kron", "plethysm", "power", "skew"];

/** The finding of one expression's value. */
export class ExpressionEvaluation {
  readonly weights: Weights;
  private readonly whole: SymmetricExpression;
  private readonly budget: Budget;
  private readonly uses: ReadonlyMap<SymmetricExpression, number>;
  /** The values of the parts that are used more than once, by what was wanted of them. */
  private readonly shared = new Map<SymmetricExpression, Map<string, Quotient>>();

  constructor(whole: SymmetricExpression, budget: Budget) {
    this.weights = new Weights(whole.variables);
    this.whole = whole;
    this.budget = budget;
    this.uses = usesOf(whole);
  }

  /** The value of a part, in the wanted basis or in one that was nearer to hand. */
  *value(part: SymmetricExpression, wanted: WantedPart): Steps<Quotient> {
    const variables = part.variables.length === 0 ? "" : this.weights.variables.join();
    const before = kept.get(part);
    if (before?.basis === wanted.basis && before.variables === variables) return before.value;
    const key = this.uses.get(part) === 1 ? undefined : wanted.basis + hullKey(wanted.within);
    const value = (key && this.shared.get(part)?.get(key)) || (yield* this.found(part, wanted));
    if (key) this.shared.set(part, (this.shared.get(part) ?? new Map<string, Quotient>()).set(key, value));
    if (wanted.within === EVERY_SHAPE && (part === this.whole || COSTLY.includes(part.kind)))
      kept.set(part, { basis: wanted.basis, variables, value });
    return value;
  }

  /** The operands of a bilinear operation. With `meeting`, only the terms of g are found that can meet those of f. */
  private *pair(
    [first, second]: readonly SymmetricExpression[],
    wanted: WantedPart,
    meeting: boolean,
  ): Steps<[f: SymmetricFunction, g: SymmetricFunction, bottom: Factors]> {
    const { top: f, bottom } = yield* this.value(first, wanted);
    const g = yield* this.value(second, meeting && f.basis === "s" ? { basis: "s", within: hullOf(f) } : wanted);
    this.weights.checkProduct(f, g.top);
    return [f, g.top, productOfFactors([bottom, g.bottom])];
  }

  /** f[G/D], which is f[X/D] at G. */
  private plethysm(f: Quotient, g: Quotient, wanted: WantedPart): Quotient {
    const { budget, weights } = this;
    const plain = g.bottom.length === 0;
    const outer = plain ? { top: f.top, bottom: [] } : overAlphabet(f.top, g.bottom, weights, budget);
    // Up to degree 1 the bases are all the same, and f is by now in power sums.
    const inner = !plain && degreeOf(g.top) <= 1 ? inBasis("p", g.top) : g.top;
    weights.checkProduct(outer.top, inner, degreeOf(outer.top));
    return { top: plethysmOf(outer.top, inner, wanted, budget), bottom: productOfFactors([f.bottom, outer.bottom]) };
  }

  private *found(formula: SymmetricExpression, wanted: WantedPart): Steps<Quotient> {
    const { budget, weights } = this;
    const { within } = wanted;
    // The operands of some operations are seldom short in the bases m, e and h.
    const whole: WantedPart = wanted.basis === "p" ? { basis: "p", within: EVERY_SHAPE } : EVERY_TERM;
    switch (formula.kind) {
      case "constant": {
        const { top, scale, bottom } = asQuotient(formula.value);
        return { top: scalar(weights.constant(top, scale)), bottom };
      }
      case "basis":
        return { top: leaf(formula, wanted, weights, budget), bottom: [] };
      case "ch":
        return { top: yield* characteristicOf(formula.character, wanted), bottom: [] };
      case "sum": {
        const parts: Quotient[] = [];
        for (const part of formula.parts) parts.push(yield* this.value(part, wanted));
        const [tops, bottom] = overOneBottom(parts, weights, budget);
        return { top: sum(tops, wanted, budget), bottom };
      }
      case "negative": {
        const { top, bottom } = yield* this.value(formula.parts[0], wanted);
        return { top: multiplied(top, scalar(constant(-1n)), wanted, budget), bottom };
      }
      case "product": {
        let { top, bottom } = yield* this.value(formula.parts[0], wanted);
        for (const part of formula.parts.slice(1)) {
          const factor = yield* this.value(part, wanted);
          weights.checkProduct(top, factor.top);
          [top, bottom] = [multiplied(top, factor.top, wanted, budget), productOfFactors([bottom, factor.bottom])];
        }
        return { top, bottom };
      }
      case "power": {
        const { top, bottom } = yield* this.value(formula.parts[0], wanted);
        weights.checkProduct(top, top, formula.k - 1);
        return { top: power(top, formula.k, wanted, budget), bottom: powerOfFactors(bottom, formula.k) };
      }
      case "omega": {
        const basis = ({ s: "s", m: "s", p: "p", e: "h", h: "e" } as const)[wanted.basis];
        const conjugated = within === EVERY_SHAPE ? within : conjugate(within);
        const { top, bottom } = yield* this.value(formula.parts[0], { basis, within: conjugated });
        return { top: omegaOf(top, budget), bottom };
      }
      case "rows": {
        const hull = meet(within, repeated(formula.degree, Math.min(formula.d, formula.degree)));
        const { top, bottom } = yield* this.value(formula.parts[0], { basis: "s", within: hull });
        const { terms, denominator } = converted(top, "s", hull, budget);
        return {
          top: inBasis("s", { terms: terms.filter((term) => contains(hull, term.shape)), denominator }),
          bottom,
        };
      }
      case "plethysm": {
        const f = yield* this.value(formula.parts[0], whole);
        return this.plethysm(f, yield* this.value(formula.parts[1], { ...whole, within }), wanted);
      }
      case "kron": {
        const [f, g, bottom] = yield* this.pair(formula.parts, whole, false);
        return { top: yield* kroneckerOf(f, g, wanted, budget), bottom };
      }
      case "skew": {
        const [f, g, bottom] = yield* this.pair(formula.parts, whole, true);
        return { top: skewedBy(f, g, wanted, budget), bottom };
      }
      case "scalar": {
        const cheaperFirst = formula.parts.toSorted((a, b) => guessSeconds(a, "s") - guessSeconds(b, "s"));
        const [f, g, bottom] = yield* this.pair(cheaperFirst, EVERY_TERM, true);
        return { top: scalar(scalarProduct(f, g, budget)), bottom };
      }
    }
  }
}
