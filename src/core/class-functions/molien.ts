import { InputError, invariant, LimitError } from "../errors.ts";
import type { Group, Label } from "../groups/group.ts";
import { labelKey, listAll } from "../groups/listing.ts";
import { type Coefficient, quotient } from "../numbers/coefficient.ts";
import { cyclotomicFactor, timesBinomial } from "../numbers/factoring.ts";
import { divisors, mobiusTerms, range, smallGcd, totient } from "../numbers/integers.ts";
import { polynomialIn } from "../numbers/polynomial.ts";
import { addRationals, multiplyRationals, type Rational } from "../numbers/rational.ts";
import { inField } from "../numbers/roots.ts";
import { type Cyclotomic, complexConjugate, inRoots, isRational } from "../numbers/value.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { charge, meteredSteps, SECONDS_PER_STEP } from "../work/meter.ts";
import type { Steps } from "../work/steps.ts";
import type { ClassFunction } from "./build.ts";
import { dimensionOf, solve } from "./decompose.ts";
import { estimate } from "./estimate.ts";
import { Evaluation } from "./evaluate.ts";

/*
 * Molien's formula: Σ_k ⟨Sym^k A, B⟩·q^k is the mean over the group of B̄(g)/det(1 − q·A(g)). The terms of the generators
 * of one cyclic group are Galois conjugates, so one class stands for them all, with a trace.
 *
 * The eigenvalues give a denominator D that serves every term. The top has a lower degree than D, so it is D times the
 * start of the series, and no fraction is ever added to another.
 */

/** The elements that generate the conjugates of one cyclic group. */
interface RationalClass {
  readonly index: number;
  readonly order: number;
  readonly size: bigint;
  /** By each divisor e of the order, the index of the class of g^e. */
  readonly powers: ReadonlyMap<number, number>;
}

/**
 * The eigenvalues of an element. Where they are whole sets of conjugates, det(1 − q·g) is ∏ (1 − q^k)^power. Otherwise
 * they are listed, as the multiplicity of ζ^j for each j below the order.
 */
type Spectrum =
  { readonly binomials: readonly (readonly [k: number, power: number])[] } | { readonly roots: readonly number[] };

/** Terms of the series past those that are needed, with which the closed form is checked. */
const SPARE_TERMS = 2;

function rationalClasses(group: Group): RationalClass[] {
  const labels = listAll(group.classes);
  const places = new Map(labels.map((label, i) => [labelKey(label), i]));
  const seen = new Set<number>();
  return labels.flatMap((label: Label, index) => {
    if (seen.has(index)) return [];
    const order = Number(group.elementOrder(label));
    const power = (k: number): number => {
      charge(200);
      return places.get(labelKey(group.powerMap(label, k))) as number;
    };
    const units = group.family.rational ? [1] : range(1, order + 1).filter((k) => smallGcd(k, order) === 1);
    const conjugates = new Set(units.map(power));
    for (const each of conjugates) seen.add(each);
    const size = (BigInt(conjugates.size) * group.order) / group.centralizerOrder(label);
    return [{ index, order, size, powers: new Map(divisors(order).map((e) => [e, power(e)])) }];
  });
}

/** The traces from Q(ζ_m) of a·ζ_m^j, for each j below m. The number a lies in that field. */
function traces(a: Cyclotomic, m: number, count: number = m): bigint[] {
  const terms = inField(inRoots(a), m);
  const degree = BigInt(totient(m));
  charge(count * 200 * (1 + terms.length));
  return range(0, count).map((j) => {
    const mean = inField({ order: m, terms: terms.map(([k, c]) => [(k + j) % m, c]) }, 1);
    const trace = multiplyRationals(
      mean.reduce<Rational>((total, [, c]) => addRationals(total, c), 0n),
      degree,
    );
    invariant(typeof trace === "bigint", "an algebraic integer has a whole trace");
    return trace;
  });
}

function spectrumOf({ order, powers }: RationalClass, values: readonly Cyclotomic[]): Spectrum {
  const at = (e: number): Cyclotomic => values[powers.get(e) as number];
  const exponents = [...powers.keys()];
  if (exponents.every((e) => isRational(at(e)))) {
    // As for a permutation with that many k-cycles, the trace of g^e is Σ k·power over the k that divide e.
    const power = (k: number): number =>
      mobiusTerms(k).reduce((total, [e, sign]) => total + sign * Number(at(e)), 0) / k;
    return { binomials: exponents.map((k) => [k, power(k)] as const).filter(([, count]) => count !== 0) };
  }
  // The multiplicity of ζ^j is the mean of χ̄(g^k)·ζ^(jk), and the k that have one gcd e with the order make a trace.
  const sums = exponents.map((e) => traces(complexConjugate(at(e)), order / e));
  return {
    roots: range(0, order).map((j) => Number(sums.reduce((total, each) => total + each[j % each.length], 0n)) / order),
  };
}

