import { log2 } from "../numbers/integers.ts";
import { longLcm } from "../numbers/lehmer.ts";
import { type Partition, repeated } from "../partitions/partition.ts";
import { GradedTotal } from "../schur/graded.ts";
import { EVERY_SHAPE, meet } from "../schur/hulls.ts";
import { product } from "../schur/littlewood-richardson.ts";
import { type Inner, ofSquares, powerSumPlethysms, schurPlethysms, stretched } from "../schur/plethysm.ts";
import { inCompleteBasis } from "../schur/rim-hooks.ts";
import { conjugated, SchurSum } from "../schur/schur-sum.ts";
import { type SupportBound, supportBound } from "../schur/support.ts";
import { byCheaper } from "../work/choice.ts";
import { type Budget, checkNumberBits } from "../work/limits.ts";
import { alphabetRoute } from "./alphabets.ts";
import { degreeOf, largestBits } from "./combination.ts";
import { converted } from "./convert.ts";
import { plethysmSteps } from "./costs.ts";
import { plethysm } from "./operations.ts";
import { denseRoute, inPowerSums, type WantedPart } from "./products.ts";
import {
  bilinear,
  countParts,
  homogeneous,
  isMultiplicative,
  packed,
  type SymmetricFunction,
  supportIn,
  timesStrips,
  unpacked,
} from "./symmetric-function.ts";

/** Multiplication by p_k of one homogeneous part of g. */
interface Multiplier {
  readonly weight: number;
  times(f: SchurSum, k: number): SchurSum;
}

/** With more rows and columns than this, a Jacobi–Trudi determinant has too many terms to go in strip by strip. */
const FEW_LINES = 4;

/** Multiplication by p_k[g]. */
function timesStretched(g: SchurSum, within: Partition, budget: Budget): Multiplier["times"] {
  const hull = g.hull();
  // Every term of g may lie outside the hull, or have cancelled.
  if (hull.length === 0 && g.coefficient([]) === 0) return (f, k) => new SchurSum(f.size + k * g.size, []);
  const tall = hull.length > hull[0];
  if (Math.min(hull.length, hull[0]) > FEW_LINES) {
    const images = [undefined, g];
    return (f, k) => {
      images[k] ??= stretched(g, k, within, budget);
      return product(f, images[k], within, budget);
    };
  }
  const terms = inCompleteBasis(tall ? conjugated(g, budget) : g, budget);
  return (f, k) =>
    k === 1 && terms.length > 1
      ? product(f, g, within, budget)
      : timesStrips(f, tall ? "e" : "h", terms, k, within, budget);
}

function innerOf(given: SymmetricFunction, within: Partition, budget: Budget): Inner {
  const g = given.basis === "m" ? converted(given, "s", within, budget) : given;
  const { basis } = g;
  const multipliers: Multiplier[] = isMultiplicative(basis)
    ? homogeneous(g).map(({ weight, terms }) => ({
        weight,
        times: (f, k) => timesStrips(f, basis, terms, k, within, budget),
      }))
    : packed(g, budget).map(({ weight, sum }) => ({ weight, times: timesStretched(sum, within, budget) }));
  return {
    denominator: g.denominator,
    times: (f, k) =>
      bilinear(
        f,
        multipliers.map((each) => ({ ...each, weight: each.weight * k })),
        (a, b) => b.times(a, k),
        budget,
      ),
  };
}

function schurPlethysm(
  given: SymmetricFunction,
  g: SymmetricFunction,
  within: Partition,
  budget: Budget,
): SymmetricFunction {
  const fewPowerSums = given.basis === "p" && given.terms.length <= degreeOf(given);
  const f = fewPowerSums ? given : converted(given, "s", EVERY_SHAPE, budget);
  const { scale, of } = (fewPowerSums ? powerSumPlethysms : schurPlethysms)(innerOf(g, within, budget), budget);
  const scales = f.terms.map((term) => scale(term.shape));
  const common = scales.reduce(longLcm, 1n);
  const total = new GradedTotal(budget);
  for (const [i, term] of f.terms.entries())
    for (const { weight, sum } of of(term.shape))
      total.add(weight + term.weight, sum, term.coefficient * (common / scales[i]));
  return unpacked(total.parts(), f.denominator * common, budget);
}

/** The support bound of f[g], where f has degree a: it lies in g^a. */
export function plethysmSupport(a: number, g: SupportBound, within: Partition): SupportBound {
  const box = repeated(a * (g.outer[0] ?? 0), a * g.outer.length);
  return supportBound(a * g.size, a > 0 ? g.inner : [], meet(box, within));
}

/** Whether f is one h_k or one e_k. */
function lineOf({ basis, terms, denominator }: SymmetricFunction): "h" | "e" | undefined {
  if (terms.length !== 1 || terms[0].weight > 0 || terms[0].coefficient !== denominator) return undefined;
  const { shape } = terms[0];
  if (shape.length === 1 && basis !== "p" && basis !== "m") return basis === "e" ? "e" : "h";
  return basis === "s" && shape[0] === 1 ? "e" : undefined;
}

/** f[g]. It leaves rational constants as they are, and p_k[x] = x^k for a variable x. */
export function plethysmOf(
  f: SymmetricFunction,
  g: SymmetricFunction,
  { basis, within }: WantedPart,
  budget: Budget,
): SymmetricFunction {
  const [only] = g.terms;
  const isPlain = g.terms.length === 1 && only.weight === 0 && only.coefficient === g.denominator;
  if (isPlain && only.degree === 1) return f;
  // A product of k power sums has the kth powers of the numbers in g.
  const factors = f.terms.reduce((most, term) => Math.max(most, f.basis === "p" ? term.shape.length : term.degree), 0);
  checkNumberBits(factors * Math.max(largestBits(g.terms), log2(g.denominator)));
  if (basis === "p" || (f.basis === "p" && g.basis === "p")) return inPowerSums(f, g, plethysm, budget);
  // f[p_k] = p_k[f], where f has no variables.
  const isPowerSum = isPlain && g.basis === "p" && only.shape.length === 1;
  if (isPowerSum && f.terms.every(({ weight }) => weight === 0)) return plethysmOf(g, f, { basis, within }, budget);
  const [outer, inner] = [f, g].map(lineOf);
  if (outer && inner && degreeOf(g) === 2)
    return unpacked([{ weight: 0, sum: ofSquares(outer, degreeOf(f), inner, within, budget) }], 1n, budget);
  const byLetters = f.basis === "p" ? undefined : alphabetRoute(f, g);
  if (byLetters) return byCheaper({ run: byLetters }, denseRoute(f, g, degreeOf(f), plethysm), budget);
  const result = plethysmSupport(degreeOf(f), supportIn(g, within), within);
  const steps = countParts(g) * plethysmSteps(supportIn(f, EVERY_SHAPE), result);
  const dense = denseRoute(f, g, result.size, plethysm);
  return byCheaper({ steps, run: (budget) => schurPlethysm(f, g, within, budget) }, dense, budget);
}
