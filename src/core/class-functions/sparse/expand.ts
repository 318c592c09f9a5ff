import { LimitError } from "../../errors.ts";
import { labelKey } from "../../groups/listing.ts";
import { pointsOf } from "../../groups/products/labels.ts";
import { factorial, range } from "../../numbers/integers.ts";
import { fraction } from "../../numbers/rational.ts";
import { type Cyclotomic, multiply } from "../../numbers/value.ts";
import { partitions } from "../../partitions/ranking.ts";
import { isFeasible, unlessTooLarge } from "../../work/choice.ts";
import { Budget, LIMITS } from "../../work/limits.ts";
import { runSynchronously } from "../../work/steps.ts";
import {
  adams,
  constant,
  fromTerms,
  irreducible,
  multipleOf,
  namedCharacter,
  productOf,
  sumOf,
  withParts,
} from "../build.ts";
import { type ClassFunction, everyPart, isTerm, type Node, partsOf, remembered } from "../graph.ts";
import { type LabelledSum, linearTerms, withoutConstants } from "../linear.ts";
import { orderOf, schurWeights } from "../plethysm.ts";
import { planner } from "./planner.ts";

/*
 * The last resort for a function that has no feasible plan as it is defined. The routes take whole sums, and bound their
 * shapes by one hull, so they miss sums of wide shapes and tall ones, irrational coefficients, sums in direct products,
 * and terms that cancel. Here the short parts are decomposed at once, from the leaves up, and an operation that still has
 * no plan is multiplied out over their terms.
 */

/** Steps of the budget for planning one node, for each point that the group moves; and for making one term. */
const [STEPS_PER_POINT, STEPS_PER_TERM] = [300, 300];
/** A part is decomposed at once if it is estimated to take no more than this share of the budget. */
const SHORT_SHARE = 0.25;
/** The most pieces that one operation is multiplied out into: if it has no plan, and before it is planned. */
const [MOST_PIECES, FEW_PIECES] = [2000, 16];

type Summand = readonly [ClassFunction, Cyclotomic];

/** f as Σ c·g, with each g an irreducible where its definition allows. */
function summandsOf(f: ClassFunction): Summand[] {
  const terms = f.kind !== "irreducible" && linearTerms(f);
  if (terms) return terms.map(([label, c]) => [irreducible(f.group, label), c]);
  return (f.kind === "sum" ? f.parts : [f]).map((part) => {
    if (part.kind === "constant") return [namedCharacter(f.group, "triv"), part.value];
    const [scalar, others] = part.kind === "product" ? withoutConstants(part) : [1n, [part]];
    return others.length === 1 ? [others[0], scalar] : [part, 1n];
  });
}

/** F[f] as a polynomial in the Adams operations of f: by Newton's identity, or for s_λ, term by term. */
function inAdams({ group, functor, of }: Node<"plethysm">, budget: Budget): ClassFunction {
  const k = functor.degree;
  const traces = range(0, k + 1).map((j) => adams(of, j));
  const powers = [constant(group, 1n)];
  if (functor.name === "schur") {
    const weights = schurWeights(functor.shape, k);
    budget.spend(STEPS_PER_TERM * k * weights.length);
    const monomials = [...partitions(k)].map((rho) => productOf([powers[0], ...rho.map((j) => traces[j])]));
    return sumOf(monomials.map((monomial, i) => multipleOf(monomial, fraction(weights[i], factorial(k)))));
  }
  const sign = (j: number): bigint => (functor.name === "ext" && j % 2 === 0 ? -1n : 1n);
  for (const r of range(1, k + 1)) {
    const term = (j: number): ClassFunction => (j === r ? traces[j] : productOf([traces[j], powers[r - j]]));
    powers.push(sumOf(range(1, r + 1).map((j) => multipleOf(term(j), fraction(sign(j), BigInt(r))))));
  }
  return powers[k];
}

class Expansion {
  private readonly budget = new Budget("", LIMITS.sparse.expansionSteps);
  private readonly done = new Map<ClassFunction, ClassFunction>();
  /** The operations on single irreducibles that have been met, by `keyOf`. */
  private readonly pieces = new Map<string, ClassFunction>();
  /** The first part that had no plan, and could not be multiplied out. */
  obstacle: ClassFunction | undefined;

  /** An equal function that has a feasible plan. It throws a `LimitError` if it finds none. */
  of(f: ClassFunction): ClassFunction {
    if (isTerm(f) || linearTerms(f)) return f;
    let found = this.done.get(f);
    if (!found) {
      const parts: ClassFunction[] = [];
      for (const part of partsOf(f)) parts.push(this.of(part));
      found = this.planned(withParts(f, parts));
      this.done.set(f, found).set(found, found);
    }
    return found;
  }

