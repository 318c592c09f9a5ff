import { lcm } from "../arithmetic/integers.ts";
import {
  commonDenominator,
  complexConjugate,
  divide,
  equals,
  isRational,
  multiply,
  sum,
  type Value,
} from "../arithmetic/value.ts";
import { invariant } from "../errors.ts";
import { Budget } from "../limits.ts";
import type { Group, Label } from "./group.ts";
import { listAll } from "./listing.ts";

/* What works for every group: by its fast paths where it has them, and from single values where not. */

/** Steps of the budget for one product in cyclotomic arithmetic. */
const STEPS_PER_PRODUCT = 150;

export function blockOf(group: Group, characters: readonly Label[], classes: readonly Label[]): Value[][] {
  return (
    group.fast?.block?.(characters, classes) ??
    characters.map((character) => classes.map((label) => group.value(character, label)))
  );
}

/** Each of the characters on every class, one at a time. */
export function* rowsOf(group: Group, characters: readonly Label[]): Generator<Value[]> {
  if (group.fast?.rows) return yield* group.fast.rows(characters);
  const classes = listAll(group.classes);
  for (const character of characters) yield blockOf(group, [character], classes)[0];
}

/** Every character at one class. */
export function columnOf(group: Group, conjugacyClass: Label): Value[] {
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
): Value[] {
  if (!classes && group.fast?.row) return group.fast.row(terms);
  const characters = terms.map(([character]) => character);
  const rows = classes ? blockOf(group, characters, classes) : [...rowsOf(group, characters)];
  return rows[0].map((_, j) => sum(terms.map(([, coefficient], i) => multiply(rows[i][j], coefficient))));
}

/** ⟨f, χ⟩ = Σ f(g)·χ̄(g)/|C(g)| over the classes, for each χ. */
export function innerProducts(group: Group, values: readonly Value[]): Value[] {
  const classes = listAll(group.classes);
  const support = classes.flatMap((_, j) => (values[j] === 0n ? [] : [j]));
  new Budget("Class functions with fewer nonzero values, and sums of characters, take less.").spend(
    STEPS_PER_PRODUCT * support.length * classes.length,
  );
  const weights = support.map((j) => divide(values[j], group.centralizerOrder(classes[j])));
  const rows = blockOf(
    group,
    listAll(group.characters),
    support.map((j) => classes[j]),
  );
  return rows.map((row) => sum(row.map((value, j) => multiply(weights[j], complexConjugate(value)))));
}

/** A virtual character that is `scale` times some class function. */
export interface Scaled {
  readonly values: readonly Value[];
  readonly scale: bigint;
}

/**
 * A multiple of f that is a virtual character, where one is known. If f is rational and constant on the generators of
 * each cyclic subgroup, its multiplicities are rational, and |G| times its common denominator clears them.
 */
export function asVirtualCharacter(group: Group, values: readonly Value[], known: boolean): Scaled | undefined {
  if (known) return { values, scale: 1n };
  const { rational, labelledByPartitions } = group.family;
  if (!(rational || labelledByPartitions) || !values.every(isRational)) return undefined;
  const halvesDiffer =
    !rational && listAll(group.classes).some(({ type }, j) => type === 2 && !equals(values[j], values[j + 1]));
  if (halvesDiffer) return undefined;
  const scale = group.order * values.map(commonDenominator).reduce(lcm, 1n);
  return { values: values.map((value) => multiply(value, scale)), scale };
}

/** Undoes the scaling of `asVirtualCharacter`. */
export function unscaled(multiplicities: readonly bigint[], scale: bigint): readonly Value[] {
  return scale === 1n ? multiplicities : multiplicities.map((multiplicity) => divide(multiplicity, scale));
}

/**
 * The multiplicity of each irreducible in a class function. `isVirtualCharacter` promises that they are integers.
 * The result is checked by Σ multiplicity × degree = f(identity).
 */
export function multiplicitiesOf(
  group: Group,
  values: readonly Value[],
  isVirtualCharacter: boolean,
): readonly Value[] {
  const scaled = group.fast?.decompose && asVirtualCharacter(group, values, isVirtualCharacter);
  const multiplicities =
    scaled && group.fast?.decompose
      ? unscaled(group.fast.decompose(scaled.values), scaled.scale)
      : innerProducts(group, values);
  const degrees = columnOf(group, group.classes.at(0));
  const total = sum(multiplicities.map((multiplicity, i) => multiply(multiplicity, degrees[i])));
  invariant(equals(total, values[0]), "the degrees of the parts sum to the dimension");
  return multiplicities;
}
