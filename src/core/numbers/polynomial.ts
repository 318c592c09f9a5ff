import { append } from "../collections.ts";
import { LimitError } from "../errors.ts";
import { checkNumberBits, LIMITS } from "../work/limits.ts";
import { charge } from "../work/meter.ts";
import { abs, log2 } from "./integers.ts";
import { longGcd } from "./lehmer.ts";
import { add, type Cyclotomic, divide, multiply, sizeInBits } from "./value.ts";

/** Σ coefficients[e]·variable^e, of degree at least 1. The coefficients have only later variables. */
export interface Nonconstant {
  readonly kind: "polynomial";
  readonly variable: string;
  readonly coefficients: readonly Polynomial[];
}

/** A polynomial in any number of named variables. A constant is always a plain number. */
export type Polynomial = Cyclotomic | Nonconstant;

/** A product of powers of distinct variables, in their order. */
export type Monomial = readonly (readonly [variable: string, exponent: number])[];

export type PolynomialTerm = readonly [monomial: Monomial, coefficient: Cyclotomic];

/** Steps of a budget for one product of two short coefficients, and its addition. */
const STEPS_PER_PAIR = 5;

export function isConstant(f: Polynomial): f is Cyclotomic {
  return typeof f === "bigint" || f.kind !== "polynomial";
}

/** The order of variables. Shorter names come first, so that x2 is before x10. */
export function compareVariables(a: string, b: string): number {
  return a === b ? 0 : a.length - b.length || (a < b ? -1 : 1);
}

/** The k of the variable `cycles(k)`, which is the number X_k of k-cycles of a permutation. Other variables have none. */
export function cycleLength(variable: string): number | undefined {
  return variable.startsWith("cycles(") ? Number(variable.slice(7, -1)) : undefined;
}

/** The first variable that f or g has, of which one is not constant. */
export function firstVariable(f: Polynomial, g: Polynomial): string {
  if (isConstant(f)) return (g as Nonconstant).variable;
  return isConstant(g) || compareVariables(f.variable, g.variable) <= 0 ? f.variable : g.variable;
}

/** The coefficients of the powers of x, where f has no earlier variable. */
export function coefficientsIn(f: Polynomial, x: string): readonly Polynomial[] {
  return !isConstant(f) && f.variable === x ? f.coefficients : [f];
}

/** Σ coefficients[e]·x^e, where the coefficients have only variables after x. */
export function polynomialIn(x: string, coefficients: readonly Polynomial[]): Polynomial {
  const degree = coefficients.findLastIndex((c) => c !== 0n);
  if (degree <= 0) return coefficients[0] ?? 0n;
  const kept = degree + 1 === coefficients.length ? coefficients : coefficients.slice(0, degree + 1);
  return { kind: "polynomial", variable: x, coefficients: kept };
}

export function checkDegree(variable: string, degree: number): void {
  const limit = LIMITS.polynomial.degree;
  if (degree > limit)
    throw new LimitError(`This has degree ${degree} in ${variable}, which is too large: the limit is ${limit}.`);
}

/** The terms that are not 0, by increasing powers of the first variable, then of the second, and so on. */
export function termsOf(f: Polynomial): PolynomialTerm[] {
  const terms: PolynomialTerm[] = [];
  const visit = (g: Polynomial, monomial: Monomial): void => {
    if (g === 0n) return;
    if (isConstant(g)) terms.push([monomial, g]);
    else for (const [e, c] of g.coefficients.entries()) visit(c, e === 0 ? monomial : [...monomial, [g.variable, e]]);
  };
  visit(f, []);
  return terms;
}

/** The sum of some terms. */
export function fromTerms(terms: readonly PolynomialTerm[]): Polynomial {
  // The terms that are given to `build` agree in their first `used` powers.
  const build = (some: readonly PolynomialTerm[], used: number): Polynomial => {
    let total: Polynomial = 0n;
    const byVariable = new Map<string, Map<number, PolynomialTerm[]>>();
    for (const term of some) {
      if (term[0].length === used) total = plus(total, term[1]);
      else {
        const [x, e] = term[0][used];
        checkDegree(x, e);
        const byExponent = byVariable.get(x) ?? new Map<number, PolynomialTerm[]>();
        byVariable.set(x, byExponent);
        append(byExponent, e, term);
      }
    }
    for (const [x, byExponent] of byVariable) {
      const coefficients = new Array<Polynomial>(Math.max(...byExponent.keys()) + 1).fill(0n);
      for (const [e, group] of byExponent) coefficients[e] = build(group, used + 1);
      total = plus(total, polynomialIn(x, coefficients));
    }
    return total;
  };
  charge(30 * terms.length);
  return build(terms, 0);
}

