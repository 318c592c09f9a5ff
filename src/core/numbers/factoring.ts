import { LIMITS } from "../work/limits.ts";
import { charge } from "../work/meter.ts";
import { abs, mobiusTerms, range, smallGcd, totient } from "./integers.ts";
import { primesFor, rootOfUnityMod } from "./modular.ts";
import {
  coefficientsIn,
  compareVariables,
  exactQuotient,
  fromTerms,
  isConstant,
  type Monomial,
  monomialProduct,
  type Nonconstant,
  type Polynomial,
  polynomialIn,
  sizeOf,
  termsOf,
  times,
} from "./polynomial.ts";
import { polynomialGcd, primitivePart, signedContent } from "./polynomial-gcd.ts";

/*
 * Factors of polynomials with integer coefficients. Those that denominators usually have are found, and are known to be
 * irreducible. Whatever is left is split only as far as gcds split it.
 */

/** A polynomial with coprime integer coefficients, whose highest term is positive. */
export interface Factor {
  readonly polynomial: Nonconstant;
  /** Equal factors have the same key. */
  readonly key: string;
  /** Whether it is known to be. */
  readonly irreducible: boolean;
  /** If it is the cyclotomic polynomial Φ_order of a monomial. */
  readonly cyclotomic?: { readonly order: number; readonly of: Monomial };
}

/** A product of powers of factors that are prime to each other. */
export type Factors = readonly (readonly [factor: Factor, power: number])[];

/** Integer roots are sought up to this much more than twice the degree, and so are their reciprocals. */
const SMALL_ROOTS = 1000;

export function asFactor(f: Polynomial, known: Partial<Factor> = {}): Factor {
  const polynomial = f as Nonconstant;
  const { coefficients } = polynomial;
  const irreducible = coefficients.length === 2 && coefficients.some((c) => c !== 0n && isConstant(c));
  return { polynomial, key: termsOf(f).join(";"), irreducible, ...known };
}

/** The coefficients of Φ_d, from the series of ∏ (1 − x^e)^μ(d/e) over the divisors e of d. */
function cyclotomicCoefficients(d: number): bigint[] {
  if (d === 1) return [-1n, 1n];
  const series = new Array<bigint>(totient(d) + 1).fill(0n).fill(1n, 0, 1);
  for (const [e, sign] of mobiusTerms(d)) timesBinomial(series, e, sign);
  return series;
}

/** Multiplies a power series by (1 − x^k)^power, in place. */
export function timesBinomial(series: bigint[], k: number, power: number): void {
  charge(3 * Math.abs(power) * series.length);
  for (let i = 0; i < power; i++) for (let e = series.length - 1; e >= k; e--) series[e] -= series[e - k];
  for (let i = 0; i > power; i--) for (let e = k; e < series.length; e++) series[e] += series[e - k];
}

/** Σ c_i·u^i·v^(n − i), for a direction u/v. */
function along(direction: Monomial, coefficients: readonly bigint[]): Polynomial {
  const n = coefficients.length - 1;
  const monomial = (i: number): Monomial =>
    direction.map(([x, e]) => [x, e > 0 ? e * i : e * (i - n)] as const).filter(([, e]) => e > 0);
  return fromTerms(coefficients.map((c, i) => [monomial(i), c]));
}

/** Φ_order of a quotient of monomials that is no power, cleared of its denominator. */
export function cyclotomicFactor(order: number, of: Monomial): Factor {
  const cyclotomic = of.every(([, e]) => e > 0) ? { order, of } : undefined;
  return asFactor(along(of, cyclotomicCoefficients(order)), { irreducible: true, cyclotomic });
}

/** f over the highest power of g that divides it, but at most the `most`th, and that power. */
export function dividedOut(f: Polynomial, g: Polynomial, most: number = Infinity): [rest: Polynomial, power: number] {
  let [rest, power] = [f, 0];
  for (; power < most; power++) {
    const next = exactQuotient(rest, g);
    if (next === undefined) break;
    rest = next;
  }
  return [rest, power];
}

/**
 * The cyclotomic factors of Σ c_i·x^i, where c_0 is not 0, and the factors x − r and 1 − r·x for small r, each with x the
 * direction. A candidate is tried modulo a prime first, which is below 2^26, so that Horner's rule is exact in doubles.
 */
