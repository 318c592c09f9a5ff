import { invariant } from "../errors.ts";
import { longLcm } from "../numbers/lehmer.ts";
import {
  type Cyclotomic,
  commonDenominator,
  complexConjugate,
  divide,
  dotProduct,
  equals,
  isRational,
  multiply,
  sum,
} from "../numbers/value.ts";
import { Budget, LIMITS } from "../work/limits.ts";
import { arithmeticBudget, metered } from "../work/meter.ts";
import type { Group, Label } from "./group.ts";
import { listAll } from "./listing.ts";

/* What works for every group: by its fast paths where it has them, and from single values where not. */

/** Steps of the budget for one product in cyclotomic arithmetic. */
const STEPS_PER_PRODUCT = 150;

export function blockOf(group: Group, characters: readonly Label[], classes: readonly Label[]): Cyclotomic[][] {
  return (
    group.fast?.block?.(characters, classes) ??
    characters.map((character) => classes.map((label) => group.value(character, label)))
  );
}

/** Each of the characters on every class, one at a time. */
export function* rowsOf(group: Group, characters: readonly Label[]): Generator<Cyclotomic[]> {
  if (group.fast?.rows) return yield* group.fast.rows(characters);
  const classes = listAll(group.classes);
  for (const character of characters) yield blockOf(group, [character], classes)[0];
}

/** Every character at one class. */
export function columnOf(group: Group, conjugacyClass: Label): Cyclotomic[] {
  return (
    group.fast?.column?.(conjugacyClass) ??
    listAll(group.characters).map((character) => group.value(character, conjugacyClass))
  );
}

/** Σ c·χ at the classes, or at every class. */
export function combinationOf(
  group: Group,
  terms: readonly (readonly [Label, bigint])[],
  classes?: readonly Label[],
): Cyclotomic[] {
  if (!classes && group.fast?.row) return group.fast.row(terms);
  const characters = terms.map(([character]) => character);
  const rows = classes ? blockOf(group, characters, classes) : [...rowsOf(group, characters)];
  return rows[0].map((_, j) => sum(terms.map(([, coefficient], i) => multiply(rows[i][j], coefficient))));
}

/** The most products of a value and an entry of the table that `innerProducts` takes on. */
export const MOST_INNER_PRODUCTS = LIMITS.steps / STEPS_PER_PRODUCT;

/** ⟨f, χ⟩ = Σ f(g)·χ̄(g)/|C(g)| over the classes, for each χ. */
export function innerProducts(group: Group, values: readonly Cyclotomic[]): Cyclotomic[] {
  const [classes, characters] = [listAll(group.classes), listAll(group.characters)];
  const support = classes.flatMap((_, j) => (values[j] === 0n ? [] : [j]));
  new Budget("Class functions with fewer nonzero values, and sums of characters, take less.").spend(
    STEPS_PER_PRODUCT * support.length * classes.length,
  );
  return metered(arithmeticBudget(), () => {
    // The conjugate of Σ f̄(g)·χ(g), which conjugates no entry of the table.
    const weights = support.map((j) =>
      multiply(complexConjugate(values[j]), group.order / group.centralizerOrder(classes[j])),
    );
    const finish = (row: readonly Cyclotomic[]): Cyclotomic =>
      divide(complexConjugate(dotProduct(weights, row)), group.order);
    if (4 * support.length > classes.length)
      return Array.from(rowsOf(group, characters), (row) => finish(support.map((j) => row[j])));
    const columns = support.map((j) => columnOf(group, classes[j]));
    return characters.map((_, i) => finish(columns.map((column) => column[i])));
  });
}

/** Numbers that are each `scale` times what they stand for. */
export interface Scaled {
  readonly values: readonly Cyclotomic[];
  readonly scale: bigint;
}

/** What the numbers stand for, each in lowest terms. */
export function unscaled({ values, scale }: Scaled): readonly Cyclotomic[] {
  return scale === 1n ? values : metered(arithmeticBudget(), () => values.map((value) => divide(value, scale)));
}

/**
 * The same class function with values that are a virtual character, where that can be had; `known` promises that they
 * are one already. If they are rational, and constant on the generators of each cyclic subgroup, then their
 * multiplicities are rational, and |G| times their common denominator clears those.
 */
export function asVirtualCharacter(group: Group, scaled: Scaled, known: boolean): Scaled | undefined {
  if (known) return scaled;
  const { values, scale } = scaled;
  const { rational, labelledByPartitions } = group.family;
  if (!(rational || labelledByPartitions) || !values.every(isRational)) return undefined;
  const halvesDiffer =
    !rational && listAll(group.classes).some(({ type }, j) => type === 2 && !equals(values[j], values[j + 1]));
  if (halvesDiffer) return undefined;
  const factor = group.order * values.map(commonDenominator).reduce(longLcm, 1n);
  return { values: values.map((value) => multiply(value, factor)), scale: scale * factor };
}

/**
 * The multiplicity of each irreducible in the class function `numerators`/`denominator`. `known` promises that the
 * numerators are a virtual character. The result is checked by Σ multiplicity × degree = f(identity).
 */
export function multiplicitiesOf(
  group: Group,
  numerators: readonly Cyclotomic[],
  known: boolean,
  denominator: bigint = 1n,
): readonly Cyclotomic[] {
  const given = { values: numerators, scale: denominator };
  const virtual = group.fast?.decompose && asVirtualCharacter(group, given, known);
  const { values, scale } = virtual ?? given;
  const found = (virtual && group.fast?.decompose?.(values)) ?? innerProducts(group, values);
  const total = dotProduct(found, columnOf(group, group.classes.at(0)));
  invariant(equals(total, values[0]), "the degrees of the parts sum to the dimension");
  return unscaled({ values: found, scale });
}
