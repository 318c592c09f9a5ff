import { type Univariate, univariate } from "./coefficient.ts";
import { gcd, lcm } from "./integers.ts";
import { denominator, fraction, numerator, type Rational } from "./rational.ts";

/** scale·∏ (x − root)^multiplicity·rest. The rest has coprime integer coefficients, of which the first is positive. */
export interface Factored {
  readonly scale: Rational;
  /** By decreasing root. */
  readonly roots: readonly (readonly [root: number, multiplicity: number])[];
  /** Left out if it is 1. */
  readonly rest?: Univariate;
}

/** A prime below 2^26, so that a residue times a candidate root, plus a residue, is exact in a double. */
const SIEVE = 67_108_859;

/** The quotient of Σ coefficients[e]·x^e by x − root, if there is no remainder. */
function deflated(coefficients: readonly bigint[], root: bigint): bigint[] | undefined {
  const quotient = [...coefficients];
  for (let e = quotient.length - 2; e >= 0; e--) quotient[e] += root * quotient[e + 1];
  return quotient[0] === 0n ? quotient.slice(1) : undefined;
}

/**
 * Takes out of a polynomial the factors x − r, for the integers r up to twice its degree in size. Those are all the factors
 * of the dimension of a Schur functor, or of a stable irreducible character.
 */
export function factored({ terms, variable }: Univariate): Factored {
  const [[degree, leading]] = terms;
  const bottom = terms.reduce((common, [, c]) => lcm(common, denominator(c)), 1n);
  const tops = new Array<bigint>(degree + 1).fill(0n);
  for (const [e, c] of terms) tops[e] = numerator(c) * (bottom / denominator(c));
  const common = tops.reduceRight((divisor, top) => gcd(top, divisor), 0n) * (numerator(leading) < 0n ? -1n : 1n);
  let rest = tops.map((top) => top / common);
  const residues = rest.map((top) => Number(top % BigInt(SIEVE)));
  const roots: [number, number][] = [];
  for (let root = 2 * degree; root >= -2 * degree; root--) {
    if (residues.reduceRight((value, residue) => (value * root + residue) % SIEVE, 0) !== 0) continue;
    let multiplicity = 0;
    for (let next = deflated(rest, BigInt(root)); next; next = deflated(rest, BigInt(root))) {
      rest = next;
      multiplicity++;
    }
    if (multiplicity > 0) roots.push([root, multiplicity]);
  }
  const left = univariate(variable ?? "q", rest);
  return {
    scale: fraction(common, bottom),
    roots,
    rest: typeof left !== "bigint" && left.kind === "polynomial" ? left : undefined,
  };
}
