import { charge } from "../work/meter.ts";
import { asFactor, coprimeBase, dividedOut, type Factor, type Factors, factored, takingOut } from "./factoring.ts";
import { checkDegree, isConstant, type Polynomial, raisedTo, sizeOf, stretched, termsOf, times } from "./polynomial.ts";
import { polynomialGcd, primitivePart } from "./polynomial-gcd.ts";

/* Arithmetic on denominators, which stay factored. Factors that are known to be irreducible need no gcd. */

/** Some products over one base: its factors, and for each product, the power of each. */
function overOneBase(products: readonly Factors[], more: readonly Factor[] = []): [base: Factor[], powers: number[][]] {
  const base = coprimeBase([...products.flatMap((factors) => factors.map(([factor]) => factor)), ...more]);
  const places = new Map(base.map(({ key }, i) => [key, i]));
  charge(20 * products.length * base.length);
  const powersIn = (factors: Factors): number[] => {
    const powers = new Array<number>(base.length).fill(0);
    for (const [factor, power] of factors) {
      const parts: Factors = places.has(factor.key) ? [[factor, 1]] : takingOut(factor.polynomial, base)[0];
      for (const [{ key }, count] of parts) powers[places.get(key) as number] += count * power;
    }
    return powers;
  };
  return [base, products.map(powersIn)];
}

function withPowers(base: readonly Factor[], power: (i: number) => number): Factors {
  return base.map((factor, i) => [factor, power(i)] as const).filter(([, k]) => k > 0);
}

/** The degree in each variable. One that is past the limit is refused. */
export function degreesOf(factors: Factors): Map<string, number> {
  const degrees = new Map<string, number>();
  for (const [{ polynomial }, power] of factors)
    for (const [x, degree] of sizeOf(polynomial).degrees) degrees.set(x, (degrees.get(x) ?? 0) + degree * power);
  for (const [x, degree] of degrees) checkDegree(x, degree);
  return degrees;
}

/** The product, multiplied out. */
export function multipliedOut(factors: Factors): Polynomial {
  degreesOf(factors);
  return factors.reduce<Polynomial>((total, [factor, power]) => times(total, raisedTo(factor.polynomial, power)), 1n);
}

export function productOfFactors(products: readonly Factors[]): Factors {
  const proper = products.filter((factors) => factors.length > 0);
  if (proper.length <= 1) return proper[0] ?? [];
  const [base, powers] = overOneBase(proper);
  return withPowers(base, (i) => powers.reduce((total, each) => total + each[i], 0));
}

export function powerOfFactors(factors: Factors, k: number): Factors {
  return k === 0 ? [] : factors.map(([factor, power]) => [factor, power * k]);
}

/** The product with every variable raised to its kth power. */
export function stretchedFactors(factors: Factors, k: number): Factors {
  if (k === 1) return factors;
  return factors.flatMap(([{ polynomial }, power]) => powerOfFactors(factored(stretched(polynomial, k))[1], power));
}

/** The least common multiple, and what each product must be multiplied by to give it. */
export function commonMultiple(products: readonly Factors[]): [multiple: Factors, cofactors: Polynomial[]] {
  if (products.every((factors) => factors.length === 0)) return [[], products.map(() => 1n)];
  const [base, powers] = overOneBase(products);
  const most = base.map((_, i) => powers.reduce((highest, each) => Math.max(highest, each[i]), 0));
  return [
    withPowers(base, (i) => most[i]),
    powers.map((own) => multipliedOut(withPowers(base, (i) => most[i] - own[i]))),
  ];
}

/** top/bottom in lowest terms, for a top that is not 0. If it is irrational, only whole factors are cancelled. */
export function cancelled(top: Polynomial, bottom: Factors): [top: Polynomial, bottom: Factors] {
  let rest = top;
  const left = bottom.flatMap(([factor, power]): Factors => {
    const [next, used] = dividedOut(rest, factor.polynomial, power);
    rest = next;
    return used === power ? [] : [[factor, power - used]];
  });
  const unsure = left.filter(([factor]) => !factor.irreducible);
  if (unsure.length === 0 || termsOf(rest).some(([, c]) => typeof c !== "bigint")) return [rest, left];
  const shared = unsure.map(([factor]) => polynomialGcd(rest, factor.polynomial)).filter((g) => !isConstant(g));
  if (shared.length === 0) return [rest, left];
  const [base, [powers]] = overOneBase(
    [left],
    shared.map((g) => asFactor(primitivePart(g))),
  );
  return cancelled(
    rest,
    withPowers(base, (i) => powers[i]),
  );
}
