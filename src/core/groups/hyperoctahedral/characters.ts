import { append, Distinct } from "../../collections.ts";
import { invariant } from "../../errors.ts";
import { binomial, range } from "../../numbers/integers.ts";
import type { Cyclotomic } from "../../numbers/value.ts";
import { keyOf, type Partition, size } from "../../partitions/partition.ts";
import { valueBudget } from "../../sn-table/rows.ts";
import { RULES } from "../../sn-table/rules.ts";
import { ShapeGraph } from "../../sn-table/shape-graph.ts";
import { Budget, LIMITS } from "../../work/limits.ts";
import { combinationOf } from "../class-functions.ts";
import type { FastPaths, Group, Label, Listing } from "../group.ts";
import { listAll } from "../listing.ts";
import { decomposeProduct } from "../products/decomposition.ts";
import { directProduct } from "../products/group.ts";
import { productLabel } from "../products/labels.ts";
import { integerValues, symmetric, whole } from "../symmetric/family.ts";
import { type Bipartition, bipartitionOf } from "./labels.ts";
import { dealings, SignTransform } from "./signs.ts";

/* The characters of B_n from those of the groups S_a × S_(n−a), by the transform of `signs.ts`. */

/** Steps of the budget for listing one way to deal out the cycles. */
const STEPS_PER_DEALING = 500;

function youngSubgroup(n: number, a: number): Group {
  return directProduct([symmetric.member(a), symmetric.member(n - a)]);
}

/** The positions in a list of characters, by the size of their first shape. */
function byFirstSize(pairs: readonly Bipartition[]): Map<number, number[]> {
  const positions = new Map<number, number[]>();
  for (const [i, [first]] of pairs.entries()) append(positions, size(first), i);
  return positions;
}

function block(n: number, characters: readonly Label[], classes: readonly Label[]): bigint[][] {
  const budget = n <= LIMITS.hyperoctahedral.row ? Budget.unlimited() : valueBudget();
  const graph = new ShapeGraph(RULES.irreducible, budget);
  const pairs = characters.map(bipartitionOf);
  const values = new Array<bigint[]>(pairs.length);
  for (const [a, positions] of byFirstSize(pairs)) {
    const cycleTypes = [0, 1].map(() => new Distinct<Partition>(keyOf));
    const terms = classes.map((label) =>
      Array.from(dealings(bipartitionOf(label), a), ([sigma, tau, weight]) => {
        budget.spend(STEPS_PER_DEALING);
        return [cycleTypes[0].place(sigma), cycleTypes[1].place(tau), weight] as const;
      }),
    );
    const shapes = [0, 1].map(() => new Distinct<Partition>(keyOf));
    const places = positions.map((i) => pairs[i].map((shape, side) => shapes[side].place(shape)));
    const tables = shapes.map(({ items }, side) =>
      items.map((shape) => graph.values([[shape, 1n]], cycleTypes[side].items)),
    );
    positions.forEach((i, k) => {
      const [left, right] = [tables[0][places[k][0]], tables[1][places[k][1]]];
      values[i] = terms.map((each) => each.reduce((total, [s, t, weight]) => total + weight * left[s] * right[t], 0n));
    });
  }
  return values;
}

/**
 * Exactness: at most C(n, a) ways deal the cycles into a partition of a, and each adds at most f^λ·f^μ. So no partial
 * sum passes the degree of the character.
 */
function* doubles(signs: SignTransform, characters: readonly Label[]): Generator<Float64Array> {
  const graph = new ShapeGraph(RULES.irreducible);
  const known = new Map<string, Float64Array>();
  const rowOf = (shape: Partition): Float64Array => {
    const row = known.get(keyOf(shape)) ?? Float64Array.from(graph.row([[shape, 1n]], size(shape)), Number);
    known.set(keyOf(shape), row);
    return row;
  };
  const vector = new Float64Array(signs.lengths.length);
  const dealt = signs.places.map((_, a) => Number(binomial(signs.places.length - 1, a)));
  for (const pair of characters.map(bipartitionOf)) {
    const [left, right, a] = [rowOf(pair[0]), rowOf(pair[1]), size(pair[0])];
    invariant(dealt[a] * left[0] * right[0] <= Number.MAX_SAFE_INTEGER, "the values of B_n fit in doubles");
    scatterProducts(left, right, signs.places[a], vector.fill(0));
    signs.applyToDoubles(vector);
    yield vector;
  }
}

function scatterProducts(left: Float64Array, right: Float64Array, places: Int32Array, target: Float64Array): void {
  for (let i = 0, k = 0; i < left.length; i++)
    for (let j = 0; j < right.length; j++) target[places[k++]] = left[i] * right[j];
}

/** The integers of this size or less are made once for a whole table. */
const SMALL = 1024;

function toIntegers(vector: Float64Array, small: readonly bigint[]): bigint[] {
  const values = new Array<bigint>(vector.length);
  for (let j = 0; j < vector.length; j++) {
    const x = vector[j];
    values[j] = x >= -SMALL && x <= SMALL ? small[(x + SMALL) | 0] : BigInt(x);
  }
  return values;
}

function combination(n: number, signs: SignTransform, terms: readonly (readonly [Label, bigint])[]): bigint[] {
  const pairs = terms.map(([label]) => bipartitionOf(label));
  const vector = new Array<bigint>(signs.lengths.length).fill(0n);
  for (const [a, positions] of byFirstSize(pairs)) {
    const below = positions.map((i) => [productLabel(pairs[i].map(whole)), terms[i][1]] as const);
    for (const [k, value] of integerValues(combinationOf(youngSubgroup(n, a), below)).entries())
      vector[signs.places[a][k]] = value;
  }
  signs.apply(vector);
  return vector;
}

/** The inverse of K takes a virtual character of B_n to one of each S_a × S_(n−a), with the same multiplicities. */
function decompose(n: number, signs: SignTransform, values: readonly Cyclotomic[]): bigint[] {
  const vector = [...integerValues(values)];
  signs.apply(vector);
  return range(0, n + 1).flatMap((b) =>
    decomposeProduct(
      [symmetric.member(n - b), symmetric.member(b)],
      Array.from(signs.places[n - b], (index) => vector[index] >> BigInt(signs.lengths[index])),
    ),
  );
}

/** The fast paths of B_n, whose characters are listed by `bySize`. */
export function hyperoctahedralPaths(n: number, characters: Listing): Required<FastPaths> {
  let built: SignTransform | undefined;
  const signs = (): SignTransform => {
    built ??= new SignTransform(n);
    return built;
  };
  return {
    row: (terms) => combination(n, signs(), terms),
    column: (label) => block(n, listAll(characters), [label]).map(([value]) => value),
    block: (some, classes) => block(n, some, classes),
    *rows(some) {
      const small = range(-SMALL, SMALL + 1).map(BigInt);
      for (const row of doubles(signs(), some)) yield toIntegers(row, small);
    },
    doubles: (some) => doubles(signs(), some),
    decompose: (values) => decompose(n, signs(), values),
  };
}
