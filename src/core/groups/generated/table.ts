import { invariant } from "../../errors.ts";
import { asQuadratic } from "../../numbers/approximate.ts";
import { smallGcd } from "../../numbers/integers.ts";
import { rootSum } from "../../numbers/roots.ts";
import { type Cyclotomic, isRational } from "../../numbers/value.ts";
import { LIMITS } from "../../work/limits.ts";
import type { Steps } from "../../work/steps.ts";
import type { FoundClasses } from "./classes.ts";
import { charactersModulo } from "./dixon.ts";
import { liftCharacters, type Spectra, type Spectrum } from "./eigenvalues.ts";
import { PrimeField, type Residues } from "./prime-field.ts";

/** The character table of a group, in its final order. */
export interface GeneratedTable extends Spectra {
  /** The sum of the spectrum at this place. */
  trace(entry: number): Cyclotomic;
}

/** The least common multiple of the orders of the elements. It divides |G|. */
export function exponentOf({ list }: FoundClasses): number {
  return list.reduce((exponent, { order }) => (exponent / smallGcd(exponent, order)) * order, 1);
}

/** The dictionary order of two lists of eigenvalues of one length, each by increasing angle from 1. */
function compareSpectra({ terms: a }: Spectrum, { terms: b }: Spectrum): number {
  const i = a.findIndex(([exponent, count], k) => exponent !== b[k][0] || count !== b[k][1]);
  return a[i][0] - b[i][0] || b[i][1] - a[i][1];
}

/** By degree, and then by the eigenvalues at the first class where two differ. So the trivial character is first. */
function inOrder({ spectra, rows }: Spectra): Int32Array[] {
  const degree = (row: Int32Array): number => spectra[row[0]].terms[0][1];
  return rows.toSorted((a, b) => {
    const j = a.findIndex((entry, k) => entry !== b[k]);
    return j < 0 ? 0 : degree(a) - degree(b) || compareSpectra(spectra[a[j]], spectra[b[j]]);
  });
}

/** Checks both orthogonality relations of the exact table, modulo a prime that had no part in finding it. */
function* checkOrthogonality(
  { list, numbering }: FoundClasses,
  { spectra, rows }: Spectra,
  field: PrimeField,
): Steps<void> {
  const roots = new Map([...new Set(list.map(({ order }) => order))].map((m) => [m, field.rootsOfUnity(m)]));
  const [values, conjugates] = [1, -1].map((turn) =>
    spectra.map(({ order, terms }) => {
      const powers = roots.get(order) as Residues;
      return field.reduce(terms.reduce((total, [e, count]) => total + count * powers[(order + turn * e) % order], 0));
    }),
  );
  const size = rows.length;
  // With the weights |K|/|G| on the conjugates, both relations say that a product of two matrices is the identity.
  const overOrder = field.inverse(numbering.order);
  const weights = list.map(({ members }) => field.reduce(members.length * overOrder));
  const entry = (i: number, j: number): number => values[rows[i][j]];
  const weighted = (i: number, j: number): number => field.reduce(conjugates[rows[i][j]] * weights[j]);
  for (const [pass, byColumns] of [false, true].entries()) {
    const [left, right] = [entry, weighted].map((at) =>
      rows.map((_, a) => new Float64Array(size).map((_, b) => (byColumns ? at(b, a) : at(a, b)))),
    );
    for (let a = 0; a < size; a++) {
      if (a % 32 === 0) yield { stage: "Checking the table", fraction: (pass + (a / size) ** 2) / 2 };
      for (let b = 0; b <= a; b++)
        invariant(field.dot(left[a], right[b]) === Number(a === b), "the orthogonality relations hold");
    }
  }
}

/** The sum of the eigenvalues. A quadratic one is written with a square root, unless one root of unity or i will do. */
function traceOf({ order, terms }: Spectrum): Cyclotomic {
  const value = rootSum(order, new Map(terms.map(([exponent, count]) => [exponent, BigInt(count)])));
  if (isRational(value) || value.terms.length === 1 || value.order === 4) return value;
  return asQuadratic(value, LIMITS.expandedRadicand) ?? value;
}

export function* findCharacterTable(classes: FoundClasses): Steps<GeneratedTable> {
  const exponent = exponentOf(classes);
  const field = new PrimeField(exponent, LIMITS.generated.order);
  const lifted = yield* liftCharacters(classes, field, yield* charactersModulo(classes, field));
  yield* checkOrthogonality(classes, lifted, new PrimeField(exponent, field.p));
  const { spectra } = lifted;
  const traces = new Array<Cyclotomic | undefined>(spectra.length);
  return {
    spectra,
    rows: inOrder(lifted),
    trace(entry) {
      traces[entry] ??= traceOf(spectra[entry]);
      return traces[entry];
    },
  };
}
