import {
  coefficientsIn,
  content,
  exactQuotient,
  type Nonconstant,
  type Polynomial,
  polynomialIn,
} from "./polynomial.ts";

/** scale·∏ (x − root)^multiplicity·rest. The rest has coprime coefficients, of which the highest is positive. */
export interface Factored {
  readonly scale: bigint;
  /** By decreasing root. */
  readonly roots: readonly (readonly [root: number, multiplicity: number])[];
  readonly rest: Polynomial;
}

/** A prime below 2^26, so that a residue times a candidate root, plus a residue, is exact in a double. */
const SIEVE = 67_108_859;

/**
 * Takes the factors x − r out of a polynomial in x with integer coefficients, for the integers r up to twice its degree in
 * size. Those are all the factors of the dimension of a Schur functor, or of a stable irreducible character.
 */
export function factored(f: Nonconstant): Factored {
  const degree = f.coefficients.length - 1;
  const scale = content(f) * ((f.coefficients[degree] as bigint) < 0n ? -1n : 1n);
  let rest = exactQuotient(f, scale) as Polynomial;
  const residues = coefficientsIn(rest, f.variable).map((c) => Number((c as bigint) % BigInt(SIEVE)));
  const roots: [number, number][] = [];
  for (let root = 2 * degree; root >= -2 * degree; root--) {
    if (residues.reduceRight((value, residue) => (value * root + residue) % SIEVE, 0) !== 0) continue;
    const factor = polynomialIn(f.variable, [BigInt(-root), 1n]);
    let multiplicity = 0;
    for (let next = exactQuotient(rest, factor); next; next = exactQuotient(rest, factor)) {
      rest = next;
      multiplicity++;
    }
    if (multiplicity > 0) roots.push([root, multiplicity]);
  }
  return { scale, roots, rest };
}
