import { invariant } from "../errors.ts";
import { inBatches, inverseMod, LANES, primesFor, rebuild, reduce, rootOfUnityMod } from "../numbers/modular.ts";
import { denominator, numerator } from "../numbers/rational.ts";
import { inField, type RootSum } from "../numbers/roots.ts";
import { add, type Cyclotomic, inRoots, multiply, rootOfUnity, sizeInBits } from "../numbers/value.ts";
import { innerProducts } from "./class-functions.ts";
import type { FastPaths, Group, Label } from "./group.ts";
import { listAll } from "./listing.ts";

/** The entry factor·ζ^first, or factor·(ζ^first + ζ^second) unless `second` is NO_ROOT. Exponents are reduced. */
export interface RootEntry {
  factor: number;
  first: number;
  second: number;
}

export const NO_ROOT = -1;

/** A table whose entries are all of that form, in one root ζ of the given order. */
export interface RootTable {
  readonly order: number;
  /** Writes one entry into `entry`, so that a sweep over millions of them allocates nothing. */
  write(character: Label, conjugacyClass: Label, entry: RootEntry): void;
}

function toValue({ factor, first, second }: RootEntry, order: number): Cyclotomic {
  return multiply(BigInt(factor), add(rootOfUnity(order, first), second === NO_ROOT ? 0n : rootOfUnity(order, second)));
}

export function rootTableValue(table: RootTable, character: Label, conjugacyClass: Label): Cyclotomic {
  const entry: RootEntry = { factor: 0, first: 0, second: NO_ROOT };
  table.write(character, conjugacyClass, entry);
  return toValue(entry, table.order);
}

/** The rows of the table. Equal entries share one value, and there are at most about order² / 100 distinct ones. */
function* sharedRows(
  table: RootTable,
  characters: readonly Label[],
  classes: readonly Label[],
): Generator<Cyclotomic[]> {
  const entry: RootEntry = { factor: 0, first: 0, second: NO_ROOT };
  const known = new Map<number, Cyclotomic>();
  const base = table.order + 1;
  for (const character of characters) {
    yield classes.map((conjugacyClass) => {
      table.write(character, conjugacyClass, entry);
      if (entry.factor === 0) return 0n;
      const key = (entry.factor * base + entry.first) * base + entry.second;
      let value = known.get(key);
      if (value === undefined) {
        value = toValue(entry, table.order);
        known.set(key, value);
      }
      return value;
    });
  }
}

/** What the inner products need modulo one prime p ≡ 1 (mod order), where a root of unity modulo p stands for ζ. */
function reduceMod(
  p: number,
  order: number,
  values: readonly RootSum["terms"][],
  centralizers: readonly bigint[],
): [conjugates: Float64Array, weights: Float64Array] {
  const times = (a: number, b: number): number => reduce(a * b, p, 1 / p);
  const residue = (a: bigint): number => reduce(Number(a % BigInt(p)), p, 1 / p);
  const root = rootOfUnityMod(order, p);
  const powers = [1];
  for (let k = 1; k < order; k++) powers.push(times(powers[k - 1], root));
  const weights = Float64Array.from(values, (value, j) => {
    let total = 0;
    for (const [k, c] of value) {
      const coefficient = times(
        residue(numerator(c)),
        typeof c === "bigint" ? 1 : inverseMod(residue(denominator(c)), p),
      );
      total += times(coefficient, powers[k]);
    }
    return times(reduce(total, p, 1 / p), inverseMod(residue(centralizers[j]), p));
  });
  // conjugates[k + 1] is ζ^−k, and conjugates[NO_ROOT + 1] is 0.
  return [Float64Array.from([0, ...powers.map((_, k) => powers[(order - k) % order])]), weights];
}

/** For each order m up to 4095, the primes ≡ 1 (mod m) that `primesFor` may take have more than this over m bits. */
export const BITS_OF_ALL_PRIMES = 8e7;
/** With this many values other than 0, or fewer, plain inner products are quicker than the primes. */
const FEW_VALUES = 2;

/**
 * ⟨f, χ⟩ = Σ f(g)·χ̄(g)/|C(g)| for each χ, modulo primes. They are integers, and at most max |f| in size.
 * Exactness: two residues' sum times a residue is at most 2^51, and factor × residue sums to under 2^32 × 4095.
 */
function decomposeByPrimes(table: RootTable, group: Group, values: readonly Cyclotomic[]): bigint[] {
  const [classes, characters] = [listAll(group.classes), listAll(group.characters)];
  const support = classes.flatMap((_, j) => (values[j] === 0n ? [] : [j]));
  const bits = values.reduce<number>((most, value) => Math.max(most, sizeInBits(value)), 0);
  if (support.length <= FEW_VALUES || bits * table.order > BITS_OF_ALL_PRIMES) {
    const multiplicities = innerProducts(group, values);
    invariant(
      multiplicities.every((each) => typeof each === "bigint"),
      "a virtual character has integer multiplicities",
    );
    return multiplicities;
  }
  const centralizers = classes.map((label) => group.centralizerOrder(label));
  const primes = primesFor(bits, table.order);
  const sums = values.map((value) => inField(inRoots(value), table.order));
  const reductions = primes.map((p) => reduceMod(p, table.order, sums, centralizers));
  const passes = inBatches(primes).map(() => new Int32Array(LANES * characters.length));
  const entry: RootEntry = { factor: 0, first: 0, second: NO_ROOT };
  const entries = new Int32Array(4 * support.length);
  characters.forEach((character, i) => {
    let end = 0;
    for (const j of support) {
      table.write(character, classes[j], entry);
      if (entry.factor === 0) continue;
      entries[end++] = j;
      entries[end++] = entry.factor;
      entries[end++] = entry.first + 1;
      entries[end++] = entry.second + 1;
    }
    primes.forEach((p, index) => {
      const [conjugates, weights] = reductions[index];
      const reciprocal = 1 / p;
      let total = 0;
      for (let e = 0; e < end; e += 4) {
        total +=
          entries[e + 1] *
          reduce((conjugates[entries[e + 2]] + conjugates[entries[e + 3]]) * weights[entries[e]], p, reciprocal);
      }
      passes[Math.floor(index / LANES)][LANES * i + (index % LANES)] = reduce(total, p, reciprocal);
    });
  });
  return rebuild(passes, primes);
}

/** The fast paths of a group with such a table, for orders of ζ up to 4095. */
export function rootTablePaths(table: RootTable, group: () => Group): FastPaths {
  return {
    rows: (characters) => sharedRows(table, characters, listAll(group().classes)),
    decompose: (values) => decomposeByPrimes(table, group(), values),
  };
}
