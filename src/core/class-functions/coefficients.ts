import { LimitError } from "../errors.ts";
import { symmetric, whole } from "../groups/symmetric/family.ts";
import { fraction } from "../numbers/rational.ts";
import { type Cyclotomic, complexConjugate } from "../numbers/value.ts";
import { contains, type Partition, size } from "../partitions/partition.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { kostka } from "../schur/kostka.ts";
import { skewSchur } from "../schur/littlewood-richardson.ts";
import { supportOfSum } from "../schur/support.ts";
import { atOnce, cheapest, either, isFeasible, type Plan, sparseBudget } from "../work/choice.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { JOB_STEPS, SECONDS_PER_STEP } from "../work/meter.ts";
import type { Steps } from "../work/steps.ts";
import { factorsOf, irreducible, nameOf, productOf, restrictedAlong, tensorPower } from "./build.ts";
import { estimateSolve, whyTooLarge } from "./decompose.ts";
import { definingSum } from "./defining-sum.ts";
import { estimate } from "./estimate.ts";
import type { ClassFunction } from "./graph.ts";
import { allOf, linearTerms, pairing } from "./linear.ts";
import { expanded } from "./sparse/expand.ts";
import { planner } from "./sparse/planner.ts";
import type { ScaledSum } from "./sparse/scaled.ts";
import { tripleRoute } from "./sparse/tensor.ts";
import { dimensionOf } from "./value.ts";

const FEWER_ROWS = "Shapes with fewer rows take less.";
/** A product within a hull is estimated from its few terms, and so up to this much too low beside `byTriple`. */
const TRIPLE_EXCESS = 100;

type Way = Plan<Cyclotomic> | undefined;

/** ⟨a, b⟩ from both decompositions. In S_n, that of a is found only where b may have terms. */
function byTerms(a: ClassFunction, b: ClassFunction): Way {
  const shapes = b.group.family === symmetric ? planner().schur(b, EVERY_SHAPE) : undefined;
  const plans = planner();
  const left = plans.best(a, shapes && isFeasible(shapes.steps) ? shapes.support.outer : EVERY_SHAPE);
  const right = left && plans.best(b);
  if (!left || !right) return undefined;
  return {
    steps: left.steps + right.steps,
    *run(budget) {
      return pairing((yield* left.run(budget)).terms(), (yield* right.run(budget)).terms());
    },
  };
}

function conjugatePlan(plan: Way): Way {
  return (
    plan && {
      steps: plan.steps,
      *run(budget) {
        return complexConjugate(yield* plan.run(budget));
      },
    }
  );
}

/** The factors of a product, with a power as two halves. */
function halvedFactors(f: ClassFunction): ClassFunction[] {
  return factorsOf(f).flatMap(([factor, k]) =>
    (k < 2 ? [k] : [Math.ceil(k / 2), Math.floor(k / 2)]).map((each) =>
      each === 1 ? factor : tensorPower(factor, each),
    ),
  );
}

/** ⟨a, b⟩ in S_n as the mean of a product of three rational characters, none of whose products is decomposed. */
function byTriple(a: ClassFunction, b: ClassFunction): Way {
  if (a.group.family !== symmetric) return undefined;
  const factors = [a, b].flatMap(halvedFactors);
  const [f, g, ...others] = factors.filter((factor) => factor.kind !== "constant");
  if (others.length === 0) return undefined;
  const h = productOf([...others, ...factors.filter((factor) => factor.kind === "constant")]);
  const { schur } = planner();
  const plans = allOf([f, g, h], (each) => schur(each, EVERY_SHAPE));
  if (!plans?.every((plan) => isFeasible(plan.steps))) return undefined;
  return {
    steps: size(plans.map((plan) => plan.steps)) + tripleRoute(plans.map((plan) => plan.support)).steps,
    *run(budget) {
      const found: ScaledSum[] = [];
      for (const plan of plans) found.push(yield* plan.run(budget));
      yield { stage: "Finding one multiplicity" };
      const sums = found.map(({ sum }) => sum);
      const top = tripleRoute(sums.map(supportOfSum)).run(sums, budget);
      return fraction(
        top,
        found.reduce((all, { bottom }) => all * bottom, 1n),
      );
    },
  };
}

/** ⟨a, b⟩ by Frobenius reciprocity, where b is induced. The regular character is induced from the identity. */
function byReciprocity(a: ClassFunction, b: ClassFunction): Way {
  if (nameOf(b) === "reg") return { steps: 0, run: () => atOnce("Finding the dimension", () => dimensionOf(a)) };
  return b.kind === "ind" ? byTerms(restrictedAlong(a, b.embedding), b.of) : undefined;
}

