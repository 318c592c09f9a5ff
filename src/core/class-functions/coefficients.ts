import { LimitError } from "../errors.ts";
import { labelKey } from "../groups/listing.ts";
import { symmetric } from "../groups/symmetric/family.ts";
import { fraction } from "../numbers/rational.ts";
import { add, type Cyclotomic, complexConjugate, multiply } from "../numbers/value.ts";
import { contains, type Partition, size } from "../partitions/partition.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { kostka } from "../schur/kostka.ts";
import { skewSchur } from "../schur/littlewood-richardson.ts";
import { outlineOfSum } from "../schur/outline.ts";
import { atOnce, cheapest, either, isFeasible, type Plan, sparseBudget } from "../work/choice.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { SECONDS_PER_STEP } from "../work/meter.ts";
import type { Steps } from "../work/steps.ts";
import type { ClassFunction } from "./character.ts";
import { estimateSolve } from "./decompose.ts";
import { estimate } from "./estimate.ts";
import { dimensionOf } from "./sparse/dimension.ts";
import { ELSEWHERE, planBest } from "./sparse/planner.ts";
import { characterOf, type Scaled } from "./sparse/scaled.ts";
import { allOf, hasRationalNumbers, planSchur } from "./sparse/symmetric.ts";
import { tripleRoute } from "./sparse/tensor.ts";

const FEWER_ROWS = "Shapes with fewer rows take less.";

/** ⟨a, b⟩ from both decompositions. In S_n, that of a is found only where b may have terms. */
function byTerms(a: ClassFunction, b: ClassFunction): Plan<Cyclotomic> | undefined {
  const shapes =
    b.group.family === symmetric && hasRationalNumbers(b) ? planSchur(b, EVERY_SHAPE, ELSEWHERE) : undefined;
  const [left, right] = [
    planBest(a, shapes && isFeasible(shapes.steps) ? shapes.outline.outer : EVERY_SHAPE),
    planBest(b),
  ];
  if (!left || !right) return undefined;
  return {
    steps: left.steps + right.steps,
    *run(budget) {
      const known = new Map(Array.from((yield* right.run(budget)).terms(), ([label, c]) => [labelKey(label), c]));
      let total: Cyclotomic = 0n;
      for (const [label, c] of (yield* left.run(budget)).terms()) {
        const other = known.get(labelKey(label));
        if (other !== undefined) total = add(total, multiply(c, complexConjugate(other)));
      }
      return total;
    },
  };
}

function conjugatePlan(plan: Plan<Cyclotomic> | undefined): Plan<Cyclotomic> | undefined {
  return (
    plan && {
      steps: plan.steps,
      *run(budget) {
        return complexConjugate(yield* plan.run(budget));
      },
    }
  );
}

function factorsOf(character: ClassFunction): ClassFunction[] {
  if (character.kind === "product") return character.parts.flatMap(factorsOf);
  if (character.kind !== "power" || character.k < 2) return [character];
  const half = character.k >> 1;
  return [character.k - half, half].map((k) => (k === 1 ? character.of : { ...character, k }));
}

/** ⟨a, b⟩ in S_n as the mean of a product of three rational characters, none of whose products is decomposed. */
function byTriple(a: ClassFunction, b: ClassFunction): Plan<Cyclotomic> | undefined {
  const { group } = a;
  if (group.family !== symmetric || ![a, b].every(hasRationalNumbers)) return undefined;
  const factors = [a, b].flatMap(factorsOf);
  const [f, g, ...others] = factors.filter((factor) => factor.kind !== "constant");
  if (others.length === 0) return undefined;
  const h: ClassFunction = {
    kind: "product",
    group,
    parts: [...others, ...factors.filter((factor) => factor.kind === "constant")],
  };
  const plans = allOf([f, g, h].map((each) => planSchur(each, EVERY_SHAPE, ELSEWHERE)));
  if (!plans?.every((plan) => isFeasible(plan.steps))) return undefined;
  return {
    steps: size(plans.map((plan) => plan.steps)) + tripleRoute(plans.map((plan) => plan.outline)).steps,
    *run(budget) {
      const found: Scaled[] = [];
      for (const plan of plans) found.push(yield* plan.run(budget));
      yield { stage: "Finding one multiplicity" };
      const sums = found.map(({ sum }) => sum);
      const top = tripleRoute(sums.map(outlineOfSum)).run(sums, budget);
      return fraction(
        top,
        found.reduce((all, { bottom }) => all * bottom, 1n),
      );
    },
  };
}

/** ⟨a, b⟩ by Frobenius reciprocity, where b is induced. The regular character is induced from the identity. */
function byReciprocity(a: ClassFunction, b: ClassFunction): Plan<Cyclotomic> | undefined {
  if (b.kind === "named" && b.name === "reg")
    return { steps: 0, run: () => atOnce("Finding the dimension", () => dimensionOf(a)) };
  if (b.kind !== "ind") return undefined;
  return byTerms({ kind: "res", group: b.of.group, embedding: b.embedding, of: a }, b.of);
}

function planInnerProduct(a: ClassFunction, b: ClassFunction): Plan<Cyclotomic> {
  for (const character of [a, b]) estimate(character, "value");
  const hopeful = (plan: Plan<Cyclotomic> | undefined): plan is Plan<Cyclotomic> =>
    plan !== undefined && isFeasible(plan.steps);
  const decomposing = [byTerms, byReciprocity]
    .flatMap((route) => [route(a, b), conjugatePlan(route(b, a))])
    .filter(hopeful);
  const triple = byTriple(a, b);
  const other = decomposing.length > 0 ? cheapest(decomposing) : undefined;
  if (hopeful(triple))
    return other && other.steps < LIMITS.sparse.steps ? either(triple, other) : cheapest([triple, ...decomposing]);
  if (other) return other;
  if (a.group.family !== symmetric || a.group.parameter <= LIMITS.symmetric.row)
    for (const character of [a, b]) estimateSolve(character);
  throw new LimitError(
    `This is too large: in ${a.group.name} it has no route within the limit on work. Past S${LIMITS.symmetric.decomposition}, one of the characters needs few rows, or few boxes outside its first row or column.`,
  );
}

/** About how many seconds `innerProduct` takes. It refuses characters that are past a limit. */
export function estimateInnerProduct(a: ClassFunction, b: ClassFunction): number {
  return SECONDS_PER_STEP * Math.min(planInnerProduct(a, b).steps, LIMITS.seconds / SECONDS_PER_STEP);
}

/** ⟨a, b⟩ for class functions of one group. It is conjugate-linear in b. */
export function* innerProduct(a: ClassFunction, b: ClassFunction): Steps<Cyclotomic> {
  return yield* planInnerProduct(a, b).run(sparseBudget());
}

/** χ^μ·χ^ν and χ^λ, if the three have one size. */
function kroneckerPair(...shapes: Partition[]): [ClassFunction, ClassFunction] | undefined {
  if (new Set(shapes.map(size)).size > 1) return undefined;
  const [first, ...parts] = shapes.map((shape) => characterOf(size(shape), [[shape, 1n]]));
  return [{ kind: "product", group: first.group, parts }, first];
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