/** a·b^k. Its exponents may be negative. */
export function monomialProduct(a: Monomial, b: Monomial, k: number = 1): Monomial {
  const exponents = new Map(a);
  for (const [x, e] of b) exponents.set(x, (exponents.get(x) ?? 0) + k * e);
  return [...exponents].filter(([, e]) => e !== 0).sort(([x], [y]) => compareVariables(x, y));
}

/** f with every variable raised to its kth power, for k ≥ 1. */
export function stretched(f: Polynomial, k: number): Polynomial {
  return fromTerms(termsOf(f).map(([monomial, c]) => [monomial.map(([x, e]) => [x, e * k]), c]));
}

/** How large a polynomial is. */
export interface PolynomialSize {
  readonly terms: number;
  /** Of the longest coefficient. */
  readonly bits: number;
  /** By variable. */
  readonly degrees: ReadonlyMap<string, number>;
}

export function sizeOf(f: Polynomial): PolynomialSize {
  let [terms, bits, least, most] = [0, 0, -1n, 1n];
  const degrees = new Map<string, number>();
  const visit = (g: Polynomial): void => {
    if (typeof g === "bigint") {
      if (g !== 0n) terms++;
      if (g > most) most = g;
      else if (g < least) least = g;
    } else if (isConstant(g)) {
      terms++;
      bits = Math.max(bits, sizeInBits(g));
    } else {
      degrees.set(g.variable, Math.max(degrees.get(g.variable) ?? 0, g.coefficients.length - 1));
      charge(g.coefficients.length);
      for (const c of g.coefficients) visit(c);
    }
  };
  visit(f);
  return { terms, bits: Math.max(bits, log2(least), log2(most)), degrees };
}

/** Refuses a polynomial of this size, if it is past a limit. The count of terms may be `excess` times too high. */
export function checkSize({ terms, bits, degrees }: PolynomialSize, excess: number = 1): void {
  const limits = LIMITS.polynomial;
  for (const [x, degree] of degrees) checkDegree(x, degree);
  checkNumberBits(bits);
  if (degrees.size > limits.variables)
    throw new LimitError(`This has too many variables: the limit is ${limits.variables}.`);
  if (terms > excess * limits.terms || terms * bits > excess * LIMITS.resultBits)
    throw new LimitError(
      `This polynomial is too large: the limit is ${limits.terms.toLocaleString("en")} terms, and fewer if their numbers are long.`,
    );
}

export function plus(f: Polynomial, g: Polynomial): Polynomial {
  if (typeof f === "bigint" && typeof g === "bigint") return f + g;
  if (f === 0n || g === 0n) return f === 0n ? g : f;
  if (isConstant(f) && isConstant(g)) return add(f, g);
  const x = firstVariable(f, g);
  const [a, b] = [coefficientsIn(f, x), coefficientsIn(g, x)];
  const [total, short] = a.length < b.length ? [b.slice(), a] : [a.slice(), b];
  charge(10 + total.length / 4 + 2 * short.length);
  for (let e = 0; e < short.length; e++) total[e] = plus(total[e], short[e]);
  return polynomialIn(x, total);
}

/** The exponents whose coefficients are not 0. */
function support(coefficients: readonly Polynomial[]): number[] {
  const exponents: number[] = [];
  for (let e = 0; e < coefficients.length; e++) if (coefficients[e] !== 0n) exponents.push(e);
  return exponents;
}

function product(f: Polynomial, g: Polynomial): Polynomial {
  if (typeof f === "bigint" && typeof g === "bigint") return f * g;
  if (f === 1n || g === 1n) return f === 1n ? g : f;
  if (isConstant(f) && isConstant(g)) return multiply(f, g);
  const x = firstVariable(f, g);
  const [a, b] = [coefficientsIn(f, x), coefficientsIn(g, x)];
  const total = new Array<Polynomial>(a.length + b.length - 1).fill(0n);
  charge(20 + total.length);
  const exponents = support(b);
  for (const i of support(a)) for (const j of exponents) total[i + j] = plus(total[i + j], product(a[i], b[j]));
  return polynomialIn(x, total);
}

/** Steps for this many products of numbers of these lengths. */
function pairSteps(pairs: number, a: number, b: number): number {
  return pairs * (STEPS_PER_PAIR + ((a + 64) * (b + 64)) / 2 ** 14);
}