  private planned(f: ClassFunction): ClassFunction {
    const terms = linearTerms(f);
    if (terms) return this.listed(f, terms);
    // A product of a few terms may have a plan as it stands, and a far better one term by term.
    const apart =
      f.kind === "product" && f.parts.length === 2 && f.parts.every(linearTerms) && this.multipliedOut(f, FEW_PIECES);
    if (apart) return this.of(apart);
    const nodes = [...everyPart(f)];
    const planned = nodes.filter((node) => !isTerm(node) && !linearTerms(node)).length;
    this.budget.spend(STEPS_PER_TERM * nodes.length + STEPS_PER_POINT * planned * (pointsOf(f.group) ?? 0));
    const plan = planner().best(f);
    if (!plan || !isFeasible(plan.steps)) {
      const opened = this.opened(f);
      if (opened) return this.of(opened);
      this.obstacle = f;
      throw new LimitError("A part has no plan.");
    }
    if (plan.steps > SHORT_SHARE * LIMITS.sparse.expansionSteps) return f;
    const found = runSynchronously(plan.run(this.budget));
    return found.count > MOST_PIECES ? this.charged(f, plan.steps) : this.listed(f, [...found.terms()]);
  }

  private charged(f: ClassFunction, steps: number): ClassFunction {
    this.budget.spend(steps);
    return f;
  }

  private listed({ group }: ClassFunction, terms: LabelledSum): ClassFunction {
    return this.charged(fromTerms(group, terms), STEPS_PER_TERM * terms.length);
  }

  /** The same function with its outermost operation taken a step further in, if that can be done. */
  private opened(f: ClassFunction): ClassFunction | undefined {
    const pairwise = (factors: ClassFunction[]): ClassFunction =>
      factors.length === 0 ? constant(f.group, 1n) : factors.reduce((a, b) => productOf([a, b]));
    if (f.kind === "power") return pairwise(new Array<ClassFunction>(f.k).fill(f.of));
    if (f.kind === "product" && f.parts.length > 2) {
      const [scalar, others] = withoutConstants(f);
      return multipleOf(pairwise(others), scalar);
    }
    // The Adams operations of one irreducible of S_n reach no further than its other plethysms.
    if (f.kind === "plethysm" && orderOf(f.functor) !== 1)
      return f.of.kind === "irreducible" && !f.group.factors ? undefined : inAdams(f, this.budget);
    if (f.kind === "product" && f.parts.some((part) => part.kind === "constant")) return undefined;
    return f.kind === "sum" || f.kind === "leaf" || f.kind === "dual" ? undefined : this.multipliedOut(f, MOST_PIECES);
  }

  /** An operation that is linear in each of its parts, as a sum over their summands. */
  private multipliedOut(f: ClassFunction, most: number): ClassFunction | undefined {
    const sums = partsOf(f).map(summandsOf);
    const count = sums.reduce((all, sum) => all * sum.length, 1);
    if (count > most || sums.every((sum, i) => sum.length === 1 && sum[0][0] === partsOf(f)[i])) return undefined;
    this.budget.spend(STEPS_PER_TERM * count);
    let choices: [parts: ClassFunction[], c: Cyclotomic][] = [[[], 1n]];
    for (const sum of sums)
      choices = choices.flatMap(([parts, c]) =>
        sum.map(([g, d]): (typeof choices)[0] => [[...parts, g], multiply(c, d)]),
      );
    return count === 0
      ? constant(f.group, 0n)
      : sumOf(choices.map(([parts, c]) => multipleOf(this.piece(f, parts), c)));
  }

  /** The operation of f on these parts. The same product of irreducibles is always the same node. */
  private piece(f: ClassFunction, parts: readonly ClassFunction[]): ClassFunction {
    const labels = parts.flatMap((part) => (part.kind === "irreducible" ? [labelKey(part.label)] : []));
    if (f.kind !== "product" || labels.length < parts.length) return withParts(f, parts);
    const key = [f.group.name, ...labels.sort()].join(" ");
    const node = this.pieces.get(key) ?? withParts(f, parts);
    this.pieces.set(key, node);
    return node;
  }
}

/** An equal function that has a feasible plan; or failing that, the part that stands in the way, if it is one part. */
export const expanded = remembered((f): { readonly equal?: ClassFunction; readonly obstacle?: ClassFunction } => {
  const expansion = new Expansion();
  return { equal: unlessTooLarge(() => expansion.of(f)), obstacle: expansion.obstacle };
});