/** By d, the highest multiplicity that a primitive dth root of unity has as an eigenvalue. */
function poleOrders(spectra: readonly Spectrum[]): Map<number, number> {
  const highest = new Map<number, number>();
  const note = (d: number, count: number): unknown => count > (highest.get(d) ?? 0) && highest.set(d, count);
  for (const spectrum of spectra) {
    if ("roots" in spectrum) {
      const m = spectrum.roots.length;
      for (const [j, count] of spectrum.roots.entries()) note(m / smallGcd(j, m), count);
      continue;
    }
    const counts = new Map<number, number>();
    for (const [k, power] of spectrum.binomials)
      for (const d of divisors(k)) counts.set(d, (counts.get(d) ?? 0) + power);
    for (const [d, count] of counts) note(d, count);
  }
  return highest;
}

/** The first terms of the trace of b/det(1 − q·g), from the field of the roots of unity of g's order. */
function tracedSeries(spectrum: Spectrum, b: Cyclotomic, order: number, length: number): bigint[] {
  if ("binomials" in spectrum) {
    const series = new Array<bigint>(length).fill(0n).fill(traces(b, order, 1)[0], 0, 1);
    for (const [k, power] of spectrum.binomials) timesBinomial(series, k, -power);
    return series;
  }
  // series[e][j] is the coefficient of q^e·ζ^j.
  charge(3 * length * order * (2 + spectrum.roots.reduce((a, count) => a + count)));
  const series = range(0, length).map(() => new Array<bigint>(order).fill(0n));
  series[0][0] = 1n;
  for (const [root, count] of spectrum.roots.entries())
    for (let i = 0; i < count; i++)
      for (let e = 1; e < length; e++)
        for (let j = 0; j < order; j++) series[e][(j + root) % order] += series[e - 1][j];
  const weights = traces(b, order);
  return series.map((row) => row.reduce((total, c, j) => total + c * weights[j], 0n));
}

function* closedForm(group: Group, a: readonly Cyclotomic[], b: readonly Cyclotomic[]): Steps<Coefficient> {
  const classes = rationalClasses(group);
  const spectra = classes.map((each) => spectrumOf(each, a));
  const poles = [...poleOrders(spectra)];
  const degree = poles.reduce((total, [d, count]) => total + count * totient(d), 0);
  checkMolienDegree(degree);
  const length = degree - Number(a[0]) + 1;
  const total = new Array<bigint>(length + SPARE_TERMS).fill(0n);
  for (const [i, { index, order, size }] of classes.entries()) {
    if (i % 256 === 0) yield { stage: "Summing over the classes", fraction: i / classes.length };
    if (b[index] === 0n) continue;
    // The trace has each conjugate class as often as every other.
    const [series, count] = [
      tracedSeries(spectra[i], complexConjugate(b[index]), order, total.length),
      BigInt(totient(order)),
    ];
    charge(10 * total.length);
    for (const [e, c] of series.entries()) total[e] += (size * c) / count;
  }
  // D is ∏ Φ_d with 1 − q for Φ_1, which is a product of binomials and their reciprocals.
  for (const [d, count] of poles) for (const [e, sign] of mobiusTerms(d)) timesBinomial(total, e, sign * count);
  invariant(
    total.slice(length).every((c) => c === 0n),
    "the top of a Molien series is a polynomial",
  );
  const sign = Number(a[0]) % 2 === 0 ? 1n : -1n;
  const bottom = poles.map(([d, count]) => [cyclotomicFactor(d, [["q", 1]]), count] as const);
  return quotient(
    polynomialIn(
      "q",
      total.map((c) => sign * c),
    ),
    group.order,
    bottom,
  );
}

function checkMolienDegree(degree: number): void {
  const limit = LIMITS.polynomial.degree;
  if (degree > limit)
    throw new LimitError(
      `This Molien series is too large: its denominator has degree ${degree} or more, and the limit is ${limit}. One term, as <sym(k, A), triv>, takes less.`,
    );
}

/** About how many seconds `molienSeries` takes. It refuses characters that are past a limit. */
export function estimateMolien(a: ClassFunction, b: ClassFunction): number {
  const seconds = estimate(a, "row").seconds + estimate(b, "row").seconds;
  const dimension = dimensionOf(a);
  const size = typeof dimension === "bigint" ? Number(dimension) : 0;
  checkMolienDegree(size);
  return (
    seconds +
    Math.min(LIMITS.expansionSteps * SECONDS_PER_STEP, Number(a.group.classes.count) * (2e-4 + 1e-7 * size * size))
  );
}

/** Σ_k ⟨Sym^k A, B⟩·q^k, for a character A and a virtual character B of one group. */
export function* molienSeries(a: ClassFunction, b: ClassFunction): Steps<Coefficient> {
  estimateMolien(a, b);
  if ((yield* solve(a)).nature !== "character")
    throw new InputError(
      "A Molien series is that of a character, but some multiplicities here are negative or not whole.",
    );
  if ((yield* solve(b)).nature === "class function")
    throw new InputError("The second argument of a Molien series must have whole multiplicities.");
  const [first, second] = [a, b].map((f) => new Evaluation().values(f));
  const budget = new Budget("One term, as <sym(k, A), triv>, takes less.", LIMITS.expansionSteps);
  return yield* meteredSteps(budget, closedForm(a.group, first, second));
}
