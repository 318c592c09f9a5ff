import { Distinct } from "../../collections.ts";
import { invariant } from "../../errors.ts";
import { range, smallGcd } from "../../numbers/integers.ts";
import type { Steps } from "../../work/steps.ts";
import { type CyclicSubgroup, type FoundClasses, maximalCyclicSubgroups } from "./classes.ts";
import type { PrimeField, Residues } from "./prime-field.ts";

/** The eigenvalues ζ^exponent of an element in a representation, where ζ = exp(2πi/order), by increasing exponent. */
export interface Spectrum {
  /** The order of the element. */
  readonly order: number;
  readonly terms: readonly (readonly [exponent: number, multiplicity: number])[];
}

/** A character table, with each entry as its place among the distinct spectra. */
export interface Spectra {
  readonly spectra: readonly Spectrum[];
  readonly rows: readonly Int32Array[];
}

/** The spectrum of g^t, from that of g. */
function raised({ order, terms }: Spectrum, t: number): Spectrum {
  const common = smallGcd(order, t);
  const sorted = terms.map(([e, count]): [number, number] => [((e * t) % order) / common, count]);
  const merged: [number, number][] = [];
  for (const term of sorted.sort((a, b) => a[0] - b[0])) {
    const last = merged.at(-1);
    if (last?.[0] === term[0]) last[1] += term[1];
    else merged.push(term);
  }
  return { order: order / common, terms: merged };
}

/**
 * Gives the spectrum of a generator g of the subgroup, from a character's residues on the classes `met` that it meets.
 * The multiplicity of ζ^e is the mean of χ(g^t)·ζ^(−et). It is at most χ(1) < p, so its residue is the number itself.
 * Where g^u is conjugate to g, e and u·e have one multiplicity, so each orbit of exponents needs one sum over `met`.
 */
function fourierTransform(
  powers: CyclicSubgroup,
  met: readonly number[],
  field: PrimeField,
): (values: Residues) => Spectrum {
  const order = powers.length;
  const roots = field.scaled(field.rootsOfUnity(order), field.inverse(order));
  const places = new Map(met.map((j, place) => [j, place]));
  const placeOfPower = powers.map((j) => places.get(j) as number);
  const symmetries = range(0, order).filter((u) => powers[u] === powers[1 % order]);
  const seen = new Uint8Array(order);
  const orbits = range(0, order).flatMap((e) => {
    if (seen[e]) return [];
    const exponents = [...new Set(symmetries.map((u) => (u * e) % order))];
    for (const each of exponents) seen[each] = 1;
    // At most 10^6 residues below 2^26 go into one sum.
    const sums = new Float64Array(met.length);
    for (let t = 0; t < order; t++) sums[placeOfPower[t]] += roots[((order - e) * t) % order];
    return [{ exponents, weights: sums.map((sum) => field.reduce(sum)) }];
  });
  return (values) => {
    const terms: [number, number][] = [];
    let missing = values[0];
    for (const { exponents, weights } of orbits) {
      if (missing <= 0) break;
      const count = field.natural(field.dot(weights, values));
      if (count > 0) for (const e of exponents) terms.push([e, count]);
      missing -= count * exponents.length;
    }
    invariant(missing === 0, "a representation has as many eigenvalues as its degree");
    return { order, terms: terms.sort((a, b) => a[0] - b[0]) };
  };
}

/** The exact characters, from their residues. Each maximal cyclic subgroup gives the columns of all that it meets. */
export function* liftCharacters(
  classes: FoundClasses,
  field: PrimeField,
  characters: readonly Residues[],
): Steps<Spectra> {
  const size = characters.length;
  const spectra = new Distinct<Spectrum>(({ order, terms }) => `${order}:${terms}`);
  const rows = characters.map(() => new Int32Array(size));
  const lifted = new Set<number>();
  for (const powers of maximalCyclicSubgroups(classes)) {
    const met = [...new Set(powers)];
    const transform = fourierTransform(powers, met, field);
    const restrictions = new Distinct<Residues>(String);
    const places = characters.map((values) => restrictions.place(Float64Array.from(met, (j) => values[j])));
    const found: Spectrum[] = [];
    for (const values of restrictions.items) {
      if (found.length % 64 === 0) yield { stage: "Finding the exact values", fraction: lifted.size / size };
      found.push(transform(values));
    }
    for (const j of met.filter((each) => !lifted.has(each))) {
      if (lifted.add(j).size % 16 === 0) yield { stage: "Finding the exact values", fraction: lifted.size / size };
      const t = powers.indexOf(j);
      const entries = found.map((spectrum) => spectra.place(raised(spectrum, t)));
      for (let i = 0; i < size; i++) rows[i][j] = entries[places[i]];
    }
  }
  return { spectra: spectra.items, rows };
}