/** f·g. It is refused beforehand if it is far past a limit. */
export function times(f: Polynomial, g: Polynomial): Polynomial {
  if (f === 1n || g === 1n) return f === 1n ? g : f;
  const [a, b] = [sizeOf(f), sizeOf(g)];
  const degrees = new Map(a.degrees);
  for (const [x, degree] of b.degrees) degrees.set(x, degree + (degrees.get(x) ?? 0));
  const box = [...degrees.values()].reduce((count, degree) => count * (degree + 1), 1);
  checkSize({ terms: Math.min(a.terms * b.terms, box), bits: a.bits + b.bits, degrees }, 16);
  charge(50 + pairSteps(a.terms * b.terms, a.bits, b.bits));
  return product(f, g);
}

/**
 * The coefficients of g = f^k, for integers f. Where f_0 ≠ 0, the identity f·g′ = k·f′·g gives J. C. P. Miller's recurrence
 * n·f_0·g_n = Σ_(j ≥ 1) (j·(k + 1) − n)·f_j·g_(n−j). The division is exact, as g_n is an integer.
 */
function integerPower(coefficients: readonly bigint[], k: number): bigint[] {
  const lowest = coefficients.findIndex((c) => c !== 0n);
  const f = coefficients.slice(lowest);
  const [places, degree] = [support(f).slice(1), k * (f.length - 1)];
  const bits = log2(f.reduce((total, c) => total + abs(c), 0n));
  checkNumberBits(k * bits - Math.log2(degree + 1));
  charge(pairSteps(degree * (places.length + 1), k * bits, bits));
  const g = [f[0] ** BigInt(k)];
  for (let n = 1; n <= degree; n++) {
    let total = 0n;
    for (const j of places) if (j <= n) total += BigInt(j * (k + 1) - n) * f[j] * g[n - j];
    g.push(total / (BigInt(n) * f[0]));
  }
  return new Array<bigint>(k * lowest).fill(0n).concat(g);
}

/** f^k, for k ≥ 0. */
export function raisedTo(f: Polynomial, k: number): Polynomial {
  if (k <= 1) return k === 0 ? 1n : f;
  const { terms, degrees } = sizeOf(f);
  for (const [x, degree] of degrees) checkDegree(x, degree * k);
  if (!isConstant(f) && f.coefficients.every((c) => typeof c === "bigint"))
    return polynomialIn(f.variable, integerPower(f.coefficients, k));
  // A square has all pairs of its long terms to multiply, which costs more than k products by a short f.
  if (terms > 1) return new Array<Polynomial>(k).fill(f).reduce(times);
  const half = raisedTo(f, Math.floor(k / 2));
  return times(times(half, half), k % 2 === 1 ? f : 1n);
}

/** f/g, where g has integer coefficients, if that is a polynomial in which no integer becomes a fraction. */
export function exactQuotient(f: Polynomial, g: Polynomial): Polynomial | undefined {
  if (f === 0n || g === 1n) return f;
  if (typeof g === "bigint" && isConstant(f))
    return typeof f !== "bigint" ? divide(f, g) : f % g === 0n ? f / g : undefined;
  const x = firstVariable(f, g);
  const [rest, divisor] = [coefficientsIn(f, x).slice(), coefficientsIn(g, x)];
  const degree = divisor.length - 1;
  if (rest.length <= degree) return undefined;
  const lower = support(divisor).slice(0, -1);
  const negated = lower.map((j) => product(divisor[j], -1n));
  const middle = rest[rest.length >> 1];
  charge(20 + pairSteps(rest.length * (1 + lower.length), typeof middle === "bigint" ? sizeInBits(middle) : 0, 0));
  // Long division, in which the quotient takes the place of the terms that are used up.
  for (let e = rest.length - 1; e >= degree; e--) {
    const c = exactQuotient(rest[e], divisor[degree]);
    if (c === undefined) return undefined;
    rest[e] = c;
    if (c !== 0n)
      for (let i = 0; i < lower.length; i++)
        rest[e - degree + lower[i]] = plus(rest[e - degree + lower[i]], product(c, negated[i]));
  }
  return rest.slice(0, degree).every((c) => c === 0n) ? polynomialIn(x, rest.slice(degree)) : undefined;
}

/** The greatest common divisor of `known` and the coefficients, where an irrational one counts as 1. */
export function content(f: Polynomial, known: bigint = 0n): bigint {
  if (known === 1n || f === 0n) return known;
  if (!isConstant(f)) return f.coefficients.reduceRight<bigint>((common, c) => content(c, common), known);
  return typeof f === "bigint" ? longGcd(f, known) : 1n;
}
