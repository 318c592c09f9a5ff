import { abs, product } from "../numbers/integers.ts";
import { fraction } from "../numbers/rational.ts";
import { hookLengths, type Partition, repeated } from "../partitions/partition.ts";
import { type GradedPart, GradedTotal } from "../schur/graded.ts";
import { EVERY_SHAPE } from "../schur/hulls.ts";
import { skewed } from "../schur/littlewood-richardson.ts";
import { conjugated, truncated } from "../schur/schur-sum.ts";
import type { Budget } from "../work/limits.ts";
import { type BasisTerm, combination, degreeOf } from "./combination.ts";
import { converted } from "./convert.ts";
import { inBasis, packed, type SymmetricFunction, unpacked } from "./symmetric-function.ts";

/* Plethysms f[g] in which g is a number, or a few letters ±x, where x is a monomial, perhaps beside the variables X = s_1 or −X. */

/** With more letters than this, Newton's identity is the better way. */
const MOST_LETTERS = 12n;

/** f at a rational number x, where s_λ[x] = ∏ (x + content)/hook over the boxes. */
function atNumber(f: SymmetricFunction, top: bigint, bottom: bigint, budget: Budget): SymmetricFunction {
  const terms = f.terms.map(({ shape, degree, weight, coefficient }) => {
    budget.spend(100 + degree * (20 + degree / 20));
    let value = coefficient;
    for (const [row, part] of shape.entries())
      for (let column = 0; column < part; column++) value *= top + BigInt(column - row) * bottom;
    return [
      [],
      fraction(value, f.denominator * bottom ** BigInt(degree) * product(hookLengths(shape).flat())),
      weight,
    ] as const;
  });
  return inBasis("s", combination(terms));
}

/**
 * f[X + x] = Σ_k x^k·h_k^⊥ f, and f[X − x] = Σ_k (−x)^k·e_k^⊥ f. Only the shapes within the hull are kept.
 */
function withLetter(parts: readonly GradedPart[], letter: BasisTerm, within: Partition, budget: Budget): GradedPart[] {
  const total = new GradedTotal(budget);
  const negative = letter.coefficient < 0n;
  for (const { weight, sum } of parts) {
    const hull = sum.hull();
    const longest = negative ? hull.length : (hull[0] ?? 0);
    total.add(weight, truncated(sum, within));
    for (let k = within.length === 0 ? Math.max(1, sum.size) : 1; k <= longest; k++)
      total.add(
        weight + letter.weight * k,
        skewed(sum, negative ? repeated(1, k) : [k], within, budget),
        negative && k % 2 === 1 ? -1n : 1n,
      );
  }
  return total.parts();
}

/** The hook that holds every shape whose Schur function is not 0 at these letters. */
function hookFor(letters: readonly BasisTerm[], n: number): Partition {
  const columns = letters.filter((letter) => letter.coefficient < 0n).length;
  return [...repeated(n, letters.length - columns), ...repeated(columns, columns > 0 ? n : 0)];
}

/** A way to f[g], if g is of this kind. */
export function alphabetRoute(
  given: SymmetricFunction,
  g: SymmetricFunction,
): ((budget: Budget) => SymmetricFunction) | undefined {
  if (degreeOf(g) > 1) return undefined;
  const inSchur = (budget: Budget): SymmetricFunction => converted(given, "s", EVERY_SHAPE, budget);
  if (g.terms.every(({ degree, weight }) => degree === 0 && weight === 0))
    return (budget) => atNumber(inSchur(budget), g.terms[0]?.coefficient ?? 0n, g.denominator, budget);
  const [variables, ...more] = g.terms.filter(({ degree }) => degree === 1);
  const constants = g.terms.filter(({ degree }) => degree === 0);
  const count = constants.reduce((total, { coefficient }) => total + abs(coefficient), 0n);
  if (
    g.denominator !== 1n ||
    more.length > 0 ||
    count > MOST_LETTERS ||
    (variables && abs(variables.coefficient) !== 1n)
  )
    return undefined;
  const letters = constants.flatMap((term) => new Array<BasisTerm>(Number(abs(term.coefficient))).fill(term));
  return (budget) => {
    const f = inSchur(budget);
    const parts = letters.reduce(
      (each, letter, i) =>
        withLetter(each, letter, variables ? EVERY_SHAPE : hookFor(letters.slice(i + 1), degreeOf(f)), budget),
      packed(f, budget),
    );
    // s_λ[−X] = (−1)^|λ|·s_λ′.
    const total = new GradedTotal(budget);
    const negative = variables?.coefficient === -1n;
    for (const { weight, sum } of parts)
      total.add(
        weight + (variables?.weight ?? 0) * sum.size,
        negative ? conjugated(sum, budget) : sum,
        negative && sum.size % 2 === 1 ? -1n : 1n,
      );
    return unpacked(total.parts(), f.denominator, budget);
  };
}