function bestWay(a: ClassFunction, b: ClassFunction): Way {
  const feasible = (plan: Way): plan is Plan<Cyclotomic> => plan !== undefined && isFeasible(plan.steps);
  const decomposing = [byTerms, byReciprocity]
    .flatMap((route) => [route(a, b), conjugatePlan(route(b, a))])
    .filter(feasible);
  const triple = byTriple(a, b);
  const other = decomposing.length > 0 ? cheapest(decomposing) : undefined;
  if (!feasible(triple)) return other;
  const sparse = a.group.parameter > LIMITS.symmetric.decomposition;
  if (!other || (sparse && triple.steps <= TRIPLE_EXCESS * other.steps)) return triple;
  return other.steps < LIMITS.sparse.steps ? either(triple, other) : cheapest([triple, other]);
}

/** The cheapest way to ⟨a, b⟩ by decomposing. It refuses functions that have none. */
export function planInnerProduct(a: ClassFunction, b: ClassFunction): Plan<Cyclotomic> {
  for (const f of [a, b]) estimate(f, "value");
  const plan = bestWay(a, b) ?? bestWay(expanded(a).equal ?? a, expanded(b).equal ?? b);
  if (plan) return plan;
  if (a.group.family !== symmetric || a.group.parameter <= LIMITS.symmetric.row)
    for (const f of [a, b]) estimateSolve(f);
  throw new LimitError(`This inner product is too large: ${whyTooLarge(expanded(a).equal ? b : a)}.`);
}

/** ⟨a, b⟩ where it needs no planning: for sums of irreducibles, and in a small group. */
function atSight(a: ClassFunction, b: ClassFunction): Cyclotomic | undefined {
  const right = linearTerms(b);
  const left = right && linearTerms(a);
  return left ? pairing(left, right) : definingSum(a, b);
}

/** About how many seconds `innerProduct` takes. It refuses functions that are past a limit. */
export function estimateInnerProduct(a: ClassFunction, b: ClassFunction): number {
  return atSight(a, b) === undefined ? SECONDS_PER_STEP * Math.min(planInnerProduct(a, b).steps, JOB_STEPS) : 0;
}

/** ⟨a, b⟩ for class functions of one group. It is conjugate-linear in b. */
export function* innerProduct(a: ClassFunction, b: ClassFunction): Steps<Cyclotomic> {
  return atSight(a, b) ?? (yield* planInnerProduct(a, b).run(sparseBudget()));
}

/** χ^μ·χ^ν and χ^λ, if the three have one size. */
function kroneckerPair(lambda: Partition, mu: Partition, nu: Partition): [ClassFunction, ClassFunction] | undefined {
  const n = size(lambda);
  if (size(mu) !== n || size(nu) !== n) return undefined;
  const group = symmetric.member(n);
  const [first, ...parts] = [lambda, mu, nu].map((shape) => irreducible(group, whole(shape)));
  return [productOf(parts), first];
}

/** About how many seconds `kroneckerCoefficient` takes. It refuses shapes that are past a limit. */
export function estimateKronecker(lambda: Partition, mu: Partition, nu: Partition): number {
  const pair = kroneckerPair(lambda, mu, nu);
  return pair ? estimateInnerProduct(...pair) : 0;
}

/** g(λ, μ, ν), the multiplicity of χ^λ in χ^μ·χ^ν. It is 0 unless the three have one size. */
export function* kroneckerCoefficient(lambda: Partition, mu: Partition, nu: Partition): Steps<bigint> {
  const pair = kroneckerPair(lambda, mu, nu);
  return pair ? ((yield* innerProduct(...pair)) as bigint) : 0n;
}

/** c^λ_(μν), the coefficient of s_λ in s_μ·s_ν. It counts the fillings of λ less the larger, whose content is the smaller. */
export function* lrCoefficient(lambda: Partition, mu: Partition, nu: Partition): Steps<bigint> {
  if (size(lambda) !== size(mu) + size(nu) || !contains(lambda, mu) || !contains(lambda, nu)) return 0n;
  yield { stage: "Counting tableaux" };
  const [inner, content] = size(mu) >= size(nu) ? [mu, nu] : [nu, mu];
  return BigInt(skewSchur(lambda, inner, content, new Budget(FEWER_ROWS, LIMITS.sparse.steps)).coefficient(content));
}

/** K(λ, content), the number of semistandard tableaux. The content may be in any order. */
export function* kostkaNumber(lambda: Partition, content: readonly number[]): Steps<bigint> {
  if (size(lambda) !== size(content)) return 0n;
  yield { stage: "Counting tableaux" };
  return kostka(lambda, content, new Budget(FEWER_ROWS, LIMITS.sparse.steps));
}
