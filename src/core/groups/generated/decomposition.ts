import { invariant } from "../../errors.ts";
import { factorize, smallGcd } from "../../numbers/integers.ts";
import { addRationals, fraction, multiplyRationals, type Rational } from "../../numbers/rational.ts";
import { inField } from "../../numbers/roots.ts";
import { type Cyclotomic, inRoots } from "../../numbers/value.ts";
import { Budget, LIMITS } from "../../work/limits.ts";
import type { FoundClasses } from "./classes.ts";
import type { GeneratedTable } from "./table.ts";

/** Steps of the budget for one root of a value against one eigenvalue. */
const STEPS_PER_TERM = 10;

/** Euler's φ(m), and for each t the trace of ζ^t from Q(ζ_m) to Q: Ramanujan's sum μ(d)·φ(m)/φ(d), where ζ^t has order d. */
function rootTraces(m: number): [totient: number, traces: bigint[]] {
  const primes = factorize(m).map(([p]) => p);
  const totient = primes.reduce((count, p) => (count / p) * (p - 1), m);
  const traces = Array.from({ length: m }, (_, t) => {
    const d = m / smallGcd(m, t);
    return BigInt(
      primes.reduce((trace, p) => (d % (p * p) === 0 ? 0 : d % p === 0 ? trace / (1 - p) : trace), totient),
    );
  });
  return [totient, traces];
}

/**
 * The multiplicities in a virtual character f. The values of f·χ̄ on the classes of one rational class are Galois
 * conjugates, so their sum is a multiple of a trace, and only rational numbers are added.
 */
export function multiplicitiesByTraces(
  { list, numbering }: FoundClasses,
  rationalClasses: readonly (readonly number[])[],
  { spectra, rows }: GeneratedTable,
  values: readonly Cyclotomic[],
): bigint[] {
  // Each total comes to |G| times a multiplicity.
  const totals = rows.map((): Rational => 0n);
  const budget = new Budget("A lower power has values with fewer roots of unity.", LIMITS.expansionSteps);
  for (const conjugates of rationalClasses) {
    const [j] = conjugates;
    if (values[j] === 0n) continue;
    const { order: m, members } = list[j];
    const [totient, traces] = rootTraces(m);
    const weight = fraction(BigInt(members.length * conjugates.length), BigInt(totient));
    const terms = inField(inRoots(values[j]), m);
    budget.spend(STEPS_PER_TERM * terms.length * m);
    const [byExponent, byEntry] = [new Map<number, Rational>(), new Map<number, Rational>()];
    /** The trace of f(g)·ζ^−e. */
    const traceAt = (e: number): Rational =>
      remembered(byExponent, e, () =>
        terms.reduce<Rational>((sum, [k, c]) => addRationals(sum, multiplyRationals(c, traces[(k + m - e) % m])), 0n),
      );
    const shareOf = (entry: number): Rational =>
      multiplyRationals(
        weight,
        spectra[entry].terms.reduce<Rational>(
          (sum, [e, count]) => addRationals(sum, multiplyRationals(traceAt(e), BigInt(count))),
          0n,
        ),
      );
    for (const [i, row] of rows.entries())
      totals[i] = addRationals(
        totals[i],
        remembered(byEntry, row[j], () => shareOf(row[j])),
      );
  }
  const order = BigInt(numbering.order);
  return totals.map((total) => {
    invariant(typeof total === "bigint" && total % order === 0n, "a virtual character has integer multiplicities");
    return total / order;
  });
}

function remembered(known: Map<number, Rational>, key: number, find: () => Rational): Rational {
  const value = known.get(key) ?? find();
  known.set(key, value);
  return value;
}
