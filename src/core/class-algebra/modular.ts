import { invariant } from "../errors.ts";
import { rowsOf } from "../groups/class-functions.ts";
import type { Group } from "../groups/group.ts";
import { listAll } from "../groups/listing.ts";
import { BITS_OF_ALL_PRIMES } from "../groups/root-table.ts";
import { lcm } from "../numbers/integers.ts";
import {
  inBatches,
  inverseMod,
  LANES,
  powerMod,
  primesFor,
  rebuild,
  reduce,
  rootOfUnityMod,
} from "../numbers/modular.ts";
import { denominator, numerator } from "../numbers/rational.ts";
import { type Cyclotomic, inRoots } from "../numbers/value.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import type { Steps } from "../work/steps.ts";
import { bitsOf, classSizeIn, type Element, imageOf } from "./class-sum.ts";
import { coefficientsExactly } from "./exact.ts";

/** The most entries of a table that is held whole: GL(2,64) has 4095². */
export const MOST_ENTRIES = 2 ** 24;

const SPARE_BITS = 200;

/** A table by rows, with each entry as its position in a list of values. */
interface HeldTable {
  readonly entries: Int32Array;
  readonly values: readonly ReturnType<typeof inRoots>[];
}

function* holdTable(group: Group, size: number): Steps<HeldTable> {
  const entries = new Int32Array(size * size);
  const positions = new Map<Cyclotomic, number>([[0n, 0]]);
  let i = 0;
  for (const row of rowsOf(group, listAll(group.characters))) {
    if (i % 64 === 0) yield { stage: "Reading the table", fraction: i / size };
    for (let j = 0; j < size; j++) {
      if (row[j] === 0n) continue;
      if (!positions.has(row[j])) positions.set(row[j], positions.size);
      entries[i * size + j] = positions.get(row[j]) as number;
    }
    i++;
  }
  return { entries, values: [...positions.keys()].map(inRoots) };
}

/** The coefficients modulo a prime p ≡ 1 (mod order), where a root of unity modulo p stands for ζ. */
function coefficientsMod(
  group: Group,
  element: Element,
  { entries, values }: HeldTable,
  order: number,
  p: number,
): Float64Array {
  const size = Number(group.classes.count);
  const reciprocal = 1 / p;
  const times = (a: number, b: number): number => reduce(a * b, p, reciprocal);
  const residue = (a: bigint): number => reduce(Number(a % BigInt(p)), p, reciprocal);
  const root = rootOfUnityMod(order, p);
  const powers = [1];
  for (let k = 1; k < order; k++) powers.push(times(powers[k - 1], root));
  const [images, conjugates] = [1, -1].map((turn) =>
    Float64Array.from(values, (value) =>
      value.terms.reduce((total, [k, c]) => {
        const coefficient = times(
          residue(numerator(c)),
          typeof c === "bigint" ? 1 : inverseMod(residue(denominator(c)), p),
        );
        return reduce(total + coefficient * powers[(order + turn * k * (order / value.order)) % order], p, reciprocal);
      }, 0),
    ),
  );
  const degrees = Float64Array.from({ length: size }, (_, i) => images[entries[i * size]]);
  const inverses = degrees.map((degree) => inverseMod(degree, p));
  const scalars = imageOf<Float64Array>(element, {
    terms(terms) {
      const total = new Float64Array(size);
      for (const [label, c] of terms) {
        const [j, weight] = [group.classes.indexOf(label), residue(c * classSizeIn(group, label))];
        for (let i = 0; i < size; i++)
          total[i] = reduce(total[i] + weight * images[entries[i * size + j]], p, reciprocal);
      }
      return total.map((value, i) => times(value, inverses[i]));
    },
    add: (a, b) => a.map((value, i) => reduce(value + b[i], p, reciprocal)),
    multiply: (a, b) => a.map((value, i) => times(value, b[i])),
    power: (a, k) => a.map((value) => powerMod(value, k, p)),
  });
  const coefficients = new Float64Array(size);
  const overOrder = inverseMod(residue(group.order), p);
  for (let i = 0; i < size; i++) {
    const weight = times(times(scalars[i], degrees[i]), overOrder);
    if (weight === 0) continue;
    for (let j = 0; j < size; j++)
      coefficients[j] = reduce(coefficients[j] + weight * conjugates[entries[i * size + j]], p, reciprocal);
  }
  return coefficients;
}

/**
 * Frobenius's formula modulo primes, for a table of many irrational entries. The coefficients are integers of bounded size.
 * Exactness: a residue plus a product of two is below 2^51.
 */
export function* coefficientsByPrimes(group: Group, element: Element): Steps<bigint[]> {
  const [size, bits] = [Number(group.classes.count), bitsOf(group, element)];
  new Budget("A lower power takes less.", LIMITS.expansionSteps).spend(size * (size + 100) * (bits / 50));
  const table = yield* holdTable(group, size);
  const order = Number(table.values.reduce((common, value) => lcm(common, BigInt(value.order)), 1n));
  // Roots of a high order leave few primes, and their number varies more, so half of the usual supply is counted on.
  if (2 * order * (bits + SPARE_BITS) > BITS_OF_ALL_PRIMES) return yield* coefficientsExactly(group, element);
  const primes = primesFor(bits, order);
  invariant(
    primes.every((p) => group.order % BigInt(p) !== 0n),
    "the primes do not divide the order of the group",
  );
  const passes = inBatches(primes).map(() => new Int32Array(LANES * size));
  for (const [index, p] of primes.entries()) {
    yield { stage: "Summing over the characters", fraction: index / primes.length };
    const coefficients = coefficientsMod(group, element, table, order, p);
    for (let j = 0; j < size; j++) passes[Math.floor(index / LANES)][LANES * j + (index % LANES)] = coefficients[j];
  }
  return rebuild(passes, primes);
}