function* factorsAlong(direction: Monomial, coefficients: readonly bigint[]): Generator<Factor> {
  let rest = primitivePart(polynomialIn("x", coefficients));
  const left = (): readonly bigint[] => coefficientsIn(rest, "x") as readonly bigint[];
  const residues = (p: number): number[] => left().map((c) => (c === 0n ? 0 : Number(c % BigInt(p))));
  const vanishes = (cs: readonly number[], x: number, p: number): boolean => {
    charge(cs.length);
    return cs.reduceRight((value, c) => (value * x + c) % p, 0) === 0;
  };
  const takenOut = (factor: readonly bigint[]): boolean => {
    const [next, power] = dividedOut(rest, polynomialIn("x", factor));
    rest = next;
    return power > 0;
  };
  const linear = (cs: readonly bigint[]): Factor =>
    asFactor(primitivePart(along(direction, cs)), { irreducible: true });
  // Every d up to the limit on degree has φ(d) > d/5.
  for (let d = 1; d < 5 * (left().length - 1) && d <= LIMITS.polynomial.degree; d++) {
    if (totient(d) >= left().length) continue;
    if (d > 2) {
      const [p] = primesFor(1, d);
      charge(3000 + 5 * left().length);
      if (!vanishes(residues(p), rootOfUnityMod(d, p), p)) continue;
    }
    if (takenOut(cyclotomicCoefficients(d))) yield cyclotomicFactor(d, direction);
  }
  if (left().length > 2) {
    const [p] = primesFor(1);
    const [forward, backward] = [residues(p), residues(p).reverse()];
    const bound = Math.min(SMALL_ROOTS + 2 * left().length, Number(abs(left()[0] * left()[left().length - 1])));
    for (const r of range(2, bound + 1).flatMap((each) => [each, -each])) {
      if (vanishes(forward, r, p) && takenOut([BigInt(-r), 1n])) yield linear([BigInt(-r), 1n]);
      if (vanishes(backward, r, p) && takenOut([1n, BigInt(-r)])) yield linear([1n, BigInt(-r)]);
    }
  }
  if (left().length === 2) yield linear(left());
}

/**
 * The lines through the lowest term of f, each with its direction m and the coefficients along it. A polynomial in m that
 * divides f divides every one of f's lines in that direction, and so this one.
 */
function linesOf(f: Polynomial): { direction: Monomial; coefficients: bigint[] }[] {
  const [[lowest, first], ...others] = termsOf(f);
  const lines = new Map<string, { direction: Monomial; coefficients: bigint[] }>();
  charge(200 * others.length);
  for (const [monomial, c] of others) {
    const ratio = monomialProduct(monomial, lowest, -1);
    const steps = ratio.reduce((common, [, e]) => smallGcd(common, Math.abs(e)), 0);
    const direction = ratio.map(([x, e]) => [x, e / steps] as const);
    const line = lines.get(`${direction}`) ?? { direction, coefficients: [first as bigint] };
    while (line.coefficients.length < steps) line.coefficients.push(0n);
    line.coefficients.push(c as bigint);
    lines.set(`${direction}`, line);
  }
  return [...lines.values()];
}

/** Factors that are prime to each other, of whose powers each of these is a product. */
export function coprimeBase(factors: readonly Factor[]): Factor[] {
  const known = new Map(factors.map((factor) => [factor.key, factor]));
  const [base, pending]: Factor[][] = [[], [...known.values()]];
  if (pending.every((factor) => factor.irreducible)) return pending;
  for (const f of pending) {
    let common: Polynomial = 1n;
    const place = base.findIndex((g) => {
      if (f.irreducible && g.irreducible) common = f.key === g.key ? f.polynomial : 1n;
      else common = polynomialGcd(f.polynomial, g.polynomial);
      return common !== 1n;
    });
    if (place < 0) {
      base.push(f);
      continue;
    }
    const [g] = base.splice(place, 1);
    for (const part of [common, ...[f, g].map(({ polynomial }) => dividedOut(polynomial, common)[0])]) {
      const factor = part === 1n ? undefined : asFactor(part);
      if (factor) pending.push(known.get(factor.key) ?? factor);
    }
  }
  return base;
}

/** The powers of the candidates that divide f, and what is left. */
export function takingOut(f: Polynomial, candidates: Iterable<Factor>): [factors: Factors, rest: Polynomial] {
  const factors: [Factor, number][] = [];
  let rest = f;
  for (const factor of candidates) {
    const [next, power] = dividedOut(rest, factor.polynomial);
    if (power > 0) factors.push([factor, power]);
    rest = next;
  }
  return [factors, rest];
}

/** The repeated part of f, and f itself, as candidates for its factors. */
function squarefreeBase(f: Nonconstant): Factor[] {
  const whole = asFactor(f);
  if (whole.irreducible) return [whole];
  const derivative = polynomialIn(
    f.variable,
    f.coefficients.slice(1).map((c, e) => times(c, BigInt(e + 1))),
  );
  const repeated = primitivePart(polynomialGcd(f, derivative));
  return isConstant(repeated) ? [whole] : coprimeBase([whole, ...squarefreeBase(repeated)]);
}

/** f, which is not 0, as an integer times its factors. */
export function factored(f: Polynomial): [scale: bigint, factors: Factors] {
  const variables = [...sizeOf(f).degrees.keys()].sort(compareVariables);
  const terms = termsOf(primitivePart(f));
  const least = (x: string): number =>
    terms.reduce((low, [monomial]) => Math.min(low, monomial.find(([y]) => y === x)?.[1] ?? 0), Infinity);
  const lowest = variables.map((x) => [x, least(x)] as const).filter(([, e]) => e > 0);
  const shifted = fromTerms(terms.map(([monomial, c]) => [monomialProduct(monomial, lowest, -1), c]));
  const candidates = linesOf(shifted).flatMap((line) => [...factorsAlong(line.direction, line.coefficients)]);
  const [small, rest] = takingOut(shifted, candidates);
  return [
    signedContent(f),
    [
      ...lowest.map(([x, e]) => [asFactor(polynomialIn(x, [0n, 1n])), e] as const),
      ...small,
      ...(isConstant(rest) ? [] : takingOut(rest, squarefreeBase(rest))[0]),
    ],
  ];
}
