import { append, Distinct } from "../../collections.ts";
import { add, type Cyclotomic, multiply } from "../../numbers/value.ts";
import { blockOf, combinationOf, rowsOf } from "../class-functions.ts";
import type { Group, Label } from "../group.ts";
import { labelKey } from "../listing.ts";
import { factorLabels } from "./labels.ts";

/* The table of a direct product is the Kronecker product of its factors' tables. */

/** The products of one entry from each list. The last list's entry changes fastest. */
export function outerProduct(lists: readonly (readonly Cyclotomic[])[]): Cyclotomic[] {
  return lists.reduce<Cyclotomic[]>(
    (left, right) => {
      const products = new Array<Cyclotomic>(left.length * right.length);
      for (let i = 0, k = 0; i < left.length; i++) {
        const x = left[i];
        for (let j = 0; j < right.length; j++)
          products[k++] = x === 0n ? 0n : x === 1n ? right[j] : multiply(x, right[j]);
      }
      return products;
    },
    [1n],
  );
}

/** The labels without repeats, and where each one lies among those. */
export function withoutRepeats(labels: readonly Label[]): [distinct: Label[], places: number[]] {
  const distinct = new Distinct(labelKey);
  const places = labels.map((label) => distinct.place(label));
  return [distinct.items, places];
}

/** For each factor, its label in each of these. */
function byFactor(factors: readonly Group[], labels: readonly Label[]): Label[][] {
  const split = labels.map(factorLabels);
  return factors.map((_, f) => split.map((each) => each[f]));
}

export function productBlock(
  factors: readonly Group[],
  characters: readonly Label[],
  classes: readonly Label[],
): Cyclotomic[][] {
  const [rows, columns] = [characters, classes].map((labels) => byFactor(factors, labels).map(withoutRepeats));
  const blocks = factors.map((factor, f) => blockOf(factor, rows[f][0], columns[f][0]));
  return characters.map((_, i) =>
    classes.map((_, j) =>
      blocks.reduce<Cyclotomic>((total, block, f) => multiply(total, block[rows[f][1][i]][columns[f][1][j]]), 1n),
    ),
  );
}

/** The rows of a factor are kept if they have this many entries or fewer, and otherwise made again as they recur. */
const KEPT_ENTRIES = 1e6;

/** The row of each of the characters, which may repeat. */
function* repeatedRows(group: Group, characters: readonly Label[]): Generator<Cyclotomic[]> {
  const [distinct, places] = withoutRepeats(characters);
  if (distinct.length * Number(group.classes.count) <= KEPT_ENTRIES) {
    const rows = [...rowsOf(group, distinct)];
    for (const place of places) yield rows[place];
    return;
  }
  let i = 0;
  for (const row of rowsOf(
    group,
    characters.filter((_, k) => places[k] !== places[k - 1]),
  )) {
    do yield row;
    while (places[++i] === places[i - 1]);
  }
}

export function* productRows(factors: readonly Group[], characters: readonly Label[]): Generator<Cyclotomic[]> {
  const streams = byFactor(factors, characters).map((labels, f) => repeatedRows(factors[f], labels));
  for (const _ of characters) yield outerProduct(streams.map((stream) => stream.next().value));
}

type Term = readonly [labels: readonly Label[], coefficient: bigint];

/** Σ c·χ on every class. The terms are gathered by their label in the smaller end factor, so that the larger is summed first. */
export function productCombination(factors: readonly Group[], terms: readonly Term[]): Cyclotomic[] {
  if (factors.length === 1)
    return combinationOf(
      factors[0],
      terms.map(([[label], c]) => [label, c]),
    );
  const end = factors[0].classes.count <= factors[factors.length - 1].classes.count ? 0 : factors.length - 1;
  const [labels, places] = withoutRepeats(terms.map(([each]) => each[end]));
  const gathered = new Map<number, Term[]>();
  for (const [i, [each, c]] of terms.entries()) append(gathered, places[i], [each.toSpliced(end, 1), c]);
  let total: Cyclotomic[] | undefined;
  for (const [place, inner] of gathered) {
    const row = combinationOf(factors[end], [[labels[place], 1n]]);
    const rest = productCombination(factors.toSpliced(end, 1), inner);
    const products = outerProduct(end === 0 ? [row, rest] : [rest, row]);
    total = total?.map((value, j) => add(value, products[j])) ?? products;
  }
  return total ?? outerProduct(factors.map((factor) => new Array<Cyclotomic>(Number(factor.classes.count)).fill(0n)));
}
